"""What `dev.py` runs, in a folder for each subject."""
