"""Run the kernel's tests on the ARM64 wheel under qemu, and count instructions per student.

Needs Debian with qemu-user-static. Its ARM64 Python is unpacked in .venv, and not installed.
"""

import os
import shutil
import subprocess
import sys
from functools import partial
from pathlib import Path

import debian
import wheels
from sanitize import ROOT, TESTS

HOME = Path(sys.prefix, "arm")
SYSTEM = HOME / "system"
QEMU = ["qemu-aarch64-static", "-L", str(SYSTEM)]
STUDENTS = 20_480
run = partial(subprocess.run, check=True, timeout=3000)


def instructions(program: Path, *arguments: object) -> int:
    """qemu logs a line for each instruction when it takes them one at a time."""
    command = [*QEMU, "-d", "exec,nochain", str(program), *map(str, arguments)]
    single = {**os.environ, "QEMU_SINGLESTEP": "1", "QEMU_ONE_INSN_PER_TB": "1"}
    return subprocess.check_output(
        command, env=single, stderr=subprocess.STDOUT, timeout=600
    ).count(b"Trace ")


def report_instructions() -> None:
    kernel = ROOT / "src/minreq/_kernel"
    program = HOME / "instructions"
    sources = [ROOT / "tools/instructions.c", kernel / "portable.c", kernel / "neon_sse2.c"]
    zig = [sys.executable, "-m", "ziglang", "cc", "--target=aarch64-linux-musl", "-O3"]
    run([*zig, f"-I{kernel}", "-o", program, *sources])
    for name in ("portable", "neon"):
        making, parsing = (instructions(program, name, STUDENTS, steps, 1) for steps in (0, 1))
        print(f"{name}: {(parsing - making) / STUDENTS:.1f} instructions a student to parse")
        for party in (1, 4, 8) if name == "neon" else (1,):
            sweep = (instructions(program, name, STUDENTS, 2, party) - parsing) / STUDENTS
            print(f"{name}: {sweep:.1f} to sweep 16 lanes, in parties of {party}")


def main() -> None:
    if not shutil.which(QEMU[0]):
        sys.exit("This needs qemu; on Debian: apt-get install qemu-user-static")
    if not SYSTEM.exists():
        debian.unpack(SYSTEM, "arm64", "python3", "libstdc++6")
    python = (SYSTEM / "usr/bin/python3").resolve()
    site = HOME / "site"
    shutil.rmtree(site, ignore_errors=True)
    wheel = wheels.build(HOME / "dist", ["manylinux2014_aarch64"])[0]
    pip = [sys.executable, "-m", "pip", "install", "-q", f"--target={site}", "--only-binary=:all:"]
    pip += ["--platform=manylinux2014_aarch64", "--platform=manylinux_2_28_aarch64"]
    pip += [f"--python-version={python.name.removeprefix('python')}"]
    run([*pip, wheel, "pytest", "hypothesis", "more-itertools"])
    arm = partial(run, cwd=ROOT, env={**os.environ, "PYTHONPATH": str(site)})
    arm([*QEMU, python, "-c", "from minreq._kernel import load; assert load().name == 'neon'"])
    arm([*QEMU, python, "-m", "pytest", "-q", "-k", "neon or portable", *TESTS, *sys.argv[1:]])
    report_instructions()


if __name__ == "__main__":
    main()
