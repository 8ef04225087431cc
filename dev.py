"""Sets up .venv beside this file, with minreq installed in it, and runs something there.

python dev.py run [ARGS]     the minreq command
python dev.py test [ARGS]    the tests; --slow adds those that take long, and ARGS go to pytest
python dev.py lint           ruff, mypy and the layers
python dev.py messages       bring the Thai catalogue up to date with the sources
python dev.py site           the web page, in dist/site
python dev.py serve [PORT]   serve that page; --class lets other computers open it
python dev.py lint-site      Biome and tsc
python dev.py wheels         wheels for Linux, Windows and macOS, in dist/
python dev.py test-windows   the tests under Wine; test-arm runs the kernel's under qemu
python dev.py test-pythons   one wheel on the newest and oldest Python, and the tests on 32 bits
python dev.py test-lowest    the tests on the lowest declared version of each library
python dev.py bench [ARGS]   measure speed; likewise bench-waits, bench-arm, bench-tables and hunt
python dev.py sanitize       the C code under sanitizers; fuzz gives it random input
python dev.py calibrate      fit the page's prices; pin-tests writes the hashes of the judge's tests
"""

import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

# First of all, as an older Python would stop at a later line with a traceback.
if sys.version_info < (3, 10):  # noqa: UP036
    sys.exit("minreq needs Python 3.10 or later")

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(BIN / "python")
_PACKAGING = [
    "pyproject.toml",
    "setup.py",
    "build_backend.py",
    "MANIFEST.in",
    "README.md",
    "LICENSE",
]
_ON_ALL_CORES = "--numprocesses=auto", "--maxprocesses=4", "--dist=worksteal"
# Each command's module in tools/, and the extra that it needs.
_TOOLS = {
    "bench": ("benchmarks.solver", "run"),
    "bench-arm": ("benchmarks.instructions", "wheels"),
    "bench-tables": ("benchmarks.tables", "test"),
    "bench-waits": ("benchmarks.waits", "test"),
    "calibrate": ("site.calibrate", "test"),
    "fuzz": ("kernel.fuzz", "fuzz"),
    "hunt": ("benchmarks.hunt", "run"),
    "lint-site": ("site.build", "run"),
    "messages": ("data.messages", "messages"),
    "pin-tests": ("data.pin_tests", "run"),
    "sanitize": ("kernel.sanitize", "test"),
    "serve": ("site.serve", "site"),
    "site": ("site.build", "site"),  # So that `serve` then needs no internet.
    "test-arm": ("platforms.arm", "wheels"),
    "test-lowest": ("platforms.lowest", "run"),
    "test-pythons": ("platforms.pythons", "wheels"),
    "test-windows": ("platforms.windows", "run"),
    "wheels": ("platforms.wheels", "wheels"),
}
# Like `python -m`, but from any folder.
_RUN_TOOL = """import runpy, sys
sys.path[0] = sys.argv.pop(1)
runpy.run_module(sys.argv.pop(1), run_name="__main__", alter_sys=True)"""


def install(extra: str) -> None:
    """Install as a user would, not editable, unless these very sources are installed already."""
    sources = [ROOT / name for name in _PACKAGING] + [
        path
        for path in sorted((ROOT / "src/minreq").rglob("*"))
        if path.is_file() and path.suffix not in (".pyc", ".so", ".pyd", ".mo")
    ]
    digest = hashlib.sha256(repr([(path, path.read_bytes()) for path in sources]).encode())
    stamp = VENV / "installed.txt"
    done = stamp.read_text().split() if stamp.exists() else []
    extras = set(done[1:]) if done[:1] == [digest.hexdigest()] else set()
    if extras.issuperset(extra.split(",")):
        return
    print(f"Installing minreq in {VENV}", file=sys.stderr, flush=True)
    if not shutil.which("pip", path=BIN):
        # On macOS, a copy of uv's or mise's Python cannot find its library.
        venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
    # Built from a copy, so that no stale build folder can bring back a deleted file.
    with tempfile.TemporaryDirectory() as folder:
        for path in sources:
            copy = Path(folder, path.relative_to(ROOT))
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)
        pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        wanted = "." if extra == "run" else f".[{extra}]"
        subprocess.run([*pip, wanted], cwd=folder, stdout=sys.stderr, check=True)
    stamp.write_text(" ".join([digest.hexdigest(), *{"run", *extra.split(","), *extras}]))


def main() -> int:
    command, *arguments = sys.argv[1:] or [""]
    if command == "run":
        install("run")
        return subprocess.call([str(BIN / "minreq"), *arguments])
    if command == "test":
        # The build with zig is tested in CI, and spares everybody else the download.
        install("test,compiler" if os.environ.get("CI") else "test")
        return subprocess.call([PYTHON, "-m", "pytest", *_ON_ALL_CORES, *arguments], cwd=ROOT)
    if command == "lint":
        install("lint")
        checks = ["ruff", "check"], ["ruff", "format", "--check"], ["mypy"], ["lint-imports"]
        statuses = [subprocess.call([BIN / name, *rest], cwd=ROOT) for name, *rest in checks]
        return 1 if any(statuses) else 0
    if command == "install":  # For CI, which then runs several commands at once.
        install(",".join(arguments))
        return 0
    if command.replace("_", "-") in _TOOLS:
        module, extra = _TOOLS[command.replace("_", "-")]
        install(extra)
        words = [command] if command == "lint-site" else arguments
        return subprocess.call([PYTHON, "-c", _RUN_TOOL, str(ROOT), f"tools.{module}", *words])
    print(__doc__, file=sys.stderr)
    return 0 if command in ("-h", "--help") else 2


if __name__ == "__main__":
    try:
        sys.exit(main())
    except subprocess.CalledProcessError as error:
        sys.exit(f"dev.py: setting up {VENV} failed with status {error.returncode}; see above")
    except KeyboardInterrupt:
        sys.exit(130)
