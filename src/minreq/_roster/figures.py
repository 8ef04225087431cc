"""Whether a row's number could have been worked out from the people above it."""

from bisect import bisect_left
from enum import Flag, auto

HUNDRED = 100  # Hundredths in a kilogram, or in one of a count.
_RECENT = 1000  # People, among whom a least or a greatest weight is sought.


class Figure(Flag):
    NONE = 0
    SUM = auto()
    MEAN = auto()
    LEAST = auto()
    GREATEST = auto()
    COUNT = auto()


class PeopleAbove:
    """A group is all of them, or those since the last break in the list."""

    def __init__(self) -> None:
        self.weights: list[int] = []
        self._totals = [0]  # Before each person, and after the last.
        self._group_start = 0

    def add(self, weight: int, starts_group: bool) -> None:
        if starts_group:
            self._group_start = len(self.weights)
        self.weights.append(weight)
        self._totals.append(self._totals[-1] + weight)

    def summed_by(self, number: int) -> int:
        """How many of the last people weigh that much together. It is 0 if fewer than two do."""
        totals = self._totals
        if len(totals) < 3 or number < totals[-1] - totals[-3] - 2:
            return 0
        wanted = totals[-1] - number
        first = bisect_left(totals, wanted)
        # Each weight may have been rounded up by a hundredth.
        for start in (first, first - 1):
            people = len(self.weights) - start
            if people > 1 and start >= 0 and abs(totals[start] - wanted) <= people:
                return people
        return 0

    def figures_of(self, number: int) -> Figure:
        """Those of a group that the number equals."""
        found = Figure.NONE
        for start in {0, self._group_start} if self.weights else ():
            found |= self._figures(number, len(self.weights) - start)
        return found

    def _figures(self, number: int, people: int) -> Figure:
        total = self._totals[-1] - self._totals[-1 - people]
        recent = self.weights[-min(people, _RECENT) :]
        rounding = 5 if number % HUNDRED else 50  # By how much a sheet may have rounded a mean.
        agreements = {
            Figure.SUM: people > 1 and abs(number - total) <= people,
            Figure.MEAN: people > 1 and abs(number - total / people) <= rounding,
            Figure.LEAST: number == min(recent),
            Figure.GREATEST: number == max(recent),
            Figure.COUNT: people > 1 and number == HUNDRED * people,
        }
        return Figure(sum(figure.value for figure, agrees in agreements.items() if agrees))
