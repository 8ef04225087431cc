"""Random choices that depend on the seed alone: no version of Python or NumPy can change SHAKE."""

from collections.abc import Iterable, Sequence
from hashlib import shake_128
from typing import TypeVar

Item = TypeVar("Item")


class SeededRandom:
    def __init__(self, seed: str) -> None:
        self._seed = seed
        self._draws = 0

    def _bytes(self, count: int) -> bytes:
        self._draws += 1
        return shake_128(f"{self._seed}/{self._draws}".encode()).digest(count)

    def between(self, low: int, high: int) -> int:
        return low + int.from_bytes(self._bytes(12), "big") % (high - low + 1)

    def flip(self) -> bool:
        return self.between(0, 1) == 1

    def choice(self, items: Sequence[Item]) -> Item:
        return items[self.between(0, len(items) - 1)]

    def shuffled(self, items: Iterable[Item]) -> list[Item]:
        return sorted(items, key=lambda _: self._bytes(8))

    def distinct(self, count: int, low: int, high: int) -> list[int]:
        """Different values, in random order."""
        chosen: dict[int, None] = {}
        while len(chosen) < count:
            chosen[self.between(low, high)] = None
        return list(chosen)

    def weights(self, count: int, low: int, high: int) -> bytes:
        table = bytes(low + byte * (high - low + 1) // 256 for byte in range(256))
        return self._bytes(count).translate(table)
