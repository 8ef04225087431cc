"""The statement that contestants read, with the official examples."""

import io
import re
from html import escape
from importlib.resources import files
from importlib.util import find_spec
from typing import Any

from .._contest import rules, strict
from .._contest.programs import render
from .._model import InputError, Problem, Scenario, Text
from .._solving.verdicts import answers
from .._system.files import read_bytes
from .._system.language import translated

TITLE = "Minimum Load Requirement"
SOURCE = "15th Thailand Olympiad in Informatics, 2019"
EXAMPLES = (
    Problem(
        [230, 300],
        [56, 65],
        [160, 120, 35, 80, 42, 87, 72, 45, 55, 63],
        [Scenario(2, [1, 4]), Scenario(2, [1, 3]), Scenario(1, [1, 6])],
    ),
    Problem(
        [150, 100, 200], [45, 60, 55], [80, 45, 50, 62, 48, 40, 68, 55], [Scenario(2, [1, 3, 5])]
    ),
)
_MOST_PDF_BYTES = 100_000_000
_NOTE = Text(
    "In scenario 1 of the first example, lift 1 and mentor 1 take student 1 (216 kg) and then "
    "students 2 and 3 (211 kg). Lift 2 and mentor 2 take students 4 to 6 (274 kg) and then "
    "students 7 to 10 (300 kg). In scenario 3 the first five students, 437 kg in all, would have "
    "to share one trip."
)


def _blocks(language: str) -> list[str]:
    """Paragraphs, and by their first sign: headings (#), lists (-) and tables (|)."""
    conditions = {
        number: [translated(each, language) for each in task.conditions().values()]
        for number, task in rules.SUBTASKS.items()
    }
    text = render(__package__, f"statement.{language}.txt.jinja", conditions=conditions)
    return text.strip().split("\n\n")


def _cells(table: str) -> list[list[str]]:
    return [row.removeprefix("| ").split(" | ") for row in table.split("\n")]


def as_tex() -> str:
    """Kattis adds the examples itself."""
    parts = [f"\\problemname{{{TITLE}}}"]
    for block in [*_blocks("en"), "# Note", _NOTE]:
        text = block.replace("<=", "$\\le$")
        if text[0] == "#":
            text = f"\\section*{{{text.removeprefix('# ')}}}"
        elif text[0] == "-":
            text = "\\begin{itemize}\n" + re.sub(r"(?m)^-", r"\\item", text) + "\n\\end{itemize}"
        elif text[0] == "|":
            rows = _cells(text)
            body = "".join(" & ".join(row) + " \\\\ \\hline\n" for row in rows)
            columns = "|l" * (len(rows[0]) - 1) + "|p{10cm}|"
            text = f"\\begin{{tabular}}{{{columns}}}\n\\hline\n{body}\\end{{tabular}}"
        parts.append(text)
    return "\n\n".join(parts) + "\n"


def _register_fonts(language: str) -> list[str]:
    """The names of the plain, the bold and the italic one. Both families have the sign ≤."""
    from reportlab.pdfbase import pdfmetrics
    from reportlab.pdfbase.ttfonts import TTFont

    paths = {name: f"{name}.ttf" for name in ("Vera", "VeraBd", "VeraIt")}  # reportlab has them.
    if language == "th":
        names = (f"Sarabun-{style}" for style in ("Regular", "Bold", "Italic"))
        paths = {name: str(files("fontpkg_sarabun") / f"files/{name}.ttf") for name in names}
    for name, path in paths.items():
        pdfmetrics.registerFont(TTFont(name, path))
    return list(paths)


def as_pdf(language: str = "en") -> bytes:
    from reportlab import platypus
    from reportlab.lib.styles import ParagraphStyle

    if language == "th" and not find_spec("uharfbuzz"):
        raise InputError(
            Text(
                "the Thai statement needs the package uharfbuzz, which is not installed; give your "
                "own PDF with --statement, or use --language en"
            )
        )
    plain, heavy, italic = _register_fonts(language)
    body = ParagraphStyle("body", fontName=plain, fontSize=9.5, leading=14, spaceAfter=7)
    if language == "th":  # HarfBuzz puts each tone mark above its vowel.
        body = ParagraphStyle("thai", body, fontSize=10.5, leading=17, shaping=1)
    bold = ParagraphStyle("bold", body, fontName=heavy)
    heading = ParagraphStyle("heading", bold, fontSize=12.5, spaceBefore=12, keepWithNext=True)
    title = ParagraphStyle("title", bold, fontSize=20, leading=28, alignment=1)
    centred = ParagraphStyle("centred", body, alignment=1, spaceAfter=2)
    item = ParagraphStyle("item", body, leftIndent=14, spaceAfter=3, bulletFontName=plain)
    code = ParagraphStyle("code", body, fontName="Courier", leading=12)

    def paragraph(text: str, style: ParagraphStyle = body, bullet: str | None = None) -> Any:
        text = escape(translated(text, language).replace(" <= ", "\xa0≤\xa0"))
        text = re.sub(r"_(\w)\$", r"<sub rise='2' size='7'>\1</sub>$", text)
        text = re.sub(r"\$(.*?)\$", rf"<font name='{italic}'>\1</font>", text)
        return platypus.Paragraph(text, style, bullet)

    def table(headings: list[str], rows: list[list[Any]], width: int) -> Any:
        widths = [width] * (len(headings) - 1)
        style: list[Any] = [
            ("GRID", (0, 0), (-1, -1), 0.5, "grey"),
            ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ]
        style.append(("BACKGROUND", (0, 0), (-1, 0), "#eeeeee"))
        cells = [[paragraph(each, bold) for each in headings], *rows]
        style.append(("NOSPLIT", (0, 0), (-1, -1)))
        return platypus.Table(cells, [*widths, 470 - sum(widths)], style=style, spaceAfter=9)

    limits = Text(
        "Time limit: {seconds} second. Memory limit: {megabytes} MB.",
        seconds=rules.SECONDS,
        megabytes=rules.MEGABYTES,
    )
    story = [paragraph(TITLE, title), paragraph(f"{SOURCE} (minreq)", centred)]
    story += [paragraph(limits, centred), platypus.HRFlowable("100%", spaceBefore=6, spaceAfter=12)]
    blocks = _blocks(language)
    for text in blocks:
        if text == blocks[-3]:
            story.append(platypus.CondPageBreak(250))  # Its table stays with it.
        if text[0] == "|":
            first, *rest = _cells(text)
            story.append(table(first, [list(map(paragraph, row)) for row in rest], 70))
        elif text[0] == "-":
            story += [paragraph(line.removeprefix("- "), item, "•") for line in text.split("\n")]
        else:
            story.append(paragraph(text.removeprefix("# "), heading if text[0] == "#" else body))
    for number, example in enumerate(EXAMPLES, 1):
        shown = [strict.text(example).decode(), answers(example)]
        box = table(
            [Text("Input"), Text("Output")], [[platypus.Preformatted(e, code) for e in shown]], 300
        )
        story += [paragraph(Text("Example {number}", number=number), heading), box]
    story += [paragraph(Text("Note"), heading), paragraph(_NOTE)]

    def footer(canvas: Any, document: Any) -> None:
        canvas.setFont(plain, 8)
        canvas.drawCentredString(document.pagesize[0] / 2, 32, f"{TITLE}, {document.page}")

    margins: dict[str, Any] = {f"{side}Margin": 56 for side in ("left", "right", "top", "bottom")}
    document = platypus.SimpleDocTemplate(
        out := io.BytesIO(), title=TITLE, invariant=True, **margins
    )
    document.build(story, onFirstPage=footer, onLaterPages=footer)
    return out.getvalue()


def read_pdf(file: str) -> bytes:
    """An admin's own statement."""
    data = read_bytes(file, _MOST_PDF_BYTES + 1)
    if b"%PDF-" not in data[:1024]:
        raise InputError(
            Text("{file}: is not a PDF; save or print the statement as one", file=file)
        )
    if len(data) > _MOST_PDF_BYTES:
        raise InputError(
            Text(
                "{file}: is too large; the limit is {most} MB",
                file=file,
                most=_MOST_PDF_BYTES // 10**6,
            )
        )
    if b"%%EOF" not in data[-4096:]:
        raise InputError(
            Text("{file}: this PDF is cut short; save or download it again", file=file)
        )
    return data
