"""A script: a workbook on standard input, its sheets or a fault's name as JSON on standard output.

It is a process of its own, as a library may abort on a damaged file or fill the memory.
"""

import io
import json
import re
import sys
import zipfile
from collections.abc import Iterable
from typing import Any

MOST_UNPACKED = 600_000_000
MOST_CELLS = 20_000_000
_MOST_MEMORY = 2 << 30
Sheets = dict[str, dict[str, Any]]


class _Refused(Exception):
    """Its argument is the fault's name."""


def _sheet(table: Iterable[list[Any]], visible: bool, index: int) -> dict[str, Any]:
    # Fifteen digits are what Excel shows of a number: 62.3 is not 62.29999...
    rows = [
        (number, [f"{each:.15g}" if isinstance(each, float) else str(each) for each in cells])
        for number, cells in enumerate(table, 1)
        if cells.count("") < len(cells)
    ]
    return {"rows": rows, "visible": visible, "index": index}


def _xls(data: bytes) -> Sheets:
    import xlrd

    odd = {xlrd.XL_CELL_DATE: "a date", xlrd.XL_CELL_BOOLEAN: "yes", xlrd.XL_CELL_ERROR: "#ERROR"}
    book = xlrd.open_workbook(
        logfile=sys.stderr, file_contents=data, formatting_info=True, ragged_rows=True
    )
    sheets = {}
    for index, sheet in enumerate(book.sheets()):
        table = ([odd.get(cell.ctype, cell.value) for cell in row] for row in sheet.get_rows())
        sheets[sheet.name] = _sheet(table, not sheet.visibility, index) | _xls_marks(book, sheet)
    return sheets


def _xls_marks(book: Any, sheet: Any) -> dict[str, Any]:
    """`marks.py` finds those of the other formats."""
    formats = [getattr(book.format_map.get(s.format_key), "format_str", "") for s in book.xf_list]
    struck = []
    shown = []
    for number, row in enumerate(sheet.get_rows(), 1):
        for column, cell in enumerate(row):
            if cell.value != "":
                if book.font_list[book.xf_list[cell.xf_index].font_index].struck_out:
                    struck.append((number, column))
                if re.search(r'["\\]', formats[cell.xf_index] or ""):
                    shown.append((number, column, formats[cell.xf_index]))
    return {
        "hidden_rows": [at + 1 for at, row in sheet.rowinfo_map.items() if row.hidden],
        "hidden_columns": [at for at, column in sheet.colinfo_map.items() if column.hidden],
        "struck": struck,
        "formats": shown,
    }


def _values(data: bytes) -> Sheets:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets = {}
    for index, each in enumerate(book.sheets_metadata):
        if each.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(each.name)
            if sheet.total_height * sheet.total_width > MOST_CELLS:
                raise _Refused("cells")
            table = sheet.to_python(skip_empty_area=False)
            sheets[each.name] = _sheet(table, each.visible == SheetVisibleEnum.Visible, index)
    return sheets


def _zipped(data: bytes) -> Sheets:
    archive = zipfile.ZipFile(io.BytesIO(data))
    if not any(
        re.search(r"(?i)workbook|^content\.xml|^/?xl/", name) for name in archive.namelist()
    ):
        raise _Refused("zip")
    unpacked = sum(part.file_size for part in archive.infolist() if ".xml" in part.filename)
    if unpacked > MOST_UNPACKED:
        raise _Refused("unpacked")
    try:
        return _values(data)
    except BaseException as error:
        if _fault(error) != "date" or "xl/styles.xml" not in archive.namelist():
            raise
    with zipfile.ZipFile(plain := io.BytesIO(), "w") as copy:  # Without styles, it is a number.
        for name in set(archive.namelist()) - {"xl/styles.xml"}:
            copy.writestr(name, archive.read(name))
    return _values(plain.getvalue())


def _fault(error: BaseException) -> str:
    if isinstance(error, _Refused):
        return str(error)
    if isinstance(error, ImportError):
        return "library"
    if re.search("(?i)MemoryError|capacity|cell.*limit", repr(error)):
        return "cells"
    return "date" if re.search("(?i)Overflow|date|duration|delta", repr(error)) else "damage"


def _answer(data: bytes) -> Sheets | str:
    try:
        return _zipped(data) if data.startswith(b"PK") else _xls(data)
    except BaseException as error:  # A panic in Rust is no Exception.
        return _fault(error)


if __name__ == "__main__":
    if sys.platform == "linux":  # A sheet is loaded as a full rectangle, however far its last cell.
        import resource

        if not 0 <= resource.getrlimit(resource.RLIMIT_AS)[0] < _MOST_MEMORY:
            resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))
    sys.stdout.write(json.dumps(_answer(sys.stdin.buffer.read())))
