"""Install minreq on a Windows CPython under Wine, with no compiler, and run some tests there.

Those are the ones marked `windows`: what can differ on Windows.

Needs Linux on x86-64, Python 3.11 or later, micromamba, and Debian's wine, wine64 and
g++-mingw-w64-x86-64-win32.
The kernel is built by zig, and the judge gets an old MinGW. Arguments go to pytest.

Wine 8 differs from Windows in these ways:
- It has no CPU times of other processes, so the judge uses the clock.
- It lacks some calls that zig and the reader of workbooks make. `ntfix.c` supplies them.
- It lacks `crealf`, which NumPy 2 calls, so `minreq plan` would crash. The test takes NumPy 1.
"""

import ctypes
import os
import re
import shutil
import subprocess
import sys
import zipfile
from functools import partial
from pathlib import Path

from .. import copy_of_sources, run
from . import conda
from .project import PROJECT, TEST_LIBRARIES

PIP = sys.executable, "-m", "pip", "--quiet"
HOME = Path(sys.prefix, "windows")
DRIVE = HOME / "prefix/drive_c"
FOLDER = "ห้อง lab"  # Everything is installed and run under a Thai name with a space.
PYTHON = "python=3.11"  # From conda-forge. Wine 8 cannot run 3.12.
CROSS_COMPILER = "x86_64-w64-mingw32-gcc"
MINGW = DRIVE / "MinGW64"  # Off the PATH. This build cannot link from a folder with a space.
ENVIRONMENT = {
    "PATH": f"{os.environ['PATH']}:/usr/lib/wine",
    "HOME": str(HOME),
    "CI": os.environ.get("CI", ""),
    "LC_ALL": "C.UTF-8",
    "WINEPREFIX": str(DRIVE.parent),
    "WINEDEBUG": "-all",
    "WINEDLLOVERRIDES": "mscoree=;mshtml=;winedbg.exe=",
    "PIP_NO_INDEX": "1",
    "PIP_COMPILE": "false",
    "PIP_FIND_LINKS": "C:\\wheels",
}
_FOR_WINDOWS = "--only-binary=:all:", "--platform=win_amd64", "--python-version=3.11"
# Wine makes files slowly, and the kernel's build needs none of these.
_SPARE_IN_ZIG = re.compile(r"ziglang/lib/(libc/(?!include/any-windows-any/)|libcxx|libtsan|docs)")
_NO_RANDOM_ADDRESSES = 0x40000
quietly = partial(run, env=ENVIRONMENT, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


def from_conda(prefix: Path, package: str) -> None:
    conda.create(prefix, HOME / "mamba", package, platform="win-64")


def offer_mingw() -> None:
    if not (HOME / "mingw").exists():
        from_conda(HOME / "mingw", "m2w64-gcc=5.3")
    MINGW.unlink(missing_ok=True)
    MINGW.symlink_to(HOME / "mingw/Library/mingw-w64")


def download() -> None:
    if not (DRIVE / "cp311/python.exe").exists():
        from_conda(DRIVE / "cp311", PYTHON)
        # Packages for any system land in lib, which Windows cannot tell from Lib.
        shutil.rmtree(DRIVE / "cp311/lib", ignore_errors=True)
    wanted = [*PROJECT["dependencies"], *PROJECT["optional-dependencies"]["compiler"]]
    wanted += ["setuptools", "babel", "colorama"]  # pip reads markers for this system.
    wanted.append("numpy<2")  # On import, NumPy 2 calls ucrtbase's crealf, which Wine 8 lacks.
    run([*PIP, "download", "--dest", DRIVE / "wheels", *_FOR_WINDOWS, *wanted])


def add_test_libraries() -> None:
    """From this side, as pip takes minutes under Wine."""
    target = f"--target={DRIVE / FOLDER / '.venv/Lib/site-packages'}"
    quietly([*PIP, "install", "--no-compile", target, *_FOR_WINDOWS, *TEST_LIBRARIES], env=None)


def adapt_zig() -> None:
    """Relink zig.exe, in its wheel, from ntdll.dll to ntfix.dll. ntfix.c says why."""
    path = max(DRIVE.glob("wheels/ziglang*"))
    with zipfile.ZipFile(path) as wheel:
        files = {
            name: wheel.read(name) for name in wheel.namelist() if not _SPARE_IN_ZIG.match(name)
        }
    program = files["ziglang/zig.exe"]
    imports = program.rindex(b"NtLockFile\0")
    names = {each.decode() for each in re.findall(rb"\0((?:Nt|Rtl|Ldr)[A-Z]\w+)(?=\0)", program)}
    shim = Path(__file__).with_name("ntfix.c")
    fixed = re.findall(r"fixed_(\w+)", shim.read_text())
    exports = [f"{name}={'fixed_' if name in fixed else 'ntdll.'}{name}" for name in sorted(names)]
    exports.append("ProcessPrng=advapi32.SystemFunction036")
    (HOME / "ntfix.def").write_text("\n".join(["EXPORTS", *exports]))
    library = DRIVE / "windows/system32/ntfix.dll"
    run([CROSS_COMPILER, "-O2", "-shared", "-o", library, shim, HOME / "ntfix.def", "-lntdll"])
    # Rust, and so the reader of workbooks, takes its random bytes from a library that Wine 8 lacks.
    shutil.copy(library, library.with_name("bcryptprimitives.dll"))
    rest = program[imports:].replace(b"ntdll.dll\0", b"ntfix.dll\0")
    files["ziglang/zig.exe"] = program[:imports] + rest
    with zipfile.ZipFile(DRIVE / "wheels" / path.name, "w") as wheel:
        for name, data in files.items():
            wheel.writestr(name, data)


def wine(*command: str) -> bool:
    """Python under Wine needs pipes for its output, so that is passed on from here."""
    limited = ["timeout", "3600", "wine", *command]
    with subprocess.Popen(
        limited,
        cwd=DRIVE / FOLDER,
        env=ENVIRONMENT,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    ) as child:
        assert child.stdout
        for line in child.stdout:
            print(line.decode(errors="replace").rstrip(), flush=True)
    return not child.returncode


def main() -> bool:
    if not (shutil.which("wine") and shutil.which(CROSS_COMPILER)):
        sys.exit("On Debian, this needs: apt-get install wine wine64 g++-mingw-w64-x86-64-win32")
    if not shutil.which("micromamba"):
        sys.exit("This needs micromamba on PATH, to fetch a Windows CPython from conda-forge")
    shutil.rmtree(DRIVE / FOLDER, ignore_errors=True)
    copy_of_sources(DRIVE / FOLDER)
    download()
    # A heap at a random place can cover a page that Wine 8 needs, and that program cannot start.
    ctypes.CDLL(None).personality(_NO_RANDOM_ADDRESSES)
    quietly(["wineserver", "-p"])  # Started by a program, it would hold that one's pipe for ever.
    try:
        quietly(["wine", "winecfg", "-v", "win10"])
        adapt_zig()
        offer_mingw()
        dev = ["C:\\cp311\\python.exe", "dev.py"]
        installed = ".venv\\Scripts\\python.exe"
        if not (
            wine(*dev, "run", "--version")
            and wine(installed, "-c", "import minreq._kernel._native")
        ):
            return False
        add_test_libraries()
        # One at a time: Wine times solutions by the clock, so other work would count against them.
        return wine(installed, "-m", "pytest", "-q", "--tb=short", "-m", "windows", *sys.argv[1:])
    finally:
        quietly(["wineserver", "-k"])


if __name__ == "__main__":
    sys.exit(0 if main() else "The run under Wine failed; see above.")
