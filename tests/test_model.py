import pickle
import subprocess
import sys
from array import array

import numpy as np
import pytest

import minreq
from minreq import InputError, Problem, Scenario

WEIGHTS = [160, 120, 35, 80, 42, 87, 72, 45, 55, 63]


def problem(**changes):
    parts = {"lifts": [230, 300], "mentors": [56, 65], "students": WEIGHTS}
    return Problem(**{**parts, "scenarios": [Scenario(minutes=2, starts=[1, 4])], **changes})


@pytest.mark.parametrize(
    "students",
    [
        tuple(WEIGHTS),
        bytes(WEIGHTS),
        bytearray(WEIGHTS),
        memoryview(bytes(WEIGHTS)),
        *(array(code, WEIGHTS) for code in "BhIq"),
        *(np.array(WEIGHTS, kind) for kind in ("u1", "i2", ">i4", "u8", object)),
        np.repeat(WEIGHTS, 2)[::2],
    ],
)
def test_students_may_be_any_sequence_of_integers(students):
    assert problem(students=students) == problem()
    assert minreq.solve(problem(students=students)) == [True]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"students": [1, 2, 0, 4]}, "student 3 weighs 0; expected at least 1"),
        ({"students": b"\1\2\0\4"}, "student 3 weighs 0"),
        ({"students": np.array([1, 2, -3, 4])}, "student 3 weighs -3"),
        ({"students": np.array([1, 2, 3, 2**32 + 5])}, "student 4 .* limit is 1,000,000"),
        ({"students": np.array([1.5, 2, 3, 4])}, "student 1 .* whole number"),
        ({"students": np.ones((4, 4), int)}, "student 1 .* whole number"),
        ({"students": np.ma.array([1, 2, 3, 4], mask=[0, 1, 0, 0])}, "student 2"),
        ({"students": [1, True, 3, 4]}, "student 2 .* whole number"),
        ({"students": "1234"}, "expected a sequence"),
        ({"students": range(1, 200_000_002)}, "limit is 200,000,000"),
        ({"students": [1, 2, 3]}, "scenario 1: sub-queue 2 starts at 4; that is past the end"),
        ({"lifts": [1] * 17}, "limit is 16"),
        ({"lifts": [1, 10**15 + 1]}, "lift 2 carries .* limit"),
        ({"lifts": [1, 10**5000]}, "lift 2 carries a number of over 30 digits"),
        ({"mentors": [56]}, "number of mentors is 1; expected 2"),
        ({"scenarios": []}, "number of scenarios is 0"),
        ({"scenarios": [(2, [1, 4])]}, "expected a Scenario"),
        ({"scenarios": [Scenario(1, [1])]}, "number of starts is 1; expected 2"),
        ({"scenarios": [Scenario(1, [1, 2])] * 10_001}, "limit is 10,000"),
    ],
)
def test_bad_values_name_their_place_and_cause(changes, message):
    with pytest.raises(InputError, match=message):
        problem(**changes)


@pytest.mark.parametrize("parts", [(0, [1]), (10**12 + 1, [1]), (1, [2]), (1, [1, 1]), (1.0, [1])])
def test_a_bad_scenario_is_a_value_error(parts):
    with pytest.raises(ValueError):
        Scenario(*parts)


def test_a_problem_is_a_value_that_keeps_its_own_copy():
    weights = bytearray(WEIGHTS)
    made = problem(students=weights)
    weights[0] = 0
    assert pickle.loads(pickle.dumps(made)) == made == problem()
    with pytest.raises(AttributeError):
        made.lifts = (1, 2)


def test_the_public_names():
    names = "Explanation InputError Plan PlannedQueue Problem QueueReport Scenario Trip"
    assert minreq.__all__ == [*names.split(), "explain", "plan", "read", "solve"]
    assert all(getattr(minreq, name).__name__ == name for name in minreq.__all__)


@pytest.mark.parametrize("mark", [b"", b"\xef\xbb\xbf"])
@pytest.mark.parametrize("piped", [False, True])
def test_solving_imports_nothing_slow(tmp_path, mark, piped):
    code = (
        "import sys; old = set(sys.modules); import minreq.__main__ as m;"
        "m._run(); print(*set(sys.modules) - old)"
    )
    text = mark + b"1 1 1 9 1 1 1 1"
    (tmp_path / "input").write_bytes(text)
    with (tmp_path / "input").open("rb") as file:
        source = {"input": text} if piped else {"stdin": file}
        done = subprocess.run([sys.executable, "-c", code], stdout=subprocess.PIPE, **source)
    verdict, *modules = done.stdout.decode().split()
    assert verdict == "P"
    # A pipe is widened with fcntl, and the mark itself is looked up in unicodedata.
    allowed = ["fcntl"] * piped + ["unicodedata"] * bool(mark)
    assert {name for name in modules if not name.startswith(("minreq", "_"))} <= set(allowed)
