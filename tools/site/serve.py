"""Serve the built web page, with the right file types. On Windows, `http.server` may not."""

import argparse
import sys
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from .. import ROOT

SITE = ROOT / "dist/site"
_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".txt": "text/plain"}


class Handler(SimpleHTTPRequestHandler):
    def guess_type(self, path: object) -> str:
        return _TYPES.get(Path(str(path)).suffix, "application/octet-stream")

    def log_message(self, format: str, *args: object) -> None:
        pass


def main() -> None:
    parser = argparse.ArgumentParser(prog="dev.py serve", description=__doc__)
    parser.add_argument("port", nargs="?", type=int, default=8000)
    parser.add_argument("--class", action="store_true", help="let other computers open it too")
    options = vars(parser.parse_args())
    if not (SITE / "index.html").exists():
        sys.exit("The web page is not built yet. Run: python dev.py site")
    address = "" if options["class"] else "127.0.0.1", options["port"]
    try:
        server = ThreadingHTTPServer(address, partial(Handler, directory=str(SITE)))
    except (OSError, OverflowError) as error:
        sys.exit(f"Port {options['port']} cannot be used ({error}). Try: python dev.py serve 8001")
    print(f"Open http://localhost:{server.server_port}/ in a browser. Ctrl-C stops.", flush=True)
    if options["class"]:
        print("On other computers, write this one's IP address in place of localhost.", flush=True)
    with server, suppress(KeyboardInterrupt):
        server.serve_forever()


if __name__ == "__main__":
    main()
