"""A large regular file in the task's own layout, parsed in chunks on several threads.

This only ever accepts. At anything odd it gives up, and the general reader starts afresh, so every
other form and every message stays with that one.
"""

import _thread
import io
import os
import stat

from .._kernel import load
from .._model import MOST_LIFTS, MOST_SCENARIOS, MOST_STUDENTS, PackedWeights, Problem, Scenario
from .._system.threads import cores, map_shared

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import IO, Any

    ReadInto = Callable[[memoryview, int], int]

CHUNK = (1 << 20) - 64  # Its text and its numbers fill one huge page.
_LEAST_BYTES = 1 << 20
_MARGIN = 32  # Bytes read past a chunk to end its last number, and allowed for any other number.


def read_clean(stream: "IO[Any]") -> Problem | None:
    """The problem, or None with the stream where it was."""
    if type(getattr(stream, "raw", stream)) is not io.FileIO:
        return None
    status = os.fstat(stream.fileno())
    if not stat.S_ISREG(status.st_mode) or status.st_size < _LEAST_BYTES:
        return None
    start = stream.tell()
    lock = _thread.allocate_lock()

    def read_into(buffer: memoryview, offset: int) -> int:
        if preadv := getattr(os, "preadv", None):
            return int(preadv(stream.fileno(), [buffer], offset))
        with lock:
            stream.seek(offset)
            return int(stream.readinto(buffer))  # type: ignore[attr-defined]

    try:
        problem = _problem(read_into, start, status.st_size)
        _require(os.fstat(stream.fileno()).st_size == status.st_size)
    except ValueError:
        stream.seek(start)
        return None
    stream.seek(status.st_size)
    return problem


def _require(holds: object) -> None:
    if not holds:
        raise ValueError


def _numbers(line: bytes) -> list[int]:
    _require(not line.removesuffix(b"\r").translate(None, b"0123456789 "))
    return list(map(int, line.split()))


def _problem(read_into: "ReadInto", start: int, size: int) -> Problem:
    def text(offset: int, count: int) -> bytes:
        buffer = memoryview(bytearray(count))
        return bytes(buffer[: read_into(buffer, offset)])

    head = text(start, 3 * MOST_LIFTS * _MARGIN)
    *lines, weights = head.removeprefix(b"\xef\xbb\xbf").split(b"\n", 3)
    (lift_count, students, scenarios), lifts, mentors = map(_numbers, lines)
    _require(len(lifts) == lift_count <= MOST_LIFTS and scenarios <= MOST_SCENARIOS)
    first = start + len(head) - len(weights)

    back = max(size - (scenarios + 1) * (lift_count + 1) * _MARGIN, first)
    weights, *lines = text(back, size - back).rstrip(b" \r\n").rsplit(b"\n", scenarios + 1)
    minutes, *cuts = map(_numbers, lines)
    last = back + len(weights.removesuffix(b"\r"))
    _require(len(cuts) == scenarios and students <= min(MOST_STUDENTS, (last - first + 1) // 2))
    cases = [Scenario(*each) for each in zip(minutes, cuts, strict=True)]
    return Problem(lifts, mentors, PackedWeights(_weights(read_into, first, last, students)), cases)


def _weights(read_into: "ReadInto", first: int, last: int, count: int) -> memoryview:
    """Each chunk is cut at the first space from its nominal start on, and so is the next."""
    kernel = load()
    out = kernel.reserve(count)
    lock = _thread.allocate_lock()
    buffers: list[memoryview] = []
    waiting: dict[int, bytes] = {}  # Chunks that are parsed before an earlier one.
    due = first
    stored = 0

    def now_due(offset: int, numbers: memoryview) -> list[tuple[memoryview | bytes, memoryview]]:
        """These numbers and those that waited for them, each with its target; or nothing yet."""
        nonlocal due, stored
        moves = []
        with lock:
            if offset != due:
                waiting[offset] = bytes(numbers)
                return []
            piece: memoryview | bytes | None = numbers
            while piece is not None:
                moves.append((piece, out[stored : stored + len(piece)]))
                due = due + CHUNK
                stored = stored + len(piece)
                piece = waiting.pop(due, None)
        return moves

    def parse(offset: int) -> None:
        with lock:
            buffer = buffers.pop() if buffers else kernel.reserve(2 * (CHUNK + _MARGIN))
        size = min(CHUNK + _MARGIN, last - offset)
        text = buffer[:size]
        numbers = buffer[size:]
        _require(read_into(text, offset) == size)

        def cut(at: int) -> int:
            space = bytes(text[at : at + _MARGIN]).find(b" ")
            _require(space >= 0 or offset + at + _MARGIN >= last)
            return size if space < 0 else at + space

        own = text[cut(0) if offset > first else 0 : cut(CHUNK)]
        used, found = kernel.parse(own, numbers, 255)
        _require(used == len(own))
        # Fresh memory is slow to touch, so the other threads must not wait for the copy.
        for piece, target in now_due(offset, numbers[:found]):
            kernel.copy(piece, target)  # A ValueError if there are too many.
        with lock:
            buffers.append(buffer)

    map_shared(parse, range(first, last, CHUNK), cores())
    _require(stored == count)
    return out
