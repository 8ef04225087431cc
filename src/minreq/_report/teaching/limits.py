"""What the web page takes. Its HTML states these, and its worker keeps to them."""

MOST_CHARACTERS = 100_000  # Of a program, or of an input.
MOST_CLASS_MEGABYTES = 100  # Of the files that a coach opens. The page holds them in memory.
