"""A runner that calls a Python function, and a student's program as such a function."""

import io
from dataclasses import replace
from functools import cache
from itertools import pairwise, permutations
from pathlib import Path

import minreq
from minreq._judge.diagnosis.procedure import Diagnosis
from minreq._judge.runner import Build, Clock, CompileError, Run, Stop
from minreq._judge.solution import Solution
from minreq._judge.source import Language, Source

SOURCE = Source("a.exe", b"", (Language.EXECUTABLE,))


def text_of(given):
    if isinstance(given, Path):
        return given.read_bytes()
    return given if isinstance(given, bytes) else b"".join(given.parts().pieces())


class Hangs(Exception):
    """Stands for a loop that never ends."""


class FunctionRunner:
    """The function takes an input's bytes, and returns its output or a whole Run.

    `mended` is the program that any source but `source` builds. A run takes at least `seconds`.
    """

    file_name = "a.c"
    warnings = ""
    notes = ()
    clock = Clock()
    at_once = 2

    def __init__(self, function, sanitized=None, source=SOURCE, mended=None, seconds=0):
        self.function = function
        self.sanitized = sanitized
        self.source = source
        self.mended = mended
        self.seconds = seconds

    def build(self, source, build):
        if build is not Build.SANITIZED:
            return self if source == self.source else FunctionRunner(self.mended)
        if self.sanitized is None:
            raise CompileError("no sanitizers")
        return FunctionRunner(self.sanitized)

    def prepare(self, source):
        pass

    def run(self, given, limits):
        try:
            result = self.function(text_of(given))
        except Hangs:
            return Run(stopped=Stop.TIME, seconds=limits.seconds)
        run = result if isinstance(result, Run) else Run(result)
        if run.seconds > limits.seconds and not run.stopped:
            return Run(stopped=Stop.TIME, seconds=limits.seconds)
        return replace(run, seconds=max(run.seconds, self.seconds))

    def start(self, given, limits):
        return cache(lambda: self.run(given, limits))


def as_runner(program, **options):
    """Of a function, or of a runner."""
    return program if isinstance(program, FunctionRunner) else FunctionRunner(program, **options)


def diagnosis_of(program, subtask, **options):
    runner = as_runner(program, **options)
    return Diagnosis(runner, runner.source, Solution(runner, 1), subtask)


def written_as(text, function, language=Language.CPP, **options):
    return FunctionRunner(function, source=Source("a", text.encode(), (language,)), **options)


def exact(text):
    return "".join("P\n" if each else "F\n" for each in minreq.solve(minreq.read(io.BytesIO(text))))


class Student:
    """A right program for a few lifts. A subclass replaces the part that it gets wrong."""

    def __call__(self, text):
        numbers = map(int, text.split())
        self.take = lambda count: [next(numbers, 1) for _ in range(count)]
        self.n, self.m, count = self.take(3)
        self.lifts, self.mentors = self.take(self.n), self.take(self.n)
        self.weights = self.take(self.m)
        self.said = []
        self.deadlines = self.take(count)
        for minutes in self.deadlines:
            self.said.append("P" if self.passes(self.queues(self.starts()), minutes) else "F")
        return self.output(self.said)

    def starts(self):
        return self.take(self.n)

    def queues(self, starts):
        return [self.weights[a - 1 : b - 1] for a, b in pairwise([*starts, self.m + 1])]

    def trips(self, queue, capacity):
        trips = room = 0
        for weight in queue:
            if weight > capacity:
                return float("inf")
            if weight > room:
                trips, room = trips + 1, capacity
            room -= weight
        return trips

    def serves(self, queue, lift, mentor, minutes):
        return self.trips(queue, lift - mentor) <= minutes

    def pairings(self):
        for lifts in set(permutations(self.lifts)):
            for mentors in set(permutations(self.mentors)):
                yield lifts, mentors

    def passes(self, queues, minutes):
        return any(
            all(self.serves(*each, minutes) for each in zip(queues, *pairing, strict=False))
            for pairing in self.pairings()
        )

    def output(self, said):
        return "".join(f"{letter}\n" for letter in said)
