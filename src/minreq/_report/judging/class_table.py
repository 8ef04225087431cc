"""What is kept of each program of a class, and what the class has in common."""

from collections import Counter
from dataclasses import dataclass, field
from typing import IO, NamedTuple

from ..._contest import rules
from ..._judge.diagnosis.findings import Kind
from ..._judge.judgement import Judgement
from ..._judge.submissions import Submissions
from ..._model import Text, counted, printable
from ..spreadsheets import as_text, write_csv
from . import sentences

_MOST_MISTAKES = 5


class Mistake(NamedTuple):
    kind: Kind
    part: str  # Of the lesson.


@dataclass(frozen=True)
class Row:
    file: str
    author: str
    score: int | None  # None if it could not be judged.
    scores: dict[int, int]
    is_right: bool
    mistakes: list[Mistake]
    codes: list[str]  # Its findings for a spreadsheet, the same in every language.
    first: str  # The first of them, in words.


def row(judgement: Judgement) -> Row:
    mistakes = [Mistake(each.kind, sentences.lesson_part(each)) for each in judgement.findings]
    codes = list(dict.fromkeys(each.kind.value for each in mistakes))
    first: str = ""
    if judgement.failure and not judgement.was_judged:
        codes = ["not-judged"]
        first = Text("not judged: {cause}", cause=sentences.note(judgement.failure.notes[0]))
    elif judgement.failure:
        codes, first = ["compile-error"], Text("does not compile")
    elif mistakes:
        first = sentences.kind_name(mistakes[0].kind)
    source = judgement.source
    return Row(
        printable(source.name),
        printable(source.author),
        judgement.score if judgement.was_judged else None,
        judgement.scores,
        judgement.is_right,
        list(dict.fromkeys(mistakes)),
        codes,
        first,
    )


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

    def points(self, row: Row) -> list[int | str]:
        """Its score, and each subtask's."""
        if row.score is None:
            return [""] * (1 + len(self.subtasks))
        return [row.score, *(row.scores.get(number, 0) for number in self.subtasks)]

    def common_mistakes(self) -> list[tuple[Mistake, int]]:
        """With how many programs have each. Among equals, the most basic comes first."""
        counts = Counter(mistake for row in self.rows for mistake in row.mistakes)
        ranked = sorted(counts.items(), key=lambda each: (-each[1], list(Kind).index(each[0].kind)))
        return ranked[:_MOST_MISTAKES]

    def partial(self) -> Text:
        return Text(
            "Partial: it was stopped after {done} of {count} programs.",
            done=len(self.rows),
            count=len(self.found.programs),
        )

    def summary(self) -> list[Text]:
        found = self.found
        right = sum(row.is_right for row in self.rows)
        said = [self.partial()] if self.is_partial else []
        said.append(Text("Right programs: {right} of {count}.", right=right, count=len(self.rows)))
        if found.skipped:
            said.append(
                counted(
                    "Skipped {count:,} file that is not a program's source.",
                    "Skipped {count:,} files that are not a program's source.",
                    found.skipped,
                )
            )
        for name in found.archives:
            said.append(Text("Unpack {file} to have its programs judged.", file=printable(name)))
        for name in found.closed:
            said.append(Text("The folder {file} could not be read.", file=printable(name)))
        return [*said, sentences.version()]

    def write_csv(self, out: IO[bytes]) -> None:
        header = ["file", "author", "score", *(f"subtask{n}" for n in self.subtasks), "findings"]
        rows = [
            [as_text(row.file), as_text(row.author), *self.points(row), " ".join(row.codes)]
            for row in self.rows
        ]
        if self.is_partial:
            rows.append([str(self.partial()), *[""] * (len(header) - 2), "partial"])
        write_csv(out, header, rows)
