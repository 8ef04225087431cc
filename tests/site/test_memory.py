"""A phone closes a tab that takes too much."""

import pytest
from helpers import ROOT, only_linux
from playwright.sync_api import sync_playwright
from textbook import WALKS
from visiting import whole_text

from tools.benchmarks.site_waits import checked
from tools.site.browsers import chromium_tab

MOST_MEGABYTES = 900


@pytest.mark.slow
@only_linux("keeps a process's peak of memory")
def test_memory_does_not_pile_up_over_several_checks(tool, address, tmp_path):
    tool("chromium")
    large = WALKS.replace("int weight[10000001];", "vector<long long> weight(10000001);")
    assert large != WALKS
    (tmp_path / "large.cpp").write_text(large)
    (tmp_path / "wrong.cpp").write_text(whole_text(ROOT / "tests/solutions/three_mistakes.cpp"))
    programs = [tmp_path / f"{name}.cpp" for name in ("large", "wrong", "wrong", "wrong", "large")]
    with sync_playwright() as playwright, chromium_tab(playwright) as tab:
        tab.open(address)
        points = [checked(tab, path)["points"] for path in programs]
        peak = tab.peak_megabytes()
    assert points == ["100", "0", "0", "0", "100"]
    assert 200 < peak < MOST_MEGABYTES
