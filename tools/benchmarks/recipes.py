"""Full-size inputs, rebuilt from the small recipes in the JSON files beside this one."""

import hashlib
import json
import random
import tempfile
from pathlib import Path
from typing import Any

Recipe = dict[str, Any]
HERE = Path(__file__).resolve().parent
CACHE = Path(tempfile.gettempdir()) / "minreq-bench"


def load(*files: str) -> list[Recipe]:
    return [recipe for file in files for recipe in json.loads((HERE / file).read_text())]


def weights(recipe: Recipe) -> bytes:
    """The students: a repeated pattern, or random between two bounds."""
    source = recipe["weights"]
    count: int = source["count"]
    if "pattern" in source:
        return (bytes(source["pattern"]) * (count // len(source["pattern"]) + 1))[:count]
    low, high = source["between"]
    table = bytes(low + byte * (high - low + 1) // 256 for byte in range(256))
    return random.Random(source["seed"]).randbytes(count).translate(table)


def write(recipe: Recipe) -> Path:
    """The recipe's file, in the task's format unless it names an encoding or a line end."""
    digest = hashlib.sha256(json.dumps(recipe, sort_keys=True).encode()).hexdigest()[:12]
    path = CACHE / f"{recipe['name']}-{digest}.in"
    if path.exists():
        return path
    CACHE.mkdir(exist_ok=True)
    students = weights(recipe)
    draft = path.with_suffix(".part")
    sizes = [len(recipe["lifts"]), len(students), len(recipe["minutes"])]
    rows = [sizes, recipe["lifts"], recipe["mentors"], students, recipe["minutes"], *recipe["cuts"]]
    encoding = recipe.get("encoding", "ascii")
    line_end = recipe.get("line_end", "\n")
    with draft.open("w", encoding=encoding, newline=line_end) as out:
        for row in rows:
            for at in range(0, len(row), 1 << 20):
                out.write((" " if at else "") + " ".join(map(str, row[at : at + (1 << 20)])))
            out.write("\n")
    return draft.replace(path)


def variations(recipe: Recipe) -> dict[str, Recipe]:
    """The recipe in other forms and sizes, with the deadlines still near their edges."""
    rng = random.Random(1)
    cuts = recipe["cuts"]
    minutes = recipe["minutes"]
    longer = {
        "weights": {**recipe["weights"], "count": 10 * recipe["weights"]["count"]},
        "minutes": [10 * each for each in minutes],
        "cuts": [[10 * start - 9 for start in cut] for cut in cuts],
    }
    more = {
        "minutes": [each + rng.randrange(2) for each in minutes * 10],
        "cuts": [[1, *(start + rng.randint(-9, 9) for start in cut[1:])] for cut in cuts * 10],
    }
    return {
        "pipe": recipe,
        "CRLF": {**recipe, "line_end": "\r\n"},
        "UTF-16": {**recipe, "encoding": "utf-16", "line_end": "\r\n"},
        "students x10": {**recipe, **longer},
        "scenarios x10": {**recipe, **more},
    }
