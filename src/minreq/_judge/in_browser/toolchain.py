"""Clang's command lines for the page, and the files that the site's build makes ahead."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from ..._contest import rules
from ..runner import HEADERS, STANDARDS, Build
from ..source import Language, Source

STACK = 128 << 20
MOST_MEMORY = STACK + (rules.MEGABYTES << 20)
_USUAL_HEADERS = "usual.pch"
# Clang tries to work out a large array of objects while it compiles. Fewer steps end that sooner.
WITH_USUAL_HEADERS = "-include-pch", _USUAL_HEADERS, "-fconstexpr-steps=100000"

_RUNTIME = Path(__file__).with_name("runtime")
_INCLUDE = Path(__file__).with_name("include")
_CHECKS = "signed-integer-overflow,array-bounds,integer-divide-by-zero,return,shift-exponent"
_EMULATED = "process-clocks", "mman", "signal"
# With these, filling memory is a call of memset, which is counted, and not one instruction.
_NO_BULK = ["-mno-bulk-memory", "-mno-bulk-memory-opt"]
_FLAGS = [
    "-O2",
    "-flto",  # So that the counter is inlined.
    "-fno-finite-loops",  # A loop that hangs under GCC must hang here too.
    "-Werror=unicode-whitespace",  # GCC refuses these.
    "-Werror=unicode-zero-width",
    "-Iinclude",
    "-fsanitize-coverage=trace-pc,bb,no-prune",
    "-fno-sanitize-link-runtime",
    *_NO_BULK,
    *(f"-D_WASI_EMULATED_{name.upper().replace('-', '_')}" for name in _EMULATED),
]
_KEPT_BY_GCC = "AUTO_PTR", "BINDERS", "RANDOM_SHUFFLE", "UNARY_BINARY_FUNCTION"
_CPP_FLAGS = [
    "-fno-exceptions",
    "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST",
    *(f"-D_LIBCPP_ENABLE_CXX17_REMOVED_{name}" for name in _KEPT_BY_GCC),
]
# GCC only warns of these.
_FORGIVEN = (
    "c++11-narrowing",
    "implicit-function-declaration",
    "implicit-int",
    "incompatible-pointer-types",
    "incompatible-function-pointer-types",
    "int-conversion",
    "invalid-constexpr",
    "parentheses",
    "register",
    "reserved-user-defined-literal",
    "return-mismatch",
)
_SORTER = "_ZNSt3__26__sortIRNS_6__lessI{0}{0}EEP{0}EEvT0_S5_T_"
_READER = "_ZNSt3__213basic_istreamIcNS_11char_traitsIcEEErsER{0}"


def translating(language: Language, build: Build) -> list[str]:
    """A build's first command, without the source's name. It gives LLVM's text."""
    is_cpp = language is Language.CPP
    if build is Build.SANITIZED:
        own = [f"-fsanitize={_CHECKS}"]
    else:
        own = ["-include", "unchecked.h"] if is_cpp else []
    return [
        *_command(language),
        *build.defines,
        *own,
        "-S",
        "-emit-llvm",
        "-fdiscard-value-names",
        "-o",
        "out",
    ]


def linking(source: Source) -> list[str]:
    """The second command. It gets that text as `program.ll`, which is optimised already."""
    parts = ["counting.c", "faults.c", "library.c", "memory.c"]
    if source.language is Language.CPP:
        parts.append("sorting.cpp")
        if source.mentions(r"\bc(in|out)\b|stream\b(?!>)|sync_with_stdio"):  # It is slow to link.
            parts.append("streams.cpp")
    return [
        "clang++" if source.language is Language.CPP else "clang",
        *("-O2", "-flto", "-fno-exceptions", "-Xclang", "-disable-llvm-passes", "program.ll"),
        *map(_object, parts),
        *(f"-Wl,--wrap={name}" for part in parts for name in _wrapped_in(part)),
        *(f"-lwasi-emulated-{name}" for name in _EMULATED),
        # With the stack first, one that overflows ends the program and overwrites nothing.
        f"-Wl,--stack-first,-z,stack-size={STACK},--export=__stack_pointer",
        "-Wl,-mllvm,-mattr=-bulk-memory,-mllvm,-mattr=-bulk-memory-opt",
        f"-Wl,--max-memory={MOST_MEMORY},--strip-all",
        *("-o", "out"),
    ]


@cache
def headers() -> dict[str, str]:
    own = {path.relative_to(_INCLUDE).as_posix(): path for path in sorted(_INCLUDE.rglob("*"))}
    paths = {**own, "bits/stdc++.h": HEADERS / "bits/stdc++.h"}
    return {f"include/{name}": p.read_text("utf-8") for name, p in paths.items() if p.is_file()}


def made_ahead() -> Iterator[tuple[str, list[str], dict[str, str]]]:
    """Each file's name, and the command and the files that make it.

    The page adds such a file to those of any command that names it.
    """
    flags = ["-DMINREQ_USUAL_HEADERS", "-D_LIBCPP_REMOVE_TRANSITIVE_INCLUDES"]  # To keep it small.
    flags += ["-Xclang", "-fno-pch-timestamp", "-x", "c++-header", "include/bits/stdc++.h"]
    yield _USUAL_HEADERS, [*_command(Language.CPP), *flags, "-o", "out"], headers()
    files = {path.name: path.read_text("utf-8") for path in _RUNTIME.iterdir()}
    for name in sorted(files.keys() - {"work.h"}):
        # The counter is inlined into the program. The rest is compiled once and for all.
        inlined = ["-flto"] if name == "counting.c" else ["-fno-delete-null-pointer-checks"]
        compiler = ["clang++", "-fno-exceptions"] if name.endswith(".cpp") else ["clang"]
        yield _object(name), [*compiler, "-O2", *_NO_BULK, *inlined, "-c", name, "-o", "out"], files


def _object(part: str) -> str:
    return f"minreq-{Path(part).stem}.o"


def _wrapped_in(part: str) -> list[str]:
    text = (_RUNTIME / part).read_text("utf-8")
    return [
        *re.findall(r"__wrap_(\w+)\(", text),
        *re.findall(r"(?m)^COUNTED\(.*?, (\w+),", text),
        *map(_READER.format, re.findall(r'(?m)^READS.*"(.)"', text)),
        *map(_SORTER.format, re.findall(r'(?m)^SORTS.*"(.)"', text)),
    ]


def _command(language: Language) -> list[str]:
    standard = f"-std={STANDARDS[language][0]}"
    forgiven = [f"-Wno-{name}" for name in _FORGIVEN]
    if language is Language.CPP:
        return ["clang++", standard, *_FLAGS, *_CPP_FLAGS, *forgiven]
    return ["clang", standard, *_FLAGS, *forgiven]
