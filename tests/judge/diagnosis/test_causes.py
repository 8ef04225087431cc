"""Each cause, on a program that is a Python function with just that mistake."""

import subprocess
import sys
from itertools import islice, permutations

import obvious
import pytest
from pretend import Hangs, Student, diagnosis_of, exact

from minreq._contest import strict, testset
from minreq._judge.diagnosis.findings import Cause, Kind
from minreq._judge.diagnosis.settings import settings
from minreq._judge.runner import Run, Stop
from minreq._judge.solution import Verdict
from minreq._report.judging import evidence, sentences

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
    Cause.WRONG_ON_PLAIN_INPUT: student(passes=lambda *_: False),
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


@pytest.mark.parametrize("symptom", [Cause.MISSES_PAIRING, Cause.DROPS_LAST, Cause.OUT_OF_MEMORY])
@pytest.mark.parametrize(
    "words",
    [
        "index 15 out of bounds for type 'int [15]'",
        "load of address 0x55565521cb7c with insufficient space for an object of type 'int'",
    ],
)
def test_what_a_sanitizer_reports_takes_the_place_of_the_symptom(symptom, words):
    report = Run(errors=f"a.c:18:61: runtime error: {words}\n", status=1)
    (finding,) = diagnosed(PROGRAMS[symptom], sanitized=lambda _: report).findings()
    assert (finding.cause, finding.line) == (Cause.OUT_OF_BOUNDS, 18)
    assert "0x" not in sentences.message(finding)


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
    assert set(sentences._CAUSES) == set(Cause)


def test_it_needs_no_psutil_and_no_threads():
    code = (
        "import sys; sys.modules['psutil'] = sys.modules['concurrent.futures'] = None\n"
        "import minreq._judge.diagnosis, minreq._judge.judgement"
    )
    subprocess.run([sys.executable, "-c", code], check=True, timeout=60)
