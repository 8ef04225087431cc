"""A host for the built site that a test can make fail, as hosts and lines do."""

import re
import threading
import time
from contextlib import nullcontext, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import PurePath

from tools.site import SITE

_TYPES = {".html": "text/html", ".js": "text/javascript", ".txt": "text/plain"}
_PIECE = 1 << 16


class Host(ThreadingHTTPServer):
    """`fault` is asked of each request, and gives None or one of these:

    cut, silence  a part of what is asked for comes, and then the line closes or says nothing
    short         the same part, with no length, so that it looks like the end
    refused, mute nothing comes, and the line closes or stays open
    missing       404
    index         the site's page, in place of the file
    other         another script, in place of the file
    undecodable   the reply says that it is compressed, and is not
    """

    request_queue_size = 64

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.address = f"http://127.0.0.1:{self.server_port}/site/"
        self.page = (SITE / "index.html").read_text("utf-8")
        self.fault = lambda name, start: None
        self.headers_for = lambda name: {}
        self.size_of_part = lambda size: size // 2
        self.asked = []  # Each file's name, and the byte to start from.
        self.seconds_a_piece = 0
        self.turn = nullcontext()  # A lock makes it send one file at a time.
        self.has_closed = threading.Event()
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def take_new_build(self):
        """Its files are the same, under other names."""
        page = self.page.replace('data-build="', 'data-build="new')
        self.page = re.sub(r"(assets/[\w.-]+)(\.\w+)", r"\1-new\2", page)

    def starts(self, part_of_name):
        return [start for name, start in self.asked if part_of_name in name]

    def content(self, name):
        if name == "index.html":
            return self.page.encode()
        return (SITE / name.replace("-new.", ".")).read_bytes()

    def server_close(self):
        self.has_closed.set()
        self.shutdown()
        super().server_close()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        name = self.path.removeprefix("/site/") or "index.html"
        start = int(re.sub(r"\D", "", self.headers.get("Range", "0")))
        self.server.asked.append((name, start))
        fault = self.server.fault(name, start)
        with suppress(ConnectionError), self.server.turn:
            if fault == "missing":
                self.send_error(404)
            elif fault == "index":
                self._send("index.html", 0, None)
            elif fault == "other":
                self._send("offline.js", 0, None)
            elif fault not in ("refused", "mute"):
                self._send(name, start, fault)
        if fault in ("silence", "mute"):
            self.server.has_closed.wait()

    def _send(self, name, start, fault):
        whole = self.server.content(name)
        data = whole[start:]
        headers = {"Content-Type": _TYPES.get(PurePath(name).suffix, "application/octet-stream")}
        if fault != "short":
            headers["Content-Length"] = len(data)
        if start:
            headers["Content-Range"] = f"bytes {start}-{len(whole) - 1}/{len(whole)}"
        if fault == "undecodable":
            headers["Content-Encoding"] = "gzip"
        self.send_response(206 if start else 200)
        for header in (headers | self.server.headers_for(name)).items():
            self.send_header(*header)
        self.end_headers()
        if fault in ("cut", "silence", "short"):
            data = data[: self.server.size_of_part(len(data))]
        for at in range(0, len(data), _PIECE):
            self.wfile.write(data[at : at + _PIECE])
            time.sleep(self.server.seconds_a_piece)

    def log_message(self, *_):
        pass
