"""Which line is behind a finding? A false line is worse than none, so a trial mend must prove it.

With the mend at one place, the failing input and its twin must both be right, and the probe must no
longer find the mistake. If that leaves more than one place, or none, we stay silent.
"""

from contextlib import suppress

from ..._model import InputError, Text
from ..runner import CompileError
from ..waiting import Waiting
from . import budget, mends
from .experiments import Experiments
from .findings import Finding
from .mends import Place
from .settings import Setting, setting_of

# A mend at a wrong place can make a loop endless. So a first try gets only a little time.
_LEAST_SECONDS = 0.05
_TIMES_SLOWER = 4


def start_build(experiments: Experiments, setting: Setting) -> None:
    """In the page, it goes on beside the other experiments, as the score is shown already.

    A terminal shows the score after those experiments, so there nothing may slow them.
    """
    if experiments.clock.is_steady and (places := _places_worth_a_build(experiments)):
        with suppress(Waiting, CompileError):
            experiments.on_a_copy(mends.rewritten(experiments.source, places), b"")


def by_trial_mends(experiments: Experiments, setting: Setting) -> None:
    if not (places := _places_worth_a_build(experiments)):
        return
    trials = _Trials(experiments, places)
    try:
        guilty = {finding.cause: trials.guilty_of(finding) for finding in experiments.findings}
    except (CompileError, InputError):
        return
    sure = [own[0] for own in guilty.values() if len(own) == 1]
    for cause, own in guilty.items():
        # Of two nested loops that both start unsorted, the outer one cures both findings.
        left = own if len(own) == 1 else [place for place in own if place not in sure]
        if len(left) == 1:
            (place,) = left
            words = Text(place.mend.sentence, line=place.line, name=place.name)
            experiments.trial_mends[cause] = place.line, words


def _places_worth_a_build(experiments: Experiments) -> list[Place]:
    """All the places, if a mend is for some finding and has one."""
    wanted = [mend for mend in mends.MENDS if any(map(mend.is_for, experiments.findings))]
    places = mends.places_in(experiments.source) if wanted else []
    return places if any(place.mend in wanted for place in places) else []


class _Trials:
    def __init__(self, experiments: Experiments, places: list[Place]) -> None:
        self._experiments = experiments
        self._places = places
        self._copy = mends.rewritten(experiments.source, places)

    def guilty_of(self, finding: Finding) -> list[Place]:
        places = [place for place in self._places if place.mend.is_for(finding)]
        if not places or not self._is_the_same_unmended(finding):
            return []
        passed = []
        for place in places:
            errors = self._errors_if_right(place, finding)
            if errors is not None and self._satisfies_the_probes(place, finding):
                passed.append((place, errors))
        return places[0].mend.guilty(self._experiments.source, passed)

    def _is_the_same_unmended(self, finding: Finding) -> bool:
        """If the program reads a value that it never set, the mere rewriting may cure it."""
        copy = self._with_mend_at(None)
        with copy.for_one_probe(budget.PROBE):
            return all(copy.run(each.problem).said == each.said for each in finding.evidence)
        return False

    def _errors_if_right(self, place: Place, finding: Finding) -> str | None:
        """If all the evidence is now right, the standard error on the input that it failed."""
        evidence = sorted(finding.evidence, key=lambda trial: trial.right)
        seconds = _LEAST_SECONDS + _TIMES_SLOWER * max(trial.seconds for trial in evidence)
        copy = self._with_mend_at(place, seconds)
        with copy.for_one_probe(budget.PROBE):
            if not evidence[0].right and all(copy.run(each.problem).right for each in evidence):
                return copy.run(evidence[0].problem).outcome.run.errors
        return None

    def _satisfies_the_probes(self, place: Place, finding: Finding) -> bool:
        """A probe also finds nothing if it is cut short, or gets no answers. That is no proof."""
        copy, mend = self._with_mend_at(place), place.mend
        setting = setting_of(finding.evidence[0].problem, copy.subtask)
        with copy.for_one_probe(budget.PROBE):
            for probe in mend.probes:
                for found in probe(copy, setting):
                    if found.kind is finding.kind or found.cause in mend.must_not_bring:
                        return False
                    copy.add(found)
            return all(trial.said is not None for trial in copy.trials.values())
        return False

    def _with_mend_at(self, place: Place | None, seconds: float | None = None) -> Experiments:
        return self._experiments.on_a_copy(self._copy, mends.switch(place), seconds)
