"""The sentence for each note."""

from ..._judge.notes import Topic
from ..._model import template

NOTES = {
    Topic.WIDE_ENCODING: template(
        "{file} is in {encoding}. Graders need UTF-8: choose that in Save As."
    ),
    Topic.NO_HEADER: template(
        "The contest's header is missing from the top of the file. It is one comment between /* "
        "and */, with four lines that begin with TASK:, LANG:, AUTHOR: and CENTER:."
    ),
    Topic.OWN_HEADER: template(
        "It uses {header}, a file of its own, and a grader takes only one file. Copy what it needs "
        "from there into the program, and remove the line that names that file."
    ),
    Topic.OLD_COMPILER: template(
        "{compiler} is too old for -std={newest}, so -std={standard} is used."
    ),
    Topic.SHORT_LONG: template(
        "Line {line} uses long. It has 32 bits on this machine and 64 on a grader, so a large "
        "number may overflow only here. Write long long, which has 64 bits on both."
    ),
    Topic.ALLOWED_FOR_READING: template(
        "This compiler's library reads more slowly than a grader's. So {seconds:.2f} s were taken "
        "off the time of test {test}. Without that, it would be too slow here."
    ),
    Topic.VOID_MAIN: template(
        "With void main, the exit status is left to chance, and graders count any but 0 as a "
        "crash. Write int main, and end it with return 0."
    ),
    Topic.MAY_LACK_RETURN: template(
        "The compiler warns that the function in line {line} may end without a return."
    ),
    Topic.NOT_JUDGED: "{cause}",
    Topic.RICH_TEXT: template(
        "This file is a document in rich text, and a compiler reads only plain text. Open it in "
        "the app that made it, and copy only the program. Paste that into a code editor, or save "
        "it as plain text."
    ),
    Topic.CHAT_FENCE: template(
        "Line {line} has {fence}, which a chat puts before and after code. No compiler takes "
        "that. Delete those marks, with a name such as cpp after them, and all text outside them."
    ),
    Topic.LINE_BREAKS_LOST: template(
        "Its line breaks are lost, so line {line} holds several lines of the program. A compiler "
        "skips the rest of a line after #include or //. Copy the program again from where it was "
        "written, or have it sent as a file."
    ),
    Topic.TWO_PROGRAMS: template(
        "It has main twice, in lines {first} and {second}, and a program may have only one. It "
        "may have been pasted twice. Delete all the text, and paste the program once."
    ),
    Topic.OTHER_STANDARD: template(
        "It does not compile as {standard}, but it does with --std {other}. Check which standard "
        "your grader uses."
    ),
    Topic.NO_MAIN: template(
        "It has no function named main, where a program starts. Check how int main() is spelled."
    ),
    Topic.INVISIBLE_CHARACTER: template(
        "Line {line} has an invisible character in column {column} ({code}), such as a no-break "
        "space. Chat apps put these in. Copy it, and use your editor's Replace All to change it to "
        "an ordinary space. Or have the program sent as a file."
    ),
    Topic.LOOK_ALIKE: template(
        "Line {line} has {character} in column {column} ({code}), which only looks like a sign on "
        "the keyboard. Chat apps and word processors put these in. Delete each one, and type it "
        "again."
    ),
    Topic.WINDOWS_TYPE: template(
        "{name} exists only on Windows, and graders run Linux. Write long long in its place, and "
        "%lld to read or print it."
    ),
    Topic.WINDOWS_FUNCTION: template(
        "{name} exists only on Windows, and graders run Linux. If its name ends in _s, use the "
        "function without that ending. If it pauses or waits for a key, remove it."
    ),
    Topic.ARRAYS_TOO_LARGE: template(
        "Its arrays are too large to build. All of them together must fit in 1 GB, and one number "
        "for each student is enough: 40 MB."
    ),
    Topic.CPP_SAVED_AS_C: template(
        "This is C++, but its name says C. Give it a name that ends in .cpp."
    ),
    Topic.CPP_CHOSEN_AS_C: template("This is C++, but C is chosen. Choose C++ above the editor."),
    Topic.PYTHON_SAVED_AS_C: template("This is Python. Give it a name that ends in .py."),
    Topic.PYTHON_IN_THE_PAGE: template(
        "This is Python. This page checks only C and C++, the contest's own languages. Your coach "
        "can check Python on a computer that has minreq installed."
    ),
    Topic.INITIALISED_VLA: template(
        "A grader's C++ lets you give first values to an array whose size is a variable, but this "
        "page does not. Give the array a fixed size, or set its values in a loop."
    ),
    Topic.TIME_IS_COUNTED: template(
        "These times were not measured. The web page counts a program's steps, and estimates the "
        "seconds from them."
    ),
    Topic.PYTHON_NOT_UTF8: template(
        "Line {line} is not in UTF-8, so Python refuses the file. Thai editors often save in "
        "another encoding: choose UTF-8 in Save As."
    ),
    Topic.COMPILER_STOPPED: template(
        "The compiler ran out of time or memory. A large array with initial values can cause that."
    ),
    Topic.BROWSER_STOPPED_THE_COMPILER: template(
        "The browser stopped the compiler before its end, so the page gives no score. Close other "
        "tabs, and try again."
    ),
    Topic.REFUSED_BY_THE_PAGE: template(
        "This page's compiler (Clang) refuses the program, and a grader's (GCC) may not. So the "
        "page gives no score. Read the first error: mend it if it is a mistake, or else write that "
        "line in another way."
    ),
    Topic.USES_EXCEPTIONS: template(
        "This page cannot compile try, catch or throw, though a grader can. Take them out to get a "
        "score here."
    ),
    Topic.ONLY_FOR_GCC: template(
        "This page's compiler lacks a part of GCC that it uses, though a grader may have it. Do "
        "without it to get a score here."
    ),
    Topic.NEEDS_64_BITS: template(
        "A grader's long has 64 bits, and this page's has 32. It cannot make up for that in this "
        "program, so it cannot tell whether it is right. Write long long to get a score here."
    ),
    Topic.WINDOWS_HEADER: template(
        "{header} exists only on Windows, and graders run Linux. Remove that #include, and the "
        "calls that need it, such as getch()."
    ),
    Topic.MISSING_HEADER: template(
        "The compiler cannot find {header}. Check how it is spelled. A grader gets only your one "
        "file, so copy in what you need from a header of your own."
    ),
    Topic.WINDOWS_FORMAT: template(
        "Line {line} uses %I64d, which only Windows knows. Graders run Linux, where that fills "
        "only half of a long long. Write %lld in its place."
    ),
    Topic.FEWER_EXPERIMENTS: template(
        "Its runs take long, so some experiments were left out. It may have more mistakes than are "
        "named here."
    ),
    Topic.STOPPED_BY_THE_CLOCK: template(
        "This machine is very slow or busy, so some experiments were stopped by the clock. Another "
        "check may find more."
    ),
    Topic.NEEDS_ONLINE_JUDGE: template(
        "Its output changes when ONLINE_JUDGE is not defined. OTOG, cafe-grader, CMS, "
        "programming.in.th and DOMjudge do not define it, so it would fail there. Remove the code "
        "that depends on it, such as freopen or debug output."
    ),
    Topic.COMPILES_ONLY_WITH_ONLINE_JUDGE: template(
        "It does not compile when ONLINE_JUDGE is not defined ({words}). OTOG, cafe-grader, CMS, "
        "programming.in.th and DOMjudge do not define it, so it would score 0 there. Remove the "
        "code that depends on it."
    ),
    Topic.UNREAD_WITH_MORE_LIFTS: template(
        "Beyond this subtask, with 3 lifts, it leaves the last starts of a scenario unread. Read "
        "all N starts before you decide anything or leave a loop."
    ),
    Topic.CLOSE_TO_LIMIT: template(
        "Test {test} is close to the limit, at {seconds:.2f} s of {limit:g}. Another machine may "
        "give the other verdict, and so another score. {advice}"
    ),
    Topic.SEVERAL_CLOSE_TO_LIMIT: template(
        "Test {test} is close to the limit, at {seconds:.2f} s of {limit:g}, as are {others} more. "
        "Another machine may give the other verdict, and so another score. {advice}"
    ),
    Topic.TIME_GOES_INTO_READING: template(
        "Most of that time goes into reading, so read the digits yourself, with fread."
    ),
    Topic.TIME_GOES_INTO_COUNTING: template(
        "To be safe, count each sub-queue less often, as step 5 of the lesson shows."
    ),
    Topic.TIME_GOES_INTO_PAIRING: template(
        "To be safe, try fewer pairings, as step 4 of the lesson shows."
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
        "Plain Python can reach 80 points here: subtasks 1 to 5, with prefix sums and bisect. "
        "Subtask 6 has more students and trips than it can count in a second, so that takes C or "
        "C++, the contest's own languages."
    ),
    Topic.BEYOND_THE_BROWSER: template(
        "On some inputs it met a limit of the browser that no grader has, such as very deep "
        "recursion. This page cannot tell whether it is right on those. If a function calls itself "
        "for each student, write a loop in its place."
    ),
}
