"""The lesson as a page, or as part of the site."""

import re
from collections.abc import Iterable

from markdown_it import MarkdownIt
from markupsafe import Markup

from ..._lesson import PARTS, program, title
from ..explaining.drawing import drawn_lifts
from ..explaining.labels import Labels
from ..templating import render
from . import parts

_LINK_TO_PART = re.compile(r'<a href="#part-\w+">(.*?)</a>', re.DOTALL)


def lesson_page(language: str, part: str | None = None) -> str:
    if part:  # The other parts are not there to link to.
        lesson = Markup(_LINK_TO_PART.sub(r"\1", as_html(language, [part], live=False)))
    else:
        lesson = introduction(language) + as_html(language, PARTS, live=False)
    return render("teaching/page.html", language, lesson=lesson)


def introduction(language: str) -> Markup:
    """With a list of the parts."""
    links = "".join(f"- [{title(language, part)}](#part-{part})\n" for part in PARTS[1:])
    return _rendered(f"{parts.split(language)[0]}\n{links}")


def as_html(language: str, names: Iterable[str], live: bool) -> Markup:
    """If `live`, buttons open each program in the editor and check the student's own."""
    texts = parts.split(language)[1]
    return Markup().join(_part(name, texts[name], language, live) for name in names)


def _part(name: str, text: str, language: str, live: bool) -> Markup:
    def block(**values: object) -> str:
        html = render("teaching/block.html", language, live=live, **values)
        return html.strip().replace("\n", "&#10;")  # Markdown leaves a block of one line alone.

    def listing(link: re.Match[str]) -> str:
        """It opens with the next check of its part chosen."""
        check = parts.CHECK.search(link.string, link.end())
        return block(kind="program", code=program(link[1]), scope=check[1] if check else "")

    def figure(link: re.Match[str]) -> str:
        plan = parts.plan(link[2])
        lifts = drawn_lifts(plan.legs, Labels(), plan.minutes)
        drawing = block(kind="figure", lifts=lifts, labels=Labels(), deadline=plan.minutes)
        return f"{link[1]}\n\n{drawing}"

    text = parts.FIGURE.sub(figure, text)
    text = parts.PROGRAM.sub(listing, text)
    if live:
        text = parts.CHECK.sub(lambda check: block(kind="check", scope=check[1]), text)
    # The site holds both languages, and an id may stand only once in a page.
    anchor = Markup('<a data-part="{}"></a>' if live else '<a id="part-{}"></a>')
    return anchor.format(name) + _rendered(text)


def _rendered(text: str) -> Markup:
    html = MarkdownIt("commonmark").enable("table").render(text)
    return Markup(html.replace("<pre><code", '<pre tabindex="0"><code'))
