import hashlib

import pytest

import minreq
from minreq._contest import rules, strict
from minreq._contest.generate import generate, small


@pytest.mark.parametrize("subtask", rules.SUBTASKS)
def test_inputs_are_valid_with_both_verdicts_on_the_edge(subtask):
    verdicts = ""
    for seed, students in enumerate([None] * 12 + [6, 6, 7, 10, 11, 3000, 110_000]):
        problem = strict.validate(strict.text(generate(subtask, seed, students)), subtask)
        assert len(problem.students) == students or students is None
        for each in minreq.explain(problem):
            verdicts += each.verdict
            assert each.least_minutes in (None, each.minutes, each.minutes + 1)
    assert 0.3 < verdicts.count("P") / len(verdicts) < 0.7


@pytest.mark.parametrize("subtask", [None, *rules.SUBTASKS])
def test_small_inputs_are_valid(subtask):
    for number in range(400):
        assert len(strict.validate(strict.text(small(subtask, number)), subtask).students) < 20


def test_a_seed_gives_the_same_bytes_for_ever(kernel):
    text = b"".join(strict.text(generate(subtask, 7)) for subtask in rules.SUBTASKS)
    assert hashlib.sha256(text).hexdigest()[:16] == "3cf252c3de7a6461"
