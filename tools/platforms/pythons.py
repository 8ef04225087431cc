"""Run the kernel on other Pythons than the one that built it, and on a 32-bit one.

Needs x86-64 Debian with gcc and qemu-user-static, and micromamba for conda-forge's Pythons.
"""

import os
import shutil
import sys
import zipfile
from pathlib import Path

from .. import ROOT, copy_of_sources, run
from . import conda, debian

HOME = Path(sys.prefix, "pythons")
NEWEST, OLDEST = "3.15", "3.11"  # The oldest is the first that the stable-ABI wheel admits.
CHECKS = ROOT / "tests/without_pytest.py"


def conda_python(version: str) -> Path:
    prefix = HOME / version
    if not prefix.exists():
        conda.create(prefix, HOME / "mamba", f"python={version}", "pip")
    return prefix / "bin/python"


def unpacked_wheel(builder: Path, tags: str) -> Path:
    """The folder that holds the package as this Python builds it."""
    work = HOME / "wheel"
    shutil.rmtree(work, ignore_errors=True)
    source = copy_of_sources(work / "source")
    run([builder, "-m", "pip", "wheel", "--quiet", "--no-deps", "-w", work, source])
    (wheel,) = work.glob(f"*-{tags}-*.whl")
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(work / "site")
    return work / "site"


def on_32_bits(site: Path) -> None:
    """Debian's i386 Python, with the kernel built for it in place of the wheel's."""
    system = HOME / "i386/system"
    if not system.exists():
        debian.unpack(system, "i386", "python3", "libpython3-dev")
    python = (system / "usr/bin/python3").resolve()
    kernel = site / "minreq/_kernel"
    headers = [f"-I{system}/usr/include/{python.name}", "-idirafter", f"{system}/usr/include"]
    zig = [sys.executable, "-m", "ziglang", "cc", "--target=x86-linux-gnu", "-O2", "-shared"]
    sources = sorted((ROOT / "src/minreq/_kernel").glob("*.c"))
    run([*zig, *headers, "-o", kernel / "_native.abi3.so", *sources])
    command = ["qemu-i386-static", "-L", system, python, CHECKS, "32", "300"]
    run(command, env={**os.environ, "PYTHONPATH": str(site)})


def main() -> None:
    for tool in ("micromamba", "qemu-i386-static"):
        if not shutil.which(tool):
            sys.exit(f"This needs {tool} on PATH")
    newest = conda_python(NEWEST)
    site = unpacked_wheel(lowest := conda_python("3.10"), "cp310-cp310")
    run([lowest, CHECKS, "64", "20000"], env={**os.environ, "PYTHONPATH": str(site)})
    site = unpacked_wheel(newest, f"cp{OLDEST.replace('.', '')}-abi3")
    for python in (conda_python(OLDEST), newest):
        run([python, CHECKS, "64", "20000"], env={**os.environ, "PYTHONPATH": str(site)})
    on_32_bits(site)


if __name__ == "__main__":
    main()
