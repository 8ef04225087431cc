"""The web page's HTML. It holds both languages, and shows the reader's."""

from functools import partial

from ..._contest import rules
from ..._lesson import PARTS
from ..._model import Text
from ..._system.language import LANGUAGES
from ..templating import coded, render
from .page import as_html, introduction

MOST_CHARACTERS = 100_000  # Of a program, or of an input.
# Short enough for a phone's list. The task has them in full.
_SUBTASK_NAMES = {
    1: Text("Subtask 1: 2 lifts, nothing to choose"),
    2: Text("Subtask 2: 2 lifts, equal lifts or mentors"),
    3: Text("Subtask 3: 2 lifts, all different"),
    4: Text("Subtask 4: up to 10 lifts, equal lifts or mentors"),
    5: Text("Subtask 5: up to 10 lifts, short queue"),
    6: Text("Subtask 6: up to 10 lifts, long queue"),
}


def page(examples: dict[str, str], files: dict[str, str]) -> str:
    """`files` gives the names under which the script and the styles are served."""
    task, *steps = PARTS
    lessons = {
        language: introduction(language) + as_html(language, steps, live=True)
        for language in LANGUAGES
    }
    return render(
        "teaching/site.html",
        "en",
        lessons=lessons,
        tasks={language: as_html(language, [task], live=True) for language in LANGUAGES},
        subtask_names=_SUBTASK_NAMES,
        in_language={language: partial(coded, language) for language in LANGUAGES},
        subtasks=rules.SUBTASKS,
        most=MOST_CHARACTERS,
        examples=examples,
        files=files,
    )
