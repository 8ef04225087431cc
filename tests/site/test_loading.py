"""The page loads, or says why."""

import urllib.request

import pytest
from browser import PHONE
from helpers import ROOT
from playwright.sync_api import Error, expect
from visiting import check, go_to, put, score, wait_for_offline_copy, wait_for_script

from tools.benchmarks.site_waits import checked
from tools.site import SITE
from tools.site.browsers import firefox_tab

pytestmark = pytest.mark.slow


def state(page):
    page.wait_for_selector("body:not([data-state=loading], [data-state=starting])")
    return page.get_attribute("body", "data-state")


def test_a_download_goes_on_from_where_it_was_cut_or_went_silent(visitor, host):
    faults = {"worker-": ["other"], "llvm.core.": ["short", "silence"]}
    host.size_of_part = lambda _: 10**6
    host.fault = lambda name, _: next(
        (left.pop(0) for part, left in faults.items() if part in name and left), None
    )
    visitor.goto(host.address)
    while len(host.starts("llvm.core.")) < 2:
        visitor.wait_for_timeout(100)
    go_to(visitor, "explain")
    visitor.click("#example-input")
    expect(visitor.locator("#explanation")).to_contain_text("late by 2", timeout=60_000)
    go_to(visitor, "check")
    assert 0.2 < visitor.evaluate("fetched.value") < 0.6 and " / 4" in visitor.inner_text("#status")
    assert (state(visitor), host.starts("llvm.core.")) == ("ready", [0, 10**6, 2 * 10**6])


def test_an_input_is_explained_while_the_compiler_is_still_coming(visitor, host):
    host.fault = lambda name, _: "silence" if "llvm.core." in name else None
    visitor.goto(f"{host.address}#explain")
    visitor.click("#example-input")
    expect(visitor.locator("#explanation")).to_contain_text("late by 2", timeout=60_000)
    assert 0.5 < visitor.evaluate("fetched.value") < 1 and " / 4" in visitor.inner_text("#status")


def test_the_task_and_the_lesson_can_be_read_in_thai_with_no_script(browser, address):
    context = browser.new_context(viewport=PHONE, locale="th-TH")
    context.route("**/assets/*", lambda route: route.abort())
    page = context.new_page()
    page.goto(f"{address}#task")
    assert "ข้อมูลนำเข้า" in page.inner_text("main")
    expect(page.locator("#status")).to_contain_text("ดาวน์โหลดไม่ได้", use_inner_text=True)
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
    wait_for_script(second)
    second.wait_for_timeout(1500)
    assert not second.is_visible("#killed")
    second.close()
    with visitor.expect_event("crash"), pytest.raises(Error):
        visitor.goto("chrome://kill")
    third = visitor.context.new_page()
    third.goto(address)
    third.click("#killed button")
    assert third.input_value("#subtask") == "1"


def test_a_reload_in_a_check_is_not_taken_for_a_killed_tab(visitor, address):
    visitor.goto(address)
    for moment in ("waiting", "compiling", "running"):
        put(visitor, "int main() { for (volatile int i = 0;; i = 1) {} }")
        visitor.click("#check")
        visitor.wait_for_selector(f"#check-status [data-stage={moment}]")
        assert visitor.evaluate("localStorage['minreq:checking']")
        visitor.reload()
        wait_for_script(visitor)
        visitor.wait_for_timeout(1500)
        assert visitor.is_hidden("#killed")


def test_it_says_that_it_cannot_run_from_a_file(visitor, address):
    visitor.goto((SITE / "index.html").as_uri())
    expect(visitor.get_by_text("opened as a file")).to_be_in_viewport()


def test_it_works_with_wrong_types_a_content_encoding_no_store_and_no_https(visitor, host):
    by_suffix = {"bin": {"Content-Encoding": "gzip"}, "js": {"Content-Type": "text/plain"}}
    host.headers_for = lambda name: by_suffix.get(name.rpartition(".")[2], {})
    visitor.add_init_script(
        "indexedDB.open = () => { throw new Error(); }; delete Crypto.prototype.subtle;"
    )
    visitor.goto(host.address)
    assert state(visitor) == "ready"


def test_if_python_does_not_start_a_button_tries_again(visitor, address):
    visitor.add_init_script(
        """const post = Worker.prototype.postMessage;
        Worker.prototype.postMessage = function (message, ...rest) {
            if (message.type !== "start" || window.hasFailed) post.call(this, message, ...rest);
            else window.hasFailed = setTimeout(this.onerror);
        };"""
    )
    visitor.goto(address)
    visitor.click("#start-again")
    assert state(visitor) == "ready"


def test_the_offline_copy_is_replaced_only_by_a_whole_one(visitor, host):
    def offline_build():
        host.fault = lambda *_: "refused"
        visitor.reload()
        check(visitor, "#error")
        assert score(visitor) == 0
        host.fault = lambda *_: None
        return visitor.get_attribute("body", "data-build")

    visitor.goto(host.address)
    old = wait_for_offline_copy(visitor)
    host.take_new_build()
    other = visitor.context.new_page()
    other.add_init_script("Cache.prototype.put = () => new Promise(() => window.isCutOff = true)")
    other.goto(host.address)
    expect(visitor.locator("#newer")).to_be_visible(timeout=60_000)
    other.wait_for_function("window.isCutOff")
    other.close()
    assert offline_build() == old
    visitor.reload()
    assert wait_for_offline_copy(visitor) == offline_build() == f"new{old}"


def test_our_server_lets_a_download_go_on_and_has_the_browser_look_for_a_new_build(address):
    def ask(name, **headers):
        opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        return opener.open(urllib.request.Request(address + name, headers=headers), timeout=60)

    with ask("offline.js", Range="bytes=100-") as part, ask("") as page:
        assert (part.status, part.read()) == (206, (SITE / "offline.js").read_bytes()[100:])
        assert part.headers.get_content_subtype() == "javascript"
        assert page.headers["Cache-Control"] == "no-cache" and b"</html>" in page.read()


def test_the_main_path_in_firefox(tool, address):
    with firefox_tab(tool("firefox-esr", "firefox")) as tab:
        tab.open(address)
        result = checked(tab, ROOT / "src/minreq/_lesson/step1.cpp")
    assert result["points"] == "10" and result["findings"]
