"""Run the tests on the lowest version of each library that pyproject.toml allows.

Needs Python 3.11, the last that all of those have wheels for. Arguments go to pytest.
"""

import re
import sys
import tempfile
import venv
from pathlib import Path

import tomllib

from .. import ROOT, run


def main() -> int:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    pins = [re.sub(r">=([\d.]+).*", r"==\1", each) for each in project["dependencies"]]
    # Without problemtools, which wants newer libraries. So its one test is left out.
    tests = [each for each in project["optional-dependencies"]["test"] if ";" not in each]
    with tempfile.TemporaryDirectory() as folder:
        venv.create(folder, with_pip=True, symlinks=sys.platform != "win32")
        python = Path(folder, "Scripts" if sys.platform == "win32" else "bin", "python")
        run([python, "-m", "pip", "install", "-q", ROOT, *pins, *tests])
        pytest = [python, "-m", "pytest", "-k", "not verifyproblem", *sys.argv[1:]]
        return run(pytest, cwd=ROOT, check=False).returncode


if __name__ == "__main__":
    sys.exit(main())
