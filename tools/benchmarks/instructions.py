"""Count the ARM64 kernels' instructions for each student. Needs Debian's qemu-user-static."""

import os
import subprocess
import sys
from pathlib import Path

from .. import ROOT, run
from .recipes import CACHE, HERE

QEMU = "qemu-aarch64-static"
STUDENTS = 20_480


def instructions(program: Path, *arguments: object) -> int:
    """qemu logs a line for each instruction when it takes them one at a time."""
    command = [QEMU, "-d", "exec,nochain", str(program), *map(str, arguments)]
    single = {**os.environ, "QEMU_SINGLESTEP": "1", "QEMU_ONE_INSN_PER_TB": "1"}
    return subprocess.check_output(
        command, env=single, stderr=subprocess.STDOUT, timeout=600
    ).count(b"Trace ")


def main() -> None:
    CACHE.mkdir(exist_ok=True)
    kernel = ROOT / "src/minreq/_kernel"
    program = CACHE / "instructions"
    sources = [HERE / "instructions.c", kernel / "portable.c", kernel / "neon_sse2.c"]
    zig = [sys.executable, "-m", "ziglang", "cc", "--target=aarch64-linux-musl", "-O3"]
    run([*zig, f"-I{kernel}", "-o", program, *sources])
    for name in ("portable", "neon"):
        making, parsing = (instructions(program, name, STUDENTS, steps, 1) for steps in (0, 1))
        print(f"{name}: {(parsing - making) / STUDENTS:.1f} instructions a student to parse")
        for party in (1, 4, 8) if name == "neon" else (1,):
            sweep = (instructions(program, name, STUDENTS, 2, party) - parsing) / STUDENTS
            print(f"{name}: {sweep:.1f} to sweep 16 lanes, in parties of {party}")


if __name__ == "__main__":
    main()
