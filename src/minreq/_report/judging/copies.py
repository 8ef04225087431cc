"""Which programs are the same, apart from comments and spacing. It says no more than that."""

import hashlib
import re
from functools import cache

from ..._contest import programs
from ..._judge.source import COMMENT_OR_TEXT, Language, Source
from ..._lesson import FOLDER, program

_IN_C = re.compile(rf"{COMMENT_OR_TEXT}|\s+")
_IN_PYTHON = re.compile(r"""(?P<text>"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|#[^\n]*|\s+""")


def fingerprint(source: Source) -> bytes | None:
    """None if nothing is left of it."""
    pattern = _IN_PYTHON if source.language is Language.PYTHON else _IN_C
    bare = pattern.sub(lambda found: found["text"] or "", source.text.replace("\r", "\n"))
    return hashlib.sha256(bare.encode()).digest() if bare else None


@cache
def our_own() -> dict[bytes | None, str]:
    """The lesson's programs and the model solution, by their fingerprints."""
    texts = {f"lesson/{path.name}": program(path.name) for path in sorted(FOLDER.glob("*.cpp"))}
    texts["lesson/model"] = programs.submission("c", "A", "B")
    sources = (Source(name, text.encode(), (Language.CPP,)) for name, text in texts.items())
    return {fingerprint(source): source.name for source in sources}
