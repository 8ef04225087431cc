"""The web page's HTML. It holds both languages, and shows the reader's."""

from functools import partial

from ..._contest import rules
from ..._lesson import PARTS
from ..._system.language import LANGUAGES
from ..templating import coded, render
from .page import as_html, introduction

MOST_CHARACTERS = 100_000  # Of a program, or of an input.


def page(examples: dict[str, str], files: dict[str, str]) -> str:
    """`files` gives the names under which the script and the styles are served."""
    lessons = {
        language: introduction(language) + as_html(language, PARTS, live=True)
        for language in LANGUAGES
    }
    return render(
        "teaching/site.html",
        "en",
        lessons=lessons,
        in_language={language: partial(coded, language) for language in LANGUAGES},
        subtasks=rules.SUBTASKS,
        most=MOST_CHARACTERS,
        examples=examples,
        files=files,
    )
