"""Go down the rows: take the people, list the others, and ask about those with no weight."""

from .._model import InputError, Text, counted, joined
from .._reading import kg
from . import rows, weighing, words
from .columns import Columns, cell
from .entries import Entry
from .result import Fate, Listed, Outcome, Roster, called
from .signs import Signs
from .spans import Spans
from .table import in_row

_NOT_CHOSEN = Outcome(Fate.LEFT_OUT, Text("not named by --rows"))
_MOST_ROWS_ASKED_ABOUT = 40


def collect(roster: Roster, entries: list[Entry], signs: Signs, chosen: Spans | None) -> None:
    """Fills the roster, or raises a question."""
    columns = signs.columns
    questions: list[tuple[int, Text]] = []
    for at, entry in enumerate(entries):
        signs.move_to(at)
        is_chosen = chosen is not None and entry.row in chosen
        outcome = rows.outcome(signs, is_chosen)
        if chosen and not is_chosen and outcome.fate is not Fate.LEFT_OUT:
            outcome = _NOT_CHOSEN
        if outcome is rows.PERSON or outcome.fate is Fate.DOUBT:
            _take(roster, entry, columns, outcome)
            signs.count_it()
        elif outcome.fate is Fate.LEFT_OUT:
            roster.left_out.append(_listed(entry, columns, outcome))
            signs.pass_over(outcome.divider)
        elif outcome is rows.SECOND_TABLE:  # The rows below cannot be read by these columns.
            raise in_row(entry.row, outcome.words)
        else:
            columns.check_rest(entry.row, entry.cells)
            who = called(entry.name, len(roster.rows) + len(questions))
            text = columns.weight_text(entry.cells)
            questions.append((entry.row, weighing.fault(who, entry.name, text, entry.in_pounds)))
    if questions:
        raise _question(roster, questions)


def _take(roster: Roster, entry: Entry, columns: Columns, outcome: Outcome) -> None:
    columns.check_rest(entry.row, entry.cells)
    roster.rows.append(entry.row)
    roster.weights.append(entry.weighed.weight)
    if columns.names:
        roster.names.append(entry.name)
    for remark in entry.weighed.remarks:
        roster.remark(remark, entry.row)
    if outcome.words:
        roster.doubts.append(_listed(entry, columns, outcome))


def _listed(entry: Entry, columns: Columns, outcome: Outcome) -> Listed:
    assert outcome.words
    cells = entry.cells
    figure = cell(cells, columns.weight) or cell(cells, columns.numbering) or "".join(cells).strip()
    text = entry.text or ("" if entry.weighed.weight else words.first_text(cells)) or figure
    return Listed(entry.row, text or kg.shown(entry.weighed.weight), outcome.words)


def _question(roster: Roster, questions: list[tuple[int, Text]]) -> InputError:
    """It offers --rows only if it can name everybody whom that would leave out."""
    (row, fault), *others = questions
    asked = [row for row, _ in questions]
    sentences = [Text("{fault}.", fault=fault)]
    is_short = len(questions) <= _MOST_ROWS_ASKED_ABOUT
    if others:
        shown = ", ".join(map(str, asked[1:_MOST_ROWS_ASKED_ABOUT])) + ("" if is_short else ", …")
        sentences.append(
            counted(
                "No weight can be read in row {rows} either.",
                "No weight can be read in rows {rows} either.",
                len(others),
                rows=shown,
            )
        )
    if is_short and (offer := roster.rows_without(asked)):
        sentences.append(
            counted(
                "Mend it in the file, or give --rows {rows} to leave out {count:,} person.",
                "Mend them in the file, or give --rows {rows} to leave out {count:,} people.",
                len(questions),
                rows=offer,
            )
        )
    return in_row(row, joined(" ", *sentences))
