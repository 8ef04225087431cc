"""Packages from conda-forge, installed in a folder by micromamba."""

import subprocess
from pathlib import Path


def create(prefix: Path, cache: Path, *packages: str, platform: str | None = None) -> None:
    """For this machine, unless a platform such as "win-64" is named."""
    command = ["micromamba", "create", "--yes", "--quiet", "--override-channels"]
    command += ["--channel=conda-forge", f"--root-prefix={cache}", f"--prefix={prefix}"]
    if platform:
        command.append(f"--platform={platform}")
    subprocess.run([*command, *packages], check=True, timeout=1200)
