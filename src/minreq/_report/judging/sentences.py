"""What the judge says of a finding, a note, a run and a score."""

from collections.abc import Mapping
from typing import NamedTuple

from ... import __version__
from ..._contest import rules
from ..._judge.comparing import Reason, Why
from ..._judge.diagnosis.findings import AllEqual, Cause, Finding, Kind, Pair, Where
from ..._judge.judgement import Judgement
from ..._judge.notes import Note, Topic
from ..._judge.scoring import Loss
from ..._judge.small_tasks import AFTER_EXERCISE, SmallTask
from ..._judge.solution import Outcome, Verdict
from ..._model import Text, counted, joined, printable, template, templates
from .. import phrases
from . import small_tasks
from .causes import CAUSES
from .notes import NOTES

_REASONS = {
    Reason.NO_OUTPUT: template("it prints nothing"),
    Reason.OTHER_LETTER: template("scenario {number}: expected {expected}, got {got}"),
    Reason.BLANK_LINE: template("line {number}: expected {expected}, got a blank line"),
    Reason.BYTE_ORDER_MARK: template("line {number}: expected {expected}, got a byte-order mark"),
    Reason.OTHER_LINE: template("line {number}: expected {expected}, got {got}"),
    Reason.NOT_A_NUMBER: template("expected a whole number, got {got}"),
    Reason.OTHER_NUMBER: template(
        "scenario {number}, sub-queue {queue}: expected {expected}, got {got}"
    ),
    Reason.OVER_MEMORY: template("the limit is {limit} MB"),
    Reason.FLOOD: template("it does not stop printing"),
    Reason.OVER_TIME: template("over {limit:g} s"),
    Reason.WAITS: template("it sleeps or waits"),
    Reason.STARVED: template("this machine is too busy to run it; try again"),
    Reason.UNSUPPORTED: template("it cannot be run here"),
    Reason.EXIT_STATUS: template("exit status {status}"),
    Reason.KILLED: "{words}",
    Reason.SUBTASK_LOST: template("another test of its subtask has failed"),
}
_COUNTS = {
    Reason.LINE_COUNT: templates(
        "expected {count} line, got {got}", "expected {count} lines, got {got}"
    ),
    Reason.NUMBER_COUNT: templates(
        "expected {count} number, got {got}", "expected {count} numbers, got {got}"
    ),
}

VERDICTS = {
    Verdict.ACCEPTED: Text("accepted"),
    Verdict.WRONG: Text("wrong"),
    Verdict.SLOW: Text("slow"),
    Verdict.CRASHED: Text("crashed"),
    Verdict.OUT_OF_MEMORY: Text("out-of-memory"),
    Verdict.FLOODED: Text("too-much-output"),
    Verdict.SKIPPED: Text("skipped"),
    Verdict.CANNOT_TELL: Text("cannot tell"),
}

LOSSES = {
    Loss.WRONG: Text("wrong answer"),
    Loss.SLOW: Text("too slow"),
    Loss.CRASHED: Text("crashed"),
    Loss.NEVER_ENDED: Text("never ended"),
}

_FIGURES = {
    Where.FIRST: Text("the first sub-queue"),
    Where.MIDDLE: Text("a sub-queue in the middle"),
    Where.LAST: Text("the last sub-queue"),
    Where.EVERY: Text("a sub-queue"),
    AllEqual.LIFTS: Text("the lifts are all equal"),
    AllEqual.MENTORS: Text("the mentors are all equal"),
}


class _About(NamedTuple):
    name: Text  # For a terminal.
    short_name: Text  # For a page, once the finding is in the past.
    headline: Text  # For a page.


_KINDS = {
    Kind.UNKNOWN_MISTAKE: _About(
        Text("unknown-mistake"),
        Text("Unnamed mistake"),
        Text("There is a mistake that we cannot name"),
    ),
    Kind.MIXED_STREAMS: _About(
        Text("mixed-streams"), Text("Mixed streams"), Text("It mixes two ways to read or print")
    ),
    Kind.WINDOWS_ONLY: _About(
        Text("windows-only"), Text("Windows only"), Text("It works only on Windows")
    ),
    Kind.NEVER_ENDS: _About(Text("never-ends"), Text("No end"), Text("It does not end")),
    Kind.NO_OUTPUT: _About(Text("no-output"), Text("No answer"), Text("It prints no answer")),
    Kind.OUTPUT_LAYOUT: _About(
        Text("output-layout"), Text("Output form"), Text("Its output has the wrong form")
    ),
    Kind.CARRIES_STATE: _About(
        Text("carries-state"), Text("Spoilt scenario"), Text("One scenario spoils another")
    ),
    Kind.IGNORES_STUDENT: _About(
        Text("ignores-student"), Text("Left-out student"), Text("It leaves students out")
    ),
    Kind.TRIP_COUNT: _About(
        Text("trip-count"), Text("Trip count"), Text("It counts the trips wrongly")
    ),
    Kind.WRONG_NEED: _About(Text("wrong-need"), Text("Wrong need"), Text("It finds a wrong need")),
    Kind.LIFT_ORDER: _About(
        Text("lift-order"), Text("Lift order"), Text("The order of the lifts changes its answer")
    ),
    Kind.MENTOR_ORDER: _About(
        Text("mentor-order"),
        Text("Mentor order"),
        Text("The order of the mentors changes its answer"),
    ),
    Kind.PAIRING: _About(
        Text("pairing"), Text("Pairing"), Text("It chooses the wrong lifts and mentors")
    ),
    Kind.OVERFLOW: _About(
        Text("overflow"), Text("Overflow"), Text("A number does not fit its type")
    ),
    Kind.OUT_OF_BOUNDS: _About(
        Text("out-of-bounds"), Text("Bad index"), Text("It goes outside an array")
    ),
    Kind.DIVISION_BY_ZERO: _About(
        Text("division-by-zero"), Text("Division by zero"), Text("It divides by zero")
    ),
    Kind.OUT_OF_MEMORY: _About(
        Text("out-of-memory"), Text("Memory"), Text("It takes too much memory")
    ),
    Kind.CRASH: _About(Text("crash"), Text("Crash"), Text("It crashes")),
    Kind.SLOW_READING: _About(
        Text("slow-reading"), Text("Slow reading"), Text("It reads too slowly")
    ),
    Kind.SLOW_SEARCH: _About(
        Text("slow-search"), Text("Slow search"), Text("It tries too many pairings")
    ),
    Kind.SLOW_COUNTING: _About(
        Text("slow-counting"), Text("Slow counting"), Text("It counts the trips too slowly")
    ),
}

NEXT_STEP = Text("Your next step")
REST_LEFT_OUT = Text("(The rest is left out.)")


def heading(finding: Finding) -> Text:
    return Text("Finding: {kind}", kind=kind_name(finding.kind))


def heading_of_line(finding: Finding) -> Text:
    return Text("The line behind the finding {kind}", kind=kind_name(finding.kind))


def headline(kind: Kind) -> Text:
    return _KINDS[kind].headline


def kind_name(kind: Kind) -> Text:
    return _KINDS[kind].name


def short_name(kind: Kind) -> Text:
    return _KINDS[kind].short_name


def message(finding: Finding) -> Text:
    values = {name: _in_words(figure) for name, figure in finding.figures.items()}
    if finding.cause is Cause.OTHER_TRIPS:
        values["trips"] = phrases.trips(int(str(values["expected"])))
    fault = values.get("words")
    values["that_line"] = Text("the line that works it out")
    if finding.line:
        fault = Text("line {line}: {cause}", line=finding.line, cause=fault)
        values["that_line"] = Text("that line")
    return Text(CAUSES[finding.cause], **values, fault=fault, line=finding.line)


def message_with_tasks(finding: Finding) -> Text:
    tasks = small_tasks.introduction(finding.tasks), small_tasks.as_text(finding.tasks)
    parts = message(finding), finding.trial_mend, *tasks, small_tasks.if_done(finding)
    return joined(" ", *filter(None, parts))


def note(remark: Note) -> Text:
    return Text(NOTES[remark.topic], **{name: _in_words(v) for name, v in remark.figures.items()})


def reason(outcome: Outcome) -> Text | None:
    if outcome.why is None:
        return None
    if outcome.verdict is Verdict.WRONG and outcome.run.unread:
        return Text("{reason}; it read no input", reason=_why(outcome.why))
    return _why(outcome.why)


def pairing(pairs: list[Pair]) -> Text:
    each = template("sub-queue {queue} takes the {lift} kg lift with the {mentor} kg mentor")
    return joined(", ", *(Text(each, **pair._asdict()) for pair in pairs))


def version() -> Text:
    return Text("Judged by minreq {version}.", version=__version__)


def does_not_compile(judgement: Judgement) -> Text:
    if judgement.exercise:
        return Text("{file} does not compile", file=judgement.source.name)
    return Text("{file} does not compile, and scores 0", file=judgement.source.name)


def score(judgement: Judgement) -> Text:
    """A saved page's first line."""
    if judgement.exercise:
        return exercise_result(judgement)
    alone = template("Only subtask {subtask} was judged.")
    scope = [Text(alone, subtask=judgement.subtask)] if judgement.subtask else []
    return joined(" ", *scope, points(judgement), *beside_points(judgement))


def colour(judgement: Judgement) -> str:
    """Green only if it is right on all subtasks, and red only if it is known not to be."""
    if judgement.is_right:
        return "" if judgement.subtask or judgement.exercise or judgement.was_stopped else "P"
    has_mistake = judgement.losses or judgement.findings
    return "" if judgement.cannot_tell and not has_mistake else "F"


def points(judgement: Judgement) -> Text:
    return Text("Score: {score} of {points}.", score=judgement.score, points=judgement.points)


def estimate(judgement: Judgement) -> Text:
    """The web page's first line."""
    if judgement.exercise:
        return exercise_result(judgement)
    if judgement.failure and judgement.cannot_tell:
        return Text("This page cannot compile it, so it gives no score.")
    if judgement.failure:
        return Text("It does not compile, and scores 0.")
    figures = {"score": judgement.score, "points": judgement.points}
    if judgement.cannot_tell:
        said = [Text("This page cannot tell its score: some tests met a limit of the browser.")]
        if judgement.score:
            said.append(Text("The subtasks that it passed give {score} of {points}.", **figures))
    elif judgement.subtask:
        one = template("Estimated score on subtask {subtask} alone: {score} of {points}.")
        said = [Text(one, subtask=judgement.subtask, **figures)]
    else:
        said = [Text("Estimated score on all subtasks: {score} of {points}.", **figures)]
    if judgement.has_all_points and not judgement.is_right:
        said.append(Text("But it has a mistake, which is shown below."))
    topics = {note.topic for note in judgement.notes}
    if topics & {Topic.CLOSE_TO_LIMIT, Topic.SEVERAL_CLOSE_TO_LIMIT}:
        said.append(Text("Its time is close to the limit, so a grader may give another score."))
    return joined(" ", *said, *filter(None, [_only_slow(judgement)]))


def exercise_result(judgement: Judgement) -> Text:
    assert judgement.exercise
    name = judgement.exercise.value
    if judgement.failure:
        return Text('It was not compiled, so the exercise "{name}" was not tried.', name=name)
    if judgement.is_right:
        return Text('It passes the exercise "{name}". An exercise gives no points.', name=name)
    return Text('It does not pass the exercise "{name}" yet.', name=name)


def after_exercise(judgement: Judgement) -> SmallTask | None:
    """The next small task, if it has passed one."""
    exercise = judgement.exercise
    return AFTER_EXERCISE[exercise] if exercise and judgement.is_right else None


def _only_slow(judgement: Judgement) -> Text | None:
    """A score of 0 must not read as if the answers were known to be right."""
    kinds = {finding.kind for finding in judgement.findings}
    if judgement.score or not kinds or not all(kind.is_about_time for kind in kinds):
        return None
    return Text(
        "It gave no wrong answer, but it was stopped before it could answer some tests. Check it "
        "again once it is quicker."
    )


def beside_points(judgement: Judgement) -> list[Text]:
    said = []
    if judgement.stretch:
        passed = sum(1 for result in judgement.stretch if result.passed)
        stretch = template("Stretch: {passed} of {tests} within the limit.")
        said.append(Text(stretch, passed=passed, tests=len(judgement.stretch)))
    if any(outcome.verdict.is_fault for _, outcome in judgement.stretch):
        said.append(Text("It fails a stretch test, and not for time: that is a real fault."))
    elif judgement.findings and judgement.has_all_points and not judgement.counterexample:
        said.append(
            Text("It passes every test here, but it has a mistake that may fail on a grader.")
        )
    elif judgement.counterexample and judgement.has_all_points:
        said.append(Text("It passes every test, yet it fails the input that is shown."))
    elif not judgement.counterexample and judgement.scenarios_tried:
        tried = judgement.scenarios_tried
        said.append(Text("No wrong answer in {tried:,} small random scenarios.", tried=tried))
    return [*said, *filter(None, [_only_slow(judgement)])]


def stretch_advice(judgement: Judgement) -> Text | None:
    """For a program that has all its points, and is slow on some stretch tests."""
    slow = [out.run for _, out in judgement.stretch if out.verdict is Verdict.SLOW]
    if not slow or not judgement.is_right:
        return None
    if any(run.reading > 0.6 * judgement.seconds for run in slow):
        return Text(
            "The stretch tests give no points. Your next step there is to read faster: see "
            "`minreq lesson safe`."
        )
    return Text(
        "The stretch tests give no points. Your next step there is to try fewer capacities, and "
        "to count short trips without branching: see `minreq lesson stretch`."
    )


def subtask_score(judgement: Judgement, subtask: int) -> Text:
    """With how it was lost, if it was."""
    if subtask in judgement.undecided:
        return Text("Subtask {subtask}: cannot tell", subtask=subtask)
    figures = {"score": judgement.scores[subtask], "points": rules.SUBTASKS[subtask].points}
    said = Text("Subtask {subtask}: {score} of {points}", subtask=subtask, **figures)
    loss = judgement.losses.get(subtask)
    return joined("", said, " (", LOSSES[loss], ")") if loss else said


def _why(why: Why) -> Text:
    figures: Mapping[str, object] = why.figures
    if why.reason in _COUNTS:
        return counted(*_COUNTS[why.reason], int(str(figures["count"])), got=figures["got"])
    return Text(_REASONS[why.reason], **figures)


def _in_words(figure: object) -> object:
    if isinstance(figure, Why):
        return _why(figure)
    if isinstance(figure, Note):
        return note(figure)
    if isinstance(figure, Where | AllEqual):
        return _FIGURES[figure]
    if isinstance(figure, list):
        return pairing(figure)
    return printable(figure) if type(figure) is str else figure
