"""The built site, served under a sub-path."""

import os
import threading
from contextlib import ExitStack
from functools import partial
from http.server import ThreadingHTTPServer

import pytest
from browser import PHONE, chromium
from helpers import ROOT
from visiting import go_to


@pytest.fixture(scope="session")
def host():
    """Serves a folder by `dev.py serve`'s handler, with some methods replaced."""
    from tools.site.build import is_up_to_date
    from tools.site.serve import Handler

    if not is_up_to_date():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs a new `python dev.py site`")
    with ExitStack() as servers:

        def serve(folder=ROOT / "dist", **methods):
            handler = partial(type("Changed", (Handler,), methods), directory=folder)
            server = servers.enter_context(ThreadingHTTPServer(("127.0.0.1", 0), handler))
            threading.Thread(target=server.serve_forever, daemon=True).start()
            servers.callback(server.shutdown)
            return f"http://127.0.0.1:{server.server_port}/site/"

        yield serve


@pytest.fixture(scope="session")
def address(host):
    return host()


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
    errors = []  # A view that changes the state while it draws throws one.
    page.on("pageerror", lambda error: errors.append(error.message))
    page.goto(address)
    yield page
    assert not errors
    for method, url in context.asked:
        assert method == "GET" and url.startswith((address, "blob:", "data:")) and "?" not in url
    context.close()


@pytest.fixture
def page(opened):
    go_to(opened, "check")
    if opened.get_attribute("html", "lang") != "en":
        opened.click("#language")
    return opened


@pytest.fixture
def visitor(browser):
    """A page of a browser that has never been here."""
    context = browser.new_context(viewport=PHONE, locale="en-GB")
    context.set_default_timeout(120_000)
    yield context.new_page()
    context.close()
