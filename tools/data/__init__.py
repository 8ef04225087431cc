"""Bring the data files of the package up to date with its sources."""
