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
        ("a.py", "print('P')\n# นักเรียน\n".encode("cp874"), "Line 2 is not in UTF-8"),
    ],
)
def test_the_cause_is_named_and_the_standard_is_not_blamed(tmp_path, compiler, name, source, words):
    (tmp_path / name).write_bytes(source.encode() if isinstance(source, str) else source)
    with process_runner() as runner:
        said = compile_error(compiling.build(runner, read_source(str(tmp_path / name))), "en")
    assert words in said and "--std" not in said
