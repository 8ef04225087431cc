import json
import shutil

import pytest
from helpers import EXAMPLE, refusal, run

LONG = "1 100 1\n11\n1\n" + "5 " * 100 + "\n20\n1\n"


def test_json():
    keys = "queue", "first", "last", "need", "lift", "mentor", "trips"
    result = json.loads(run("explain", EXAMPLE, "--scenario", 1, "--json").out)
    mentors = [queue["mentor"] for queue in result["scenarios"][0]["queues"]]
    assert sorted(mentors) == [1, 2]
    rows = (1, 1, 3, 160, 1, mentors[0], 2), (2, 4, 10, 235, 2, mentors[1], 2)
    figures = {"least_minutes": 2, "margin": 5, "least_load": 291, "conflict": []}
    queues = [dict(zip(keys, row, strict=True)) for row in rows]
    scenario = {"scenario": 1, "minutes": 2, "verdict": "P", **figures, "queues": queues}
    assert result == {"format": 1, "scenarios": [scenario]}


def test_the_sentence_comes_first():
    text = " ".join(run("explain", EXAMPLE, "--scenario", 3).out.split())
    assert text.startswith(
        "Scenario 3, deadline 1 minute F: sub-queue 1 needs 437 kg a trip, but the best lift and "
        "mentor leave 244. The fastest plan takes 3 minutes."
    )


def test_a_long_plan_is_cut_unless_all_is_asked_for():
    short, whole = (run("explain", *flag, text=LONG).out for flag in ([], ["--all-trips"]))
    assert (short.count("A1 + "), whole.count("A1 + ")) == (7, 50)
    assert "50 | A1 + S99…S100 = 11" in short and "--all-trips" in short


@pytest.mark.parametrize("encoding", ["utf-8", "ascii", "cp874", "cp437"])
def test_ten_lifts_fit_eighty_plain_columns(encoding):
    text = run("generate", "--subtask", 5, "--students", 110_000, "--seed", 5).stdout
    assert text.startswith(b"10 ")
    output = run("explain", text=text, PYTHONIOENCODING=encoding).stdout.decode(encoding)
    assert max(map(len, output.splitlines())) <= 80
    assert output.count("lift 10 (") == 10
    assert "\x1b" not in output and "?" not in output


def test_refusals(tmp_path):
    copy = shutil.copy(EXAMPLE, tmp_path)
    assert "the input has 1 to 3" in refusal("explain", copy, "--scenario", 4)
    assert "never overwritten" in refusal("explain", copy, "--html", copy)
    assert "folder does not exist" in refusal("explain", copy, "--html", tmp_path / "a/b.html")
    assert (tmp_path / EXAMPLE.name).read_bytes() == EXAMPLE.read_bytes()


def test_json_is_the_same_by_the_quick_way_and_by_the_general_one():
    quick = run("explain", "--json", EXAMPLE).out
    assert quick and quick == run("explain", EXAMPLE, "--json", "--all-trips").out
    assert quick == run("explain", "--json", text=EXAMPLE.read_bytes()).out
    assert "No such file" in refusal("explain", "--json", "no.in")
