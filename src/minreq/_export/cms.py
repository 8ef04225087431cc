"""The TPS layout, for the `tps_task` loader of CMS."""

import json

from .._contest import programs, rules
from .._model import Text
from . import statement
from .task import Files, Task, as_json, examples, model_solution, pair


def files(task: Task) -> Files:
    yield (
        "problem.json",
        as_json(
            code="minreq",
            name=statement.TITLE,
            task_type="Batch",
            # The loader wants JSON within a string here, and would otherwise expect a grader.
            task_type_params=json.dumps({"task_type_parameters_Batch_compilation": "alone"}),
            time_limit=rules.SECONDS,
            memory_limit=rules.MEGABYTES << 20,
        ),
    )
    yield "statements/en_US.pdf", task.pdf
    yield "validator/validator.c", programs.validator(accept=0, reject=1)
    yield "solutions/minreq.c", model_solution()
    # As a subtask of no points, the examples would take number 1.
    yield from examples("attachments/example-", ".out")
    for number, subtask in rules.SUBTASKS.items():
        names = [test.name for test in task.tests if test.subtask == number]
        yield f"subtasks/{number:02}-subtask.json", as_json(score=subtask.points, testcases=names)
    for test in task.tests:
        yield from pair(f"tests/{test.name}", test, ".out")


def steps(task: Task, zipped: bool) -> list[str]:
    if zipped:
        load = Text("Unzip it, and run cmsImportTask -L tps_task FOLDER.")
    else:
        load = Text("Run cmsImportTask -L tps_task FOLDER.")
    score_mode = Text(
        "On the task's admin page, set the score mode to the sum of each subtask's best score "
        "(max_subtask). The loader of CMS 1.5 cannot."
    )
    return [load, score_mode]
