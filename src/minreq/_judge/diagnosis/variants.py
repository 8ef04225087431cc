"""Does it behave otherwise when it is built a little differently?"""

import re
from dataclasses import replace

from ..._model import InputError
from ..notes import Note, Topic
from ..runner import Build, CompileError, Runner
from ..solution import Solution, Verdict
from .experiments import Experiments
from .findings import Cause, Finding
from .settings import Setting
from .trials import trial

_SYNC_OFF = r"sync_with_stdio\s*\(\s*(?:false|0|NULL|nullptr)\s*\)"
_MIXES = {
    Cause.MIXES_READERS: (r"\bcin\b", r"\b(f?scanf|f?getc|getchar|f?gets|fread)(_unlocked)?\s*\("),
    Cause.MIXES_WRITERS: (r"\bcout\b", r"\b(printf|f?puts|putchar|fwrite)(_unlocked)?\s*\("),
}


def mixes_streams(runner: Runner, experiments: Experiments, setting: Setting) -> Finding | None:
    """It fails with the streams of C and C++ kept apart, and does better with them joined."""
    source = experiments.source
    mixed = [cause for cause, signs in _MIXES.items() if all(map(source.mentions, signs))]
    if not (mixed and source.mentions(_SYNC_OFF)):
        return None
    given = setting.level(setting.everywhere([1, *[45] * 5, 1]), 50, 9, 1, 9, 1, 1, 9)
    apart = experiments.run(given)
    if apart.outcome.verdict is Verdict.ACCEPTED:
        return None
    text = re.sub(_SYNC_OFF.encode(), b"sync_with_stdio(true)", source.data)
    try:
        program = runner.build(replace(source, data=text), Build.PLAIN)
    except (CompileError, InputError):
        return None
    joined = trial(replace(experiments.solution, program=program), given)
    if joined.said is None or joined.outcome.output == apart.outcome.output:
        return None
    is_reordered = sorted(joined.outcome.output) == sorted(apart.outcome.output)
    cause = mixed[-1] if is_reordered else mixed[0]
    lines = enumerate(source.lines, 1)
    line = next((number for number, text in lines if re.search(_SYNC_OFF, text)), None)
    return Finding(cause, [apart], line=line)


def without_online_judge(runner: Runner, experiments: Experiments, setting: Setting) -> Note | None:
    """The real graders do not define it."""
    source, solution = experiments.source, experiments.solution
    if not (source.language.is_compiled and source.mentions("ONLINE_JUDGE")):
        return None
    try:
        program = runner.build(source, Build.WITHOUT_ONLINE_JUDGE)
    except CompileError as error:
        words = re.search(r"error:? (.*)", error.messages)
        return Note(
            Topic.COMPILES_ONLY_WITH_ONLINE_JUDGE, {"words": words[1][:120] if words else ""}
        )
    given = setting.plainest()
    ours = trial(solution, given).outcome
    theirs = trial(Solution(program, solution.seconds), given).outcome
    is_same = (ours.verdict, ours.output) == (theirs.verdict, theirs.output)
    return None if is_same else Note(Topic.NEEDS_ONLINE_JUDGE)
