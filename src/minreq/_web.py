"""What the web page asks of the package. As in a command: a request in, rendering out."""

import io
from collections.abc import Callable
from typing import Any

from ._judge import judgement
from ._judge.diagnosis.findings import Finding
from ._judge.diagnosis.procedure import Patience
from ._judge.in_browser import Machine, PageRunner
from ._judge.runner import Build
from ._judge.source import Language, Source
from ._model import InputError, Text
from ._reading.source import read_stream
from ._report.explaining.page import explanation_page
from ._report.judging import page, sentences
from ._report.templating import load_all
from ._solving.explanations import explain_with_legs
from ._system.language import LANGUAGES, translated

# Of one run. It only tells a program that never ends, so it leaves room for a slow device.
_SECONDS = 2
_PATIENCE = Patience(probe=12, more_findings=8, first_finding=15, search=8, shrink=4)
_ANY_PROGRAM = b"""#include <iostream>
int main() { std::vector<int> a(9); std::cin >> a[0]; std::sort(a.begin(), a.end()); }
"""

Report = Callable[[dict[str, Any]], None]


def warm_up(machine: Machine) -> None:
    """What the first check would otherwise wait for. A browser readies Clang's code as it runs."""
    PageRunner(machine).build(Source("a.cpp", _ANY_PROGRAM, (Language.CPP,)), Build.PLAIN)
    for language in LANGUAGES:
        load_all(language, "judging/finding.html", "judging/parts.html", "explaining/drawing.html")


def check(machine: Machine, text: str, kind: str, subtask: int | None, report: Report) -> None:
    """Reports each finding as it comes, and then the rest. See `Part` in `web/src/messages.ts`."""
    language = Language(kind)
    name = "program.cpp" if language is Language.CPP else "program.c"
    source = Source(name, text.encode(errors="replace"), (language,))

    def announce(finding: Finding) -> None:
        html = _in_each(lambda language: page.finding_part(finding, source, language))
        message = _in_each(lambda language: translated(sentences.message(finding), language))
        marks = [{"line": finding.line, "message": message}] if finding.line else []
        report({"html": html, "marks": marks})

    result = judgement.check(PageRunner(machine), source, subtask, _SECONDS, _PATIENCE, announce)
    errors = result.failure.by_line if result.failure else {}
    report(
        {
            "html": _in_each(lambda language: page.outcome_part(result, language)),
            "marks": [
                {"line": line, "message": dict.fromkeys(LANGUAGES, words)}
                for line, words in errors.items()
            ],
        }
    )


def explain_input(text: str, language: str) -> dict[str, str]:
    try:
        problem = read_stream(io.BytesIO(text.encode(errors="replace")), Text("the input"))
    except InputError as error:
        return {"error": translated(error, language)}
    return {"page": explanation_page(problem, explain_with_legs(problem), language)}


def _in_each(words: Callable[[str], str]) -> dict[str, str]:
    return {language: words(language) for language in LANGUAGES}
