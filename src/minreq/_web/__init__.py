"""What the web page asks of the package. As in a command: a request in, rendering out.

Each request is a job with a number. `work` takes every job as far as it can go, and the page calls
it again whenever something has come.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from .._contest.exercises import Exercise
from .._judge.edits import History
from .._judge.in_browser import Machine, PageRunner
from .._judge.source import Language, Source
from .._report.templating import load_all
from .._system.language import LANGUAGES
from . import coach, student
from .jobs import Job, Tell

_KEPT_RUNNERS = 2  # With their builds: the checked program's, and that of one run since.
_FIRST_TEMPLATES = "live", "parts", "report", "edit"


class Page:
    def __init__(
        self,
        machine: Machine,
        tell: Callable[[int, dict[str, Any]], None],
        is_interrupted: Callable[[], bool],
    ) -> None:
        self._machine = machine
        self._tell = tell
        self._is_interrupted = is_interrupted
        self._jobs: dict[int, Job] = {}
        self._runners: dict[tuple[bytes, Language], PageRunner] = {}
        self._users: list[PageRunner] = []  # One entry for each job that uses a runner.
        self._history = History()

    def ask(self, number: int, name: str, *given: Any) -> None:
        """`name` is one of the methods below that give a job."""
        self._jobs[number] = getattr(self, name)(lambda reply: self._tell(number, reply), *given)

    def stop(self, number: int) -> None:
        if job := self._jobs.pop(number, None):
            job.close()
            self._tell(number, {"type": "done"})

    def work(self) -> bool:
        """The newest first, as somebody has just asked for it. Says whether any job is left."""
        for number, job in reversed(list(self._jobs.items())):
            try:
                next(job)
            except StopIteration:
                del self._jobs[number]
                self._tell(number, {"type": "done"})
        return bool(self._jobs)

    def warm_up(self) -> None:
        """While there is nothing else to do."""
        for language in LANGUAGES:
            load_all(language, *(f"judging/{name}.html" for name in _FIRST_TEMPLATES))

    def check(self, tell: Tell, text: str, kind: str, name: str, scope: int | str) -> Job:
        """The scope is a subtask, 0 for all of them, or the name of an exercise."""
        source = _source(text, kind, name)
        subtask = scope if scope and isinstance(scope, int) else None
        with self._runner_for(source) as runner:
            yield from student.check(tell, runner, source, subtask, _exercise(scope), self._history)

    def run(self, tell: Tell, text: str, kind: str, name: str, given: str, scope: int | str) -> Job:
        source = _source(text, kind, name)
        with self._runner_for(source) as runner:
            yield from student.run(tell, runner, source, given, _exercise(scope))

    def explain(self, tell: Tell, text: str) -> Job:
        return student.explain(tell, text, self._is_interrupted)

    def mark(self, tell: Tell, kept: coach.Kept, openings: list[coach.Files], goes_on: bool) -> Job:
        return coach.mark(tell, self._machine, kept, openings, goes_on)

    def save(self, tell: Tell, kept: coach.Kept, kind: str, language: str) -> Job:
        tell({"type": "file", "bytes": coach.save(kept, kind, language)})
        yield from ()

    @contextmanager
    def _runner_for(self, source: Source) -> Iterator[PageRunner]:
        key = source.data, source.language
        runner = self._runners.pop(key, None)
        if not runner or runner.has_met_trouble:
            runner = PageRunner(self._machine)
        self._runners = dict([*self._runners.items(), (key, runner)][-_KEPT_RUNNERS:])
        self._users.append(runner)
        try:
            yield runner
        finally:
            self._users.remove(runner)
            if runner not in self._users:
                runner.cancel()


def _exercise(scope: int | str) -> Exercise | None:
    return Exercise(scope) if isinstance(scope, str) else None


def _source(text: str, kind: str, name: str) -> Source:
    """A saved report's title must end as the language's files do: it is read again by that."""
    language = Language(kind)
    stem = name.rpartition(".")[0] or name or "minreq"
    suffix = ".cpp" if language is Language.CPP else ".c"
    return Source(stem + suffix, text.encode(errors="replace"), (language,))
