"""Why a source does not compile."""

import pytest

from minreq._judge import compiling
from minreq._judge.running import process_runner
from minreq._judge.source import read_source
from minreq._report.judging.json import compile_error

HUGE = "int a[900000000], b[900000000], c[9]; int main() { a[1] = b[2]++; return c[3]++; }"


@pytest.mark.parametrize(
    ("name", "source", "words"),
    [
        ("a.c", HUGE, "arrays are too large"),
        ("a.cpp", "int a[1LL << 40][1LL << 30]; int main() {}", "arrays are too large"),
        ("a.cpp", "void main() {}", "int main"),
        ("a.c", "#include <iostream>\nint main() {}", "ends in .cpp"),
        ("a.c", "int main() { int *p = new int; delete p; }", "ends in .cpp"),
        ("a.c", "#include <conio.h>\nint main() {}", "exists only on Windows"),
        ("a.cpp", '#include "debug.h"\nint main() {}', "cannot find debug.h"),
        ("a.cpp", "int mian() { return 0; }", "no function named main"),
        ("a.cpp", "int main() { __int64 a = 0; return a; }", "Write long long"),
        ("a.c", "int main() { unsigned __int64 a = 0; return a; }", "Write long long"),
        ("a.cpp", 'int main() { int n; scanf_s("%d", &n); }', "scanf_s exists only on Windows"),
        ("a.cpp", "int main() {\n\u00a0 return 0; }", "Line 2 has an invisible character"),
        ("a.c", "int main() { // \u00a0\nreturn\u20090; }", "column 7 (U+2009)"),
        ("a.cpp", "int main() { return\u200b 0; }", "invisible character"),
        ("a.cpp", "int main() { char c = \u2018P\u2019; }", "only looks like"),
        ("a.cpp", "int main() { return popcount; }", "popcount"),
        ("a.py", "print('P')\n# นักเรียน\n".encode("cp874"), "Line 2 is not in UTF-8"),
    ],
)
def test_the_cause_is_named_and_the_standard_is_not_blamed(tmp_path, compiler, name, source, words):
    (tmp_path / name).write_bytes(source.encode() if isinstance(source, str) else source)
    with process_runner() as runner:
        said = compile_error(compiling.build(runner, read_source(str(tmp_path / name))), "en")
    assert words in said and "--std" not in said
