"""Packages from conda-forge, installed in a folder by micromamba."""

from pathlib import Path

from .. import run


def create(prefix: Path, cache: Path, *packages: str, platform: str | None = None) -> None:
    """For this machine, unless a platform such as "win-64" is named."""
    command = ["micromamba", "create", "--yes", "--quiet", "--override-channels"]
    command += ["--channel=conda-forge", f"--root-prefix={cache}", f"--prefix={prefix}"]
    if platform:
        command.append(f"--platform={platform}")
    run([*command, *packages], timeout=1200)
