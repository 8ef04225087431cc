"""Runs in Pyodide while the site is built. To compile Python's sources takes most of a start.

So each module that the page imports is replaced by its bytecode, which only this Python can read.
"""

import marshal
import sys
import zipfile
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from pathlib import Path

_HEADER = MAGIC_NUMBER + bytes(12)  # It has no source to be checked against.


def rewrite(archive: str, imported: set[str]) -> None:
    """It is left unpacked, as the whole file packs better."""
    with zipfile.ZipFile(archive) as old:
        files = {name: old.read(name) for name in old.namelist()}
    with zipfile.ZipFile(archive, "w") as new:
        for name, data in files.items():
            if name in imported:
                code = compile(data, name, "exec", dont_inherit=True)
                new.writestr(zipfile.ZipInfo(f"{name}c"), _HEADER + marshal.dumps(code))
            else:
                new.writestr(zipfile.ZipInfo(name), data)


zipfile.ZipFile("package.zip").extractall()
import_module("minreq._web")
import_module("minreq._kernel").load()
paths = [getattr(module, "__file__", None) or "" for module in list(sys.modules.values())]
names = {path.rpartition(".zip/")[2].removeprefix(f"{Path.cwd()}/") for path in paths}
for each in ("python_stdlib.zip", "package.zip"):
    rewrite(each, names)
