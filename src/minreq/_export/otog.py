"""OTOG's flat archive of tests. The limits and the statement go in by its form."""

from .._contest import rules
from .._model import Text
from .task import Files, Task, as_json


def files(task: Task) -> Files:
    subtasks = {}
    for number, subtask in rules.SUBTASKS.items():
        cases = task.numbers(number)
        settings = {"case": f"{cases[0]}-{cases[-1]}", "group": True, "score": subtask.points}
        subtasks[f"subtask {number}"] = settings
    yield "subtask.json", as_json(version=1.0, data=subtasks)
    yield "statement.pdf", task.pdf
    yield from task.numbered_files("")


def steps(task: Task, zipped: bool) -> list[str]:
    add = Text(
        "Add a problem with score 100, {tests} test cases, a time limit of {seconds} s "
        "({milliseconds} ms) and {megabytes} MB.",
        tests=len(task.tests),
        seconds=rules.SECONDS,
        milliseconds=1000 * rules.SECONDS,
        megabytes=rules.MEGABYTES,
    )
    if zipped:
        upload = Text("Upload the zip as its tests, and the statement.pdf in it as its document.")
    else:
        upload = Text(
            "Upload a zip of the files, with no folder in it, as its tests, and the statement.pdf "
            "in it as its document."
        )
    return [add, upload]
