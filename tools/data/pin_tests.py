"""Choose each test's seed, and rewrite the pinned answers and hashes. Needs g++.

With names of tests as arguments, it keeps the seeds of all others.

A small test takes, of its first seeds, the one that has both verdicts and catches most of the wrong
solutions in tests/solutions, counting for more those that its subtask has seldom caught yet.
"""

import hashlib
import json
import sys
import tempfile
from collections import Counter
from functools import partial
from pathlib import Path

import minreq
from minreq._contest import rules, strict, testset
from minreq._solving.verdicts import answers

from .. import ROOT, run


def compile_wrong_solutions(folder: Path) -> list[Path]:
    programs = []
    for source in sorted((ROOT / "tests/solutions").glob("*.cpp")):
        if source.read_text().startswith("// wrong") and "_mistakes" not in source.stem:
            programs.append(folder / source.stem)
            run(["g++", "-O2", "-o", programs[-1], source])
    return programs


def pin(test: testset.Test, programs: list[Path], caught: Counter[Path]) -> list[object]:
    # The programs are too slow on large inputs or many lifts, where any seed is as good.
    if test.shape.students > 20_000 or test.shape.lifts > 8:
        programs = []
    trials = []
    for seed in range(1 if test.shape.students > 20_000 else 40):
        problem = test.planted(seed)
        text = strict.text(problem)
        right = answers(problem)
        attempt = partial(run, input=text.decode(), text=True, capture_output=True, check=False)
        wrong = [program for program in programs if attempt(program).stdout != right]
        margins = [each.margin for each in minreq.explain(problem)]
        tight = min(margins.count(0), 3) + min(margins.count(-1), 3)
        balance = min(right.count("P"), right.count("F"), 3)
        worth = sum(8 / (1 + caught[program]) ** 2 for program in wrong) + tight / 2 + balance
        trials.append((-worth, seed, wrong, right, hashlib.sha256(text).hexdigest()))
    _, seed, wrong, right, digest = min(trials)
    caught.update(wrong)
    chosen = test.planted(seed)
    scenarios = [(each.minutes, each.starts) for each in chosen.scenarios]
    return [seed, right.replace("\n", ""), digest, chosen.lifts, chosen.mentors, scenarios]


def main() -> None:
    path = ROOT / "src/minreq/_contest/data/pins.json"
    old = json.loads(path.read_text())
    names = sys.argv[1:]
    pins: dict[str, object] = {}
    with tempfile.TemporaryDirectory() as folder:
        programs = compile_wrong_solutions(Path(folder))
        caught: dict[int, Counter[Path]] = {}
        for test in [*testset.scored(), *testset.stretch()]:
            if names and test.name not in names and test.name in old:
                pins[test.name] = old[test.name]
            else:
                pins[test.name] = pin(test, programs, caught.setdefault(test.subtask, Counter()))
    for subtask in (None, *rules.SUBTASKS):
        digest = hashlib.sha256(testset.small_cases_file(subtask)).hexdigest()
        pins[f"small-{subtask or 'any'}"] = digest
    rows = [f"{json.dumps(name)}: {json.dumps(pinned)}" for name, pinned in pins.items()]
    path.write_text("{\n" + ",\n".join(rows) + "\n}\n", newline="\n")


if __name__ == "__main__":
    main()
