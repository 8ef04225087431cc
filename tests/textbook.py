"""Ordinary right programs, which both the command and the page must find right."""

import re

from helpers import ROOT

from minreq import _lesson as lesson
from minreq._contest import programs

WALKS = lesson.program("safe.cpp")
TEXTBOOK = {
    "fread-walk.cpp": WALKS,
    "getchar-walk.cpp": re.sub(
        r"(?s)int next_char\(\) \{.*?\n\}", "#define next_char getchar", WALKS
    ),
    "cin-hops.cpp": (ROOT / "tools/benchmarks/textbook_hops.cpp").read_text(),
    "step5.cpp": lesson.program("step5.cpp"),
    "model.c": programs.submission("c", "A", "B"),
}
assert len(set(TEXTBOOK.values())) == len(TEXTBOOK)
