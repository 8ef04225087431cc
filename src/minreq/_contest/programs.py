"""The C programs that go with the tests: the model solution and the validator."""

import jinja2

from .._model import InputError, Text, quote
from . import rules


def render(package: str, name: str, **values: object) -> str:
    """A file of a package's data, with the contest's rules filled in."""
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(package, "data"),
        trim_blocks=True,
        keep_trailing_newline=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.filters["commas"] = "{:,}".format
    return environment.get_template(name).render(rules=rules, **values)


def submission(language: str, author: str, center: str) -> str:
    """The model solution under the contest's header. `language` is "c" or "cpp"."""
    for option, name in (("--author", author), ("--center", center)):
        # A backslash or its trigraph joins lines, and so could put a star before a slash.
        banned = [mark for mark in ("*/", "/*", "\\", "??/") if mark in name]
        values = {"option": option, "name": quote(name)}
        if banned:
            raise InputError(
                Text(
                    "{option} is {name}; {mark} has no place in a comment", mark=banned[0], **values
                )
            )
        if not name.isprintable() or not name.strip():
            raise InputError(Text("{option} is {name}; expected one line of text", **values))
    shown = {"c": "C", "cpp": "C++"}[language]
    header = f"TASK: minreq.{language}\nLANG: {shown}\nAUTHOR: {author}\nCENTER: {center}"
    return f"/*\n{header}\n*/\n\n{render(__package__, 'submission.c')}"


def validator(accept: int, reject: int) -> str:
    """A C program that stands alone, with the given exit statuses."""
    return render(__package__, "validator.c.jinja", accept=accept, reject=reject)
