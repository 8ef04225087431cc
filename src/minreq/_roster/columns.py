"""Choose the columns of weights and names, or ask."""

import re
from collections.abc import Callable
from itertools import pairwise

from .._model import InputError, Text, joined, quote, template
from .._reading.kg import folded, is_number
from . import labels, units, words
from .header import Header
from .table import in_row
from .words import filled, first_text, is_plausible, phrase

_MOST_COLUMNS_LISTED = 40
_NEARLY_ALL = 0.8
_TWO_NUMBERS = re.compile(r"[\d.]+\D{0,6}[/ ]\D{0,6}[\d.]+\D{0,6}")
_WHICH_WEIGHTS = template(
    "which column has the weights? {cause}. Give its heading or number with --weight-column. "
    "The columns are: {columns}"
)
_WHICH_NAMES = template(
    "which column has the names? {cause}. Give its heading or number with --name-column. "
    "The columns are: {columns}"
)


def cell(cells: list[str], at: int | None) -> str:
    return cells[at].strip() if at is not None and at < len(cells) else ""


class Columns:
    def __init__(
        self, header: Header, weight_column: str | None, name_column: str | None, hidden: set[int]
    ) -> None:
        self.header = header
        self._hidden = hidden
        self._parts = header.columns()
        self.width = len(self._parts)
        if self.width < 2:
            self.width = max(map(len, [[""], *header.people]))
        self._parts += [[]] * (self.width - len(self._parts))
        self.headings = [" ".join(parts) for parts in self._parts]
        self._all = range(self.width)
        candidates = self._shown_weights()
        if weight_column is None:
            self._check_is_one_list(candidates)
            for at in [] if candidates else self._all:
                if self._says(at, words.WEIGHT, words.KG):
                    self._check_is_one_number(at)
        self.weight = self._one(_WHICH_WEIGHTS, weight_column, candidates)
        self._check_is_one_number(self.weight)
        self.unread = [at for at in candidates if at != self.weight]  # They may hold weights too.
        self.with_names: list[int] = []  # The first is taken, as the choice changes no weight.
        self.names = self._names(name_column)
        others = [at for at in self._all if at not in (self.weight, *self.names)]
        self.unit = next(filter(self._holds_units, others), None)
        self.numbering = next(filter(self._counts_up, others), None)
        unheaded = [at for at in others if header.rows and not self._parts[at]]
        self.spare = [at for at in unheaded if at - 1 in unheaded]  # Room for a second block.

    def label(self, at: int) -> Text:
        label = Text("column {number}", number=at + 1)
        if self.headings[at]:
            label = joined(" ", label, f"({quote(self.headings[at])})")
        return Text("{column}, which is hidden", column=label) if at in self._hidden else label

    def weight_text(self, cells: list[str]) -> str:
        """`cells` is as wide as the table."""
        text = cells[self.weight]
        if self.unit is not None and text[-1:].isdigit() and phrase(cells[self.unit]):
            return f"{text} {cells[self.unit]}"
        return text

    def _share(self, at: int, kind: Callable[[str], object]) -> float:
        """Of the column's filled cells among the first people."""
        cells = [text for row in self.header.people if filled([text := cell(row, at)])]
        return len(list(filter(kind, cells))) / len(cells) if cells else 0

    def _is_text(self, at: int) -> bool:
        return self._share(at, lambda text: not is_number(text)) > 0.5

    def _holds_units(self, at: int) -> bool:
        """If its heading says so, or it stands beside the weights and nearly all its values do."""
        values = [text for row in self.header.people if phrase(text := cell(row, at))]
        found = list(filter(units.is_unit, values))
        if not found or self._says(at, words.UNIT_WORD):
            return bool(found)
        is_beside = at == self.weight + 1 and not words.name_rank(self.headings[at])
        if not is_beside or len(found) < _NEARLY_ALL * len(values):
            return False
        if found == ["ปอนด์"] and len(self.header.people) > 1:  # It may be somebody's nickname.
            if self._says(self.weight, words.KG, words.LB):
                return False
            raise units.doubt(found[0])
        return True

    def _check_is_one_list(self, candidates: list[int]) -> None:
        """Two tables side by side each have their own names, under the same heading."""
        names = {
            at: re.sub(r"[\d ]", "", phrase(self._parts[at][-1]))
            for at in self._all
            if self._parts[at] and words.name_rank(self._parts[at][-1])
        }
        for first, second in pairwise(candidates):
            between = {names[at] for at in names if first < at < second}
            if between & {names[at] for at in names if not first < at < second}:
                raise InputError(
                    Text(
                        "there are two tables side by side, with weights in {one} and {other}; "
                        "move the second table under the first",
                        one=self.label(first),
                        other=self.label(second),
                    )
                )

    def _check_is_one_number(self, at: int) -> None:
        if self._share(at, _TWO_NUMBERS.fullmatch) > 0.5:
            raise InputError(
                Text(
                    "{column} has two numbers in each cell; split it, so that the weight has a "
                    "column of its own, with the heading weight",
                    column=self.label(at),
                )
            )

    def _counts_up(self, at: int) -> bool:
        texts = [folded(cell(row, at)).rstrip(".)") for row in self.header.people]
        numbers = [int(text) for text in texts if text.isdecimal() and len(text) < 12]
        steps = [later - earlier for earlier, later in pairwise(numbers)]
        return 2 * steps.count(1) > len(steps)

    def _shown_weights(self) -> list[int]:
        """A hidden column is an old one, if any that is shown could take its place."""
        found = self._weights()
        shown = [at for at in found if at not in self._hidden]
        if shown or not found:
            return shown
        return found + [
            at
            for at in self._all
            if at not in self._hidden and self._share(at, is_plausible) >= 0.5
            if not (self._says(at, words.NOT_WEIGHT, words.HEIGHT) or self._counts_up(at))
        ]

    def _weights(self) -> list[int]:
        """Every column that could hold them."""
        ranks = list(map(words.weight_rank, self.headings))
        numeric = [at for at in self._all if self._share(at, is_number)]
        if not any(ranks):
            return self._unheaded_weights(numeric)
        likely = [at for at in numeric if self._share(at, is_plausible) >= 0.5]
        named = [at for at in self._all if ranks[at] == 2 or (ranks[at] and at in likely)]
        plain = [at for at in named if ranks[at] == 2 and self._says(at, words.WEIGHT)]
        if plain:  # Beside a plain weight, kilograms of something else were lifted or carried.
            is_body = any(self._says(at, words.BODY) for at in plain)
            named = [
                at
                for at in named
                if self._says(at, words.WEIGHT) or (ranks[at] == 2 and not is_body)
            ]
        in_kg = [at for at in named if not self._says(at, words.LB, words.OTHER_UNIT)]
        chosen = in_kg or named or [at for at in self._all if ranks[at] and at not in numeric]
        spanned = [at + 1 for at in chosen if at + 1 in likely and not self.headings[at + 1]]
        return sorted(chosen + spanned)

    def _unheaded_weights(self, numeric: list[int]) -> list[int]:
        """Under a heading that is not understood, a lone column of numbers may be the heights."""
        is_alone = not self.header.rows or not any(map(self._is_text, self._all))
        is_known = any(self._says(at, words.NOT_WEIGHT, words.WHEN_OR_CODE) for at in numeric)
        # A first column that opens with 1 numbers the rows.
        is_known |= numeric == [0] and self.width > 1 and cell(self.header.people[0], 0) == "1"
        return numeric if is_alone and not is_known else []

    def _says(self, at: int, *kinds: re.Pattern[str]) -> bool:
        return any(kind.search(phrase(self.headings[at])) for kind in kinds)

    def _names(self, wanted: str | None) -> list[int]:
        """The columns to join: a title, the name, what its heading spans, and a surname."""
        if wanted is not None:
            return [self._one(_WHICH_NAMES, wanted, [])]
        others = [at for at in self._all if at != self.weight]
        lowest = {at: "".join(self._parts[at][-1:]) for at in others}
        titles = [at for at in others if words.TITLE.fullmatch(phrase(lowest[at]))][:1]
        surnames = [at for at in others if words.SURNAME.fullmatch(phrase(lowest[at]))][:1]
        self.with_names = self._headed_names(lowest)
        if not self.with_names and not surnames:
            self.with_names = self._unheaded_names([at for at in others if at not in titles])
        names = self.with_names[:1]
        spanned = [at for at in others if not self.headings[at] and self._is_text(at)]
        while names and names[-1] + 1 in spanned:
            names.append(names[-1] + 1)
        return titles + names + surnames if names + surnames else []

    def _headed_names(self, headings: dict[int, str]) -> list[int]:
        ranks = {at: words.name_rank(heading) for at, heading in headings.items()}
        named = [at for at, rank in ranks.items() if rank == 3 or (rank and self._is_text(at))]
        named = [at for at in named if self._share(at, bool)] or named
        best = [at for at in named if ranks[at] == max(ranks[each] for each in named)]
        if self.unread:  # Each block has names of its own.
            return [at for at in best if at < self.weight][-1:] or best
        return [at for at in best if at not in self._hidden] or best

    def _unheaded_names(self, others: list[int]) -> list[int]:
        """No heading is known, so it is the first column of words that tell people apart."""
        texts = list(filter(self._is_text, others))
        if not self.header.rows and len(texts) == 1:
            return texts
        people = [row for row in self.header.people if is_number(cell(row, self.weight))]
        for at in texts:
            values = {cell(row, at) for row in people}
            is_words = self._share(at, lambda text: text[0].isalpha() and "@" not in text) > 0.5
            is_theirs = not self._says(at, words.NOT_THEIRS)
            if is_words and is_theirs and len(values - {""}) > 0.8 * len(people) > 1:
                return [at]
        return []

    def _one(self, question: str, wanted: str | None, found: list[int]) -> int:
        if wanted is not None:
            texts = [[self.headings[at], *self._parts[at]] for at in self._all]
            found = [at for at in self._all if folded(wanted) in map(folded, texts[at]) and wanted]
            if len(found) != 1 and wanted in (str(at + 1) for at in self._all):
                return int(wanted) - 1
        if len(found) == 1:
            return found[0]
        cause = Text("No heading says just weight, kg or น้ำหนัก")
        if found:
            cause = Text("It could be {columns}", columns=_either(list(map(self.label, found[:5]))))
        elif wanted is not None:
            cause = Text("There is no column {heading}", heading=quote(wanted))
        cells = self.headings if self.header.rows else self.header.people[0]
        listed = [f"{at} {quote(text)}" for at, text in enumerate(cells[:_MOST_COLUMNS_LISTED], 1)]
        raise InputError(Text(question, cause=cause, columns=", ".join(listed)))

    def check_rest(self, row: int, cells: list[str]) -> None:
        """A comma in a name or a weight shifts the cells, and a second block may have no header."""
        if len(cells) > self.width and (
            filled(cells[self.width :]) or re.fullmatch(r"\d\d?", cells[self.weight + 1])
        ):
            fault = template(
                "has {cells} cells, but the table has {width}; put a name or weight that has a "
                "comma in quotes, or give every column a heading"
            )
            raise in_row(row, Text(fault, cells=len(cells), width=self.width))
        for at in self.spare:
            beside = first_text(cells[at - 1 : at])
            if (
                beside
                and is_plausible(cell(cells, at))
                and labels.read(beside).form is not labels.Form.WHOLE
            ):
                fault = template("column {number} holds a second block; move it under the first")
                raise in_row(row, Text(fault, number=at))


def _either(labels: list[Text]) -> Text:
    first, *others = labels
    return Text("{one} or {other}", one=first, other=_either(others)) if others else first
