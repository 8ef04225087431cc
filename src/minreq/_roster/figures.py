"""Whether a row's number could have been worked out from the people above it."""

from bisect import bisect_left
from enum import Flag, auto
from itertools import accumulate

HUNDRED = 100  # Hundredths in a kilogram, or in one of a count.
_RECENT = 1000  # People, among whom a least or a greatest weight is sought.
_LARGEST_CLASS = 100


class Figure(Flag):
    NONE = 0
    SUM = auto()
    MEAN = auto()
    LEAST = auto()
    GREATEST = auto()
    COUNT = auto()


class PeopleAbove:
    """A group is all of them, those since the last summary, or those since any break."""

    def __init__(self) -> None:
        self.weights: list[int] = []
        self._totals = [0]  # Before each person, and after the last.
        self._after_summary = 0
        self._after_break = 0

    def start_group(self, follows_summary: bool) -> None:
        self._after_break = len(self.weights)
        if follows_summary:
            self._after_summary = len(self.weights)

    def add(self, weight: int) -> None:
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

    def figures_of_a_group(self, number: int) -> Figure:
        found = Figure.NONE
        for people in self._groups():
            found |= self._figures(number, people)
        return found

    def figures_of_the_last(self, number: int) -> Figure:
        """Of however many people: nothing need mark where a class begins."""
        found = self.figures_of_a_group(number)
        if self.weights[-1:] == [number]:  # A class of one.
            found |= Figure.SUM | Figure.MEAN
        for people in range(2, min(len(self.weights), _LARGEST_CLASS) + 1):
            found |= self._figures(number, people) & (Figure.SUM | Figure.MEAN)
        return found

    def parts_of_a_head_count(self, numbers: list[int]) -> int:
        """How many of these, from the first, add up to the number of people. Or 0."""
        people = HUNDRED * len(self.weights)
        if people > sum(numbers) or people not in (totals := list(accumulate(numbers)))[1:]:
            return 0
        parts = numbers[: totals.index(people, 1) + 1]
        return len(parts) if all(part and not part % HUNDRED for part in parts) else 0

    def figures_with_one_more(self, weight: int, number: int) -> Figure:
        """Those of a group that the number equals only if one more person is in it."""
        without = self.figures_of_a_group(number)
        self.add(weight)
        found = self.figures_of_a_group(number)
        del self.weights[-1], self._totals[-1]
        return found & ~without

    def could_be_counted_by(self, number: int) -> bool:
        return not number % HUNDRED and number <= HUNDRED * len(self.weights)

    def _groups(self) -> list[int]:
        """The number of people in each."""
        people = len(self.weights)
        return [people - start for start in {0, self._after_summary, self._after_break} if people]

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
