"""A program that was damaged on its way is told so, and no other is."""

import pytest
from damaged import DAMAGED, PLAIN
from helpers import ROOT

from minreq._judge import compiling
from minreq._judge.damage import damage_to
from minreq._judge.running import process_runner
from minreq._judge.source import Language, read_source, source_from
from minreq._report.judging.json import compile_error


def damage(data):
    return damage_to(source_from("a.cpp", data, (Language.CPP,)))


@pytest.mark.parametrize("name", DAMAGED)
def test_the_damage_is_the_only_cause_that_is_named(tmp_path, compiler, name):
    text, words = DAMAGED[name]
    (tmp_path / "a.cpp").write_bytes(text.encode())
    with process_runner() as runner:
        failure = compiling.build(runner, read_source(str(tmp_path / "a.cpp")))
    assert words in compile_error(failure, "en") and len(failure.notes) == 1


@pytest.mark.parametrize("start", [b"PK\3\4\x14\0", b"\xd0\xcf\x11\xe0\xa1", b"%PDF-1.7\n"])
def test_a_document_with_a_programs_name_is_rich_text(start):
    assert damage(start + PLAIN.encode()).topic.name == "RICH_TEXT"


@pytest.mark.parametrize(
    "text",
    [
        f'/*\n```\n*/ const char *s = "```";\n{PLAIN}',
        f'const char *s = R"(\n```\n)";\n{PLAIN}',
        f"#if 0\n{PLAIN}#else\n{PLAIN}#endif\n",
        f"/*\n{PLAIN}*/\nint main();\n{PLAIN}",
        "namespace small { void main() {} }\nint main() { small::main(); }",
        f"#include <cmath> // For sqrt.\n#include <map>;\n{PLAIN}",
        "// #include <cstdio> int main() {}\n#include <cstdio>\nint mian() {}",
    ],
)
def test_what_only_looks_like_damage_is_none(text):
    assert damage(text.encode()) is None


def test_no_whole_program_of_ours_seems_damaged():
    paths = [path for folder in ("src", "tests") for path in (ROOT / folder).rglob("*.cpp")]
    assert len(paths) > 30 and not [path for path in paths if damage(path.read_bytes())]
