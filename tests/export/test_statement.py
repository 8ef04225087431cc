import subprocess
import sys
from importlib.metadata import requires

import pytest
from packaging.requirements import Requirement

from minreq import InputError
from minreq._export import statement
from minreq._export.package import export


def test_the_pdf_reads_as_a_contests(tool):
    command = [tool("pdftotext"), "-layout", "-", "-"]
    text = subprocess.check_output(command, input=statement.as_pdf(), timeout=60).decode()
    assert "standard input" in text and "standard output" in text
    assert "≤" in text and "<=" not in text and "$" not in text
    (page,) = [page for page in text.split("\f") if "Example 1" in page]
    assert "Example 2" in page and "1 3 5" in page


def test_the_thai_pdf_has_its_font_and_all_the_limits(tool):
    pdf = statement.as_pdf("th")
    text = subprocess.check_output([tool("pdftotext"), "-", "-"], input=pdf, timeout=60).decode()
    assert b"Sarabun" in pdf and "Example" not in text
    assert all(each in text for each in ("ขอบเขต", "10,000,000", "2,000,000,200", "110,000"))


def test_without_harfbuzz_only_the_thai_statement_is_refused(tmp_path, monkeypatch, test_set):
    monkeypatch.setitem(sys.modules, "uharfbuzz", None)
    with pytest.raises(InputError, match=r"uharfbuzz.*--statement.*--language en"):
        export(tmp_path / "th", "otog", test_set[:1], language="th")
    assert not list(tmp_path.iterdir()) and statement.as_pdf().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("system", "machine", "is_needed"),
    [("win32", "ARM64", False), ("win32", "AMD64", True), ("darwin", "arm64", True)],
)
def test_harfbuzz_is_left_out_only_where_it_has_no_wheel(system, machine, is_needed):
    needs = {each.name: each for each in map(Requirement, requires("toi-minreq"))}
    platform = {"sys_platform": system, "platform_machine": machine}
    assert needs["uharfbuzz"].marker.evaluate(platform) == is_needed
    assert "2" not in needs["fontpkg-sarabun"].specifier and "1" not in needs["fontpkg"].specifier
