"""What `dev.py` runs, in a folder for each subject, and what those share."""

import shutil
import subprocess
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
run = partial(subprocess.run, check=True, timeout=900)


def copy_of_sources(folder: Path) -> Path:
    """To build from, so that no stale build folder can bring back a deleted file."""
    made = ".*", "build", "dist", "*.egg-info", "__pycache__", "node_modules"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(*made))
    return folder
