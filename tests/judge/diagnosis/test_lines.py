"""Mistakes that are planted in a right program, and the line that each is given. None is false."""

import json
from unittest import mock

import pytest
from helpers import run
from mistakes import PROGRAMS
from planted import IN_C, PLANTED, line_with
from pretend import FunctionRunner, exact, written_as

from minreq._judge import running
from minreq._judge.diagnosis import mends
from minreq._judge.diagnosis.findings import Cause
from minreq._judge.diagnosis.procedure import Diagnosis
from minreq._judge.diagnosis.settings import settings
from minreq._judge.judgement import Effort, Listener, judge
from minreq._judge.runner import Build, CompileError
from minreq._judge.solution import Solution
from minreq._judge.source import Language, Source, read_source
from minreq._judge.waiting import result_of

BRIEF = Effort(runs_stretch=False, saves_inputs=False)
MARKS = {"ends at m": pytest.mark.windows, "mentors not sorted": pytest.mark.windows}


def lines_of(path):
    """With no tests and no sanitizer, to save time."""
    source = read_source(str(path))
    with (
        mock.patch.object(running, "has_sanitizers", lambda _: False),
        running.process_runner() as runner,
    ):
        solution = Solution(runner.build(source, Build.PLAIN), 10)
        diagnosis = Diagnosis(runner, source, solution, 3)
        diagnosis.experiments.build_sanitizer = lambda: False
        result_of(diagnosis.probe(settings(3)[0]))
        lines = result_of(diagnosis.look_for_lines())
    return {each.kind.value: lines.get(each.cause, [None])[0] for each in diagnosis.findings()}


@pytest.mark.parametrize(
    "name",
    [pytest.param(each, marks=MARKS.get(each, pytest.mark.slow)) for each in PLANTED],
)
def test_a_planted_mistake_gets_its_own_line_or_none(name, compiler, tmp_path):
    text, findings = PLANTED[name]
    (tmp_path / "a.cpp").write_text(text)
    assert lines_of(tmp_path / "a.cpp") == {
        kind: words and line_with(text, words) for kind, words in findings.items()
    }


@pytest.mark.windows
def test_a_program_in_c_as_windows_saves_it_gets_its_line(compiler, tmp_path):
    text = f"// แถวย่อย: Q[n] = m;\n{IN_C}"
    (tmp_path / "a.c").write_bytes(text.replace("\n", "\r\n").encode("cp874"))
    assert lines_of(tmp_path / "a.c") == {"ignores-student": line_with(text, "start[n] = m;")}


@pytest.mark.slow
def test_every_output_has_the_same_line_and_the_terminal_has_it_after_the_score(compiler, tmp_path):
    text, _ = PLANTED["ends at m"]
    line = line_with(text, "start[n] = m;")
    sentence = f"Line {line}: with 1 added here, your program answers this input rightly."
    (tmp_path / "a.cpp").write_text(text)
    words = "judge", "a.cpp", "--subtask", 3
    _, after_score = run(*words, cwd=tmp_path).out.split("Score: 0 of 10.")
    assert sentence in after_score and f"--> {line:4} |         start[n] = m;" in after_score
    (finding,) = json.loads(run(*words, "--json", "--html", "a.html", cwd=tmp_path).out)["findings"]
    assert finding["line"] == line and sentence in finding["message"]
    page = (tmp_path / "a.html").read_text("utf-8")
    assert sentence in page and page.count(f'<span class="marked"><i>{line}</i>') == 2
    assert (tmp_path / "a.cpp").read_text() == text


def drops_the_very_last(text):
    head, lifts, mentors, weights, *rest = text.split(b"\n")
    return exact(b"\n".join([head, lifts, mentors, weights.rpartition(b" ")[0] + b" 1", *rest]))


def pretending(text, **cured_at):
    """Its copy is another program at each of those places, such as `at_01`."""

    def copy(given):
        return cured_at.get(f"at_{given[:2].decode()}", drops_the_very_last)(given[2:])

    return written_as(text, drops_the_very_last, mended=copy)


def only_finding(runner, **options):
    (finding,) = judge(runner, runner.source, 3, effort=BRIEF, **options).findings
    assert finding.cause is Cause.DROPS_LAST
    return finding


def right_only_on_the_evidence(text):
    return (exact if text.split(b"\n")[4] == b"2" else lambda _: "")(text)


@pytest.mark.parametrize(
    ("cured_at", "line"),
    [
        ({"at_02": exact}, 2),
        ({"at_01": exact, "at_02": exact}, None),
        ({"at_00": exact, "at_02": exact}, None),
        ({"at_02": lambda _: "F\n"}, None),
        ({"at_02": right_only_on_the_evidence}, None),
        ({"at_02": PROGRAMS[Cause.OVERLAP]}, None),
    ],
    ids=["one", "two", "cured unmended", "twin broken", "no answers", "overlap"],
)
def test_a_line_needs_the_whole_proof(cured_at, line, short_tests):
    assert only_finding(pretending("a = b;\nc = d;", **cured_at)).line == line


@pytest.mark.parametrize(
    ("other", "line"),
    [
        ("if (r == n - 1) { stop--; }", None),
        ("if (r + 1 == n) stop -= 1;", None),
        ("f(r == n - 1 ? q[r + 1] - 1 : q[r + 1]);", None),
        ("if (r == n) return -1; if (k == -1) f(r - 1);", 1),
        ("f(r == n - 1 ? m : q[r + 1] - 1);", 1),
    ],
)
def test_a_mend_that_may_only_make_up_for_another_line_names_none(other, line, short_tests):
    assert only_finding(pretending(f"a = b;\n{other}", at_01=exact)).line == line


def test_a_copy_that_does_not_compile_changes_nothing(short_tests):
    class Refusing(FunctionRunner):
        def build(self, source, build):
            if build is Build.WITH_TRIAL_MENDS:
                asked.append(source)
                raise CompileError("error")
            return super().build(source, build)

    asked = []
    runner = Refusing(drops_the_very_last, source=Source("a", b"a = b;", (Language.CPP,)))
    assert only_finding(runner).line is None and len(asked) == 1


def test_only_the_line_waits_for_the_copy(short_tests):
    heard = []

    class Hearing(Listener):
        def finding(self, finding):
            heard.append("finding")

        def summary(self, judgement):
            heard.append("summary")

        def line(self, index, finding):
            heard.append((index, finding.line))

    def cured(text):
        heard.append("trial")
        return exact(text)

    only_finding(pretending("a = b;", at_01=cured), listener=Hearing())
    assert list(dict.fromkeys(heard)) == ["finding", "summary", "trial", (0, 1)]


def names_in(text, language=Language.CPP):
    return [place.name for place in mends.places_in(Source("a", text.encode(), (language,)))]


def test_only_a_plain_name_that_is_assigned_is_a_place():
    assert names_in("q[n]=a; int i = b, j = c - 1; v.push_back( d );") == ["a", "b", "c", "d"]
    assert not names_in("""x += a; x <= b; x == c; x = d + 1; x = e[i]; x = f(i); x = true;
        using T = g; int &r = h; // x = i;
        puts("x = j;"); /* x = k; */""")
    assert not names_in("x = a;", Language.PYTHON)


def test_with_too_many_places_none_is_tried():
    assert len(names_in("x = a;" * 99)) == 99 and not names_in("x = a;" * 100)
