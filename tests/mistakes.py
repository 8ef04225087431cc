"""For each cause, a program that is a Python function with just that mistake."""

from dataclasses import replace
from itertools import permutations, product

from pretend import SOURCE, FunctionRunner, Hangs, Student, exact, written_as

from minreq._contest.exercises import Exercise
from minreq._judge.diagnosis.findings import Cause
from minreq._judge.runner import Fault, Run, Stop
from minreq._judge.source import Language

right = Student


def student(**parts):
    return type("Mistaken", (Student,), parts)()


def changed_queues(change):
    return student(queues=lambda self, starts: change(right.queues(self, starts)))


def changed_trips(change):
    return student(trips=lambda self, queue, capacity: change(self, queue, capacity))


def hang(*_):
    raise Hangs


def hangs_on_heavy(self, queue, capacity):
    return hang() if max(queue) > capacity else right.trips(self, queue, capacity)


def adds_up(self, queues, minutes):
    return any(
        sum(self.trips(q, a - b) for q, a, b in zip(queues, *pairing, strict=True)) <= minutes
        for pairing in self.pairings()
    )


def one_suffices(self, queues, minutes):
    return any(self.serves(each, max(self.lifts), min(self.mentors), minutes) for each in queues)


def by_totals(self, queues, minutes):
    pairs = zip(
        sorted(queues, key=sum), sorted(self.lifts), sorted(self.mentors)[::-1], strict=True
    )
    return all(self.serves(*pair, minutes) for pair in pairs)


def takes_largest_capacity(self, queues, minutes):
    """A binary search for the need, whose end is never checked."""
    capacities = sorted(lift - mentor for lift in self.lifts for mentor in self.mentors)
    needs = [
        next((c for c in capacities if self.trips(queue, c) <= minutes), capacities[-1])
        for queue in queues
    ]
    return any(
        all(lift - mentor >= need for need, lift, mentor in zip(needs, *pairing, strict=True))
        for pairing in self.pairings()
    )


def checks_before_each_student(self, queue, lift, mentor, minutes):
    return max(queue) <= lift - mentor and self.trips(queue[:-1], lift - mentor) <= minutes


def forgets_who_did_not_fit(self, queue, capacity):
    trips, load = 1, 0
    for weight in queue:
        trips, load = (trips + 1, 0) if load + weight > capacity else (trips, load + weight)
    return trips if max(queue) <= capacity else float("inf")


def keeps_a_flag(self, queues, minutes):
    """It tries every pairing, but one failure spoils all that follow."""
    is_fine = True
    for pairing in product(orders(self.lifts), orders(self.mentors)):
        is_fine &= all(self.serves(*each, minutes) for each in zip(queues, *pairing, strict=True))
        if is_fine:
            return True
    return False


def uses_first_deadline(self, queues, minutes):
    self.first = self.first if self.said else minutes
    return right.passes(self, queues, self.first)


def orders(row):
    return sorted(set(permutations(row)))


def onwards(row):
    """What next_permutation gives when it does not start from the sorted order."""
    return [order for order in orders(row) if order >= tuple(row)]


def stops_reading(self):
    """At the first sub-queue that no lift can take."""
    starts = self.take(2)
    is_hopeless = self.trips(self.weights[: starts[1] - 1], max(self.lifts)) > 1
    return starts + ([starts[1]] * (self.n - 2) if is_hopeless else self.take(self.n - 2))


def skips_heavy_mentor(self, queue, lift, mentor, minutes):
    return mentor > lift or right.serves(self, queue, lift, mentor, minutes)


def waits_for_a_key(text):
    return exact(text.partition(b"\n\n")[0]) if b"q" in text else hang()


def stops_reading_when_late(self):
    """It sees that the whole queue is too long, and leaves the last start unread."""
    minutes = self.deadlines[len(self.said)]
    is_late = sum(self.weights) > self.n * max(self.lifts) * minutes
    return [*self.take(1), 2] if is_late else self.take(self.n)


def spoilt_by_a_late_one(self, queues, minutes):
    """It takes two late scenarios, so that no single one before it shows the mistake."""
    return self.said.count("F") < 2 and right.passes(self, queues, minutes)


def faults_if(is_faulty, words, otherwise=exact, code=""):
    """It crashes on such inputs, and its sanitizer says why."""

    def program(text, *faults):
        crash = Run(status=-11, killed_by="SIGSEGV", faults=faults)
        return crash if is_faulty([*map(int, text.split()[:9])]) else otherwise(text)

    source = replace(SOURCE, data=code.encode())
    return FunctionRunner(program, lambda text: program(text, Fault(words, 18)), source)


def wraps(number):
    return (number + 2**31) % 2**32 - 2**31


def by_product(self, queue, lift, mentor, minutes):
    is_hopeless = wraps((lift - mentor) * minutes) < sum(queue)
    return not is_hopeless and right.serves(self, queue, lift, mentor, minutes)


def by_total(self, queue, lift, mentor, minutes):
    is_wrapped = wraps(sum(queue) + lift - mentor) < 0 < lift - mentor
    return not is_wrapped and right.serves(self, queue, lift, mentor, minutes)


def wrong_on_odd_inputs(self, queues, minutes):
    return right.passes(self, queues, minutes) != (self.m == 6 and self.weights[0] == 2)


def fixed_mentors(self):
    return [(self.lifts, self.mentors), (self.lifts[::-1], self.mentors)]


def two_mistakes():
    return student(
        trips=lambda self, queue, room: right.trips(self, queue, room - 1), pairings=fixed_mentors
    )


UNSYNCED = "ios::sync_with_stdio(false); cin >> n; cout << n;"
BAD_INDEX = "index 15 out of bounds for type 'int [15]'"
TOO_LARGE = "signed integer overflow"

PROGRAMS = {
    Cause.UNKNOWN_MISTAKE: student(passes=wrong_on_odd_inputs),
    Cause.MIXES_READERS: written_as(f"{UNSYNCED} getchar();", lambda _: "F\n", mended=exact),
    Cause.MIXES_WRITERS: written_as(
        f"{UNSYNCED} puts(s);", lambda text: "".join(sorted(exact(text))), mended=exact
    ),
    Cause.WINDOWS_FORMAT: written_as('scanf("%I64d")', lambda _: "F\n", Language.C, mended=exact),
    Cause.WAITS_FOR_A_KEY: waits_for_a_key,
    Cause.NEVER_ENDS: hang,
    Cause.MISREADS_SCENARIOS: student(
        passes=lambda self, queues, _: right.passes(self, queues, self.deadlines[-1])
    ),
    Cause.LEAVES_UNREAD: student(starts=stops_reading_when_late),
    Cause.READS_A_START_TOO_MANY: student(starts=lambda self: self.take(self.n + 1)[:-1]),
    Cause.STATE_OR_UNREAD: student(passes=spoilt_by_a_late_one),
    Cause.SKIPS_HEAVY_MENTOR: student(serves=skips_heavy_mentor),
    Cause.OVERFLOW: faults_if(lambda head: head[3] > 10**6, TOO_LARGE),
    Cause.OVERFLOW_OF_A_HUGE_VALUE: faults_if(
        lambda head: head[2] == 3, TOO_LARGE, code="return INT_MAX;"
    ),
    Cause.OVERFLOW_ON_SMALL_VALUES: faults_if(lambda head: head[2] == 3, TOO_LARGE),
    Cause.PRODUCT_OVERFLOWS: student(serves=by_product),
    Cause.OUT_OF_BOUNDS: faults_if(lambda head: head[2] == 3, BAD_INDEX),
    Cause.DIVISION_BY_ZERO: faults_if(lambda head: head[2] == 3, "division by zero"),
    Cause.LACKS_RETURN: faults_if(lambda _: True, "the end of a value-returning function"),
    Cause.READS_NOTHING: lambda _: Run(unread=True),
    Cause.PRINTS_TO_ERRORS: lambda text: Run(errors=exact(text)),
    Cause.PRINTS_NOTHING: lambda _: "",
    Cause.PRINTS_WITHOUT_END: lambda _: Run("P\n" * 99, stopped=Stop.OUTPUT),
    Cause.RIGHT_LETTERS_IN_WRONG_FORM: student(output=lambda self, said: " ".join(said)),
    Cause.WRONG_FORM: lambda _: "hello\n",
    Cause.KEEPS_STATE: student(passes=lambda self, *a: "P" in self.said or right.passes(self, *a)),
    Cause.SKIPS_SUB_QUEUE: changed_queues(lambda queues: queues[:-1]),
    Cause.ONE_SUB_QUEUE_SUFFICES: student(passes=one_suffices),
    Cause.DROPS_LAST: changed_queues(lambda queues: [*queues[:-1], queues[-1][:-1]]),
    Cause.DROPS_FIRST: changed_queues(lambda queues: [each[1:] for each in queues]),
    Cause.DROPS_SEVERAL_LAST: changed_queues(lambda queues: [each[:-2] for each in queues]),
    Cause.DROPS_SEVERAL_FIRST: changed_queues(lambda queues: [queues[0][2:], queues[1]]),
    Cause.FAILS_PLAIN_PASS: student(passes=lambda *_: False),
    Cause.PASSES_PLAIN_FAILURE: student(passes=lambda *_: True),
    Cause.TAKES_LARGEST_CAPACITY: student(passes=takes_largest_capacity),
    Cause.LAST_TRIP_UNCHECKED: student(serves=checks_before_each_student),
    Cause.LOSES_WHO_DOES_NOT_FIT: changed_trips(forgets_who_did_not_fit),
    Cause.WRONG_LINE_COUNT: student(output=lambda self, said: "P\n" * (len(said) + 1)),
    Cause.LIFTS_UNSORTED: student(pairings=lambda s: product(onwards(s.lifts), orders(s.mentors))),
    Cause.MENTORS_UNSORTED: student(
        pairings=lambda s: product(orders(s.lifts), onwards(s.mentors))
    ),
    Cause.COUNTS_EARLIER_STUDENTS: changed_queues(lambda q: [q[0], q[0] + q[1]]),
    Cause.ADDS_UP_TRIPS: student(passes=adds_up),
    Cause.IGNORES_MENTOR: student(serves=lambda self, q, lift, _, t: self.trips(q, lift) <= t),
    Cause.DIVIDES: changed_trips(lambda _, queue, capacity: sum(queue) / max(capacity, 0.001)),
    Cause.TRIP_TOO_FEW: changed_trips(lambda *a: right.trips(*a) - 1),
    Cause.TRIP_TOO_MANY: changed_trips(lambda *a: right.trips(*a) + 1),
    Cause.LETS_HEAVY_RIDE: changed_trips(lambda s, q, c: right.trips(s, [min(w, c) for w in q], c)),
    Cause.ENDLESS_ON_HEAVY: changed_trips(hangs_on_heavy),
    Cause.REFUSES_FULL: changed_trips(lambda s, queue, room: right.trips(s, queue, room - 1)),
    Cause.ONE_KG_OVER: changed_trips(lambda s, queue, room: right.trips(s, queue, room + 1)),
    Cause.OVERLAP: changed_queues(lambda q: [q[0] + q[1][:1], q[1]]),
    Cause.MISCOUNTS: changed_trips(lambda s, q, c: right.trips(s, sorted(q), c)),
    Cause.LIFT_ORDER: student(pairings=lambda s: ((s.lifts, m) for m in permutations(s.mentors))),
    Cause.MENTOR_ORDER: student(pairings=lambda s: ((k, s.mentors) for k in permutations(s.lifts))),
    Cause.MENTOR_TIED_TO_LIFT: student(
        pairings=lambda s: zip(permutations(s.lifts), permutations(s.mentors), strict=True)
    ),
    Cause.USES_TWICE: student(pairings=lambda s: [([max(s.lifts)] * 2, [min(s.mentors)] * 2)]),
    Cause.MISSES_PAIRING: student(passes=by_totals),
    Cause.OUT_OF_MEMORY: lambda _: Run(stopped=Stop.MEMORY),
    Cause.EXIT_STATUS: lambda text: Run(exact(text), status=7),
    Cause.CRASHES_AT_START: lambda _: Run(status=-11, killed_by="SIGSEGV", unread=True),
    Cause.CRASH: lambda _: Run(status=-11, killed_by="SIGSEGV"),
}


# These show only on a test of that subtask.
ON_TESTS = {
    Cause.MISSES_PAIRING: (6, student(passes=by_totals)),
    Cause.TOTAL_OVERFLOWS: (2, student(serves=by_total)),
    Cause.ARRAY_TOO_SHORT: (2, faults_if(lambda head: head[1] > 1000, "heap-buffer-overflow")),
    Cause.HARMLESS_OUT_OF_BOUNDS: (
        5,
        FunctionRunner(exact, lambda text: Run(exact(text), faults=(Fault(BAD_INDEX, 18),))),
    ),
}


def printing(numbers, base=Student):
    """A program for an exercise. `numbers` gives those of one scenario."""

    def passes(self, queues, minutes):
        self.rows = [*(self.rows if self.said else []), numbers(self, queues, minutes)]

    def output(self, said):
        return "".join(f"{' '.join(map(str, row))}\n" for row in self.rows)

    parts = {"numbers": staticmethod(numbers), "passes": passes, "output": output}
    return type("Printing", (base,), parts)()


def trips_by(count):
    def numbers(self, queues, minutes):
        counts = (count(self, queue, self.lifts[0] - self.mentors[0]) for queue in queues)
        return [-1 if each == float("inf") else each for each in counts]

    return printing(numbers)


def needs_by(choose, otherwise=-1):
    """`choose` takes the capacities that are enough, if there are any."""

    def number(self, queue, minutes):
        pairs = product(self.lifts, self.mentors)
        enough = [a - b for a, b in pairs if self.serves(queue, a, b, minutes)]
        return choose(enough) if enough else otherwise

    return printing(lambda self, queues, minutes: [number(self, q, minutes) for q in queues])


def least_of_all(self, queues, minutes):
    needs = needs_by(min).numbers(self, queues, minutes)
    return [-1 if need < 0 else min(self.lifts) - max(self.mentors) for need in needs]


IN_EXERCISES = {
    Cause.STILL_PRINTS_LETTERS: (Exercise.NEEDS, exact),
    Cause.PRINTS_NO_NUMBERS: (Exercise.TRIPS, printing(lambda *_: [])),
    Cause.OTHER_TRIPS: (Exercise.TRIPS, trips_by(lambda *a: right.trips(*a) + 1)),
    Cause.TRIPS_OF_WHO_CANNOT_RIDE: (Exercise.TRIPS, trips_by(lambda *a: min(right.trips(*a), 99))),
    Cause.NEED_IS_NO_CAPACITY: (Exercise.NEEDS, needs_by(lambda enough: min(enough) + 1000)),
    Cause.NEED_TOO_SMALL: (Exercise.NEEDS, printing(least_of_all)),
    Cause.NEED_TOO_LARGE: (Exercise.NEEDS, needs_by(max)),
    Cause.NEED_NOT_FOUND: (Exercise.NEEDS, needs_by(lambda _: -1)),
    Cause.NEED_WHERE_NONE_IS: (Exercise.NEEDS, needs_by(min, otherwise=0)),
    Cause.EXERCISE_NEVER_ENDS: (Exercise.TRIPS, trips_by(hangs_on_heavy)),
}


def trips(given):
    return min(sum(given.students) / min(given.lifts), len(given.students))


# Right programs, by the seconds that one scenario takes. Each is slow on that test of a subtask.
COSTS = {
    Cause.GROWS_WITH_SQUARE: lambda p: len(p.students) ** 2 * 1e-10,
    Cause.GROWS_WITH_CAPACITIES: lambda p: len(p.students) * len(p.lifts) ** 2 * 3e-8,
    Cause.GROWS_WITH_TRIPS: lambda p: trips(p) * 1e-4,
    Cause.GROWS_WITH_STUDENTS: lambda p: len(p.students) * 3e-6,
    Cause.GROWS_WITH_STUDENTS_ON_LONG_TRIPS: lambda p: len(p.students) * 3e-6,
    Cause.GROWS_WITH_SCENARIOS: lambda p: 0.3,
    Cause.SLOW_ON_LONG_QUEUES: lambda p: 0.3 * (len(p.students) > 1000),
    Cause.SLOW_SEARCH: lambda p: 10 ** len(p.lifts) * 1e-8,
    Cause.SLOW_SEARCH_AMONG_EQUALS: lambda p: 10 ** len(p.lifts) * 1e-8,
    Cause.UNKNOWN_SLOWNESS: lambda p: 1.2 * (len(p.students) == 900),
}
# Right programs that are slow before any scenario, by their source.
READERS = {
    Cause.SLOW_READING: ('scanf("%d", &w);', Language.C),
    Cause.SLOW_READING_BY_PLAIN_CIN: ("cin >> w;", Language.CPP),
    Cause.SLOW_READING_IN_PYTHON: ("input()", Language.PYTHON),
    Cause.SLOW_PREPARING: ("fread(text, 1, size, stdin);", Language.C),
}
