"""What a probe reports, and the one table of causes: their kinds, their order, and what each hides.

CONTRIBUTING.md says how to add a cause.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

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
    UNKNOWN_MISTAKE = auto()
    MIXES_READERS = auto()
    MIXES_WRITERS = auto()
    WINDOWS_FORMAT = auto()
    WAITS_FOR_A_KEY = auto()
    NEVER_ENDS = auto()
    READS_NOTHING = auto()
    PRINTS_TO_ERRORS = auto()
    PRINTS_NOTHING = auto()
    PRINTS_WITHOUT_END = auto()
    RIGHT_LETTERS_IN_WRONG_FORM = auto()
    WRONG_FORM = auto()
    WRONG_LINE_COUNT = auto()
    MISREADS_SCENARIOS = auto()
    LEAVES_UNREAD = auto()
    READS_A_START_TOO_MANY = auto()
    KEEPS_STATE = auto()
    STATE_OR_UNREAD = auto()
    SKIPS_SUB_QUEUE = auto()
    ONE_SUB_QUEUE_SUFFICES = auto()
    TAKES_LARGEST_CAPACITY = auto()
    DROPS_SEVERAL_LAST = auto()
    DROPS_SEVERAL_FIRST = auto()
    DROPS_LAST = auto()
    LAST_TRIP_UNCHECKED = auto()
    DROPS_FIRST = auto()
    FAILS_PLAIN_PASS = auto()
    PASSES_PLAIN_FAILURE = auto()
    COUNTS_EARLIER_STUDENTS = auto()
    ADDS_UP_TRIPS = auto()
    IGNORES_MENTOR = auto()
    DIVIDES = auto()
    LOSES_WHO_DOES_NOT_FIT = auto()
    TRIP_TOO_FEW = auto()
    TRIP_TOO_MANY = auto()
    LETS_HEAVY_RIDE = auto()
    ENDLESS_ON_HEAVY = auto()
    REFUSES_FULL = auto()
    ONE_KG_OVER = auto()
    OVERLAP = auto()
    SKIPS_HEAVY_MENTOR = auto()
    MISCOUNTS = auto()
    LIFT_ORDER = auto()
    LIFTS_UNSORTED = auto()
    MENTOR_TIED_TO_LIFT = auto()
    MENTOR_ORDER = auto()
    MENTORS_UNSORTED = auto()
    USES_TWICE = auto()
    MISSES_PAIRING = auto()
    MISSES_PAIRING_OF_MANY = auto()
    OVERFLOW = auto()
    OVERFLOW_ON_SMALL_VALUES = auto()
    PRODUCT_OVERFLOWS = auto()
    TOTAL_OVERFLOWS = auto()
    OUT_OF_BOUNDS = auto()
    ARRAY_TOO_SHORT = auto()
    HARMLESS_OUT_OF_BOUNDS = auto()
    DIVISION_BY_ZERO = auto()
    OUT_OF_MEMORY = auto()
    LACKS_RETURN = auto()
    EXIT_STATUS = auto()
    CRASHES_AT_START = auto()
    CRASH = auto()
    SLOW_READING = auto()
    SLOW_READING_BY_PLAIN_CIN = auto()
    SLOW_READING_IN_PYTHON = auto()
    SLOW_PREPARING = auto()
    SLOW_SEARCH_AMONG_EQUALS = auto()
    SLOW_SEARCH = auto()
    GROWS_WITH_SCENARIOS = auto()
    GROWS_WITH_SQUARE = auto()
    GROWS_WITH_CAPACITIES = auto()
    GROWS_WITH_TRIPS = auto()
    GROWS_WITH_STUDENTS_ON_LONG_TRIPS = auto()
    GROWS_WITH_STUDENTS = auto()
    SLOW_ON_LONG_QUEUES = auto()
    UNKNOWN_SLOWNESS = auto()

    @property
    def kind(self) -> Kind:
        return _TABLE[self].kind

    @property
    def rank(self) -> int:
        return list(_TABLE).index(self)

    @property
    def is_symptom(self) -> bool:
        """Whether a fault, such as a bad index, can look like it."""
        return self in _SYMPTOMS

    @property
    def never_ends(self) -> bool:
        return self.kind is Kind.NEVER_ENDS or self is Cause.ENDLESS_ON_HEAVY

    def hides(self, other: "Cause") -> bool:
        """Whether, once this is found, the other could only be its echo."""
        return other is self or not _TABLE[self].hides.isdisjoint({other, other.kind})


class _Row(NamedTuple):
    kind: Kind
    hides: set[Cause | Kind]


_OUTPUT: set[Cause | Kind] = {Kind.NO_OUTPUT, Kind.OUTPUT_LAYOUT}
CHOOSING: set[Cause | Kind] = {Kind.LIFT_ORDER, Kind.MENTOR_ORDER, Kind.PAIRING}
# Where whole parts of the queue are wrong, no experiment on counting or pairing can be trusted.
_ALL_THAT_COUNTS = {Kind.IGNORES_STUDENT, Kind.TRIP_COUNT, *CHOOSING}
_EXACT_LOADS = Cause.REFUSES_FULL, Cause.ONE_KG_OVER
_HEAVY = Cause.LETS_HEAVY_RIDE, Cause.ENDLESS_ON_HEAVY, Cause.SKIPS_HEAVY_MENTOR
_TIME: set[Cause | Kind] = {kind for kind in Kind if kind.is_about_time}
_BARE_CRASH: set[Cause | Kind] = {Cause.CRASH, Cause.CRASHES_AT_START}

# The most basic first.
_TABLE = {
    Cause.UNKNOWN_MISTAKE: _Row(Kind.UNKNOWN_MISTAKE, set()),
    Cause.MIXES_READERS: _Row(Kind.MIXED_STREAMS, set(Kind)),
    Cause.MIXES_WRITERS: _Row(Kind.MIXED_STREAMS, set(Kind)),
    Cause.WINDOWS_FORMAT: _Row(Kind.WINDOWS_ONLY, set(Kind)),
    Cause.WAITS_FOR_A_KEY: _Row(Kind.NEVER_ENDS, set(Kind)),
    Cause.NEVER_ENDS: _Row(Kind.NEVER_ENDS, _TIME),
    Cause.READS_NOTHING: _Row(Kind.NO_OUTPUT, _OUTPUT),
    Cause.PRINTS_TO_ERRORS: _Row(Kind.NO_OUTPUT, _OUTPUT),
    Cause.PRINTS_NOTHING: _Row(Kind.NO_OUTPUT, _OUTPUT),
    Cause.PRINTS_WITHOUT_END: _Row(Kind.OUTPUT_LAYOUT, _OUTPUT),
    Cause.RIGHT_LETTERS_IN_WRONG_FORM: _Row(Kind.OUTPUT_LAYOUT, _OUTPUT),
    Cause.WRONG_FORM: _Row(Kind.OUTPUT_LAYOUT, _OUTPUT),
    Cause.WRONG_LINE_COUNT: _Row(Kind.OUTPUT_LAYOUT, _OUTPUT),
    Cause.MISREADS_SCENARIOS: _Row(Kind.CARRIES_STATE, {Kind.CARRIES_STATE}),
    Cause.LEAVES_UNREAD: _Row(Kind.CARRIES_STATE, {Kind.CARRIES_STATE, Cause.NEVER_ENDS}),
    Cause.READS_A_START_TOO_MANY: _Row(Kind.CARRIES_STATE, {Kind.CARRIES_STATE}),
    Cause.KEEPS_STATE: _Row(Kind.CARRIES_STATE, {Kind.CARRIES_STATE}),
    Cause.STATE_OR_UNREAD: _Row(Kind.CARRIES_STATE, {Kind.CARRIES_STATE}),
    Cause.SKIPS_SUB_QUEUE: _Row(Kind.IGNORES_STUDENT, _ALL_THAT_COUNTS),
    Cause.ONE_SUB_QUEUE_SUFFICES: _Row(Kind.IGNORES_STUDENT, _ALL_THAT_COUNTS),
    Cause.TAKES_LARGEST_CAPACITY: _Row(Kind.TRIP_COUNT, _ALL_THAT_COUNTS),
    Cause.DROPS_SEVERAL_LAST: _Row(Kind.IGNORES_STUDENT, _ALL_THAT_COUNTS),
    Cause.DROPS_SEVERAL_FIRST: _Row(Kind.IGNORES_STUDENT, _ALL_THAT_COUNTS),
    Cause.DROPS_LAST: _Row(Kind.IGNORES_STUDENT, {Kind.IGNORES_STUDENT, Cause.OVERLAP}),
    Cause.LAST_TRIP_UNCHECKED: _Row(Kind.IGNORES_STUDENT, {Kind.IGNORES_STUDENT, Cause.OVERLAP}),
    Cause.DROPS_FIRST: _Row(Kind.IGNORES_STUDENT, {Kind.IGNORES_STUDENT, Cause.OVERLAP}),
    Cause.FAILS_PLAIN_PASS: _Row(Kind.TRIP_COUNT, {Kind.TRIP_COUNT}),
    Cause.PASSES_PLAIN_FAILURE: _Row(Kind.TRIP_COUNT, {Kind.TRIP_COUNT}),
    Cause.COUNTS_EARLIER_STUDENTS: _Row(Kind.TRIP_COUNT, _ALL_THAT_COUNTS),
    Cause.ADDS_UP_TRIPS: _Row(Kind.TRIP_COUNT, _ALL_THAT_COUNTS),
    Cause.IGNORES_MENTOR: _Row(
        Kind.TRIP_COUNT, {Cause.MISCOUNTS, Cause.SKIPS_HEAVY_MENTOR, *_EXACT_LOADS, Kind.PAIRING}
    ),
    # Rounding the quotient down is no second mistake.
    Cause.DIVIDES: _Row(
        Kind.TRIP_COUNT, {Cause.MISCOUNTS, Cause.TRIP_TOO_FEW, *_HEAVY, *_EXACT_LOADS}
    ),
    Cause.LOSES_WHO_DOES_NOT_FIT: _Row(Kind.TRIP_COUNT, _ALL_THAT_COUNTS),
    Cause.TRIP_TOO_FEW: _Row(Kind.TRIP_COUNT, {Cause.MISCOUNTS, Cause.ONE_KG_OVER}),
    Cause.TRIP_TOO_MANY: _Row(Kind.TRIP_COUNT, {Cause.MISCOUNTS}),
    Cause.LETS_HEAVY_RIDE: _Row(Kind.TRIP_COUNT, {Cause.MISCOUNTS, *_HEAVY}),
    Cause.ENDLESS_ON_HEAVY: _Row(
        Kind.TRIP_COUNT, {Cause.MISCOUNTS, Cause.NEVER_ENDS, *_HEAVY, *_EXACT_LOADS}
    ),
    Cause.REFUSES_FULL: _Row(Kind.TRIP_COUNT, {Cause.MISCOUNTS}),
    Cause.ONE_KG_OVER: _Row(Kind.TRIP_COUNT, {Cause.MISCOUNTS}),
    Cause.OVERLAP: _Row(Kind.TRIP_COUNT, {Cause.MISCOUNTS}),
    Cause.SKIPS_HEAVY_MENTOR: _Row(Kind.TRIP_COUNT, set()),
    Cause.MISCOUNTS: _Row(Kind.TRIP_COUNT, {Kind.TRIP_COUNT, Kind.PAIRING}),
    Cause.LIFT_ORDER: _Row(Kind.LIFT_ORDER, {Kind.LIFT_ORDER}),
    Cause.LIFTS_UNSORTED: _Row(Kind.LIFT_ORDER, {Kind.LIFT_ORDER}),
    Cause.MENTOR_TIED_TO_LIFT: _Row(Kind.MENTOR_ORDER, {Kind.LIFT_ORDER, Kind.MENTOR_ORDER}),
    Cause.MENTOR_ORDER: _Row(Kind.MENTOR_ORDER, {Kind.MENTOR_ORDER}),
    Cause.MENTORS_UNSORTED: _Row(Kind.MENTOR_ORDER, {Kind.MENTOR_ORDER}),
    # A greedy choice breaks ties by order, which is no second mistake.
    Cause.USES_TWICE: _Row(Kind.PAIRING, CHOOSING),
    Cause.MISSES_PAIRING: _Row(Kind.PAIRING, CHOOSING),
    Cause.MISSES_PAIRING_OF_MANY: _Row(Kind.PAIRING, CHOOSING),
    Cause.OVERFLOW_ON_SMALL_VALUES: _Row(Kind.OVERFLOW, {Cause.OVERFLOW, *_BARE_CRASH}),
    Cause.OVERFLOW: _Row(Kind.OVERFLOW, {Kind.OVERFLOW, *_BARE_CRASH}),
    Cause.PRODUCT_OVERFLOWS: _Row(Kind.OVERFLOW, {Kind.OVERFLOW, *_BARE_CRASH}),
    Cause.TOTAL_OVERFLOWS: _Row(Kind.OVERFLOW, {Kind.OVERFLOW, *_BARE_CRASH}),
    Cause.OUT_OF_BOUNDS: _Row(Kind.OUT_OF_BOUNDS, _BARE_CRASH),
    Cause.ARRAY_TOO_SHORT: _Row(Kind.OUT_OF_BOUNDS, _BARE_CRASH),
    Cause.HARMLESS_OUT_OF_BOUNDS: _Row(Kind.OUT_OF_BOUNDS, set()),
    Cause.DIVISION_BY_ZERO: _Row(Kind.DIVISION_BY_ZERO, _BARE_CRASH),
    Cause.OUT_OF_MEMORY: _Row(Kind.OUT_OF_MEMORY, _BARE_CRASH),
    Cause.LACKS_RETURN: _Row(Kind.CRASH, _BARE_CRASH),
    Cause.EXIT_STATUS: _Row(Kind.CRASH, set()),
    Cause.CRASHES_AT_START: _Row(Kind.CRASH, _BARE_CRASH),
    Cause.CRASH: _Row(Kind.CRASH, _BARE_CRASH),
    Cause.SLOW_READING: _Row(Kind.SLOW_READING, {Kind.SLOW_READING}),
    Cause.SLOW_READING_BY_PLAIN_CIN: _Row(Kind.SLOW_READING, {Kind.SLOW_READING}),
    Cause.SLOW_READING_IN_PYTHON: _Row(Kind.SLOW_READING, {Kind.SLOW_READING}),
    Cause.SLOW_PREPARING: _Row(Kind.SLOW_READING, {Kind.SLOW_READING}),
    Cause.SLOW_SEARCH_AMONG_EQUALS: _Row(Kind.SLOW_SEARCH, {Kind.SLOW_SEARCH}),
    Cause.SLOW_SEARCH: _Row(Kind.SLOW_SEARCH, {Kind.SLOW_SEARCH}),
    Cause.GROWS_WITH_SCENARIOS: _Row(Kind.SLOW_COUNTING, {Kind.SLOW_COUNTING}),
    Cause.GROWS_WITH_SQUARE: _Row(Kind.SLOW_COUNTING, {Kind.SLOW_COUNTING}),
    Cause.GROWS_WITH_CAPACITIES: _Row(Kind.SLOW_COUNTING, {Kind.SLOW_COUNTING}),
    Cause.GROWS_WITH_TRIPS: _Row(Kind.SLOW_COUNTING, {Kind.SLOW_COUNTING}),
    Cause.GROWS_WITH_STUDENTS_ON_LONG_TRIPS: _Row(Kind.SLOW_COUNTING, {Kind.SLOW_COUNTING}),
    Cause.GROWS_WITH_STUDENTS: _Row(Kind.SLOW_COUNTING, {Kind.SLOW_COUNTING}),
    Cause.SLOW_ON_LONG_QUEUES: _Row(Kind.SLOW_COUNTING, {Kind.SLOW_COUNTING}),
    Cause.UNKNOWN_SLOWNESS: _Row(Kind.UNKNOWN_MISTAKE, set()),
}


def causes_of(*wanted: Cause | Kind) -> frozenset[Cause]:
    return frozenset(cause for cause in Cause if cause in wanted or cause.kind in wanted)


# The two that are taken out are proved by their experiment, and the faults are their echoes.
_SYMPTOMS = causes_of(
    Cause.NEVER_ENDS,
    *_OUTPUT,
    Kind.CARRIES_STATE,
    *_ALL_THAT_COUNTS,
    Cause.PRODUCT_OVERFLOWS,
    Cause.TOTAL_OVERFLOWS,
) - {Cause.LEAVES_UNREAD, Cause.READS_A_START_TOO_MANY}


class Where(Enum):
    """A figure: the sub-queues in which a mistake shows."""

    FIRST = auto()
    MIDDLE = auto()
    LAST = auto()
    EVERY = auto()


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

    @property
    def kind(self) -> Kind:
        return self.cause.kind

    @property
    def is_harmless(self) -> bool:
        """Whether the program passes the input that shows it."""
        return self.evidence[0].outcome.verdict is Verdict.ACCEPTED
