"""The best cuts of a real queue."""
