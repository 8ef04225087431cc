"""Each cause, on a program that is a Python function with just that mistake."""

import subprocess
import sys
from itertools import islice, permutations, product

import obvious
import pytest
from exhibits import assert_points_at_what_decides
from pretend import Hangs, Student, diagnosis_of, exact

import minreq
from minreq._contest import rules, strict, testset
from minreq._judge.diagnosis.findings import Cause, Kind
from minreq._judge.diagnosis.settings import settings
from minreq._judge.diagnosis.sizes import full_size
from minreq._judge.runner import Run, Stop
from minreq._judge.solution import Verdict
from minreq._report.judging import evidence, sentences
from minreq._report.judging.causes import CAUSES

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


PROGRAMS = {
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


def diagnosed(program, subtask=3, sanitized=None):
    diagnosis = diagnosis_of(program, subtask, sanitized)
    diagnosis.first_look()
    diagnosis.search(islice(testset.small_cases(subtask), 100))
    diagnosis.after_tests([])
    return diagnosis


@pytest.mark.parametrize("cause", PROGRAMS, ids=lambda cause: cause.name)
def test_a_program_with_one_mistake_gets_just_that_finding(cause):
    (finding,) = diagnosed(PROGRAMS[cause]).findings()
    assert finding.cause is cause
    assert finding.evidence[0].outcome.verdict is not Verdict.ACCEPTED
    for trial in finding.evidence:
        problem = strict.validate(strict.text(trial.problem), 3)
        assert trial.expected.split() == ["FP"[each] for each in obvious.verdicts(problem)]
    assert "{" not in sentences.message(finding) and evidence.exhibits(finding.evidence)


# Other mistakes with the same symptoms, and the words that their authors need to read.
SECOND_PROGRAMS = {
    "flag": (student(passes=keeps_a_flag), "clear your flags"),
    "first deadline": (
        student(passes=uses_first_deadline),
        "own deadline",
    ),
    "last result wins": (
        student(passes=lambda self, queues, minutes: right.passes(self, queues[-1:], minutes)),
        "does not overwrite",
    ),
    "mentor twice": (
        student(serves=lambda s, q, lift, mentor, t: s.trips(q, lift - 2 * mentor) <= t),
        "not twice",
    ),
    "strictly less": (
        student(serves=lambda s, q, lift, mentor, t: s.trips(q, lift - mentor) < t),
        "< against <=",
    ),
    "one lift in order": (PROGRAMS[Cause.LIFT_ORDER], "try every order of the lifts"),
    "start too many": (student(starts=lambda self: self.take(self.n + 1)[:-1]), "N starts"),
}


@pytest.mark.parametrize("name", SECOND_PROGRAMS)
def test_a_sentence_fits_another_program_that_behaves_the_same(name):
    program, words = SECOND_PROGRAMS[name]
    assert words in sentences.message(diagnosed(program).findings()[0])


@pytest.mark.parametrize("cause", PROGRAMS, ids=lambda cause: cause.name)
def test_the_evidence_points_at_what_decides(cause):
    for finding in diagnosed(PROGRAMS[cause]).findings():
        assert_points_at_what_decides(finding)


def test_starts_that_are_left_unread_are_told_from_kept_state():
    diagnosis = diagnosis_of(student(starts=stops_reading), 4)
    diagnosis.first_look()
    assert Cause.KEEPS_STATE not in [each.cause for each in diagnosis.findings()]
    assert diagnosis.findings()[0].kind is Kind.CARRIES_STATE


def test_a_pairing_finding_shows_a_pairing_that_works():
    (finding,) = diagnosed(PROGRAMS[Cause.MISSES_PAIRING]).findings()
    given, pairs = finding.evidence[0].problem, finding.figures["pairs"]
    (scenario,) = given.scenarios
    assert sorted(pair.lift for pair in pairs) == sorted(given.lifts)
    assert sorted(pair.mentor for pair in pairs) == sorted(given.mentors)
    for queue, pair in zip(obvious.sub_queues(given.students, scenario.starts), pairs, strict=True):
        assert Student().serves(queue, pair.lift, pair.mentor, scenario.minutes)


def report(words="index 15 out of bounds for type 'int [15]'", output=""):
    return Run(output, errors=f"a.c:18:61: runtime error: {words}\n", status=1)


@pytest.mark.parametrize("symptom", [Cause.MISSES_PAIRING, Cause.DROPS_LAST, Cause.OUT_OF_MEMORY])
@pytest.mark.parametrize(
    "words",
    [
        "index 15 out of bounds for type 'int [15]'",
        "load of address 0x55565521cb7c with insufficient space for an object of type 'int'",
    ],
)
def test_a_fault_that_comes_only_with_the_failure_takes_the_place_of_the_symptom(symptom, words):
    program = PROGRAMS[symptom]

    def sanitized(text):
        return exact(text) if program(text) == exact(text) else report(words)

    (finding,) = diagnosed(program, sanitized=sanitized).findings()
    assert (finding.cause, finding.line) == (Cause.OUT_OF_BOUNDS, 18)
    assert "0x" not in sentences.message(finding)


@pytest.mark.parametrize("symptom", [Cause.MISSES_PAIRING, Cause.DROPS_LAST])
def test_a_fault_that_also_comes_with_right_answers_hides_nothing(symptom):
    program = PROGRAMS[symptom]
    findings = diagnosed(program, sanitized=lambda text: report(output=program(text))).findings()
    assert [each.cause for each in findings] == [symptom, Cause.HARMLESS_OUT_OF_BOUNDS]


def test_a_bad_index_that_needs_ten_lifts_and_ten_scenarios_is_found_in_a_right_program():
    def sanitized(text):
        lifts, _, scenarios = text.split()[:3]
        return report(output=exact(text)) if lifts == scenarios == b"10" else exact(text)

    (finding,) = diagnosed(exact, 5, sanitized).findings()
    assert (finding.cause, finding.line) == (Cause.HARMLESS_OUT_OF_BOUNDS, 18)


@pytest.mark.parametrize("subtask", rules.SUBTASKS)
def test_the_input_of_full_size_is_valid_and_passes(subtask):
    given = strict.validate(strict.text(full_size(subtask)), subtask)
    assert len(given.students) == rules.SUBTASKS[subtask].most_students
    assert minreq.solve(given) == [True]


def test_who_earns_a_subtask_is_told_of_a_crash_at_its_full_size():
    def program(text):
        is_too_long = int(text.split(maxsplit=2)[1]) > 2_400_000
        return Run(status=-11, killed_by="SIGSEGV") if is_too_long else exact(text)

    diagnosis = diagnosis_of(program, 3)
    diagnosis.check_full_size([3])
    (finding,) = diagnosis.findings()
    assert len(finding.evidence[0].problem.students) == rules.MOST_STUDENTS


def test_a_sanitizer_that_is_stopped_in_its_report_gets_time_to_name_the_line():
    start = "==7==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x6020\n"
    runs = iter([Run(errors=start, stopped=Stop.TIME)])
    whole = Run(errors=f"{start}    #0 0x55 in main a.c:18\n", status=1)
    slow = Run(stopped=Stop.TIME, seconds=1)
    (finding,) = diagnosed(lambda _: slow, sanitized=lambda _: next(runs, whole)).findings()
    assert (finding.cause, finding.line) == (Cause.OUT_OF_BOUNDS, 18)


def test_a_python_error_is_placed_in_the_solutions_own_file():
    trace = """debug
Traceback (most recent call last):
  File "/x/a.c", line 9, in <module>
  File "/x/a.c", line 4, in main
  File "/lib/other.py", line 77, in helper
KeyError: 5
"""
    (finding,) = diagnosed(lambda _: Run(errors=trace, status=1)).findings()
    assert (finding.kind, finding.figures["words"], finding.line) == (Kind.CRASH, "KeyError: 5", 4)


@pytest.mark.parametrize("cause", [Cause.KEEPS_STATE, Cause.ONE_KG_OVER, Cause.MISSES_PAIRING])
def test_a_counterexample_is_small_valid_and_wrong(cause):
    found = diagnosed(PROGRAMS[cause]).conclude()
    problem = strict.validate(strict.text(found.problem), 3)
    assert found.wrong and len(problem.students) <= 8 and len(problem.scenarios) <= 2


@pytest.mark.parametrize("subtask", [None, 1, 2, 3, 4, 5])
def test_every_probe_keeps_to_the_subtask_and_spares_a_right_program(subtask):
    diagnosis = diagnosis_of(exact, subtask)
    for setting in settings(subtask):
        diagnosis.probe(setting)
    assert not diagnosis.findings() and len(diagnosis.experiments.trials) > 50
    for text in diagnosis.experiments.trials:
        strict.validate(text, subtask)


def test_every_cause_has_its_row_and_its_sentence():
    assert sorted(cause.rank for cause in Cause) == list(range(len(Cause)))
    assert set(CAUSES) == set(Cause)


def test_it_needs_no_psutil_and_no_threads():
    code = (
        "import sys; sys.modules['psutil'] = sys.modules['concurrent.futures'] = None\n"
        "import minreq._judge.diagnosis, minreq._judge.judgement"
    )
    subprocess.run([sys.executable, "-c", code], check=True, timeout=60)
