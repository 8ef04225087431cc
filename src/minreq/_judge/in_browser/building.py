"""Clang's command lines for the page, and which of its errors a grader would not give."""

import re
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Protocol

from ..._contest import rules
from ..notes import Note, Topic
from ..runner import COPY, HEADERS, STANDARDS, CompileError
from ..source import Language, Source
from .adapting import adapted

STACK = 128 << 20
PRECOMPILED = "usual.pch"  # The page adds this file to those of each command.

_CHECKS = "signed-integer-overflow,array-bounds,integer-divide-by-zero,return,shift-exponent"
_EMULATED = "process-clocks", "mman", "signal"
_FLAGS = [
    "-O1",
    "-flto",  # Without it, Clang spells out every zero of a large array.
    "-Iinclude",
    f"-fsanitize={_CHECKS}",
    "-fsanitize-coverage=trace-pc,bb,no-prune",
    "-fno-sanitize-link-runtime",
    *(f"-D_WASI_EMULATED_{name.upper().replace('-', '_')}" for name in _EMULATED),
]
_CPP_FLAGS = ["-fno-exceptions", "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST"]
# GCC only warns of these.
_FORGIVEN = (
    "c++11-narrowing",
    "implicit-function-declaration",
    "implicit-int",
    "incompatible-pointer-types",
    "incompatible-function-pointer-types",
    "int-conversion",
    "register",
    "return-mismatch",
)
_LINKING = [
    "runtime.o",
    *(f"-lwasi-emulated-{name}" for name in _EMULATED),
    # With the stack first, one that overflows ends the program and overwrites nothing.
    f"-Wl,--stack-first,-z,stack-size={STACK},--export=__stack_pointer",
    f"-Wl,--max-memory={STACK + (rules.MEGABYTES << 20)}",
]
_LIBRARY_CHECK = """extern "C" void minreq_library_check(const char *);
#define _LIBCPP_ASSERTION_HANDLER(message) minreq_library_check(message)
"""
_SLOW_HEADERS = r"#\s*include\s*<(bits/stdc\+\+\.h|iostream)>"
_FAILS_TO_LINK = r"wasm-ld: error|LLVM ERROR"
_CAUSES = {
    Topic.ARRAYS_TOO_LARGE: r"LLVM ERROR: out of memory",
    Topic.USES_EXCEPTIONS: r"with exceptions disabled",
    Topic.ONLY_FOR_GCC: r"'(ext|bits|sys|tr1)/.*' file not found|intrin\.h",
}


class Compiler(Hashable, Protocol):
    def compile(self, arguments: list[str], files: dict[str, bytes]) -> dict[str, Any]:
        """Gives what Clang said as "messages", and the file `out` as "made" if it made one."""

    def load(self, program: bytes) -> object: ...


@dataclass(frozen=True)
class Built:
    module: object
    file_name: str
    warnings: str


def precompiling() -> tuple[list[str], dict[str, bytes]]:
    """The command and the files from which the site's build makes PRECOMPILED."""
    flags = ["-DMINREQ_USUAL_HEADERS", "-D_LIBCPP_REMOVE_TRANSITIVE_INCLUDES"]  # To keep it small.
    flags += ["-Xclang", "-fno-pch-timestamp", "-x", "c++-header"]
    return [*_command(Language.CPP), *flags, "include/bits/stdc++.h", "-o", "out"], _headers()


def build_for_page(compiler: Compiler, source: Source, defines: list[str]) -> Built:
    name = COPY + (".cpp" if source.language is Language.CPP else ".c")
    files = {**_headers(), "runtime.o": _runtime(compiler)}

    def attempt(text: str, *flags: str) -> dict[str, Any]:
        linking = [] if "-fsyntax-only" in flags else [*_LINKING, "-o", "out"]
        command = [*_command(source.language), *defines, *flags, name, *linking]
        return compiler.compile(command, {**files, name: text.encode()})

    messages = ""
    for text, flags in _ways(source):
        result = attempt(text, *flags)
        if made := result.get("made"):
            return Built(compiler.load(made), name, result["messages"])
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


@cache
def _runtime(compiler: Compiler) -> bytes:
    files = {"runtime.c": Path(__file__).with_name("runtime.c").read_bytes()}
    command = ["clang", "-O1", "-flto", "-c", "runtime.c", "-o", "out"]
    return bytes(compiler.compile(command, files)["made"])


def _ways(source: Source) -> Iterator[tuple[str, list[str]]]:
    """The quickest and truest first. The precompiled header may clash with the program's names."""
    texts = list(dict.fromkeys(adapted(source, each) for each in (("long", "size_t"), ("long",))))
    if source.language is Language.CPP and source.mentions(_SLOW_HEADERS):
        yield from ((text, ["-include-pch", PRECOMPILED]) for text in texts)
        texts = texts[-1:]
    yield from ((text, []) for text in texts)


def _command(language: Language) -> list[str]:
    standard = f"-std={STANDARDS[language][0]}"
    forgiven = [f"-Wno-{name}" for name in _FORGIVEN]
    if language is Language.CPP:
        return ["clang++", standard, *_FLAGS, *_CPP_FLAGS, *forgiven]
    return ["clang", standard, *_FLAGS, *forgiven]


def _headers() -> dict[str, bytes]:
    return {
        "include/bits/stdc++.h": (HEADERS / "bits/stdc++.h").read_bytes(),
        "include/__assertion_handler": _LIBRARY_CHECK.encode(),
    }
