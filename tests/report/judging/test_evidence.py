from minreq import Problem, Scenario
from minreq._judge.diagnosis.trials import Trial
from minreq._judge.runner import Run
from minreq._judge.solution import Outcome, Verdict
from minreq._judge.source import Language, Source
from minreq._report.judging import evidence


def trial(heavy, expected, verdict):
    problem = Problem([51, 50], [1, 2], [1, 1, heavy, 1, 1, 1, 1], [Scenario(9, [1, 6])])
    return Trial(problem, expected, Outcome(verdict, run=Run("P\n")))


def test_an_input_in_the_tasks_words_and_what_differs_in_its_twin():
    wrong, twin = evidence.exhibits(
        [trial(60, "F\n", Verdict.WRONG), trial(40, "P\n", Verdict.ACCEPTED)]
    )
    assert wrong.lines == [
        ["Lifts 51 and 50 kg; mentors 1 and 2 kg; 9 minutes."],
        ["Sub-queue 1: 1 1 [60] 1 1", "Sub-queue 2: 1 1"],
    ]
    assert wrong.decides == "Student 3 weighs 60 kg, and the largest capacity is 50 kg."
    assert wrong.result == "Expected F, got P."
    assert twin.lines == [["Sub-queue 1: 1 1 [40] 1 1", "Sub-queue 2: 1 1"]]


def test_a_line_comes_with_its_neighbours_and_nothing_that_a_terminal_obeys():
    source = Source("a.c", b"1\r\n2\r\n\x1b3\r\n4\r\n5\r\n6", (Language.C,))
    assert evidence.excerpt(source, 2) == [(1, "1"), (2, "2"), (3, "\\x1b3"), (4, "4")]
