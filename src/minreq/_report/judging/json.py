"""The judge's results as JSON. Its keys, kinds and verdicts are the same in every language."""

from typing import Any

from ... import __version__
from ..._contest import rules, strict
from ..._judge.compiling import Failure
from ..._judge.diagnosis.trials import Trial
from ..._judge.judgement import Judgement
from ..._judge.scoring import Result
from ..._system.language import translated
from . import sentences, small_tasks

_MOST_BYTES_OF_EVIDENCE = 5_000_000


def compile_error(failure: Failure, language: str) -> str:
    cut = [sentences.REST_LEFT_OUT] if failure.is_cut else []
    lines = [*failure.lines, *cut, *map(sentences.note, failure.notes)]
    return "".join(f"{translated(line, language)}\n" for line in lines)


def as_dict(judgement: Judgement, language: str) -> dict[str, Any]:
    found = judgement.counterexample
    failure, losses = judgement.failure, judgement.losses
    subtasks = [judgement.subtask] if judgement.subtask else list(rules.SUBTASKS)
    return {
        "version": __version__,
        "score": judgement.score,
        "subtasks": [
            {
                "subtask": number,
                "points": rules.SUBTASKS[number].points,
                "score": judgement.scores.get(number, 0),
                "lost": losses[number].value if number in losses else None,
                "tests": [
                    _test(r, language) for r in judgement.results if r.test.subtask == number
                ],
            }
            for number in ([] if judgement.exercise else subtasks)
        ],
        "counterexample": found and _trial(found, strict.text(found.problem).decode()),
        "findings": [
            {
                "kind": finding.kind.value,
                "message": translated(sentences.message_with_tasks(finding), language),
                "line": finding.line,
                "evidence": [_trial(each, _text_or_path(each)) for each in finding.evidence],
            }
            for finding in judgement.findings
        ],
        "compile_error": failure and compile_error(failure, language),
        "notes": [translated(sentences.note(note), language) for note in judgement.notes],
        "stretch": _stretch(judgement, language),
        **({"exercise": _exercise(judgement, language)} if judgement.exercise else {}),
    }


def _exercise(judgement: Judgement, language: str) -> dict[str, Any]:
    assert judgement.exercise
    following = sentences.after_exercise(judgement)
    return {
        "name": judgement.exercise.value,
        "passed": judgement.is_right,
        "next_step": following and translated(small_tasks.as_text([following]), language),
    }


def _stretch(judgement: Judgement, language: str) -> dict[str, Any] | None:
    if not judgement.stretch:
        return None
    return {
        "passed": sum(1 for result in judgement.stretch if result.passed),
        "total": len(judgement.stretch),
        "tests": [_test(result, language) for result in judgement.stretch],
        "next_step": translated(sentences.stretch_advice(judgement), language),
    }


def _test(result: Result, language: str) -> dict[str, Any]:
    test, outcome = result
    return {
        "name": test.name,
        "verdict": outcome.verdict.value,
        "seconds": round(outcome.run.seconds, 3),
        "megabytes": round(outcome.run.megabytes, 1),
        "reason": translated(sentences.reason(outcome), language),
    }


def _trial(trial: Trial, text: str) -> dict[str, str]:
    return {"input": text, "expected": trial.expected, "got": trial.outcome.output}


def _text_or_path(trial: Trial) -> str:
    if trial.path is None:
        return strict.text(trial.problem).decode()
    if trial.path.stat().st_size > _MOST_BYTES_OF_EVIDENCE:
        return str(trial.path)
    return trial.path.read_bytes().decode()
