"""What the page's jobs share. A job is the work on one request, and pauses when it has to wait."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from .._contest import rules
from .._contest.exercises import Exercise
from .._judge import compiling
from .._judge.compiling import Failure
from .._judge.judgement import Effort, Judgement, Listener, judging
from .._judge.notes import Note, Topic
from .._judge.runner import Program, Runner
from .._judge.source import Language, Source
from .._judge.waiting import Resumable, patiently
from .._system.language import LANGUAGES, translated

Job = Resumable[None]
Tell = Callable[[dict[str, Any]], None]  # Takes a `Reply` of `web/src/replies.ts`.

_EFFORT = Effort(runs_stretch=False, saves_inputs=False, has_cache=False)
_PYTHON = Failure([], False, [Note(Topic.PYTHON_IN_THE_PAGE)], {}, is_sure=False)


def built(runner: Runner, source: Source) -> Resumable[Program | Failure]:
    """The page has no file to rename, so two of the command's notes have other words."""
    if source.language is Language.PYTHON or compiling.is_python(source):
        return _PYTHON
    program = yield from patiently(lambda: compiling.build(runner, source))
    if isinstance(program, Failure) and program.notes[:1] == [Note(Topic.CPP_SAVED_AS_C)]:
        return replace(program, notes=[Note(Topic.CPP_CHOSEN_AS_C)])
    return program


def judged(
    runner: Runner,
    source: Source,
    subtask: int | None,
    listener: Listener,
    exercise: Exercise | None = None,
) -> Resumable[Judgement]:
    source = yield from patiently(lambda: compiling.in_its_language(runner, source))
    judgement = Judgement(source, subtask, rules.SECONDS, exercise=exercise)
    program = yield from built(runner, source)
    if isinstance(program, Failure):
        return replace(judgement, failure=program)
    return with_needed_notes((yield from judging(runner, judgement, _EFFORT, listener)))


def with_needed_notes(judged: Judgement) -> Judgement:
    """The contest's header matters only to a program that is ready to be handed in."""
    if judged.has_all_points and not judged.subtask:
        return judged
    return replace(judged, notes=[n for n in judged.notes if n.topic is not Topic.NO_HEADER])


def with_note_on_times(judged: Judgement) -> Judgement:
    """For a report that is read away from the page."""
    if judged.exercise:
        return judged
    return replace(judged, notes=[*judged.notes, Note(Topic.TIME_IS_COUNTED)])


def in_each(text: str) -> dict[str, str]:
    return {language: translated(text, language) for language in LANGUAGES}
