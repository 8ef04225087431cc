import random

import pytest
from helpers import EXAMPLE, run

from minreq import Problem, Scenario
from minreq._report.explaining.page import explanation_page
from minreq._solving.explanations import explain_with_legs


def test_bars_deadline_and_grid(visit, tmp_path):
    run("explain", EXAMPLE, "--html", tmp_path / "page.html")
    failed = visit(tmp_path / "page.html").locator("#s3")
    assert "✗ late by 2" in failed.locator(".deadline").first.inner_text()
    assert failed.locator(".grid .useless").count() == 4
    for figure, load in zip(failed.locator("figure").all(), (230, 300), strict=True):
        carried = int(figure.locator(".trip").first.inner_text().rpartition("=")[2])
        share = figure.locator(".bar").first.evaluate(
            "bar => (bar.lastChild.getBoundingClientRect().right - bar.getBoundingClientRect().x)"
            " / parseFloat(getComputedStyle(bar, '::before').width)"
        )
        assert share == pytest.approx(carried / load, abs=0.02)


@pytest.mark.slow
@pytest.mark.parametrize(("students", "scenarios"), [(10_000_000, 10), (1000, 2000)])
def test_a_large_page_stays_small(visit, tmp_path, students, scenarios):
    weights = random.Random(19).randbytes(students).replace(b"\0", b"\1")
    cuts = [Scenario(9, range(1, students, students // 10))] * scenarios
    problem = Problem(range(900, 910), range(50, 60), weights, cuts)
    page = explanation_page(problem, explain_with_legs(problem)).encode()
    (tmp_path / "page.html").write_bytes(page)
    assert len(page) < 2_000_000
    assert visit(tmp_path / "page.html").locator("#s10 figure").count() == 10
