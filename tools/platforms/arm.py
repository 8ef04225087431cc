"""Run the kernel's tests on the ARM64 wheel under qemu.

Needs Debian with qemu-user-static. Its ARM64 Python is unpacked in .venv, and not installed.
"""

import os
import shutil
import sys
from functools import partial
from pathlib import Path

from .. import ROOT, run
from . import debian, wheels

# Only parsing and sweeping have code of their own on ARM. Emulation makes each test slow.
TESTS = "tests/kernel/test_parse.py", "tests/kernel/test_queue.py", "tests/solving/test_verdicts.py"
CHOSEN = "neon and (test_parse or test_sweeps or test_totals or known_answers or largest_values)"
HOME = Path(sys.prefix, "arm")
SYSTEM = HOME / "system"
QEMU = ["qemu-aarch64-static", "-L", str(SYSTEM)]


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
    arm = partial(run, cwd=ROOT, timeout=3000, env={**os.environ, "PYTHONPATH": str(site)})
    arm([*QEMU, python, "-c", "from minreq._kernel import load; assert load().name == 'neon'"])
    arm([*QEMU, python, "-m", "pytest", "-q", "-k", CHOSEN, *TESTS, *sys.argv[1:]])


if __name__ == "__main__":
    main()
