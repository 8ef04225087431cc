"""Giving each sub-queue's need a lift and a mentor of its own."""

from .._kernel import load
from .._model import Problem

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence


class Pairings:
    """The ways to pair the lifts and mentors of a problem."""

    def __init__(self, problem: Problem) -> None:
        lifts, mentors = self.lifts, self.mentors = problem.lifts, problem.mentors
        self.capacities = sorted({lift - m for lift in lifts for m in mentors if lift > m})
        self._pair = load().pair
        self._lift_order = sorted(range(len(lifts)), key=lambda at: -lifts[at])
        self._mentor_order = sorted(range(len(mentors)), key=mentors.__getitem__)
        self._loads = sorted(lifts, reverse=True)
        self._weights = sorted(mentors)

    def can_serve(self, needs: "Sequence[int]") -> bool:
        """Whether the needs, which may be fewer than the lifts, can all be met at once."""
        return self._search(needs) is not None

    def assign(self, needs: "Sequence[int]") -> list[tuple[int, int]] | None:
        """For each need the indexes of a lift and a mentor, from 0. Exponential in the lifts."""
        if (pairs := self._search(needs)) is None:
            return None
        order = sorted(range(len(needs)), key=lambda at: -needs[at])
        return [
            (self._lift_order[lift], self._mentor_order[mentor])
            for _, (lift, mentor) in sorted(zip(order, pairs, strict=True))
        ]

    def _search(self, needs: "Sequence[int]") -> list[tuple[int, int]] | None:
        # For fewer needs than lifts, the strongest lifts and lightest mentors are as good as any.
        count = len(needs)
        return self._pair(self._loads[:count], self._weights[:count], sorted(needs, reverse=True))
