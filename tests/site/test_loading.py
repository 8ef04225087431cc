"""The page loads, or says why."""

import json
import re
import shutil
import subprocess
import time
from http.server import SimpleHTTPRequestHandler

import pytest
from helpers import ROOT
from playwright.sync_api import expect
from websockets.sync.client import connect

pytestmark = pytest.mark.slow


def state(page):
    page.wait_for_selector("body:not([data-state=loading], [data-state=starting])")
    return page.get_attribute("body", "data-state")


def test_a_download_that_is_cut_off_spoils_no_later_visit(visitor, host):
    is_cut = [True]

    def copyfile(_, source, target):
        target.write(source.read(1000 if is_cut and source.name.endswith(".bin") else None))

    def send_header(self, name, value):
        if name != "Content-Length":  # So the browser cannot tell.
            SimpleHTTPRequestHandler.send_header(self, name, value)

    visitor.goto(host(copyfile=copyfile, send_header=send_header))
    assert state(visitor) == "not-loaded"
    is_cut.clear()
    visitor.reload()
    assert state(visitor) == "ready"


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

    def without_them(route):
        lacks = "indexedDB.open = () => { throw new Error(); }; delete Crypto.prototype.subtle;"
        route.fulfill(response=(response := route.fetch()), body=lacks + response.text())

    visitor.context.route("**/worker-*.js", without_them)
    visitor.goto(host(end_headers=end_headers))
    assert state(visitor) == "ready"


def test_after_one_visit_it_works_offline_and_takes_up_a_new_build(visitor, host, tmp_path):
    site = shutil.copytree(ROOT / "dist/site", tmp_path / "site")
    is_off = []

    def do_get(self):
        if not is_off:
            SimpleHTTPRequestHandler.do_GET(self)

    visitor.goto(host(tmp_path, do_GET=do_get))
    assert state(visitor) == "ready"
    visitor.wait_for_function("navigator.serviceWorker.controller")
    for name, old, new in (
        ("index.html", "<title>", "<title>new "),
        ("offline.js", 'BUILD = "', 'BUILD = "new'),
    ):
        (site / name).write_text((site / name).read_text("utf-8").replace(old, new), "utf-8")
    visitor.reload()
    assert visitor.title() == "new minreq"
    visitor.evaluate("navigator.serviceWorker.ready.then((it) => it.update()).then(() => {})")
    while not all(":new" in name for name in visitor.evaluate("caches.keys()")):
        visitor.wait_for_timeout(100)
    is_off.append(True)
    visitor.reload()
    assert (state(visitor), visitor.title()) == ("ready", "new minreq")


def test_the_main_path_in_firefox(tool, address, tmp_path):
    """By WebDriver BiDi, as Playwright drives only its own build of Firefox."""
    command = [tool("firefox-esr", "firefox"), "--headless", "--remote-debugging-port=0"]
    (tmp_path / "user.js").write_text('user_pref("network.dns.disabled", true);')  # No other host.
    with subprocess.Popen([*command, "--profile", tmp_path], stderr=subprocess.PIPE) as firefox:
        try:
            lines = (re.search(rb"ws://\S+", line) for line in firefox.stderr)
            with connect(f"{next(filter(None, lines))[0].decode()}/session", proxy=None) as socket:
                assert score_of_the_last_step(socket, address) == "20"  # All of subtask 6.
        finally:
            firefox.terminate()


def score_of_the_last_step(socket, address):
    def ask(method, **parameters):
        socket.send(json.dumps({"id": 1, "method": method, "params": parameters}))
        return json.loads(socket.recv(timeout=120))["result"]

    def value(script):
        target = {"context": tab}
        return ask("script.evaluate", expression=script, target=target, awaitPromise=False)

    ask("session.new", capabilities={})
    tab = ask("browsingContext.create", type="tab")["context"]
    ask("browsingContext.navigate", context=tab, url=address, wait="complete")
    value("document.querySelector('[data-program=\"6\"]').click(); check.click()")
    for _ in range(600):
        if points := value("score.dataset.score")["result"].get("value"):
            return points
        time.sleep(0.5)
    return value("document.body.dataset.state")
