"""Finding the programs among the files that a class hands in."""

import io
import os
import zipfile

import pytest
from helpers import ROOT, only_linux

from minreq import InputError
from minreq._judge import collecting, submissions
from minreq._judge.source import Language, Source

CPP = "#include <cstdio>\nint main() {}\n"


def zipped(files):
    with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()


def found_in(data):
    found = submissions.among([collecting.in_memory("all.zip", data)], "all.zip")
    programs = {name.removeprefix("all.zip/"): source for name, source in found.programs}
    skipped = {name.removeprefix("all.zip/"): why.value for name, why in found.skipped}
    return programs, skipped, found.of_tools


def test_every_file_is_a_program_or_is_named_or_is_a_tools():
    sources = {
        "1/minreq.cpp.txt": CPP,
        "2/minreq.cpp (1)": "int main() {}",
        "3/minreq": CPP.encode("utf-16"),
        "4/งาน.txt": "# AUTHOR: ปิติ\nn = input()\n",
    }
    others = {"6/work.docx": "PK\0", "6/notes.txt": "hello", "6/a.cpp.o": "\0", "7.rar": "Rar"}
    tools = ["8/CMakeFiles/probe.c", "8/env/pyvenv.cfg", "8/env/a.py", "8/a.cpp~", "__MACOSX/a.c"]
    inner = zipped({"a.c": CPP, "more.zip": zipped({"b.c": CPP})})
    programs, skipped, of_tools = found_in(
        zipped({**sources, "5.zip": inner, **others, **dict.fromkeys(tools, CPP), "9.zip": "x"})
    )
    assert list(programs) == [*sources, "5.zip/a.c"] and of_tools == len(tools)
    assert programs["3/minreq"].text == CPP
    assert (programs["4/งาน.txt"].language, programs["4/งาน.txt"].author) == (Language.PYTHON, "ปิติ")
    assert skipped == {
        "5.zip/more.zip": "too-deep",
        **dict.fromkeys(others, "no-source"),
        "7.rar": "other-archive",
        "9.zip": "unreadable",
    }


@pytest.mark.parametrize("encoding", ["cp874", "utf-8"])
def test_thai_names_in_a_zip_that_does_not_say_their_encoding(encoding):
    name = "มานี".encode(encoding)
    data = zipped({f"{'x' * len(name)}\\a.c": CPP}).replace(b"x" * len(name), name)
    assert list(found_in(data)[0]) == ["มานี/a.c"]


@only_linux("takes any bytes as a name")
def test_thai_names_in_a_folder(tmp_path):
    (tmp_path / os.fsdecode("มานี.c".encode("cp874"))).write_text(CPP)
    assert [name for name, _ in submissions.find([str(tmp_path)]).programs] == [f"{tmp_path}/มานี.c"]


def test_a_zip_past_the_limit_is_refused_or_named_without_being_unpacked(monkeypatch):
    monkeypatch.setattr(collecting, "MOST_MEGABYTES", 1)
    bomb = zipped({"a.c": " " * (2 << 20)})
    assert found_in(zipped({"a.zip": bomb, "b.c": CPP}))[1] == {"a.zip": "too-large"}
    with pytest.raises(InputError, match="a ZIP may hold"):
        found_in(bomb)


def test_a_damaged_program_keeps_its_row():
    data = bytearray(zipped({"a.c": CPP, "b.c": CPP}))
    data[36] ^= 0xFF
    programs, _, _ = found_in(bytes(data))
    assert "cannot be unpacked" in programs["a.c"] and programs["b.c"].text == CPP


@pytest.mark.parametrize(
    ("file", "program", "author"),
    [
        ("4/minreq-report.html", '#include <stdio.h>\n\nint main() {\n\tputs("<P> & ก");\n}\n', ""),
        ("5/minreq-report.html", "int main() { return 0; } // ฉัน <b>\n", "มานี"),
    ],
)
def test_a_report_of_a_release_gives_its_program(file, program, author):
    page = (ROOT / "tests/stored" / file).read_bytes()
    (source,) = found_in(zipped({"report (2).html": page}))[0].values()
    assert (source.text, source.language, source.author) == (program, Language.C, author)


def test_a_text_that_a_release_has_copied_gives_its_program():
    text = (ROOT / "tests/stored/5/copy.txt").read_bytes()
    (source,) = found_in(zipped({"message.txt": text}))[0].values()
    assert source.text.endswith('puts("<P> & ก");\n}\n') and source.author == "มานี"


def test_a_copy_with_no_name_does_not_hide_the_programs_own_author():
    copy = b"/*\nAUTHOR: \n29 December 2026\n*/\n/* TASK: x\nAUTHOR: Piti\n*/ int main() {}"
    assert Source("a.cpp", copy, (Language.CPP,)).author == "Piti"
