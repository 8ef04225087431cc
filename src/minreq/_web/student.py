"""A student's three jobs: to check a program, to run it on one input, and to explain an input."""

import io
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from .._contest import rules, strict
from .._contest.exercises import Exercise
from .._judge.compiling import Failure
from .._judge.diagnosis.findings import Finding
from .._judge.diagnosis.trials import Trial
from .._judge.edits import Edit, History
from .._judge.in_browser import PageRunner
from .._judge.judgement import Judgement, Listener
from .._judge.scoring import Loss
from .._judge.solution import Solution
from .._judge.source import Source
from .._judge.waiting import patiently
from .._model import InputError, Problem, Text, joined
from .._reading.source import read_stream
from .._report.explaining.page import explanation_page
from .._report.judging import page, sentences
from .._solving.explanations import explain_each
from .._solving.verdicts import answers
from .._system.language import LANGUAGES
from .jobs import Job, Tell, built, in_each, judged, with_needed_notes, with_note_on_times


def check(
    tell: Tell,
    runner: PageRunner,
    source: Source,
    subtask: int | None,
    exercise: Exercise | None,
    history: History,
) -> Job:
    edit = Edit(history, source, subtask, exercise)
    listener = _Listener(source, tell, edit)
    program = yield from built(runner, source)
    if not isinstance(program, Failure):
        tell({"type": "built"})
        yield from edit.try_quick_inputs(program)
        listener.tell_of_edit()
    try:
        judgement = yield from judged(runner, source, subtask, listener, exercise)
    except GeneratorExit:  # It is stopped. What is known by now can still be saved.
        if listener.scored:
            _tell_report(tell, replace(with_needed_notes(listener.scored), was_stopped=True))
        raise
    if failure := judgement.failure:
        tell(_part(source, failure.by_line, failure=failure))
    else:
        tell(_part(source, judgement=judgement))
    _tell_score(tell, judgement, is_final=True)
    _tell_report(tell, judgement)
    if not isinstance(program, Failure):
        yield from edit.try_other_inputs(program)
        listener.tell_of_edit()


def run(
    tell: Tell, runner: PageRunner, source: Source, given: str, exercise: Exercise | None
) -> Job:
    """The program gets the input as the page has read it, in the task's own form."""
    try:
        problem = _read(given)
    except InputError as error:
        tell(_part(source, error=error))
        return
    program = yield from built(runner, source)
    if isinstance(program, Failure):
        tell(_part(source, program.by_line, failure=program))
        return
    tell({"type": "built"})
    text = strict.any_text(problem)
    expected = exercise.answers(problem) if exercise else answers(problem)
    solution = Solution(program, rules.SECONDS, exercise)
    outcome = yield from patiently(lambda: solution.run(text, expected))
    trial = Trial(problem, expected, outcome, exercise=exercise)
    tell(_part(source, trial=trial, past_limits=_past_limits(problem)))


def explain(tell: Tell, text: str, is_interrupted: Callable[[], bool]) -> Job:
    try:
        problem = _read(text)
    except InputError as error:
        tell({"type": "explanation", "remark": in_each(joined("", error)), "isError": True})
        return
    explanations = []
    for explanation in explain_each(problem, range(1, len(problem.scenarios) + 1)):
        explanations.append(explanation)
        if is_interrupted():
            yield
    pages = {each: explanation_page(problem, explanations, each) for each in LANGUAGES}
    remark = in_each(_past_limits(problem) or "")
    tell({"type": "explanation", "page": pages, "remark": remark, "isError": False})


class _Listener(Listener):
    def __init__(self, source: Source, tell: Tell, edit: Edit) -> None:
        self.scored: Judgement | None = None  # The judge goes on adding its findings to it.
        self._source = source
        self._tell = tell
        self._edit = edit
        self._findings: list[Finding] = []
        self._told_of_edit = 0  # How many things. It only grows.

    def finding(self, finding: Finding) -> None:
        """Only the first is marked in the editor, as the others are folded."""
        is_first = not self._findings
        marks = {finding.line: sentences.message(finding)} if finding.line and is_first else {}
        self._tell(_part(self._source, marks, finding=finding, is_first=is_first))
        self._findings.append(finding)
        self._edit.hear_of_findings(self._findings)
        self.tell_of_edit()

    def line(self, index: int, finding: Finding) -> None:
        marks = {finding.line: finding.trial_mend} if finding.line and index == 0 else {}
        self._tell({**_part(self._source, marks, line_of=finding), "type": "line", "of": index})

    def subtask(self, number: int, loss: Loss | None) -> None:
        self._tell(_cell(number, loss))

    def score(self, judgement: Judgement) -> None:
        self.scored = judgement
        _tell_score(self._tell, judgement, is_final=False)
        self._edit.hear_of_tests(judgement)
        self.tell_of_edit()

    def summary(self, judgement: Judgement) -> None:
        self._edit.hear_of_findings(self._findings)  # There may be none.

    def tell_of_edit(self) -> None:
        """If more is known of it."""
        edit, earlier = self._edit, self._edit.earlier
        known = len(edit.inputs) + len(edit.gained) + len(edit.lost)
        if known > self._told_of_edit:
            self._told_of_edit = known
            html = {language: page.edit_part(edit, language) for language in LANGUAGES}
            program = earlier and {"text": earlier.text, "kind": earlier.language.value}
            self._tell({"type": "edit", "html": html, "earlier": program})


def _cell(number: int, loss: Loss | None) -> dict[str, Any]:
    points = 0 if loss else rules.SUBTASKS[number].points
    words = in_each(sentences.LOSSES[loss] if loss else "")
    return {"type": "subtask", "number": number, "points": points, "words": words}


def _tell_score(tell: Tell, judgement: Judgement, is_final: bool) -> None:
    """All points turn green only at the end, as an experiment may still find a mistake."""
    for number, loss in judgement.losses.items():
        tell(_cell(number, loss))
    for number in judgement.undecided:
        tell({"type": "subtask", "number": number, "words": in_each(Text("cannot tell"))})
    colour = sentences.colour(judgement)
    tell(
        {
            "type": "score",
            "points": None if judgement.cannot_tell or judgement.exercise else judgement.score,
            "colour": colour if is_final or colour == "F" else "",
            "words": in_each(sentences.estimate(judgement)),
        }
    )


def _tell_report(tell: Tell, judgement: Judgement) -> None:
    to_save = with_note_on_times(judgement)
    reports = {each: page.judgement_page(to_save, each, from_site=True) for each in LANGUAGES}
    tell({"type": "report", "html": reports})


def _part(source: Source, marks: dict[int, Any] | None = None, **subject: object) -> dict[str, Any]:
    html = {language: page.live_part(source, language, **subject) for language in LANGUAGES}
    lines = [{"line": line, "message": in_each(words)} for line, words in (marks or {}).items()]
    return {"type": "part", "html": html, "marks": lines}


def _read(text: str) -> Problem:
    return read_stream(io.BytesIO(text.encode(errors="replace")), Text("the input"))


def _past_limits(problem: Problem) -> Text | None:
    try:
        strict.validate(strict.any_text(problem))
    except InputError as error:
        return Text(
            "This input is past the task's limits ({cause}). A right program need not handle it.",
            cause=error,
        )
    return None
