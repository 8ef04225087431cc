"""The rows of a text file: its encoding and its separator."""

import csv
import io
import re
from collections.abc import Iterator

import charset_normalizer

from .._model import InputError, Text
from .._reading.kg import folded, is_number
from . import chat
from .header import HEAD_ROWS, head_of
from .table import Row, Table, in_row, too_many_people
from .words import is_plausible

_SEPARATORS = "\t;|,"
_DECLARED = re.compile(r'"?sep=([^\r\n"])"?[,;\t]*(?=[\r\n])', re.IGNORECASE)
_MOST_COLUMNS = 16_384
_LONGEST_ROW = 1 << 20  # Characters.
_SAMPLE = 1 << 16  # Characters.
_CODE_PAGES = {"cp874": Text("Thai text (cp874)"), "cp1252": Text("Western text (cp1252)")}
_ENCODINGS = ["utf_8", "utf_16", "utf_16_le", "utf_16_be", "utf_32", *_CODE_PAGES]
_QUOTED_LINE = re.compile(r'(?<![^\r\n])"([^"\r\n]*(?:""[^"\r\n]*)*)"(?![^\r\n])')
_NOT_TEXT = Text(
    "this is not text in one known encoding, nor a workbook; save it as CSV UTF-8 or .xlsx"
)
_TOO_MANY_CELLS = Text("too many cells; the limit is {most:,}", most=_MOST_COLUMNS)
_STRAY_QUOTE = Text('a cell is too long, or opens with a quote (") and does not end with one')


def table(data: bytes, most_people: int) -> Table:
    # With its usual threshold, the library gives up on short Thai lists.
    readings = charset_normalizer.from_bytes(data, threshold=1.0, cp_isolation=_ENCODINGS)
    # The best comes first, but bytes are hardly ever UTF-8 by chance.
    decoded = min(readings, key=lambda each: each.encoding != "utf_8", default=None)
    if decoded is None:
        raise InputError(_NOT_TEXT)
    code_page = _CODE_PAGES.get(decoded.encoding)
    text = str(decoded).lstrip("\ufeff").rstrip("\x1a")
    _check_is_table(text, decoded.encoding)
    lines = max(text.count("\n"), text.count("\r")) + 1
    if declared := _DECLARED.match(text):
        return Table(_split(text[declared.end() :], declared[1]), code_page=code_page)
    if "\n" not in (line := text.strip()) and "\r" not in line:
        if sum(map(line.count, " ,;\t")) > 4 * most_people:  # As in "62,5 kg; ".
            raise in_row(1, too_many_people(most_people))
        if bare := _one_line(line, most_people):
            return Table(((1, [word]) for word in bare), code_page=code_page)
    _check_line_lengths(text, lines)
    text = _without_quotes_round_lines(text)
    separator = _separator(text[:_SAMPLE])
    if chat.is_chat(text[:_SAMPLE], head_of(_split(text[:_SAMPLE], separator, False)), separator):
        return Table(chat.rows(text), code_page=code_page)
    return Table(_split(text, separator), code_page=code_page)


def _check_is_table(text: str, encoding: str) -> None:
    # Nearly any bytes spell some letters in UTF-16, but no weights.
    is_noise = encoding in ("utf_16_le", "utf_16_be") and not re.search("[0-9๐-๙]", text)
    if is_noise or ("\0" in text and re.search("^\0|[\1-\10\16-\37]", text[:_SAMPLE])):
        raise InputError(_NOT_TEXT)
    if "\0" in text:
        before = text.partition("\0")[0]
        row = max(before.count("\n"), before.count("\r")) + 1
        raise in_row(row, Text("a cell holds a NUL character; delete it, or save the file again"))
    if re.match(r"(?i)\s*(<[!?a-z][^<>]*>|mime-version:)", text[:1000]):
        fault = Text("this is a web page (HTML or XML); open it in Excel, and save it as .xlsx")
        raise InputError(fault)


def _check_line_lengths(text: str, lines: int) -> None:
    """One long line among many is allowed, up to a point."""
    most = _LONGEST_ROW if lines * _LONGEST_ROW < len(text) else 16 * _LONGEST_ROW
    start = 0
    while start + most < len(text):
        end = max(text.rfind(ending, start, start + most) for ending in "\r\n")
        if end < 0:
            row = max(text.count(ending, 0, start) for ending in "\r\n") + 1
            if max(text.count(each, start, start + most) for each in _SEPARATORS) > _MOST_COLUMNS:
                raise in_row(row, _TOO_MANY_CELLS)
            fault = Text("a cell is too long: it has over {most:,} characters", most=_LONGEST_ROW)
            raise in_row(row, fault)
        start = end + 1


def _without_quotes_round_lines(text: str) -> str:
    """Excel saves a CSV file so if it had put each whole line in one cell."""
    lines = [line for line in text[:_SAMPLE].splitlines()[:HEAD_ROWS] if line.strip()]
    quoted = [line for line in lines if _QUOTED_LINE.fullmatch(line) and not is_number(line[1:-1])]
    if 2 * len(quoted) <= len(lines):
        return text
    return _QUOTED_LINE.sub(lambda line: line[1].replace('""', '"'), text)


def _one_line(text: str, most_people: int) -> list[str]:
    """The weights of a list that is written across. One comma may be a decimal comma."""
    words = [word.strip() for word in re.split(r"[;\t]|, ", text.strip())]
    if len(words) == 1:
        words = text.split(",") if text.count(",") > 1 and " " not in text.strip() else text.split()
    if len(words) > most_people and all(map(is_number, words[:HEAD_ROWS])):
        raise in_row(1, too_many_people(most_people))
    return words if len(words) > 1 and all(map(is_number, set(words))) else []


def _split(text: str, separator: str, strict: bool = True) -> Iterator[Row]:
    """Unless it is strict, a stray quote may swallow the people who follow."""
    lines = io.StringIO(_with_ditto_marks_quoted(text, separator), newline="")
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)
    number = line = 0
    try:
        for number, cells in enumerate(reader, 1):
            if strict and (reader.line_num > line + 1 or len(cells) > _MOST_COLUMNS):
                _check_row(number, cells, separator)
            line = reader.line_num
            yield number, cells
    except csv.Error:
        if strict:
            raise in_row(number + 1, _STRAY_QUOTE) from None


def _check_row(number: int, cells: list[str], separator: str) -> None:
    if len(cells) > _MOST_COLUMNS:
        raise in_row(number, _TOO_MANY_CELLS)
    # A cell of several lines, one of which would be a whole row with a weight, has swallowed it.
    inner = (line.split(separator) for cell in cells for line in cell.splitlines()[1:])
    if any(len(row) == len(cells) > 1 and any(map(is_plausible, row)) for row in inner):
        raise in_row(number, _STRAY_QUOTE)


def _with_ditto_marks_quoted(text: str, separator: str) -> str:
    """A quote that is all of its cell means "as above", unless text and a closing quote follow."""
    edge = rf"{re.escape(separator)}\r\n"
    at_end = rf" *(?![^{edge}])"
    if not re.search(rf'"(?<![^{edge} ]"){at_end}', text):
        return text
    ditto = rf'"(?={at_end})(?![^"]*[^"{edge}]"{at_end})'
    cell = rf'(?<![^{edge}]) *(?:({ditto})|"[^"]*(?:""[^"]*)*")'
    return re.sub(cell, lambda found: '""""' if found[1] else found[0], text)


def _separator(sample: str) -> str:
    """The first that splits most of the rows. A comma comes last, as it may be a decimal one."""
    tables = {
        separator: [cells for _, cells in head_of(_split(sample, separator, False))]
        for separator in _SEPARATORS
    }
    for counts in (is_number, folded):  # Rows with a number in them count, or else any.
        votes = {
            separator: sum(len(cells) > 1 and any(map(counts, cells)) for cells in table)
            for separator, table in tables.items()
        }
        best = next((each for each in votes if 2 * votes[each] > max(votes.values())), None)
        if best:
            return "\t" if best == "," and _is_one_column(tables[","]) else best
    return "\t"


def _is_one_column(table: list[list[str]]) -> bool:
    """Whether the commas are only those of weights such as 62,5, or of a title."""
    first = next((at for at, cells in enumerate(table) if any(map(is_number, cells))), None)
    if first is None or (first and len(table[first - 1]) > 1):
        return False
    split = [cells for cells in table[first:] if len(cells) > 1]
    numbered = [cells[0] for cells in table[first : first + 2]] in (["0", "1"], ["1", "2"])
    return not numbered and all(is_number(",".join(cells)) for cells in split)
