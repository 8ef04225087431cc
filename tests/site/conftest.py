"""The built site, served under a sub-path."""

import os

import pytest
from browser import PHONE, chromium
from hosting import Host
from visiting import go_to, wait_for_script

from tools.site import SITE


@pytest.fixture(scope="session")
def address():
    """By `dev.py serve`'s server."""
    from tools.site.build import is_up_to_date
    from tools.site.serve import served

    if not is_up_to_date():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs a new `python dev.py site`")
    with served(SITE, path="/site/") as address:
        yield address


@pytest.fixture
def host(address):
    """It serves the same site, and a test can make it fail."""
    with Host() as host:
        yield host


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
    wait_for_script(page)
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


@pytest.fixture
def offhand(visitor, address):
    """A visit that needs neither Python nor the compiler."""
    visitor.context.route("**/*.bin", lambda route: route.abort())
    visitor.goto(address)
    wait_for_script(visitor)
    return visitor
