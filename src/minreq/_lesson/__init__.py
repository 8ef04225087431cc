"""The lesson's text and programs, for a teacher to edit. `_report/teaching` shows them.

The text is Markdown, one file a language. A part starts at a line `## `, and is named by the anchor
above that. Hints and answers are folded in `<details>`. A line that is only a link to a program
stands for that program's text.
"""

from pathlib import Path

FOLDER = Path(__file__).parent
PARTS = "1", "2", "3", "4", "5", "traps", "stretch"


def markdown(language: str) -> str:
    return (FOLDER / f"{language}.md").read_text("utf-8")


def program(name: str) -> str:
    return (FOLDER / name).read_text("utf-8")
