"""A class, for the command and the page: its programs are found, marked and compared here."""
