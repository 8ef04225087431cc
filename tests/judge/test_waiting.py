"""A runner that makes the judge wait gets the judgement of one that does not."""

import random

import pytest
from mistakes import PROGRAMS
from pretend import as_runner

from minreq._judge.judgement import Effort, Judgement, Listener, judge, judging
from minreq._judge.runner import Clock
from minreq._judge.waiting import Waiting

BRIEF = Effort(runs_stretch=False, saves_inputs=False)


class Hesitating:
    """The first time that it is asked for a build or a run, it may make the judge wait."""

    clock = Clock(tries=1)

    def __init__(self, runner, rng, asked):
        self.runner, self.rng, self.asked = runner, rng, asked

    def __getattr__(self, name):
        return getattr(self.runner, name)

    def hesitate(self, question, chance):
        if question not in self.asked:
            self.asked.add(question)
            if self.rng.random() < chance:
                raise Waiting

    def build(self, source, build):
        self.hesitate((source, build), 1)
        return Hesitating(self.runner.build(source, build), self.rng, self.asked)

    def run(self, given, limits):
        self.hesitate((given, limits), 0.5 if limits.scored else 0.03)
        return self.runner.run(given, limits)

    def start(self, given, limits):
        return lambda: self.run(given, limits)


class Hearing(Listener):
    def __init__(self):
        self.findings, self.subtasks = [], []

    def finding(self, finding):
        self.findings.append(finding)

    def subtask(self, number, loss):
        self.subtasks.append(number)


@pytest.mark.parametrize("cause", PROGRAMS, ids=lambda cause: cause.name)
def test_waiting_changes_nothing_and_nothing_is_told_twice(cause, short_tests, monkeypatch):
    runner = as_runner(PROGRAMS[cause])
    monkeypatch.setattr(runner, "seconds", 0.05)  # So that some probes use up their budget.
    plain = judge(runner, runner.source, 2, effort=BRIEF)
    waited, heard = Judgement(runner.source, 2, 1), Hearing()
    hesitating = Hesitating(runner, random.Random(cause.name), set())
    pauses = list(judging(hesitating, waited, BRIEF, heard))
    assert len(pauses) > 1 and heard.subtasks == [2]
    assert heard.findings == waited.findings == plain.findings
    for name in ("losses", "counterexample", "scenarios_tried", "notes"):
        assert getattr(waited, name) == getattr(plain, name), name
