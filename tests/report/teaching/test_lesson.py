import io
import re
import subprocess

import pytest
from helpers import ROOT, judged, run, scored

import minreq
from minreq import _lesson as lesson
from minreq._contest import rules, testset
from minreq._contest.exercises import Exercise
from minreq._judge.diagnosis.findings import Cause, Finding
from minreq._judge.diagnosis.lesson_parts import part_for
from minreq._report.teaching import parts
from minreq._solving.verdicts import answers
from minreq._system.language import translated

SCORES = {"en": r"\*\*Score: (\d+) points", "th": r"\*\*(?:ได้|คะแนนรวมเป็น) (\d+)"}
STEPS = "12345"


def stated(language):
    return [int(score) for score in re.findall(SCORES[language], lesson.markdown(language))]


def part(name, language="en"):
    return parts.split(language)[1][name]


@pytest.mark.slow
@pytest.mark.parametrize("step", STEPS)
def test_a_program_gets_the_score_that_its_step_states(step, compiler, a_second):
    path = lesson.FOLDER / f"step{step}.cpp"
    if step in "23":
        judgement = judged(path, seconds=2 * a_second)
        assert part_for(judgement.findings[0]) == str(int(step) + 1)
        assert not judgement.counterexample
        checks = [task.check for task in judgement.findings[0].tasks]
        assert checks == {"2": [Exercise.NEEDS, 4], "3": [5]}[step]
    score = judgement.score if step in "23" else scored(path, seconds=2 * a_second)
    may_get_more = step == "4"  # Only its reading is slow, and the lesson says so.
    assert score in ({80, 100} if may_get_more else {stated("en")[int(step) - 1]})


@pytest.mark.slow
@pytest.mark.parametrize("step", "14")
def test_a_program_is_right_by_the_command_that_its_step_gives(step, compiler):
    subtask = int(parts.CHECK.findall(part(step))[-1])
    assert judged(lesson.FOLDER / f"step{step}.cpp", subtask, 5).is_right


@pytest.mark.slow
@pytest.mark.parametrize("hops", [False, True])
def test_the_safe_program_and_the_code_for_hops_are_right(compiled, hops):
    text = lesson.program("safe.cpp")
    if hops:
        code = re.search(r"(?s)```cpp\n(.*?)```", part("5"))[1]
        text = re.sub(r"(?s)bool in_time.*?\n}\n", code, text)
        text = text.replace("weight[j] = next", "total[j] = total[j - 1] + next")
    program = compiled(f'#pragma GCC diagnostic ignored "-Warray-bounds"\n{text}', "cpp")
    for given, right in testset.small_cases(None)[::2]:
        assert subprocess.check_output(program, input=given, timeout=60).decode() == right


@pytest.mark.parametrize("language", SCORES)
def test_the_task_has_the_figures_of_the_rules_and_true_examples(language):
    text = part("task", language)
    limits = [
        f"1 ≤ N ≤ {rules.MOST_LIFTS}; {rules.LEAST_STUDENTS} ≤ M ≤ {rules.MOST_STUDENTS:,};",
        f"1 ≤ X ≤ {rules.MOST_SCENARIOS} ",
        f"1 ≤ L ≤ {rules.MOST_LOAD:,} ",
        f"1 ≤ A ≤ {rules.MOST_WEIGHT} ",
        f"1 ≤ S ≤ {rules.MOST_WEIGHT} ",
        f"1 ≤ T ≤ {rules.MOST_MINUTES:,} ",
        f" {rules.MOST_GAP + 1:,} ",
        f" {rules.SECONDS} {'second' if language == 'en' else 'วินาที'}",
        f" {rules.MEGABYTES // 1024} GB",
    ]
    for number, task in rules.SUBTASKS.items():
        words = "; ".join(translated(each, language) for each in task.conditions().values())
        limits.append(f"| {number} | {task.points} | {words.replace('<=', '≤')} |")
    assert [each for each in limits if each not in text] == []
    blocks = re.findall(r"(?s)```text\n(.*?)```", text)
    assert blocks[::2] == [(ROOT / f"examples/statement-{at}.in").read_text() for at in (1, 2)]
    assert blocks[1::2] == [answers(minreq.read(io.StringIO(each))) for each in blocks[::2]]


def test_the_figures_show_what_their_words_say():
    minutes = [parts.plan(f"step{step}.in").least_minutes for step in STEPS]
    assert minutes == [2, 2, 3, 1, 44] and "take 44 trips" in part("5")
    assert [queue.need for queue in parts.plan("example.in").queues] == [160, 235]
    assert [queue.need for queue in parts.plan("step4.in").queues] == [80, 90, 100]


def test_steps_1_and_3_check_an_exercise_and_then_a_subtask():
    checks = [parts.CHECK.findall(part(step)) for step in STEPS]
    assert checks == [["trips", "1"], ["3"], ["needs", "4"], ["5"], ["6"]]


def test_the_two_languages_have_the_same_parts_scores_programs_and_figures():
    assert stated("en") == stated("th") == [10, 45, 70, 80, 100]
    shared = r'id="part-(\w+)"|<details class="\w+"|\]\((.*)\)|(?s:(```cpp.*?```))|(--\w+ \w+ )'
    english, thai = (re.findall(shared, lesson.markdown(each)) for each in SCORES)
    assert english == thai and tuple(each[0] for each in english if each[0]) == lesson.PARTS


def test_every_finding_points_to_a_part():
    assert {part_for(Finding(cause, [])) for cause in Cause} <= set(lesson.PARTS)


@pytest.mark.windows
def test_a_terminal_shows_the_figure_and_the_answer_only_when_asked():
    shown = run("lesson", 1).out
    assert "minreq lesson 1 --answers" in shown and "A1 + S2…S3 = 211" in shown
    assert "cannot be split" not in shown and "fread(buffer" not in run("lesson").out
    assert lesson.program("step5.cpp") in run("lesson", 5, "--answers").out


@pytest.mark.parametrize("language", SCORES)
def test_on_the_page_each_step_is_drawn_and_its_answers_are_folded(visit, tmp_path, language):
    run("lesson", "--html", tmp_path / "a.html", "--language", language)
    page = visit(tmp_path / "a.html")
    assert page.get_attribute("html", "lang") == language
    assert page.locator("details:not([open])").count() == lesson.markdown("en").count("<details")
    assert page.locator(".drawing:has(figure .bar)").count() == len(STEPS) + 1
    assert page.locator(".program code").last.text_content() == lesson.program("safe.cpp")
