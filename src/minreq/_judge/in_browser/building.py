"""Building a source in the page."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any, NamedTuple

from .. import own_headers
from ..notes import Note, Topic
from ..runner import COPY, Build, CompileError
from ..source import Language, Source
from . import errors, toolchain
from .adapting import adapted, with_arrays_zeroed

Task = dict[str, Any]  # For a helper. `web/src/workers/messages.ts` has its forms.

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
_SIZE_T = r"\bsize_t\b|%[-+ #*\d.]*z"
_GLIBC_TYPES = r"\b(uint|ushort|ulong)\b"


class Way(NamedTuple):
    """To build a source."""

    text: str  # Adapted.
    flags: list[str]
    widen: tuple[str, ...] = ()  # The types that were made wider in it. Its headers must match.


@dataclass(frozen=True)
class Built:
    module: object
    file_name: str
    warnings: str
    way: Way  # By which it was built.


def task(source: Source, build: Build, way: Way) -> Task:
    name = _name(source)
    code, headers = own_headers.in_one_folder(way.text.encode(), source.headers)
    files = {name: code.decode()}
    for path, data in headers.items():
        files[path] = adapted(Source(path, data, source.languages), way.widen)
    of_gcc = re.findall(_GCC_HEADERS, "\n".join(files.values()))
    stand_ins = {f"include/{each}": _STAND_IN for each in of_gcc}
    return {
        "type": "compile",
        "translate": [*toolchain.translating(source.language, build), *way.flags, name],
        "link": toolchain.linking(source),
        "files": {**toolchain.headers(), **stand_ins, **files},
    }


def build_for_page(
    compile_: Callable[[Task], dict[str, Any]],
    source: Source,
    build: Build,
    like: Built | None = None,
) -> Built:
    """`like` is another build of that source. The way that worked for it is tried first."""

    def attempt(way: Way) -> dict[str, Any]:
        result = compile_(task(source, build, way))
        if "failed" in result:
            raise CompileError("", Note(Topic.BROWSER_STOPPED_THE_COMPILER), is_sure=False)
        lines = set(map(int, re.findall(errors.INITIALISED_VLA, result["messages"])))
        if source.language is Language.CPP:
            zeroed = way._replace(text=with_arrays_zeroed(way.text, lines))
            if zeroed != way:
                return attempt(zeroed)
        return {**result, "way": way}

    for way in chain([like.way] if like else [], _ways(source)):
        result = attempt(way)
        if result.get("lacksMain"):
            raise CompileError("", Note(Topic.NO_MAIN))
        if result.get("arrayBytes", 0) > toolchain.MOST_MEMORY - toolchain.STACK - (1 << 20):
            raise CompileError("", Note(Topic.ARRAYS_TOO_LARGE), is_sure=False)
        if made := result.get("made"):
            return Built(made, _name(source), result["messages"], result["way"])
        if errors.is_final(result["messages"], way.text):
            break
    own = adapted(source, widen=())
    if own != way.text and "error:" in result["messages"]:
        result = attempt(Way(own, way.flags))  # For the messages on the student's own text.
        if "error:" not in result["messages"]:
            raise CompileError("", Note(Topic.NEEDS_64_BITS), is_sure=False)
    raise errors.as_error(result["messages"], own)


def _name(source: Source) -> str:
    return COPY + (".cpp" if source.language is Language.CPP else ".c")


def _ways(source: Source) -> Iterator[Way]:
    """The quickest and truest first. What is added may clash with the program's own names."""
    widths = [("long", "size_t"), ("long",)] if source.mentions(_SIZE_T) else [("long",)]
    types = ["-include", "glibc_types.h"] if source.mentions(_GLIBC_TYPES) else []

    def with_flags(widen: tuple[str, ...], *flags: str) -> Way:
        return Way(adapted(source, widen), list(flags), widen)

    if source.language is Language.CPP and source.mentions(_SLOW_HEADERS):
        yield from (with_flags(each, *toolchain.WITH_USUAL_HEADERS, *types) for each in widths)
        widths = widths[-1:]
    yield from (with_flags(each, *types) for each in widths)
    if types:
        yield with_flags(widths[-1])
