import subprocess
import sys

from helpers import ROOT


def test_an_old_python_is_told_so_before_anything_that_it_cannot_run():
    code = """import ast, sys
source = open("dev.py").read()
ast.parse(source, feature_version=(3, 7))
sys.version_info = (3, 8, 0)
exec(source.partition("\\nROOT = ")[0])"""
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, timeout=60)
    assert (done.returncode, done.stderr.strip()) == (1, b"minreq needs Python 3.10 or later")
