"""From a source to a command that runs it."""

import os
import re
import shutil
import struct
import sys
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from threading import Lock, Timer

from ..._contest import rules, testset
from ..._model import InputError, Text, joined
from ..._system.console import tell
from ..._system.progress import paused
from .. import own_headers
from ..notes import Note, Topic
from ..runner import ALL_HEADERS, COPY, STANDARDS, Build, CompileError, Limits, Run
from ..source import Language, Source
from . import reading
from .compilers import PROGRAM, Compiler, compilers, how_to_get_one
from .precompiling import Precompiled
from .processes import Supervisor, python

_PLAIN = "-O2", "-Wreturn-type"
_SANITIZED = "-O1", "-g1", "-w", "-fno-omit-frame-pointer", "-fno-sanitize=alignment,shift-base"
_SANITIZERS = (
    ["-fsanitize=address,undefined", "-fsanitize-recover=address"],
    ["-fsanitize=undefined"],  # zig has only this one.
)
_HEADER_FAULT = r"PCH|\.gch|precompiled|internal (compiler )?error|stdc\+\+\.h: No such"
# To try a standard takes as long as a build, so a plain typing mistake must not start one.
_SIGNS_OF_STANDARDS = {
    Language.CPP: {
        "gnu++20": (
            r"(?i)\+\+2[0a]|-fconcepts|<=>|\b(ranges|views|span|concept|requires|consteval|"
            r"constinit|contains|(starts|ends)_with|ssize|erase_if|midpoint|numbers|popcount|"
            r"bit_(width|ceil|floor|cast)|count[lr]_(zero|one)|to_array)\b"
        ),
        "gnu++14": r"is ambiguous|C\+\+17|\b(random_shuffle|auto_ptr)\b",
        "gnu++98": r"narrow|\bgets\b",
    },
    Language.C: {"gnu2x": r"\b(nullptr|constexpr)\b", "gnu89": r"-Wimplicit-"},
}
_LONE_LONG = r"(?<!long )\blong\b(?!\s+(long|double)\b)"
_LONG_WAIT = 8  # Seconds. No ordinary build takes as long.
_HAS_TOLD_OF_ZIG = Lock()
_UNLOCKED = re.compile(
    r"\b(getchar|putchar|getc|putc|fgetc|fputc|fread|fwrite|fgets|fputs)_unlocked"
)


@dataclass(frozen=True)
class Built:
    command: list[str]
    file_name: str = COPY
    environment: dict[str, str] = field(default_factory=dict)
    warnings: str = ""
    notes: tuple[Note, ...] = ()
    is_sanitized: bool = False
    allowance: reading.Allowance | None = None

    def environment_for(self, limits: Limits) -> dict[str, str]:
        if not self.is_sanitized:
            return self.environment
        halt = f"halt_on_error={0 if limits.past_faults else 1}"
        return {
            "ASAN_OPTIONS": f"detect_leaks=0:handle_abort=1:alloc_dealloc_mismatch=0:{halt}",
            "UBSAN_OPTIONS": f"print_stacktrace=1:{halt}",
        }


def has_sanitizers(source: Source) -> bool:
    # On Windows, MinGW has none, and zig would spend minutes on a second copy of its library.
    return source.language.is_compiled and sys.platform != "win32"


def stand_ins(errors: str) -> Iterator[list[str]]:
    """Flags that supply the `*_unlocked` functions which the errors miss, the quicker way first.

    Linux's graders have them all, and Windows has none. Only the missing may be supplied: a program
    that defines getchar_unlocked by getchar would otherwise define getchar by itself.
    """
    complaints = re.findall(r"(?m)(?:error:|undefined reference)(.*)", errors)
    missing = sorted({found[1] for found in map(_UNLOCKED.search, complaints) if found})
    if missing:
        # A lock matters only for single characters, and msvcrt has no other call without one.
        quick = {
            name: f"_{name}_nolock" if name.endswith(("c", "char")) else name for name in missing
        }
        yield [f"-D{name}_unlocked={quick[name]}" for name in missing]
        yield [f"-D{name}_unlocked={name}" for name in missing]


class Builder:
    """Makes one build of a source, in a folder of its own."""

    def __init__(self, supervisor: Supervisor, folder: Path, source: Source) -> None:
        self.lacks: Precompiled | None = None  # What would have made the build quicker.
        self._supervisor = supervisor
        self._folder = folder
        self._source = source

    def build(self, build: Build) -> Built:
        source = self._source
        if build is Build.SANITIZED and not has_sanitizers(source):
            raise CompileError("There are no sanitizers for it.")
        if source.language is Language.EXECUTABLE:
            return Built([str(source.path)])
        if source.language is Language.PYTHON:
            return self._check_python()
        errors = []
        for flags in self._flags(build):
            try:
                return self._compile(source.language, flags, build)
            except CompileError as error:
                errors.append(error)
        raise errors[0]

    def _flags(self, build: Build) -> list[list[str]]:
        """Each list is a way to make the build, the best first."""
        if build is Build.SANITIZED:
            return [[*build.defines, *each, *_SANITIZED] for each in _SANITIZERS]
        return [[*build.defines, *_PLAIN]]

    def _check_python(self) -> Built:
        path = self._source.path
        if path is None or not self._source.is_whole_file():
            path = self._copy(".py")
            for name, data in self._source.headers:  # Each is a plain word and .py.
                with suppress(OSError):
                    (self._folder / name).write_bytes(data)
        in_utf8 = {"PYTHONIOENCODING": "utf-8"}
        check = [sys.executable, "-X", f"pycache_prefix={self._folder}", "-m", "py_compile"]
        run = self._run([*check, str(path)], in_utf8)
        if run.status:
            raise CompileError((run.output + run.errors).replace(str(path), f"{COPY}.py"))
        program, environment = python()
        return Built([program, str(path)], path.name, environment | in_utf8)

    def _compile(self, language: Language, flags: list[str], build: Build) -> Built:
        """With the first compiler that works."""
        copy = self._copy(".cpp" if language is Language.CPP else ".c").name
        broken: list[Text] = []
        for compiler in compilers(language):
            standard, run = self._with_newest_standard(compiler, language, copy, flags, build)
            if not run.status:
                notes = self._notes(compiler, language, standard)
                command = [str(self._folder / PROGRAM)]
                if build is Build.SANITIZED:
                    return Built(command, copy, {}, run.errors, notes, is_sanitized=True)
                is_timed = build is Build.PLAIN
                allowance = self._allowance(compiler, language, standard) if is_timed else None
                return Built(command, copy, {}, run.errors, notes, allowance=allowance)
            if copy in run.errors or self._works(compiler, language):
                messages = run.output + run.errors
                if run.stopped:
                    raise CompileError(messages, Note(Topic.COMPILER_STOPPED))
                for other in self._other_standards(language, build, run.errors):
                    command = compiler.command(
                        language, other, copy, *self._own_headers(compiler, copy)
                    )
                    if other != standard and not self._attempt(compiler, [*command, *flags]).status:
                        figures = {"standard": standard, "other": other}
                        raise CompileError(messages, Note(Topic.OTHER_STANDARD, figures))
                raise CompileError(messages)
            words = " ".join(run.errors.split())[:100]
            broken.append(
                Text(" ({compiler} fails: {words})", compiler=compiler.program[0], words=words)
            )
        raise InputError(
            Text(
                "{file}: no working compiler found{broken}; get one with: {command}",
                file=self._source.name,
                broken=joined("", *broken),
                command=how_to_get_one(),
            )
        )

    def _allowance(
        self, compiler: Compiler, language: Language, standard: str
    ) -> reading.Allowance | None:
        if not (way := reading.way_of(self._source)):
            return None
        own = reading.timer_flags(way, (self._folder / PROGRAM).read_bytes())

        def build_timer() -> reading.Timer | None:
            folder = self._folder / "timer"
            folder.mkdir()
            shutil.copy(reading.TIMER, folder)
            flags = [*compiler.static_flags(), *_PLAIN, *own]
            command = compiler.command(language, standard, reading.TIMER.name, *flags)
            if self._run(command, compiler.environment(), folder).status:
                return None
            program = str(folder / PROGRAM)
            return lambda text, more: self._supervisor.run([program, *more], text, Limits(60), {})

        return reading.allowance(way, [*compiler.program, standard, *own], build_timer)

    def _other_standards(self, language: Language, build: Build, errors: str) -> list[str]:
        """Those that are worth a try."""
        if build is not Build.PLAIN:
            return []
        complaints = " ".join(re.findall(r"(?:error|note):(.*)", errors))
        signs = _SIGNS_OF_STANDARDS[language].items()
        usual = STANDARDS[language][:1] if self._source.standard else ()
        return [*usual, *(standard for standard, sign in signs if re.search(sign, complaints))]

    def _with_newest_standard(
        self, compiler: Compiler, language: Language, copy: str, flags: list[str], build: Build
    ) -> tuple[str, Run]:
        asked = self._source.standard
        more = self._own_headers(compiler, copy)
        if build is not Build.SANITIZED:
            more += compiler.static_flags()
        for standard in [asked] if asked else STANDARDS[language]:
            command = compiler.command(language, standard, copy, *more, *flags)
            run = self._with_precompiled(compiler, command, [f"-std={standard}", *flags], copy)
            is_unknown = run.status and standard in run.errors and copy not in run.errors
            if not is_unknown:
                break
        return standard, run

    def _with_precompiled(
        self, compiler: Compiler, command: list[str], flags: list[str], copy: str
    ) -> Run:
        is_wanted = copy.endswith(".cpp") and self._source.mentions(ALL_HEADERS)
        if compiler.is_zig or not is_wanted:
            return self._attempt(compiler, command)
        header = Precompiled(testset.folder(), [*compiler.program, *flags], compiler.environment())
        searching = compiler.searching("-I", header.folder)
        is_used = searching and header.is_ready()
        if is_used:
            header.allow_second_include()
            run = self._attempt(compiler, [*command, *searching])
            if not run.status or (copy in run.errors and not re.search(_HEADER_FAULT, run.errors)):
                return run
        run = self._attempt(compiler, command)
        if is_used and not run.status:
            header.discard()
        elif searching and not run.status:
            self.lacks = header
        return run

    def _own_headers(self, compiler: Compiler, copy: str) -> list[str]:
        """The flags that find those beside the source. Where there can be none, they are copied."""
        source = self._source
        flags = compiler.searching("-iquote", source.path.parent) if source.path else []
        if source.headers and not flags:
            code, headers = own_headers.in_one_folder(source.data, source.headers)
            for name, data in {copy: code, **headers}.items():
                (self._folder / name).write_bytes(data)
        return flags

    def _attempt(self, compiler: Compiler, command: list[str]) -> Run:
        run = self._run(command, compiler.environment())
        if run.status:
            for flags in stand_ins(run.errors):
                run = self._run([*command, *flags], compiler.environment())
                if not run.status:
                    break
        return run

    def _works(self, compiler: Compiler, language: Language) -> bool:
        (self._folder / "empty.c").write_text("int main(void) { return 0; }\n")
        oldest = STANDARDS[language][-1]
        return not self._attempt(compiler, compiler.command(language, oldest, "empty.c")).status

    def _notes(self, compiler: Compiler, language: Language, standard: str) -> tuple[Note, ...]:
        notes = []
        newest = STANDARDS[language][0]
        if not self._source.standard and standard != newest:
            figures = {"compiler": compiler.program[0], "newest": newest, "standard": standard}
            notes.append(Note(Topic.OLD_COMPILER, figures))
        if struct.calcsize("l") < 8 and (line := self._source.line_of(_LONE_LONG)):
            notes.append(Note(Topic.SHORT_LONG, {"line": line}))
        return tuple(notes)

    def _copy(self, suffix: str) -> Path:
        copy = self._folder / (COPY + suffix)
        copy.write_bytes(self._source.data)
        return copy

    def _run(
        self, command: list[str], environment: dict[str, str], folder: Path | None = None
    ) -> Run:
        is_zig = os.path.basename(command[0]).startswith("zig")  # It first builds its library.
        limits = Limits(1800 if is_zig else 60, 4 * rules.MEGABYTES)
        telling = Timer(_LONG_WAIT, _tell_of_zig)
        if is_zig:
            telling.start()
        try:
            return self._supervisor.run(command, b"", limits, environment, folder or self._folder)
        except OSError as error:
            raise cannot_run(command[0], error) from None
        finally:
            telling.cancel()


def _tell_of_zig() -> None:
    if _HAS_TOLD_OF_ZIG.acquire(blocking=False):
        with paused():
            tell(Text("zig is building its libraries. That takes some minutes, but only once."))


def cannot_run(name: str, error: OSError) -> InputError:
    return InputError(Text("{file}: cannot be run: {cause}", file=name, cause=str(error)))
