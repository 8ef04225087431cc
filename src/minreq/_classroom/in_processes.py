"""The command's way to judge a class's programs. The next is built while one is diagnosed."""

from collections.abc import Callable
from contextlib import ExitStack

from .._contest import testset
from .._judge.compiling import readings
from .._judge.judgement import Judgement, not_judged
from .._judge.runner import Runner
from .._judge.running import process_runner
from .._judge.source import Source, with_standard
from .._judge.waiting import Resumable
from .._model import InputError, joined
from .._system.language import system_error

JudgeOne = Callable[[Runner, Source], Judgement]


class InProcesses:
    def __init__(self, judge_one: JudgeOne, standard: str | None) -> None:
        self._judge_one = judge_one
        self._standard = standard
        self._entries: dict[Source, _Entry] = {}

    def judge(self, source: Source, following: Source | None) -> Resumable[Judgement]:
        """As `Classroom.marking` asks. It never pauses."""
        yield from ()
        for done in self._entries.keys() - {source}:
            if maker := self._entries[done].runner.precompile():
                maker.wait()  # No test may be timed beside it. It has a time limit of its own.
            self._entries.pop(done).close()
        entry = self._entry(source)
        entry.runner.following = self._entry(following).runner if following else None
        return entry.judged(self._judge_one)

    def close(self) -> None:
        while self._entries:
            self._entries.popitem()[1].close()

    def _entry(self, source: Source) -> "_Entry":
        if source not in self._entries:
            self._entries[source] = _Entry(with_standard(source, self._standard))
        return self._entries[source]


class _Entry:
    """A program with a runner of its own, so that nothing it does to that can harm another."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._open = ExitStack()
        self.runner = self._open.enter_context(process_runner())
        self.runner.prepare(readings(source)[0])

    def judged(self, judge: JudgeOne) -> Judgement:
        """If the cache loses a test meanwhile, that is not the student's fault: it starts again."""
        before = set(testset.folder().glob("[0-9]*.in"))
        judgement = self._attempt(judge)
        is_cache_whole = before and all(path.exists() for path in before)
        is_doubtful = not is_cache_whole and not judgement.was_judged
        return self._attempt(judge) if is_doubtful else judgement

    def _attempt(self, judge: JudgeOne) -> Judgement:
        try:
            return judge(self.runner, self._source)
        except InputError as error:
            return not_judged(self._source.name, joined("", error), self._source)
        except OSError as error:
            return not_judged(self._source.name, joined("", system_error(error)), self._source)

    def close(self) -> None:
        self._open.close()
