"""The page keeps the reader's place."""

import threading

import pytest
from playwright.sync_api import expect
from visiting import follow, go_back, go_to

pytestmark = pytest.mark.slow


def scroll_to(element):
    """Gives how far below the top of the screen it then stands."""
    element.evaluate("element => element.scrollIntoView({ block: 'center' })")
    return top_of(element)


def top_of(element):
    return element.bounding_box()["y"]


def near(pixels):
    return pytest.approx(pixels, abs=2)


def open_lesson(page, address, name):
    page.goto("about:blank")
    page.goto(f"{address}#{name}")
    page.evaluate("document.fonts.ready")


def test_each_view_keeps_its_place_and_an_unknown_address_opens_the_check(offhand, address):
    follow(offhand, "text=Read the task.")
    follow(offhand, "#task-view >> text=Start with the lesson. >> visible=true")
    assert offhand.evaluate("scrollY") == 0
    follow(offhand, "a:visible:has-text('Step 3.')")
    place = offhand.evaluate("scrollY")
    offhand.evaluate("location.hash = 'Task'")
    expect(offhand.locator("#task-view")).to_be_visible()
    go_to(offhand, "lesson")
    offhand.wait_for_function(f"scrollY === {place} && scrollY > 0")
    offhand.goto(f"{address}#nonsense")
    expect(offhand.locator("#check")).to_be_visible()


@pytest.mark.parametrize("name", ["lesson", "part-start", "part-2"])
def test_back_and_a_reload_come_to_the_program_that_was_opened(offhand, address, name):
    open_lesson(offhand, address, name)
    answer = offhand.locator("article:visible details.answer").nth(3)
    answer.locator("summary").click()
    button = answer.locator("button")
    place = scroll_to(button)
    button.click()
    assert offhand.is_visible("#editor")
    go_back(offhand)
    assert top_of(button) == near(place)
    offhand.evaluate("scrollBy(0, 100)")
    offhand.reload()
    offhand.evaluate("document.fonts.ready")
    assert top_of(button) == near(place - 100)


def test_back_and_forward_follow_a_link_inside_the_lesson(offhand, address):
    open_lesson(offhand, address, "lesson")
    link = offhand.locator("article:visible a[href='#part-3']").first
    heading = offhand.get_by_role("heading", name="Step 3")
    for _ in range(2):  # The second time, the address is the link's already.
        place = scroll_to(link)
        link.click()
        expect(heading).to_be_in_viewport()
        offhand.evaluate("scrollBy(0, 500)")
        further = top_of(heading)
        offhand.go_back()
        expect(link).to_be_in_viewport()
        assert top_of(link) == near(place)
        offhand.go_forward()
        expect(link).not_to_be_in_viewport()
        assert top_of(heading) == near(further)


def test_a_link_keeps_its_place_when_the_fonts_come_late(visitor, host):
    """Safari has no scroll anchoring."""
    may_come = threading.Event()

    def fault(name, _):
        if name.endswith(".woff2"):
            may_come.wait(60)
        return "refused" if name.endswith(".bin") else None

    host.fault = fault
    host.page = host.page.replace("<style>", "<style>* { overflow-anchor: none; }")
    visitor.goto(f"{host.address}#part-5", wait_until="domcontentloaded")
    may_come.set()
    visitor.wait_for_load_state()
    visitor.evaluate("document.fonts.ready")
    assert top_of(visitor.locator("article:visible [data-part='5']")) == near(0)
