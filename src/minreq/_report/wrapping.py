"""Breaking text into lines of a width on the screen, where Thai marks have no width."""

import re
import textwrap

from rich.cells import cell_len

_THAI = re.compile("[ก-๛]")
# A letter with the vowel before it, and the marks and vowels that cannot start a line.
_CLUSTER = re.compile("[เ-ไ]*.[ะ-ฺๅ-๎]*")


def wrap(text: str, width: int) -> list[str]:
    """Thai has spaces between phrases. One that fills a line is cut, but never before a mark."""
    if not _THAI.search(text):
        return textwrap.wrap(text, width, break_on_hyphens=False)
    lines = [""]
    for phrase in text.split():
        if lines[-1] and cell_len(f"{lines[-1]} {phrase}") <= width:
            lines[-1] += f" {phrase}"
            continue
        if lines[-1]:
            lines.append("")
        for cluster in _CLUSTER.findall(phrase):
            if lines[-1] and cell_len(lines[-1] + cluster) > width:
                lines.append("")
            lines[-1] += cluster
    return lines
