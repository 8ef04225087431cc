"""What a student does in the site."""

from playwright.sync_api import expect

BUSY = "#check-view .stop:enabled, #explain-view .stop:enabled"


def put(page, text, name="a.cpp"):
    page.set_input_files("#file", {"name": name, "mimeType": "text/plain", "buffer": text.encode()})
    page.wait_for_function("document.getElementById('file').value === ''")


def finish(page):
    expect(page.locator(BUSY)).to_have_count(0, timeout=180_000)
    assert page.get_attribute("body", "data-state") == "ready"


def check(page, text, subtask=None, name="a.cpp"):
    """The kinds of the findings."""
    put(page, text, name)
    page.select_option("#subtask", str(subtask or ""))
    page.click("#check")
    finish(page)
    return kinds(page)


def kinds(page):
    found = page.locator("#report [data-language=en] .finding").all()
    return [each.get_attribute("data-kind") for each in found]


def report(page):
    return page.inner_text("#report")


def marked_lines(page):
    return page.locator(".cm-line:has(.cm-lintRange-error)").all_inner_texts()
