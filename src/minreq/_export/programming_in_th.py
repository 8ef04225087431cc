"""The layout of programming.in.th's grader."""

from .._contest import rules
from .._model import Text, joined
from .task import Files, Task, as_yaml


def files(task: Task) -> Files:
    groups = [
        {"full_score": subtask.points, "tests": len(task.numbers(number))}
        for number, subtask in rules.SUBTASKS.items()
    ]
    limits = {"time_limit": float(rules.SECONDS), "memory_limit": rules.MEGABYTES}
    scoring = {"checker": "lcmp", "grouper": "min", "groups": groups}
    yield "manifest.yaml", as_yaml(task_id="toi15_minreq", **limits, **scoring)
    yield "statement.pdf", task.pdf
    yield from task.numbered_files("testcases/")


def steps(task: Task, zipped: bool) -> list[str]:
    add = Text(
        "Add a task with the id toi15_minreq, and upload the folder's files. The PDF becomes its "
        "statement."
    )
    if zipped:
        add = joined(" ", Text("Unzip it, as the site takes a zip for an attachment."), add)
    checker = Text(
        "Mind that its checker, lcmp, ignores output after the answers, as every stock one does."
    )
    return [add, checker]
