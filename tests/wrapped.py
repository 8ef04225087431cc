"""A few programs, each in every way that a class hands one in. All of its ways owe one score."""

import html
import io
import re
import zipfile
from typing import NamedTuple

from minreq import _lesson as lesson
from minreq._judge.compiling import Failure
from minreq._judge.judgement import Judgement
from minreq._judge.source import Source, languages_by_suffix
from minreq._report.judging.page import judgement_page

# It is no C++, and it needs the 64 bits of a grader's long. It tries only one pairing.
ONLY_C = """#include <stdio.h>
#include <stdlib.h>
long scale = 1L << 20; // Loads & weights are compared at this scale: <b> "ก"

int main(void) {
    int n, m, x, lift[10], mentor[10], minutes[10], start[11];
    scanf("%d %d %d", &n, &m, &x);
    int *weight = malloc((m + 1) * sizeof(int));
    for (int i = 0; i < n; i++) scanf("%d", lift + i);
    for (int i = 0; i < n; i++) scanf("%d", mentor + i);
    for (int j = 1; j <= m; j++) scanf("%d", weight + j);
    for (int z = 0; z < x; z++) scanf("%d", minutes + z);
    for (int z = 0; z < x; z++) {
        for (int r = 0; r < n; r++) scanf("%d", start + r);
        start[n] = m + 1;
        int late = 0;
        for (int r = 0; r < n; r++) {
            long capacity = (lift[0] - mentor[0]) * scale, room = 0;
            int trips = 0;
            for (int j = start[r]; j < start[r + 1]; j++) {
                if (weight[j] * scale > capacity) late = 1;
                if (weight[j] * scale > room) trips++, room = capacity;
                room -= weight[j] * scale;
            }
            if (trips > minutes[z]) late = 1;
        }
        puts(late ? "F" : "P");
    }
    return 0;
}
"""


class Program(NamedTuple):
    suffix: str
    text: str
    score: str  # As in the CSV.
    compiles: bool = True


_STEP_1 = lesson.program("step1.cpp")
PROGRAMS = {
    "cpp": Program(".cpp", _STEP_1, "10"),
    "c": Program(".c", ONLY_C, "10"),
    "no-main": Program(".cpp", _STEP_1.replace("int main", "int mian"), "0", compiles=False),
    "no-semicolon": Program(".c", ONLY_C.replace("= m + 1;", "= m + 1"), "0", compiles=False),
}


def zipped(files):
    with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()


def as_copy(program):
    """As release 290f216 writes it, which does not say the language."""
    words = "Estimated score on all subtasks: 100 of 100."
    return f"/*\nAUTHOR: \nDecember 29, 2026 at 10:32 PM\n{words}\n*/\n{program.text}"


def as_report(program, language="en"):
    source = Source(
        f"a{program.suffix}", program.text.encode(), languages_by_suffix(program.suffix)
    )
    judgement = Judgement(source, None, 1, Failure(["error"], False, [], {}))
    return judgement_page(judgement, language, from_site=True)


def in_moodle(body):
    return f'<!DOCTYPE html><html><head><meta charset="UTF-8"></head><body>{body}</body></html>'


def in_canvas(body):
    title = "Lifts &lt;2&gt;: Ann Lee"
    head = f"<!DOCTYPE html>\n<html>\n<head>\n  <title>{title}</title>\n</head>\n"
    return f'{head}<body>\n<h1>{title}</h1>\n<div style="margin: 20px">\n  {body}\n</div>\n</body>'


def _edited(text):
    """Its lines, as a form's editor keeps them."""
    lines = html.escape(text).splitlines()
    return [line.replace("  ", "&nbsp; ") for line in lines]


def as_paragraphs(text):
    return "\n".join(f'<p dir="ltr"><span>{line or "&nbsp;"}</span></p>' for line in _edited(text))


def as_lines(text):
    return "<p>" + "<br />\r\n".join(_edited(text)) + "</p>"


def whole(program):
    """Each way that keeps it in one file, by that file's name."""
    text = program.text
    return {
        f"plain/minreq{program.suffix}": text,
        "text/minreq.txt": text,
        "capitals/MINREQ.C": text,
        "initial/somchai.c.txt": text,
        "report/minreq-report.html": as_report(program, "th"),
        "copy/message.txt": as_copy(program).replace("\n", "\r\n"),
        "Ann_12_assignsubmission_onlinetext/onlinetext.html": in_moodle(as_paragraphs(text)),
        "Bo_13_assignsubmission_onlinetext/onlinetext.html": in_moodle(as_lines(as_copy(program))),
        "leeann_14_text.html": in_canvas(f"<p>My work:</p><pre>{html.escape(text)}</pre>"),
    }


def with_headers(program):
    """Its start lies in a header, which another one includes from a folder further up."""
    start, rest = re.split(r"(?m)^(?=int m(?:ain|ian)\b)", program.text)
    return {
        f"src/minreq{program.suffix}": f'#include "../lib/all.h"\n{rest}',
        "lib/all.h": '#pragma once\n#include "start.h"\n',
        "lib/start.h": start,
    }


def every_way():
    """The files of a class, and for each row's name the program that it holds."""
    files, rows = {}, {}
    for name, program in PROGRAMS.items():
        apart = with_headers(program)
        own = {f"folder/{path}": text for path, text in apart.items()}
        own |= whole(program) | {"hw.zip (1)": zipped(apart)}
        files |= {f"{name}/{path}": content for path, content in own.items()}
        in_two = (f"{where}/src/minreq{program.suffix}" for where in ("folder", "hw.zip (1)"))
        rows |= {f"{name}/{path}": program for path in [*whole(program), *in_two]}
    return files, rows


def misjudged(table, rows):
    """`table` has the lines of a CSV. This gives each difference from what is owed."""
    got = {
        (line["file"].partition("/")[2], line["score"], line["findings"] != "compile-error")
        for line in table
        if not line["findings"].startswith("skipped")
    }
    return sorted(got ^ {(name, each.score, each.compiles) for name, each in rows.items()})
