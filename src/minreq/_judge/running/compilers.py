"""The C and C++ compilers of this machine, and the command that builds as a grader does."""

import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from ..runner import HEADERS
from ..source import Language

PROGRAM = "solution.exe"
# The variable that names a compiler, and then the usual names, MinGW's first.
_NAMES = {
    Language.C: ("CC", "gcc", "cc", "clang"),
    Language.CPP: ("CXX", "g++", "c++", "clang++"),
}
_WINDOWS_ROOTS = "SystemDrive", "ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"
_WINDOWS_FOLDERS = (
    "msys64/ucrt64",
    "msys64/mingw64",
    "CodeBlocks/MinGW",
    "Embarcadero/Dev-Cpp/TDM-GCC-*",
    "Dev-Cpp/MinGW*",
    "TDM-GCC-*",
    "MinGW*",
)


@dataclass(frozen=True)
class Compiler:
    program: tuple[str, ...]
    is_zig: bool = False

    def command(self, language: Language, standard: str, source: str, *flags: str) -> list[str]:
        """Builds PROGRAM in the current folder."""
        headers = self.searching("-idirafter", HEADERS.resolve())
        files = ["-o", PROGRAM, "-x", language.value, source, "-lm"]
        return [*self.program, f"-std={standard}", *headers, *self._system_flags(), *flags, *files]

    def searching(self, flag: str, folder: Path) -> list[str]:
        """MinGW stops at a folder whose name is not in the system's code page, so it gets none."""
        if sys.platform == "win32" and not self.is_zig:
            try:
                str(folder).encode("mbcs")
            except UnicodeEncodeError:
                return []
        return [flag, str(folder)]

    def environment(self) -> dict[str, str]:
        english = {"LANGUAGE": "C"}  # Its messages are searched for causes.
        if sys.platform != "win32" or self.is_zig:
            return english
        # MinGW finds its parts by PATH, and cannot open a temporary folder with a Thai name.
        path = os.path.dirname(self.program[0]) + os.pathsep + os.environ.get("PATH", "")
        return english | {"PATH": path, "TMP": ".", "TEMP": "."}

    def static_flags(self) -> list[str]:
        """As CMS links. A program then starts in half the time, and the judge starts it often."""
        if sys.platform != "linux" or self.is_zig:
            return []
        with suppress(OSError, subprocess.SubprocessError):
            asks = (
                [*self.program, f"-print-file-name=lib{name}.a"] for name in ("c", "m", "stdc++")
            )
            if all(subprocess.check_output(ask, timeout=60).startswith(b"/") for ask in asks):
                return ["-static"]
        return []

    def _system_flags(self) -> list[str]:
        """Outside Linux, a large stack has to be asked for at link time."""
        if sys.platform == "darwin":
            return ["-Wl,-stack_size,0x20000000"]
        if sys.platform != "win32":
            return []
        stack = 1 << (30 if self.is_zig or self._is_64_bit() else 28)
        return ["-static", f"-Wl,--stack,{stack}"]

    def _is_64_bit(self) -> bool:
        with suppress(OSError, subprocess.SubprocessError):
            machine = subprocess.check_output([*self.program, "-dumpmachine"], timeout=60)
            return b"64" in machine.partition(b"-")[0]
        return False


def compilers(language: Language) -> Iterator[Compiler]:
    """The one that CC or CXX names, those on PATH, those that Windows editors bring, and zig."""
    variable, *names = _NAMES[language]
    found = [shutil.which(name) for name in (os.environ.get(variable, ""), *names)]
    for root in filter(None, map(os.environ.get, _WINDOWS_ROOTS)):
        for folder in _WINDOWS_FOLDERS:
            found += map(str, Path(root + os.sep).glob(f"{folder}/bin/{names[0]}.exe"))
    for path in dict.fromkeys(filter(None, found)):
        yield Compiler((os.path.abspath(path),))
    if (package := find_spec("ziglang")) and package.origin:
        zig = Path(package.origin).with_name("zig.exe" if sys.platform == "win32" else "zig")
        yield Compiler((str(zig), "cc" if language is Language.C else "c++"), is_zig=True)


def how_to_get_one() -> str:
    """The command that adds zig to this installation. Those of pipx and uv have no pip."""
    zig = _zig_requirement()
    home = Path(sys.prefix)
    python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
    if (home / "pipx_metadata.json").exists():
        return f'pipx inject {home.name} "{zig}"'
    if (home / "uv-receipt.toml").exists() or (_made_by_uv(home) and not find_spec("pip")):
        return f'uv pip install --python {python} "{zig}"'
    return f'{python} -m pip install "{zig}"'


def _zig_requirement() -> str:
    """With the versions that the extra `compiler` names."""
    from importlib import metadata  # Slow to import, and seldom needed.

    with suppress(metadata.PackageNotFoundError):
        for requirement in metadata.requires("toi-minreq") or []:
            if requirement.startswith("ziglang"):
                return requirement.partition(";")[0]
    return "ziglang"


def _made_by_uv(home: Path) -> bool:
    settings = home / "pyvenv.cfg"
    return settings.exists() and b"\nuv = " in settings.read_bytes()
