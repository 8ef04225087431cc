"""The lesson on a terminal, or as a page."""

import re

from markupsafe import Markup, escape

from ..._lesson import PARTS, markdown, program
from ..._model import Text
from ..._system.language import translated

_SUBTASK_TO_CHECK = {"step1.cpp": "1", "step2.cpp": "3", "step3.cpp": "4"}  # The rest: any.
_ANCHOR = re.compile(r'<a id="part-(\w+)"></a>\n')
_PROGRAM = re.compile(r"(?m)^\[.*\]\((step\d\.cpp)\)$")
_FOLD = re.compile(r'<details class="(\w+)"><summary>(.*?)</summary>\n(.*?)</details>', re.DOTALL)


def for_terminal(language: str, part: str | None, answers: bool) -> str:
    """As Markdown. A terminal cannot fold, so the answers are left out unless asked for."""
    introduction, *pieces = _ANCHOR.split(markdown(language))
    parts = dict(zip(pieces[::2], pieces[1::2], strict=True))
    chosen = [part] if part else PARTS
    text = "".join(_unfolded(parts[name], name, language, answers) for name in chosen)
    text = _PROGRAM.sub(lambda link: f"```cpp\n{program(link[1])}```", text)
    return text if part else introduction + text


def _unfolded(text: str, part: str, language: str, answers: bool) -> str:
    def unfold(fold: re.Match[str]) -> str:
        kind, title, content = fold.groups()
        if kind == "answer" and not answers:
            command = f"minreq lesson {part} --answers"
            content = translated(
                Text("Try it first. Then see `{command}`.", command=command), language
            )
        return f"### {title}\n\n{content}"

    return _FOLD.sub(unfold, text)


def as_html(language: str, live: bool = False) -> Markup:
    """If `live`, each program has a button that opens it in the editor."""

    def block(link: re.Match[str]) -> str:
        # With no blank line in it, Markdown leaves the block alone.
        code = str(escape(program(link[1]))).replace("\n", "&#10;")
        label = escape(translated(Text("Open in the editor"), language))
        subtask = _SUBTASK_TO_CHECK.get(link[1], "")
        button = f'<button type="button" data-program="{subtask}">{label}</button>' if live else ""
        return f'<div class="program">{button}<pre tabindex="0"><code>{code}</code></pre></div>'

    from markdown_it import MarkdownIt  # Here, as any help loads this module.

    text = _PROGRAM.sub(block, markdown(language))
    html = MarkdownIt("commonmark").enable("table").render(text)
    return Markup(html.replace("<pre><code", '<pre tabindex="0"><code'))


def page(language: str) -> str:
    from ..templating import render

    return render("teaching/lesson.html", language, lesson=as_html(language))
