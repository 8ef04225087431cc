"""Judging the programs of a class, one after another. The next is built meanwhile."""

from collections.abc import Callable, Generator, Sequence
from contextlib import ExitStack

from .._contest import testset
from .._model import InputError, joined
from .._system.language import system_error
from .compiling import readings
from .judgement import Judgement, not_judged
from .runner import Runner
from .running import ProcessRunner, process_runner
from .source import Source, with_standard
from .submissions import HandIn

Judge = Callable[[Runner, Source], Judgement]


class _Entry:
    """A program with a runner of its own, so that nothing it does to that can harm another."""

    def __init__(self, hand_in: HandIn, standard: str | None) -> None:
        self.name, self.source = hand_in
        self.runner: ProcessRunner | None = None
        self._open = ExitStack()
        if isinstance(self.source, Source):
            self.source = with_standard(self.source, standard)
            self.runner = self._open.enter_context(process_runner())
            self.runner.prepare(readings(self.source)[0])

    def judged(self, judge: Judge) -> Judgement:
        """If the cache loses a test meanwhile, that is not the student's fault: it starts again."""
        before = set(testset.folder().glob("[0-9]*.in"))
        judgement = self._attempt(judge)
        is_cache_whole = before and all(path.exists() for path in before)
        is_doubtful = not is_cache_whole and not judgement.was_judged
        return self._attempt(judge) if is_doubtful else judgement

    def _attempt(self, judge: Judge) -> Judgement:
        if not isinstance(self.source, Source):
            return not_judged(self.name, self.source)
        assert self.runner
        try:
            return judge(self.runner, self.source)
        except InputError as error:
            return not_judged(self.name, joined("", error), self.source)
        except OSError as error:
            return not_judged(self.name, joined("", system_error(error)), self.source)

    def close(self) -> None:
        self._open.close()


def judge_each(
    hand_ins: Sequence[HandIn], standard: str | None, judge: Judge
) -> Generator[Judgement, None, None]:
    waiting = (_Entry(each, standard) for each in hand_ins)
    entries = [next(waiting)]
    try:
        while entries:
            entry = entries[0]
            if following := next(waiting, None):
                entries.append(following)
                if entry.runner:
                    entry.runner.following = following.runner
            yield entry.judged(judge)
            if entry.runner and following and (maker := entry.runner.precompile()):
                maker.wait()  # No test may be timed beside it. It has a time limit of its own.
            entries.pop(0).close()
    finally:
        for entry in entries:
            entry.close()
