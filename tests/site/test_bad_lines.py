"""Whatever happens to a file on its way, the page gets it in the end, and nobody has to reload."""

import re
import threading
import time
from collections import Counter

import pytest
from playwright.sync_api import expect
from visiting import check, go_to, put, score, wait_for_offline_copy

from tools.benchmarks.site_waits import wait_until_ready
from tools.site import SITE
from tools.site.browsers import firefox_tab

pytestmark = pytest.mark.slow

KINDS = {
    "page": r"index\.html",
    "script": r"assets/main-.*",
    "python": r"assets/(worker|pyodide|python|package).*",
    "compiler": r"assets/(helper|llvm|minreq|usual).*",
    "offline copy": r".*\.woff2|licences\.txt|offline\.js",
}
# What happens to a file's first requests. On a later visit, the first only looks if it is there.
TROUBLES = {
    "cut": ["cut", "short"],
    "silence": ["silence", "mute"],
    "outage": ["cut", *["refused"] * 7],
}
# The page's pauses, and its patience with a silent line, take a tenth of their time.
HURRIED = """
for (const name of ["setTimeout", "setInterval"]) {
    const own = window[name];
    window[name] = (what, time) => own(what, time >= 250 && time <= 30000 ? time / 10 : time);
}"""
# Python and Clang take long to start, and get only files whose hashes are right.
WITHOUT_WORKERS = "Worker.prototype.postMessage = () => {};"


def files_of(kind):
    names = (path.relative_to(SITE).as_posix() for path in SITE.rglob("*.*"))
    return {name for name in names if re.fullmatch(KINDS[kind], name)}


def make_fail(host, pattern, faults):
    """Gives how often each file has been asked for since."""
    counts = Counter()

    def fault(name, _):
        if not re.fullmatch(pattern, name):
            return None
        counts[name] += 1
        now = dict(enumerate(faults, 1)).get(counts[name])
        # Only the browser may fetch a service worker, and it waits minutes for a silent one.
        return "cut" if name == "offline.js" and now in ("silence", "mute") else now

    host.fault = fault
    return counts


@pytest.fixture
def hurried(visitor):
    visitor.context.add_init_script(HURRIED + WITHOUT_WORKERS)
    visitor.set_default_timeout(60_000)
    return visitor


@pytest.fixture
def unhurried(visitor):
    """For a test that counts the tries, as a busy machine can make a hurried page try too soon."""
    visitor.context.add_init_script(WITHOUT_WORKERS)
    return visitor


def visit(page, host):
    """Gives the build that it ends with. A file may be silent, so it does not wait for `load`."""
    page.goto("about:blank")
    page.goto(host.address, wait_until="commit")
    return wait_for_offline_copy(page)


def test_the_table_has_each_file_of_the_site(address):
    names = {path.relative_to(SITE).as_posix() for path in SITE.rglob("*.*")}
    assert names - set().union(*map(files_of, KINDS)) == {"404.html"}


@pytest.mark.parametrize("trouble", TROUBLES)
@pytest.mark.parametrize("kind", KINDS)
def test_a_first_visit_gets_every_file(hurried, host, kind, trouble):
    counts = make_fail(host, KINDS[kind], TROUBLES[trouble])
    visit(hurried, host)
    assert set(counts) == files_of(kind) and min(counts.values()) > len(TROUBLES[trouble])
    expect(hurried.locator("#cut")).to_be_hidden()


@pytest.mark.parametrize("trouble", TROUBLES)
@pytest.mark.parametrize("kind", KINDS)
def test_a_later_visit_ends_with_a_whole_build_and_then_with_the_new_one(
    hurried, host, kind, trouble
):
    old = visit(hurried, host)
    host.take_new_build()
    counts = make_fail(host, KINDS[kind], TROUBLES[trouble])
    assert visit(hurried, host) in (old, f"new{old}") and counts
    make_fail(host, "", [])
    assert visit(hurried, host) == f"new{old}"


@pytest.mark.parametrize(
    ("pattern", "fault"),
    [
        (".*", "refused"),
        (KINDS["page"], "short"),
        (KINDS["page"], "silence"),
        (KINDS["script"], "missing"),
        ("assets/usual.*", "missing"),
        ("assets/usual.*", "index"),
    ],
)
def test_the_offline_copy_is_used_while_the_host_cannot_give_its_new_build(
    hurried, host, pattern, fault
):
    old = visit(hurried, host)
    host.take_new_build()
    make_fail(host, pattern, [fault] * 1000)
    assert visit(hurried, host) == old and hurried.is_hidden("#newer")


def test_the_offline_copy_is_used_if_the_host_goes_while_its_new_build_is_coming(hurried, host):
    old = visit(hurried, host)
    host.take_new_build()
    host.fault = lambda *_: "refused" if len(host.starts("usual")) > 2 else None
    assert visit(hurried, host) == old and len(host.starts("usual")) > 2


def test_a_visit_takes_the_new_build_if_its_own_files_are_gone(hurried, host):
    host.fault = lambda name, _: "missing" if "usual" in name and "-new" not in name else None
    hurried.goto(host.address)
    hurried.wait_for_selector("#cut")
    put(hurried, "int my_program;")
    host.take_new_build()
    assert wait_for_offline_copy(hurried).startswith("new")
    assert hurried.inner_text(".cm-content") == "int my_program;"


@pytest.mark.parametrize("between", ["refused", "index"])
def test_a_download_goes_on_from_where_it_stopped_even_after_an_outage(unhurried, host, between):
    make_fail(host, r"assets/llvm\.core\..*", ["short", *[between] * 4])
    visit(unhurried, host)
    (name,) = SITE.glob("assets/llvm.core.*")
    half = name.stat().st_size // 2
    assert host.starts("llvm.core.")[:6] == [0, half, 0, half, 0, half]


@pytest.mark.parametrize("fault", ["undecodable", "refused", "mute"])
def test_a_file_that_cannot_be_resumed_starts_again(unhurried, host, fault):
    def of_the_largest(start):
        is_first = len(host.starts("llvm.core.")) == 1
        return "short" if is_first else fault if start else None

    host.fault = lambda name, start: of_the_largest(start) if "llvm.core." in name else None
    visit(unhurried, host)
    assert [bool(start) for start in host.starts("llvm.core.")] == [False, True, False]


def test_a_file_that_waits_behind_another_is_not_taken_for_silent(unhurried, host):
    """The largest file takes over 20 seconds."""
    host.turn = threading.Lock()

    def pace(name):
        host.seconds_a_piece = 0.06 if "llvm.core." in name else 0
        return {}

    host.headers_for = pace
    visit(unhurried, host)
    assert max(Counter(name for name, _ in host.asked if name.endswith(".bin")).values()) == 1


def test_a_check_waits_through_an_outage_and_each_view_says_so(visitor, host):
    host.fault = lambda name, _: "refused" if name.endswith(".bin") else None
    visitor.goto(host.address)
    put(visitor, "#error")
    visitor.click("#check")
    for view in ("task", "lesson", "check"):
        go_to(visitor, view)
        for part in ("#cut button", "#megabytes"):
            expect(visitor.locator(part)).to_be_in_viewport()
    while len(host.starts("package.zip")) < 6:
        visitor.wait_for_timeout(200)
    visitor.wait_for_timeout(500)
    assert visitor.inner_text("#check-status [role=status]").startswith("Waiting for Python")
    # With no pause left to end by itself, only the button can start the next try.
    visitor.evaluate("() => { for (let timer = 0; timer < 1e4; timer++) clearTimeout(timer); }")
    make_fail(host, ".*", ["cut"])
    visitor.click("#cut button")
    expect(visitor.locator("#score")).to_contain_text("scores 0", timeout=120_000)
    assert visitor.is_hidden("#cut") and "stopped" not in visitor.inner_text("main")


@pytest.mark.parametrize("fault", ["cut", "silence"])
def test_firefox_gets_the_page_and_each_file_again(tool, host, fault):
    def of(name, start):
        if name == "index.html":
            return fault if len(host.starts(name)) == 1 else None
        return "undecodable" if start else "cut" if len(host.starts(name)) == 1 else None

    host.fault = of
    with firefox_tab(tool("firefox-esr", "firefox")) as tab:
        tab.value_of(f"setTimeout(() => location.assign('{host.address}'))")
        deadline = time.monotonic() + 120
        while len(host.starts("usual")) < 3:
            assert time.monotonic() < deadline
            time.sleep(0.2)
        wait_until_ready(tab)


def test_the_offline_copy_checks_a_program(visitor, host):
    visit(visitor, host)
    host.fault = lambda *_: "refused"
    visitor.reload()
    check(visitor, "#error")
    assert score(visitor) == 0
