"""Explanations as JSON."""

import json
from dataclasses import fields

from .._solving.explanations import Explanation, QueueReport


def as_json(explanations: list[Explanation]) -> str:
    return json.dumps({"format": 1, "scenarios": explanations}, default=_figures)


def _figures(report: Explanation | QueueReport) -> dict[str, object]:
    return {field.name: getattr(report, field.name) for field in fields(report)}
