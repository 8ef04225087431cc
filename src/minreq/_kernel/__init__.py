"""The hot loops behind one interface, in several builds. `pure` says what each loop does."""

import os

from .._model import InputError, Text

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from .pure import Queue

LANE_CAPACITY = 65535


class Kernel:
    """One build of the loops: "avx512", "avx2", "sse2", "neon", "portable" or "python"."""

    reserve: "Callable[[int], memoryview]"
    copy: "Callable[[memoryview | bytes, memoryview], None]"
    is_plain: "Callable[[bytes], bool]"
    parse: "Callable[[memoryview, memoryview, int], tuple[int, int]]"
    queue: "Callable[[memoryview], Queue]"
    pair: "Callable[[list[int], list[int], list[int]], list[tuple[int, int]] | None]"

    def __init__(self, name: str) -> None:
        self.name = name
        if name == "python":
            from . import pure

            self.reserve = pure.reserve
            self.copy = pure.copy
            self.is_plain = pure.is_plain
            self.pair = pure.pair
            self.parse = pure.parse
            self.queue = pure.Queue
        else:
            from . import _native

            level = _native.LEVELS.index(name)
            self.reserve = _native.reserve
            self.copy = _native.copy
            self.is_plain = _native.is_plain
            self.pair = _native.pair
            self.parse = lambda text, out, most: _native.parse(level, text, out, most)
            self.queue = lambda students: _native.Queue(level, students)


_available: list[str] = []  # An import that fails takes as long again each time.


def available() -> list[str]:
    """The kernels that can run here, fastest first."""
    if not _available:
        try:
            from . import _native
        except ImportError:
            _available.append("python")
        else:
            _available[:] = [*reversed(_native.LEVELS), "python"]
    return list(_available)


def load() -> Kernel:
    """The kernel that MINREQ_KERNEL names, or else the fastest."""
    names = available()
    name = os.environ.get("MINREQ_KERNEL", "").strip().lower() or names[0]
    if name not in names:
        raise InputError(
            Text(
                "MINREQ_KERNEL is {name!r}; this installation has {names}",
                name=name,
                names=", ".join(names),
            )
        )
    return Kernel(name)


def how_to_speed_up() -> str:
    """Why the Python kernel is in use, and the cure."""
    if len(available()) > 1:
        return Text("MINREQ_KERNEL asks for it, so unset that for the fast one")
    return Text(
        "no C kernel could be built at install time; for the fast one, install a minreq wheel, or "
        "get a C compiler and Python's headers and run 'pip install --force-reinstall "
        "--no-cache-dir .' in a clone"
    )
