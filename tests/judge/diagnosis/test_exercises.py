"""What a program is told of an exercise, on programs that are Python functions."""

import math

import pytest
from mistakes import IN_EXERCISES, PROGRAMS, faults_if, needs_by, printing, trips_by
from pretend import as_runner, exact

from minreq._contest import strict
from minreq._contest.exercises import Exercise, cases
from minreq._judge.diagnosis.findings import Cause, Kind
from minreq._judge.judgement import Effort, judge
from minreq._judge.runner import Run, Stop
from minreq._judge.small_tasks import IN_EXERCISE
from minreq._report.judging import evidence, sentences
from minreq._report.judging.page import judgement_page

TRIPS, NEEDS = Exercise
RIGHT = {TRIPS: trips_by(lambda self, *given: self.trips(*given)), NEEDS: needs_by(min)}


def tried(program, exercise):
    runner = as_runner(program)
    return judge(runner, runner.source, effort=Effort(saves_inputs=False), exercise=exercise)


@pytest.mark.parametrize("cause", IN_EXERCISES, ids=lambda cause: cause.name)
def test_a_program_with_one_mistake_gets_just_that_finding_on_a_tiny_input(cause):
    exercise, program = IN_EXERCISES[cause]
    judgement = tried(program, exercise)
    (finding,) = judgement.findings
    assert finding.cause is cause and not judgement.is_right
    given = strict.validate(strict.text(judgement.counterexample.problem))
    assert given == finding.evidence[0].problem and exercise.allows(given)
    assert len(given.scenarios) == 1 and len(given.lifts) <= 2
    is_shrunk = cause not in (Cause.STILL_PRINTS_LETTERS, Cause.EXERCISE_NEVER_ENDS)
    assert len(given.students) <= (5 if is_shrunk else 10)
    is_told_what_to_print = finding.tasks == [IN_EXERCISE[exercise]]
    assert is_told_what_to_print == (finding.kind is Kind.OUTPUT_LAYOUT)
    assert ('class="bar' in judgement_page(judgement, "en")) == ("queue" in finding.figures)


def test_the_sentence_and_the_drawing_are_of_the_sub_queue_that_is_wrong():
    def misses_the_last_trip(self, queues, minutes):
        *numbers, last = RIGHT[TRIPS].numbers(self, queues, minutes)
        return [*numbers, last - (last > 3 and len(queues) > 1)]

    (finding,) = tried(printing(misses_the_last_trip), TRIPS).findings
    assert sentences.message(finding) == "Sub-queue 2 takes 4 trips; you printed 3."
    leg = evidence.blamed_leg(finding.evidence[0])
    assert (leg.trips, leg.queue.start, leg.queue.stop) == (4, 1, 5)


@pytest.mark.parametrize("exercise", Exercise)
@pytest.mark.parametrize("space", [" ", "\n", "\t \r\n\n"])
def test_a_right_program_passes_with_any_white_space_and_is_told_what_comes_next(exercise, space):
    judgement = tried(lambda text: space + space.join(RIGHT[exercise](text).split()), exercise)
    assert judgement.is_right and not judgement.findings and judgement.score == 0
    assert sentences.after_exercise(judgement).check == {TRIPS: 1, NEEDS: 4}[exercise]
    assert "Print P and F again" in judgement_page(judgement, "en")


COUNTING = [
    Cause.DROPS_LAST,
    Cause.DROPS_FIRST,
    Cause.COUNTS_EARLIER_STUDENTS,
    Cause.TRIP_TOO_FEW,
    Cause.TRIP_TOO_MANY,
    Cause.LETS_HEAVY_RIDE,
    Cause.LOSES_WHO_DOES_NOT_FIT,
    Cause.REFUSES_FULL,
    Cause.ONE_KG_OVER,
    Cause.OVERLAP,
    Cause.MISCOUNTS,
]


@pytest.mark.parametrize("exercise", Exercise)
@pytest.mark.parametrize("cause", COUNTING, ids=lambda cause: cause.name)
def test_no_mistake_in_counting_passes(cause, exercise):
    program = printing(RIGHT[exercise].numbers, base=type(PROGRAMS[cause]))
    assert any(program(text) != answers for text, answers in cases(exercise))


@pytest.mark.parametrize("too_small", [10**9, 2 * 10**9])
def test_a_first_value_for_the_least_that_a_capacity_can_pass_is_found(too_small):
    program = needs_by(lambda enough: min(*enough, too_small))
    assert not tried(program, NEEDS).is_right


def test_a_value_that_is_kept_from_an_earlier_scenario_names_the_scenario():
    def keeps(self, queues, minutes):
        return RIGHT[NEEDS].numbers(self, queues, self.deadlines[0])

    (finding,) = tried(printing(keeps), NEEDS).findings
    assert evidence.exhibits_of(finding)[0].decides.startswith("See scenario 2.")


@pytest.mark.parametrize(
    ("output", "words"),
    [("", "it prints nothing"), ("2.0 3.0", 'got "2.0"'), ("2 3 4", "got 3"), ("9" * 5000, "999")],
)
def test_what_is_no_row_of_whole_numbers_is_named(output, words):
    (finding,) = tried(lambda _: output, TRIPS).findings
    assert finding.cause is Cause.PRINTS_NO_NUMBERS and words in sentences.message(finding)


def test_letters_beside_the_right_numbers_are_named():
    (finding,) = tried(lambda text: RIGHT[NEEDS](text) + exact(text), NEEDS).findings
    assert finding.cause is Cause.STILL_PRINTS_LETTERS


def test_a_crash_gets_its_line():
    program = faults_if(lambda head: head[0] == 10, "index 10 out of bounds", RIGHT[NEEDS])
    (finding,) = tried(program, NEEDS).findings
    assert (finding.cause, finding.line) == (Cause.OUT_OF_BOUNDS, 18)


@pytest.mark.parametrize(
    ("ending", "cause"),
    [
        ({"status": 3}, Cause.EXIT_STATUS),
        ({"stopped": Stop.MEMORY}, Cause.OUT_OF_MEMORY),
        ({"stopped": Stop.OUTPUT}, Cause.PRINTS_NO_NUMBERS),
        ({"stopped": Stop.UNSUPPORTED}, Cause.EXERCISE_NEVER_ENDS),
        ({"seconds": math.inf}, Cause.EXERCISE_NEVER_ENDS),
    ],
)
def test_every_other_ending_gets_a_finding(ending, cause):
    judgement = tried(lambda text: Run(RIGHT[TRIPS](text), **ending), TRIPS)
    assert [each.cause for each in judgement.findings] == [cause] and not judgement.is_right
