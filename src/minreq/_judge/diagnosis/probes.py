"""Every probe, with the stage at which it runs and the causes that it can find.

Within a stage they run in this order, as each allows for what the earlier ones found. A probe is
left out if the findings so far hide all its causes. One with no causes always runs: it gives notes,
or finds out something that later probes need.
"""

from collections.abc import Callable, Iterable
from enum import Enum, auto
from typing import NamedTuple

from ..notes import Note
from . import (
    budget,
    counterexamples,
    counting,
    crashes,
    exercises,
    hangs,
    lines,
    output,
    overflows,
    pairing,
    searching,
    sizes,
    state,
    students,
    timing,
    variants,
)
from .experiments import Experiments
from .findings import IN_EXERCISES, Cause, Finding, Kind, causes_of
from .settings import Setting


class Stage(Enum):
    START = auto()  # Once, before the tests. It asks whether the program answers at all.
    # These four run on each kind of input.
    PLAIN = auto()
    FINE = auto()  # This and the next two run only if the plainest P and F are right.
    COUNTING = auto()  # Only while no mistake in counting is known.
    PAIRING = auto()
    # The rest run once.
    SEARCH = auto()  # The random inputs.
    SEARCHED = auto()
    SCORED = auto()  # Straight after the tests, before any stage above that has not run yet.
    ANNOUNCED = auto()  # Straight after that, if the first finding is known by then.
    TESTED = auto()  # After the tests and all the stages above.
    SHRINK = auto()
    UNEXPLAINED = auto()  # On a small counterexample that no finding accounts for.
    NOTES = auto()  # Also for a program that gives no answer.
    LINES = auto()  # Last of all, as it needs a build of its own.
    # An exercise has only these two, and `SHRINK` before them.
    EXERCISE = auto()
    EXERCISE_FAULTS = auto()


_Run = Callable[[Experiments, Setting], Iterable[Finding | Note] | None]


class Probe(NamedTuple):
    stage: Stage
    run: _Run
    causes: frozenset[Cause]
    most_cost: int


def _probe(stage: Stage, run: _Run, *causes: Cause | Kind, most_cost: int = budget.PROBE) -> Probe:
    return Probe(stage, run, causes_of(*causes), most_cost)


_FORM = Kind.NO_OUTPUT, Kind.OUTPUT_LAYOUT
_ORDER = Kind.LIFT_ORDER, Kind.MENTOR_ORDER
_INDEX = Cause.OUT_OF_BOUNDS, Cause.HARMLESS_OUT_OF_BOUNDS
_FAULTS = (
    Cause.OVERFLOW,
    Cause.OVERFLOW_OF_A_HUGE_VALUE,
    Cause.OVERFLOW_ON_SMALL_VALUES,
    Kind.OUT_OF_BOUNDS,
    Kind.DIVISION_BY_ZERO,
    Kind.OUT_OF_MEMORY,
    Kind.CRASH,
)

PROBES = (
    _probe(Stage.START, output.tries_the_plainest_input),
    _probe(Stage.START, variants.mixes_streams, Kind.MIXED_STREAMS),
    _probe(Stage.START, variants.uses_windows_format, Cause.WINDOWS_FORMAT),
    _probe(Stage.START, hangs.waits_for_a_key, Cause.WAITS_FOR_A_KEY),
    _probe(Stage.START, crashes.on_the_plainest_input, *_FAULTS),
    _probe(Stage.START, hangs.never_ends_at_all, Cause.NEVER_ENDS),
    _probe(Stage.START, output.prints_without_end, Cause.PRINTS_WITHOUT_END),
    _probe(Stage.PLAIN, output.wrong_form, *_FORM),
    _probe(
        Stage.PLAIN,
        students.skips_a_sub_queue,
        Cause.SKIPS_SUB_QUEUE,
        Cause.ONE_SUB_QUEUE_SUFFICES,
        Cause.TAKES_LARGEST_CAPACITY,
    ),
    _probe(
        Stage.PLAIN,
        counting.wrong_on_plain_input,
        Cause.FAILS_PLAIN_PASS,
        Cause.PASSES_PLAIN_FAILURE,
    ),
    _probe(Stage.PLAIN, counting.tries_plain_inputs),
    _probe(Stage.FINE, state.on_level_inputs, Kind.CARRIES_STATE),
    _probe(
        Stage.FINE,
        counting.counts_other_sub_queues,
        Cause.COUNTS_EARLIER_STUDENTS,
        Cause.ADDS_UP_TRIPS,
    ),
    _probe(
        Stage.FINE,
        students.drops_the_last,
        Cause.DROPS_LAST,
        Cause.DROPS_SEVERAL_LAST,
        Cause.LAST_TRIP_UNCHECKED,
    ),
    _probe(Stage.FINE, students.drops_the_first, Cause.DROPS_FIRST, Cause.DROPS_SEVERAL_FIRST),
    _probe(Stage.COUNTING, counting.ignores_mentor, Cause.IGNORES_MENTOR),
    _probe(Stage.COUNTING, counting.loses_who_does_not_fit, Cause.LOSES_WHO_DOES_NOT_FIT),
    _probe(Stage.COUNTING, counting.divides, Cause.DIVIDES),
    _probe(Stage.COUNTING, counting.counts_a_trip_too_few, Cause.TRIP_TOO_FEW),
    _probe(Stage.COUNTING, counting.counts_a_trip_too_many, Cause.TRIP_TOO_MANY),
    _probe(
        Stage.COUNTING,
        counting.mishandles_heavy_student,
        Cause.LETS_HEAVY_RIDE,
        Cause.ENDLESS_ON_HEAVY,
    ),
    _probe(Stage.COUNTING, counting.refuses_full_lift, Cause.REFUSES_FULL),
    _probe(Stage.COUNTING, counting.allows_one_kg_over, Cause.ONE_KG_OVER),
    _probe(Stage.COUNTING, counting.neighbours_overlap, Cause.OVERLAP),
    _probe(Stage.COUNTING, counting.skips_heavy_mentor, Cause.SKIPS_HEAVY_MENTOR),
    _probe(Stage.COUNTING, counting.miscounts_otherwise, Cause.MISCOUNTS),
    _probe(Stage.PAIRING, pairing.on_planted_inputs, *_ORDER, Kind.PAIRING),
    _probe(Stage.PAIRING, pairing.tries_equal_lifts_or_mentors),
    _probe(Stage.SEARCH, counterexamples.search_random_inputs, most_cost=budget.SEARCH),
    _probe(Stage.SEARCHED, output.wrong_form_in_counterexample, *_FORM),
    _probe(Stage.SEARCHED, state.with_three_lifts, Kind.CARRIES_STATE),
    _probe(Stage.SEARCHED, state.on_any_inputs, Kind.CARRIES_STATE),
    _probe(Stage.SEARCHED, crashes.on_small_inputs, *_FAULTS),
    _probe(Stage.SEARCHED, hangs.never_ends, Cause.NEVER_ENDS),
    _probe(Stage.SCORED, sizes.start_at_full_size),
    _probe(Stage.ANNOUNCED, lines.start_build),
    _probe(Stage.TESTED, sizes.with_most_lifts_and_scenarios, *_INDEX),
    _probe(Stage.TESTED, sizes.start_at_full_size),
    _probe(Stage.TESTED, crashes.on_failed_tests, *_FAULTS),
    _probe(Stage.TESTED, hangs.never_ends, Cause.NEVER_ENDS),
    _probe(Stage.TESTED, overflows.product_overflows, Cause.PRODUCT_OVERFLOWS),
    _probe(Stage.TESTED, overflows.total_overflows, Cause.TOTAL_OVERFLOWS),
    _probe(
        Stage.TESTED, timing.why_it_is_slow, Kind.SLOW_READING, Kind.SLOW_SEARCH, Kind.SLOW_COUNTING
    ),
    _probe(Stage.TESTED, searching.how_far_it_has_come),
    _probe(Stage.TESTED, sizes.at_full_size, *_FAULTS),
    _probe(Stage.TESTED, crashes.lacks_return, Cause.LACKS_RETURN),
    _probe(Stage.SHRINK, counterexamples.make_it_small, most_cost=budget.SHRINK),
    _probe(Stage.UNEXPLAINED, crashes.on_counterexample, *_FAULTS),
    _probe(Stage.UNEXPLAINED, output.wrong_form_in_counterexample, *_FORM),
    _probe(Stage.UNEXPLAINED, state.in_counterexample, Kind.CARRIES_STATE),
    _probe(Stage.UNEXPLAINED, pairing.order_in_counterexample, *_ORDER),
    _probe(Stage.UNEXPLAINED, pairing.tries_equal_lifts_or_mentors),
    _probe(Stage.NOTES, crashes.may_lack_return),
    _probe(Stage.NOTES, variants.windows_habits),
    _probe(Stage.NOTES, variants.without_online_judge),
    _probe(Stage.NOTES, state.unread_with_more_lifts),
    _probe(Stage.NOTES, sizes.reserves_memory),
    _probe(Stage.LINES, lines.by_trial_mends),
    _probe(Stage.EXERCISE, variants.mixes_streams, Kind.MIXED_STREAMS),
    _probe(Stage.EXERCISE, variants.uses_windows_format, Cause.WINDOWS_FORMAT),
    _probe(Stage.EXERCISE, exercises.what_it_prints, *IN_EXERCISES),
    _probe(Stage.EXERCISE_FAULTS, crashes.on_counterexample, *_FAULTS),
)
