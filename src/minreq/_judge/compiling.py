"""Building a source, and making sense of what the compiler says."""

import io
import re
import tokenize
import unicodedata
from contextlib import suppress
from dataclasses import dataclass, replace

from .damage import damage_to
from .notes import Note, Topic
from .runner import COPY, Build, CompileError, Program, Runner
from .source import Language, Source

_ERRORS_SHOWN = 3
_LINES_AN_ERROR = 3
_WIDEST_LINE = 200
_MOST_MARKED = 50  # Lines.
_UP_TO_THE_COMPILER = Topic.ARRAYS_TOO_LARGE, Topic.MISSING_HEADER, Topic.CPP_SAVED_AS_C
_ERROR = re.compile(r"\berror\b.*:|undefined reference|relocation truncated")
_TOO_LARGE = re.compile(
    r"relocation truncated|relocation .*out of range|reference out of range|fixup error|"
    r"(size of (array|variable|unnamed array)|array is|initial memory).*"
    r"(too (large|small)|exceeds)|"
    r"too large for field|exceeds maximum object size|maximum memory too small|memory too large"
)
_NO_HEADER = re.compile(r"error: '?([^'\n]*?)(?:: No such file or directory|' file not found)")
_ONLY_WINDOWS = r"(?i)(conio|windows|dos|direct|process|io|tchar|stdafx|pch|crtdbg|win\w+)\.h"
_WINDOWS_TYPE = r"\b_?_int64\b"
_WINDOWS_FUNCTION = r"\b((?:f|s)?scanf_s|(?:f|s)?printf_s|gets_s|_?getche?|_?kbhit|_?itoa|Sleep)\b"
_NO_MAIN = r"undefined (reference to|symbol:?) \W*(_?main|WinMain)|\"_main\", referenced"
_ONLY_PYTHON = r"(?m)^\s*(def \w+\(.*:|import \w+|from \S+ import|print\()|\binput\(\)"
_ONLY_C = r"#\s*include\b|\b(int|void)\s+main\b"
_ONLY_CPP = r"#\s*include\s*<(\w+|bits/stdc\+\+\.h)>|\busing\s+namespace\b|\bstd\s*::"


@dataclass(frozen=True)
class Failure:
    """Why a source does not compile."""

    lines: list[str]  # The compiler's first errors.
    is_cut: bool
    notes: list[Note]
    by_line: dict[int, str]  # Lines of the source, each with its first error.
    is_sure: bool = True  # Otherwise a grader's compiler may take it.


def readings(source: Source) -> list[Source]:
    """The source in each language that it may be in, the likeliest first."""
    if len(source.languages) == 1:
        return [source]
    languages = [Language.CPP] if source.mentions(_ONLY_CPP) else source.languages
    return [source.only_as(each) for each in languages]


def in_its_language(runner: Runner, source: Source) -> Source:
    """If its name leaves that open: the first in which it compiles, or else has fewest errors."""
    candidates = readings(source)
    if len(candidates) == 1:
        return candidates[0]
    errors = []
    for each in candidates:
        try:
            runner.build(each, Build.PLAIN)
        except CompileError as error:
            errors.append(len(_ERROR.findall(error.messages)))
        else:
            return each
    return candidates[errors.index(min(errors))]


def build(runner: Runner, source: Source) -> Program | Failure:
    if source.language is Language.PYTHON and (line := _first_undecodable_line(source)):
        return Failure([], False, [Note(Topic.PYTHON_NOT_UTF8, {"line": line})], {})
    try:
        return runner.build(source, Build.PLAIN)
    except CompileError as error:
        lines = error.messages.splitlines()
        kept = _first_errors(lines)
        shown = [_printable(line, source.name) for line in kept]
        by_line = _by_line(error.messages)
        cause = damage_to(source) if source.language.is_compiled else None
        if not (cause or error.notes):
            cause = _cause(runner, source, error.messages, sorted(by_line))
        is_sure = error.is_sure or (cause is not None and cause.topic not in _UP_TO_THE_COMPILER)
        notes = [cause] if cause else list(error.notes)
        if not (is_sure or error.notes):
            notes.append(Note(Topic.REFUSED_BY_THE_PAGE))
        return Failure(shown, len(kept) < len(lines), notes, by_line, is_sure)


def _by_line(messages: str) -> dict[int, str]:
    """An error inside a library is put on the line of the program that leads to it."""
    by_line: dict[int, str] = {}
    words = None
    for line in messages.splitlines():
        own = re.match(rf"{COPY}\.\w+:(\d+):", line)
        if error := re.search(r":\d+: (?:fatal )?error: (.*)", line):
            words = error[1][:_WIDEST_LINE]
        if own and words and (error or "requested here" in line) and len(by_line) < _MOST_MARKED:
            by_line.setdefault(int(own[1]), words)
            words = None
    return by_line


def functions_without_return(program: Program, source: Source) -> list[int]:
    """The first line of each function that, by -Wreturn-type, can end without a value."""
    warning = (
        rf"{re.escape(program.file_name)}:(\d+):.* warning: (.*)\[-Wreturn-(?:type|mismatch)\]"
    )
    ends = [
        int(line)
        for line, words in re.findall(warning, program.warnings)
        if re.search("non-void", words) and "main" not in words
    ]
    return list(dict.fromkeys(_start_of_function(source.lines, end) for end in ends))


def _start_of_function(lines: list[str], end: int) -> int:
    """The compiler names the closing brace. The head is the last line above that is as far left."""

    def indent(line: str) -> int:
        return len(line) - len(line.lstrip())

    if end > len(lines):
        return end
    for number in range(end, 0, -1):
        line = lines[number - 1]
        if "(" in line and indent(line) <= indent(lines[end - 1]):
            return number
    return end


def _first_undecodable_line(source: Source) -> int | None:
    """Python reads UTF-8, unless the file's first lines name another encoding."""
    encoding = "utf-8"
    with suppress(SyntaxError):
        encoding, _ = tokenize.detect_encoding(io.BytesIO(source.data).readline)
    try:
        source.data.decode(encoding)
    except UnicodeDecodeError as error:
        return source.data.count(b"\n", 0, error.start) + 1
    return None


def _cause(runner: Runner, source: Source, messages: str, lines: list[int]) -> Note | None:
    if source.language.is_compiled and is_python(source):
        return Note(Topic.PYTHON_SAVED_AS_C)
    if source.language.is_compiled and (note := _odd_character(source, lines)):
        return note
    if re.search(_NO_MAIN, messages):
        return Note(Topic.NO_MAIN)
    if _TOO_LARGE.search(messages):
        return Note(Topic.ARRAYS_TOO_LARGE)
    if re.search(r"main.? must return", messages):
        return Note(Topic.VOID_MAIN)
    if source.languages == (Language.C,) and _is_cpp(runner, source):
        return Note(Topic.CPP_SAVED_AS_C)
    if header := _NO_HEADER.search(messages):
        is_of_windows = re.fullmatch(_ONLY_WINDOWS, header[1])
        topic = Topic.WINDOWS_HEADER if is_of_windows else Topic.MISSING_HEADER
        return Note(topic, {"header": header[1][:100]})
    complaints = "\n".join(filter(_ERROR.search, messages.splitlines()))
    faulty = "\n".join(source.lines[line - 1] for line in lines if line <= len(source.lines))
    if name := re.search(_WINDOWS_TYPE, f"{complaints}\n{faulty}"):
        return Note(Topic.WINDOWS_TYPE, {"name": name[0]})
    if name := re.search(_WINDOWS_FUNCTION, complaints):
        return Note(Topic.WINDOWS_FUNCTION, {"name": name[0]})
    return None


def _odd_character(source: Source, lines: list[int]) -> Note | None:
    """A chat or a word processor puts these in, and a student cannot see what is wrong."""
    for number, line in enumerate(source.bare_code.split("\n"), 1):
        if number not in lines:
            continue
        for column, character in enumerate(line, 1):
            category = unicodedata.category(character)
            figures = {"line": number, "column": column, "code": f"U+{ord(character):04X}"}
            if character.isascii():
                continue
            if category in ("Zs", "Zl", "Zp", "Cf"):
                return Note(Topic.INVISIBLE_CHARACTER, figures)
            if category[0] in "PS":
                return Note(Topic.LOOK_ALIKE, {**figures, "character": character})
    return None


def is_python(source: Source) -> bool:
    return bool(re.search(_ONLY_PYTHON, source.text)) and not source.mentions(_ONLY_C)


def _is_cpp(runner: Runner, source: Source) -> bool:
    if source.mentions(_ONLY_CPP):
        return True
    try:
        runner.build(replace(source, languages=(Language.CPP,), standard=None), Build.PLAIN)
    except (CompileError, ValueError):  # An InputError: there may be no compiler for C++.
        return False
    return True


def _first_errors(lines: list[str]) -> list[str]:
    if len(lines) <= _ERRORS_SHOWN * (_LINES_AN_ERROR + 1):
        return lines
    errors = [at for at, line in enumerate(lines) if _ERROR.search(line)]
    if not errors:
        return lines[: _ERRORS_SHOWN * _LINES_AN_ERROR]
    near = {at + step for at in errors[:_ERRORS_SHOWN] for step in range(_LINES_AN_ERROR)}
    return [lines[at] for at in sorted(near - set(errors[_ERRORS_SHOWN:])) if at < len(lines)]


def _printable(line: str, name: str) -> str:
    named = re.sub(rf"{COPY}\.\w+", lambda _: name, line, count=1)
    return "".join(filter(str.isprintable, named[: _WIDEST_LINE + len(name)].expandtabs()))
