"""What a release stored still opens. Commit 4dbee8f wrote `stored/1`, and aa7d087 `stored/2`.

24cb157 writes the same files as aa7d087. `stored/3` has what its web page keeps, which
`site/test_using.py` opens. `stored/4` is d4c0e2b's: the same, a class's CSV and JSON, and a saved
report, which `classroom/test_recognising.py` opens. `stored/5` is 290f216's, and adds a copied text
and a program of its lesson.
"""

import csv
import json
import pickle
import pickletools

import pytest
from helpers import EXAMPLE, ROOT, run

import minreq
from minreq import Plan, PlannedQueue, Problem, QueueReport, Scenario, Trip

pytestmark = pytest.mark.windows


@pytest.fixture(params=["1", "2"])
def stored(request):
    return ROOT / "tests/stored" / request.param


@pytest.mark.parametrize("protocol", [0, 2, 5])
def test_pickles(stored, protocol):
    things = pickle.loads((stored / f"protocol-{protocol}.pickle").read_bytes())
    error = things.pop("error")
    assert (type(error), error.args) == (minreq.InputError, ("bad",))
    if stored.name == "2":
        old, new = things.pop("why"), minreq.explain(things["problem"])
        assert old == new and [list(each.trips()) for each in old] == [
            list(each.trips()) for each in new
        ]
    queues = [
        PlannedQueue(first=1, last=2, lift=1, mentor=2, trips=1),
        PlannedQueue(first=3, last=4, lift=2, mentor=1, trips=1),
    ]
    assert things == {
        "problem": minreq.read(EXAMPLE),
        "heavy": Problem([9000], [70], [300, 5, 70_000], [Scenario(3, [1])]),
        "scenario": Scenario(2, [1, 4]),
        "plan": Plan(trips=1, queues=queues),
        "trip": Trip(minute=1, lift=1, mentor=1, first=1, last=1, load=216),
        "queue": QueueReport(queue=1, first=1, last=3, need=160, lift=1, mentor=1, trips=2),
    }


def test_a_generated_input_and_its_explanation(stored):
    text = run("generate", "--subtask", 4, "--seed", 3, "--students", 30).stdout
    assert text == (stored / "generated.in").read_bytes()
    assert run("explain", "--json", text=text).out == (stored / "explain.json").read_text()


def test_a_plan_and_its_boarding_list(stored, tmp_path):
    options = "--lifts 150,160 --mentors 56,65 --ready-by 09:00 --json --out boarding.csv"
    done = run("plan", stored / "roster.csv", *options.split(), cwd=tmp_path)
    assert done.out == (stored / "plan.json").read_text()
    assert (tmp_path / "boarding.csv").read_bytes() == (stored / "boarding.csv").read_bytes()


def test_new_pickles_name_only_the_package(stored):
    things = pickle.loads((stored / "protocol-5.pickle").read_bytes())
    things["why"] = minreq.explain(things["problem"])
    steps = pickletools.genops(pickle.dumps(things, 3))
    assert {name.split()[0] for step, name, _ in steps if step.name == "GLOBAL"} == {"minreq"}


@pytest.mark.parametrize("version", ["4", "5"])
def test_a_class_keeps_its_columns_and_its_keys(tmp_path, compiler, version):
    def has_all_of(old, new):
        if isinstance(old, dict):
            return all(key in new and has_all_of(old[key], new[key]) for key in old)
        return all(map(has_all_of, old, new)) if isinstance(old, list) else True

    def rows(path):
        return [row[1:] for row in csv.reader(path.read_text("utf-8-sig").splitlines())]

    stored = ROOT / "tests/stored" / version
    (tmp_path / "a.c").write_text("/* AUTHOR: มานี */\nint main() { return 0; }\n", "utf-8")
    (tmp_path / "b.c").write_text("#error\n")
    done = run("judge", ".", "--subtask=3", "--time-limit=9", "--csv=a.csv", "--json", cwd=tmp_path)
    old = rows(stored / "class.csv")
    for row, step in zip(old[1:], ["traps", ""], strict=True):
        row[4:5] = [step] * len(row[4:5])  # The release sent both to a step that they did not need.
    assert [row[: len(old[0])] for row in rows(tmp_path / "a.csv")] == old
    assert has_all_of(json.loads((stored / "class.json").read_bytes()), json.loads(done.out))


def test_a_program_that_a_release_had_in_its_lesson_is_still_known_as_a_copy():
    from minreq._classroom import copies
    from minreq._judge.source import read_source

    source = read_source(str(ROOT / "tests/stored/5/lesson-step3.cpp"))
    assert copies.our_own()[copies.fingerprint(source)] == "lesson/step3.cpp"
