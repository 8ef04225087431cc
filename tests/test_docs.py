"""The examples and links of the READMEs and the manual."""

import doctest
import re
import shlex
import shutil

import pytest
from helpers import ROOT, run

from minreq._judge.diagnosis.findings import Kind

PAGES = {path: path.read_text("utf-8") for path in [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]}
LOOSE = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(language, text):
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


SESSIONS = [
    session.partition("\n")[::2]
    for text in PAGES.values()
    for block in blocks("console", text)
    for session in block.split("$ ")[1:]
]


@pytest.mark.parametrize(("line", "shown"), SESSIONS, ids=[line[:40] for line, _ in SESSIONS])
def test_a_command_prints_what_is_shown(line, shown, tmp_path, request):
    if "judge" in line:
        request.getfixturevalue("compiler")
    for folder in ("examples", "tests/cases"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    done = run(*shlex.split(line)[1:], cwd=tmp_path)
    shown = shown.replace("\n...\n", "\n...")  # A line of dots may stand for no line at all.
    assert doctest.OutputChecker().check_output(shown, done.out or done.err, LOOSE), done.out


@pytest.mark.parametrize("name", ["README.md", "README.th.md"])
def test_the_first_command_solves_an_example(name):
    words = shlex.split(blocks("sh", PAGES[ROOT / name])[0].splitlines()[0], comments=True)
    assert words[:3] == ["python", "dev.py", "run"]
    assert run(*words[3:], cwd=ROOT).out == "P\nP\nF\n"


def test_the_library_page(monkeypatch):
    monkeypatch.chdir(ROOT)
    text = "\n".join(blocks("pycon", PAGES[ROOT / "docs/library.md"]))
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "", "", 0))
    assert result.attempted and not result.failed


def test_the_two_guides_have_the_same_programs_and_findings():
    english, thai = (
        PAGES[ROOT / "docs" / name] for name in ("judge-guide.md", "judge-guide.th.md")
    )
    assert blocks("cpp", english) == blocks("cpp", thai)
    for page in (english, thai):
        assert {kind.value for kind in Kind} <= set(re.findall("`(.*?)`", page))


def test_the_fix_in_the_guide_works(tmp_path, compiler):
    faulty, fix = blocks("cpp", PAGES[ROOT / "docs/judge-guide.md"])
    line = faulty.splitlines()[0]
    source = (ROOT / "examples/first_try.cpp").read_text().replace(line, fix + line)
    (tmp_path / "fixed.cpp").write_text(source)
    assert run("judge", tmp_path / "fixed.cpp", "--subtask", 3, "--time-limit", 10).returncode == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for link in re.findall(r'(?:\]\(|src=")([^)"]+)', PAGES[page]):
        name, _, anchor = link.partition("#")
        target = (page.parent / name).resolve() if name else page
        assert target.exists(), link
        if anchor:
            assert f"# {anchor.replace('-', ' ')}\n" in PAGES[target].lower(), link


def test_the_architecture_page_has_the_enforced_layers():
    settings = (ROOT / "pyproject.toml").read_text().partition("layers = [")[2].partition("]")[0]
    rows = re.findall(r"^\| (`_.*?`) \|", PAGES[ROOT / "docs/architecture.md"], re.MULTILINE)
    assert [row.replace("`", "").replace(",", " |") for row in rows] == re.findall(
        '"(.*)"', settings
    )
