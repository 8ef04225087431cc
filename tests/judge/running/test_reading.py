"""The allowance for a library that reads more slowly than a grader's."""

import os
import re
import shutil
import struct
import subprocess
from importlib.util import find_spec

import pytest
from helpers import ROOT, WINDOWS, only_linux

from minreq._contest import testset
from minreq._judge import running, scoring
from minreq._judge.notes import Topic
from minreq._judge.runner import Build, Limits, Run
from minreq._judge.running import building, compilers, process_runner
from minreq._judge.running.reading import TIMER, Allowance, Way, timer_flags, way_of
from minreq._judge.solution import Solution
from minreq._judge.source import Language, Source, read_source

READS = {
    Way.SCANF: '#include <cstdio>\nint main() { for (int w; scanf("%d", &w) == 1;) {} }',
    Way.CIN: """#include <iostream>
        int main() { std::ios::sync_with_stdio(false); for (int w; std::cin >> w;) {} }""",
}


def cpp(text):
    return Source("a.cpp", text.encode(), (Language.CPP,))


@pytest.mark.parametrize(
    ("text", "way"),
    [
        ("cin >> n; // scanf(", Way.PLAIN_CIN),
        ("ios::sync_with_stdio(0); cin >> n; getchar();", Way.CIN),
        ('cin >> n; scanf("%d", &w);', Way.SCANF),
        ("scanf(f, &n); w = getchar() - '0';", Way.GETCHAR),
        ("scanf(f, &n); fread(b, 1, 9, stdin); w = b[0] - 48;", None),
        ("w = getchar_unlocked() & 15;", None),
        ("int read() { x = getchar() - '0'; } w = read();", Way.GETCHAR),
        ("void read(int &x) { x = getchar() ^ 48; } read(n, m, x);", Way.GETCHAR),
        ("#define gc getchar\nisdigit(gc()); io.read(w);", Way.GETCHAR),
        ("int read() { scanf(f, &w); } if (m > 48) w = read();", Way.SCANF),
        ("scanf(f, &n); read(0, b, 9); w = b[0] - '0';", None),
        ("getchar(); read(STDIN_FILENO, b, 9); w = b[0] - '0';", None),
        ("cin >> n; cin.read(b, 9); w = b[0] - '0';", None),
    ],
)
def test_the_cheapest_way_that_a_source_uses_counts(text, way):
    assert way_of(cpp(text)) is way


@pytest.mark.parametrize(
    ("run", "seconds"),
    [
        (Run(seconds=2.3, reading=2), 0.8),
        (Run(seconds=2.7, reading=2.4), 0.9),  # A busy machine.
        (Run(seconds=9, reading=9), 6.75),  # That is more than reading.
        (Run(seconds=2.3), 0.8),  # The system does not tell how long it has read.
        (Run(seconds=0.4), 0.1),  # It has stopped early.
    ],
)
def test_only_the_excess_of_reading_is_taken_off(run, seconds):
    fair = Allowance(2e-6, 0.75).applied(run, 10**6)
    assert (fair.seconds, fair.seconds + fair.allowed) == pytest.approx((seconds, run.seconds))


@pytest.mark.windows
@pytest.mark.parametrize("way", [Way.SCANF, pytest.param(Way.CIN, marks=pytest.mark.slow)])
def test_it_is_measured_once(way, compiler, tmp_path, monkeypatch):
    monkeypatch.setenv("MINREQ_CACHE", str(tmp_path))
    monkeypatch.setattr(running, "has_sanitizers", lambda _: False)
    for _ in range(2):
        with process_runner() as runner:
            run = runner.build(cpp(READS[way]), Build.PLAIN).run(b"100 " * 300_000, Limits(20))
        assert not run.status and run.seconds >= 0 and len(list(tmp_path.glob("reading-*"))) == 1
        monkeypatch.setattr(building.reading, "_measured", None)


HEADERS = {
    "c": "#include <stdio.h>",
    "c++": "#include <cstdio>",
    "c-first": "#include <stdio.h>\n#include <iostream>",
    "c++-first": "#include <iostream>\n#include <stdio.h>",
    "microsofts": "#define __USE_MINGW_ANSI_STDIO 0\n#include <stdio.h>",
}


@pytest.mark.windows
@pytest.mark.parametrize("headers", HEADERS)
def test_with_mingw_the_timer_calls_the_scanf_that_the_program_calls(headers, tool, tmp_path):
    """The compiler's assembly is the second opinion."""
    mingw = next(compilers.compilers(Language.CPP)) if WINDOWS else None
    mingw = mingw or compilers.Compiler((tool("x86_64-w64-mingw32-g++"),))
    if mingw.is_zig:
        pytest.skip("needs MinGW")

    def made(name, *flags):
        command = [*mingw.program, "-O2", "-w", "-static", *flags, name, "-o", "made.exe"]
        environment = os.environ | mingw.environment()
        subprocess.run(command, cwd=tmp_path, env=environment, check=True, timeout=600)
        return (tmp_path / "made.exe").read_bytes()

    (tmp_path / "a.cpp").write_text(READS[Way.SCANF].replace("#include <cstdio>", HEADERS[headers]))
    shutil.copy(TIMER, tmp_path)
    timer = made(TIMER.name, "-S", *timer_flags(Way.SCANF, made("a.cpp")))
    calls_mingws = [
        bool(re.search(rb"__mingw_v?f?scanf", each)) for each in (made("a.cpp", "-S"), timer)
    ]
    assert calls_mingws[0] == calls_mingws[1]
    assert calls_mingws[0] == {"c++": True, "microsofts": False}.get(headers, calls_mingws[0])


@only_linux("has a grader's library")
def test_a_graders_library_gets_none(tool, monkeypatch):
    monkeypatch.setenv("CXX", tool("g++"))
    with process_runner() as runner:
        run = runner.build(cpp(READS[Way.CIN]), Build.PLAIN).run(b"100 " * 10**6, Limits(20))
    assert run.seconds > 0 == run.allowed


@pytest.mark.slow
@only_linux("is known to have these")
@pytest.mark.parametrize("name", ["clang", "zig"])
def test_with_libcxx_a_textbook_program_is_allowed_much_of_its_time(
    name, tool, tmp_path, monkeypatch
):
    monkeypatch.setattr(running, "has_sanitizers", lambda _: False)
    if name == "zig":
        find_spec("ziglang") or tool("ziglang")
        zig = list(compilers.compilers(Language.CPP))[-1]
        monkeypatch.setattr(building, "compilers", lambda _: [zig])
    else:
        (tmp_path / "c++").write_text(f'#!/bin/sh\nexec {tool("clang++")} -stdlib=libc++ "$@"\n')
        (tmp_path / "c++").chmod(0o755)
        monkeypatch.setenv("CXX", str(tmp_path / "c++"))
    source = read_source(str(ROOT / "tools/benchmarks/textbook_hops.cpp"))
    test = testset.fetch(testset.scored(6)[-1])
    with process_runner() as runner:
        program = runner.build(source, Build.PLAIN)
        run = program.run(test.input, Limits(60))
        solution = Solution(program, run.seconds + run.allowed / 2)
        result = scoring.Result(test, solution.outcome(run, test.answers))
        notes = [note.topic for note in scoring.warnings(solution, [result])]
    assert run.allowed > run.seconds / 2
    assert result.passed and Topic.ALLOWED_FOR_READING in notes


@pytest.mark.windows
@pytest.mark.parametrize(("kind", "is_short"), [("long", True), ("long long", False)])
def test_a_long_of_32_bits_gets_a_note(kind, is_short, compiler, monkeypatch):
    if not WINDOWS:
        monkeypatch.setattr(struct, "calcsize", lambda _: 4)
    source = Source("a.c", f"long double x;\n{kind} y;\nint main() {{}}".encode(), (Language.C,))
    with process_runner() as runner:
        notes = runner.build(source, Build.PLAIN).notes
    assert [note.figures for note in notes if note.topic is Topic.SHORT_LONG] == [
        {"line": 2}
    ] * is_short
