"""The judge's results as terminal text."""

import sys
from collections import Counter
from collections.abc import Sequence

from rich.cells import cell_len

from ..._contest import strict
from ..._judge.diagnosis import lesson_parts
from ..._judge.diagnosis.findings import Finding
from ..._judge.diagnosis.trials import Trial
from ..._judge.judgement import Judgement, Listener
from ..._judge.scoring import Result
from ..._judge.small_tasks import SmallTask
from ..._judge.solution import Verdict
from ..._judge.source import Source
from ..._model import Text, joined, printable
from ..._system.console import keep_thai, tell
from ..._system.language import for_stream
from ..._system.progress import paused
from ..explaining.labels import Labels
from ..explaining.terminal import show_explanations
from ..explaining.trip_table import show_trips
from ..screen import Screen, padded
from . import evidence, sentences, small_tasks
from .json import compile_error

_STYLES = {Verdict.ACCEPTED: "green", Verdict.SKIPPED: "dim"}


class Report(Listener):
    """Shows each part as soon as it is known."""

    def __init__(self, source: Source, verbose: bool) -> None:
        self._screen = Screen()
        self._source = source
        self._verbose = verbose
        self._has_shown_score = False
        self._has_shown_finding = False

    def finding(self, finding: Finding) -> None:
        screen = self._screen
        with paused():
            if self._has_shown_score:
                screen.line()
            if not self._has_shown_finding:
                screen.say(sentences.NEXT_STEP, style="bold")
                self._has_shown_finding = True
            screen.say(sentences.heading(finding), style="bold red")
            screen.say(sentences.message(finding), indent=2)
            screen.line()
            if finding.line:
                _show_source(screen, self._source, finding.line)
            _show_evidence(screen, evidence.exhibits_of(finding))
            if finding.tasks:
                screen.line()
                self._show_tasks(finding.tasks, small_tasks.introduction(finding.tasks))
            if otherwise := small_tasks.if_done(finding):
                screen.say(otherwise, indent=2)
            _show_lesson_part(screen, lesson_parts.part_for(finding))
            screen.line()

    def score(self, judgement: Judgement) -> None:
        """A score that lacks points waits for the findings, which come first."""
        if judgement.has_all_points:
            _show_subtasks(self._screen, judgement, self._verbose)
            self._screen.say(sentences.points(judgement), style="bold")
            self._has_shown_score = True

    def summary(self, judgement: Judgement) -> None:
        tell_notes(judgement)
        screen, verbose = self._screen, self._verbose
        found = judgement.counterexample
        shown = [finding.evidence[0].problem for finding in judgement.findings]
        if found and (verbose or found.problem not in shown):
            _show_counterexample(screen, found, verbose)
        if judgement.exercise:
            self._finish_exercise(judgement)
            return
        if not self._has_shown_score:
            _show_subtasks(screen, judgement, verbose)
        if verbose and judgement.stretch:
            screen.say(Text("Stretch tests, which give no points"), style="bold")
            _show_tests(screen, judgement.stretch, judgement)
        said = sentences.beside_points(judgement)
        if not (self._has_shown_score and judgement.is_right):  # Else it stands just above.
            said.insert(0, sentences.points(judgement))
        screen.say(joined(" ", *said), style="bold")
        if advice := sentences.stretch_advice(judgement):
            screen.say(advice)

    def line(self, index: int, finding: Finding) -> None:
        assert finding.line and finding.trial_mend
        screen = self._screen
        screen.line()
        screen.say(sentences.heading_of_line(finding), style="bold red")
        screen.say(finding.trial_mend, indent=2)
        screen.line()
        _show_source(screen, self._source, finding.line)

    def _finish_exercise(self, judgement: Judgement) -> None:
        screen = self._screen
        screen.say(sentences.version(), "dim")
        screen.say(sentences.exercise_result(judgement), style="bold")
        if task := sentences.after_exercise(judgement):
            screen.line()
            screen.say(sentences.NEXT_STEP, style="bold")
            self._show_tasks([task], None)
            screen.say(small_tasks.IF_IT_HAD_THE_POINTS, indent=2)
            _show_lesson_part(screen, lesson_parts.part_for_task(task))

    def _show_tasks(self, tasks: Sequence[SmallTask], introduction: Text | None) -> None:
        screen = self._screen
        if introduction:
            screen.say(introduction, indent=2)
            screen.line()
        for number, task in enumerate(tasks, 1):
            screen.say(small_tasks.words(task), indent=5, label=f"{number}. ")
            check = small_tasks.checked_by(small_tasks.check_command(task, self._source))
            screen.print(" " * 5 + screen.words(check), style="bold", soft_wrap=True)
            screen.line()


def _show_lesson_part(screen: Screen, part: str) -> None:
    command = f"minreq lesson {part}"
    screen.say(Text("Learn more: {command}", command=command), "dim", 2)


def _show_source(screen: Screen, source: Source, line: int) -> None:
    lines = evidence.excerpt(source, line)
    for number, text in lines:
        arrow, style = ("-->", "bold") if number == line else ("", "dim")
        shown = screen.fit(f"  {arrow:3} {number:4} | {text}".rstrip())
        screen.print(shown, style=style, no_wrap=True, overflow="crop")
    if lines:
        screen.line()


def _show_evidence(screen: Screen, exhibits: Sequence[evidence.Exhibit]) -> None:
    first, *twins = exhibits
    trial = first.trial
    _show_exhibit(screen, first)
    for twin in twins:
        screen.say(Text("Compare:"), indent=2)
        _show_exhibit(screen, twin)
    if leg := evidence.blamed_leg(trial):
        show_trips(screen, [leg], Labels(), evidence.deadline_drawn(trial), all_trips=None)
        screen.line()
    if trial.path and trial.exercise:
        screen.say(Text("The input is saved:"), "dim", 2)
        screen.print(screen.fit(f"    {printable(str(trial.path))}"), soft_wrap=True)
    elif trial.path:
        screen.say(Text("The input is saved, and this explains it:"), "dim", 2)
        screen.print(screen.fit(f"    {evidence.explain_command(trial)}"), soft_wrap=True)


def _show_exhibit(screen: Screen, exhibit: evidence.Exhibit) -> None:
    for parts in exhibit.lines:
        screen.side_by_side(parts, indent=4)
    screen.say(joined(" ", *filter(None, [exhibit.decides, exhibit.result])), indent=4)


def _show_counterexample(screen: Screen, found: Trial, verbose: bool) -> None:
    screen.say(Text("Counterexample: the smallest input found that it fails"), style="bold")
    _show_evidence(screen, evidence.exhibits([found]))
    screen.line()
    if verbose:
        if found.is_small:
            screen.print(strict.text(found.problem).decode(), soft_wrap=True)
        if not found.exercise:
            show_explanations(found.problem, found.explanations, all_trips=False)
            screen.line()


def _show_subtasks(screen: Screen, judgement: Judgement, verbose: bool) -> None:
    lines = {
        subtask: screen.words(sentences.subtask_score(judgement, subtask))
        for subtask in judgement.scores
    }
    screen.say(sentences.version(), "dim")
    width = max(18, *map(cell_len, lines.values())) + 2
    for subtask, line in lines.items():
        own = [result for result in judgement.results if result.test.subtask == subtask]
        if verbose:
            screen.print(line, style="bold")
            _show_tests(screen, own, judgement)
            continue
        counts = Counter(outcome.verdict for _, outcome in own)
        tally = [
            Text("{count} {verdict}", count=counts[verdict], verdict=name)
            for verdict, name in sentences.VERDICTS.items()
            if counts[verdict]
        ]
        style = "green" if judgement.scores[subtask] else "red"
        screen.print(padded(line, width) + screen.words(joined(", ", *tally)), style=style)


def _show_tests(screen: Screen, results: list[Result], judgement: Judgement) -> None:
    everything = [*judgement.results, *judgement.stretch]
    name_width = max(len(test.name) for test, _ in everything)
    names = {out.verdict: screen.words(sentences.VERDICTS[out.verdict]) for _, out in everything}
    verdict_width = max(8, *map(cell_len, names.values()))
    for test, outcome in results:
        run = outcome.run
        memory = f"{run.megabytes:4.0f} MB" if run.megabytes >= 1 else ""
        verdict = padded(names[outcome.verdict], verdict_width)
        line = f"  {test.name:{name_width}} {verdict} {run.seconds:4.2f} s {memory:7}"
        reason = printable(screen.words(sentences.reason(outcome) or ""))
        style = _STYLES.get(outcome.verdict, "red")
        if cell_len(f"{line}  {reason}") <= screen.width:
            screen.print(f"{line}  {reason}".rstrip(), style=style)
        else:
            screen.print(line.rstrip(), style=style)
            screen.say(reason, style, indent=6)


def tell_notes(judgement: Judgement) -> None:
    """On standard error, with the compiler's messages if it has failed."""
    if judgement.failure:
        keep_thai(sys.stderr)
        words = compile_error(judgement.failure, for_stream(sys.stderr))
        sys.stderr.write(words)
        tell(sentences.version())
        tell(sentences.does_not_compile(judgement))
    for note in judgement.notes:
        tell(Text("note: {note}", note=sentences.note(note)))
