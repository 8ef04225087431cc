"""The page finds what the command finds, and nothing that only WebAssembly causes."""

import pytest
from helpers import ROOT, SOLUTIONS, declared_findings
from visiting import check, marked_lines, report

from minreq import _lesson as lesson
from minreq._contest import programs

pytestmark = pytest.mark.slow

# These need a long input or timing, so the page may find nothing in them.
BEYOND_THE_PAGE = "array_too_short", "factorial", "overflow_running_total", "recounts"
RIGHT = lesson.program("step2.cpp")
HEAD = "int main() {\n"


def with_start(statement, before=""):
    assert RIGHT.count(HEAD) == 1
    return RIGHT.replace(HEAD, f"{before}\n{HEAD}{statement}\n")


@pytest.mark.parametrize("path", [p for p in SOLUTIONS if p.suffix != ".py"], ids=lambda p: p.stem)
def test_a_solution_gets_the_findings_that_it_declares(page, path):
    subtask, declared = declared_findings(path)
    common = (ROOT / "tests/solutions/common.h").read_text()
    found = check(page, path.read_text().replace('#include "common.h"', common), subtask)
    kinds = {each.partition(":")[0] for each in declared}
    assert set(found) <= kinds if path.stem in BEYOND_THE_PAGE else set(found) == kinds


@pytest.mark.parametrize(("step", "subtask"), [(1, "1"), (2, "3"), (3, "4"), (4, "5"), (5, "6")])
def test_a_program_of_the_lesson_opens_in_the_editor_and_is_right(page, step, subtask):
    page.click("nav a[href='#lesson']")
    answer = page.locator("article:visible details.answer").nth(step - 1)
    answer.evaluate("fold => fold.open = true")
    answer.locator("button").click()
    assert page.input_value("#subtask") == subtask
    assert page.evaluate("localStorage['minreq:program']") == lesson.program(f"step{step}.cpp")
    assert not check(page, lesson.program(f"step{step}.cpp"), subtask)
    assert "No wrong answer" in report(page)


def test_the_model_solution_in_c_is_right(page):
    assert not check(page, programs.submission("c", "A", "B"), name="a.c")
    assert "No wrong answer" in report(page)


@pytest.mark.parametrize(
    "text",
    [
        with_start(
            "long big = 2000000000; big = big * 3 + (1L << 40); long back; size_t s = big;\n"
            'char t[30]; sprintf(t, "%ld", big); sscanf(t, "%ld", &back);\n'
            "if (back != big || s != (size_t)big || big > LONG_MAX / 2) return 1;",
            "#include <climits>\n#include <cstdio>",
        ),
        "#include <bits/stdc++.h>\n"
        + with_start('stringstream s; mt19937 r; system("pause");').replace("int main", "main"),
        with_start("volatile int room[10000000]; room[9999999] = 0;", "int big[50000000];"),
    ],
    ids=["long", "habits", "arrays"],
)
def test_what_a_grader_takes_is_right_here_too(page, text):
    assert not check(page, text, 3)
    assert "No wrong answer" in report(page)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            with_start("f(1000000);", "volatile int v; void f(int n) { if (n) f(n - 1); v = n; }"),
            "cannot tell",
        ),
        (with_start("try { throw 1; } catch (int) {}"), "cannot compile try"),
        (with_start("", "#include <ext/pb_ds/assoc_container.hpp>"), "lacks that header"),
        (with_start("a[1] = n; n = a[m];", "int a[400000000];"), "arrays are too large"),
        (with_start("for (volatile int i = 0;; i = 1) {}"), "does not end"),
    ],
    ids=["recursion", "exceptions", "header", "huge-array", "endless"],
)
def test_it_says_what_it_cannot_do(page, text, words):
    assert not check(page, text, 3)
    assert words in report(page) and "No wrong answer" not in report(page)


def test_a_flood_of_output_ends(page):
    assert check(page, with_start('for (;;) puts("P");', "#include <cstdio>")) == ["output-layout"]
    assert "does not stop printing" in report(page)


def test_errors_and_faults_are_marked_on_their_lines(page):
    assert not check(page, "int main() {\n  long x;\n  return y;\n}\n")
    assert marked_lines(page) == ["  return y;"] and "'y'" in report(page)
    text = '#include <cstdio>\nint a[2], n;\nint main() {\n  scanf("%d", &n);\n  a[n] = 1;\n}\n'
    assert check(page, text, 3) == ["out-of-bounds"]
    assert marked_lines(page) == ["  a[n] = 1;"]


def test_a_program_and_its_output_stay_text(page):
    tag = "<img src=x onerror=alert(1)>"
    check(page, f'#include <cstdio>\nint main() {{ puts("{tag}"); }}')
    assert tag in report(page) and not page.locator("img[src=x]").count()
    check(page, f"#error {tag}")
    assert tag in report(page) and not page.locator("img[src=x]").count()
