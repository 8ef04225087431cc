"""The page loads, or says why."""

import re
import shutil
import time
from http.server import SimpleHTTPRequestHandler

import pytest
from browser import PHONE
from helpers import ROOT
from playwright.sync_api import Error, expect
from visiting import check, go_to, put, score

from tools.benchmarks.site_waits import checked
from tools.site.browsers import firefox_tab

pytestmark = pytest.mark.slow


def state(page):
    page.wait_for_selector("body:not([data-state=loading], [data-state=starting])")
    return page.get_attribute("body", "data-state")


def test_a_download_goes_on_from_where_it_was_cut_or_went_silent(visitor, host):
    starts, wrong = [], ["/site/offline.js"]

    def do_get(self):
        if "/worker-" in self.path and wrong:
            self.path = wrong.pop()
        if "llvm.core.wasm" not in self.path:
            SimpleHTTPRequestHandler.do_GET(self)
            return
        data = (ROOT / f"dist{self.path}").read_bytes()
        starts.append(int(re.sub(r"\D", "", self.headers.get("Range", "0"))))
        self.send_response(206 if starts[-1] else 200)  # With no length, a cut looks like the end.
        self.end_headers()
        self.wfile.write(data[starts[-1] :][: 10**6 if len(starts) < 3 else None])
        time.sleep(30 if len(starts) == 2 else 0)

    visitor.goto(host(do_GET=do_get))
    while len(starts) < 2:
        visitor.wait_for_timeout(100)
    go_to(visitor, "explain")
    visitor.click("#example-input")
    expect(visitor.locator("#explanation")).to_contain_text("late by 2", timeout=60_000)
    go_to(visitor, "check")
    assert 0.2 < visitor.evaluate("fetched.value") < 0.6 and " / 4" in visitor.inner_text("#status")
    assert (state(visitor), starts) == ("ready", [0, 10**6, 2 * 10**6])


def test_the_task_and_the_lesson_can_be_read_in_thai_with_no_script(browser, address):
    context = browser.new_context(viewport=PHONE, locale="th-TH")
    context.route("**/assets/*", lambda route: route.abort())
    page = context.new_page()
    page.goto(f"{address}#task")
    assert "ข้อมูลนำเข้า" in page.inner_text("main")
    expect(page.locator("#status")).to_contain_text("ไม่สำเร็จ", use_inner_text=True)
    go_to(page, "lesson")
    page.click("#language")
    expect(page.get_by_role("heading", name="Step 5")).to_be_visible()
    context.close()


def test_an_old_browser_is_told_so(visitor, address):
    visitor.add_init_script("delete window.DecompressionStream")
    visitor.goto(address)
    expect(visitor.get_by_text("Safari 16.4").first).to_be_in_viewport()


def test_the_visit_after_a_killed_tab_offers_one_subtask(visitor, address):
    visitor.context.route("**/*.bin", lambda route: None)
    visitor.goto(address)
    put(visitor, "int main() {}")
    visitor.click("#check")
    second = visitor.context.new_page()
    second.goto(address)
    second.wait_for_timeout(1500)
    assert not second.is_visible("#killed")
    second.close()
    with visitor.expect_event("crash"), pytest.raises(Error):
        visitor.goto("chrome://kill")
    third = visitor.context.new_page()
    third.goto(address)
    third.click("#killed button")
    assert third.input_value("#subtask") == "1"


def test_it_says_what_is_wrong_with_a_file_or_a_type(visitor, host):
    visitor.goto((ROOT / "dist/site/index.html").as_uri())
    expect(visitor.get_by_text("opened as a file")).to_be_in_viewport()
    visitor.goto(host(guess_type=lambda _, path: "text/plain" if ".js" in path else "text/html"))
    expect(visitor.get_by_text("with the wrong type")).to_be_in_viewport()


def test_it_works_with_a_content_encoding_and_with_no_store_and_no_https(visitor, host):
    def end_headers(self):
        if self.path.endswith(".bin"):
            self.send_header("Content-Encoding", "gzip")
        SimpleHTTPRequestHandler.end_headers(self)

    visitor.add_init_script(
        "indexedDB.open = () => { throw new Error(); }; delete Crypto.prototype.subtle;"
    )
    visitor.goto(host(end_headers=end_headers))
    assert state(visitor) == "ready"


def test_the_offline_copy_is_replaced_only_by_a_whole_one(visitor, host, tmp_path):
    site = shutil.copytree(ROOT / "dist/site", tmp_path / "site")
    refused = ["licences.txt"]  # A short drop, on the first visit.

    def do_get(self):
        if not any(each in self.path for each in refused):
            SimpleHTTPRequestHandler.do_GET(self)

    def wait_for_copy(build):
        script = "caches.match('./').then((page) => page?.text() ?? '')"
        while f'data-build="{build}' not in visitor.evaluate(script):
            visitor.wait_for_timeout(100)
        visitor.wait_for_function("navigator.serviceWorker.controller")

    def offline_build():
        refused[:] = ["/"]
        visitor.reload()
        check(visitor, "#error")
        assert score(visitor) == 0
        refused.clear()
        return visitor.get_attribute("body", "data-build")

    address = host(tmp_path, do_GET=do_get)
    visitor.goto(address)
    assert state(visitor) == "ready"
    refused.clear()
    wait_for_copy("")
    page = (site / "index.html").read_text("utf-8")
    (site / "index.html").write_text(page.replace('data-build="', 'data-build="new'), "utf-8")
    other = visitor.context.new_page()
    other.add_init_script("Cache.prototype.put = () => new Promise(() => {})")  # It is cut off.
    other.goto(address)
    expect(visitor.locator("#newer")).to_be_visible()
    other.close()
    assert not offline_build().startswith("new")
    visitor.reload()
    wait_for_copy("new")
    assert offline_build().startswith("new")


def test_the_main_path_in_firefox(tool, address):
    with firefox_tab(tool("firefox-esr", "firefox")) as tab:
        tab.open(address)
        result = checked(tab, ROOT / "src/minreq/_lesson/step1.cpp")
    assert result["points"] == "10" and result["findings"]
