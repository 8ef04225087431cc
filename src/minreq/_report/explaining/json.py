"""Explanations as JSON."""

import json
from dataclasses import fields

from ..._solving.explanations import Explanation, QueueReport
from ..._system.console import JSON_FORMAT


def as_json(explanations: list[Explanation]) -> str:
    return json.dumps({"format": JSON_FORMAT, "scenarios": explanations}, default=_figures)


def _figures(report: Explanation | QueueReport) -> dict[str, object]:
    return {field.name: getattr(report, field.name) for field in fields(report)}
