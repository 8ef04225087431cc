"""What the judge says of a finding, a note, a run and a score."""

from collections.abc import Mapping

from ... import __version__
from ..._judge.comparing import Reason, Why
from ..._judge.diagnosis.findings import Cause, Finding, Kind, Pair, Where
from ..._judge.judgement import Judgement
from ..._judge.notes import Note, Topic
from ..._judge.solution import Outcome, Verdict
from ..._model import Text, counted, joined, printable, template
from .causes import CAUSES
from .notes import NOTES

_REASONS = {
    Reason.NO_OUTPUT: template("it prints nothing"),
    Reason.OTHER_LETTER: template("scenario {number}: expected {expected}, got {got}"),
    Reason.BLANK_LINE: template("line {number}: expected {expected}, got a blank line"),
    Reason.BYTE_ORDER_MARK: template("line {number}: expected {expected}, got a byte-order mark"),
    Reason.OTHER_LINE: template("line {number}: expected {expected}, got {got}"),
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

VERDICTS = {
    Verdict.ACCEPTED: Text("accepted"),
    Verdict.WRONG: Text("wrong"),
    Verdict.SLOW: Text("slow"),
    Verdict.CRASHED: Text("crashed"),
    Verdict.OUT_OF_MEMORY: Text("out-of-memory"),
    Verdict.FLOODED: Text("too-much-output"),
    Verdict.SKIPPED: Text("skipped"),
}

_WHERE = {
    Where.FIRST: Text("the first sub-queue"),
    Where.MIDDLE: Text("a sub-queue in the middle"),
    Where.LAST: Text("the last sub-queue"),
    Where.EVERY: Text("a sub-queue"),
}

# Each kind's name, and the part of the lesson that it concerns.
_KINDS = {
    Kind.MIXED_STREAMS: (Text("mixed-streams"), "traps"),
    Kind.NO_OUTPUT: (Text("no-output"), "traps"),
    Kind.OUTPUT_LAYOUT: (Text("output-layout"), "traps"),
    Kind.CARRIES_STATE: (Text("carries-state"), "traps"),
    Kind.IGNORES_STUDENT: (Text("ignores-student"), "1"),
    Kind.TRIP_COUNT: (Text("trip-count"), "1"),
    Kind.LIFT_ORDER: (Text("lift-order"), "2"),
    Kind.MENTOR_ORDER: (Text("mentor-order"), "2"),
    Kind.PAIRING: (Text("pairing"), "4"),
    Kind.OVERFLOW: (Text("overflow"), "traps"),
    Kind.OUT_OF_BOUNDS: (Text("out-of-bounds"), "traps"),
    Kind.DIVISION_BY_ZERO: (Text("division-by-zero"), "traps"),
    Kind.OUT_OF_MEMORY: (Text("out-of-memory"), "traps"),
    Kind.CRASH: (Text("crash"), "traps"),
    Kind.SLOW_READING: (Text("slow-reading"), "5"),
    Kind.SLOW_SEARCH: (Text("slow-search"), "4"),
    Kind.SLOW_COUNTING: (Text("slow-counting"), "3"),
}
_OWN_PARTS = {
    Cause.TAKES_LARGEST_CAPACITY: "3",
    Cause.SLOW_SEARCH_AMONG_EQUALS: "3",
    Cause.SLOW_READING: "safe",
    Cause.SLOW_PREPARING: "safe",
}

NOTHING_NAMED = Text("No experiment could name the mistake.")
REST_LEFT_OUT = Text("(The rest is left out.)")
DOES_NOT_END = Text("It does not end on this small input. Look for a loop that never stops.")


def heading(finding: Finding) -> Text:
    return Text("Finding: {kind}", kind=kind_name(finding.kind))


def kind_name(kind: Kind) -> Text:
    name, _ = _KINDS[kind]
    return name


def lesson_part(finding: Finding) -> str:
    _, part = _KINDS[finding.kind]
    return _OWN_PARTS.get(finding.cause, part)


def message(finding: Finding) -> Text:
    values = {name: _in_words(figure) for name, figure in finding.figures.items()}
    fault = values.get("words")
    if finding.line:
        fault = Text("line {line}: {cause}", line=finding.line, cause=fault)
    return Text(CAUSES[finding.cause], **values, fault=fault, line=finding.line)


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
    return Text("{file} does not compile, and scores 0", file=judgement.source.name)


def score(judgement: Judgement) -> Text:
    return joined(" ", points(judgement), *beside_points(judgement))


def points(judgement: Judgement) -> Text:
    return Text("Score: {score} of {points}.", score=judgement.score, points=judgement.points)


def estimate(judgement: Judgement) -> Text:
    """The web page's first line."""
    if judgement.failure:
        return Text("It does not compile, and scores 0.")
    figures = {"score": judgement.score, "points": judgement.points}
    if judgement.subtask:
        one = template("Estimated score on subtask {subtask} alone: {score} of {points}.")
        said = [Text(one, subtask=judgement.subtask, **figures)]
    else:
        said = [Text("Estimated score on all subtasks: {score} of {points}.", **figures)]
    if judgement.has_all_points and not judgement.is_right:
        said.append(Text("But it has a mistake, which is shown below."))
    topics = {note.topic for note in judgement.notes}
    if topics & {Topic.CLOSE_TO_LIMIT, Topic.SEVERAL_CLOSE_TO_LIMIT}:
        said.append(Text("Its time is close to the limit, so a grader may give another score."))
    if Topic.BEYOND_THE_BROWSER in topics:
        said.append(Text("This page could not run some tests. See the notes below."))
    return joined(" ", *said)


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
    return said


def next_step(judgement: Judgement) -> Text | None:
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


def subtask_score(subtask: int, score: int, points: int) -> Text:
    return Text(
        "Subtask {subtask}: {score} of {points}", subtask=subtask, score=score, points=points
    )


def _why(why: Why) -> Text:
    figures: Mapping[str, object] = why.figures
    if why.reason is Reason.LINE_COUNT:
        return counted(
            "expected {count} line, got {got}",
            "expected {count} lines, got {got}",
            int(str(figures["count"])),
            got=figures["got"],
        )
    return Text(_REASONS[why.reason], **figures)


def _in_words(figure: object) -> object:
    if isinstance(figure, Why):
        return _why(figure)
    if isinstance(figure, Where):
        return _WHERE[figure]
    if isinstance(figure, list):
        return pairing(figure)
    return printable(figure) if type(figure) is str else figure
