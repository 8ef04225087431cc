"""What a row is: a person, a person with a doubt, left out, or a question.

Leaving a person out can overload a lift, and counting one too many cannot. So a row with a weight
is left out only if two signs agree that it is nobody: its label, its number, or its place. With a
name and a likely weight, it takes a word that its number bears out. Anything less is a doubt.
"""

import re

from .._model import Text
from . import words
from .columns import cell
from .figures import Figure
from .free_text import may_hold_a_weight
from .labels import Form, Kind
from .result import Divider, Fate, Outcome
from .signs import Signs
from .weighing import UNCLEAR

PERSON = Outcome(Fate.PERSON)
MAY_BE_A_SUM = Outcome(Fate.DOUBT, Text("its number is the sum of the rows just above it"))
MAY_BE_A_FIGURE = Outcome(Fate.DOUBT, Text("its number may be worked out from the other rows"))
HAS_A_WORD = Outcome(Fate.DOUBT, Text("it has a word of a total, a note or an example"))
UNLIKE_THE_REST = Outcome(Fate.DOUBT, Text("it is unlike the other rows"))
AFTER_A_GAP = Outcome(Fate.DOUBT, Text("it comes after a gap"))
MAY_BE_A_TITLE = Outcome(Fate.DOUBT, Text("it is above the header, or reads like a title"))
SUMMARY = Outcome(Fate.LEFT_OUT, Text("a total or other summary"), Divider.SUMMARY)
NOTE = Outcome(Fate.LEFT_OUT, Text("a title, note or signature"), Divider.NOTE)
EXAMPLE = Outcome(Fate.LEFT_OUT, Text("an example"))
TITLE = Outcome(Fate.LEFT_OUT, Text("above the list"))
REPEATED_HEADER = Outcome(Fate.LEFT_OUT, Text("a repeated header"), Divider.HEADER)
SPARE = Outcome(Fate.LEFT_OUT, Text("a number with nobody beside it"))
HIDDEN = Outcome(Fate.LEFT_OUT, Text("hidden"))
NO_WEIGHT = Outcome(Fate.QUESTION)
SECOND_TABLE = Outcome(
    Fate.QUESTION, Text("a second table starts here; give both the same columns")
)
_BY_KIND = {Kind.EXAMPLE: EXAMPLE, Kind.NOTE: NOTE, Kind.GROUP: NOTE}
_THANKS = re.compile(r"(?i)ขอบ(?:พระ)?คุณ|ขอบใจ|\b(?:thank|thx|cheers)|^\W*🙏\W*$")


def outcome(row: Signs, is_chosen: bool) -> Outcome:
    """`is_chosen` says that --rows names it. Then it is counted if it has a weight."""
    entry, label = row.entry, row.entry.label
    if row.shows_no_sign:
        return PERSON
    if row.is_hidden:
        return HIDDEN
    is_likely = row.weight in words.PLAUSIBLE
    if row.is_above_header and not (is_chosen and row.weight):
        has_name = label.has_name and not entry.text.endswith(":")
        return MAY_BE_A_TITLE if is_likely and has_name else TITLE
    if not row.weight:
        return _without_weight(row)

    if entry.number is not None:  # A number makes a person, unless it has run on into a footer.
        is_nobody = label.form is Form.WHOLE and row.is_at_an_end and _is_its_figure(row)
    elif label.kind is Kind.EXAMPLE and label.form is Form.OPENING:
        is_nobody = row.is_first and _lacks_its_number(row)
    elif label.form in (Form.WHOLE, Form.OPENING, Form.PART):
        is_unusual = row.is_odd or (row.is_at_an_end and label.kind is not Kind.GROUP)
        is_nobody = not is_likely or (is_unusual and not label.has_name) or _is_its_figure(row)
    elif label.form is Form.NICKNAME:  # Max may well be the heaviest, but hardly weighs a sum.
        is_no_chance = Figure.SUM in label.figures or row.is_formula
        is_nobody = _is_its_figure(row) and (is_no_chance or row.is_with_summaries)
    else:
        is_nobody = _is_only_a_figure(row)
    if (is_nobody or row.is_count) and not is_chosen:
        return _BY_KIND.get(label.kind or Kind.SUMMARY, SUMMARY)

    if row.is_sum:
        return MAY_BE_A_SUM
    if entry.number is not None and entry.name and not (row.is_at_an_end or row.is_formula):
        return PERSON
    if row.is_formula or (label.form is Form.NICKNAME and _is_its_figure(row)):
        return MAY_BE_A_FIGURE
    if label.form not in (Form.NAME, Form.NICKNAME):
        return HAS_A_WORD
    if not entry.is_complete and (row.is_at_an_end or not entry.name or _lacks_its_number(row)):
        return UNLIKE_THE_REST
    if entry.name and row.weight < words.PLAUSIBLE.start and row.could_be_a_count:
        return MAY_BE_A_FIGURE
    return AFTER_A_GAP if entry.number is None and row.follows_gap else PERSON


def _is_its_figure(row: Signs) -> bool:
    """Whether its number is what its label says, such as the sum under "Total"."""
    label, figures = row.entry.label, row.figures
    if label.form is Form.NICKNAME and row.could_be_a_count:
        figures |= Figure.COUNT  # "Boys" counts only some of the people.
    elif label.has_name:  # Somebody may well weigh as many kg as there are people.
        figures &= ~Figure.COUNT
    is_total = label.kind is Kind.SUMMARY and not (label.has_name and row.entry.name)
    if is_total and (row.is_sum or row.above.weights[-1:] == [row.weight]):  # Of two, or of one.
        figures |= Figure.SUM | Figure.MEAN
    return row.is_formula or bool(label.figures & figures)


def _is_only_a_figure(row: Signs) -> bool:
    """With no word against it, it must be a figure, and also lack a name or a likely weight."""
    if row.is_formula:
        return not row.entry.name or row.weight not in words.PLAUSIBLE
    if row.weight >= words.PLAUSIBLE.stop:  # Then a รวม inside a word counts too.
        return Figure.SUM in row.figures or row.entry.label.kind is Kind.SUMMARY
    if words.first_text(row.entry.cells) or not row.is_odd:
        return False
    return Figure.SUM in row.figures or (_lacks_its_number(row) and Figure.MEAN in row.figures)


def _lacks_its_number(row: Signs) -> bool:
    return row.columns.numbering is not None and row.entry.number is None


def _without_weight(row: Signs) -> Outcome:
    """Only a row that shows itself to be nobody may lack one."""
    entry, columns = row.entry, row.columns
    is_alone = sum(1 for each in entry.cells if words.filled([each])) == 1
    in_its_place = cell(entry.cells, columns.weight)
    has_no_name = bool(columns.names) and not entry.name
    if entry.number is not None:
        return SPARE if is_alone or (has_no_name and not in_its_place.strip("0-=")) else NO_WEIGHT
    if row.repeats_the_top:
        return REPEATED_HEADER
    heads = words.heads_weights(entry.cells)
    if heads and (not entry.name or words.name_rank(entry.name)):
        return REPEATED_HEADER if heads == [columns.weight] else SECOND_TABLE
    if row.is_formula and not entry.text.strip("="):
        return SUMMARY
    if entry.label.has_name and (in_its_place == UNCLEAR or may_hold_a_weight(in_its_place)):
        return NO_WEIGHT
    is_in_a_group = entry.label.kind is Kind.GROUP and entry.is_complete and not is_alone
    if entry.label.form in (Form.WHOLE, Form.OPENING) and not is_in_a_group:
        return _BY_KIND.get(entry.label.kind or Kind.SUMMARY, SUMMARY)
    is_beside_table = has_no_name and is_alone and not in_its_place
    is_under_table = columns.numbering is not None and row.is_apart
    # In a list without numbers, "Ann thanks" is likelier Ann's own line.
    thanks = _THANKS.match if columns.numbering is None else _THANKS.search
    is_note = entry.label.kind is Kind.SIGNER or (is_alone and thanks(entry.text))
    return NOTE if entry.text and (is_beside_table or is_under_table or is_note) else NO_WEIGHT
