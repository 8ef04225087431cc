"""The page finds what the command finds, and nothing that only WebAssembly causes."""

import pytest
from damaged import DAMAGED
from helpers import scored
from visiting import check, lost, marked_lines, report, score, score_of

from minreq import _lesson as lesson

pytestmark = pytest.mark.slow

RIGHT = lesson.program("safe.cpp")
HEAD = "int main() {\n"


def with_start(statement, before=""):
    assert RIGHT.count(HEAD) == 1
    return RIGHT.replace(HEAD, f"{before}\n{HEAD}{statement}\n")


ALL = "#include <bits/stdc++.h>\n"
HABITS = """
long big = 2000000000; big = big * 3 + (1L << 40); long back; size_t s = big;
char t[30]; sprintf(t, "%ld", big); sscanf(t, "%ld", &back);
if (back != big || s != (size_t)big || big > LONG_MAX / 2) return 1;
stringstream text; system("pause");
long long v = 0; sscanf("7", "%I64d", &v); int seen[v + 1] = {0}, more[v][2] = {};
if (v != 7 || seen[7] || more[6][1]) return 1;
vector<Lift> lifts = {{2}, {1}}; random_shuffle(lifts.begin(), lifts.end());
sort(lifts.begin(), lifts.end());
uint one = lifts[0].kg; ulong wide = 1; if (one != 1 || !(wide << 40) || !(0 < v < 2)) return 1;
"""
TEMPLATE = """#include <ext/pb_ds/assoc_container.hpp>
using namespace __gnu_pbds;
typedef tree<int, null_type, less<int>, rb_tree_tag, tree_order_statistics_node_update> unused;
struct Lift { int kg; bool operator<(const Lift &other) { return kg < other.kg; } };
"""
# Each of these is placed by the page, and not by the linker. None may overlap another.
ARRAYS = """
struct Odd { char c; long long v; short s; }; Odd odd[200000]; pair<char, int> pairs[10000005];
int grid[700][700], *corner = &grid[699][699]; vector<int> lists[100000];
template <class T> void soil(T &all) { memset((void *)&all, 1, sizeof all); }
"""
APART = """
volatile int room[10000000]; room[9999999] = 0; static char last[1 << 21];
soil(odd); if (pairs[0].first || grid[0][0] || last[0] || lists[0].size()) return 1;
soil(grid); if (pairs[0].first || !*corner || last[0] || lists[0].size()) return 1;
if (pairs[10000004].second++ || last[5]++ || strcmp("@grid", "@" "grid")) return 1;
"""
DEEP = "volatile int v; void f(int n) { if (n) f(n - 1); v = n; }"
# Each program, the words that the page owes it, and whether the page can tell its score.
LIKE_GCC = {
    "habits": (ALL + with_start(HABITS, TEMPLATE).replace("int main", "main"), "", True),
    "arrays": (ALL + with_start(APART, ARRAYS), "", True),
    "idle-loop": (with_start("while (n == 0) m++;"), "It does not end", True),
    "no-main": (RIGHT.replace("int main", "int mian"), "no function named main", True),
    "semicolon": (with_start("n = 0\nm = 0;"), "It does not compile", True),
    "typo": (with_start("n = mm;"), "It does not compile", True),
    "chat": (with_start("n\u00a0= 0;"), "invisible character", True),
    "recursion": (with_start("f(1000000);", DEEP), "cannot tell", False),
    "exceptions": (with_start("try { throw 1; } catch (int) {}"), "cannot compile try", False),
    "rope": (with_start("__gnu_cxx::rope<int> r;", "#include <ext/rope>"), "part of GCC", False),
    "initialiser": (with_start("int a[n + 2] = {1, 2};"), "fixed size", False),
    "pow": (ALL + with_start("", "const int K = pow(10, 2); int a[K];"), "may not", False),
    "alias": (
        with_start("", "using big = long long; using ubig = unsigned big;"),
        "may not",
        False,
    ),
}


@pytest.mark.parametrize("name", LIKE_GCC)
def test_it_gives_the_score_of_gcc_or_says_that_it_cannot_tell(page, tmp_path, compiler, name):
    text, words, can_tell = LIKE_GCC[name]
    (tmp_path / "a.cpp").write_text(text, "utf-8")
    by_gcc = scored(tmp_path / "a.cpp", 1)
    assert by_gcc == (0 if words and can_tell else 10)
    if words:
        check(page, text, 1)
        assert words in report(page)
    assert (score(page) if words else score_of(page, text, 1)) == (by_gcc if can_tell else None)
    assert lost(page) == (set() if by_gcc else {"1"})


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("n, m, x = map(int, input().split())", "This is Python"),
        (with_start("a[1] = n; n = a[m];", "int a[400000000];"), "arrays are too large"),
    ],
    ids=["python", "huge-array"],
)
def test_it_says_what_it_cannot_do(page, text, words):
    assert not check(page, text, 5)
    assert words in report(page) and score(page) is None


@pytest.mark.parametrize("name", ["fences", "twice", "one line", "one comment", "rtf"])
def test_a_damaged_program_scores_0_and_is_told_why(page, name):
    text, words = DAMAGED[name]
    check(page, text)
    assert words in report(page) and "may not" not in report(page) and score(page) == 0


def test_an_error_in_the_library_is_marked_on_the_students_line(page):
    check(page, f"{ALL}struct S {{}} s[2];\nint main() {{\n  std::sort(s, s + 2);\n}}\n")
    assert marked_lines(page) == ["  std::sort(s, s + 2);"]


def test_a_long_input_reads_the_same_in_any_pieces(page):
    """The page writes a long test only as it is read."""
    start = """
        static char whole[1 << 24], piece[777];
        int size = read(0, whole, sizeof whole);
        if (size != lseek(0, 0, SEEK_END) || whole[size - 1] != '\\n') return 1;
        for (int at = size - 1; at > 0; at -= 99991) {
            lseek(0, at, SEEK_SET);
            if (memcmp(whole + at, piece, read(0, piece, sizeof piece))) return 1;
        }
        lseek(0, 0, SEEK_SET);"""
    assert score_of(page, with_start(start, "#include <cstring>\n#include <unistd.h>"), 1) == 10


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
