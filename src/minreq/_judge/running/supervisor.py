"""Runs programs under limits, as a small process of its own. It imports nothing from minreq.

A child's peak memory starts from its parent's, so the judge, which is large, cannot measure it.
Reads a request as a line of JSON from standard input, and answers in kind.
"""

import ctypes
import json
import os
import select
import signal
import subprocess
import sys
import time
from contextlib import suppress
from typing import Any

import psutil

_MEGABYTE = 1 << 20
_POLL = 0.02
_TAIL = 4096  # Bytes at the end of an input, which hold its scenarios.
# macOS calls every process running, and Windows every one that is not suspended.
_TELLS_WHO_SLEEPS = sys.platform not in ("darwin", "win32")
_SELF = psutil.Process()
_UNDER_WINE = False  # It gives a process's own CPU time for any other's, so the clock stands in.
if sys.platform == "win32":
    _UNDER_WINE = hasattr(ctypes.windll.ntdll, "wine_get_version")


def _adopt_orphans() -> None:
    """On Linux, even a process that leaves its session stays a descendant of this one."""
    if sys.platform == "linux":
        set_child_subreaper = 36
        ctypes.CDLL(None).prctl(set_child_subreaper, 1, 0, 0, 0)


def _set_limits(limits: dict[str, int], process: int | None = None) -> None:
    """For this process, or on Linux for another. Each is named as in the module `resource`."""
    if sys.platform != "win32":
        import resource

        for name, wanted in limits.items():
            with suppress(ValueError, OSError, OverflowError):
                kind = getattr(resource, name)
                hard = resource.getrlimit(kind)[1]
                both = wanted if hard < 0 else min(wanted, hard), hard
                if process and sys.platform == "linux":
                    resource.prlimit(process, kind, both)
                else:
                    resource.setrlimit(kind, both)


def _start(request: dict[str, Any], **streams: Any) -> "subprocess.Popen[bytes]":
    """With a stack as large as the memory limit, and backstops in case this process is killed."""
    memory = request["megabytes"] * _MEGABYTE
    _set_limits({"RLIMIT_STACK": memory})
    own = {"RLIMIT_CPU": int(2 * request["seconds"]) + 8}  # These would harm this process.
    if request["address_space"]:
        own["RLIMIT_AS"] = memory
    # Setting limits before the program starts takes a fork, which costs more than a small run.
    forks = sys.platform != "win32" and (sys.platform != "linux" or request["address_space"])
    child = subprocess.Popen(
        request["command"],
        cwd=request["folder"],
        env={**os.environ, **request["environment"]} if request["environment"] else None,
        start_new_session=True,
        preexec_fn=(lambda: _set_limits(own)) if forks else None,
        **streams,
    )
    if not forks:
        _set_limits(own, child.pid)
    return child


def _final_usage(child: "subprocess.Popen[bytes]") -> tuple[float, int] | None:
    """Its seconds and its peak of memory (0 if unknown), once it has ended."""
    if sys.platform == "win32":
        if child.poll() is None:
            return None
        handle = ctypes.c_void_p(vars(child)["_handle"])
        created, ended, in_kernel, in_user = (ctypes.c_uint64() for _ in range(4))
        pointers = map(ctypes.byref, (created, ended, in_kernel, in_user))
        ctypes.windll.kernel32.GetProcessTimes(handle, *pointers)
        seconds = 0 if _UNDER_WINE else (in_kernel.value + in_user.value) / 1e7
        counters = _MemoryCounters()
        size = ctypes.sizeof(counters)
        ctypes.windll.psapi.GetProcessMemoryInfo(handle, ctypes.byref(counters), size)
        return seconds, counters.peak_working_set
    else:
        pid, status, usage = os.wait4(child.pid, os.WNOHANG)
        if not pid:
            return None
        child.returncode = os.waitstatus_to_exitcode(status)
        peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        inherited = _SELF.memory_info().rss + _MEGABYTE
        return usage.ru_utime + usage.ru_stime, peak if peak > inherited else 0


class _MemoryCounters(ctypes.Structure):
    """Windows's PROCESS_MEMORY_COUNTERS."""

    _fields_ = (
        ("size", ctypes.c_uint32),
        ("page_faults", ctypes.c_uint32),
        ("peak_working_set", ctypes.c_size_t),
        ("others", ctypes.c_size_t * 7),
    )


def _wait(child: "subprocess.Popen[bytes]", seconds: float) -> None:
    """For about that long. Linux can wake this process the moment that the child ends."""
    if sys.platform == "linux":
        with suppress(OSError, AttributeError):  # An old kernel, or a Python built for one.
            ending = os.pidfd_open(child.pid)
            try:
                select.select([ending], [], [], _POLL)
            finally:
                os.close(ending)
            return
    time.sleep(seconds)


class _Run:
    def __init__(self, request: dict[str, Any]) -> None:
        self.request = request
        self.seconds = 0.0
        self.memory = 0
        self.stopped: str | None = None
        self._family: set[psutil.Process] = set()
        self._grew_at = self._looked_at = self._started = time.monotonic()
        self._asleep = self._reading = 0.0

    def result(self) -> dict[str, Any]:
        request = self.request
        for name in ("out", "err"):  # A new file is quicker than one that is emptied.
            with suppress(OSError):
                os.unlink(request[name])
        with (
            open(request["input"], "rb") as self._input,
            open(request["out"], "wb") as out,
            open(request["err"], "ab") as self._errors,
        ):
            self._errors.truncate(0)
            self._child = _start(request, stdin=self._input, stdout=out, stderr=self._errors)
            try:
                self._watch()
            finally:
                strays = self._clean_up()
            unread = self._offset() == 0
        return {
            "status": self._child.returncode,
            "stopped": self.stopped,
            "seconds": self.seconds,
            "reading": self._reading,
            "elapsed": time.monotonic() - self._started,
            "megabytes": self.memory / _MEGABYTE,
            "strays": strays,
            "unread": unread,
        }

    def _offset(self) -> int:
        """How far the program has read. It shares its offset in the file with this process."""
        return os.lseek(self._input.fileno(), 0, os.SEEK_CUR)

    def _watch(self) -> None:
        pause = 0.0002
        while not (usage := _final_usage(self._child)):
            if (now := time.monotonic()) >= self._looked_at + _POLL:
                self._measure(now)
                self.stopped = self.stopped or self._limit_passed(now)
                if self.stopped:
                    self._kill()
            _wait(self._child, pause)
            pause = min(pause * 1.2, _POLL / 4)
        self._record(*usage)

    def _record(self, seconds: float, memory: int) -> None:
        self.seconds = max(self.seconds, seconds)
        self.memory = max(self.memory, memory)

    def _measure(self, now: float) -> None:
        seconds = 0.0
        memory = 0
        ready = False
        for process in self._living():
            with suppress(psutil.Error):
                times = process.cpu_times()
                seconds += times.user + times.system + times.children_user + times.children_system
                memory += process.memory_info().rss
                ready |= process.status() in (psutil.STATUS_RUNNING, psutil.STATUS_DISK_SLEEP)
        seconds = now - self._started if _UNDER_WINE else seconds
        # A starved program is ready to run, and a waiting one is not.
        if seconds <= self.seconds and not (ready and _TELLS_WHO_SLEEPS):
            self._asleep += min(now - self._looked_at, 5 * _POLL)
        if memory > self.memory + _MEGABYTE:
            self._grew_at = now
        # Elsewhere, asking for the offset also sets it, which would undo the program's own reads.
        weights_end = os.path.getsize(self.request["input"]) - _TAIL
        if sys.platform == "linux" and 0 < self._offset() < weights_end:
            self._reading = seconds
        if os.fstat(self._errors.fileno()).st_size > 64 * _MEGABYTE:
            self._errors.truncate(_MEGABYTE)  # Debug output is free, but the disk is not endless.
        self._record(seconds, memory)
        self._looked_at = now

    def _limit_passed(self, now: float) -> str | None:
        limit = self.request["seconds"]
        most = self.request["megabytes"] * _MEGABYTE
        if self.memory > most:
            return "memory"
        if os.path.getsize(self.request["out"]) > self.request["output"]:
            return "output"
        # Filling a gigabyte can take a second, so a large and growing program may go on a little.
        filling = 4 * self.memory > most and now - self._grew_at < 10 * _POLL
        if self.seconds > (limit + 5 if filling else limit):
            return "time"
        if self._asleep > 2 * limit + 1:
            return "waiting"
        return "starved" if now - self._started > 30 * limit + 30 else None

    def _living(self) -> list[psutil.Process]:
        self._family.update(_SELF.children(recursive=True))
        living = []
        for process in self._family:
            with suppress(psutil.Error):
                if process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
                    living.append(process)
        return living

    def _kill(self) -> int:
        living = self._living()
        if sys.platform != "win32":
            with suppress(OSError):
                os.killpg(self._child.pid, signal.SIGKILL)
        for process in living:
            with suppress(psutil.Error):
                process.kill()
        return len(living)

    def _clean_up(self) -> int:
        """End whatever the program has left running, and say how many processes that was."""
        if sys.platform == "linux" and not _reap():
            return 0
        strays = self._kill()
        while self._kill():
            time.sleep(_POLL / 4)
        _reap()
        return strays


def _reap() -> bool:
    """Collect the children that have ended. True if others remain."""
    if sys.platform != "win32":
        with suppress(ChildProcessError):
            while os.waitpid(-1, os.WNOHANG)[0]:
                pass
            return True
    return False


def _answer(request: dict[str, Any]) -> dict[str, Any]:
    """Only during a run does SIGTERM raise an exception, so that the run cleans up.

    Raised while the run's objects are being freed, it would be printed, and then ignored.
    """
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        run = _Run(request)
        return run.result()
    except OSError as error:
        return {"error": error.strerror}
    finally:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)


def main() -> None:
    _adopt_orphans()
    _set_limits({"RLIMIT_CORE": 0, "RLIMIT_FSIZE": 4096 * _MEGABYTE})
    if sys.platform == "win32":
        ctypes.windll.kernel32.SetErrorMode(3)  # A crash opens no dialog, here or in a child.
    with suppress(KeyboardInterrupt, BrokenPipeError):
        for line in sys.stdin:
            print(json.dumps(_answer(json.loads(line))), flush=True)


if __name__ == "__main__":
    main()
