"""Bring each catalogue up to date with the messages in the sources. With --check, only compare.

A new message is added with no translation, and one that is gone is removed.
"""

import io
import string
import sys
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog, Message
from babel.messages.extract import extract
from babel.messages.pofile import read_po, write_po

from .. import ROOT

PACKAGE = ROOT / "src/minreq"
CATALOGUES = sorted(PACKAGE.glob("_system/locale/*/LC_MESSAGES/*.po"))
_KEYWORDS = {"Text": None, "template": None, "counted": (1, 2), "templates": (1, 2)}
_IN_ENGLISH = {"number_type"}  # Click fills these in English, so a translation leaves them out.
_READERS = {".py": "python", ".html": "jinja2.ext:babel_extract"}


def in_sources() -> Catalog:
    found = Catalog()
    for path in sorted(PACKAGE.rglob("*")):
        if path.suffix in _READERS:
            with path.open("rb") as file:
                for _, message, _, _ in extract(_READERS[path.suffix], file, _KEYWORDS):
                    found.add(message, locations=[(path.relative_to(PACKAGE).as_posix(), 0)])
    return found


def read(path: Path) -> Catalog:
    with path.open("rb") as file:
        return read_po(file)


def faults(catalogue: Catalog, wanted: Catalog) -> Iterator[str]:
    for message in filter(_is_text, wanted):
        own = catalogue.get(_forms(message.id)[0])
        if own is None or own.id != message.id or own.fuzzy or not all(_forms(own.string)):
            yield f"missing: {message.id!r}"
        elif any(
            _placeholders(form) != _placeholders(_forms(own.id)[-1]) for form in _forms(own.string)
        ):
            yield f"other placeholders than the English: {message.id!r}"
    for message in filter(_is_text, catalogue):
        if _forms(message.id)[0] not in wanted:
            yield f"stale: {message.id!r}"


def _is_text(message: Message) -> bool:
    return bool(message.id)  # The header has none.


def _forms(text: str | tuple[str, ...] | list[str] | None) -> list[str]:
    return [text or ""] if text is None or isinstance(text, str) else list(text)


def _placeholders(template: str) -> set[tuple[str | None, ...]] | None:
    try:
        fields = string.Formatter().parse(template)
        return {tuple(field) for _, *field in fields if field[0] and field[0] not in _IN_ENGLISH}
    except ValueError:
        return None


def main() -> int:
    wanted = in_sources()
    found = []
    for path in CATALOGUES:
        catalogue = read(path)
        if "--check" not in sys.argv:
            catalogue.update(wanted, no_fuzzy_matching=True, update_creation_date=False)
            write_po(text := io.BytesIO(), catalogue, width=100, ignore_obsolete=True)
            path.write_bytes(text.getvalue().rstrip() + b"\n")
        found += [f"{path.parents[1].name}: {fault}" for fault in faults(catalogue, wanted)]
    print("\n".join(found) or f"{len(wanted)} messages, all translated")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
