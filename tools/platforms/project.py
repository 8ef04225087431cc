"""What pyproject.toml declares. Needs Python 3.11 or later."""

import tomllib

from .. import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
# Those with no marker, which every platform gets.
TEST_LIBRARIES = [each for each in PROJECT["optional-dependencies"]["test"] if ";" not in each]
