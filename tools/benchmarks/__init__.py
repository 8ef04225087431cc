"""Measure speed and memory, and search for slow inputs."""
