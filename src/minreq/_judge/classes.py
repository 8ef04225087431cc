"""Judging the programs of a class, one after another. The next is built meanwhile."""

import os
from collections.abc import Callable, Generator, Sequence
from contextlib import ExitStack

from .._model import InputError, Text, joined
from .._system.language import system_error
from .compiling import Failure
from .judgement import Judgement
from .notes import Note, Topic
from .runner import Runner
from .running import ProcessRunner, process_runner
from .source import Language, Source, read_source, standard_for


class _Entry:
    """A program with a runner of its own, so that nothing it does to that can harm another."""

    def __init__(self, name: str, standard: str | None) -> None:
        self.source = Source(name, b"", (Language.EXECUTABLE,))
        self.error: OSError | InputError | None = None
        self.runner: ProcessRunner | None = None
        self._open = ExitStack()
        try:
            if os.path.exists(name) and not os.path.isfile(name):  # Reading it may never end.
                raise InputError(Text("{file}: is not an ordinary file", file=name))
            self.source = read_source(name, standard)
        except (OSError, InputError) as error:
            self.error = error
        else:
            self.runner = self._open.enter_context(process_runner())
            self.runner.prepare(self.source)

    def close(self) -> None:
        self._open.close()


def judge_each(
    names: Sequence[str], standard: str | None, judge: Callable[[Runner, Source], Judgement]
) -> Generator[Judgement, None, None]:
    standards = [standard_for(name, standard) for name in names]
    waiting = map(_Entry, names, standards)
    entries = [next(waiting)]
    try:
        while entries:
            entry = entries[0]
            if following := next(waiting, None):
                entries.append(following)
                if entry.runner:
                    entry.runner.following = following.runner
            yield _judged(entry, judge)
            if entry.runner and following and (maker := entry.runner.precompile()):
                maker.wait()  # No test may be timed beside it. It has a time limit of its own.
            entries.pop(0).close()
    finally:
        for entry in entries:
            entry.close()


def _judged(entry: _Entry, judge: Callable[[Runner, Source], Judgement]) -> Judgement:
    error = entry.error
    if entry.runner:
        try:
            return judge(entry.runner, entry.source)
        except InputError as raised:
            error = raised
    cause = joined("", system_error(error) if isinstance(error, OSError) else error)
    failure = Failure([], False, [Note(Topic.NOT_JUDGED, {"cause": cause})], {})
    return Judgement(entry.source, None, 0, failure)
