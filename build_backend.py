"""setuptools' backend, which also asks for zig if, and only if, no installed compiler works."""

import os
import platform
import re
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from setuptools import build_meta
from setuptools.build_meta import *  # noqa: F403

_EMPTY_EXTENSION = """
from setuptools import Extension, setup
setup(name="empty", ext_modules=[Extension("empty", ["empty.c"])], script_args=["build_ext"])
"""


def _run(*arguments: str, folder: str | None = None) -> int:
    command = [sys.executable, *arguments]
    try:
        return subprocess.run(command, cwd=folder, capture_output=True, timeout=180).returncode
    except (OSError, subprocess.TimeoutExpired):
        return 1


def _compiler_works() -> bool:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        source = "#include <Python.h>\nPyMODINIT_FUNC PyInit_empty(void) { return NULL; }\n"
        Path(folder, "empty.c").write_text(source)
        return _run("-c", _EMPTY_EXTENSION, folder=folder) == 0


def _zig_would_help() -> bool:
    """A requirement that cannot be met would fail an install that can do without it."""
    if not os.path.exists(os.path.join(sysconfig.get_path("include"), "Python.h")):
        return False
    # -E looks past the build's own environment, to the pip that installs, and its settings.
    if _run("-E", "-m", "pip", "--version") == 0:
        return _run("-E", "-m", "pip", "index", "versions", "--retries=1", "ziglang") == 0
    return platform.machine().lower() in ("x86_64", "amd64", "aarch64", "arm64")


def _zig_if_needed() -> list[str]:
    if _compiler_works() or not _zig_would_help():
        return []
    # The extra `compiler` names the versions. Python 3.10 has no reader of TOML.
    return re.findall(r'"(ziglang.*?)"', Path("pyproject.toml").read_text("utf-8"))


def get_requires_for_build_wheel(config_settings: Any = None) -> list[str]:  # type: ignore[no-redef]
    return build_meta.get_requires_for_build_wheel(config_settings) + _zig_if_needed()


def get_requires_for_build_editable(config_settings: Any = None) -> list[str]:  # type: ignore[no-redef]
    return build_meta.get_requires_for_build_editable(config_settings) + _zig_if_needed()
