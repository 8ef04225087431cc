"""Run the tests on the lowest version of each library that pyproject.toml allows.

Needs Python 3.11, the last that all of those have wheels for. Arguments go to pytest.
"""

import re
import sys
import tempfile
import venv
from pathlib import Path

from .. import ROOT, run
from .project import PROJECT, TEST_LIBRARIES


def main() -> int:
    pins = [re.sub(r">=([\d.]+).*", r"==\1", each) for each in PROJECT["dependencies"]]
    with tempfile.TemporaryDirectory() as folder:
        venv.create(folder, with_pip=True, symlinks=sys.platform != "win32")
        python = Path(folder, "Scripts" if sys.platform == "win32" else "bin", "python")
        run([python, "-m", "pip", "install", "-q", ROOT, *pins, *TEST_LIBRARIES], timeout=1200)
        # problemtools wants newer libraries, so its one test is left out.
        pytest = [python, "-m", "pytest", "-k", "not verifyproblem", *sys.argv[1:]]
        return run(pytest, cwd=ROOT, check=False, timeout=3600).returncode


if __name__ == "__main__":
    sys.exit(main())
