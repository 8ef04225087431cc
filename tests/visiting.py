"""What a student does in the site."""

import re
from contextlib import contextmanager, suppress

from helpers import ROOT
from playwright.sync_api import Error, expect

BUSY = ".stop:enabled"


def whole_text(path):
    common = (ROOT / "tests/solutions/common.h").read_text()
    return path.read_text().replace('#include "common.h"', common)


@contextmanager
def changing_address(page):
    """The page follows `hashchange`, which the browser sends some time after a click has ended."""
    page.evaluate(
        """() => {
            const note = () => { window.followedAddress = location.href; };
            note();
            addEventListener("hashchange", note, { once: true });
        }"""
    )
    yield
    page.wait_for_function("window.followedAddress === location.href")


def follow(page, link):
    with changing_address(page):
        page.click(link)


def go_to(page, view):
    follow(page, f"nav a[href='#{view}']")


def go_back(page):
    with changing_address(page):
        page.go_back()


def wait_for_offline_copy(page):
    """Of the build that the page shows, which it gives. The page may reload itself meanwhile."""
    copy_is_whole = """async () => {
        const { build } = document.body.dataset;
        const copy = await (await caches.match("./"))?.text();
        const runs = navigator.serviceWorker.controller && document.querySelector(".live");
        return runs && copy?.includes(`data-build="${build}"`) && build;
    }"""
    for _ in range(1200):
        with suppress(Error):
            if build := page.evaluate(copy_is_whole):
                return build
        page.wait_for_timeout(100)
    raise TimeoutError(page.inner_text("#status"))


def wait_for_script(page):
    """It comes some time after the browser has said that the page is loaded."""
    page.wait_for_selector("body.live", state="attached")


def put(page, text, name="a.cpp"):
    wait_for_script(page)
    page.set_input_files("#file", {"name": name, "mimeType": "text/plain", "buffer": text.encode()})
    page.wait_for_function("document.getElementById('file').value === ''")


def finish(page):
    expect(page.locator(BUSY)).to_have_count(0, timeout=180_000)
    assert page.get_attribute("body", "data-state") in ("ready", "starting")
    assert not page.locator(".job:not([data-progress=done], [data-progress=stopped])").count()


def start_check(page, text, subtask, name):
    put(page, text, name)
    page.select_option("#subtask", str(subtask or ""))
    page.click("#check")


def check(page, text, subtask=None, name="a.cpp"):
    """The kinds of the findings."""
    start_check(page, text, subtask, name)
    finish(page)
    return kinds(page)


def score_of(page, text, subtask, name="a.cpp"):
    """It stops the check as soon as the score is there."""
    start_check(page, text, subtask, name)
    page.wait_for_function(
        "busy => document.querySelector('#score[data-score]') || !document.querySelector(busy)",
        arg=BUSY,
    )
    points = score(page)
    page.evaluate("document.querySelector('#check-view .stop').click()")
    expect(page.locator(BUSY)).to_have_count(0)
    return points


def kinds(page):
    found = page.locator("#report [data-language=en] .finding").all()
    return [each.get_attribute("data-kind") for each in found]


def score(page):
    points = page.get_attribute("#score", "data-score")
    return points and int(points)


def lost(page):
    return {each.get_attribute("data-subtask") for each in page.locator("#points .F").all()}


def is_green(page):
    return page.is_visible("#results:not(.old) #score.P")


def report(page):
    return re.sub(r"\s+", " ", page.inner_text("#results"))


def marked_lines(page):
    return page.locator(".cm-line:has(.cm-lintRange-error)").all_inner_texts()


def paste(page, text):
    page.click(".cm-content")
    page.keyboard.press("Control+a")
    page.keyboard.insert_text(text)


def saved(page, button):
    with page.expect_download() as download:
        page.click(button)
    return download.value
