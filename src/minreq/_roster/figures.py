"""Whether a row's number could have been worked out from the people above it."""

from itertools import accumulate
from typing import NamedTuple

HUNDRED = 100  # Hundredths in a kilogram, or in one of a count.
_RECENT = 1000  # People, among whom a least or a greatest weight is sought.
_LARGEST_CLASS = 100


class Figures(NamedTuple):
    """What the number equals, of all the people above or of those since the last summary."""

    summed: int  # How many people it is the sum of, or 0.
    mean: bool
    exact_mean: bool  # So close that it is hardly chance.
    least: bool
    greatest: bool
    head_count: bool
    formula: bool  # The sheet itself works it out from its column.


class PeopleAbove:
    def __init__(self) -> None:
        self.weights: list[int] = []
        self._total = 0
        self._before_group = 0, 0  # The people up to the last summary, and their weight.

    def add(self, weights: list[int]) -> None:
        self.weights += weights
        self._total += sum(weights)

    def end_group(self) -> None:
        self._before_group = len(self.weights), self._total

    def figures(self, number: int, is_formula: bool, with_extremes: bool) -> Figures:
        """The extremes take the longest to find."""
        people = len(self.weights)
        earlier, earlier_total = self._before_group
        groups = [(people, self._total), (people - earlier, self._total - earlier_total)]
        recent = [self.weights[-min(n, _RECENT) :] for n, _ in groups if n and with_extremes]
        groups = [(count, total) for count, total in groups if count > 1]
        is_mean = any(abs(number - total / count) <= _rounding(number) for count, total in groups)
        return Figures(
            # Each weight may have been rounded up by a hundredth.
            summed=max((n for n, total in groups if abs(number - total) <= n), default=0),
            mean=is_mean,
            exact_mean=is_mean and number % HUNDRED != 0,
            least=number in map(min, recent),
            greatest=number in map(max, recent),
            head_count=any(number == count * HUNDRED for count, _ in groups),
            formula=is_formula,
        )

    def sums_up_the_last(self, number: int) -> bool:
        """As their sum or mean, however many they are: nothing need mark where a class begins."""
        totals = enumerate(accumulate(reversed(self.weights[-_LARGEST_CLASS:])), 1)
        return any(
            abs(number - total) <= count or abs(number - total / count) <= _rounding(number)
            for count, total in totals
            if count > 1
        )

    def could_be_counted_by(self, number: int) -> bool:
        """A whole number, no more than there are people, and far below all their weights."""
        if number % HUNDRED or number > HUNDRED * len(self.weights):
            return False
        return is_far_lighter(number, self.weights[-_RECENT:])

    def parts_of_a_head_count(self, numbers: list[int]) -> int:
        """How many of these, from the first, add up to the number of people. Or 0."""
        totals = list(accumulate(numbers))
        people = HUNDRED * len(self.weights)
        if people not in totals[1:]:
            return 0
        parts = numbers[: totals.index(people, 1) + 1]
        return len(parts) if all(part and not part % HUNDRED for part in parts) else 0


def is_far_lighter(number: int, weights: list[int]) -> bool:
    return number < 0.75 * min(filter(None, weights), default=0)


def _rounding(mean: int) -> int:
    """By how much a sheet may have rounded it."""
    return 50 if mean % HUNDRED == 0 else 5
