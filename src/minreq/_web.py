"""What the web page asks of the package. As in a command: a request in, rendering out."""

import io
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ._contest import rules, testset
from ._judge import compiling
from ._judge.compiling import Failure
from ._judge.diagnosis.findings import Finding
from ._judge.diagnosis.trials import Trial
from ._judge.in_browser import Machine, PageRunner
from ._judge.judgement import Effort, Judgement, Listener, judge
from ._judge.notes import Note, Topic
from ._judge.runner import Build
from ._judge.scoring import Loss
from ._judge.solution import Solution
from ._judge.source import Language, Source
from ._model import InputError, Problem, Text
from ._reading.source import read_stream
from ._report.explaining.page import explanation_page
from ._report.judging import page, sentences
from ._report.templating import load_all
from ._solving.explanations import explain_with_legs
from ._solving.verdicts import answers
from ._system.language import LANGUAGES, translated

_EFFORT = Effort(runs_stretch=False, saves_inputs=False)
# Reasons why it does not compile here that say nothing of its score on a grader.
_NOT_A_GRADERS = {
    Topic.USES_EXCEPTIONS,
    Topic.ONLY_FOR_GCC,
    Topic.NEEDS_64_BITS,
    Topic.INITIALISED_VLA,
    Topic.PYTHON_IN_THE_PAGE,
    Topic.CPP_CHOSEN_AS_C,
}
_PYTHON = Failure([], False, [Note(Topic.PYTHON_IN_THE_PAGE)], {})
_ANY_PROGRAM = b"""#include <iostream>
int main() { std::vector<int> a(9); std::cin >> a[0]; std::sort(a.begin(), a.end()); }
"""

Tell = Callable[[dict[str, Any]], None]  # Takes a `Reply` of `web/src/messages.ts`.


class Page:
    def __init__(self, machine: Machine, tell: Tell) -> None:
        self._machine = machine
        self._tell = tell
        self._source = Source("a.cpp", _ANY_PROGRAM, (Language.CPP,))
        self._runner = PageRunner(machine)

    def warm_up(self) -> None:
        """What the first check would otherwise wait for. Clang is slow the first time."""
        self._runner.build(self._source, Build.PLAIN)
        for test in testset.scored():
            testset.fetch(test)
        for language in LANGUAGES:
            load_all(language, "judging/live.html", "judging/parts.html", "judging/report.html")

    def check(self, text: str, kind: str, subtask: int | None) -> None:
        source = self._take(text, kind)
        if compiling.is_python(source):
            judgement = Judgement(source, subtask, rules.SECONDS, _PYTHON)
        else:
            listener = _Listener(source, self._tell)
            judgement = judge(self._runner, source, subtask, rules.SECONDS, _EFFORT, listener)
        if judgement.failure:
            judgement.failure = self._refuse(judgement.failure)
        else:
            _tell_part(self._tell, source, judgement=judgement)
        self._tell(_result(judgement))

    def run(self, text: str, kind: str, given: str) -> None:
        """On one input, to show its output beside the right one."""
        source = self._take(text, kind)
        try:
            expected = answers(problem := _read(given))
        except InputError as error:
            _tell_part(self._tell, source, error=error)
            return
        program = compiling.build(self._runner, source)
        if isinstance(program, Failure):
            self._refuse(program)
            return
        outcome = Solution(program, rules.SECONDS).run(given.encode(errors="replace"), expected)
        _tell_part(self._tell, source, trial=Trial(problem, expected, outcome))

    def explain(self, text: str, language: str) -> None:
        try:
            problem = _read(text)
        except InputError as error:
            self._tell({"type": "explanation", "error": translated(error, language)})
            return
        html = explanation_page(problem, explain_with_legs(problem), language)
        self._tell({"type": "explanation", "page": html})

    def _take(self, text: str, kind: str) -> Source:
        """The builds of the last program are kept, and no others."""
        language = Language(kind)
        name = "minreq.cpp" if language is Language.CPP else "minreq.c"
        source = Source(name, text.encode(errors="replace"), (language,))
        if source != self._source:
            self._source, self._runner = source, PageRunner(self._machine)
        return source

    def _refuse(self, failure: Failure) -> Failure:
        """The page has no file to rename, so two of the command's notes have other words."""
        topics = [note.topic for note in failure.notes]
        if Topic.PYTHON_SAVED_AS_C in topics:
            failure = _PYTHON
        elif Topic.CPP_SAVED_AS_C in topics:
            failure = replace(failure, notes=[Note(Topic.CPP_CHOSEN_AS_C)])
        _tell_part(self._tell, self._source, failure.by_line, failure=failure)
        return failure


class _Listener(Listener):
    def __init__(self, source: Source, tell: Tell) -> None:
        self._source = source
        self._tell = tell
        self._is_first = True

    def finding(self, finding: Finding) -> None:
        marks = {finding.line: sentences.message(finding)} if finding.line else {}
        _tell_part(self._tell, self._source, marks, finding=finding, is_first=self._is_first)
        self._is_first = False

    def subtask(self, number: int, loss: Loss | None) -> None:
        score = 0 if loss else rules.SUBTASKS[number].points
        self._tell({"type": "subtask", "number": number, "score": score})


def _tell_part(
    tell: Tell, source: Source, marks: dict[int, Any] | None = None, **subject: object
) -> None:
    html = {language: page.live_part(source, language, **subject) for language in LANGUAGES}
    lines = [{"line": line, "message": _in_each(words)} for line, words in (marks or {}).items()]
    tell({"type": "part", "html": html, "marks": lines})


def _result(judgement: Judgement) -> dict[str, Any]:
    to_send = replace(judgement, notes=[*judgement.notes, Note(Topic.TIME_IS_COUNTED)])
    is_beyond_the_page = judgement.failure and any(
        note.topic in _NOT_A_GRADERS for note in judgement.failure.notes
    )
    if is_beyond_the_page:
        return {"type": "no-result"}
    return {
        "type": "result",
        "score": judgement.score,
        "isRight": judgement.is_right,
        "words": _in_each(sentences.estimate(judgement)),
        "report": {language: page.judgement_page(to_send, language) for language in LANGUAGES},
    }


def _read(text: str) -> Problem:
    return read_stream(io.BytesIO(text.encode(errors="replace")), Text("the input"))


def _in_each(text: str) -> dict[str, str]:
    return {language: translated(text, language) for language in LANGUAGES}
