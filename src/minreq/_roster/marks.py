"""What a sheet shows beside its values, which the libraries do not give. It is in the XML."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from urllib.parse import unquote
from xml.etree import ElementTree

from . import units
from .table import Cell, Marks
from .weighing import UNSAVED_FORMULA

Cells = dict[int, list[str]]  # By the number of their row.

_MOST_COLUMNS = 16_384
_MOST_ROWS = 1 << 20
_XLSX_ROW = re.compile(r"<(?:\w+:)?row\b([^>]*)>")
_XLSX_CELL = re.compile(r"<(?:\w+:)?c\b([^>]*?)(?:/>|>(.*?)</(?:\w+:)?c>)", re.DOTALL)
_FORMULA = re.compile(r"<(?:\w+:)?f\b")
_OVER_A_COLUMN = re.compile(r"\((?:\d+,)?\$?([A-Z]+)\$?\d+:\$?\1\$?\d+\)")
_ODS_CELL = re.compile(r"<table:(?:covered-)?table-cell\b")


def read(archive: zipfile.ZipFile, name: str, index: int, cells: Cells) -> Marks:
    """Of the sheet with that name and index. Errors and units are written into its cells."""
    if "content.xml" in archive.namelist():
        return _of_ods(archive.read("content.xml").decode(errors="replace"), index, cells)
    package = _Package(archive)
    workbook = package.linked("", "officeDocument") or "xl/workbook.xml"
    if workbook.lower().endswith(".bin"):  # An .xlsb file holds no XML.
        return Marks()
    return _Xlsx(package, workbook, cells).marks_of(name)


class _Package:
    """The parts of an .xlsx file. Relationships lead to them, and case does not matter."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._names = {self._plain(name): name for name in archive.namelist()}

    def read(self, part: str) -> bytes:
        return self._archive.read(self._names[self._plain(part)])

    def linked(self, source: str, wanted: str) -> str | None:
        """The part that `source` points to, by a relationship's id or by the end of its type."""
        folder, name = posixpath.split(source)
        links = posixpath.join(folder, "_rels", f"{name}.rels")
        for link in ElementTree.fromstring(self.read(links)) if self._has(links) else ():
            target = posixpath.join(folder, link.get("Target", "").replace("\\", "/"))
            is_wanted = wanted in (link.get("Id"), link.get("Type", "").rpartition("/")[2])
            if is_wanted and self._has(target):
                return target
        return None

    def _has(self, part: str) -> bool:
        return self._plain(part) in self._names

    @staticmethod
    def _plain(part: str) -> str:
        return posixpath.normpath(unquote(part).replace("\\", "/")).lstrip("/").lower()


def add_unit(cells: Cells, cell: Cell, shown: str) -> None:
    """If a number's format shows another unit than kg."""
    number, column = cell
    row = cells.get(number, [])
    unit = units.foreign(shown)
    if unit and column < len(row) and row[column][-1:].isdigit():
        row[column] += f" {unit}"


def _attribute(name: str, attributes: str) -> str:
    found = re.search(rf"""[ :]{name}=["']([^"']*)""", attributes)
    return found[1] if found else ""


def _is_on(value: str | None) -> bool:
    return value in ("1", "true")


def _column(letters: str) -> int:
    number = 0
    for letter in letters:
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


class _Xlsx:
    def __init__(self, package: _Package, workbook: str, cells: Cells) -> None:
        self._package = package
        self._workbook = workbook
        self._cells = cells
        self._marks = Marks()
        self._struck_styles: set[str] = set()
        self._unit_styles: dict[str, str] = {}  # Each with its number format.
        if styles := package.linked(workbook, "styles"):
            self._read_styles(ElementTree.fromstring(package.read(styles)))

    def marks_of(self, name: str) -> Marks:
        xml = self._sheet(name)
        for attributes in re.findall(r"<(?:\w+:)?col\b([^>]*)>", xml.partition("sheetData")[0]):
            if _is_on(_attribute("hidden", attributes)) or _attribute("width", attributes) == "0":
                first, last = (int(_attribute(end, attributes)) for end in ("min", "max"))
                self._marks.hidden_columns.update(range(first - 1, min(last, _MOST_COLUMNS)))
        styles = [f' s="{style}"' for style in (*self._struck_styles, *self._unit_styles)]
        signs = re.compile("|".join([_FORMULA.pattern, ' t="e"', *styles]))
        if signs.search(xml) or " hidden=" in xml or ' ht="0"' in xml:
            for number, attributes, content in self._rows(xml):
                if _is_on(_attribute("hidden", attributes)) or ' ht="0"' in attributes:
                    self._marks.hidden_rows.add(number)
                if signs.search(content):
                    self._read_row(number, content)
        return self._marks

    def _sheet(self, name: str) -> str:
        sheets = ElementTree.fromstring(self._package.read(self._workbook)).iterfind(".//{*}sheet")
        sheet = next(each for each in sheets if each.get("name") == name)
        link = next(value for key, value in sheet.items() if key.endswith("}id"))
        part = self._package.linked(self._workbook, link) or ""
        return self._package.read(part).decode(errors="replace")

    def _read_styles(self, styles: ElementTree.Element) -> None:
        strikes = [font.find("{*}strike") for font in styles.iterfind("{*}fonts/{*}font")]
        struck = {
            str(at)
            for at, strike in enumerate(strikes)
            if strike is not None and _is_on(strike.get("val", "1"))
        }
        formats = {
            each.get("numFmtId"): each.get("formatCode", "")
            for each in styles.iterfind("{*}numFmts/{*}numFmt")
        }
        for at, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
            if style.get("fontId") in struck:
                self._struck_styles.add(str(at))
            if units.foreign(shown := formats.get(style.get("numFmtId"), "")):
                self._unit_styles[str(at)] = shown

    def _rows(self, xml: str) -> Iterator[tuple[int, str, str]]:
        """A row or a cell that does not say where it is follows the one before."""
        _, *pieces = _XLSX_ROW.split(xml)
        number = 0
        for attributes, content in zip(pieces[::2], pieces[1::2], strict=True):
            number = int(_attribute("r", attributes) or number + 1)
            yield number, attributes, content

    def _read_row(self, number: int, xml: str) -> None:
        column = -1
        for attributes, content in _XLSX_CELL.findall(xml):
            letters = _attribute("r", attributes).rstrip("0123456789")
            column = _column(letters) if letters else column + 1
            if self._struck_styles or self._unit_styles:
                style = _attribute("s", attributes)
                if style in self._struck_styles:
                    self._marks.struck.add((number, column))
                add_unit(self._cells, (number, column), self._unit_styles.get(style, ""))
            if _FORMULA.search(content) or ' t="e"' in attributes:
                self._read_formula((number, column), attributes, content)

    def _read_formula(self, cell: Cell, attributes: str, content: str) -> None:
        number, column = cell
        if (found := _OVER_A_COLUMN.search(content)) and _column(found[1]) == column:
            self._marks.sums.add(cell)
        value = re.search(r"v>([^<]+)<", content)
        if ' t="e"' in attributes or not (value or ' t="str"' in attributes):
            row = self._cells.setdefault(number, [])
            row += [""] * (min(column, _MOST_COLUMNS) + 1 - len(row))
            row[min(column, _MOST_COLUMNS)] = value[1] if value else UNSAVED_FORMULA


def _of_ods(xml: str, index: int, cells: Cells) -> Marks:
    styles, *tables = xml.split("<table:table ")
    struck = {
        _attribute("name", style)
        for style in styles.split("<style:style")
        if _attribute("text-line-through-style", style) not in ("", "none")
    }
    head, *rows = re.split(r"<table:table-row\b(?!-)", tables[index])
    marks = Marks()
    columns = re.split(r"<table:table-column\b(?!-)", head)[1:]
    for span, attributes, _ in _repeated(columns, "columns", 0, _MOST_COLUMNS):
        if _attribute("visibility", attributes) in ("collapse", "filter"):
            marks.hidden_columns.update(span)
    has_units = bool(units.foreign(" ".join(re.findall("<number:text>([^<]*)", styles))))
    for numbers, attributes, content in _repeated(rows, "rows", 1, _MOST_ROWS):
        if _attribute("visibility", attributes) in ("collapse", "filter"):
            marks.hidden_rows.update(numbers)
        if struck or has_units:
            for number in (each for each in numbers if each in cells):
                _read_ods_row(marks, cells, number, content, struck)
    return marks


def _read_ods_row(marks: Marks, cells: Cells, number: int, xml: str, struck: set[str]) -> None:
    pieces = _ODS_CELL.split(xml)[1:]
    for span, attributes, content in _repeated(pieces, "columns", 0, len(cells[number])):
        for column in span:
            if _attribute("style-name", attributes) in struck:
                marks.struck.add((number, column))
            if _attribute("value-type", attributes) == "float":
                add_unit(cells, (number, column), re.sub("<[^>]*>", " ", content))


def _repeated(
    elements: list[str], kind: str, first: int, most: int
) -> Iterator[tuple[range, str, str]]:
    """Each element's span, attributes and content. One may stand for many that are the same."""
    for element in elements:
        attributes, _, content = element.partition(">")
        count = int(_attribute(f"number-{kind}-repeated", attributes) or 1)
        yield range(first, min(first + count, most + 1)), attributes, content
        first += count
