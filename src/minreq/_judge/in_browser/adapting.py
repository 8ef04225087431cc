"""A source that means to Clang for WebAssembly what it means to a grader's GCC, line for line.

There `long` and `size_t` have 32 bits, where a grader's have 64.
"""

import re
from collections.abc import Collection
from functools import lru_cache

from ..source import COMMENT_OR_TEXT, Language, Source

_KEPT = r"#\s*include.*|\blong(?:\s+(?:unsigned|signed|int))*\s+(?:long|double)\b|\bdouble\s+long\b"
_TOKEN = re.compile(
    rf"{COMMENT_OR_TEXT}|{_KEPT}|(?P<word>\.?\d[\w'.]*|(?:\bstd::(?=size_t\b))?\w+)"
)
_WIDER = {
    "long": {
        "long": "long long",
        "LONG_MAX": "LLONG_MAX",
        "LONG_MIN": "LLONG_MIN",
        "ULONG_MAX": "ULLONG_MAX",
        "atol": "atoll",
        "labs": "llabs",
        "stol": "stoll",
        "strtol": "strtoll",
    },
    "size_t": dict.fromkeys(["size_t", "std::size_t"], "__UINT64_TYPE__"),
}
_LENGTHS = {"long": "l", "size_t": "z"}  # As formats write them.
_LONG_NUMBER = re.compile(r"(?i)(?:0x[\da-f']+|\d[\d']*)(?:u?l|lu)")
_ZEROED = re.compile(r"(\w+)((?:\s*\[[^]]+\])+)\s*=?\s*\{[{\s]*(?:0(?:LL|ll)?|false)?[}\s]*\}")
_MAIN = re.compile(r"(?m)(^|[;}])([ \t]*)(void\s+)?main(?=\s*\()")


@lru_cache(maxsize=8)
def adapted(source: Source, widen: tuple[str, ...]) -> str:
    """`widen` names the types to make wider."""
    words = {word: wider for kind in widen for word, wider in _WIDER[kind].items()}
    lengths = "".join(_LENGTHS[kind] for kind in widen)

    def widened(token: re.Match[str]) -> str:
        if token["text"]:
            # To a grader, the I of Windows's %I64d is a flag that does nothing, and 64 a width.
            text = token[0].replace("%I64", "%64")
            wider = rf"(%[-+ #*\d.]*)[{lengths}](?=[diuxXo])"
            return re.sub(wider, r"\1ll", text) if lengths else text
        if token["word"] and "long" in widen and _LONG_NUMBER.fullmatch(token[0]):
            return re.sub("[lL]", "LL", token[0])
        return words.get(token[0], token[0])

    return _with_int_main(_TOKEN.sub(widened, source.text), source.language)


def with_arrays_zeroed(text: str, lines: Collection[int]) -> str:
    """GCC takes `int a[n] = {0}`. In those lines, a second variable's value zeroes the array."""
    zeroed = r"\1\2, *\1_zeroed = (__builtin_memset(\1, 0, sizeof \1), nullptr)"
    return "\n".join(
        _ZEROED.sub(zeroed, line) if number in lines else line
        for number, line in enumerate(text.split("\n"), 1)
    )


def _with_int_main(text: str, language: Language) -> str:
    """GCC takes a `main` with no type, and in C one that is void."""

    def typed(main: re.Match[str]) -> str:
        is_void = bool(main[3])
        has_type_above = re.search(r"\b(int|signed|int32_t)\s*\Z", text[: main.start(2)][-99:])
        if has_type_above or (is_void and language is Language.CPP):
            return main[0]
        return main[0].replace("void", "int") if is_void else f"{main[1]}{main[2]}int main"

    return _MAIN.sub(typed, text)
