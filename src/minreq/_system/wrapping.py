"""Breaking text into lines of a width on the screen, where Thai marks have no width."""

import re
import unicodedata
from textwrap import wrap as wrap_words

_THAI = re.compile("[ก-๛]")
# A letter with the vowel before it, and the marks and vowels that cannot start a line.
_CLUSTER = re.compile("[เ-ไ]*.[ะ-ฺๅ-๎]*")


def wrap(text: str, width: int) -> list[str]:
    """Thai has spaces between phrases. One that fills a line is cut, but never before a mark.

    A word in another script, such as a path, is never cut.
    """
    if not _THAI.search(text):
        return wrap_words(text, width, break_on_hyphens=False, break_long_words=False)
    lines = [""]
    for phrase in text.split():
        if lines[-1] and _cells(f"{lines[-1]} {phrase}") <= width:
            lines[-1] += f" {phrase}"
            continue
        if lines[-1]:
            lines.append("")
        for cluster in _CLUSTER.findall(phrase) if _THAI.search(phrase) else [phrase]:
            if lines[-1] and _cells(lines[-1] + cluster) > width:
                lines.append("")
            lines[-1] += cluster
    return lines


def _cells(text: str) -> int:
    """As Rich counts them. An error of plain `minreq FILE` comes here, and may not import it."""
    marks = sum(unicodedata.category(letter) == "Mn" for letter in text)
    wide = sum(unicodedata.east_asian_width(letter) in "WF" for letter in text)
    return len(text) - marks + wide
