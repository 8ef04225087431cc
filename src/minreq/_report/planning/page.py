"""A plan as one self-contained web page."""

from ..._solving.boarding import Leg
from ..explaining.drawing import drawn_lifts
from ..explaining.labels import Labels
from ..phrases import Table
from ..templating import render


def plan_page(
    read: list[str], said: list[str], table: Table, legs: list[Leg], labels: Labels, language: str
) -> str:
    return render(
        "planning/page.html",
        language,
        read=read,
        sentences=said,
        table=table,
        labels=labels,
        lifts=drawn_lifts(legs, labels, None),
    )
