"""The page's three uses, its languages, and what may go wrong."""

import json
import subprocess
import sys

import pytest
from browser import PHONE, fits_a_phone
from helpers import EXAMPLE, ROOT
from playwright.sync_api import expect
from visiting import check, finish, kinds, put, report

pytestmark = pytest.mark.slow


def test_from_the_example_to_its_explanation_and_its_lesson(page):
    page.click("#example")
    finish(page)
    assert kinds(page) == ["trip-count"] and "fits no lift" in report(page) and fits_a_phone(page)
    assert "minreq judge" in page.inner_text("#check-side")
    page.click("#language")
    assert "จุดผิด: การนับรอบ" in report(page) and "fits no lift" not in report(page)
    page.locator("[data-explain]:visible").first.click()
    finish(page)
    assert "ไม่ผ่าน" in page.inner_text("#explanation") and fits_a_phone(page)
    page.go_back()
    page.locator("#report a:visible").first.click()
    expect(page.get_by_role("heading", name="ขั้นที่ 1")).to_be_in_viewport()
    assert fits_a_phone(page)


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
    page.click("text=เริ่มจากบทเรียนได้เลย")
    expect(page.get_by_role("heading", name="ขั้นที่ 5")).to_be_visible()
    context.close()


def test_its_size_and_its_notices(address):
    site = ROOT / "dist/site"
    assert sum(path.stat().st_size for path in site.rglob("*.*")) <= 45_000_000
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
