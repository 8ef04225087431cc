"""The sentence for each cause of a finding.

An experiment sees what a program does, and never its source. So a sentence must fit every program
that behaves that way: where there are two causes, it names both, the likelier first. Where
`advice.py` gives a cause small tasks, those say what to do.
"""

from ..._judge.diagnosis.findings import Cause
from ..._model import template

_SLOW_READING = template(
    "It takes about {seconds:.1f} s of the {limit:g} s allowed on {students:,} weights, before it "
    "decides any scenario."
)

CAUSES = {
    Cause.UNKNOWN_MISTAKE: template(
        "It fails on this input, by a mistake that no experiment could name. First test how it "
        'counts, with the exercise "trips". If it passes that, look at how it compares the trips '
        "with T, and how it chooses lifts and mentors."
    ),
    Cause.MIXES_READERS: template(
        "It calls sync_with_stdio(false), and then reads with both cin and scanf or getchar. Each "
        "of them takes input that the other one needs. Read everything with cin, or remove that "
        "call."
    ),
    Cause.MIXES_WRITERS: template(
        "It calls sync_with_stdio(false), and then prints with both cout and printf or puts. So "
        "its lines come out in the wrong order. Print everything with cout, or remove that call."
    ),
    Cause.WINDOWS_FORMAT: template(
        "It uses %I64d, which only Windows knows. Graders run Linux, where that fills only half of "
        "a long long. Write %lld in its place, everywhere."
    ),
    Cause.STILL_PRINTS_LETTERS: template(
        "It still prints P or F, and this exercise asks for numbers."
    ),
    Cause.PRINTS_NO_NUMBERS: template(
        "It does not print one whole number for each sub-queue ({why})."
    ),
    Cause.OTHER_TRIPS: template("Sub-queue {queue} takes {trips}; you printed {got}."),
    Cause.TRIPS_OF_WHO_CANNOT_RIDE: template(
        "Sub-queue {queue} has a student who can never ride, so its number is -1; you printed "
        "{got}."
    ),
    Cause.NEED_IS_NO_CAPACITY: template(
        "Sub-queue {queue} needs the capacity of {expected} kg; you printed {got}, which is not "
        "one of the N × N capacities."
    ),
    Cause.NEED_TOO_SMALL: template(
        "Sub-queue {queue} needs the capacity of {expected} kg; you printed {got}, which is not "
        "enough."
    ),
    Cause.NEED_TOO_LARGE: template(
        "Sub-queue {queue} needs the capacity of {expected} kg; you printed {got}, which is enough "
        "but not the least."
    ),
    Cause.NEED_NOT_FOUND: template(
        "Sub-queue {queue} needs the capacity of {expected} kg; you printed {got}, as if none were "
        "enough."
    ),
    Cause.NEED_WHERE_NONE_IS: template(
        "Sub-queue {queue} is not up in time with any capacity, so its number is -1; you printed "
        "{got}."
    ),
    Cause.EXERCISE_NEVER_ENDS: template(
        "It does not end in time on this small input. Look for a loop or a recursion that never "
        "stops, as when a trip takes nobody. If it still searches for a pairing, leave that out "
        "for this exercise."
    ),
    Cause.WAITS_FOR_A_KEY: template(
        "It does not end after this small input: it waits for a key, sleeps, or reads on. On a "
        "grader nobody presses a key. Let it end right after the last of the X answers, and remove "
        "any pause or loop that comes after them."
    ),
    Cause.NEVER_ENDS: template(
        "It does not end on this small input. Look for a loop that never stops: its variable does "
        "not move on, or its condition stays true. If every loop stops, look for much work that "
        "does not depend on the size of the input."
    ),
    Cause.READS_NOTHING: template(
        "It prints nothing for this input with N = {lifts}, and it reads no input either. Use "
        "standard input and output, and open no file. If you open none, check that main calls your "
        "code."
    ),
    Cause.PRINTS_TO_ERRORS: template(
        "For this input with N = {lifts}, it writes only to standard error, which graders do not "
        "read. Print P or F to standard output. If you do that already, check that the program "
        "reaches that line."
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
        "The answers are right, but they are not written as the task asks ({why}). Print one line "
        "for each scenario, P or F, and nothing else."
    ),
    Cause.WRONG_FORM: template(
        "The output is not written as the task asks ({why}). Print one line for each scenario, P "
        "or F, and nothing else."
    ),
    Cause.WRONG_LINE_COUNT: template(
        "It prints the wrong number of lines ({why}). Print one line for each scenario, and then "
        "go on to the next one. Check also that you read N, M and X in that order, and loop X "
        "times."
    ),
    Cause.MISREADS_SCENARIOS: template(
        "The first scenario here is right alone, and wrong when another follows it. Read all X "
        "deadlines first, and then N starts for each scenario. Use each scenario's own deadline "
        "and starts, and print the answers in the order of the input."
    ),
    Cause.LEAVES_UNREAD: template(
        "It does not read the last starts of a scenario, so the next scenario gets them. Read all "
        "N starts of each scenario, even if you know its answer early."
    ),
    Cause.READS_A_START_TOO_MANY: template(
        "It reads one number too many for each scenario, and so takes it from the next one. Read "
        "exactly N starts."
    ),
    Cause.KEEPS_STATE: template(
        "The last scenario here is right alone, and wrong after another. Reset every flag, "
        "counter, table and permutation for each scenario. Use its own deadline, and do not change "
        "the loads or weights."
    ),
    Cause.STATE_OR_UNREAD: template(
        "The last scenario here is right alone, and wrong after others. Either a value is kept "
        "from an earlier scenario, or the program does not read exactly N starts for each. Check "
        "both."
    ),
    Cause.SKIPS_SUB_QUEUE: template(
        "It says P when {where} is far too late, but F when another one is. Check that you count "
        "every sub-queue. The last one has no start after it, and runs up to and including student "
        "M. Check also that the result of one sub-queue does not overwrite another's."
    ),
    Cause.ONE_SUB_QUEUE_SUFFICES: template(
        "It says F when all sub-queues are late, but P when only one is. A scenario passes only if "
        "every sub-queue is in time. If you check that already, look at what happens when no "
        "capacity is enough for a sub-queue: the answer is then F."
    ),
    Cause.TAKES_LARGEST_CAPACITY: template(
        "When no capacity is enough for a sub-queue, it acts as if the largest capacity were "
        "enough. After your search for the need, check that the capacity that you found really is "
        "enough. If it is not, the answer is F."
    ),
    Cause.DROPS_SEVERAL_LAST: template(
        "Your answer does not change with any of the last {count} students of {where}. Check where "
        "your loops end: sub-queue r includes student Q[r+1] - 1, and the last includes student M. "
        "If you store a start after the last sub-queue, that is student M + 1, not M. If all that "
        "is right, check that you count the last trip."
    ),
    Cause.DROPS_SEVERAL_FIRST: template(
        "Your answer does not change with any of the first {count} students of {where}. Check "
        "where your loops start: Q[r] counts students from 1."
    ),
    Cause.DROPS_LAST: template(
        "Your answer does not change with the last student of {where}, who decides it here. Check "
        "where your loops end: sub-queue r includes student Q[r+1] - 1, and the last includes "
        "student M. If you store a start after the last sub-queue, that is student M + 1, not M. "
        "If all that is right, compare the trips with T after the loop, as the last student may "
        "start a new trip."
    ),
    Cause.LAST_TRIP_UNCHECKED: template(
        "It looks at the last student of {where}, but it misses the new trip that this student "
        "starts. Count that trip, and compare the trips with T after the loop, not only before "
        "each student."
    ),
    Cause.DROPS_FIRST: template(
        "Your answer does not change with the first student of {where}, who decides it here. Q[r] "
        "counts students from 1, so check where your loops start. With prefix sums, subtract the "
        "sum of the students before Q[r]."
    ),
    Cause.FAILS_PLAIN_PASS: template(
        "With N = {lifts} it says F on this simple input, where every pairing works with time to "
        'spare. First test how it reads and counts, with the exercise "trips". If it passes that, '
        "look at its comparisons: exactly T trips are allowed, and so is a capacity that is just "
        "enough."
    ),
    Cause.PASSES_PLAIN_FAILURE: template(
        "With N = {lifts} it says P on this simple input, which is far too late with every "
        "pairing. Check that it counts the trips and compares them with T. If you search for the "
        "need, answer F when no capacity is enough."
    ),
    Cause.COUNTS_EARLIER_STUDENTS: template(
        "Each sub-queue here passes alone, but it counts them as if they were one queue. Either a "
        "count starts at student 1 and not at Q[r], or the trips and the load are not set back to "
        "0 for each sub-queue."
    ),
    Cause.ADDS_UP_TRIPS: template(
        "Each sub-queue here passes alone, but it adds up their trips. The lifts run at the same "
        "time, so count each sub-queue's trips from 0, and give each all T minutes."
    ),
    Cause.IGNORES_MENTOR: template(
        "Your answer changes when lifts and mentors gain the same weight. Subtract the mentor's "
        "weight from the lift's load once on every trip: not only on the first trip, and not "
        "twice."
    ),
    Cause.DIVIDES: template(
        "It counts trips as if a student could be split between two trips. That happens if you "
        "divide the total weight by the capacity or by T, or carry the extra weight over. Fill the "
        "trips one by one, with whole students, in queue order. A student who is heavier than the "
        "capacity cannot ride at all."
    ),
    Cause.LOSES_WHO_DOES_NOT_FIT: template(
        "It counts far too few trips here. Look at the student who does not fit in a trip. That "
        "student must start the next trip: do not skip them, do not let them in, and do not set "
        "the new load to 0."
    ),
    Cause.TRIP_TOO_FEW: template(
        "It allows one trip more than the deadline. Count both the first trip and the last, and "
        "allow at most T."
    ),
    Cause.TRIP_TOO_MANY: template(
        "It needs one minute more than it should. Exactly T trips are allowed, so check < against "
        "<=. Check also that you do not count an empty trip at the start or the end."
    ),
    Cause.LETS_HEAVY_RIDE: template(
        "It lets a student ride who fits no lift. Check each student against the capacity, also "
        "the one who starts a new trip. If one is too heavy, that lift and mentor cannot serve the "
        "sub-queue."
    ),
    Cause.ENDLESS_ON_HEAVY: template(
        "It does not end when a student fits no lift. Stop when a trip takes nobody: that lift and "
        "mentor cannot serve the sub-queue. Stop also when a search finds that no capacity is "
        "enough, and answer F."
    ),
    Cause.REFUSES_FULL: template(
        "It refuses a lift that is exactly full, but is right when the lift carries 1 kg more. A "
        "load equal to the limit is allowed. Check < against <=, lower_bound against upper_bound, "
        "and the ends of any binary search."
    ),
    Cause.ONE_KG_OVER: template(
        "It allows a load of 1 kg over the limit. Check your comparison, and the ends of any "
        "binary search."
    ),
    Cause.OVERLAP: template(
        "A student of the next or previous sub-queue is counted in this one too. Sub-queue r "
        "starts with student Q[r], and stops before student Q[r+1]. Each starts with an empty lift."
    ),
    Cause.SKIPS_HEAVY_MENTOR: template(
        "It says P when a mentor weighs more than a lift carries. Such a pair can carry nobody, so "
        "a pairing that uses it fails. Do not pass over that pair as if it were fine. Keep the "
        "capacity in a signed type, as it can be below 0."
    ),
    Cause.MISCOUNTS: template(
        "It is wrong here, though every pairing gives the same answer. Students board in queue "
        'order, and the exercise "trips" shows where your count differs. If it passes that, look '
        "at how it compares the trips with T."
    ),
    Cause.LIFT_ORDER: template(
        'Your answer depends on the order of the lifts: {said} for "{order}", {other_said} for '
        '"{other_order}". But any sub-queue may take any lift.'
    ),
    Cause.LIFTS_UNSORTED: template(
        'Your answer depends on the order of the lifts: {said} for "{order}", {other_said} for '
        '"{other_order}". It is right when they come from weakest to strongest, so sort first, in '
        "every scenario. If you sort already, check that the sort covers all N lifts: sort(L, L + "
        "n) if you count from 0, and sort(L + 1, L + n + 1) if from 1. Check also that it comes "
        "before the search."
    ),
    Cause.MENTOR_TIED_TO_LIFT: template(
        "Your answer changes when the mentors are reordered, unless the lifts are reordered with "
        "them. But any mentor may ride any lift."
    ),
    Cause.MENTOR_ORDER: template(
        'Your answer depends on the order of the mentors: {said} for "{order}", {other_said} for '
        '"{other_order}". But any sub-queue may take any mentor.'
    ),
    Cause.MENTORS_UNSORTED: template(
        'Your answer depends on the order of the mentors: {said} for "{order}", {other_said} for '
        '"{other_order}". It is right when they come from lightest to heaviest, so sort first, in '
        "every scenario. If you sort already, check that the sort covers all N mentors: sort(A, A "
        "+ n) if you count from 0, and sort(A + 1, A + n + 1) if from 1. Check also that it comes "
        "before the search."
    ),
    Cause.USES_TWICE: template(
        "It counts each of these sub-queues right, but says P where no pairing works. Each "
        "sub-queue needs a lift and a mentor of its own. Check that none is used twice, and that "
        "each pair is enough for its own sub-queue."
    ),
    Cause.MISSES_PAIRING: template(
        "It counts each of these sub-queues right, but misses a pairing that works: {pairs}."
    ),
    Cause.OVERFLOW: template(
        "A number becomes too large for its type ({fault}). Widen the variables in {that_line}: "
        "find where each is declared, and make it a long long there."
    ),
    Cause.OVERFLOW_OF_A_HUGE_VALUE: template(
        "A number goes past the end of its type ({fault}), though this input's numbers are too "
        'small for that. If it is your value for "impossible", do not add to it or multiply it. '
        "Otherwise look for a variable that was never set or never read."
    ),
    Cause.OVERFLOW_ON_SMALL_VALUES: template(
        "A number goes past the end of its type ({fault}), though this input's numbers are too "
        "small for that. Look for a variable that was never set or never read."
    ),
    Cause.PRODUCT_OVERFLOWS: template(
        "It is right while a capacity times the deadline is below 2^31, and wrong above that. Use "
        "long long for that product, and for at least one of its factors."
    ),
    Cause.TOTAL_OVERFLOWS: template(
        "It is right while the students' total plus a capacity is below 2^31, and wrong above "
        "that. Use long long for that sum, and for at least one of its parts."
    ),
    Cause.OUT_OF_BOUNDS: template(
        "It reads or writes outside an array ({fault}). Check the index, and check the array's "
        "size against the task's limits. An array of size n has the indexes 0 to n - 1."
    ),
    Cause.ARRAY_TOO_SHORT: template(
        "With {students:,} students it reads or writes outside an array ({fault}), and with a "
        "short queue it does not. There may be 10,000,000 students, nearly all in the last "
        "sub-queue, and 1,000,000 trips. Make the array a little larger than it needs to be. If it "
        "is that large already, check the index."
    ),
    Cause.HARMLESS_OUT_OF_BOUNDS: template(
        "It reads or writes outside an array ({fault}). Its answer here is still right, but on a "
        "grader this can change another variable. An array of size n has the indexes 0 to n - 1, "
        "so mend the index or make the array larger."
    ),
    Cause.DIVISION_BY_ZERO: template(
        "It divides by zero ({fault}). Check the divisor before you divide. For example, a "
        "capacity is 0 when the mentor weighs just what the lift carries. Such a pair can serve no "
        "sub-queue."
    ),
    Cause.OUT_OF_MEMORY: template(
        "It takes more than the {limit} MB allowed. Either its arrays are too large, or a loop "
        "keeps adding to one, or a recursion never ends. One int for each student is enough: 40 MB "
        "in all."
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
        "It crashes before it reads any input ({fault}). It may open a file where it should read "
        "standard input, or have an array that is far too large. Or it may use N or M before it "
        "has read them."
    ),
    Cause.CRASH: template("It crashes ({fault}). Run it on this input to see why."),
    Cause.SLOW_READING: _SLOW_READING,
    Cause.SLOW_READING_BY_PLAIN_CIN: _SLOW_READING,
    Cause.SLOW_READING_IN_PYTHON: template(
        "It takes about {seconds:.1f} s of the {limit:g} s allowed on {students:,} weights, before "
        "it decides any scenario. Make the prefix sums in one step, with list(accumulate(map(int, "
        "line.split()))), or with NumPy's fromstring and cumsum."
    ),
    Cause.SLOW_PREPARING: template(
        "It takes about {seconds:.1f} s of the {limit:g} s allowed on {students:,} weights, before "
        "it decides any scenario. Do less for each student as you read: one weight or one prefix "
        "sum is enough. Read in large blocks, and print nothing meanwhile."
    ),
    Cause.SLOW_SEARCH_AMONG_EQUALS: template(
        "With {lifts} lifts it is too slow on only {students:,} students, so the time goes into "
        "trying pairings. It is too slow even where {equal}."
    ),
    Cause.SLOW_SEARCH: template(
        "With {lifts} lifts it is too slow on only {students:,} students, so the time goes into "
        "trying pairings."
    ),
    Cause.GROWS_WITH_SCENARIOS: template(
        "Its time grows with the scenarios, even on only {students} students. Look at what each "
        "scenario clears, fills or searches again."
    ),
    Cause.GROWS_WITH_SQUARE: template(
        "When the queue is twice as long, it takes about four times as long. Look for a loop over "
        "students inside another, such as a sum that is taken again, a copy of the queue, or an "
        "erase from the front."
    ),
    Cause.GROWS_WITH_CAPACITIES: template(
        "With many lifts it is too slow on a long queue, as if it counted the trips for every lift "
        "with every mentor."
    ),
    Cause.GROWS_WITH_TRIPS: template(
        "Its time grows with the number of trips, and here they are short. So count less often. If "
        "you use binary search for that already, walk from student to student, or search only as "
        "far as a trip can reach."
    ),
    Cause.GROWS_WITH_STUDENTS_ON_LONG_TRIPS: template(
        "Its time grows with the number of students, though here the trips are few and long. Keep "
        "prefix sums, and hop to the end of each trip by binary search in them (upper_bound, or "
        "bisect in Python). Search only up to the end of the sub-queue, and stop when a trip takes "
        "nobody."
    ),
    Cause.GROWS_WITH_STUDENTS: template(
        "Its time grows with the number of students: it looks at each too often. If you use binary "
        "search already, make one count a single loop, and do not copy the students."
    ),
    Cause.SLOW_ON_LONG_QUEUES: template(
        "After reading {students:,} students it takes {seconds:.1f} s or more, but almost no time "
        "on a short queue with the same lifts. Either it counts each sub-queue too often, or one "
        "count is slow. Check both."
    ),
    Cause.UNKNOWN_SLOWNESS: template(
        "It is too slow on this input, and no experiment could tell why. Time its parts one by "
        "one: reading, counting trips, and trying pairings."
    ),
}
