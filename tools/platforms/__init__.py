"""Build for other platforms and Pythons, and test there."""
