import re

import pytest
from helpers import judged, run

from minreq import _lesson as lesson
from minreq._judge.diagnosis.findings import Cause, Finding
from minreq._report.judging import sentences

SCORES = {"en": r"\*\*Score: (\d+) points", "th": r"\*\*ได้ (\d+) คะแนน"}


def stated(language):
    return [int(score) for score in re.findall(SCORES[language], lesson.markdown(language))]


@pytest.mark.slow
@pytest.mark.parametrize("step", range(1, 6))
def test_a_program_gets_the_score_that_its_step_states(step, compiler, a_second):
    judgement = judged(lesson.FOLDER / f"step{step}.cpp", seconds=2 * a_second)
    may_get_more = step == 4  # Only its reading is slow, and the lesson says so.
    assert judgement.score in ({80, 100} if may_get_more else {stated("en")[step - 1]})
    assert step == 1 or not judgement.counterexample


def test_the_two_languages_have_the_same_parts_scores_and_programs():
    assert stated("en") == stated("th") == [10, 45, 70, 80, 100]
    english, thai = (
        re.findall(
            r'id="part-(\w+)"|<details class="(\w+)"|\((step\d.cpp)\)', lesson.markdown(each)
        )
        for each in SCORES
    )
    assert english == thai and tuple(part for part, _, _ in english if part) == lesson.PARTS


def test_every_finding_points_to_a_part():
    assert {sentences.lesson_part(Finding(cause, [])) for cause in Cause} <= set(lesson.PARTS)


@pytest.mark.windows
def test_a_terminal_shows_the_answer_only_when_asked():
    assert "minreq lesson 5 --answers" in run("lesson", 5).out
    assert "fread(buffer" not in run("lesson").out
    assert lesson.program("step5.cpp") in run("lesson", 5, "--answers").out


@pytest.mark.parametrize("language", SCORES)
def test_on_the_page_hints_and_answers_are_folded(visit, tmp_path, language):
    run("lesson", "--html", tmp_path / "a.html", "--language", language)
    page = visit(tmp_path / "a.html")
    assert page.get_attribute("html", "lang") == language
    assert page.locator("details:not([open])").count() == 10
    assert page.locator(".program code").last.text_content() == lesson.program("step5.cpp")
