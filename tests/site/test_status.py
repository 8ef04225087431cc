"""Each job has one true status, beside its own result."""

import re

import pytest
from playwright.sync_api import expect
from visiting import check, finish, paste, put, report, saved, score, start_check

from minreq import _lesson as lesson

pytestmark = pytest.mark.slow

HANGS = "int main() { for (volatile int i = 0;; i = 1) {} }"


def status(page, job):
    return page.inner_text(f"#{job}-status [role=status]").strip()


def run(page):
    page.evaluate("document.getElementById('try').open = true")
    page.locator("#try [data-run]").first.click()


def hold_tests(page, holds=True):
    """The helpers get no test to run, so a check stays in its tests until it is stopped."""
    page.evaluate(
        """holds => {
            window.post ??= Worker.prototype.postMessage;
            Worker.prototype.postMessage = function (task, ...rest) {
                if (!(holds && task.type === "run")) post.call(this, task, ...rest);
            };
        }""",
        holds,
    )


def test_stop_ends_a_check_and_the_next_one_works(page):
    put(page, HANGS)
    page.click("#check")
    page.click("#check-view .stop")
    assert "stopped" in page.inner_text("#check-status")
    assert "…" not in report(page)
    assert check(page, "int main() {}") == ["no-output"]
    assert page.inner_text("#earlier option:checked").startswith("0 / 100")


def test_a_check_and_a_run_each_have_their_own_status_and_stop(page):
    hold_tests(page)
    start_check(page, lesson.program("safe.cpp"), None, "a.cpp")
    expect(page.locator("#check-status [data-stage=running]")).to_be_visible(timeout=120_000)
    for _ in range(2):
        expect(page.locator("#check-status .stop")).to_be_in_viewport(ratio=1)
        page.evaluate("scrollBy(0, 300)")

    paste(page, HANGS)
    run(page)
    page.click("[data-stop=run]")
    assert (status(page, "run"), status(page, "check")) == (
        "This run was stopped before its end.",
        "Running your program",
    )
    page.click("#check-status .stop")
    hold_tests(page, False)
    run(page)
    finish(page)
    assert not status(page, "run") and "This check was stopped" in status(page, "check")
    assert not page.inner_text("#status").strip() and page.is_hidden("#run-old")
    assert re.match(r"Result of the check\s", page.inner_text("#check-side"))
    assert "The check below is old" in page.inner_text("#old")


def test_a_program_that_hangs_is_said_to_run(page):
    start_check(page, f"{HANGS} // Not built yet.", 1, "a.cpp")
    page.wait_for_selector("#check-status [data-stage=compiling]")
    is_undecided = page.wait_for_function(
        """() => !document.querySelector("#check-status [data-stage=running]").hidden &&
            [!document.querySelector("#points .F")]""",
        polling=1,
    )
    assert is_undecided.json_value() == [True]
    finish(page)


def test_a_check_that_is_stopped_after_its_score_can_be_saved(page):
    start_check(page, lesson.program("step1.cpp") + "// Stopped.", 3, "a.cpp")
    page.wait_for_function(
        """() => document.querySelector("#score[data-score]") &&
            !document.querySelector("#check-status .stop").click()"""
    )
    text = saved(page, "#save").path().read_text("utf-8")
    assert score(page) == 0 and "0 of 10" in text and "stopped after its score" in text


def test_the_copy_follows_the_name_and_warns_of_an_older_program(page):
    page.context.grant_permissions(["clipboard-write"])
    check(page, "// AUTHOR: Piti\n#error")
    assert "scores 0" in saved(page, "#save").path().read_text("utf-8")
    page.fill("#student", "Mani")
    page.click("#copy")
    expect(page.locator("#copied")).to_be_visible()
    assert page.input_value("#copy-text").startswith("/*\nAUTHOR: Mani\n")
    page.fill("#student", "")
    assert re.findall("AUTHOR.*", page.input_value("#copy-text")) == ["AUTHOR: Piti"]
    assert page.is_hidden("#copied") and page.is_hidden("#older")
    paste(page, "int main() {}")
    assert "older program" in page.input_value("#copy-text") and page.is_visible("#older")
