"""Builds from the sdist, as a user's pip does."""

import os
import subprocess
import sys
import sysconfig
import zipfile

import pytest
from helpers import EXAMPLE, ROOT

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="chooses the compiler by CC")


@pytest.fixture(scope="module")
def sdist(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sdist")
    code = "import sys, setuptools.build_meta as m; m.build_sdist(sys.argv[1])"
    subprocess.run([sys.executable, "-c", code, folder], cwd=ROOT, check=True)
    return next(folder.glob("*.tar.gz"))


@pytest.mark.parametrize("compiler", ["gcc", "false"])
def test_it_builds_and_runs_with_or_without_a_compiler(sdist, tmp_path, tool, compiler):
    pip = [sys.executable, "-m", "pip", "wheel", "--no-cache-dir", "--no-build-isolation"]
    environment = {**os.environ, "CC": tool(compiler), "MINREQ_KERNEL": ""}
    subprocess.run([*pip, "--no-deps", "-w", tmp_path, sdist], env=environment, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path)
    for name in ("py.typed", "_contest/data/pins.json", "_report/templates/style.css"):
        assert (tmp_path / "minreq" / name).exists()

    def output(*words):
        command = [sys.executable, "-m", "minreq", *words]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)

    assert output(EXAMPLE) == "P\nP\nF\n"
    assert ("python kernel" in output("--version")) == (compiler == "false")


def test_the_kernel_compiles_for_arm(tool, tmp_path):
    include = f"-I{sysconfig.get_path('include')}"
    command = [tool("aarch64-linux-gnu-gcc"), "-shared", "-fPIC", "-Wall", "-Werror", include]
    subprocess.run([*command, *ROOT.glob("src/minreq/_kernel/*.c")], cwd=tmp_path, check=True)
    assert (tmp_path / "a.out").read_bytes()[18] == 183  # The machine number of AArch64.
