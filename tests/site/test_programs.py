"""The page finds what the command finds, and nothing that only WebAssembly causes."""

import pytest
from visiting import check, marked_lines, report, score

from minreq import _lesson as lesson

pytestmark = pytest.mark.slow

RIGHT = lesson.program("safe.cpp")
HEAD = "int main() {\n"


def with_start(statement, before=""):
    assert RIGHT.count(HEAD) == 1
    return RIGHT.replace(HEAD, f"{before}\n{HEAD}{statement}\n")


@pytest.mark.parametrize(
    "text",
    [
        with_start(
            "long big = 2000000000; big = big * 3 + (1L << 40); long back; size_t s = big;\n"
            'char t[30]; sprintf(t, "%ld", big); sscanf(t, "%ld", &back);\n'
            "if (back != big || s != (size_t)big || big > LONG_MAX / 2) return 1;",
            "#include <climits>",
        ),
        "#include <bits/stdc++.h>\n"
        + with_start('stringstream s; mt19937 r; system("pause");').replace("int main", "main"),
        with_start("volatile int room[10000000]; room[9999999] = 0;", "int big[50000000];"),
        with_start(
            'long long v = 0; sscanf("7", "%I64d", &v); int seen[v + 1] = {0}, more[v][2] = {};\n'
            "if (v != 7 || seen[7] || more[6][1]) return 1;",
            "#include <cstdio>\n#include <ext/pb_ds/assoc_container.hpp>\n"
            "using namespace __gnu_pbds;\n"
            "typedef tree<int, null_type, less<int>, rb_tree_tag,\n"
            "             tree_order_statistics_node_update> unused;",
        ),
    ],
    ids=["long", "habits", "arrays", "gcc"],
)
def test_what_a_grader_takes_is_right_here_too(page, text):
    assert (check(page, text, 5), score(page)) == ([], 10)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            with_start("f(1000000);", "volatile int v; void f(int n) { if (n) f(n - 1); v = n; }"),
            "cannot tell",
        ),
        (with_start("try { throw 1; } catch (int) {}"), "cannot compile try"),
        (with_start("__gnu_cxx::rope<int> r;", "#include <ext/rope>"), "lacks a part of GCC"),
        (with_start("int a[n + 2] = {1, 2};"), "fixed size"),
        ("n, m, x = map(int, input().split())", "This is Python"),
        (with_start("a[1] = n; n = a[m];", "int a[400000000];"), "arrays are too large"),
    ],
    ids=["recursion", "exceptions", "header", "initialiser", "python", "huge-array"],
)
def test_it_says_what_it_cannot_do(page, text, words):
    assert not check(page, text, 5)
    assert words in report(page) and not score(page)


def test_a_program_that_opens_a_file_is_told_so(page):
    text = with_start('freopen("in.txt", "r", stdin);', "#include <cstdio>")
    assert check(page, text) == ["no-output"] and "open no file" in report(page)


def test_unsynchronised_cout_prints_apart_from_printf(page):
    text = ("#include <cstdio>\n" + lesson.program("step5.cpp")).replace(
        'cout << (passes(deadline[z]) ? "P" : "F") << "\\n";',
        'if (passes(deadline[z])) cout << "P\\n"; else puts("F");',
    )
    assert (check(page, text, 5), score(page)) == (["mixed-streams"], 0)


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
