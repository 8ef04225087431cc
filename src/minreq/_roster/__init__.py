"""A list of people and their weights, from a spreadsheet or text file as people save it.

The steps are: `text` or `workbook` gives the cells, `header` and `columns` say what they mean, and
`collecting` asks `rows.outcome` about each row. docs/plan.md has the rules, for an organiser.
"""

from collections import Counter
from dataclasses import dataclass
from itertools import chain, pairwise

from .._model import InputError, Text, counted, quote
from .._reading.kg import shown
from . import header, words
from .collecting import collect
from .columns import Columns
from .entries import entries
from .result import Listed, Roster
from .signs import Signs
from .spans import Spans
from .table import Table, too_many_people

__all__ = ["MOST_BYTES", "Choices", "Listed", "Roster", "Spans", "read_roster"]
MOST_BYTES = 200_000_000
_WORKBOOKS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"  # How .xlsx and .xls files begin.
_MOST_OTHER_ROWS = 100_000  # Beyond the limit on people.
_HEAVIEST_MEDIAN = 10_500  # Hundredths of a kilogram.


@dataclass(frozen=True)
class Choices:
    """The organiser's answers to what the reader may ask."""

    weight_column: str | None = None
    name_column: str | None = None
    sheet: str | None = None
    rows: Spans | None = None


def read_roster(data: bytes, most_people: int, choices: Choices | None = None) -> Roster:
    choices = choices or Choices()
    table = _table(data, most_people, choices.sheet)
    roster, columns = _people(table, most_people, choices)
    if len(roster.weights) > most_people:
        raise too_many_people(most_people)
    if not roster.weights:
        raise InputError(_nobody(roster, table, choices))
    _remark_on_columns(roster, columns)
    _remark_on_people(roster, columns, table)
    for name, count in table.other_sheets.items():
        roster.remark(
            counted(
                "Not read: sheet {sheet}, which has {count:,} row. --sheet chooses a sheet.",
                "Not read: sheet {sheet}, which has {count:,} rows. --sheet chooses a sheet.",
                count,
                sheet=quote(name),
            )
        )
    return roster


def _table(data: bytes, most_people: int, sheet: str | None) -> Table:
    if len(data) > MOST_BYTES:
        most = MOST_BYTES // 10**6
        raise InputError(Text("the file is too large; the limit is {most} MB", most=most))
    if data.startswith(_WORKBOOKS):
        from . import workbook  # A text file needs no zip or XML.

        return workbook.table(data, sheet)
    if sheet is not None:
        raise InputError(Text("--sheet is given, but this is a text file, which has no sheets"))
    from . import text  # A workbook needs no library of encodings.

    return text.table(data, most_people)


def _people(table: Table, most_people: int, choices: Choices) -> tuple[Roster, Columns]:
    head = header.head_of(table.rows)
    top = header.read(head, choices.weight_column)
    columns = Columns(top, choices.weight_column, choices.name_column, table.marks.hidden_columns)
    roster = Roster(_source(columns, table))
    rows = chain(top.titles, head[len(head) - len(top.people) :], table.rows)
    listed = []
    room = most_people + _MOST_OTHER_ROWS
    for entry in entries(rows, columns):
        listed.append(entry)
        if not choices.rows or entry.row in choices.rows:
            room -= 1
        if room < 0:
            raise too_many_people(most_people)
    step = min((later - earlier for (earlier, _), (later, _) in pairwise(head)), default=1)
    signs = Signs(listed, columns, table.marks, step if step in (0, 2) else 1)
    collect(roster, listed, signs, choices.rows)
    return roster, columns


def _source(columns: Columns, table: Table) -> Text:
    source = columns.label(columns.weight)
    if table.sheet:
        source = Text("{column} of sheet {sheet}", column=source, sheet=table.sheet)
    if table.code_page:
        source = Text("{column}, as {code_page}", column=source, code_page=table.code_page)
    return source


def _nobody(roster: Roster, table: Table, choices: Choices) -> Text:
    if choices.rows:
        return Text("there is nobody in the rows that --rows names")
    if table.marks.hidden_rows:
        return Text("there is nobody in {column} who is not hidden", column=roster.source)
    return Text("there is nobody in {column}", column=roster.source)


def _remark_on_columns(roster: Roster, columns: Columns) -> None:
    heavy = [weight for weight in roster.weights if weight > _HEAVIEST_MEDIAN]
    if 2 * len(heavy) > len(roster.weights):
        roster.remark(
            Text(
                "Warning: most weights are implausible in kg. If they are pounds, write lb in "
                "their heading."
            )
        )
        if not any(words.HEIGHT.search(words.phrase(each)) for each in columns.headings):
            roster.remark(Text("Or are they heights?"))
    if len(columns.with_names) > 1:
        column = columns.label(columns.with_names[0])
        roster.remark(
            Text("The names are from {column}. --name-column chooses another.", column=column)
        )
    for at in columns.unread:
        roster.remark(
            Text("Not read: {column}, which may hold weights too.", column=columns.label(at))
        )


def _remark_on_people(roster: Roster, columns: Columns, table: Table) -> None:
    telling = {columns.weight, *columns.names}
    struck = {row for row, column in table.marks.struck if column in telling}
    if rows := sorted(struck.intersection(roster.rows)):
        names = dict(zip(roster.rows, roster.names or map(shown, roster.weights), strict=True))
        roster.doubts += [Listed(row, names[row], Text("it is struck through")) for row in rows]
        roster.doubts.sort()
    bare = [" ".join(name.casefold().split()) for name in roster.names]
    twice = {name for name, count in Counter(bare).items() if name and count > 1}
    if rows := [row for row, name in zip(roster.rows, bare, strict=False) if name in twice]:
        roster.remark(Text("Warning: the same name is there twice or more"), *rows)
