"""Each cause, on a program that is a Python function with just that mistake."""

import subprocess
import sys
from itertools import product

import obvious
import pytest
from exhibits import assert_points_at_what_decides
from mistakes import (
    BAD_INDEX,
    COSTS,
    IN_EXERCISES,
    ON_TESTS,
    PROGRAMS,
    READERS,
    faults_if,
    keeps_a_flag,
    onwards,
    orders,
    right,
    stops_reading,
    stops_reading_when_late,
    student,
    uses_first_deadline,
)
from pretend import SOURCE, FunctionRunner, Student, as_runner, diagnosis_of, exact

import minreq
from minreq._contest import rules, strict
from minreq._judge.diagnosis import budget, experiments, procedure
from minreq._judge.diagnosis.findings import Cause, Kind
from minreq._judge.diagnosis.probes import PROBES
from minreq._judge.diagnosis.settings import settings
from minreq._judge.diagnosis.sizes import full_size
from minreq._judge.notes import Topic
from minreq._judge.runner import Build, Fault, Limits, Run, Stop
from minreq._judge.solution import Verdict
from minreq._judge.waiting import result_of
from minreq._report.judging import evidence, sentences
from minreq._report.judging.causes import CAUSES


def diagnosed(program, subtask=3, earned=(), **options):
    diagnosis = diagnosis_of(program, subtask, **options)
    result_of(diagnosis.start())
    result_of(diagnosis.finish(experiments.Tested(earned=frozenset(earned))))
    return diagnosis


@pytest.mark.parametrize("seconds", [0.001, 0.05])
@pytest.mark.parametrize("cause", PROGRAMS, ids=lambda cause: cause.name)
def test_a_program_with_one_mistake_gets_just_that_finding(cause, seconds, monkeypatch):
    runner = as_runner(PROGRAMS[cause])
    monkeypatch.setattr(runner, "seconds", seconds)
    (finding,) = diagnosed(runner).findings()
    assert finding.cause is cause
    assert finding.evidence[0].outcome.verdict is not Verdict.ACCEPTED
    for trial in finding.evidence:
        problem = strict.validate(strict.text(trial.problem), 3)
        assert trial.expected.split() == ["FP"[each] for each in obvious.verdicts(problem)]
    assert "{" not in sentences.message(finding) and evidence.exhibits(finding.evidence)
    assert_points_at_what_decides(finding)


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
    "one lift in order": (PROGRAMS[Cause.LIFT_ORDER], "every order of the lifts"),
    "start too many": (student(starts=lambda self: self.take(self.n + 1)[:-1]), "N starts"),
}


@pytest.mark.parametrize("name", SECOND_PROGRAMS)
def test_a_sentence_fits_another_program_that_behaves_the_same(name):
    program, words = SECOND_PROGRAMS[name]
    diagnosis = diagnosed(program)
    assert words in sentences.message_with_tasks(diagnosis.with_tasks(diagnosis.findings()[0]))


def sorts_all_but_the_last(row):
    return onwards([*sorted(row[:-1]), row[-1]])


# Programs that seem to have followed the first half of their sentence.
HALF_DONE = {
    "lifts": (
        student(pairings=lambda s: product(sorts_all_but_the_last(s.lifts), orders(s.mentors))),
        "the sort covers all N lifts",
    ),
    "mentors": (
        student(pairings=lambda s: product(orders(s.lifts), sorts_all_but_the_last(s.mentors))),
        "the sort covers all N mentors",
    ),
    "Q[n] = m": (PROGRAMS[Cause.DROPS_LAST], "M + 1, not M"),
}


@pytest.mark.parametrize("name", HALF_DONE)
def test_a_sentence_has_more_to_say_to_one_who_seems_to_obey_it(name):
    program, words = HALF_DONE[name]
    assert words in sentences.message(diagnosed(program).findings()[0])


@pytest.mark.parametrize(
    ("code", "is_large", "kind", "advice"),
    [
        ("return 1e9;", True, "int", "Widen the variables in that line"),
        ("return LLONG_MAX;", True, "long long int", "impossible"),
        ("return 2e9;", False, "int", "impossible"),
        ("memset(need, 127, sizeof need);", False, "int", "impossible"),
        ("int w[10000005], most = 1e7; // INT_MAX", False, "int", "never set"),
    ],
)
def test_an_overflow_gets_only_advice_that_can_apply(code, is_large, kind, advice):
    words = f"signed integer overflow: 2 + 2 cannot be represented in type '{kind}'"
    program = faults_if(
        lambda head: head[3] > 10**6 if is_large else head[2] == 3, words, code=code
    )
    message = sentences.message(diagnosed(program).findings()[0])
    assert advice in message and ("impossible" in message) == (advice == "impossible")


def test_starts_that_are_left_unread_are_told_from_kept_state():
    diagnosis = diagnosed(student(starts=stops_reading), 4)
    assert Cause.KEEPS_STATE not in [each.cause for each in diagnosis.findings()]
    assert diagnosis.findings()[0].kind is Kind.CARRIES_STATE


@pytest.mark.parametrize("subtask", [1, 2, 3])
def test_starts_that_only_more_lifts_leave_unread_get_a_note(subtask):
    def starts(self):
        return stops_reading_when_late(self) if self.n > 2 else right.starts(self)

    def trips(self, queue, capacity):
        return right.trips(self, queue, capacity - 1)

    notes = diagnosed(student(starts=starts, trips=trips), subtask).notes()
    assert [note.topic for note in notes] == [Topic.UNREAD_WITH_MORE_LIFTS]


def test_a_pairing_finding_shows_a_pairing_that_works():
    (finding,) = diagnosed(PROGRAMS[Cause.MISSES_PAIRING]).findings()
    given, pairs = finding.evidence[0].problem, finding.figures["pairs"]
    (scenario,) = given.scenarios
    assert sorted(pair.lift for pair in pairs) == sorted(given.lifts)
    assert sorted(pair.mentor for pair in pairs) == sorted(given.mentors)
    for queue, pair in zip(obvious.sub_queues(given.students, scenario.starts), pairs, strict=True):
        assert Student().serves(queue, pair.lift, pair.mentor, scenario.minutes)


def report(words=BAD_INDEX, output=""):
    return Run(output, status=1, faults=(Fault(words, 18),))


@pytest.mark.parametrize("symptom", [Cause.MISSES_PAIRING, Cause.DROPS_LAST, Cause.OUT_OF_MEMORY])
def test_a_fault_that_comes_only_with_the_failure_takes_the_place_of_the_symptom(symptom):
    program = PROGRAMS[symptom]

    def sanitized(text):
        return exact(text) if program(text) == exact(text) else report()

    (finding,) = diagnosed(program, sanitized=sanitized).findings()
    assert (finding.cause, finding.line) == (Cause.OUT_OF_BOUNDS, 18)


@pytest.mark.parametrize("symptom", [Cause.MISSES_PAIRING, Cause.DROPS_LAST])
def test_a_fault_that_also_comes_with_right_answers_hides_nothing(symptom):
    program = PROGRAMS[symptom]
    findings = diagnosed(program, sanitized=lambda text: report(output=program(text))).findings()
    assert [each.cause for each in findings] == [symptom, Cause.HARMLESS_OUT_OF_BOUNDS]


def test_a_bad_index_that_needs_ten_lifts_and_ten_scenarios_is_found_in_a_right_program():
    def sanitized(text):
        lifts, _, scenarios = text.split()[:3]
        return report(output=exact(text)) if lifts == scenarios == b"10" else exact(text)

    (finding,) = diagnosed(exact, 5, sanitized=sanitized).findings()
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

    (finding,) = diagnosed(program, earned=[3]).findings()
    assert len(finding.evidence[0].problem.students) == rules.MOST_STUDENTS


def test_a_sanitizer_that_is_stopped_in_its_report_gets_time_to_name_the_line():
    runs = iter([Run(stopped=Stop.TIME, faults=(Fault("heap-buffer-overflow"),))])
    whole = report("heap-buffer-overflow")
    slow = Run(stopped=Stop.TIME, seconds=1)
    (finding,) = diagnosed(lambda _: slow, sanitized=lambda _: next(runs, whole)).findings()
    assert (finding.cause, finding.line) == (Cause.OUT_OF_BOUNDS, 18)


def test_a_python_error_needs_no_sanitizer():
    error = Run(status=1, faults=(Fault("KeyError: 5", 4),))
    (finding,) = diagnosed(lambda _: error).findings()
    assert (finding.kind, finding.figures["words"], finding.line) == (Kind.CRASH, "KeyError: 5", 4)


@pytest.mark.parametrize("cause", [Cause.KEEPS_STATE, Cause.ONE_KG_OVER, Cause.MISSES_PAIRING])
def test_a_counterexample_is_small_valid_and_wrong(cause):
    found = diagnosed(PROGRAMS[cause]).experiments.counterexample
    problem = strict.validate(strict.text(found.problem), 3)
    assert found.wrong and len(problem.students) <= 8 and len(problem.scenarios) <= 2


@pytest.mark.parametrize("subtask", [None, 1, 2, 3, 4, 5])
def test_every_probe_keeps_to_the_subtask_and_spares_a_right_program(subtask):
    diagnosis = diagnosis_of(exact, subtask)
    for setting in settings(subtask):
        result_of(diagnosis.probe(setting))
    assert not diagnosis.findings() and len(diagnosis.experiments.trials) > 50
    for text in diagnosis.experiments.trials:
        strict.validate(text, subtask)


def test_only_the_listed_probes_run_the_program(monkeypatch):
    monkeypatch.setattr(procedure, "PROBES", ())
    monkeypatch.setattr(FunctionRunner, "run", lambda *_: pytest.fail("it was run"))
    assert not diagnosed(exact, earned=[3], sanitized=exact).findings()


PLAIN = settings(3)[0].plainest()
WAYS_TO_RUN = {
    "run": (PLAIN,),
    "run_and_forget": (PLAIN,),
    "run_changed": (b"", 1),
    "run_extra": (PLAIN,),
    "run_afresh": (PLAIN, SOURCE, Build.PLAIN),
    "measure": (b"", Limits(1)),
    "start": (b"", Limits(1)),
}


@pytest.mark.parametrize("way", WAYS_TO_RUN)
def test_no_run_is_allowed_outside_a_probe(way):
    diagnosis = diagnosis_of(exact, 3)
    with diagnosis.experiments.for_one_probe(100):
        pass
    with pytest.raises(budget.Spent):
        getattr(diagnosis.experiments, way)(*WAYS_TO_RUN[way])


def test_a_probe_that_would_measure_for_ever_is_cut_short(monkeypatch):
    runs = []

    def endless(experiments, setting):
        while True:
            runs.append(experiments.measure(strict.text(PLAIN), Limits(1)))

    monkeypatch.setattr(procedure, "PROBES", [PROBES[0]._replace(run=endless)])
    assert diagnosed(exact).experiments.budget.has_cut_short and len(runs) == budget.EXTRA_RUNS


def test_every_cause_has_its_rank_and_its_sentence():
    assert [cause.rank for cause in Cause] == list(range(len(Cause.__members__)))
    assert set(CAUSES) == set(Cause)


def test_every_cause_has_a_probe_and_a_program():
    unnamed = {cause for cause in Cause if cause.kind is Kind.UNKNOWN_MISTAKE}  # No probe's.
    assert {cause for probe in PROBES for cause in probe.causes} == set(Cause) - unnamed
    assert {*PROGRAMS, *ON_TESTS, *COSTS, *READERS, *IN_EXERCISES} == set(Cause)


def test_it_needs_no_psutil_and_no_threads():
    code = (
        "import sys; sys.modules['psutil'] = sys.modules['concurrent.futures'] = None\n"
        "import minreq._judge.diagnosis, minreq._judge.judgement"
    )
    subprocess.run([sys.executable, "-c", code], check=True, timeout=60)
