"""Finding the programs among the files that a class hands in."""

import os
import tracemalloc
import zipfile

import pytest
from helpers import only_linux
from wrapped import zipped

from minreq import InputError
from minreq._classroom import collecting, submissions, unpacking
from minreq._judge.source import Language

CPP = "#include <cstdio>\nint main() {}\n"


def among(data):
    return submissions.among([collecting.in_memory("all.zip", data)], "all.zip")


def found_in(data):
    found = among(data)
    programs = {each.name.removeprefix("all.zip/"): each.source for each in found.programs}
    skipped = {name.removeprefix("all.zip/"): why.value for name, why, _ in found.skipped}
    return programs, skipped, found.of_tools


def causes(found, top):
    return {name.removeprefix(f"{top}/"): cause for name, _, cause in found.skipped}


def test_every_file_is_a_program_or_is_named_or_is_a_tools():
    sources = {
        "1/minreq.cpp.txt": CPP,
        "2/minreq.cpp (1)": "int main() {}",
        "3/minreq": CPP.encode("utf-16"),
        "4/งาน.txt": "# AUTHOR: ปิติ\nn = input()\n",
        "8/a.cpp": CPP,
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
    assert [each.name for each in submissions.find([str(tmp_path)]).programs] == [
        f"{tmp_path}/มานี.c"
    ]


def test_a_zip_past_the_limit_is_refused_or_named_without_being_unpacked(monkeypatch):
    monkeypatch.setattr(unpacking, "MOST_MEGABYTES", 1)
    bomb = zipped({"a.c": " " * (2 << 20)})
    assert found_in(zipped({"a.zip": bomb, "b.c": CPP}))[1] == {"a.zip": "too-large"}
    with pytest.raises(InputError, match="a ZIP may hold"):
        found_in(bomb)


def test_a_damaged_program_keeps_its_row():
    data = bytearray(zipped({"a.c": CPP, "b.c": CPP}))
    data[36] ^= 0xFF
    programs, _, _ = found_in(bytes(data))
    assert "cannot be unpacked" in programs["a.c"] and programs["b.c"].text == CPP


NOBODY_ELSES = {
    ".Ploy/a.cpp": "is hidden",
    ".Nid/work.docx": "is hidden",
    ".nok.cpp": "is hidden",
    "dao/minreq.cpp.bak": "backup",
    "fah.cpp~": "backup",
    "bas/.vscode/minreq.cpp": "is hidden",
    "room 2/kai/.idea/minreq.cpp": "is hidden",
}
ONLY_TOOLS = ["gun/.DS_Store", "gun/.git/config", "bas/.vscode/tasks.json", "bo/pyvenv.cfg"]
BESIDE_A_PROGRAM = [
    *("ann/.vscode/a.cpp", "ann/a.cpp.bak", "ann/.replit/x", "ann/build/CMakeFiles/probe.c"),
    *("ann/py311/pyvenv.cfg", "ann/py311/lib/a.py", "bo/lib/a.py", ".git/a.c", ".DS_Store"),
]


@pytest.mark.windows
@pytest.mark.parametrize("is_zipped", [False, True])
def test_a_students_folder_that_gives_no_row_is_named_with_its_cause(tmp_path, is_zipped):
    programs = ["ann/a.cpp", "bo/minreq.py", "flat.cpp"]
    files = dict.fromkeys([*programs, *ONLY_TOOLS, *BESIDE_A_PROGRAM], CPP)
    files |= {name: "\0" if name.endswith("docx") else CPP for name in NOBODY_ELSES}
    files |= {"joy.zip": zipped({"__MACOSX/._a.cpp": "\0"}), "lek.zip": zipped({})}
    data = zipped({**files, "mai/": "", "ann/obj/": ""})
    (tmp_path / "all.zip").write_bytes(data)
    zipfile.ZipFile(tmp_path / "all.zip").extractall(tmp_path / "all")
    top = tmp_path / ("all.zip" if is_zipped else "all")
    found = submissions.find([str(top)])

    def short(name):
        return name.replace(os.sep, "/").removeprefix(f"{top.as_posix()}/")

    assert sorted(short(each.name) for each in found.programs) == programs
    owed = {"gun": "only files", "joy.zip": "only files", "lek.zip": "empty", "mai": "empty"}
    named = {short(name): cause for name, _, cause in found.skipped}
    assert named.keys() == (NOBODY_ELSES | owed).keys()
    assert all(words in named[name] for name, words in (NOBODY_ELSES | owed).items())
    assert found.of_tools == len(ONLY_TOOLS) + len(BESIDE_A_PROGRAM) + 1


def test_a_hidden_folder_that_the_coach_has_chosen_hides_nothing():
    found = submissions.among([collecting.in_memory(".hw/ann/a.c", b"")], ".hw")
    assert len(found.programs) == 1


@pytest.mark.parametrize("name", ["a.cpp", "a.txt", "report.html", "inner.zip"])
@pytest.mark.parametrize(
    ("offset", "bit", "words"), [(8, 1, "password"), (10, 4, "rare way"), (16, 1, "damaged")]
)
def test_what_cannot_be_unpacked_has_its_true_cause_whatever_its_name(name, offset, bit, words):
    data = bytearray(zipped({"good.c": CPP, name: zipped({"a.c": CPP})}))
    data[data.rindex(b"PK\1\2") + offset] ^= bit  # Its flags, its method or its checksum.
    found = among(bytes(data))
    said = {each.name.removeprefix("all.zip/"): each.source for each in found.programs}
    assert words in (said | causes(found, "all.zip"))[name]


@pytest.mark.parametrize("name", ["hw.zip (1)", "HW.ZIP", "hw.zip.txt", "homework"])
def test_a_zip_is_opened_whatever_became_of_its_name(tmp_path, name):
    (tmp_path / name).write_bytes(zipped({"a.c": CPP, "a.docx": zipped({"b.c": CPP})}))
    assert submissions.holds_many(str(tmp_path / name))
    assert len(submissions.find([str(tmp_path / name)]).programs) == 1


def test_two_files_of_one_name_in_a_zip_get_two_rows():
    programs = found_in(zipped({"a.c": "one", "b.c": "two"}).replace(b"b.c", b"a.c"))[0]
    assert {name: each.text for name, each in programs.items()} == {"a.c": "one", "a.c (2)": "two"}


@pytest.mark.parametrize(
    "inner",
    [dict.fromkeys(map(str, range(900)), ""), {"a.c": " " * 900_000}],
    ids=["files", "size"],
)
def test_the_limits_hold_for_all_zips_together(monkeypatch, inner):
    monkeypatch.setattr(unpacking, "MOST_FILES", 1000)
    monkeypatch.setattr(unpacking, "MOST_MEGABYTES", 1)
    one = zipped(inner)
    assert among(zipped({"a.c": CPP, "1.zip": one})).programs
    with pytest.raises(InputError, match=r"all.zip/2.zip: .* together"):
        among(zipped({"a.c": CPP, "1.zip": one, "2.zip": one, "3.zip": one}))
    with pytest.raises(InputError, match=r"2.zip: .* together"):
        submissions.among([collecting.in_memory(f"{at}.zip", one) for at in (1, 2)], "")


@pytest.mark.parametrize("is_zip64", [False, True])
def test_a_zip_with_too_many_files_is_never_listed(monkeypatch, is_zip64):
    monkeypatch.setattr(zipfile, "ZIP_FILECOUNT_LIMIT", 10 if is_zip64 else 65_535)
    monkeypatch.setattr(unpacking, "MOST_FILES", 1000)
    data = zipped(dict.fromkeys(map(str, range(5000)), ""))
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match="a ZIP may hold"):
            among(data)
        assert tracemalloc.get_traced_memory()[1] < len(data)
    finally:
        tracemalloc.stop()
