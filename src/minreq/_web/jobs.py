"""What the page's jobs share. A job is a generator, which yields whenever it has to wait."""

from collections.abc import Callable, Generator
from dataclasses import replace
from typing import Any, TypeVar

from .._contest import rules
from .._judge import compiling, judgement
from .._judge.compiling import Failure
from .._judge.diagnosis.sanitizer import Sanitizer
from .._judge.in_browser import PageRunner, Waiting
from .._judge.judgement import Effort, Judgement, Listener
from .._judge.notes import Note, Topic
from .._judge.runner import Program
from .._judge.scoring import Loss
from .._judge.source import Language, Source
from .._system.language import LANGUAGES, translated

Value = TypeVar("Value")
Job = Generator[None, None, Value]
Tell = Callable[[dict[str, Any]], None]  # Takes a `Reply` of `web/src/messages.ts`.

_EFFORT = Effort(runs_stretch=False, saves_inputs=False, has_cache=False)
_PYTHON = Failure([], False, [Note(Topic.PYTHON_IN_THE_PAGE)], {}, is_sure=False)


def patiently(attempt: Callable[[], Value]) -> Job[Value]:
    while True:
        try:
            return attempt()
        except Waiting:
            yield


def built(runner: PageRunner, source: Source) -> Job[Program | Failure]:
    """The page has no file to rename, so two of the command's notes have other words."""
    if source.language is Language.PYTHON or compiling.is_python(source):
        return _PYTHON
    program = yield from patiently(lambda: compiling.build(runner, source))
    if isinstance(program, Failure) and program.notes[:1] == [Note(Topic.CPP_SAVED_AS_C)]:
        return replace(program, notes=[Note(Topic.CPP_CHOSEN_AS_C)])
    return program


def judged(
    runner: PageRunner, source: Source, subtask: int | None, listener: Listener
) -> Job[Judgement]:
    """The listener may be told the same thing many times.

    The score comes first, and the sanitizer's build starts once a subtask is lost. To call the
    whole judge again repeats its experiments. So that is done once when the build is there, for a
    first finding, and then not before the score is known.
    """
    program = yield from built(runner, source)
    if isinstance(program, Failure):
        return Judgement(source, subtask, rules.SECONDS, program)

    def judge() -> Judgement:
        return judgement.judge(runner, source, subtask, rules.SECONDS, _EFFORT, listener)

    def score() -> None:
        judgement.score(runner, source, subtask, _EFFORT, watcher)

    watcher = _Watcher(listener)
    has_looked = False
    while not _is_done(score):
        if watcher.has_seen_mistake and not has_looked:
            has_looked = _is_done(lambda: Sanitizer(runner, source).program)
            if has_looked:
                _is_done(judge)
        yield
    _is_done(lambda: Sanitizer(runner, source).program)  # It starts beside the experiments.
    return (yield from patiently(judge))


class _Watcher(Listener):
    def __init__(self, listener: Listener) -> None:
        self.has_seen_mistake = False
        self._listener = listener

    def subtask(self, number: int, loss: Loss | None) -> None:
        self.has_seen_mistake |= loss is not None
        self._listener.subtask(number, loss)

    def score(self, judgement: Judgement) -> None:
        self._listener.score(judgement)


def _is_done(attempt: Callable[[], object]) -> bool:
    try:
        attempt()
    except Waiting:
        return False
    return True


def with_note_on_times(judged: Judgement) -> Judgement:
    """For a report that is read away from the page."""
    return replace(judged, notes=[*judged.notes, Note(Topic.TIME_IS_COUNTED)])


def in_each(text: str) -> dict[str, str]:
    return {language: translated(text, language) for language in LANGUAGES}
