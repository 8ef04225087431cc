"""A class as the browser keeps it: one JSON text for each row, and one for the rest.

This is a stored format. Later releases must read what this one writes.
"""

import json
from collections.abc import Iterable
from typing import Any

from .._classroom.marking import Classroom, Row
from .._classroom.recognising import Wrapping
from .._classroom.results import Outcome, Result
from .._classroom.skipping import Skip, Skipped
from .._classroom.submissions import HandIn
from .._judge.diagnosis.findings import Kind
from .._judge.source import Language, Source
from .._model import Text

_Json = dict[str, Any]
_EACH_BYTE = "latin-1"  # It has one character for each, so a source in any encoding comes back.


def opened(rows: Iterable[str], rest: str | None) -> Classroom:
    kept = json.loads(rest) if rest else {"skipped": [], "of_tools": {}}
    skipped = [Skipped(name, Skip(why), _to_text(cause)) for name, why, cause in kept["skipped"]]
    return Classroom(None, [_to_row(json.loads(row)) for row in rows], skipped, kept["of_tools"])


def of_the_rest(room: Classroom) -> str:
    skipped = [(name, why.value, _of_text(cause)) for name, why, cause in room.skipped]
    return json.dumps({"skipped": skipped, "of_tools": room.of_tools})


def of_row(row: Row) -> str:
    hand_in, source = row.hand_in, row.hand_in.source
    return json.dumps(
        {
            "name": hand_in.name,
            "source": _of_source(source) if isinstance(source, Source) else None,
            "cause": None if isinstance(source, Source) else _of_text(source),
            "wrapping": hand_in.wrapping.value,
            "checked_on": hand_in.checked_on,
            "home": hand_in.home,
            "result": row.result and _of_result(row.result),
        }
    )


def _to_row(kept: _Json) -> Row:
    name = kept["name"]
    source = _to_source(name, kept["source"]) if kept["source"] else _to_text(kept["cause"])
    wrapping = Wrapping(kept["wrapping"])
    hand_in = HandIn(name, source, wrapping, kept["checked_on"], tuple(kept["home"]))
    return Row(hand_in, kept["result"] and _to_result(kept["result"]))


def _of_source(source: Source) -> _Json:
    return {
        "data": source.data.decode(_EACH_BYTE),
        "languages": [language.value for language in source.languages],
        "wide_encoding": source.wide_encoding,
        "student": source.student,
        "headers": [(path, data.decode(_EACH_BYTE)) for path, data in source.headers],
    }


def _to_source(name: str, kept: _Json) -> Source:
    return Source(
        name,
        kept["data"].encode(_EACH_BYTE),
        tuple(map(Language, kept["languages"])),
        wide_encoding=kept["wide_encoding"],
        student=kept["student"],
        headers=tuple((path, data.encode(_EACH_BYTE)) for path, data in kept["headers"]),
    )


def _of_result(result: Result) -> _Json:
    return {
        "outcome": result.outcome.value,
        "scores": list(result.scores.items()),
        "is_right": result.is_right,
        "kinds": [kind.value for kind in result.kinds],
        "part": result.part,
        "cause": result.cause and _of_text(result.cause),
    }


def _to_result(kept: _Json) -> Result:
    return Result(
        Outcome(kept["outcome"]),
        dict(kept["scores"]),
        kept["is_right"],
        list(map(Kind, kept["kinds"])),
        kept["part"],
        kept["cause"] and _to_text(kept["cause"]),
    )


def _of_text(text: Text) -> _Json:
    """In the page, a cause's values are only names and numbers."""
    return {"template": text.template, "values": text.values}


def _to_text(kept: _Json) -> Text:
    return Text(kept["template"], **kept["values"])
