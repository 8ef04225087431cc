"""The archive that cafe-grader's importer reads."""

from .._contest import rules
from .._model import Text
from . import statement
from .task import Files, Task, as_yaml, pair


def files(task: Task) -> Files:
    # A group is worth the least weight of its tests, so each test has the subtask's points.
    groups = {
        test.name: {
            "group": test.subtask,
            "group_name": str(test.subtask),
            "weight": rules.SUBTASKS[test.subtask].points,
        }
        for test in task.tests
    }
    limits = {"time_limit": rules.SECONDS, "memory_limit": rules.MEGABYTES}
    scoring = {"score_type": "group_min", "testcases": groups}
    yield "config.yml", as_yaml(name="toi15_minreq", full_name=statement.TITLE, **limits, **scoring)
    yield "statement.pdf", task.pdf
    for test in task.tests:
        yield from pair(f"testcases/{test.name}", test, ".sol")


def steps(task: Task, zipped: bool) -> list[str]:
    if zipped:
        upload = Text("Under Manage, Problems, Import, give a name and upload the zip.")
    else:
        upload = Text("Under Manage, Problems, Import, give a name and upload a zip of the folder.")
    return [upload, Text("Make the problem available: it starts hidden.")]
