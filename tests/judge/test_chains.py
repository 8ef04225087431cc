"""A student who does what the judge says, and nothing more, reaches the score."""

import pytest
from chain import CHAINS, versions
from helpers import judged

from minreq._report.judging import sentences, small_tasks

LEAN = {"runs_stretch": False, "saves_inputs": False, "shows_counterexample": False}
# The limit leans away from the verdict that is expected, as a shared machine can be twice as quick
# from one second to the next. Plain cin takes only 1.4 of the task's seconds.
SECONDS = {"score": 2, "slow-reading": 0.5}


@pytest.mark.slow
@pytest.mark.parametrize("path", CHAINS, ids=lambda path: path.name)
def test_each_step_removes_the_finding_that_it_answers(path, tmp_path, compiler, a_second):
    answered = None
    for version in versions(path):
        (tmp_path / path.name).write_text(version.text)
        seconds = a_second * SECONDS.get(version.kind, 0.8)
        judgement = judged(tmp_path / path.name, version.subtask, seconds, version.exercise, **LEAN)
        assert answered not in [finding.cause for finding in judgement.findings]
        if version.kind == "score":
            assert judgement.score == int(version.words)
            assert judgement.is_right == (judgement.score == 100)
        elif version.kind == "passed":
            assert version.words in small_tasks.words(sentences.after_exercise(judgement))
        else:
            answered = cause_of(version, judgement.findings)


def cause_of(version, findings):
    """What the time grows with is tested where time is a formula, in `diagnosis/test_timing.py`."""
    causes = [
        finding.cause
        for finding in findings
        if finding.kind.value == version.kind
        and (finding.kind.is_about_time or version.words in sentences.message_with_tasks(finding))
    ]
    assert causes, (version.kind, version.words, findings)
    return causes[0]
