"""The page's three uses, its languages, and what may go wrong."""

import json
import subprocess
import sys

import pytest
from browser import PHONE, fits_a_phone
from helpers import EXAMPLE, ROOT
from playwright.sync_api import expect
from visiting import check, finish, is_green, kinds, put, report, score

from minreq import _lesson as lesson

pytestmark = pytest.mark.slow


def test_from_the_example_to_its_explanation_and_its_lesson(page):
    page.click("#example")
    finish(page)
    assert kinds(page) == ["trip-count"] and "fits no lift" in report(page) and fits_a_phone(page)
    assert "on subtask 3 alone: 0 of 10" in report(page)
    page.click("#language")
    assert "โปรแกรมนับรอบผิด" in report(page) and "fits no lift" not in report(page)
    page.locator("[data-explain]:visible").first.click()
    finish(page)
    assert "ไม่ผ่าน" in page.inner_text("#explanation") and fits_a_phone(page)
    page.go_back()
    page.locator("#report a:visible").first.click()
    expect(page.get_by_role("heading", name="ขั้นที่ 1 ")).to_be_in_viewport()
    assert fits_a_phone(page)


def test_the_first_screen_says_what_to_do_and_the_task_is_a_tab(visitor, address):
    visitor.goto(address)
    for part in ("#welcome", "#check"):
        expect(visitor.locator(part)).to_be_in_viewport()
    visitor.click("text=Read the task.")
    assert "1 ≤ N ≤ 10" in visitor.inner_text("#task-view") and fits_a_phone(visitor)


def test_the_examples_subtask_does_not_stay_for_the_next_program(page):
    page.select_option("#subtask", "")
    page.click("#example")
    finish(page)
    page.click(".cm-content")
    page.keyboard.press("Control+a")
    page.keyboard.insert_text("int main() {}")
    assert page.input_value("#subtask") == ""


def test_a_step_is_checked_here_and_its_result_grows_old_and_can_be_saved(page):
    page.click("nav a[href='#lesson']")
    assert "minreq judge" not in page.inner_text("#lesson-view")
    answer = page.locator("article:visible details.answer").first
    answer.evaluate("fold => fold.open = true")
    answer.locator("button").click()
    assert page.evaluate("localStorage['minreq:program']") == lesson.program("step1.cpp")
    page.go_back()
    page.locator("[data-check]:visible").first.click()
    finish(page)
    assert score(page) == 10 and "subtask 1 alone" in report(page) and not is_green(page)
    with page.expect_download() as download:
        page.click("#save")
    saved = download.value.path().read_text("utf-8")
    assert "Score: 10 of 10." in saved and "in_time" in saved and "<script" not in saved
    assert not page.is_visible("#old")
    page.click(".cm-content")
    page.keyboard.type(" ")
    assert page.is_visible("#old")


def test_a_run_shows_its_output_beside_the_right_one(page):
    def outputs():
        finish(page)
        return [each.split() for each in page.locator(".outputs:visible pre").all_inner_texts()]

    page.click("#example")
    finish(page)
    page.locator("#report [data-run]:visible").first.click()
    assert outputs() == [["P"], ["F"]]
    page.locator("#try [data-run]").first.click()
    assert outputs() == [["P", "P", "F"]] * 2 and fits_a_phone(page)
    page.fill("#run-input", "2 x")
    page.click("#run")
    assert not outputs() and "line 1" in page.inner_text("#run-result")


def test_a_program_of_the_last_release_opens_and_can_be_brought_back(visitor, address):
    stored = json.loads((ROOT / "tests/stored/3/local-storage.json").read_text("utf-8"))
    visitor.goto(address)
    visitor.evaluate("stored => Object.assign(localStorage, stored)", stored)
    visitor.reload()
    fields = [visitor.input_value(f"#{name}") for name in ("kind", "subtask", "input")]
    assert fields == [stored[f"minreq:{name}"] for name in ("kind", "subtask", "input")]
    assert visitor.get_attribute("html", "lang") == stored["minreq:language"]
    visitor.click("#example")
    visitor.click("#example")
    visitor.reload()
    visitor.select_option("#earlier", index=1)
    assert visitor.inner_text(".cm-content") == stored["minreq:program"]
    assert visitor.input_value("#kind") == "c"


def test_an_input_is_explained_or_refused_with_its_fault(page):
    def explained(text):
        page.fill("#input", text)
        page.click("#explain")
        finish(page)
        return page.inner_text("#explain-view")

    page.click("nav a[href='#explain']")
    assert "✗ late by 2" in explained(EXAMPLE.read_text())
    assert 'line 2: lift 2 carries "<b>"' in explained(EXAMPLE.read_text().replace("300", "<b>"))
    assert "the limit is 100,000 characters" in explained("1 " * 60_000)


def test_stop_ends_a_check_and_the_next_one_works(page):
    put(page, "int main() { for (volatile int i = 0;; i = 1) {} }")
    page.click("#check")
    page.wait_for_selector("body[data-state=running]")
    page.click("#check-view .stop")
    assert "Stopped" in page.inner_text("#status")
    assert check(page, "int main() {}") == ["no-output"]


def test_a_reload_keeps_the_text_and_downloads_nothing_large(page):
    check(page, "int main() {} // ฉัน <b>", 5, "a.c")
    before = len(page.context.asked)
    page.reload()
    page.wait_for_selector("body[data-state=ready]")
    assert page.inner_text(".cm-content") == "int main() {} // ฉัน <b>"
    assert (page.input_value("#kind"), page.input_value("#subtask")) == ("c", "5")
    large = [at for at, (_, url) in enumerate(page.context.asked) if url.endswith(".bin")]
    assert large and max(large) < before


def test_it_works_by_keyboard_alone(page):
    put(page, "")
    page.focus("#subtask")
    page.keyboard.press("Tab")
    page.keyboard.press("Control+a")
    page.keyboard.insert_text("int main() {}")
    page.keyboard.press("Escape")
    page.keyboard.press("Tab")
    expect(page.locator("#check")).to_be_focused()
    page.keyboard.press("Enter")
    finish(page)
    assert kinds(page) == ["no-output"]


def test_a_thai_browser_gets_the_editor_and_the_lesson_before_the_large_files(browser, address):
    context = browser.new_context(viewport=PHONE, locale="th-TH")
    context.route("**/worker-*.js", lambda route: route.abort())
    page = context.new_page()
    page.goto(address)
    expect(page.locator("#status")).to_contain_text("ไม่สำเร็จ", use_inner_text=True)
    assert page.get_attribute("html", "lang") == "th" and page.is_visible(".cm-content")
    page.click("#welcome >> text=เริ่มจากบทเรียนได้เลย")
    expect(page.get_by_role("heading", name="ขั้นที่ 5")).to_be_visible()
    context.close()


def test_its_size_and_its_notices(address):
    site = ROOT / "dist/site"
    assert sum(path.stat().st_size for path in site.rglob("*.*")) <= 46_000_000
    notices = (site / "licences.txt").read_text("utf-8")
    shipped = json.loads((ROOT / "web/package.json").read_text())["dependencies"]
    for name in [*shipped, "Jinja2", "MarkupSafe", "platformdirs"]:
        assert f"==== {name} " in notices
    assert "LLVM" in notices and "://" not in "".join(
        line for line in (ROOT / "web/package-lock.json").open() if '"resolved"' in line
    )


def test_without_node_the_build_says_so():
    command = [sys.executable, ROOT / "tools/build_site.py", "site"]
    done = subprocess.run(command, env={"PATH": ""}, capture_output=True, text=True, timeout=60)
    assert done.returncode == 1 and done.stderr.startswith("The web page is built with Node")
