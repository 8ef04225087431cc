import pytest
from helpers import judged, only_linux, run_until_lost
from pretend import SOURCE, FunctionRunner, exact

from minreq._contest import testset
from minreq._judge import scoring
from minreq._judge.judgement import judge
from minreq._judge.notes import Topic
from minreq._judge.runner import Run, Stop
from minreq._judge.solution import Solution
from minreq._report.judging import sentences


def first_test():
    return testset.fetch(testset.scored()[0])


def topics(solution, results):
    return [note.topic for note in scoring.warnings(solution, results)]


@pytest.mark.parametrize(
    ("times", "verdict", "best", "close"),
    [
        ((0.3,), "accepted", 0.3, False),
        ((1.2, 1.5, 0.9), "accepted", 0.9, True),
        ((1.3, 1.1, 1.4, 1.2), "slow", 1.1, True),
        ((1.5,), "slow", 1.5, False),
    ],
)
def test_a_run_near_the_limit_is_repeated(times, verdict, best, close):
    left = list(times)

    def program(text):
        time = left.pop(0) if left else 0
        return Run(exact(text), stopped=Stop.TIME if time >= 1.5 else None, seconds=time)

    solution = Solution(FunctionRunner(program), 1)
    results = list(scoring.run_all(solution, [first_test()]))
    outcome = results[0].outcome
    assert (outcome.verdict.value, outcome.run.seconds, left) == (verdict, best, [])
    assert (Topic.CLOSE_TO_LIMIT in topics(solution, results)) == close


@pytest.mark.parametrize(("last", "close"), [(0.1, True), (1.1, True), (1.4, False)])
def test_a_close_time_is_noted_only_where_it_decides_the_subtask(last, close):
    tests = testset.fetch_all(testset.scored(5))
    times = {tests[0].path.read_bytes(): 1.1, tests[-1].path.read_bytes(): last}
    solution = Solution(FunctionRunner(lambda t: Run(exact(t), seconds=times.get(t, 0))), 1)
    results = run_until_lost(solution, tests)
    notes = list(scoring.warnings(solution, results))
    assert bool(notes) == close
    assert all("try fewer pairings" in sentences.note(note) for note in notes)


@pytest.mark.parametrize("fails", [b"2 5 ", b"2 12 ", b"10 900", b"none"])
def test_stopping_early_gives_the_same_scores_in_fewer_runs(fails):
    runs = []

    def program(text):
        runs.append(text)
        return "" if text.startswith(fails) else exact(text)

    tests = testset.fetch_all([each for each in testset.scored() if each.shape.students < 10**5])
    solution = Solution(FunctionRunner(program), 1)
    quick = run_until_lost(solution, tests)
    assert (len(runs) < len(tests)) == (fails != b"none")
    assert scoring.scores(quick) == scoring.scores(list(scoring.run_all(solution, tests)))


@pytest.mark.parametrize(
    ("run", "is_right"), [(Run(stopped=Stop.TIME, seconds=2), True), (Run("F\n" * 10), False)]
)
def test_in_the_stretch_tests_slowness_is_no_fault_and_a_wrong_answer_is(run, is_right):
    runner = FunctionRunner(lambda text: run if text.startswith(b"2 10000000") else exact(text))
    judgement = judge(runner, SOURCE, 2)
    assert (judgement.score, judgement.is_right) == (25, is_right)
    assert "25 of 25. Stretch: 0 of 1 within the limit" in sentences.score(judgement)
    assert bool(sentences.stretch_advice(judgement)) == is_right
    assert bool(judgement.counterexample) != is_right


@only_linux("limits the address space")
@pytest.mark.parametrize("megabytes", [500, 1500])
def test_memory_that_is_only_reserved_gets_a_note(tmp_path, compiler, megabytes):
    source = f'volatile char a[{megabytes} << 20]; int main() {{ a[5] = 1; puts("P"); }}'
    (tmp_path / "a.c").write_text(f"#include <stdio.h>\n{source}")
    notes = judged(tmp_path / "a.c", 3, 10, shows_counterexample=False).notes
    assert (Topic.RESERVES_MEMORY in [note.topic for note in notes]) == (megabytes > 1024)


@pytest.mark.slow
@pytest.mark.parametrize(("line", "noted"), [('freopen("in", "r", stdin);', True), (";", False)])
def test_a_program_that_needs_online_judge_gets_a_note(tmp_path, compiler, model, line, noted):
    head = "int main(void) {\n"
    local = f"{head}#ifndef ONLINE_JUDGE\n{line}\n#endif\n"
    (tmp_path / "a.c").write_text(model.read_text().replace(head, local))
    notes = judged(tmp_path / "a.c", 5, 10).notes
    assert (Topic.NEEDS_ONLINE_JUDGE in [note.topic for note in notes]) == noted


@pytest.mark.slow
def test_a_program_that_compiles_only_with_online_judge_is_told_just_that(
    tmp_path, compiler, model
):
    local = '#ifndef ONLINE_JUDGE\n#include "debug.h"\n#endif\n'
    (tmp_path / "a.c").write_text(model.read_text() + local)
    notes = judged(tmp_path / "a.c", 5, 10).notes
    assert [note.topic for note in notes] == [Topic.COMPILES_ONLY_WITH_ONLINE_JUDGE]
