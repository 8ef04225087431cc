import os
import subprocess
import sys

import pytest
from helpers import ROOT, judged, no_wine

from minreq import InputError
from minreq._judge import compiling
from minreq._judge.running import building, compilers, process_runner
from minreq._judge.solution import Solution, Verdict
from minreq._judge.source import Language, read_source
from minreq._report.judging import sentences
from minreq._report.judging.json import compile_error

HELLO = '#include <stdio.h>\nint main() { puts("P"); }\n'
CONTESTANT = """#include <bits/stdc++.h>
using namespace std;
#if !defined(EVAL) || !defined(ONLINE_JUDGE) || !defined(CONTEST)
#error
#endif
int deep(int n) { volatile char room[1000]; room[0] = n; return n ? deep(n - 1) + room[0] * 0 : 0; }
int main() { cout << (__gcd(4, 6) + __lg(8) + deep(100000) == 5 ? "P" : "F") << endl; }
"""
UNLOCKED = """#include <stdio.h>
%s
int main() {
    char letter;
    if (getchar_unlocked() == 'P' && fread_unlocked(&letter, 1, 1, stdin) == 1)
        if (getc_unlocked(stdin) == EOF) putchar_unlocked(letter);
}
"""
OWN_GETCHAR = "static inline int getchar_unlocked() { return getchar(); }"
OWN_FOUR = f"""{OWN_GETCHAR}
static inline int putchar_unlocked(int c) {{ return putchar(c); }}
static inline int getc_unlocked(FILE *f) {{ return getc(f); }}
static inline size_t fread_unlocked(void *p, size_t a, size_t b, FILE *f) {{
    return fread(p, a, b, f);
}}"""
BLOCKS = {
    name: UNLOCKED % f"#ifdef _WIN32\n{block}\n#endif"
    for name, block in {"none": "", "one": OWN_GETCHAR, "all": OWN_FOUR}.items()
}


class DoesNotCompile(Exception):
    pass


@pytest.fixture
def built(tmp_path, compiler):
    def build(name, source, standard=None):
        path = tmp_path / "งาน ของฉัน" / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(source.encode() if isinstance(source, str) else source)
        source = read_source(str(path), standard)
        with process_runner() as runner:
            program = compiling.build(runner, compiling.in_its_language(runner, source))
            if isinstance(program, compiling.Failure):
                raise DoesNotCompile(compile_error(program, "en"))
            assert Solution(program, 10).run(b"PP", "P\n").verdict is Verdict.ACCEPTED
            return " ".join(map(sentences.note, [*source.notes(), *program.notes]))

    return build


@pytest.mark.parametrize(
    "name", [pytest.param("ข้อ 2.c++", marks=pytest.mark.windows), "a.CPP", "a.C"]
)
def test_it_builds_as_graders_do(built, name):
    built(name, CONTESTANT)


@pytest.mark.windows
@pytest.mark.parametrize("block", BLOCKS)
@pytest.mark.parametrize("name", ["a.c", "a.cpp"])
def test_unlocked_functions_work_with_or_without_the_programs_own(built, name, block):
    built(name, BLOCKS[block])


@pytest.mark.slow
@pytest.mark.parametrize("block", BLOCKS)
def test_mingw_gets_only_the_unlocked_functions_that_are_missing(tmp_path, tool, block):
    (tmp_path / "a.cpp").write_text(BLOCKS[block])

    def attempt(*flags):
        command = [tool("x86_64-w64-mingw32-g++"), "-O2", "a.cpp", *flags]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=120)

    flags = next(building.stand_ins(attempt().stderr), [])
    assert len(flags) == {"none": 4, "one": 3, "all": 0}[block]
    assert attempt(*flags).returncode == 0


@pytest.mark.windows
def test_capital_c_may_be_c(built):
    built("A.C", f"int class;\n{HELLO}")


@pytest.mark.windows
@pytest.mark.parametrize(("name", "source"), [("a.c", HELLO), ("a.py", "print('P')")])
def test_utf16_is_converted_with_a_note(built, name, source):
    assert "UTF-16. Graders need UTF-8" in built(name, source.encode("utf-16"))


def test_an_error_is_short_and_names_the_standard(built):
    source = "".join(f"consteval int f{at}() {{ return 1; }}\n" for at in range(99)) + HELLO
    with pytest.raises(DoesNotCompile, match=r"(?s)-a\.cpp:1:.*--std gnu\+\+20") as error:
        built("-a.cpp", source)
    assert str(error.value).count("\n") < 15
    built("a.cpp", source, "c++20")
    for standard in ("c11", "c++20 -o x"):
        with pytest.raises(InputError, match="--std"):
            built("a.cpp", source, standard)


@no_wine("Clang")
def test_clang_builds_it_and_names_the_line_of_a_fault(built, tmp_path, tool, monkeypatch):
    monkeypatch.setenv("CXX", tool("clang++"))
    built("a.cpp", f"#ifndef __clang__\n#error\n#endif\n{CONTESTANT}")
    (finding,) = judged(ROOT / "tests/solutions/divides_by_capacity.cpp", 3, 10).findings
    assert (finding.kind.value, finding.line) == ("division-by-zero", 8)


@no_wine("an old MinGW, and sh to play one")
def test_an_old_compiler_uses_its_newest_standard(built, tmp_path, monkeypatch):
    script = 'case "$*" in *++17*) echo "unrecognized -std=gnu++17" >&2; exit 1;; esac; g++ "$@"'
    (tmp_path / "old").write_text(f"#!/bin/sh\n{script}\n")
    (tmp_path / "old").chmod(0o755)
    monkeypatch.setenv("CXX", str(tmp_path / "old"))
    assert "too old for -std=gnu++17, so -std=gnu++14" in built("a.cpp", HELLO)
    monkeypatch.setenv("CXX", "false")  # One that does not work is passed over.
    assert "too old" not in built("a.cpp", HELLO)


@pytest.mark.windows
def test_an_editors_compiler_is_found_off_the_path_and_before_zig(tmp_path, monkeypatch):
    path = tmp_path / "CodeBlocks/MinGW/bin/g++.exe"
    path.parent.mkdir(parents=True)
    path.touch()
    monkeypatch.setenv("ProgramFiles(x86)", str(tmp_path))
    monkeypatch.setenv("PATH", os.devnull)
    monkeypatch.delenv("SystemDrive", raising=False)
    assert next(compilers.compilers(Language.CPP)).program == (str(path),)


def test_with_no_compiler_the_cure_is_one_command(built, monkeypatch):
    monkeypatch.setattr(building, "compilers", lambda _: [])
    with pytest.raises(InputError, match=r'-m pip install "ziglang[<>=]') as error:
        built("a.c", HELLO)
    assert sys.executable in str(error.value)


@pytest.mark.parametrize(
    ("mark", "command"),
    [("pipx_metadata.json", "pipx inject toi-minreq "), ("uv-receipt.toml", "uv pip install --py")],
)
def test_the_cure_suits_an_installation_that_has_no_pip(tmp_path, monkeypatch, mark, command):
    (home := tmp_path / "toi-minreq").mkdir()
    (home / mark).touch()
    monkeypatch.setattr(sys, "prefix", str(home))
    assert compilers.how_to_get_one().startswith(command)
