"""A tab of Chromium, Firefox or WebKit, with one way to drive them. For benchmarks and tests."""

import json
import re
import shutil
import socket
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple
from urllib.request import ProxyHandler, Request, build_opener

import psutil

_MOST_SECONDS = 600


class Tab(NamedTuple):
    open: Callable[[str], object]
    value_of: Callable[[str], Any]  # A script that gives a promise of something that JSON can hold.
    processes: Callable[[], list[psutil.Process]]

    def peak_megabytes(self) -> float:
        """Of the tab's process, which is the largest. Linux keeps that figure."""
        peaks = [0]
        for process in self.processes():
            with suppress(OSError):
                status = Path(f"/proc/{process.pid}/status").read_text()
                peaks += map(int, re.findall(r"VmHWM:\s*(\d+)", status))
        return max(peaks) / 1024


@contextmanager
def chromium_tab(playwright: Any) -> Iterator[Tab]:
    """With a profile on disk, as a user has. Without one, stored files count as memory."""
    before = psutil.Process().children(recursive=True)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        context = playwright.chromium.launch_persistent_context(
            profile,
            executable_path=shutil.which("chromium"),
            args=["--disable-background-networking"],
        )
        page = context.pages[0]
        new = [each for each in psutil.Process().children(recursive=True) if each not in before]
        yield Tab(page.goto, page.evaluate, lambda: new[0].children(recursive=True))
        context.close()


@contextmanager
def firefox_tab(program: str = "firefox-esr") -> Iterator[Tab]:
    """By WebDriver BiDi, as Playwright drives only its own build of Firefox."""
    from websockets.sync.client import connect

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        Path(profile, "user.js").write_text('user_pref("network.dns.disabled", true);')
        command = [program, "--headless", "--remote-debugging-port=0", "--profile", profile]
        log = Path(profile, "log")
        with (
            log.open("wb") as errors,
            subprocess.Popen(command, stdout=errors, stderr=errors) as firefox,
        ):
            try:
                address = _address_in(log, firefox)
                with connect(f"{address}/session", proxy=None, ping_interval=None) as channel:
                    yield _by_bidi(channel, psutil.Process(firefox.pid))
            finally:
                firefox.terminate()


@contextmanager
def webkit_tab() -> Iterator[Tab]:
    """WebKitGTK, from Debian's webkit2gtk-driver. It needs a screen, such as `xvfb-run` gives."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]

    def ask(path: str, body: object, method: str = "POST") -> Any:
        request = Request(
            f"http://127.0.0.1:{port}/{path}", json.dumps(body).encode(), method=method
        )
        with build_opener(ProxyHandler({})).open(request, timeout=_MOST_SECONDS) as reply:
            return json.load(reply)["value"]

    def value_of(script: str) -> Any:
        return ask(f"{session}/execute/sync", {"script": f"return (\n{script}\n)", "args": []})

    def open_(address: str) -> object:
        return ask(f"{session}/url", {"url": address})

    with subprocess.Popen(["WebKitWebDriver", f"--port={port}"]) as driver:
        try:
            time.sleep(1)
            wanted = {"alwaysMatch": {"timeouts": {"script": 1000 * _MOST_SECONDS}}}
            session = f"session/{ask('session', {'capabilities': wanted})['sessionId']}"
            family = psutil.Process(driver.pid)
            try:
                yield Tab(open_, value_of, lambda: family.children(recursive=True))
            finally:
                ask(session, {}, "DELETE")
        finally:
            driver.terminate()


def _address_in(log: Path, firefox: "subprocess.Popen[bytes]") -> str:
    for _ in range(10 * _MOST_SECONDS):
        if found := re.search(r"(ws://\S+)\n", log.read_text(errors="replace")):
            return found[1]
        with suppress(subprocess.TimeoutExpired):
            firefox.wait(0.1)
            break
    raise RuntimeError(f"Firefox did not start: {log.read_text(errors='replace')}")


def _by_bidi(channel: Any, firefox: psutil.Process) -> Tab:
    def ask(method: str, **parameters: object) -> Any:
        channel.send(json.dumps({"id": 1, "method": method, "params": parameters}))
        return json.loads(channel.recv(timeout=_MOST_SECONDS))["result"]

    def value_of(script: str) -> Any:
        as_json = f"Promise.resolve({script}).then((value) => JSON.stringify(value ?? null))"
        given = ask(
            "script.evaluate", expression=as_json, target={"context": tab}, awaitPromise=True
        )
        return json.loads(given["result"]["value"])

    def open_(address: str) -> object:
        return ask("browsingContext.navigate", context=tab, url=address, wait="complete")

    ask("session.new", capabilities={})
    tab = ask("browsingContext.create", type="tab")["context"]
    return Tab(open_, value_of, lambda: firefox.children(recursive=True))
