"""Whether a file holds a program, where its name does not tell."""

import html
import re
from dataclasses import replace
from pathlib import PurePath

from .._model import InputError, Text
from .compiling import is_python
from .source import Language, Source, languages_by_suffix, source_from

MOST_BYTES = 4 << 20  # Of a file that is looked into.
# These may hold code, and are still no program to hand in.
_OTHER_TEXTS = re.compile(
    r"(?i)\.(h|hpp|md|rtf|tex|json|ipynb|xml|java|js|log|in|out|csv|d|s|ii?)$"
)
_INNER_SUFFIX = re.compile(
    r"(\.[A-Za-z+]+)(?=[^A-Za-z+])"
)  # As in minreq.cpp.txt, or minreq.c (1).
_PROGRAM_IN_REPORT = re.compile(
    r'(?s)<h2>[^<]*</h2>\s*<pre class="source"[^>]*>(.*?)</pre>\s*(<p class="note">)?'
)


def recognised(name: str, data: bytes) -> Source | None:
    """Raises InputError for a report that holds only a part of its program."""
    if _OTHER_TEXTS.search(name) or len(data) > MOST_BYTES:
        return None
    source = source_from(name, data, (Language.CPP, Language.C))
    start = source.text[:200].lstrip().lower()
    if "\0" in source.text or start.startswith(("%pdf", "{\\rtf")):
        return None
    if start.startswith("<"):
        return _in_report(name, source.text)
    for suffix in _INNER_SUFFIX.findall(PurePath(name).name):
        if languages := languages_by_suffix(suffix):
            return replace(source, languages=languages)
    if source.mentions(r"#\s*include\b") and source.mentions(r"\bmain\s*\("):
        return source
    return replace(source, languages=(Language.PYTHON,)) if is_python(source) else None


def _in_report(name: str, page: str) -> Source | None:
    """The program in a report that minreq has saved. Nothing else in that is believed."""
    title = re.search(r"<title>.*?(\.[\w+]+)[^.<]* · minreq</title>", page)
    programs = _PROGRAM_IN_REPORT.findall(page)
    if not title or len(programs) != 1 or '<details class="report"' in page:  # That is a class's.
        return None
    ((lines, is_cut),) = programs
    if is_cut:
        raise InputError(Text("{file}: this report holds only a part of its program", file=name))
    text = html.unescape(re.sub(r"<i>\d+</i>|<[^>]*>", "", lines))
    student = re.search(r'data-fill="student">([^<]*)<', page)
    languages = languages_by_suffix(title[1]) or (Language.CPP, Language.C)
    named = html.unescape(student[1]) if student else ""
    return Source(name, text.encode(), languages, student=named)
