"""The templates, filled in one language. Whatever is put in a page stays text."""

import re
from functools import cache, partial
from pathlib import Path

import jinja2
from markupsafe import Markup, escape

from .._model import Text
from .._system.language import translated
from . import phrases


def render(name: str, language: str, **values: object) -> str:
    return _environment(language).get_template(name).render(**values)


def load_all(language: str, *names: str) -> None:
    for name in names:
        _environment(language).get_template(name)


def coded(language: str, text: str) -> Markup:
    """Translated, with what stands in `backticks` as code."""
    return _tagged(language, r"`([^`]+)`", "code", text)


@cache
def _environment(language: str) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,  # Folding constants takes longer than the one rendering that it serves.
        undefined=jinja2.StrictUndefined,
        finalize=partial(translated, language=language),
    )
    environment.globals.update(Text=Text, phrases=phrases, language=language)
    environment.filters["coded"] = partial(coded, language)
    environment.filters["marked"] = partial(_tagged, language, r"\[(.*?)\]", "mark")
    return environment


def _tagged(language: str, pattern: str, tag: str, text: str) -> Markup:
    safe = str(escape(translated(text, language)))
    return Markup(re.sub(pattern, rf"<{tag}>\1</{tag}>", safe))
