import csv
import json

import pytest
from helpers import refusal, run

ROSTER = 'name,weight\nสมชาย,60.1\n=1+1,40.2\n"Doe, J",70\n@a,30.3\n\t-b,50\n'


@pytest.fixture
def roster(tmp_path):
    path = tmp_path / "roster.csv"
    path.write_text(ROSTER, encoding="utf-8")
    return path


def test_json(roster):
    done = run("plan", roster, "--lifts", "20,100.3", "--json")
    queue = {"first": 1, "last": 5, "lift": 2, "mentor": None, "trips": 3}
    assert json.loads(done.out) == {"format": 1, "trips": 3, "queues": [queue]}
    assert done.err.startswith('minreq: Read 5 people from column 2 ("weight").\n')
    assert "They weigh 250.6 kg in all" in done.err
    assert json.loads(run("plan", roster, "--lifts=999", "--rows=3-4", "--json").out)["queues"] == [
        {**queue, "last": 2, "lift": 1, "trips": 1}
    ]


def test_the_times_and_the_boarding_list(roster):
    options = "--lifts 150.3 --mentors 50 --round-trip 90 --ready-by 09:00 --out list.csv"
    done = run("plan", roster, *options.split(), cwd=roster.parent)
    assert "3 trips: 4 minutes 30 seconds" in done.out and "start at 08:55:30" in done.out
    data = roster.with_name("list.csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbf")
    assert list(csv.reader(data.decode("utf-8-sig").splitlines())) == [
        ["name", "lift", "mentor", "trip", "time"],
        ["สมชาย", "1", "1", "1", "08:55:30"],
        ["'=1+1", "1", "1", "1", "08:55:30"],
        ["Doe, J", "1", "1", "2", "08:57:00"],
        ["'@a", "1", "1", "2", "08:57:00"],
        ["'-b", "1", "1", "3", "08:58:30"],
    ]


def test_a_start_before_midnight():
    done = run("plan", "-", "--lifts", 60, "--ready-by", "0.01", text="50\n50\n50\n")
    assert "start at 23:58 (1 day before) to be ready by 00:01" in done.out


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--lifts 119 --mentors 50", 'row 4: "Doe, J" fits no lift: 70 kg is 1 kg over the 69 kg'),
        ("--lifts 1,000", "write thousands without one"),
        ("--lifts 630,x", '--lifts: lift 2 carries "x"'),
        ("--lifts " + "99," * 13, "the limit is 12"),
        ("--lifts 99,99 --mentors 5", "number of mentors is 1; expected 2"),
        ("--lifts 99 --ready-by 25:00", "24-hour time"),
        ("--lifts 99 --round-trip 0", "--round-trip"),
        ("--lifts 99 --out roster.csv", "never overwritten"),
        ("--lifts 99 --html ./roster.csv", "never overwritten"),
        ("--lifts 99 --out a --html a", "both --out and --html"),
        ("--lifts 99 --out a.xlsx", "end its name in .csv"),
        ("--lifts 99 --out a.csv --weight-column mass", 'The columns are: 1 "name", 2 "weight"'),
    ],
)
def test_a_refusal_writes_nothing(roster, options, message):
    assert message in refusal("plan", roster, *options.split(), cwd=roster.parent)
    assert [path.read_text(encoding="utf-8") for path in roster.parent.iterdir()] == [ROSTER]
