"""Run the kernel's tests on a build with AddressSanitizer and UBSan. Needs Linux and gcc.

With `threads` as the first argument, ThreadSanitizer takes their place.
"""

import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

from .. import ROOT, run

TESTS = ["tests/kernel", "tests/reading", "tests/solving/test_verdicts.py"]
# These spend their time in a slow twin, which is slower still here. Others reach the same loops.
_LEFT_OUT = [
    *("python", "trying_everything", "prunes_nothing", "all_pairings", "outside_oracle"),
    *("shared_sweeps", "concurrent_calls", "any_mix", "(ride_skips and not portable)"),
]


def build(folder: Path, compiler: str, *flags: str) -> dict[str, str]:
    """Put a sanitized minreq in the folder, and return the environment that runs it."""
    shutil.copytree(
        ROOT / "src/minreq", folder / "minreq", ignore=shutil.ignore_patterns("*.so", "*.pyd")
    )
    kernel = folder / "minreq/_kernel"
    options = "-shared -fPIC -O1 -g -Wall -Werror"
    command = [compiler, *options.split(), "-fno-sanitize-recover=all", *flags]
    command += [f"-I{sysconfig.get_path('include')}", "-o", str(kernel / "_native.so")]
    run([*command, *kernel.glob("*.c")])
    # Python's own allocator would hide the ends of small buffers.
    lean = "detect_leaks=0:malloc_context_size=0:quarantine_size_mb=16"
    settings = {"PYTHONMALLOC": "malloc", "ASAN_OPTIONS": lean}
    return {**os.environ, **settings, "PYTHONPATH": str(folder)}


def main() -> int:
    threads = sys.argv[1:2] == ["threads"]
    kinds, library = ("thread", "libtsan.so") if threads else ("address,undefined", "libasan.so")
    with tempfile.TemporaryDirectory() as folder:
        environment = build(Path(folder), "gcc", f"-fsanitize={kinds}")
        runtime = run(["gcc", f"-print-file-name={library}"], capture_output=True, text=True)
        environment["LD_PRELOAD"] = runtime.stdout.strip()
        check = f"from minreq._kernel import _native; assert {folder!r} in _native.__file__"
        run([sys.executable, "-c", check], env=environment)
        pytest = [sys.executable, "-m", "pytest", "-q", "--capture=sys"]
        pytest += ["-k", "not python" if threads else f"not ({' or '.join(_LEFT_OUT)})"]
        pytest += ["--numprocesses=auto", "--maxprocesses=4"]
        return subprocess.call(
            [*pytest, *TESTS, *sys.argv[2 if threads else 1 :]],
            env=environment,
            cwd=ROOT,
            timeout=3000,
        )


if __name__ == "__main__":
    sys.exit(main())
