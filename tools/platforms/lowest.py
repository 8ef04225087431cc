"""Run the tests on the lowest version of each library that pyproject.toml allows.

Needs Python 3.11, the last that all of those have wheels for. Arguments go to pytest.
"""

import re
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def main() -> int:
    declared = (ROOT / "pyproject.toml").read_text().partition("dependencies = [")[2]
    lowest = re.findall(r'"(.+)>=([\d.]+)', declared.partition("]")[0])
    with tempfile.TemporaryDirectory() as folder:
        venv.create(folder, with_pip=True, symlinks=sys.platform != "win32")
        python = Path(folder, "Scripts" if sys.platform == "win32" else "bin", "python")
        pins = [f"{name}=={version}" for name, version in lowest]
        # problemtools wants newer libraries, so its one test is left out.
        tests = [
            "babel",
            "hypothesis",
            "more-itertools",
            "openpyxl",
            "playwright",
            "pytest",
            "setuptools>=77",
            "xlwt",
        ]
        subprocess.run(
            [python, "-m", "pip", "install", "-q", ROOT, *pins, *tests], check=True, timeout=1200
        )
        pytest = [str(python), "-m", "pytest", "-k", "not verifyproblem", *sys.argv[1:]]
        return subprocess.call(pytest, cwd=ROOT, timeout=3600)


if __name__ == "__main__":
    sys.exit(main())
