import pytest

from minreq._judge.comparing import difference, letters
from minreq._judge.solution import Outcome, Verdict
from minreq._report.judging import sentences


@pytest.mark.parametrize(
    ("output", "reason", "meant"),
    [
        ("P\nF", None, "PF"),
        ("P \r\nF\t\r\n\r\n \n", None, "PF"),
        ("P\nP\n", "scenario 2: expected F, got P", "PP"),
        ("P F\n", 'line 1: expected P, got "P F"', "PF"),
        ("\nP\nF\n", "line 1: expected P, got a blank line", "PF"),
        ("\ufeffP\nF\n", "line 1: expected P, got a byte-order mark", "PF"),
        ("Case 1: pass\nCase 2: NO", 'line 1: expected P, got "Case 1: pass"', "PF"),
        ("P\nF\nF\n", "expected 2 lines, got 3", None),
        (" \n", "it prints nothing", None),
    ],
)
def test_lines_are_compared_and_letters_are_read_past_their_form(output, reason, meant):
    assert sentences.reason(Outcome(Verdict.WRONG, difference(output, "P\nF\n"))) == reason
    assert letters(output, 2) == meant
