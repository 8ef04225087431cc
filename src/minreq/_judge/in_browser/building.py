"""Building a source in the page, and which of Clang's errors a grader would not give."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Protocol

from ..notes import Note, Topic
from ..runner import COPY, Build, CompileError
from ..source import Language, Source
from . import toolchain
from .adapting import adapted, with_arrays_zeroed

_SLOW_HEADERS = (
    r"#\s*include\s*<(bits/(stdc|extc)\+\+\.h|iostream|algorithm|vector|string|set|map)>"
)
_GCC_HEADERS = r"#\s*include\s*<((?:ext|tr1)/[\w/.]+|bits/extc\+\+\.h|\w+intrin\.h)>"
# Many programs start from a template that names these and never uses them.
_STAND_IN = b"""#pragma once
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
_FAILS_TO_LINK = r"wasm-ld: error|LLVM ERROR"
_INITIALISED_VLA = r":(\d+):\d+: error: variable-sized object may not be initialized"
_CAUSES = {
    Topic.ARRAYS_TOO_LARGE: r"LLVM ERROR: out of memory",
    Topic.USES_EXCEPTIONS: r"with exceptions disabled",
    Topic.ONLY_FOR_GCC: r"'(bits|sys)/.*' file not found|error: .*(__gnu_|'_mm\d*_|'__m\d)",
    Topic.INITIALISED_VLA: _INITIALISED_VLA,
}


class Compiler(Protocol):
    def compile(self, arguments: list[str], files: dict[str, bytes]) -> dict[str, Any]:
        """Gives what Clang said as "messages". If it made the file `out`, "made" can be run."""


@dataclass(frozen=True)
class Built:
    module: object
    file_name: str
    warnings: str


def build_for_page(compiler: Compiler, source: Source, build: Build) -> Built:
    name = COPY + (".cpp" if source.language is Language.CPP else ".c")
    stand_ins = {f"include/{each}": _STAND_IN for each in re.findall(_GCC_HEADERS, source.text)}

    def attempt(text: str, *flags: str) -> dict[str, Any]:
        linking = [] if "-fsyntax-only" in flags else toolchain.linking(source)
        command = [*toolchain.compiling(source.language, build), *flags, name, *linking]
        result = compiler.compile(
            command, {**toolchain.headers(), **stand_ins, name: text.encode()}
        )
        lines = set(map(int, re.findall(_INITIALISED_VLA, result["messages"])))
        zeroed = with_arrays_zeroed(text, lines) if source.language is Language.CPP else text
        return result if zeroed == text else attempt(zeroed, *flags)

    messages = ""
    for text, flags in _ways(source):
        result = attempt(text, *flags)
        if made := result.get("made"):
            return Built(made, name, result["messages"])
        messages = result["messages"]
        if re.search(_FAILS_TO_LINK, messages):
            break
    own = adapted(source, widen=())
    if own != text and not re.search(_FAILS_TO_LINK, messages):
        messages = attempt(own, "-fsyntax-only")["messages"]  # Those of the student's own text.
        if "error:" not in messages:
            raise CompileError("", Note(Topic.NEEDS_64_BITS))
    topics = [topic for topic, sign in _CAUSES.items() if re.search(sign, messages)]
    raise CompileError(messages, *map(Note, topics))


def _ways(source: Source) -> Iterator[tuple[str, list[str]]]:
    """The quickest and truest first. The precompiled header may clash with the program's names."""
    texts = list(dict.fromkeys(adapted(source, each) for each in (("long", "size_t"), ("long",))))
    if source.language is Language.CPP and source.mentions(_SLOW_HEADERS):
        yield from ((text, ["-include-pch", toolchain.USUAL_HEADERS]) for text in texts)
        texts = texts[-1:]
    yield from ((text, []) for text in texts)
