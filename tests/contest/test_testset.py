import subprocess
from itertools import pairwise

import pytest
from helpers import ROOT, judged
from textbook import TEXTBOOK

import minreq
from minreq._contest import rules, strict, testset


@pytest.fixture(scope="module")
def problems(test_set):
    both = [*test_set, *testset.fetch_all(testset.stretch())]
    return {test: strict.validate(test.path.read_bytes(), test.subtask) for test in both}


def test_its_size():
    assert 55 <= len(testset.scored()) <= 70
    assert sum(test.shape.students > 10**6 for test in testset.scored()) <= 8


@pytest.mark.slow
def test_scored_sub_queues_of_the_first_subtasks_are_short(problems, test_set):
    for problem in (problems[test] for test in test_set if test.subtask <= 4):
        for scenario in problem.scenarios:
            ends = pairwise([*scenario.starts, len(problem.students) + 1])
            assert max(stop - start for start, stop in ends) <= 1_200_000


@pytest.mark.slow
def test_the_answers_are_those_of_an_independent_solution(problems, tool, tmp_path):
    program = tmp_path / "baseline"
    command = [tool("g++"), "-O2", "-o", program, ROOT / "tools/benchmarks/baseline.cpp"]
    subprocess.run(command, check=True, timeout=120)
    for test in problems:
        output = subprocess.check_output(program, input=test.path.read_bytes(), timeout=120)
        assert output.decode() == test.answers


@pytest.mark.slow
@pytest.mark.parametrize(("number", "task"), rules.SUBTASKS.items())
def test_each_subtask_reaches_its_limits(problems, number, task):
    own = {test: problem for test, problem in problems.items() if test.subtask == number}

    def ends(values):
        seen = [value for problem in own.values() for value in values(problem)]
        return min(seen), max(seen)

    def gaps(problem):
        return [b - a for each in problem.scenarios for a, b in pairwise(each.starts)]

    def last(problem):
        return [len(problem.students) + 1 - each.starts[-1] for each in problem.scenarios]

    assert ends(lambda p: [len(p.lifts)]) == (task.lifts[0], task.lifts[-1])
    assert ends(lambda p: [len(p.students)]) == (max(5, task.lifts[0]), task.most_students)
    assert ends(lambda p: [len(p.scenarios)]) == (1, 10)
    assert ends(lambda p: p.lifts) == (1, 2_000_000_200)
    assert ends(lambda p: p.mentors) == ends(lambda p: set(p.students[:9999])) == (1, 200)
    assert ends(lambda p: [each.minutes for each in p.scenarios]) == (1, 1_000_000)
    assert ends(gaps) == (1, min(task.longest, 1_199_999))
    assert ends(last)[0] == 1
    assert ends(last)[1] == task.longest if number > 4 else ends(last)[1] > 6_000_000
    answers = "".join(test.answers for test in own)
    assert 0.6 < answers.count("P") / answers.count("F") < 1.7


@pytest.mark.slow
@pytest.mark.parametrize("name", TEXTBOOK)
def test_a_textbook_solution_is_right_and_has_no_finding(name, tmp_path, compiler, a_second):
    (tmp_path / name).write_text(TEXTBOOK[name])
    judgement = judged(tmp_path / name, seconds=2 * a_second)
    assert judgement.score == 100 and judgement.is_right and not judgement.findings


@pytest.mark.parametrize("subtask", [3, 5, 6])
def test_some_scenario_has_only_one_pairing(subtask):
    def pairings(lifts, mentors, needs):
        if sum(lifts) - sum(mentors) < sum(needs):
            return 0
        return not needs or sum(
            pairings(lifts - {lift}, mentors - {mentor}, needs[1:])
            for lift in lifts
            for mentor in mentors
            if lift - mentor >= needs[0]
            and lift - mentor - needs[0] <= slack(lifts, mentors, needs)
        )

    def slack(lifts, mentors, needs):
        return sum(lifts) - sum(mentors) - sum(needs)

    test = next(test for test in testset.scored(subtask) if test.kind == "one-pairing")
    problem = minreq.read(testset.fetch(test).path)
    values = set(problem.lifts), set(problem.mentors)
    needs = [sorted(q.need for q in each.queues)[::-1] for each in minreq.explain(problem)]
    assert 1 in (pairings(*values, each) for each in needs)


@pytest.mark.windows
@pytest.mark.parametrize("kind", ["tiny", "largest-lifts"])
def test_a_damaged_file_is_built_again(tmp_path, monkeypatch, kind):
    monkeypatch.setenv("MINREQ_CACHE", str(tmp_path))
    test = next(test for test in testset.scored(2) if test.kind == kind)
    whole = testset.fetch(test).path.read_bytes()
    testset.fetch(test).path.write_bytes(whole[:9])
    assert testset.fetch(test).path.read_bytes() == whole


def test_a_large_file_is_hashed_only_once(tmp_path, monkeypatch):
    monkeypatch.setenv("MINREQ_CACHE", str(tmp_path))
    test = next(test for test in testset.scored(2) if test.kind == "largest-lifts")
    built = [testset.fetch(test), testset.fetch(test)]
    monkeypatch.setattr(testset, "hashlib", None)
    assert testset.fetch(test) == built[0]
