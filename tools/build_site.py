"""Build the web page in dist/site, or with `lint-site` check its TypeScript. Needs Node."""

import hashlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from importlib import import_module, metadata
from pathlib import Path

from minreq._contest import rules, testset
from minreq._judge.in_browser.toolchain import made_ahead
from minreq._report.teaching import site

ROOT = Path(__file__).resolve().parents[1]
WEB = ROOT / "web"
SITE = ROOT / "dist/site"
_PACKAGES = {
    "minreq": "toi-minreq",
    "jinja2": "Jinja2",
    "markupsafe": "MarkupSafe",
    "platformdirs": "platformdirs",
}
_NOT_FOR_THE_PAGE = ".pyc", ".so", ".pyd", ".po"
_LEAST_NODE = 20


def run(program: str, *arguments: str | Path) -> None:
    command = [shutil.which(program) or program, *map(str, arguments)]
    if subprocess.call(command, cwd=WEB, timeout=1200):
        sys.exit(f"{program} failed; see above")


def install() -> None:
    node = shutil.which("node")
    version = subprocess.check_output([node, "--version"], text=True, timeout=60) if node else "v0"
    if not shutil.which("npm") or int(version[1:].partition(".")[0]) < _LEAST_NODE:
        sys.exit(f"The web page is built with Node {_LEAST_NODE} or later, and npm: see nodejs.org")
    stamp = WEB / "node_modules/installed.json"
    lock = (WEB / "package-lock.json").read_bytes()
    if not stamp.exists() or stamp.read_bytes() != lock:
        run("npm", "ci", "--no-audit", "--no-fund")
        stamp.write_bytes(lock)


def python_files(work: Path) -> Iterator[tuple[str, Path]]:
    for name in _PACKAGES:
        folder = Path(import_module(name).__path__[0])
        for path in sorted(folder.rglob("*.*")):
            if path.suffix not in _NOT_FOR_THE_PAGE:
                yield path.relative_to(folder.parent).as_posix(), path
    # A browser would take half a minute to make these.
    os.environ["MINREQ_CACHE"] = str(work / "cache")
    for subtask in (None, *rules.SUBTASKS):
        testset.small_cases(subtask)
    for path in sorted(testset.folder().iterdir()):
        yield f"cache/{path.name}", path


def write_package(work: Path) -> None:
    with zipfile.ZipFile(work / "package.zip", "w") as archive:
        for name, path in python_files(work):
            archive.writestr(zipfile.ZipInfo(name), path.read_bytes())  # With no date.


def recipes() -> list[object]:
    """Each is a `Recipe` of web/build/ahead.ts."""
    return [
        (name, command, {path: data.decode() for path, data in files.items()})
        for name, command, files in made_ahead()
    ]


def python_notices() -> Iterator[str]:
    for name in _PACKAGES.values():
        package = metadata.distribution(name)
        texts = [file.read_text("utf-8") for file in package.files or [] if "LICENSE" in file.name]
        if not texts:
            sys.exit(f"{name} is installed without its licence")
        yield f"==== {name} {package.version} ====\n\n" + "\n\n".join(texts) + "\n\n"


def write_page(folder: Path) -> None:
    def built(pattern: str) -> str:
        return next(folder.glob(f"assets/{pattern}")).relative_to(folder).as_posix()

    files = {
        "script": built("main-*.js"),
        "worker": built("worker-*.js"),
        "styles": built("site-*.css"),
    }
    examples = {
        "program": (ROOT / "examples/first_try.cpp").read_text("utf-8"),
        "input": (ROOT / "examples/statement-1.in").read_text("utf-8"),
        "second_input": (ROOT / "examples/statement-2.in").read_text("utf-8"),
    }
    (folder / "index.html").write_text(site.page(examples, files), "utf-8")


def write_service_worker(folder: Path) -> None:
    assets = (path for path in sorted(folder.glob("assets/*")) if path.suffix != ".bin")
    small = ["./", "licences.txt", *(f"assets/{path.name}" for path in assets)]
    build = hashlib.sha256((folder / "index.html").read_bytes()).hexdigest()[:12]
    head = f'const SMALL_FILES = {json.dumps(small)};\nconst BUILD = "{build}";\n'
    (folder / "offline.js").write_text(head + (WEB / "src/offline.js").read_text("utf-8"), "utf-8")


def build() -> None:
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        folder = work / "site"
        write_package(work)
        (work / "recipes.json").write_text(json.dumps(recipes()))
        run("npm", "run", "--silent", "build", "--", work, folder)
        write_page(folder)
        write_service_worker(folder)
        notices = [*python_notices(), (work / "notices.txt").read_text("utf-8")]
        (folder / "licences.txt").write_text("".join(notices), "utf-8-sig")
        shutil.rmtree(SITE, ignore_errors=True)
        shutil.copytree(folder, SITE)
    sizes = [path.stat().st_size / 1e6 for path in SITE.rglob("*.*")]
    print(f"Wrote {SITE}: {sum(sizes):.1f} MB, of which the largest file has {max(sizes):.1f}.")
    print("To try it: python dev.py serve")


if __name__ == "__main__":
    install()
    if sys.argv[1:] == ["lint-site"]:
        run("npm", "run", "--silent", "lint")
    else:
        build()
