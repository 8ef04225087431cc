"""The program in a file, however it is wrapped. `tests/stored` has the forms of past releases."""

import html
import re
from dataclasses import dataclass, replace
from enum import Enum
from pathlib import PurePath

from .._contest import rules
from .._judge.compiling import is_python
from .._judge.source import Language, Source, languages_by_suffix
from .._model import Text
from .pasted import pasted_in
from .skipping import Skip, Unusable

MOST_BYTES = 4 << 20  # Of a file that is looked into.
CUT_REPORT = Text("this report holds only a part of its program")
_EITHER = Language.CPP, Language.C
HEADER = re.compile(r"(?i)\.(h|hh|hpp|hxx|inc|inl|tpp)$")
OTHER_ARCHIVE = re.compile(r"(?i)\.(rar|7z|tar|gz|tgz)[^.a-z]*$")
# These may hold code too, and are still no program to hand in.
_OTHER_FILE = re.compile(
    r"(?i)\.(md|rtf|tex|json|ipynb|xml|java|js|log|in|out|csv|d|s|ii?|rc|exe)$"
)
_SUFFIX = re.compile(r"\.[A-Za-z+]+")  # Anywhere, as in minreq.cpp.txt or minreq.c (1).
_SIGN_OF_C = r'(?m)^[ \t]*#[ \t]*include[ \t]*[<"]|\b(int|signed)\s+main\s*\([^(){};]*\)\s*\{'
_SAYS_C = r"(?im)^[\s/*]*LANG[ \t]*:[ \t]*C[ \t]*$"  # In the contest's header.

_PROGRAM_IN_REPORT = re.compile(
    r'(?s)<h2>[^<]*</h2>\s*<pre class="source"[^>]*>(.*?)</pre>\s*(<p class="note">)?'
)
_SUBTASK_IN_REPORT = r"<figcaption><strong[^>]*>(?:Subtask|ปัญหาย่อย)\D{1,5}(\d):"
# The page's Copy puts a comment above the program. It is known by the line that has the result.
_COMMENT_ON_TOP = re.compile(rb"\s*/\*[ \t]*[\r\n]([^*]{1,2000})\*/[ \t]*(?:\r\n?|\n|\Z)")
_SUBTASK = r"(?:Estimated score on subtask|เฉพาะปัญหาย่อย) (\d)(?: alone:|: ได้ประมาณ)"
_EXERCISE = (
    r"(?:It (?:passes|does not pass|was not compiled, so) the exercise|"
    r'(?:ผ่าน|ยังไม่ผ่าน|ยังคอมไพล์โปรแกรมไม่ได้ จึงไม่ได้ตรวจ)แบบฝึกหัด) "(trips|needs)"'
)
_RESULT = re.compile(
    rf"(?m)^\s*(?:{_SUBTASK}|{_EXERCISE}|Estimated score on all|It does not compile, and|"
    r"This page cannot |รวมทุกปัญหาย่อย:|คอมไพล์ไม่ผ่าน จึง|หน้านี้คอมไพล์|หน้านี้บอกคะแนน)"
)


class Wrapping(Enum):
    NONE = "none"
    REPORT = "report"
    COPY = "copy"
    WEB_FORM = "web-form"


@dataclass(frozen=True)
class Unwrapped:
    source: Source
    wrapping: Wrapping = Wrapping.NONE
    checked_on: int | str | None = None  # The one subtask, or the exercise, of its student's check.


def by_name(source: Source) -> Unwrapped:
    """Its name says that it is a source."""
    return _in_copy(source) or Unwrapped(source)


def by_content(file: Source) -> Unwrapped | None:
    """`file` has no languages yet. Raises Unusable for a report with only a part of its program."""
    start = file.text[:200].lstrip().lower()
    is_other = any(kind.search(file.name) for kind in (HEADER, OTHER_ARCHIVE, _OTHER_FILE))
    if is_other or len(file.data) > MOST_BYTES:
        return None
    if "\0" in file.text or start.startswith(("%pdf", "{\\rtf")):
        return None
    if not start.startswith("<"):
        return _in_text(file)
    is_ours = re.search(r'<pre class="source"|<title>([^<]*·\s)?minreq</title>', file.text)
    return _in_report(file) if is_ours else _in_web_form(file)


def _in_text(file: Source) -> Unwrapped | None:
    if copy := _in_copy(file):
        return copy
    languages = _languages_of(file)
    return Unwrapped(replace(file, languages=languages)) if languages else None


def _languages_of(file: Source) -> tuple[Language, ...]:
    """By what it holds. Its name gives only a hint, as the c of somchai.c.txt may be an initial."""
    suffixes = map(languages_by_suffix, _SUFFIX.findall(PurePath(file.name).name))
    hint = next(filter(None, suffixes), ())
    if not _looks_like_c(file):
        if hint == (Language.PYTHON,) or is_python(file):
            return (Language.PYTHON,)
        if not hint:
            return ()
    says_c = re.search(_SAYS_C, "\n".join(file.lines[:20]))
    is_c_likelier = hint == (Language.C,) or (says_c and hint != (Language.CPP,))
    return (Language.C, Language.CPP) if is_c_likelier else _EITHER


def _looks_like_c(file: Source) -> bool:
    """One sure sign is enough, as the other may be misspelt."""
    if not re.search("include|main", file.text):  # This is quicker than to find its comments.
        return False
    has_both = file.mentions(r"#\s*include\b") and file.mentions(r"\bmain\s*\(")
    return has_both or file.mentions(_SIGN_OF_C)


def _as_checked(source: Source, languages: tuple[Language, ...]) -> Source:
    """In the languages of its student's check, if those are known and it is no Python."""
    if source.standard:
        return source
    if is_python(source):
        return replace(source, languages=(Language.PYTHON,))
    return replace(source, languages=languages or _languages_of(source) or _EITHER)


def _in_copy(file: Source) -> Unwrapped | None:
    """Without our comment, so that its lines have the numbers that its student saw."""
    comment = _COMMENT_ON_TOP.match(file.data)
    words = Source("", comment[1] if comment else b"", ())
    result = _RESULT.search("\n".join(words.lines))
    if not (comment and result) or "TASK:" in words.text:  # That is the contest's header.
        return None
    source = replace(file, data=file.data[comment.end() :], student=words.author)
    language = re.search(r"(?m)^LANG: (C\+\+|C)\s*$", words.text)
    source = _as_checked(source, (Language(language[1].lower()),) if language else ())
    return Unwrapped(source, Wrapping.COPY, _subtask(result[1]) or result[2])


def _in_web_form(file: Source) -> Unwrapped | None:
    def program_in(text: str) -> Unwrapped | None:
        return _in_text(Source(file.name, text.encode(errors="replace"), ()))

    pasted = pasted_in(file.text)
    # Words around a block of code are a message to the coach.
    found = None if program_in(pasted.beside_code) else program_in(pasted.code)
    found = found or program_in(pasted.whole)
    return found and replace(found, wrapping=Wrapping.WEB_FORM)


def _in_report(file: Source) -> Unwrapped | None:
    """Of a report that minreq has saved. Its score is not believed."""
    page = file.text
    programs = _PROGRAM_IN_REPORT.findall(page)
    if len(programs) != 1 or '<details class="report"' in page:  # That is a class's.
        return None
    ((lines, is_cut),) = programs
    if is_cut:
        raise Unusable(Skip.TOO_LARGE, CUT_REPORT)
    text = html.unescape(re.sub(r"<i>\d+</i>|<[^>]*>", "", lines))
    student = re.search(r'data-fill="student">([^<]*)<', page)
    named = html.unescape(student[1]) if student else ""
    source = Source(file.name, text.encode(errors="replace"), (), student=named)
    suffix = re.search(r"<title>[^<]*(\.[\w+]+)[^.<]*</title>", page)
    source = _as_checked(source, languages_by_suffix(suffix[1] if suffix else ""))
    subtasks = re.findall(_SUBTASK_IN_REPORT, page)
    result = re.search(r'<p class="lead[^"]*">([^<]*)', page)
    exercise = re.search(_EXERCISE, html.unescape(result[1]) if result else "")
    checked_on = _subtask(subtasks[0]) if len(subtasks) == 1 else exercise and exercise[1]
    return Unwrapped(source, Wrapping.REPORT, checked_on)


def _subtask(digit: str | None) -> int | None:
    return int(digit) if digit and int(digit) in rules.SUBTASKS else None
