"""The built site, served under a sub-path by Python's own server."""

import os
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from browser import PHONE, chromium
from helpers import ROOT


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="session")
def address():
    if not (ROOT / "dist/site/index.html").exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs `python dev.py site`")
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=ROOT / "dist")) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/site/"
        server.shutdown()


@pytest.fixture(scope="module")
def browser(tool):
    with chromium(tool) as browser:
        yield browser


@pytest.fixture(scope="module")
def opened(browser, address):
    """One visit for many tests, as starting takes a while. It may ask no other host."""
    context = browser.new_context(viewport=PHONE, locale="en-GB")
    context.set_default_timeout(180_000)
    context.asked = []
    context.on("request", lambda request: context.asked.append((request.method, request.url)))
    page = context.new_page()
    page.goto(address)
    yield page
    for method, url in context.asked:
        assert method == "GET" and url.startswith((address, "blob:", "data:")) and "?" not in url
    context.close()


@pytest.fixture
def page(opened):
    opened.click("nav a[href='#check']")
    if opened.get_attribute("html", "lang") != "en":
        opened.click("#language")
    return opened
