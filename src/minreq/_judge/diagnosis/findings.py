"""What a probe reports, and the causes: their kinds, their order, and what each hides.

CONTRIBUTING.md says how to add a cause.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from ..._model import Text
from ..small_tasks import SmallTask
from ..solution import Verdict
from .trials import Trial


class Kind(Enum):
    """The values are public: they stand in the JSON."""

    UNKNOWN_MISTAKE = "unknown-mistake"
    MIXED_STREAMS = "mixed-streams"
    WINDOWS_ONLY = "windows-only"
    NEVER_ENDS = "never-ends"
    NO_OUTPUT = "no-output"
    OUTPUT_LAYOUT = "output-layout"
    CARRIES_STATE = "carries-state"
    IGNORES_STUDENT = "ignores-student"
    TRIP_COUNT = "trip-count"
    WRONG_NEED = "wrong-need"
    LIFT_ORDER = "lift-order"
    MENTOR_ORDER = "mentor-order"
    PAIRING = "pairing"
    OVERFLOW = "overflow"
    OUT_OF_BOUNDS = "out-of-bounds"
    DIVISION_BY_ZERO = "division-by-zero"
    OUT_OF_MEMORY = "out-of-memory"
    CRASH = "crash"
    SLOW_READING = "slow-reading"
    SLOW_SEARCH = "slow-search"
    SLOW_COUNTING = "slow-counting"

    @property
    def is_about_time(self) -> bool:
        return self in (Kind.SLOW_READING, Kind.SLOW_SEARCH, Kind.SLOW_COUNTING)


class Cause(Enum):
    """Each with its kind. The most basic comes first."""

    UNKNOWN_MISTAKE = Kind.UNKNOWN_MISTAKE
    MIXES_READERS = Kind.MIXED_STREAMS
    MIXES_WRITERS = Kind.MIXED_STREAMS
    WINDOWS_FORMAT = Kind.WINDOWS_ONLY
    # These ten show only in an exercise.
    STILL_PRINTS_LETTERS = Kind.OUTPUT_LAYOUT
    PRINTS_NO_NUMBERS = Kind.OUTPUT_LAYOUT
    OTHER_TRIPS = Kind.TRIP_COUNT
    TRIPS_OF_WHO_CANNOT_RIDE = Kind.TRIP_COUNT
    NEED_IS_NO_CAPACITY = Kind.WRONG_NEED
    NEED_TOO_SMALL = Kind.WRONG_NEED
    NEED_TOO_LARGE = Kind.WRONG_NEED
    NEED_NOT_FOUND = Kind.WRONG_NEED
    NEED_WHERE_NONE_IS = Kind.WRONG_NEED
    EXERCISE_NEVER_ENDS = Kind.NEVER_ENDS

    WAITS_FOR_A_KEY = Kind.NEVER_ENDS
    NEVER_ENDS = Kind.NEVER_ENDS
    READS_NOTHING = Kind.NO_OUTPUT
    PRINTS_TO_ERRORS = Kind.NO_OUTPUT
    PRINTS_NOTHING = Kind.NO_OUTPUT
    PRINTS_WITHOUT_END = Kind.OUTPUT_LAYOUT
    RIGHT_LETTERS_IN_WRONG_FORM = Kind.OUTPUT_LAYOUT
    WRONG_FORM = Kind.OUTPUT_LAYOUT
    WRONG_LINE_COUNT = Kind.OUTPUT_LAYOUT
    MISREADS_SCENARIOS = Kind.CARRIES_STATE
    LEAVES_UNREAD = Kind.CARRIES_STATE
    READS_A_START_TOO_MANY = Kind.CARRIES_STATE
    KEEPS_STATE = Kind.CARRIES_STATE
    STATE_OR_UNREAD = Kind.CARRIES_STATE
    SKIPS_SUB_QUEUE = Kind.IGNORES_STUDENT
    ONE_SUB_QUEUE_SUFFICES = Kind.IGNORES_STUDENT
    TAKES_LARGEST_CAPACITY = Kind.TRIP_COUNT
    DROPS_SEVERAL_LAST = Kind.IGNORES_STUDENT
    DROPS_SEVERAL_FIRST = Kind.IGNORES_STUDENT
    DROPS_LAST = Kind.IGNORES_STUDENT
    LAST_TRIP_UNCHECKED = Kind.IGNORES_STUDENT
    DROPS_FIRST = Kind.IGNORES_STUDENT
    FAILS_PLAIN_PASS = Kind.TRIP_COUNT
    PASSES_PLAIN_FAILURE = Kind.TRIP_COUNT
    COUNTS_EARLIER_STUDENTS = Kind.TRIP_COUNT
    ADDS_UP_TRIPS = Kind.TRIP_COUNT
    IGNORES_MENTOR = Kind.TRIP_COUNT
    DIVIDES = Kind.TRIP_COUNT
    LOSES_WHO_DOES_NOT_FIT = Kind.TRIP_COUNT
    TRIP_TOO_FEW = Kind.TRIP_COUNT
    TRIP_TOO_MANY = Kind.TRIP_COUNT
    LETS_HEAVY_RIDE = Kind.TRIP_COUNT
    ENDLESS_ON_HEAVY = Kind.TRIP_COUNT
    REFUSES_FULL = Kind.TRIP_COUNT
    ONE_KG_OVER = Kind.TRIP_COUNT
    OVERLAP = Kind.TRIP_COUNT
    SKIPS_HEAVY_MENTOR = Kind.TRIP_COUNT
    MISCOUNTS = Kind.TRIP_COUNT
    LIFT_ORDER = Kind.LIFT_ORDER
    LIFTS_UNSORTED = Kind.LIFT_ORDER
    MENTOR_TIED_TO_LIFT = Kind.MENTOR_ORDER
    MENTOR_ORDER = Kind.MENTOR_ORDER
    MENTORS_UNSORTED = Kind.MENTOR_ORDER
    USES_TWICE = Kind.PAIRING
    MISSES_PAIRING = Kind.PAIRING
    OVERFLOW_OF_A_HUGE_VALUE = Kind.OVERFLOW
    OVERFLOW_ON_SMALL_VALUES = Kind.OVERFLOW
    OVERFLOW = Kind.OVERFLOW
    PRODUCT_OVERFLOWS = Kind.OVERFLOW
    TOTAL_OVERFLOWS = Kind.OVERFLOW
    OUT_OF_BOUNDS = Kind.OUT_OF_BOUNDS
    ARRAY_TOO_SHORT = Kind.OUT_OF_BOUNDS
    HARMLESS_OUT_OF_BOUNDS = Kind.OUT_OF_BOUNDS
    DIVISION_BY_ZERO = Kind.DIVISION_BY_ZERO
    OUT_OF_MEMORY = Kind.OUT_OF_MEMORY
    LACKS_RETURN = Kind.CRASH
    EXIT_STATUS = Kind.CRASH
    CRASHES_AT_START = Kind.CRASH
    CRASH = Kind.CRASH
    SLOW_READING = Kind.SLOW_READING
    SLOW_READING_BY_PLAIN_CIN = Kind.SLOW_READING
    SLOW_READING_IN_PYTHON = Kind.SLOW_READING
    SLOW_PREPARING = Kind.SLOW_READING
    SLOW_SEARCH_AMONG_EQUALS = Kind.SLOW_SEARCH
    SLOW_SEARCH = Kind.SLOW_SEARCH
    GROWS_WITH_SCENARIOS = Kind.SLOW_COUNTING
    GROWS_WITH_SQUARE = Kind.SLOW_COUNTING
    GROWS_WITH_CAPACITIES = Kind.SLOW_COUNTING
    GROWS_WITH_TRIPS = Kind.SLOW_COUNTING
    GROWS_WITH_STUDENTS_ON_LONG_TRIPS = Kind.SLOW_COUNTING
    GROWS_WITH_STUDENTS = Kind.SLOW_COUNTING
    SLOW_ON_LONG_QUEUES = Kind.SLOW_COUNTING
    UNKNOWN_SLOWNESS = Kind.UNKNOWN_MISTAKE

    kind: Kind
    rank: int

    def __new__(cls, kind: Kind) -> "Cause":
        cause = object.__new__(cls)
        cause.kind = kind
        cause.rank = cause._value_ = len(cls.__members__)  # With equal values, two would be one.
        return cause

    @property
    def is_symptom(self) -> bool:
        """Whether a fault, such as a bad index, can look like it."""
        return self in _SYMPTOMS

    @property
    def never_ends(self) -> bool:
        return self.kind is Kind.NEVER_ENDS or self is Cause.ENDLESS_ON_HEAVY

    def hides(self, other: "Cause") -> bool:
        """Whether, once this is found, the other could only be its echo."""
        hidden = _HIDES.get(self, _HIDES.get(self.kind, {self.kind}))
        return other is self or not hidden.isdisjoint({other, other.kind})


_OUTPUT: set[Cause | Kind] = {Kind.NO_OUTPUT, Kind.OUTPUT_LAYOUT}
CHOOSING: set[Cause | Kind] = {Kind.LIFT_ORDER, Kind.MENTOR_ORDER, Kind.PAIRING}
# Where whole parts of the queue are wrong, no experiment on counting or pairing can be trusted.
_ALL_THAT_COUNTS = {Kind.IGNORES_STUDENT, Kind.TRIP_COUNT, *CHOOSING}
_EXACT_LOADS = Cause.REFUSES_FULL, Cause.ONE_KG_OVER
_HEAVY = Cause.LETS_HEAVY_RIDE, Cause.ENDLESS_ON_HEAVY, Cause.SKIPS_HEAVY_MENTOR
_BARE_CRASH: set[Cause | Kind] = {Cause.CRASH, Cause.CRASHES_AT_START}

# A cause hides what its own row says, or else its kind's row. With neither, it hides its kind.
_HIDES: dict[Cause | Kind, set[Cause | Kind]] = {
    Kind.UNKNOWN_MISTAKE: set(),
    Kind.MIXED_STREAMS: set(Kind),
    Kind.WINDOWS_ONLY: set(Kind),
    Cause.WAITS_FOR_A_KEY: set(Kind),
    Cause.NEVER_ENDS: {kind for kind in Kind if kind.is_about_time},
    Kind.NO_OUTPUT: _OUTPUT,
    Kind.OUTPUT_LAYOUT: _OUTPUT,
    Cause.LEAVES_UNREAD: {Kind.CARRIES_STATE, Cause.NEVER_ENDS},
    Kind.IGNORES_STUDENT: _ALL_THAT_COUNTS,
    Cause.TAKES_LARGEST_CAPACITY: _ALL_THAT_COUNTS,
    Cause.DROPS_LAST: {Kind.IGNORES_STUDENT, Cause.OVERLAP},
    Cause.LAST_TRIP_UNCHECKED: {Kind.IGNORES_STUDENT, Cause.OVERLAP},
    Cause.DROPS_FIRST: {Kind.IGNORES_STUDENT, Cause.OVERLAP},
    Cause.COUNTS_EARLIER_STUDENTS: _ALL_THAT_COUNTS,
    Cause.ADDS_UP_TRIPS: _ALL_THAT_COUNTS,
    Cause.IGNORES_MENTOR: {Cause.MISCOUNTS, Cause.SKIPS_HEAVY_MENTOR, *_EXACT_LOADS, Kind.PAIRING},
    # Rounding the quotient down is no second mistake.
    Cause.DIVIDES: {Cause.MISCOUNTS, Cause.TRIP_TOO_FEW, *_HEAVY, *_EXACT_LOADS},
    Cause.LOSES_WHO_DOES_NOT_FIT: _ALL_THAT_COUNTS,
    Cause.TRIP_TOO_FEW: {Cause.MISCOUNTS, Cause.ONE_KG_OVER},
    Cause.TRIP_TOO_MANY: {Cause.MISCOUNTS},
    Cause.LETS_HEAVY_RIDE: {Cause.MISCOUNTS, *_HEAVY},
    Cause.ENDLESS_ON_HEAVY: {Cause.MISCOUNTS, Cause.NEVER_ENDS, *_HEAVY, *_EXACT_LOADS},
    Cause.REFUSES_FULL: {Cause.MISCOUNTS},
    Cause.ONE_KG_OVER: {Cause.MISCOUNTS},
    Cause.OVERLAP: {Cause.MISCOUNTS},
    Cause.SKIPS_HEAVY_MENTOR: set(),
    Cause.MISCOUNTS: {Kind.TRIP_COUNT, Kind.PAIRING},
    Cause.MENTOR_TIED_TO_LIFT: {Kind.LIFT_ORDER, Kind.MENTOR_ORDER},
    Kind.PAIRING: CHOOSING,  # A greedy choice breaks ties by order, which is no second mistake.
    Cause.OVERFLOW_OF_A_HUGE_VALUE: {Cause.OVERFLOW, *_BARE_CRASH},
    Cause.OVERFLOW_ON_SMALL_VALUES: {Cause.OVERFLOW, *_BARE_CRASH},
    Kind.OVERFLOW: {Kind.OVERFLOW, *_BARE_CRASH},
    Kind.OUT_OF_BOUNDS: _BARE_CRASH,
    Cause.HARMLESS_OUT_OF_BOUNDS: set(),
    Kind.DIVISION_BY_ZERO: _BARE_CRASH,
    Kind.OUT_OF_MEMORY: _BARE_CRASH,
    Kind.CRASH: _BARE_CRASH,
    Cause.EXIT_STATUS: set(),
}


def causes_of(*wanted: Cause | Kind) -> frozenset[Cause]:
    return frozenset(cause for cause in Cause if cause in wanted or cause.kind in wanted)


IN_EXERCISES = frozenset(
    cause
    for cause in Cause
    if Cause.STILL_PRINTS_LETTERS.rank <= cause.rank <= Cause.EXERCISE_NEVER_ENDS.rank
)
# The two that are taken out are proved by their experiment, and the faults are their echoes. What
# an exercise shows is told at once, with no wait for the sanitizer.
_SYMPTOMS = causes_of(
    Cause.NEVER_ENDS,
    *_OUTPUT,
    Kind.CARRIES_STATE,
    *_ALL_THAT_COUNTS,
    Cause.PRODUCT_OVERFLOWS,
    Cause.TOTAL_OVERFLOWS,
) - {Cause.LEAVES_UNREAD, Cause.READS_A_START_TOO_MANY, *IN_EXERCISES}


class Where(Enum):
    """A figure: the sub-queues in which a mistake shows."""

    FIRST = auto()
    MIDDLE = auto()
    LAST = auto()
    EVERY = auto()


class AllEqual(Enum):
    """A figure: those that are all equal in an input."""

    LIFTS = auto()
    MENTORS = auto()


class Pair(NamedTuple):
    """A figure: a sub-queue's number, with the load of its lift and the weight of its mentor."""

    queue: int
    lift: int
    mentor: int


@dataclass(frozen=True)
class Finding:
    cause: Cause
    evidence: Sequence[Trial]  # What shows it, and often a twin that differs in one respect.
    figures: Mapping[str, object] = field(default_factory=dict)  # For its sentence.
    line: int | None = None
    tasks: Sequence[SmallTask] = ()  # What to do about it. `advice.py` chooses them.
    trial_mend: Text | None = None  # What was tried in its line, if that is how the line is known.

    @property
    def kind(self) -> Kind:
        return self.cause.kind

    @property
    def is_about_time(self) -> bool:
        return self.kind.is_about_time or self.cause is Cause.UNKNOWN_SLOWNESS

    @property
    def is_harmless(self) -> bool:
        """Whether the program passes the input that shows it."""
        return self.evidence[0].outcome.verdict is Verdict.ACCEPTED
