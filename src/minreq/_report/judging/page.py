"""The judge's results as a web page, or as parts of one."""

from typing import Any

from ..._contest import strict
from ..._judge.diagnosis import lesson_parts
from ..._judge.diagnosis.trials import Trial
from ..._judge.edits import Edit
from ..._judge.judgement import Judgement
from ..._judge.source import Source
from ..._lesson import title
from ..explaining.drawing import drawn_lifts, drawn_misfit
from ..explaining.labels import Labels
from ..templating import render
from . import edits, evidence, sentences, small_tasks

_MOST_LINES = 3000  # Of the source.
_MOST_OUTPUT = 600  # Characters, in a finding.
_MOST_OF_A_RUN = 10_000  # A student who presses Run may have printed values to read.
_MOST_LIFTS_DRAWN = 4


def judgement_page(judgement: Judgement, language: str, from_site: bool = False) -> str:
    name = judgement.source.name.replace("\\", "/").rpartition("/")[2]
    report = report_part(judgement, language, from_site)
    return whole_page(report, language, name, judgement.source.student, from_site)


def whole_page(report: str, language: str, name: str, student: str, from_site: bool) -> str:
    """In a page from the site, `handing_in.ts` fills in the student and the date."""
    values = {"report": report, "file": name, "student": student, "from_site": from_site}
    return render("judging/page.html", language, **values)


def report_part(judgement: Judgement, language: str, from_site: bool = False) -> str:
    """All of a report but its title. One from the site names no command."""
    marked = {finding.line for finding in judgement.findings if finding.line}
    if judgement.failure:
        marked = set(judgement.failure.by_line)
    return render(
        "judging/report.html",
        language,
        from_site=from_site,
        **_tools(judgement.source, live=False),
        judgement=judgement,
        marked=marked,
        numbered=enumerate,
        lines=judgement.source.lines[:_MOST_LINES] if judgement.source.data else [],
    )


def live_part(source: Source, language: str, **subject: object) -> str:
    """For the site, whose buttons lead to its lesson and its other views.

    The subject is one of `finding`, `line_of`, `judgement`, `failure`, `trial` and `error`.
    """
    return render("judging/live.html", language, **_tools(source, live=True), **subject)


def edit_part(edit: Edit, language: str) -> str:
    return render("judging/edit.html", language, edit=edit, words=edits)


def _tools(source: Source, live: bool) -> dict[str, Any]:
    return {
        "source": source,
        "live": live,
        "sentences": sentences,
        "evidence": evidence,
        "small_tasks": small_tasks,
        "labels": Labels(),
        "lesson_parts": lesson_parts,
        "lesson_title": title,
        "drawing": _drawing,
        "raw_input": _raw_input,
        "most_output": _MOST_OUTPUT,
        "most_of_a_run": _MOST_OF_A_RUN,
    }


def _raw_input(trial: Trial) -> str | None:
    return strict.text(trial.problem).decode() if trial.is_small else None


def _drawing(trial: Trial) -> list[dict[str, Any]]:
    """The fastest plan, where the program's answer is what matters. Of many lifts, the busiest."""
    if not trial.is_small or trial.said is None:
        return []
    explanation = trial.deciding
    if trial.exercise:
        return _drawing_in_exercise(trial)
    if not explanation.legs:
        return drawn_misfit(trial.problem, explanation.queues)
    lifts = drawn_lifts(explanation.legs, Labels(), explanation.minutes)
    if len(lifts) > _MOST_LIFTS_DRAWN:
        lifts.sort(key=lambda lift: -lift["leg"].trips)
    return lifts[:_MOST_LIFTS_DRAWN]


def _drawing_in_exercise(trial: Trial) -> list[dict[str, Any]]:
    """Of the sub-queue whose number is wrong."""
    if trial.blamed_queue is None:
        return []
    queue = trial.deciding.queues[trial.blamed_queue]
    if not (leg := evidence.blamed_leg(trial)):
        return drawn_misfit(trial.problem, [queue])
    (lift,) = drawn_lifts([leg], Labels(), evidence.deadline_drawn(trial))
    return [{**lift, "queue": queue.queue}]
