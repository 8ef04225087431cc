"""Builds from the sdist, as a user's pip does. `dev.py test-windows` does so on Windows."""

import os
import shutil
import subprocess
import sys
import zipfile
from importlib.util import find_spec

import pytest
from helpers import EXAMPLE, ROOT


@pytest.fixture(scope="module")
def sdist(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sdist")
    code = "import sys, build_backend; build_backend.build_sdist(sys.argv[1])"
    subprocess.run([sys.executable, "-c", code, folder], cwd=ROOT, check=True, timeout=300)
    return next(folder.glob("*.tar.gz"))


@pytest.mark.slow
@pytest.mark.parametrize("way", ["gcc", "zig", "nothing"])
def test_it_builds_and_runs_with_whatever_there_is(sdist, tmp_path, tool, way):
    pip = [sys.executable, "-m", "pip", "wheel", "--no-cache-dir", "--no-build-isolation"]
    environment = {
        **os.environ,
        "CC": tool("gcc" if way == "gcc" else "false"),
        "MINREQ_KERNEL": "",
    }
    if way == "zig" and not find_spec("ziglang"):
        tool("ziglang")
    if way == "nothing":
        (tmp_path / "ziglang.py").write_text("raise SystemExit(1)")
        environment["PYTHONPATH"] = str(tmp_path)
    command = [*pip, "--no-deps", "-w", tmp_path, sdist]
    subprocess.run(command, env=environment, check=True, timeout=900)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path)
    for name in ("py.typed", "_contest/data/pins.json", "_judge/include/bits/stdc++.h"):
        assert (tmp_path / "minreq" / name).exists()

    def output(*words):
        command = [sys.executable, "-m", "minreq", *words]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)

    assert output(EXAMPLE) == "P\nP\nF\n"
    assert "ลิฟต์" in output("explain", EXAMPLE, "--language", "th")
    assert "ความจุ" in output("lesson", "1", "--language", "th")
    assert ("python kernel" in output("--version")) == (way == "nothing")


@pytest.mark.parametrize(("compiler", "asked"), [("gcc", "False"), ("false", "True")])
def test_zig_is_asked_for_only_without_a_compiler(tool, compiler, asked):
    code = "import build_backend as b; b._zig_would_help = object; print(b._zig_if_needed() > [])"
    environment = {**os.environ, "CC": tool(compiler)}
    command = [sys.executable, "-c", code]
    assert subprocess.check_output(command, cwd=ROOT, env=environment, text=True).strip() == asked


@pytest.mark.parametrize("name", ["minreq", "minreq-py"])
def test_both_names_of_the_command_work_when_copied_elsewhere(tmp_path, name):
    copy = shutil.copy(shutil.which(name, path=os.path.dirname(sys.executable)), tmp_path)
    assert subprocess.check_output([copy, EXAMPLE], text=True, timeout=60) == "P\nP\nF\n"
