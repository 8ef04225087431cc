"""The lesson on a terminal."""

import re

from ..._lesson import program
from ..._model import Text
from ..explaining.labels import Labels
from ..explaining.trip_table import show_trips
from ..screen import Screen
from . import parts

_FOLD = re.compile(r'<details class="(\w+)"><summary>(.*?)</summary>\n(.*?)</details>', re.DOTALL)
_LINK_TO_PART = re.compile(r"\[[^]]*\]\(#part-(\w+)\)")


def show_lesson(part: str | None, answers: bool) -> None:
    """A terminal cannot fold, so the answers are left out unless asked for."""
    screen = Screen()
    introduction, texts = parts.split(screen.language)
    if not part:
        screen.markdown(introduction)
    for name in [part] if part else texts:
        screen.line()
        text = _unfolded(screen, texts[name], name, answers)
        text = parts.PROGRAM.sub(lambda link: f"```cpp\n{program(link[1])}```", text)
        _show(screen, _LINK_TO_PART.sub(r"`minreq lesson \1`", text))


def _show(screen: Screen, text: str) -> None:
    shown = 0
    for figure in parts.FIGURE.finditer(text):
        screen.markdown(text[shown : figure.start()] + figure[1])
        plan = parts.plan(figure[2])
        show_trips(screen, plan.legs, Labels(), plan.minutes, all_trips=None)
        screen.line()
        shown = figure.end()
    screen.markdown(text[shown:])


def _unfolded(screen: Screen, text: str, part: str, answers: bool) -> str:
    def unfold(fold: re.Match[str]) -> str:
        kind, title, content = fold.groups()
        if kind != "hint" and not answers:
            command = f"minreq lesson {part} --answers"
            content = screen.words(Text("Try it first. Then see `{command}`.", command=command))
        return f"### {title}\n\n{content}\n"

    return _FOLD.sub(unfold, text)
