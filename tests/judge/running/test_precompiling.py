"""The precompiled header makes builds quicker, and changes nothing else."""

import os

import pytest

from minreq._judge import compiling
from minreq._judge.running import precompiling, process_runner
from minreq._judge.solution import Solution, Verdict
from minreq._judge.source import Language, Source

HEAD = "#include <bits/stdc++.h>\n"
PRINTS = 'int main() { std::cout << "P"; }'


def outcome(text):
    """Whether it compiles and prints P, and whether the runner then made a header."""
    with process_runner() as runner:
        program = compiling.build(runner, Source("a.cpp", text.encode(), (Language.CPP,)))
        is_right = not isinstance(program, compiling.Failure) and (
            Solution(program, 10).run(b"", "P").verdict is Verdict.ACCEPTED
        )
        maker = runner.precompile()
        return is_right, maker is not None and maker.wait(600) == 0


@pytest.mark.slow
def test_it_is_made_once_and_changes_nothing_that_compiles(tmp_path, monkeypatch, tool):
    monkeypatch.setenv("CXX", tool("g++"))
    monkeypatch.setenv("MINREQ_CACHE", str(tmp_path))
    assert outcome(HEAD + PRINTS) == (True, True)
    assert outcome(HEAD + PRINTS) == (True, False)
    assert not outcome(f"#define vector 5\n{HEAD}{PRINTS}")[0]
    assert outcome(f'#define NDEBUG\n{HEAD}int main() {{ assert(0); puts("P"); }}')[0]
    files = list(tmp_path.glob("headers/*/bits/*.gch"))
    assert outcome(HEAD + HEAD + PRINTS) == (True, False)  # As a copy with trial mends has it.
    assert all(file.exists() for file in files)
    for file in files:
        os.truncate(file, file.stat().st_size // 2)
    assert files and outcome(HEAD + PRINTS) == (True, False)
    assert not all(file.exists() for file in files)


def test_only_those_that_were_used_last_are_kept(tmp_path):
    for number in range(7):
        (tmp_path / str(number)).mkdir()
        os.utime(tmp_path / str(number), (number, number))
    precompiling._prune(tmp_path)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["3", "4", "5", "6"]
