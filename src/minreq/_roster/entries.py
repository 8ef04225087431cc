"""What each row holds, by the table's columns: a name, a label, a weight and a number."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache

from .._model import InputError
from .._reading.kg import is_number
from . import labels, units, words
from .columns import Columns, cell
from .labels import Form, Label
from .table import Row, in_row
from .weighing import Weighed, weigh

_NEARLY_ALL = 0.7  # The share of the first people who fill a column that people are known by.


@dataclass(slots=True)
class Entry:
    """A row that is not blank."""

    row: int
    cells: list[str]
    name: str
    text: str  # Its label, as it is written.
    label: Label
    weighed: Weighed  # Its weight is 0 if none can be read.
    in_pounds: bool
    number: int | None  # In the column that counts the people.
    is_complete: bool  # It has a number, a name and the other cells, if the people have them.


def entries(rows: Iterable[Row], columns: Columns) -> Iterator[Entry]:
    titles = [text for _, cells in columns.header.titles for text in cells]
    in_pounds = units.in_pounds(columns.headings[columns.weight], titles)
    usual = _usual_columns(columns)
    weighed_once = cache(weigh)
    for row, given in rows:
        cells = [*map(str.strip, given)]
        if len(cells) < columns.width:
            cells += [""] * (columns.width - len(cells))
        weighed = weighed_once(columns.weight_text(cells), in_pounds)
        if not weighed.weight and not words.filled(cells):
            continue
        if not weighed.weight and (row, given) not in columns.header.titles:
            in_pounds = _unit_after((row, cells), columns, in_pounds)
        name = ""
        for at in columns.names:
            name = f"{name} {cells[at]}".strip() if name else cells[at]
        text = name
        is_complete = not usual or all(map(cells.__getitem__, usual))
        number = None
        if columns.numbering is not None:
            count = cells[columns.numbering]
            number = _number(count)
            is_complete &= number is not None
            if number is None and not is_number(count):  # Words in its place join the label.
                text = f"{count} {name}".strip()
        if text:
            label = labels.read(text)
        else:
            text, label = _label_from_another_column(cells, columns.weight, weighed.weight)
            is_complete &= not columns.names
        yield Entry(row, cells, name, text, label, weighed, in_pounds, number, is_complete)


def _usual_columns(columns: Columns) -> list[int]:
    """Those that nearly all people fill, apart from the name, the number and the weight."""
    people = [cells for cells in columns.header.people if is_number(cell(cells, columns.weight))]
    return [
        at
        for at in range(columns.width)
        if at not in (columns.weight, columns.numbering, *columns.names)
        and sum(1 for cells in people if cell(cells, at)) > _NEARLY_ALL * len(people)
    ]


def _label_from_another_column(cells: list[str], weight_at: int, weight: int) -> tuple[str, Label]:
    """A row with no name may have "Total" before its number. But that may be somebody's status."""
    if weight and not weight_at:  # Nothing stands before it, as in each row of a bare list.
        return "", labels.NAME
    text = words.first_text(cells[:weight_at] if weight else cells)
    label = labels.read(text)
    if weight and label.form is not Form.NAME:
        label = label._replace(form=Form.OPENING, has_name=True)
    return text, label


def _number(text: str) -> int | None:
    """In a cell such as "12", "12." or "12)"."""
    digits = text.rstrip(".)")
    return int(digits) if digits.isdecimal() and len(digits) < 30 else None


def _unit_after(row: Row, columns: Columns, in_pounds: bool) -> bool:
    """A repeated header may change it."""
    number, cells = row
    if words.heads_weights(cells) != [columns.weight]:
        return in_pounds
    try:
        return units.in_pounds(cells[columns.weight], ["lb"] if in_pounds else [])
    except InputError as error:
        raise in_row(number, error) from None
