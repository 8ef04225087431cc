"""The page keeps every program."""

import json

import pytest
from helpers import ROOT
from playwright.sync_api import expect
from visiting import check, go_to, paste, put, saved, score_of, wait_for_script

from minreq import _lesson as lesson

pytestmark = pytest.mark.slow

PROGRAMS = [f"int main() {{ return {number}; }}" for number in range(3)]
TEST_INPUT = "199 " * 400_000


def earlier(page):
    return [each["text"] for each in json.loads(page.evaluate("localStorage['minreq:earlier']"))]


@pytest.mark.parametrize("version", ["3", "4", "5"])
def test_what_a_release_stored_opens(offhand, version):
    stored = json.loads((ROOT / f"tests/stored/{version}/local-storage.json").read_text("utf-8"))
    offhand.evaluate("stored => Object.assign(localStorage, stored)", stored)
    offhand.reload()
    wait_for_script(offhand)
    for name in ("kind", "subtask", "input", "run-input", "student"):
        if f"minreq:{name}" in stored:
            expect(offhand.locator(f"#{name}")).to_have_value(stored[f"minreq:{name}"])
    assert offhand.get_attribute("html", "lang") == stored.get("minreq:language", "en")
    offhand.click("#example")
    offhand.reload()
    own = {"text": stored["minreq:program"], "kind": stored["minreq:kind"]}
    wait_for_script(offhand)
    offhand.focus("#earlier")
    for draft in [own, *json.loads(stored.get("minreq:earlier", "[]"))]:
        offhand.keyboard.press("ArrowDown")
        assert offhand.evaluate("localStorage['minreq:program']") == draft["text"]
        assert offhand.input_value("#kind") == draft["kind"]
        assert draft["text"].splitlines()[0] in offhand.inner_text(".cm-content")
        label = offhand.inner_text("#earlier option:checked")
        assert draft.get("name", "") in label and label.startswith("0 / ") == ("score" in draft)


def test_no_program_is_lost_to_a_paste_a_second_tab_or_near_copies(offhand, address):
    first, second = "int first_program;", "int second_program;"
    paste(offhand, first)
    other = offhand.context.new_page()
    other.goto(address)
    paste(offhand, second)
    paste(other, "int third_program;")
    for number in range(70):
        paste(other, f"a = 1; b = 2; c = 3; d = 4; e = {number};")
    offhand.reload()
    wait_for_script(offhand)
    assert {first, second} <= set(earlier(offhand)) and len(earlier(offhand)) == 60
    assert "first_program" in offhand.inner_text("#earlier")
    assert saved(offhand, "#save-program").path().read_text().endswith("e = 69;")


def test_undo_brings_back_the_program_that_a_file_has_replaced(offhand):
    paste(offhand, "int first_program;")
    put(offhand, "int a;\r\nint b;\r\n")
    assert offhand.evaluate("localStorage['minreq:program']") == "int a;\nint b;\n"
    offhand.click(".cm-content")
    offhand.keyboard.press("Control+z")
    assert offhand.inner_text(".cm-content") == "int first_program;"
    assert earlier(offhand) == ["int a;\nint b;\n", "int first_program;"]


def test_it_says_when_nothing_can_be_stored(offhand):
    offhand.evaluate("() => { Storage.prototype.setItem = () => { throw new Error(); }; }")
    paste(offhand, "int main() {}")
    assert offhand.is_visible("#unstored")


@pytest.mark.parametrize("key", ["Control+a", "End"], ids=["over", "after"])
def test_a_text_past_the_limit_is_never_kept_and_takes_no_program_with_it(offhand, key):
    for program in PROGRAMS:
        paste(offhand, program)
    offhand.keyboard.press(key)
    paste_event = """text => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    }"""
    offhand.evaluate(paste_event, TEST_INPUT)
    assert "too large" in offhand.inner_text("#status")
    assert offhand.evaluate("localStorage['minreq:program']") == PROGRAMS[-1]
    put(offhand, "int next_program;")
    assert earlier(offhand) == PROGRAMS[::-1]


def test_an_input_past_the_limit_takes_no_room(offhand):
    go_to(offhand, "explain")
    offhand.fill("#input", "1 " * 60_000)
    offhand.click("#example-input")
    assert offhand.evaluate("JSON.stringify(localStorage).length") < 1000


@pytest.mark.parametrize(
    ("count", "start", "size"),
    [(70, "", 20), (20, "", 24_000), (20, "int main() {}", 24_000)],
    ids=["many inputs", "long inputs", "long programs"],
)
def test_where_room_is_short_other_texts_go_before_a_program(offhand, count, start, size):
    for text in [*PROGRAMS, *(f"{start}{number} {'199 ' * size}" for number in range(count))]:
        put(offhand, text)
    assert earlier(offhand)[-3:] == PROGRAMS[::-1] and len(earlier(offhand)) < count


def test_the_best_program_outlasts_sixty_others(offhand):
    drafts = [{"text": f"int main() {{ f{n}(); }}", "kind": "c", "time": 0} for n in range(60)]
    drafts[-1] |= {"score": 45, "subtask": 0}
    offhand.evaluate("drafts => localStorage['minreq:earlier'] = drafts", json.dumps(drafts))
    for program in PROGRAMS:
        put(offhand, program)
    assert earlier(offhand)[-2:] == [drafts[-4]["text"], drafts[-1]["text"]]


def test_the_list_keeps_its_name_and_a_programs_100(page):
    right = lesson.program("safe.cpp") + "// Mine."
    assert score_of(page, right, None) == 100 and score_of(page, right, 1) == 10
    check(page, right, name="a.c")
    assert page.inner_text("#earlier option:nth-child(2)").startswith("100 / 100")
    expect(page.get_by_text("Bring back an earlier program")).to_be_visible()


@pytest.mark.parametrize("where", [".cm-content", ".cm-gutters"])
def test_a_dropped_file_replaces_the_program(offhand, where):
    paste(offhand, PROGRAMS[0])
    dropped = offhand.evaluate_handle(
        """text => {
            const dropped = new DataTransfer();
            dropped.items.add(new File([text], "dropped.c"));
            return dropped;
        }""",
        PROGRAMS[1],
    )
    offhand.dispatch_event(where, "drop", {"dataTransfer": dropped})
    expect(offhand.locator("#kind")).to_have_value("c")
    assert offhand.inner_text(".cm-content") == PROGRAMS[1] and earlier(offhand) == PROGRAMS[:1]
