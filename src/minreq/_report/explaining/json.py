"""Explanations as JSON."""

import json

from ..._solving.explanations import ExplanationWithLegs
from ..._system.console import JSON_FORMAT


def as_json(explanations: list[ExplanationWithLegs]) -> str:
    scenarios = [explanation.figures() for explanation in explanations]
    return json.dumps({"format": JSON_FORMAT, "scenarios": scenarios}, default=vars)
