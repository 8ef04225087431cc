"""Building a source in the page."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any

from ..notes import Note, Topic
from ..runner import COPY, Build, CompileError
from ..source import Language, Source
from . import errors, toolchain
from .adapting import adapted, with_arrays_zeroed

Task = dict[str, Any]  # For a helper. `web/src/workers/messages.ts` has its forms.
Way = tuple[str, list[str]]  # To build a source: its adapted text, and flags.

_SLOW_HEADERS = (
    r"#\s*include\s*<(bits/(stdc|extc)\+\+\.h|iostream|algorithm|vector|string|set|map)>"
)
_GCC_HEADERS = r"#\s*include\s*<((?:ext|tr1)/[\w/.]+|bits/extc\+\+\.h|\w+intrin\.h)>"
# Many programs start from a template that names these and never uses them.
_STAND_IN = """#pragma once
#if defined __cplusplus && !defined MINREQ_STAND_IN
#define MINREQ_STAND_IN
#include <bits/stdc++.h>
namespace __gnu_cxx { template <class...> class rope; }
namespace __gnu_pbds {
struct null_type; struct rb_tree_tag;
template <class...> class tree_order_statistics_node_update;
template <class, class, class, class, template <class...> class> class tree;
template <class...> class gp_hash_table;
template <class...> class cc_hash_table;
}
#endif
"""
_GLIBC_TYPES = r"\b(uint|ushort|ulong)\b"


@dataclass(frozen=True)
class Built:
    module: object
    file_name: str
    warnings: str
    way: Way  # By which it was built.


def task(source: Source, build: Build, text: str, flags: list[str]) -> Task:
    name = _name(source)
    stand_ins = {f"include/{each}": _STAND_IN for each in re.findall(_GCC_HEADERS, source.text)}
    return {
        "type": "compile",
        "translate": [*toolchain.translating(source.language, build), *flags, name],
        "link": toolchain.linking(source),
        "files": {**toolchain.headers(), **stand_ins, name: text},
    }


def build_for_page(
    compile_: Callable[[Task], dict[str, Any]],
    source: Source,
    build: Build,
    like: Built | None = None,
) -> Built:
    """`like` is another build of that source. The way that worked for it is tried first."""

    def attempt(text: str, flags: list[str]) -> dict[str, Any]:
        result = compile_(task(source, build, text, flags))
        if "failed" in result:
            raise CompileError("", Note(Topic.BROWSER_STOPPED_THE_COMPILER), is_sure=False)
        lines = set(map(int, re.findall(errors.INITIALISED_VLA, result["messages"])))
        zeroed = with_arrays_zeroed(text, lines) if source.language is Language.CPP else text
        return {**result, "way": (text, flags)} if zeroed == text else attempt(zeroed, flags)

    for text, flags in chain([like.way] if like else [], _ways(source)):
        result = attempt(text, flags)
        if result.get("lacksMain"):
            raise CompileError("", Note(Topic.NO_MAIN))
        if result.get("arrayBytes", 0) > toolchain.MOST_MEMORY - toolchain.STACK - (1 << 20):
            raise CompileError("", Note(Topic.ARRAYS_TOO_LARGE), is_sure=False)
        if made := result.get("made"):
            return Built(made, _name(source), result["messages"], result["way"])
        if errors.is_final(result["messages"], text):
            break
    own = adapted(source, widen=())
    if own != text and "error:" in result["messages"]:
        result = attempt(own, flags)  # For the messages on the student's own text.
        if "error:" not in result["messages"]:
            raise CompileError("", Note(Topic.NEEDS_64_BITS), is_sure=False)
    raise errors.as_error(result["messages"], own)


def _name(source: Source) -> str:
    return COPY + (".cpp" if source.language is Language.CPP else ".c")


def _ways(source: Source) -> Iterator[Way]:
    """The quickest and truest first. What is added may clash with the program's own names."""
    texts = list(dict.fromkeys(adapted(source, each) for each in (("long", "size_t"), ("long",))))
    types = ["-include", "glibc_types.h"] if source.mentions(_GLIBC_TYPES) else []
    if source.language is Language.CPP and source.mentions(_SLOW_HEADERS):
        yield from ((text, [*toolchain.WITH_USUAL_HEADERS, *types]) for text in texts)
        texts = texts[-1:]
    yield from ((text, types) for text in texts)
    if types:
        yield texts[-1], []
