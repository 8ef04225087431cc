"""Every sentence that the judge says of a finding, a note or a run."""

from collections.abc import Mapping

from ..._judge.comparing import Reason, Why
from ..._judge.diagnosis.findings import Cause, Finding, Kind, Pair, Where
from ..._judge.judgement import Judgement
from ..._judge.notes import Note, Topic
from ..._judge.solution import Outcome, Verdict
from ..._model import Text, counted, joined, printable, template

_CAUSES = {
    Cause.READS_NOTHING: template(
        "It prints nothing for this input with N = {lifts}. It reads no input either: use standard "
        "input and output, and open no file."
    ),
    Cause.PRINTS_TO_ERRORS: template(
        "It prints nothing for this input with N = {lifts}. It writes only to standard error, "
        "which graders do not read."
    ),
    Cause.PRINTS_NOTHING: template(
        "It prints nothing for this input with N = {lifts}. Check that every path through your "
        "program prints P or F, to standard output and not to a file."
    ),
    Cause.PRINTS_WITHOUT_END: template(
        "It does not stop printing. Look for a loop that prints and never ends, and remove any "
        "debug output."
    ),
    Cause.RIGHT_LETTERS_IN_WRONG_FORM: template(
        "The letters are right, but not the task's form ({why}). Print one line for each scenario, "
        "P or F, and nothing else."
    ),
    Cause.WRONG_FORM: template(
        "The output is not in the task's form ({why}). Print one line for each scenario, P or F, "
        "and nothing else."
    ),
    Cause.MISREADS_SCENARIOS: template(
        "The first scenario here is right alone, and wrong when another follows it. Read all X "
        "deadlines first, then N starts for each scenario, and use each scenario's own."
    ),
    Cause.LEAVES_UNREAD: template(
        "It leaves the last starts of a scenario unread, and takes them for the next scenario's. "
        "Read all N starts before you decide anything or leave a loop."
    ),
    Cause.KEEPS_STATE: template(
        "The last scenario here is right alone, and wrong after another. Reset every flag, "
        "counter, table and permutation for each scenario, and use that scenario's own deadline."
    ),
    Cause.STATE_OR_UNREAD: template(
        "The last scenario here is right alone, and wrong after others. Either a value is kept "
        "from an earlier scenario, or some of that one's N starts are left unread. Check both."
    ),
    Cause.SKIPS_SUB_QUEUE: template(
        "It says P when {where} is far too late, but F when another one is. Check that every "
        "sub-queue is counted and has a say, and that the last one ends at M."
    ),
    Cause.ONE_SUB_QUEUE_SUFFICES: template(
        "It says F when all sub-queues are late, but P when only one is. A scenario passes only if "
        "every sub-queue is in time."
    ),
    Cause.DROPS_SEVERAL_LAST: template(
        "Your answer does not change with any of the last {count} students of {where}. Check your "
        "loops' ends: sub-queue r is Q[r] to Q[r+1] - 1, and the last ends at M."
    ),
    Cause.DROPS_SEVERAL_FIRST: template(
        "Your answer does not change with any of the first {count} students of {where}. Check "
        "where your loops start: Q[r] counts students from 1."
    ),
    Cause.DROPS_LAST: template(
        "Your answer does not change with the last student of {where}, who decides it here. Check "
        "your loops' ends: sub-queue r is Q[r] to Q[r+1] - 1, and the last ends at M."
    ),
    Cause.DROPS_FIRST: template(
        "Your answer does not change with the first student of {where}, who decides it here. Check "
        "where your loops start: Q[r] counts students from 1."
    ),
    Cause.WRONG_ON_PLAIN_INPUT: template(
        "With N = {lifts} it is wrong even on this plain input, where pairing cannot matter. Check "
        "its reading and its counting."
    ),
    Cause.COUNTS_EARLIER_STUDENTS: template(
        "Each sub-queue here passes alone, but it counts them as if they were one queue. Either a "
        "count starts at student 1 and not at Q[r], or the trips and the load are not set back to "
        "0 for each sub-queue."
    ),
    Cause.ADDS_UP_TRIPS: template(
        "Each sub-queue here passes alone, but it adds up their trips. The lifts run at the same "
        "time, so count each sub-queue's trips from 0 and compare each with T."
    ),
    Cause.IGNORES_MENTOR: template(
        "Your answer changes when lifts and mentors gain the same weight. Take the mentor's weight "
        "off the lift's load on every trip."
    ),
    Cause.DIVIDES: template(
        "It takes trips as total weight over capacity. A student cannot be split between trips, so "
        "fill them one by one."
    ),
    Cause.TRIP_TOO_FEW: template(
        "It allows one trip more than the deadline. Count the last trip too."
    ),
    Cause.TRIP_TOO_MANY: template(
        "It counts one trip too many: with a minute to spare it is right. T trips are allowed."
    ),
    Cause.LETS_HEAVY_RIDE: template(
        "It lets a student ride who fits no lift. Check each student against the capacity."
    ),
    Cause.ENDLESS_ON_HEAVY: template(
        "It does not end when a student fits no lift. Stop at a trip that takes nobody."
    ),
    Cause.REFUSES_FULL: template(
        "It refuses a lift that is exactly full: with 1 kg to spare it is right. A load equal to "
        "the limit is allowed."
    ),
    Cause.ONE_KG_OVER: template("It allows a load of 1 kg over the limit. Check your comparison."),
    Cause.OVERLAP: template(
        "A student of the next or previous sub-queue is counted in this one too. Sub-queue r is "
        "Q[r] to Q[r+1] - 1."
    ),
    Cause.MISCOUNTS: template(
        "It is wrong here, though every pairing gives the same answer. Trace how it counts each "
        "sub-queue's trips: students board in queue order."
    ),
    Cause.LIFT_ORDER: template(
        'Your answer depends on the order of the lifts: {said} for "{order}", {other_said} for '
        '"{other_order}". Any sub-queue may take any lift; if you use next_permutation, sort first.'
    ),
    Cause.MENTOR_TIED_TO_LIFT: template(
        "Your answer changes when the mentors are reordered, unless the lifts are reordered with "
        "them. Any mentor may ride any lift, not only the one in the same place."
    ),
    Cause.MENTOR_ORDER: template(
        'Your answer depends on the order of the mentors: {said} for "{order}", {other_said} for '
        '"{other_order}". Any sub-queue may take any mentor; if you use next_permutation, sort '
        "first."
    ),
    Cause.USES_TWICE: template(
        "It counts each of these sub-queues right, yet says P where no pairing works. Each "
        "sub-queue needs a lift and a mentor of its own: check that none is used twice."
    ),
    Cause.MISSES_PAIRING: template(
        "It counts each of these sub-queues right, but misses a pairing that works: {pairs}. No "
        "sorting or greedy rule is enough, so try every choice of lift and mentor."
    ),
    Cause.OVERFLOW: template(
        "A number overflows ({fault}). Use 64 bits (long long) for sums and products."
    ),
    Cause.PRODUCT_OVERFLOWS: template(
        "It turns wrong just where a capacity times the deadline passes 2^31. Use 64 bits (long "
        "long)."
    ),
    Cause.TOTAL_OVERFLOWS: template(
        "It turns wrong just where the students' total plus a capacity passes 2^31. Use 64 bits "
        "(long long)."
    ),
    Cause.OUT_OF_BOUNDS: template(
        "It reads or writes outside an array ({fault}). Check its size and the index: there may be "
        "10,000,000 students, nearly all in the last sub-queue."
    ),
    Cause.DIVISION_BY_ZERO: template(
        "It divides by zero ({fault}). A mentor may weigh just what the lift carries."
    ),
    Cause.OUT_OF_MEMORY: template(
        "It takes more than the {limit} MB allowed. Either its arrays are too large, or a loop "
        "keeps adding to one. One number for each student is enough: 40 MB."
    ),
    Cause.LACKS_RETURN: template(
        "The function in line {line} can end without a return, and then anything may happen. "
        "Return a value on every path, or make it void."
    ),
    Cause.EXIT_STATUS: template(
        "Its answers are right, but it ends with exit status {status}, which graders count as a "
        "crash. In C and C++, declare int main and end it with return 0; in Python, exit with 0."
    ),
    Cause.CRASHES_AT_START: template(
        "It crashes before it reads any input ({fault}). Either an array is far too large, or it "
        "opens a file, where it should read standard input."
    ),
    Cause.CRASH: template("It crashes ({fault}). Run it on this input to see why."),
    Cause.SLOW_READING: template(
        "Taking in {students:,} weights costs it about {seconds:.1f} s of the {limit:g} s allowed, "
        "before it decides any scenario. Read digits yourself with getchar_unlocked or fread, not "
        "with scanf or cin."
    ),
    Cause.SLOW_READING_IN_PYTHON: template(
        "Taking in {students:,} weights costs it about {seconds:.1f} s of the {limit:g} s allowed, "
        "before it decides any scenario. Make running totals in one step, with "
        "list(accumulate(map(int, line.split()))), or with NumPy's fromstring and cumsum."
    ),
    Cause.SLOW_PREPARING: template(
        "Taking in {students:,} weights costs it about {seconds:.1f} s of the {limit:g} s allowed, "
        "before it decides any scenario. Do less for each student as you read: one running total "
        "is enough."
    ),
    Cause.SLOW_SEARCH: template(
        "With {lifts} lifts it is too slow on only {students} students, so the time goes into "
        "trying pairings. First find each sub-queue's need: the least capacity (a lift's load less "
        "its mentor) that brings it up in time. Then search over sets of used lifts and mentors, "
        "remember the sets that failed, and give each mentor only the weakest lift that is enough."
    ),
    Cause.GROWS_WITH_SCENARIOS: template(
        "Its time grows with the scenarios, even on only {students} students. Look at what each "
        "scenario clears, fills or searches again."
    ),
    Cause.GROWS_WITH_SQUARE: template(
        "Its time grows faster than the queue, about as its square. Look for a loop over students "
        "inside another, such as a sum taken again or an erase from the front."
    ),
    Cause.GROWS_WITH_CAPACITIES: template(
        "Its time grows with the number of capacities, as if it counted trips for every lift and "
        "mentor. More capacity never takes more trips. So sort the N × N capacities, and find the "
        "least that is enough for each sub-queue by binary search: 7 counts, not 100."
    ),
    Cause.GROWS_WITH_TRIPS: template(
        "Its time grows with the number of trips, and here they are short. Count less often: find "
        "each sub-queue's least capacity once a scenario, by binary search among the N × N that "
        "exist. On short trips, walk from student to student, or search only as far as a trip can "
        "reach."
    ),
    Cause.GROWS_WITH_STUDENTS_ON_LONG_TRIPS: template(
        "Its time grows with the number of students, though here the trips are few and long. Keep "
        "running totals, and hop to the end of each trip by binary search in them (upper_bound, or "
        "bisect in Python)."
    ),
    Cause.GROWS_WITH_STUDENTS: template(
        "Its time grows with the number of students: it passes over each too often. Find each "
        "sub-queue's least capacity once a scenario, by binary search among the N × N that exist, "
        "and copy no students to do so."
    ),
    Cause.SLOW_ON_LONG_QUEUES: template(
        "After reading {students:,} students it takes {seconds:.1f} s or more, but next to none on "
        "a short queue with the same lifts. Either it counts each sub-queue too often, or one "
        "count is slow. Check both."
    ),
}

_NOTES = {
    Topic.WIDE_ENCODING: template("{file} is in {encoding}. Graders need UTF-8: save it so."),
    Topic.NO_HEADER: template(
        "The contest's header (TASK, LANG, AUTHOR, CENTER) is missing from the top of the file. "
        "`minreq submission` shows it."
    ),
    Topic.OLD_COMPILER: template(
        "{compiler} is too old for -std={newest}, so -std={standard} is used."
    ),
    Topic.VOID_MAIN: template(
        "With void main, the exit status is left to chance, and graders count any but 0 as a "
        "crash. Write int main, and end it with return 0."
    ),
    Topic.MAY_LACK_RETURN: template(
        "The compiler warns that the function in line {line} may end without a return."
    ),
    Topic.STANDARD_IN_USE: template(
        "The standard in use is -std={standard}; --std chooses another."
    ),
    Topic.ARRAYS_TOO_LARGE: template(
        "Its arrays are too large to build. All of them together must fit in 1 GB, and one number "
        "for each student is enough: 40 MB."
    ),
    Topic.CPP_SAVED_AS_C: template(
        "This is C++, but its name says C. Give it a name that ends in .cpp."
    ),
    Topic.PYTHON_NOT_UTF8: template(
        "Line {line} is not in UTF-8, so Python refuses the file. Thai editors often save in "
        "another encoding: choose UTF-8 in Save As."
    ),
    Topic.COMPILER_STOPPED: template(
        "The compiler ran out of time or memory. A large array with initial values can cause that."
    ),
    Topic.USES_EXCEPTIONS: template(
        "This page cannot compile try, catch or throw, though a grader can. Take them out, or use "
        "`minreq judge`."
    ),
    Topic.ONLY_FOR_GCC: template(
        "This page's compiler lacks that header, though a grader may have it. Do without it, or "
        "use `minreq judge`."
    ),
    Topic.NEEDS_64_BITS: template(
        "A grader's long has 64 bits, and this page's has 32. It cannot make up for that in this "
        "program, so it cannot tell whether it is right. Write long long, or use `minreq judge`."
    ),
    Topic.NEEDS_ONLINE_JUDGE: template(
        "Its output changes where ONLINE_JUDGE is not defined, and OTOG, cafe-grader, CMS, "
        "programming.in.th and DOMjudge do not define it. It would fail there: remove the code "
        "that depends on it, such as freopen."
    ),
    Topic.UNREAD_WITH_MORE_LIFTS: template(
        "Beyond this subtask, with 3 lifts, it leaves the last starts of a scenario unread. Read "
        "all N starts before you decide anything or leave a loop."
    ),
    Topic.CLOSE_TO_LIMIT: template(
        "Test {test} is close to the limit, at {seconds:.2f} s of {limit:g}. Another machine may "
        "give the other verdict."
    ),
    Topic.SEVERAL_CLOSE_TO_LIMIT: template(
        "Test {test} is close to the limit, at {seconds:.2f} s of {limit:g}, as are {others} more. "
        "Another machine may give the other verdict."
    ),
    Topic.RESERVES_MEMORY: template(
        "It reserves more than 1 GB of memory that it never touches. OTOG and cafe-grader limit "
        "address space, so it would fail there: make its arrays smaller."
    ),
    Topic.LEFT_PROCESSES: template(
        "The solution left child processes running. They have been ended."
    ),
    Topic.MAY_SURVIVE: template("On this system a process that detaches itself may survive."),
    Topic.WHAT_PYTHON_REACHES: template(
        "Plain Python can reach 80 points here: subtasks 1 to 5, with running totals and bisect. "
        "Subtask 6 has more students and trips than it can count in a second, so that takes C or "
        "C++, the contest's own languages."
    ),
    Topic.BEYOND_THE_BROWSER: template(
        "On some inputs it met a limit of the browser that no grader has, such as very deep "
        "recursion. This page cannot tell whether it is right on those; `minreq judge` can."
    ),
}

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

# Each kind's heading, and the part of the lesson that it concerns.
_KINDS = {
    Kind.NO_OUTPUT: (Text("Finding: no-output"), "traps"),
    Kind.OUTPUT_LAYOUT: (Text("Finding: output-layout"), "traps"),
    Kind.CARRIES_STATE: (Text("Finding: carries-state"), "traps"),
    Kind.IGNORES_STUDENT: (Text("Finding: ignores-student"), "1"),
    Kind.TRIP_COUNT: (Text("Finding: trip-count"), "1"),
    Kind.LIFT_ORDER: (Text("Finding: lift-order"), "2"),
    Kind.MENTOR_ORDER: (Text("Finding: mentor-order"), "2"),
    Kind.PAIRING: (Text("Finding: pairing"), "4"),
    Kind.OVERFLOW: (Text("Finding: overflow"), "traps"),
    Kind.OUT_OF_BOUNDS: (Text("Finding: out-of-bounds"), "traps"),
    Kind.DIVISION_BY_ZERO: (Text("Finding: division-by-zero"), "traps"),
    Kind.OUT_OF_MEMORY: (Text("Finding: out-of-memory"), "traps"),
    Kind.CRASH: (Text("Finding: crash"), "traps"),
    Kind.SLOW_READING: (Text("Finding: slow-reading"), "5"),
    Kind.SLOW_SEARCH: (Text("Finding: slow-search"), "4"),
    Kind.SLOW_COUNTING: (Text("Finding: slow-counting"), "3"),
}

NOTHING_NAMED = Text("No experiment could name the mistake.")
REST_LEFT_OUT = Text("(The rest is left out.)")
DOES_NOT_END = Text("It does not end on this small input. Look for a loop that never stops.")


def heading(finding: Finding) -> Text:
    title, _ = _KINDS[finding.kind]
    return title


def lesson_part(finding: Finding) -> str:
    _, part = _KINDS[finding.kind]
    return part


def message(finding: Finding) -> Text:
    values = {name: _in_words(figure) for name, figure in finding.figures.items()}
    fault = values.get("words")
    if finding.line:
        fault = Text("line {line}: {cause}", line=finding.line, cause=fault)
    return Text(_CAUSES[finding.cause], **values, fault=fault, line=finding.line)


def note(remark: Note) -> Text:
    return Text(_NOTES[remark.topic], **remark.figures)


def reason(outcome: Outcome) -> Text | None:
    if outcome.why is None:
        return None
    if outcome.verdict is Verdict.WRONG and outcome.run.unread:
        return Text("{reason}; it read no input", reason=_why(outcome.why))
    return _why(outcome.why)


def pairing(pairs: list[Pair]) -> Text:
    each = template("sub-queue {queue} takes the {lift} kg lift with the {mentor} kg mentor")
    return joined(", ", *(Text(each, **pair._asdict()) for pair in pairs))


def does_not_compile(judgement: Judgement) -> Text:
    return Text("{file} does not compile, and scores 0", file=judgement.source.name)


def score(judgement: Judgement) -> Text:
    said = [Text("Score: {score} of {points}.", score=judgement.score, points=judgement.points)]
    if judgement.stretch:
        passed = sum(1 for result in judgement.stretch if result.passed)
        stretch = template("Stretch: {passed} of {tests} within the limit.")
        said.append(Text(stretch, passed=passed, tests=len(judgement.stretch)))
    if any(outcome.verdict.is_fault for _, outcome in judgement.stretch):
        said.append(Text("It fails a stretch test, and not for time: that is a real fault."))
    elif judgement.counterexample and judgement.has_all_points:
        said.append(Text("It passes every test, yet fails the input above."))
    elif not judgement.counterexample and judgement.scenarios_tried:
        said.append(no_wrong_answer(judgement))
    return joined(" ", *said)


def no_wrong_answer(judgement: Judgement) -> Text:
    tried = judgement.scenarios_tried
    return Text("No wrong answer in {tried:,} small random scenarios.", tried=tried)


def next_step(judgement: Judgement) -> Text | None:
    """For a program that has all its points, and is slow on some stretch tests."""
    slow = [out.run for _, out in judgement.stretch if out.verdict is Verdict.SLOW]
    if not slow or not judgement.is_right:
        return None
    if any(run.reading > 0.6 * judgement.seconds for run in slow):
        return Text(
            "The stretch tests give no points. Your next step there is to read faster: see "
            "`minreq lesson 5`."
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
    return printable(figure) if isinstance(figure, str) else figure
