"""The program in a file, however it is wrapped."""

import random
from dataclasses import replace

import pytest
import wrapped
from helpers import ROOT
from pretend import exact
from pretend_page import Visit
from wrapped import PROGRAMS

from minreq import InputError
from minreq._classroom import collecting, submissions
from minreq._classroom.pasted import pasted_in
from minreq._classroom.recognising import Wrapping
from minreq._contest.exercises import Exercise
from minreq._judge.compiling import Failure
from minreq._judge.judgement import Judgement
from minreq._judge.notes import Topic
from minreq._judge.source import Language, Source, languages_by_suffix
from minreq._report.judging import sentences
from minreq._system.language import LANGUAGES, translated

CPP = PROGRAMS["cpp"].text


def hand_in(name, content):
    data = content.encode() if isinstance(content, str) else content
    (found,) = submissions.among([collecting.in_memory(name, data)], name).programs
    return found


def lines_of(text):
    return [line.rstrip() for line in text.rstrip().splitlines()]


@pytest.mark.parametrize("program", PROGRAMS.values(), ids=PROGRAMS)
def test_every_wrapping_gives_the_same_lines_and_allows_their_language(program):
    for name, content in wrapped.whole(program).items():
        source = hand_in(name, content).source
        assert lines_of(source.text) == lines_of(program.text), name
        assert languages_by_suffix(program.suffix)[0] in source.languages, name


def test_any_lines_come_back_from_a_web_form():
    rng = random.Random(1)
    pieces = [
        "<",
        ">",
        "&",
        "&amp;",
        "//",
        '"',
        " ",
        "  ",
        "\t",
        "a",
        "ก",
        "<br>",
        "<![x",
        "\n",
        "\n",
    ]
    for _ in range(300):
        text = "a" + "".join(rng.choices(pieces, k=30))
        for form in (wrapped.as_paragraphs, wrapped.as_lines):
            for page in (wrapped.in_moodle, wrapped.in_canvas):
                assert lines_of(pasted_in(page(form(text))).whole.lstrip()) == lines_of(text)
        pasted_in(text)  # Nor does broken HTML stop it.


@pytest.mark.parametrize("body", ["<p>I am ill. I will send main() later.</p>", "<img src=a.png>"])
def test_a_web_form_with_no_program_is_none(body):
    with pytest.raises(InputError, match="holds no"):
        hand_in("onlinetext.html", wrapped.in_moodle(body))


@pytest.mark.parametrize(
    ("name", "text", "languages"),
    [
        ("a.txt", "/*\nLANG: C\n*/\nint main() {}", (Language.C, Language.CPP)),
        ("a.c.txt", "int main() {}", (Language.C, Language.CPP)),
        ("somchai.py.txt", "int main() {}", (Language.CPP, Language.C)),
        ("somchai.c.txt", "n = input()", (Language.PYTHON,)),
        ("a.cpp", "/*\nLANG: C\nx\nIt does not compile, and scores 0.\n*/\nint", (Language.C,)),
        ("a.txt", "/*\nLANG: C++\nThis page cannot compile it\n*/\ninput()", (Language.PYTHON,)),
    ],
)
def test_the_language_goes_by_what_a_file_holds(name, text, languages):
    assert hand_in(name, text).source.languages == languages


@pytest.mark.parametrize(
    ("file", "program", "author"),
    [
        ("4/minreq-report.html", '#include <stdio.h>\n\nint main() {\n\tputs("<P> & ก");\n}\n', ""),
        ("5/minreq-report.html", "int main() { return 0; } // ฉัน <b>\n", "มานี"),
        ("5/copy.txt", '#include <stdio.h>\n\nint main() {\n\tputs("<P> & ก");\n}\n', "มานี"),
    ],
)
def test_what_a_release_has_saved_gives_its_program_and_its_subtask(file, program, author):
    found = hand_in("hand-in (2)", (ROOT / "tests/stored" / file).read_bytes())
    assert (found.source.text, found.author, found.checked_on) == (program, author, 3)
    assert found.wrapping is Wrapping.COPY or found.source.languages == (Language.C,)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("scope", [0, 2, "needs"])
def test_todays_report_and_copy_say_what_was_checked(short_tests, scope, language):
    visit = Visit(**{"int main() {}": exact if scope == "needs" else lambda _: ""})
    job = visit.ask("check", "int main() {}", "c++", "", scope)
    visit.let_helpers_answer()
    words = visit.told(job, "score")[-1]["words"][language]
    copy = hand_in("a.txt", f"/*\n2 January\n{words}\n*/\nint")
    report = hand_in("a.html", visit.told(job, "report")[0]["html"][language])
    assert copy.checked_on == report.checked_on == (scope or None)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_copy_is_known_by_each_result_that_has_no_score(language):
    plain = Judgement(Source("a.c", b"", (Language.C,)), None, 1)
    refused = [replace(plain, failure=Failure([], False, [], {}, sure)) for sure in (True, False)]
    in_exercise = [replace(each, exercise=Exercise.TRIPS) for each in (plain, *refused)]
    said = list(map(sentences.estimate, [*refused, *in_exercise]))
    cannot_tell = "This page cannot tell its score: some tests met a limit of the browser."
    for words in [*said, type(said[0])(cannot_tell)]:
        assert hand_in("a.txt", f"/*\n{translated(words, language)}\n*/\nx").source.text == "x"


@pytest.mark.parametrize("name", ["message.txt", "message.cpp"])
def test_a_copy_keeps_its_header_and_its_lines_for_one_program_too(tmp_path, name):
    (tmp_path / name).write_text(wrapped.as_copy(PROGRAMS["no-main"]))
    source = submissions.one(str(tmp_path / name), None)
    assert source.text == PROGRAMS["no-main"].text
    assert Topic.NO_HEADER not in [note.topic for note in source.notes()]


def test_a_report_is_known_with_another_title():
    page = wrapped.as_report(PROGRAMS["cpp"]).replace("Report on a.cpp · minreq", "Homework")
    assert hand_in("a.html", page).source.text == CPP


@pytest.mark.parametrize(
    "words",
    ["เฉพาะปัญหาย่อย 3", 'For the exercise "trips"', "TASK: x\nEstimated score on all subtasks: 9"],
)
def test_a_students_own_comment_stays(words):
    text = f"/*\n{words}\n*/\n{CPP}"
    assert hand_in("a.txt", text).source.text == text


@pytest.mark.parametrize(
    ("header", "author"),
    [
        ("AUTHOR: YourName YourLastName", ""),
        ("AUTHOR: Piti YourLastName", "Piti"),
        ("AUTHOR: \n29 December 2026\n*/\n/* TASK: x\nAUTHOR: Piti", "Piti"),
    ],
)
def test_only_a_name_is_an_author(header, author):
    assert hand_in("a.cpp", f"/*\n{header}\n*/ int main() {{}}").author == author
