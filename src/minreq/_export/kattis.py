"""The legacy Kattis format, which DOMjudge reads too."""

import uuid

from .._contest import programs, rules
from .._model import Text
from . import statement
from .task import Files, Task, as_yaml, examples, model_solution, pair


def files(task: Task) -> Files:
    yield (
        "problem.yaml",
        as_yaml(
            name=statement.TITLE,
            uuid=str(uuid.uuid5(uuid.NAMESPACE_OID, "toi15_minreq")),
            type="scoring",
            source=statement.SOURCE,
            license="unknown",
            limits={"memory": rules.MEGABYTES, "time_multiplier": 2},
            validator_flags="case_sensitive",
            grading={"show_test_data_groups": True},
        ),
    )
    # The legacy format derives the limit from the submissions; judges such as DOMjudge read this.
    yield ".timelimit", f"{rules.SECONDS}\n"
    yield "problem_statement/problem.en.tex", statement.as_tex()
    yield "problem.pdf", task.pdf
    yield "input_validators/validator.c", programs.validator(accept=42, reject=43)
    yield "submissions/accepted/minreq.c", model_solution()
    total = f"0 {sum(each.points for each in rules.SUBTASKS.values())}"

    def group(path: str, flags: str, scores: str, **more: object) -> tuple[str, str]:
        settings = {"on_reject": "continue", "range": scores, "grader_flags": flags} | more
        return f"{path}/testdata.yaml", as_yaml(**settings)

    yield group("data", "ignore_sample", total)
    yield group("data/sample", "first_error", "0 0", accept_score=0)
    yield from examples("data/sample/", ".ans")
    yield group("data/secret", "first_error accept_if_any_accepted", total)
    for k, subtask in rules.SUBTASKS.items():
        own = {
            "on_reject": "break",
            "accept_score": subtask.points,
            "input_validator_flags": str(k),
        }
        yield group(f"data/secret/subtask{k}", "min", f"0 {subtask.points}", **own)
    for test in task.tests:
        yield from pair(f"data/secret/subtask{test.subtask}/{test.name}", test, ".ans")


def steps(task: Task, zipped: bool) -> list[str]:
    if zipped:
        upload = Text("DOMjudge: upload the zip on the jury's import page.")
    else:
        upload = Text("DOMjudge: upload a zip of what the folder holds on the jury's import page.")
    return [upload, Text("Kattis: check the folder, named in a-z and 0-9, with verifyproblem.")]
