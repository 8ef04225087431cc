"""The runner on this machine. Only this folder knows of processes, compilers and threads."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from queue import LifoQueue

from ..._system.threads import cores
from ..notes import Note, Topic
from ..runner import Build, Clock, Input, Limits, Program, Run
from ..source import Source
from . import faults, precompiling
from .building import Builder, Built, cannot_run, has_sanitizers
from .precompiling import Precompiled
from .processes import Supervisor, python

_MOST_AT_ONCE = 2  # Runs. Each may take a gigabyte.


@contextmanager
def process_runner() -> Iterator["ProcessRunner"]:
    with tempfile.TemporaryDirectory(prefix="minreq-", ignore_cleanup_errors=True) as folder:
        # The Microsoft Store's Python sees some folders elsewhere than a compiler does.
        runner = ProcessRunner(Path(os.path.realpath(folder)))
        try:
            yield runner
            runner.precompile()
        finally:
            runner.close()


class ProcessRunner:
    """The sanitizer build starts beside the plain one, to be ready when a run fails."""

    def __init__(self, folder: Path) -> None:
        self.following: ProcessRunner | None = None  # In a class, it builds the next program.
        self._folder = folder
        self.at_once = min(cores(), _MOST_AT_ONCE)
        workers = self.at_once + 1  # One more for a build.
        self._supervisors = [Supervisor(folder / str(number)) for number in range(workers)]
        self._idle: LifoQueue[Supervisor] = LifoQueue()
        for supervisor in self._supervisors:
            self._idle.put(supervisor)
        self._threads = ThreadPoolExecutor(workers)
        self._builds: dict[tuple[Source, Build], Future[Built]] = {}
        self._lacking: list[Precompiled] = []
        self._runs: list[Future[Run]] = []

    def build(self, source: Source, build: Build) -> Program:
        wanted = self._start_build(source, build)
        if build is Build.PLAIN:
            self.prepare(source)
        return _Program(self, source, wanted.result())

    def prepare(self, source: Source) -> None:
        self._start_build(source, Build.PLAIN)
        if has_sanitizers(source):
            self._start_build(source, Build.SANITIZED)

    def run(self, built: Built, given: Input, limits: Limits) -> Run:
        if limits.timed:
            wait(self._runs)
        if limits.timed or limits.scored:
            for runner in filter(None, (self, self.following)):
                wait(list(runner._builds.values()))
        with self._supervisor() as supervisor:
            environment = built.environment_for(limits)
            run = supervisor.run(built.command, given, limits, environment, None, built.allowance)
        read = faults.reported if built.is_sanitized else faults.raised
        return replace(run, faults=tuple(read(run.errors, built.file_name)))

    def start_run(self, work: Callable[[], Run]) -> Future[Run]:
        run = self._threads.submit(work)
        self._runs = [*(each for each in self._runs if not each.done()), run]
        return run

    def precompile(self) -> "subprocess.Popen[bytes] | None":
        """Start on the headers that would have made its builds quicker."""
        lacking, self._lacking = self._lacking, []
        with suppress(OSError):
            return precompiling.start(lacking, python()[0])
        return None

    def close(self) -> None:
        for supervisor in self._supervisors:
            supervisor.stop()
        self._threads.shutdown(cancel_futures=True)
        for supervisor in self._supervisors:
            supervisor.close()

    def _start_build(self, source: Source, build: Build) -> Future[Built]:
        def work() -> Built:
            with self._supervisor() as supervisor:
                folder = Path(tempfile.mkdtemp(dir=self._folder))
                builder = Builder(supervisor, folder, source)
                built = builder.build(build)
                if builder.lacks and build is not Build.WITHOUT_ONLINE_JUDGE:
                    self._lacking.append(builder.lacks)
                return built

        if (source, build) not in self._builds:
            self._builds[source, build] = self._threads.submit(work)
        return self._builds[source, build]

    @contextmanager
    def _supervisor(self) -> Iterator[Supervisor]:
        supervisor = self._idle.get()
        try:
            yield supervisor
        finally:
            self._idle.put(supervisor)


class _Program:
    clock = Clock()

    def __init__(self, runner: ProcessRunner, source: Source, built: Built) -> None:
        self._runner = runner
        self._name = source.name
        self._built = built
        self.at_once = runner.at_once
        self.file_name = built.file_name
        self.warnings = built.warnings
        of_system = [] if sys.platform == "linux" else [Note(Topic.MAY_SURVIVE)]
        self.notes: Sequence[Note] = [*built.notes, *of_system]

    def run(self, given: Input, limits: Limits) -> Run:
        try:
            return self._runner.run(self._built, given, limits)
        except OSError as error:
            raise cannot_run(self._name, error) from None

    def start(self, given: Input, limits: Limits) -> Callable[[], Run]:
        return self._runner.start_run(partial(self.run, given, limits)).result
