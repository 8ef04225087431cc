"""Debian's packages for another architecture, unpacked in a folder and not installed."""

from pathlib import Path

from .. import run


def unpack(system: Path, architecture: str, *packages: str) -> None:
    """Fill `system` with the packages and all that they need. apt's state lies beside it."""
    home = system.parent
    for folder in ("lists/partial", "archives/partial"):
        (home / folder).mkdir(parents=True, exist_ok=True)
    (home / "status").touch()
    settings = {
        "APT::Architecture": architecture,
        "APT::Architectures": architecture,
        "APT::Sandbox::User": "root",
        "Dir::State::Lists": home / "lists",
        "Dir::State::status": home / "status",
        "Dir::Cache": home,
        "Dir::Cache::archives": home / "archives",
        "Debug::NoLocking": 1,
    }
    apt = ["apt-get", "-qq", *(f"-o{key}={value}" for key, value in settings.items())]
    download = ["install", "--download-only", "--no-install-recommends", *packages]
    for arguments in (["update"], download):
        run([*apt, *arguments])
    for package in (home / "archives").glob("*.deb"):
        run(["dpkg-deb", "-x", package, system], timeout=300)
