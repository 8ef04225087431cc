"""The web page's HTML. It holds both languages, and shows the reader's."""

import hashlib
from functools import partial
from typing import NamedTuple

from ..._contest import rules
from ..._contest.exercises import Exercise
from ..._lesson import PARTS
from ..._model import Text
from ..._system.language import LANGUAGES
from ..templating import coded, render
from .limits import MOST_CHARACTERS, MOST_CLASS_MEGABYTES
from .page import as_html, introduction

# Short enough for a phone's list. The task has them in full.
_SUBTASK_NAMES = {
    1: Text("Subtask 1: 2 lifts, nothing to choose"),
    2: Text("Subtask 2: 2 lifts, equal lifts or mentors"),
    3: Text("Subtask 3: 2 lifts, all different"),
    4: Text("Subtask 4: up to 10 lifts, equal lifts or mentors"),
    5: Text("Subtask 5: up to 10 lifts, short queue"),
    6: Text("Subtask 6: up to 10 lifts, long queue"),
}
_EXERCISE_NAMES = {
    Exercise.TRIPS: Text('Exercise "trips": count the trips'),
    Exercise.NEEDS: Text('Exercise "needs": find each need'),
}


class Build(NamedTuple):
    """What the site's build has made."""

    start: str  # The text of the script that fetches all the rest.
    styles: str  # Their text.
    files: dict[str, object]  # The `Files` of `web/src/starting/files.ts`.


def page(examples: dict[str, str], build: Build) -> str:
    """It carries a hash of its own text, by which one build is told from another."""
    text = _without_hash(examples, build)
    digest = hashlib.sha256(text.encode()).hexdigest()[:12]
    return text.replace('data-build=""', f'data-build="{digest}"', 1)


def _without_hash(examples: dict[str, str], build: Build) -> str:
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
        exercise_names=_EXERCISE_NAMES,
        in_language={language: partial(coded, language) for language in LANGUAGES},
        subtasks=rules.SUBTASKS,
        most=MOST_CHARACTERS,
        examples=examples,
        most_of_class=MOST_CLASS_MEGABYTES,
        build=build,
    )
