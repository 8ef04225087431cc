"""Does it behave otherwise when it is built a little differently?"""

import re
from collections.abc import Iterator
from dataclasses import replace

from ..._model import InputError
from ..notes import Note, Topic
from ..readers import SYNC_OFF
from ..runner import Build, CompileError
from ..solution import Verdict
from .experiments import Experiments
from .findings import Cause, Finding
from .settings import Setting
from .trials import Trial

_WINDOWS_FORMAT = r"(?<=%)I64(?=[diu])"
_MIXES = {
    Cause.MIXES_READERS: (r"\bcin\b", r"\b(f?scanf|f?getc|getchar|f?gets|fread)(_unlocked)?\s*\("),
    Cause.MIXES_WRITERS: (r"\bcout\b", r"\b(printf|f?puts|putchar|fwrite)(_unlocked)?\s*\("),
}


def mixes_streams(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """It fails with the streams of C and C++ kept apart, and does better with them joined."""
    source = experiments.source
    mixed = [cause for cause, signs in _MIXES.items() if all(map(source.mentions, signs))]
    if mixed and (both := _changes(experiments, setting, SYNC_OFF, "sync_with_stdio(true)")):
        apart, joined = both
        is_reordered = sorted(joined.outcome.output) == sorted(apart.outcome.output)
        yield Finding(mixed[-1 if is_reordered else 0], [apart], line=source.line_of(SYNC_OFF))


def uses_windows_format(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """It fails with %I64d, and does better with %lld."""
    if both := _changes(experiments, setting, _WINDOWS_FORMAT, "ll"):
        line = experiments.source.line_of(_WINDOWS_FORMAT)
        yield Finding(Cause.WINDOWS_FORMAT, both[:1], line=line)


def windows_habits(experiments: Experiments, setting: Setting) -> Iterator[Note]:
    """Those that did no harm here, and may on a grader. It may keep them for Windows alone."""
    source = experiments.source
    if experiments.saw(Cause.WINDOWS_FORMAT):
        return
    if not source.language.is_compiled or source.mentions(r"WIN(32|64)|_MSC_VER"):
        return
    if source.mentions(_WINDOWS_FORMAT):
        yield Note(Topic.WINDOWS_FORMAT, {"line": source.line_of(_WINDOWS_FORMAT)})
    if source.mentions(r"\b__int64\b") and not source.mentions(
        r"(define|using)\s+__int64|long\s+(int\s+)?__int64"
    ):
        yield Note(Topic.WINDOWS_TYPE, {"name": "__int64"})


def _changes(
    experiments: Experiments, setting: Setting, pattern: str, replacement: str
) -> tuple[Trial, Trial] | None:
    """A run that fails, and the same with its source changed, if that answers otherwise."""
    source = experiments.source
    if not (source.language.is_compiled and source.mentions(pattern)):
        return None
    given = setting.level(setting.everywhere([1, *[45] * 5, 1]), 50, 9, 1, 9, 1, 1, 9)
    own = experiments.run(given)
    if own.outcome.verdict is Verdict.ACCEPTED:
        return None
    text = re.sub(pattern.encode(), replacement.encode(), source.data)
    try:
        changed = experiments.run_afresh(given, replace(source, data=text))
    except (CompileError, InputError):
        return None
    if changed.said is None or changed.outcome.output == own.outcome.output:
        return None
    return own, changed


def without_online_judge(experiments: Experiments, setting: Setting) -> Iterator[Note]:
    """The real graders do not define it."""
    source, given = experiments.source, setting.plainest()
    is_named = source.language.is_compiled and source.mentions("ONLINE_JUDGE")
    if not (is_named and experiments.gives_answers):
        return
    try:
        theirs = experiments.run_afresh(given, source, Build.WITHOUT_ONLINE_JUDGE).outcome
    except CompileError as error:
        found = re.search(r"error:? (.*)", error.messages)
        words = found[1][:120] if found else ""
        yield Note(Topic.COMPILES_ONLY_WITH_ONLINE_JUDGE, {"words": words})
        return
    ours = experiments.run(given).outcome
    if (ours.verdict, ours.output) != (theirs.verdict, theirs.output):
        yield Note(Topic.NEEDS_ONLINE_JUDGE)
