"""The task and the lesson, for a teacher to edit. `_report/teaching` shows them.

The text is Markdown, one file a language. A part starts at a line `## `, and is named by the anchor
above that. Hints and answers are folded in `<details>`. Three kinds of paragraph stand for more:

- a link to a `.cpp` file stands for that program's text;
- a link to an `.in` file stands for a drawing of that input's fastest plan, below the link's words;
- a `minreq judge --subtask K` or `--exercise NAME` command becomes a button on the web page.
"""

from pathlib import Path

FOLDER = Path(__file__).parent
PARTS = "task", "1", "2", "3", "4", "5", "safe", "traps", "stretch"


def markdown(language: str) -> str:
    return (FOLDER / f"{language}.md").read_text("utf-8")


def program(name: str) -> str:
    return (FOLDER / name).read_text("utf-8")


def title(language: str, part: str) -> str:
    return markdown(language).partition(f'"part-{part}"></a>\n## ')[2].partition("\n")[0]
