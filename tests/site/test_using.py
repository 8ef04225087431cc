"""The page's three uses, its languages, and what may go wrong."""

import json
import re

import pytest
from browser import fits_a_phone
from helpers import EXAMPLE, ROOT
from planted import HABITS, PLANTED, line_with
from playwright.sync_api import expect
from visiting import (
    check,
    finish,
    follow,
    go_back,
    go_to,
    is_green,
    kinds,
    marked_lines,
    paste,
    put,
    report,
    saved,
    score,
    score_of,
    wait_for_script,
)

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
    go_back(page)
    follow(page, "#report a:visible")
    expect(page.get_by_role("heading", name="ขั้นที่ 1 ")).to_be_in_viewport()
    assert fits_a_phone(page)


def test_the_first_screen_says_what_to_do_and_the_task_is_a_tab(visitor, address):
    visitor.goto(address)
    for part in ("#welcome", "#check"):
        expect(visitor.locator(part)).to_be_in_viewport()
    follow(visitor, "text=Read the task.")
    assert "1 ≤ N ≤ 10" in visitor.inner_text("#task-view") and fits_a_phone(visitor)


def test_the_examples_subtask_does_not_stay_for_the_next_program(page):
    page.select_option("#subtask", "")
    page.click("#example")
    finish(page)
    paste(page, "int main() {}")
    assert page.input_value("#subtask") == ""


def test_a_step_is_checked_here_and_its_result_grows_old_and_can_be_saved(page):
    go_to(page, "lesson")
    assert "minreq judge" not in page.inner_text("#lesson-view")
    for at, (name, scope) in enumerate([("trips.cpp", "trips"), ("step1.cpp", "1")]):
        go_to(page, "lesson")
        answer = page.locator("article:visible details.answer").nth(at)
        answer.evaluate("fold => fold.open = true")
        answer.locator("button").click()
        assert page.evaluate("localStorage['minreq:program']") == lesson.program(name)
        assert page.input_value("#subtask") == scope
        go_back(page)
        page.locator("[data-check]:visible").nth(at).click()
        finish(page)
        assert ('It passes the exercise "trips"' in report(page)) == (scope == "trips")
    assert score(page) == 10 and "subtask 1 alone" in report(page) and not is_green(page)
    page.fill("#student", "มานี <b>")
    report_file = saved(page, "#save")
    text = report_file.path().read_text("utf-8")
    assert report_file.suggested_filename == "minreq-report-มานี-b.html"
    assert '"lead ">Estimated score on subtask 1 alone: 10 of 10.' in text and "in_time" in text
    assert "มานี &lt;b&gt;" in text and "<script" not in text and "older program" not in text
    assert not page.is_visible("#old") and "<code>minreq" not in text
    page.click(".cm-content")
    page.keyboard.type(" ")
    assert page.is_visible("#old")
    assert "older program" in saved(page, "#save").path().read_text("utf-8")
    page.click("#copy")
    expect(page.locator("#copy-text")).to_have_value(re.compile(r"AUTHOR: มานี[\s\S]*in_time"))


def test_other_jobs_and_the_language_do_not_end_a_check(page):
    page.click("#example")
    page.locator("#report [data-run]:visible").first.click()
    page.locator("#report [data-explain]:visible").first.click()
    page.click("#language")
    finish(page)
    assert "ไม่ผ่าน" in page.inner_text("#explanation")
    go_to(page, "check")
    assert score(page) == 0 and page.is_visible("#save") and page.is_visible(".outputs:visible")


def test_what_is_old_is_marked_and_what_is_mended_goes(page):
    check(page, "int main() {\n  return y;\n}\n")
    put(page, "x" * 100_001)
    assert "too large" in page.inner_text("#status")
    put(page, "MZ\0\0", "a.exe")
    assert "not a program's text" in page.inner_text("#status") and marked_lines(page)
    put(page, "int main() {\n  return 0;\n}\n")
    page.click("#language")
    assert not page.inner_text("#status").strip() and not marked_lines(page)
    assert page.is_visible("#old") and "'y'" in report(page)


def test_a_line_is_marked_and_each_edit_is_told_what_it_did(page):
    def since():
        return [
            each.get_attribute("data-since") for each in page.locator("[data-since]:visible").all()
        ]

    wrong = PLANTED["three mistakes"].text
    assert check(page, wrong, 1) == ["ignores-student"]
    assert marked_lines(page) == ["        start[n] = m;"]
    sentence = f"Line {line_with(wrong, 'start[n] = m;')}: with 1 added here"
    assert sentence in report(page) and sentence in saved(page, "#save").path().read_text("utf-8")

    better = wrong.replace("start[n] = m;", "start[n] = m + 1;")
    assert not check(page, better, 1)
    assert since() == ["mended"] and "Gained subtask 1." in page.inner_text("#edit")
    assert page.locator("#edit").bounding_box()["height"] < 50
    assert "data-since" not in saved(page, "#save").path().read_text("utf-8")

    assert score_of(page, better.replace("trips <= minutes", "trips < minutes"), 1) == 0
    assert not since() and "Lost subtask 1." in page.inner_text("#edit")
    page.click("[data-back]:visible")
    assert saved(page, "#save-program").path().read_text() == better


def test_a_loop_that_misses_an_order_is_marked_in_a_contestants_template(page):
    text = PLANTED["mentors not sorted"].text.replace("using namespace std;\n", HABITS)
    assert check(page, text, 3) == ["mentor-order"]
    assert marked_lines(page) == ["        } while (next_permutation(mentor, mentor + n));"]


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
    own = "Example\n" + EXAMPLE.read_text().replace("160 ", "260\u00a0")
    page.fill("#run-input", own)
    assert page.is_visible("#run-old")
    page.click("#run")
    assert outputs()[1] == ["F"] * 3 and "past the task's limits" in page.inner_text("#run-result")
    page.locator("#try [data-run]").first.click()
    page.locator("#try [data-run]").last.click()
    page.click("#run-input-back")
    assert page.input_value("#run-input") == own


def test_an_exercise_stays_chosen_for_the_next_try_and_the_next_visit(offhand):
    paste(offhand, "int first_program;")
    go_to(offhand, "lesson")
    offhand.locator("[data-check=needs]:visible").click()
    paste(offhand, "int second_program;")
    offhand.reload()
    expect(offhand.locator("#subtask")).to_have_value("needs")


@pytest.mark.parametrize("height", [650, 768, 1080])
def test_on_a_wide_screen_the_editor_uses_the_windows_height(offhand, height):
    offhand.set_viewport_size({"width": 1366, "height": height})
    paste(offhand, "int line;\n" * 200)
    paste(offhand, "int other_line;\n" * 200)
    assert offhand.locator(".cm-editor").bounding_box()["height"] > height - 330
    for part in ("#welcome", "#check", "#try summary"):
        expect(offhand.locator(part)).to_be_in_viewport(ratio=0.9)


def test_the_screen_follows_the_language_and_another_tab(offhand, address):
    other = offhand.context.new_page()
    other.goto(f"{address}#explain")
    wait_for_script(other)
    other.fill("#input", "my own input")
    other.click("#example-input")
    go_to(other, "check")
    paste(other, "int first_program;")
    paste(other, "int second_program;")
    expect(offhand.locator("#earlier")).to_contain_text("first_program")
    in_english = offhand.inner_text("#earlier option:last-child")
    offhand.click("#language")
    assert offhand.inner_text("#earlier option:last-child") != in_english
    assert "ปัญหาย่อย" in offhand.inner_text("#subtask")
    go_to(offhand, "explain")
    offhand.click("#input-back")
    assert offhand.input_value("#input") == "my own input"


def test_after_a_helper_has_failed_the_next_check_compiles_again(page):
    page.evaluate(
        """() => {
            const post = Worker.prototype.postMessage;
            Worker.prototype.postMessage = function (task, ...rest) {
                if (task.files?.["minreq-solution.cpp"]?.includes("once")) {
                    Worker.prototype.postMessage = post;
                    this.onerror();
                } else post.call(this, task, ...rest);
            };
        }"""
    )
    assert not check(page, "int main() {} // once", 1) and "try again" in report(page)
    assert check(page, "int main() {} // once", 1) == ["no-output"]


def test_an_input_is_explained_or_refused_with_its_fault(page):
    def explained(text):
        page.fill("#input", text)
        page.click("#explain")
        finish(page)
        return page.inner_text("#explain-view")

    go_to(page, "explain")
    assert "✗ late by 2" in explained(EXAMPLE.read_text())
    assert 'line 2: lift 2 carries "<b>"' in explained(EXAMPLE.read_text().replace("300", "<b>"))
    explained("1 " * 60_000)
    assert "the limit is 100,000 characters" in page.inner_text("#status")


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
