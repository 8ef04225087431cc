"""The programs in `solutions/`, compiled and judged. Each declares what it must get."""

import io
import re

import obvious
import pytest
from exhibits import assert_points_at_what_decides
from helpers import SOLUTIONS, WINDOWS, declared_findings, run_until_lost

import minreq
from minreq._contest import strict, testset
from minreq._judge import compiling
from minreq._judge.diagnosis.findings import Cause, Kind
from minreq._judge.judgement import judge
from minreq._judge.running import process_runner
from minreq._judge.solution import Solution, Verdict
from minreq._judge.source import read_source
from minreq._solving.verdicts import answers

# One in each language runs by default. Under Wine, Python starts too slowly for hundreds of runs.
MARKS = {"two_mistakes": pytest.mark.windows, "one_line_and_fixed_lifts": ()}
EACH = [
    pytest.param(path, id=path.stem, marks=MARKS.get(path.stem, pytest.mark.slow))
    for path in SOLUTIONS
]
# No input of under 737,000 students has a running total that overflows, and a program that
# misreads every input is shown only the first.
NOT_SHRUNK = "overflow_running_total", "windows_format"


def declared_verdict(path):
    verdict, tier, subtasks = re.match(
        r"\S+ ([\w-]+) in (stretch )?subtasks ([\d ]+):", path.read_text()
    ).groups()
    if verdict == "anything":  # Its behaviour is undefined.
        return None, testset.scored, subtasks.split()
    return Verdict(verdict), testset.stretch if tier else testset.scored, subtasks.split()


def time_limit(path):
    verdict, _, _ = declared_verdict(path)
    return 1 if verdict is Verdict.SLOW else 10


@pytest.mark.parametrize("path", EACH)
def test_its_verdicts_findings_and_counterexample(path, compiler):
    source = read_source(str(path))
    subtask, kinds = declared_findings(path)
    with process_runner() as runner:
        judgement = judge(runner, source, subtask, time_limit(path))
        check_verdicts(path, judgement, compiling.build(runner, source))
    check_findings(path, judgement, subtask, kinds)


def check_verdicts(path, judgement, program):
    """A subtask is run again only where the judgement does not tell, or time decides."""
    verdict, tier, subtasks = declared_verdict(path)
    known = judgement.results if tier is testset.scored and verdict is not Verdict.SLOW else []
    for subtask in map(int, subtasks):
        results = [result for result in known if result.test.subtask == subtask]
        if not results:
            tests = testset.fetch_all(tier(subtask))
            results = run_until_lost(Solution(program, time_limit(path) / 2), tests)
        failures = {result.outcome.verdict for result in results if result.failed}
        assert failures == {verdict} if verdict else failures, subtask


def check_findings(path, judgement, subtask, kinds):
    findings = judgement.findings
    assert [f"{each.kind.value}:{each.line}".removesuffix(":None") for each in findings] == kinds
    assert not judgement.is_right
    for finding in findings:
        fails = any(each.outcome.verdict is not Verdict.ACCEPTED for each in finding.evidence)
        assert fails or finding.cause is Cause.HARMLESS_OUT_OF_BOUNDS
        assert_points_at_what_decides(finding)
        for each in finding.evidence:
            text = each.path.read_bytes()
            strict.validate(text, subtask)
            assert answers(minreq.read(io.BytesIO(text))) == each.expected
    if declared_verdict(path)[0] is Verdict.WRONG and path.suffix == ".cpp" and not WINDOWS:
        found = judgement.counterexample
        assert found.wrong
        if path.stem not in NOT_SHRUNK:
            problem = strict.validate(found.path.read_bytes(), subtask)
            least = max(8, 2 * len(problem.lifts))
            assert len(problem.students) <= least and len(problem.scenarios) <= 2
            assert found.expected.split() == ["FP"[each] for each in obvious.verdicts(problem)]


def test_every_kind_has_a_solution():
    seen = {kind.partition(":")[0] for path in SOLUTIONS for kind in declared_findings(path)[1]}
    others = {Kind.UNKNOWN_MISTAKE, Kind.WRONG_NEED}  # A chain has the second, in an exercise.
    assert seen == {kind.value for kind in set(Kind) - others}
