"""Cross-compile wheels with zig, into dist/ or the folder named. Needs Python 3.11 or later.

Each platform gets one wheel on the stable ABI, for Python 3.11 on, and one for 3.10. That has the
same code, as 3.10 has every function used, and only lacks the promise that they stay.
"""

import re
import shutil
import sys
import sysconfig
import tempfile
from copy import copy
from pathlib import Path

from wheel.wheelfile import WheelFile

from .. import ROOT, copy_of_sources, run

TARGETS = {
    "manylinux2014_x86_64": "x86_64-linux-gnu.2.17",
    "manylinux2014_aarch64": "aarch64-linux-gnu.2.17",
    "win_amd64": "x86_64-windows-gnu",
    "macosx_11_0_arm64": "aarch64-macos.11.0",
}
# All that the stable ABI's headers need to know of a 64-bit platform.
_CONFIG = """
#include <stdint.h>
#include <sys/types.h>
#define SIZEOF_VOID_P 8
#define SIZEOF_SIZE_T 8
#define SIZEOF_INT 4
#define SIZEOF_LONG_LONG 8
#define SIZEOF_LONG __SIZEOF_LONG__
#define SIZEOF_WCHAR_T __SIZEOF_WCHAR_T__
#define HAVE_SSIZE_T 1
#define HAVE_WCHAR_H 1
#ifdef _WIN32
#define MS_WINDOWS 1
#define Py_ENABLE_SHARED 1
#define HAVE_DECLSPEC_DLL 1
#else
#define _GNU_SOURCE 1
#endif
"""


def _kernel(work: Path, target: str, library: str) -> bytes:
    zig = [sys.executable, "-m", "ziglang"]
    cc = [*zig, "cc", f"--target={target}", "-O3", "-w", f"-I{work / 'include'}"]
    cc += ["-D_GNU_SOURCE", "-DPy_LIMITED_API=0x030B0000"]
    sources = ROOT / "src/minreq/_kernel"
    flags = []
    if "windows" in target:  # It links to a named library, through a list of what that exports.
        run([*cc, "-c", sources / "module.c", "-o", "module.obj"], cwd=work)
        used = set(re.findall(rb"__imp_(_?Py\w+)", (work / "module.obj").read_bytes()))
        (work / "py.def").write_bytes(b"\n".join([b"EXPORTS", *sorted(used)]))
        options = ["-m", "i386:x86-64", "-D", library, "-d", "py.def", "-l", f"{library}.lib"]
        run([*zig, "dlltool", *options], cwd=work)
        flags = [f"{library}.lib"]
    elif "macos" in target:
        flags = ["-undefined", "dynamic_lookup"]
    run([*cc, "-shared", "-s", "-o", "kernel.bin", *sorted(sources.glob("*.c")), *flags], cwd=work)
    return (work / "kernel.bin").read_bytes()


def build(out: Path, platforms: list[str]) -> list[Path]:
    out.mkdir(exist_ok=True)
    wheels = []
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        shutil.copytree(sysconfig.get_path("include"), work / "include")
        (work / "include/pyconfig.h").write_text(_CONFIG)
        source = copy_of_sources(work / "source")
        run([sys.executable, "-m", "pip", "wheel", "-q", "--no-deps", "-w", work, source])
        with WheelFile(native := next(work.glob("*.whl"))) as wheel:
            files = {entry: wheel.read(entry) for entry in wheel.infolist()}
        for platform in platforms:
            for python, library in ("cp311-abi3", "python3.dll"), ("cp310-cp310", "python310.dll"):
                tag = f"{python}-{platform}"
                wheels.append(out / "-".join([*native.name.split("-")[:2], f"{tag}.whl"]))
                with WheelFile(wheels[-1], "w") as wheel:
                    for entry, data in files.items():
                        if entry.filename.endswith("/WHEEL"):
                            data = re.sub(rb"Tag: \S+", f"Tag: {tag}".encode(), data)
                        if not entry.filename.endswith(("/RECORD", ".so", ".pyd")):
                            wheel.writestr(copy(entry), data)
                    name = f"minreq/_kernel/_native.{'pyd' if 'win' in platform else 'abi3.so'}"
                    wheel.writestr(name, _kernel(work, TARGETS[platform], library))
    return wheels


if __name__ == "__main__":
    if sys.version_info < (3, 11):
        sys.exit("Building the wheels needs Python 3.11 or later; they also serve 3.10.")
    print(*build(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "dist", list(TARGETS)), sep="\n")
