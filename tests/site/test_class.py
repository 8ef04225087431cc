"""A coach adds to a class, and loses nobody from it."""

import csv
import zipfile

import pytest
import wrapped
from browser import PHONE, fits_a_phone
from helpers import ROOT
from playwright.sync_api import expect
from visiting import check, finish, follow, go_back, go_to, saved, wait_for_script

from minreq import _lesson as lesson

pytestmark = pytest.mark.slow

SILENT = "int main() { return 0; }"


def add(page, files):
    chosen = [
        {"name": name, "mimeType": "", "buffer": data.encode() if isinstance(data, str) else data}
        for name, data in files.items()
    ]
    page.set_input_files("#class-files", chosen)
    page.wait_for_function("document.getElementById('class-files').value === ''")


def rows(page):
    return page.locator("#class-table [data-language=en] tbody tr")


def table_of(page):
    lines = saved(page, "[data-save=csv]").path().read_text("utf-8-sig").splitlines()
    return list(csv.DictReader(lines))


def clear(page):
    page.click("#new-class")
    page.click("#clear-class")
    expect(rows(page)).to_have_count(0)


@pytest.fixture
def coach(page):
    follow(page, "footer a[href='#class']")
    if page.is_visible("#new-class"):
        clear(page)
    return page


def test_a_coach_marks_a_zip_and_saves_its_table_and_reports(coach):
    files = {
        "1 มานี/report.html": (ROOT / "tests/stored/4/minreq-report.html").read_bytes(),
        "2 <b>/minreq.cpp.txt": lesson.program("step1.cpp") + "// Mine.",
        "3/minreq.py": "# AUTHOR: Piti\nprint('P')",
        "4/minreq.docx": "PK\0",
    }
    add(coach, {"all.zip": wrapped.zipped(files)})
    finish(coach)
    shown = coach.inner_text("#class-table")
    for words in ("only C and C++", "the lesson's step1.cpp", "minreq.docx", "only subtask 3"):
        assert words in shown
    assert [(row["author"], row["score"], row["next_step"]) for row in table_of(coach)] == [
        ("", "0", "traps"),
        ("", "10", "2"),
        ("Piti", "", ""),
        ("", "", ""),
    ]
    with zipfile.ZipFile(saved(coach, "[data-save=zip]").path()) as reports:
        pages = [reports.read(name).decode() for name in reports.namelist()]
    assert ["มานี" in each for each in pages] == [True, False, False]


def test_one_program_gets_one_score_however_it_is_wrapped(coach):
    files, programs = wrapped.every_way()
    add(coach, {"all.zip": wrapped.zipped(files)})
    expect(rows(coach).locator("a")).to_have_count(len(programs), timeout=900_000)
    finish(coach)
    assert wrapped.misjudged(table_of(coach), programs) == []


def test_the_pages_own_copy_is_judged_in_its_language_and_with_its_lines(coach):
    go_to(coach, "check")
    check(coach, "int class;\nint mian() {\n  oops;\n}\n", 2, "a.c")
    coach.click("#copy")
    coach.wait_for_selector("#copy-text")
    copy = coach.input_value("#copy-text")
    follow(coach, "footer a[href='#class']")
    add(coach, {"message.txt": copy})
    follow(coach, "#class-table [data-language=en] a")
    expect(coach.locator("#marked-report [data-language=en] .marked")).to_have_text("3  oops;")


def test_a_class_outlasts_stop_a_refused_file_and_a_reload_until_it_is_cleared(coach):
    add(coach, {"a.c": "#error", "b.c": SILENT, "c.c": SILENT})
    coach.wait_for_function(  # In one step, so that the marking cannot end before the Stop.
        """() => {
            const isFirstDone = document.querySelector("#class-table a");
            isFirstDone && document.querySelector("#class-view .stop").click();
            return isFirstDone;
        }"""
    )
    add(coach, {"late.docx": "PK\0"})
    expect(coach.locator("#class-refusal")).to_contain_text("late.docx", timeout=120_000)
    finish(coach)
    before = coach.inner_text("#class-table")
    assert "Partial" in before and "not reached" in rows(coach).last.inner_text()

    coach.reload()
    wait_for_script(coach)
    expect(rows(coach)).to_have_count(3)
    assert coach.inner_text("#class-table") == before and coach.is_visible("#class-kept")
    coach.click("#go-on")
    add(coach, {"a.c": SILENT})  # Both of these come while Python starts.
    add(coach, {"d.c": "#error"})
    finish(coach)
    assert [row["findings"] for row in table_of(coach)] == ["no-output"] * 3 + ["compile-error"]

    coach.click("#new-class")
    coach.click("#keep-class")
    assert rows(coach).count() == 4 and not coach.is_visible("#go-on")
    clear(coach)
    coach.reload()
    wait_for_script(coach)
    add(coach, {"e.c": "#error"})
    finish(coach)
    assert [row["file"] for row in table_of(coach)] == ["e.c"]


def test_a_row_opens_its_report_with_the_first_finding_in_view(coach):
    name = "ม\u200bานี a+b &=%#?.c"
    add(coach, {name: SILENT, **{f"{at}.py": "" for at in range(20)}})
    finish(coach)
    first = rows(coach).last.locator(".first")
    first.scroll_into_view_if_needed()
    place, box = coach.evaluate("scrollY"), first.bounding_box()
    assert box["x"] + box["width"] <= PHONE["width"] and fits_a_phone(coach)
    first.click()
    finding = coach.locator("#marked-report [data-language=en] .finding .lead")
    expect(finding).to_be_in_viewport(ratio=1, timeout=60_000)
    go_back(coach)
    assert coach.evaluate("scrollY") == pytest.approx(place, abs=2) and place > 0
    first.click()
    coach.reload()
    expect(finding).to_be_in_viewport(ratio=1, timeout=60_000)
    assert coach.inner_text("#marked-title") == name.replace("\u200b", "")


def test_a_second_tab_takes_over_and_the_first_cannot_undo_that(coach):
    add(coach, {f"{at}.c": SILENT for at in range(6)})
    expect(rows(coach)).to_have_count(6, timeout=120_000)
    other = coach.context.new_page()
    other.goto(coach.url)
    wait_for_script(other)
    clear(other)
    expect(rows(coach)).to_have_count(0)
    add(other, {"late.c": "#error"})
    expect(rows(coach).locator("a")).to_have_text(["late.c"], timeout=120_000)
    other.close()
    finish(coach)
    assert [row["file"] for row in table_of(coach)] == ["late.c"]


def test_a_browser_that_keeps_nothing_says_so_and_still_adds(visitor, address):
    visitor.add_init_script("indexedDB.open = () => { throw new Error('refused'); }")
    visitor.goto(f"{address}#class")
    wait_for_script(visitor)
    for name in ("a.c", "b.c"):
        add(visitor, {name: "#error"})
        finish(visitor)
    assert visitor.is_visible("#class-unstored") and not visitor.is_visible("#class-kept")
    assert [row["score"] for row in table_of(visitor)] == ["0", "0"]
