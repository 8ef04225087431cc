import pytest
from helpers import ROOT, run

TAG = "<img src=x onerror=alert(1)>"


@pytest.mark.parametrize(
    ("language", "words"),
    [("en", "fits no lift"), pytest.param("th", "หนักเกิน", marks=pytest.mark.slow)],
)
def test_findings_source_and_tests(visit, tmp_path, compiler, language, words):
    source = (ROOT / "examples/first_try.cpp").read_text()
    (tmp_path / "a.cpp").write_text(f"{source}// {TAG}\n")
    run("judge", "a.cpp", "--subtask=3", "--html=a.html", "--language", language, cwd=tmp_path)
    page = visit(tmp_path / "a.html")
    assert page.get_attribute("html", "lang") == language
    assert words in page.inner_text("[data-kind=trip-count]")
    assert page.locator("[data-kind=trip-count] .bar.over").count() == 1
    assert page.locator("[data-kind=trip-count] mark").first.inner_text() == "60"
    assert page.locator(".tests .time").count() == 10
    assert TAG in page.locator(".source").last.inner_text() and not page.locator("img").count()


@pytest.mark.parametrize(
    ("name", "source", "marked"), [("a.c", f"\n#error {TAG}", 1), ("a.py", f"print('{TAG}')", 0)]
)
def test_messages_and_output_stay_text(visit, tmp_path, compiler, name, source, marked):
    (tmp_path / name).write_text(source)
    run("judge", tmp_path / name, "--subtask", 5, "--html", tmp_path / "a.html")
    page = visit(tmp_path / "a.html")
    assert page.inner_text("main").count(TAG) >= 2 and not page.locator("img").count()
    assert page.locator(".source .marked").count() == marked
