"""What is kept of each program of a class, and what the class has in common."""

import os
from dataclasses import dataclass, field
from functools import cached_property

from ..._contest import rules
from ..._judge.judgement import Judgement
from ..._judge.submissions import SKIPS, Submissions
from ..._lesson import PARTS
from ..._model import Text, counted, joined, printable
from ..spreadsheets import as_text, csv_bytes
from . import copies, sentences

# The lesson's step that wins each subtask.
_STEPS = {1: "1", 2: "2", 3: "2", 4: "3", 5: "4", 6: "5"}


@dataclass(frozen=True)
class Row:
    file: str
    author: str
    score: int | None  # None if it could not be judged.
    scores: dict[int, int]
    is_right: bool
    step: str  # The part of the lesson that it needs next, if any.
    codes: list[str]  # Its findings for a spreadsheet, the same in every language.
    first: str  # The first of them, in words.
    headline: str  # The same, for a page.
    fingerprint: bytes | None


def row(judgement: Judgement) -> Row:
    findings, failure, source = judgement.findings, judgement.failure, judgement.source
    codes = list(dict.fromkeys(each.kind.value for each in findings))
    first: str = sentences.kind_name(findings[0].kind) if findings else ""
    if failure and not judgement.was_judged:
        codes = ["not-judged"]
        first = Text("not judged: {cause}", cause=sentences.note(failure.notes[0]))
    elif judgement.cannot_tell:
        codes.insert(0, "cannot-tell")
        first = Text("this page cannot tell its score")
    elif failure:
        codes, first = ["compile-error"], Text("does not compile")
    has_score = judgement.was_judged and not judgement.cannot_tell
    return Row(
        printable(source.name),
        printable(source.author),
        judgement.score if has_score else None,
        judgement.scores,
        judgement.is_right,
        _next_step(judgement) if has_score else "",
        codes,
        first,
        sentences.headline(findings[0]) if findings and has_score else first,
        copies.fingerprint(source),
    )


def _next_step(judgement: Judgement) -> str:
    """The first whose subtask it loses. What does not compile has not begun."""
    if judgement.failure:
        return _STEPS[judgement.subtask or 1]
    if judgement.losses:
        return _STEPS[min(judgement.losses)]
    return "" if judgement.is_right else "traps"


@dataclass
class ClassTable:
    found: Submissions
    subtask: int | None
    rows: list[Row] = field(default_factory=list)

    @property
    def subtasks(self) -> list[int]:
        return [self.subtask] if self.subtask else list(rules.SUBTASKS)

    @property
    def is_partial(self) -> bool:
        return len(self.rows) < len(self.found.programs)

    def short(self, file: str) -> str:
        return file.removeprefix(self._folder)

    @cached_property
    def _folder(self) -> str:
        """The one that they all lie in."""
        names = [printable(name) for name, _ in self.found.programs]
        shared = os.path.commonprefix(names)  # noqa: RUF071 (It is cut below.)
        return shared[: max(shared.rfind("/"), shared.rfind(os.sep)) + 1] if len(names) > 1 else ""

    def points(self, row: Row) -> list[int | str]:
        """Its score, and each subtask's."""
        if row.score is None:
            return [""] * (1 + len(self.subtasks))
        return [row.score, *(row.scores.get(number, 0) for number in self.subtasks)]

    def by_step(self) -> dict[str, list[Row]]:
        """In the lesson's order."""
        groups = {part: [row for row in self.rows if row.step == part] for part in PARTS}
        return {part: rows for part, rows in groups.items() if rows}

    def same_as(self, row: Row) -> list[str]:
        """The lesson's program that it equals, or else the other files."""
        if ours := copies.our_own().get(row.fingerprint):
            return [ours]
        same = (each for each in self.rows if each.fingerprint == row.fingerprint)
        return [each.file for each in same if each is not row and row.fingerprint]

    def copies(self) -> list[Text]:
        said = []
        for fingerprint in dict.fromkeys(row.fingerprint for row in self.rows if self.same_as(row)):
            files = [self.short(row.file) for row in self.rows if row.fingerprint == fingerprint]
            ours = copies.our_own().get(fingerprint)
            same = Text("the lesson's {file}", file=ours.removeprefix("lesson/")) if ours else None
            said.append(joined(" = ", *files, *filter(None, [same])))
        return said

    def skipped(self) -> list[Text]:
        return [
            Text("{file}: {cause}", file=self.short(printable(name)), cause=SKIPS[why])
            for name, why in self.found.skipped
        ]

    def partial(self) -> Text:
        return Text(
            "Partial: it was stopped after {done} of {count} programs.",
            done=len(self.rows),
            count=len(self.found.programs),
        )

    def summary(self) -> list[Text]:
        right = len([row for row in self.rows if row.is_right])
        said = [self.partial()] if self.is_partial else []
        said.append(Text("Right programs: {right} of {count}.", right=right, count=len(self.rows)))
        if self.found.of_tools:
            said.append(
                counted(
                    "Skipped {count:,} file that a system or a tool has left.",
                    "Skipped {count:,} files that a system or a tool has left.",
                    self.found.of_tools,
                )
            )
        return [*said, sentences.version()]

    def as_csv(self) -> bytes:
        points = ["score", *(f"subtask{number}" for number in self.subtasks)]
        header = ["file", "author", *points, "findings", "next_step", "same_as"]
        rows = [
            [
                *map(as_text, (row.file, row.author)),
                *self.points(row),
                " ".join(row.codes),
                row.step,
                as_text("; ".join(self.same_as(row))),
            ]
            for row in self.rows
        ]
        others = [(printable(name), f"skipped {why.value}") for name, why in self.found.skipped]
        if self.is_partial:
            others.append((str(self.partial()), "partial"))
        rows += [[as_text(name), "", *[""] * len(points), code, "", ""] for name, code in others]
        return csv_bytes(header, rows)
