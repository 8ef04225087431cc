"""Serve the built web page. A download that is cut can go on, and a new build is seen at once."""

import argparse
import asyncio
import logging
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from time import sleep

from aiohttp import web

from . import SITE


def _application(folder: Path, path: str) -> web.Application:
    async def index(_: web.Request) -> web.FileResponse:
        return web.FileResponse(folder / "index.html")

    async def ask_each_time(_: web.Request, response: web.StreamResponse) -> None:
        response.headers["Cache-Control"] = "no-cache"

    application = web.Application()
    application.add_routes([web.get(path, index), web.static(path, folder)])
    application.on_response_prepare.append(ask_each_time)
    return application


@contextmanager
def served(folder: Path, host: str = "127.0.0.1", port: int = 0, path: str = "/") -> Iterator[str]:
    """By a thread of its own. Gives the page's address on this computer."""
    logging.getLogger("aiohttp").setLevel(logging.CRITICAL)  # It logs each line that is cut.
    runner = web.AppRunner(_application(folder, path), shutdown_timeout=1)
    loop = asyncio.new_event_loop()
    threading.Thread(target=loop.run_forever, daemon=True).start()
    try:
        asyncio.run_coroutine_threadsafe(runner.setup(), loop).result()
        asyncio.run_coroutine_threadsafe(web.TCPSite(runner, host, port).start(), loop).result()
        yield f"http://localhost:{runner.addresses[0][1]}{path}"
    finally:
        asyncio.run_coroutine_threadsafe(runner.cleanup(), loop).result()
        loop.call_soon_threadsafe(loop.stop)


def main() -> None:
    parser = argparse.ArgumentParser(prog="dev.py serve", description=__doc__)
    parser.add_argument("port", nargs="?", type=int, default=8000)
    parser.add_argument("--class", action="store_true", help="let other computers open it too")
    options = vars(parser.parse_args())
    host, port = "0.0.0.0" if options["class"] else "127.0.0.1", options["port"]
    if not (SITE / "index.html").exists():
        sys.exit("The web page is not built yet. Run: python dev.py site")
    with suppress(KeyboardInterrupt), ExitStack() as stack:
        try:
            address = stack.enter_context(served(SITE, host, port))
        except (OSError, OverflowError) as error:
            sys.exit(f"Port {port} cannot be used ({error}). Try: python dev.py serve 8001")
        print(f"Open {address} in a browser. Ctrl-C stops.", flush=True)
        if options["class"]:
            print(
                "On other computers, write this one's IP address in place of localhost.", flush=True
            )
        while True:
            sleep(3600)


if __name__ == "__main__":
    main()
