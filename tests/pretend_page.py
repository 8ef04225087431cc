"""The page's Python with no browser: its helpers call Python functions."""

from collections import defaultdict
from itertools import count

from pretend import as_runner

from minreq._contest.strict import Parts
from minreq._judge.runner import COPY, Limits
from minreq._web import Page

FAILED = {"failed": True}


class PretendMachine:
    """A source is the name of one of `programs`. A helper answers only when a test says so."""

    def __init__(self, programs):
        self.programs = programs
        self.started = []  # Every task.
        self.busy = {}
        self.answers = {}
        self.is_interrupted = False
        self._tickets = count(1)

    def start(self, task):
        self.started.append(task)
        self.busy[ticket := next(self._tickets)] = task
        return ticket

    def take_answer(self, ticket):
        return self.answers.pop(ticket, None)

    def cancel(self, ticket):
        assert self.busy.pop(ticket, None) or self.answers.pop(ticket)

    def run(self, built, given, terms):
        return None if self.is_interrupted else ending(built, given, terms)

    def answer(self, ticket, instead=None):
        task = self.busy.pop(ticket)
        self.answers[ticket] = instead or self._done(task)

    def _done(self, task):
        if kind_of(task) == "run":
            return ending(task["built"], b"".join(Parts(**task["input"]).pieces()), task["terms"])
        name = task["files"][f"{COPY}.cpp"].strip()
        if name not in self.programs:
            return {"messages": f"{COPY}.cpp:1:1: error: expected '}}'"}
        runner = as_runner(self.programs[name])
        is_sanitized = kind_of(task) == "sanitizer" and runner.sanitized
        return {"messages": "", "made": as_runner(runner.sanitized) if is_sanitized else runner}


def kind_of(task):
    if task["type"] == "run":
        return "run"
    return "sanitizer" if any("-fsanitize=" in word for word in task["translate"]) else "compile"


def ending(program, text, terms):
    run = program.run(text, Limits(terms["seconds"]))
    how = run.stopped.value if run.stopped else "exit"
    how = "stack" if how == "unsupported" else how
    kept = {
        name: getattr(run, name) for name in ("output", "errors", "status", "seconds", "unread")
    }
    faults = [{**fault._asdict(), "file": f"{COPY}.cpp"} for fault in run.faults]
    return {**kept, "how": how, "reading": 0, "filled": 0, "faults": faults}


class Visit:
    """Does what `worker.ts` does: after each message, it lets the jobs work."""

    def __init__(self, **programs):
        self.machine = PretendMachine(programs)
        self.replies = defaultdict(list)
        self.page = Page(self.machine, self._hear, lambda: self.machine.is_interrupted)
        self._numbers = count(1)

    def ask(self, *request):
        self.page.ask(number := next(self._numbers), *request)
        self.page.work()
        return number

    def check(self, name, subtask=3):
        return self.ask("check", name, "c++", "", subtask)

    def let_helpers_answer(self, *kinds, instead=None, until=lambda: False):
        """Until they have no task left of those kinds, or of any if none is named."""
        while not until():
            busy = self.machine.busy.items()
            due = [ticket for ticket, task in busy if kind_of(task) in kinds or not kinds]
            if not due:
                break
            self.machine.answer(due[0], instead)
            self.page.work()

    def started(self, kind):
        return sum(kind_of(task) == kind for task in self.machine.started)

    def told(self, job, kind):
        return [reply for reply in self.replies[job] if reply["type"] == kind]

    def words(self, job):
        return " ".join(part["html"]["en"] for part in self.told(job, "part"))

    def score(self, job):
        return self.told(job, "score")[-1]["points"]

    def _hear(self, number, reply):
        assert not self.told(number, "done")
        self.replies[number].append(reply)
