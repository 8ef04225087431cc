"""Sheets as schools keep them. A slash stands for a line end."""

import random
import re
from contextlib import suppress

import pytest
from rosters import READ_RIGHT, dressed_lists, unlisted

from minreq import InputError
from minreq._report.planning.sentences import what_was_read
from minreq._roster import Choices, Spans, read_roster


def read(text, **options):
    return read_roster(text.replace(" / ", "\n").encode(), 500, Choices(**options))


@pytest.mark.parametrize(("text", "weights", "left_out"), READ_RIGHT)
def test_the_only_sensible_reading(text, weights, left_out):
    roster = read(text)
    assert [weight / 100 for weight in roster.weights] == weights
    assert [row for row, _, _ in roster.left_out] == left_out
    assert all(f"Left out row {row} (" in " ".join(what_was_read(roster)) for row in left_out)


@pytest.mark.parametrize("label", ["ต่ำสุด", "น้ำหนักต่ำสุด", "จำนวน", "S.D.", "Ｔｏｔａｌ"])
def test_a_summary_is_told_by_its_words_alone(label):
    roster = read(f"name,kg / A,45 / B,52 / C,61 / {label},45")
    assert roster.names == ["A", "B", "C"]
    assert [row for row, _, _ in roster.left_out] == [5]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("คำนำหน้า,ชื่อ,นามสกุล,น้ำหนัก / ด.ช.,ก,ข,50", "ด.ช. ก ข"),
        ("Last name,First name,kg / B,A,50", "A B"),
        ("ชื่อ - สกุล,,,น้ำหนัก / ด.ช.,ก,ข,50", "ด.ช. ก ข"),
        ("No.,Team,Climber,kg / 1,X,A,50 / 2,X,B,60", "A"),
        ("Name,First name,Last name,kg / ,A,B,50", "A B"),
        ("School name,Student,Weight / X,A,50", "A"),
        ("1. Nickname,2. Your full name,3. What is your weight? / N,A,50", "A"),
    ],
)
def test_names(text, name):
    assert read(text).names[0] == name


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,weight,name (2),weight (2) / A,50,B,60", "two tables side by side"),
        ("name,weight/height / A,58/162", "two numbers in each cell"),
        ("Pound Lane School / name,weight / A,50", "in pounds[?]"),
        ("name,weight,note / A,50,ปอนด์ / B,60,", "in pounds[?]"),
        ("Ann 52,50 / Bo 47,25", "a decimal comma[?]"),
        ("Student 11,50 / Student 12, / Student 13,60", "a decimal comma[?]"),
        ("Student 11,50 / Student 12,8 / Student 13,60", "a decimal comma[?]"),
        ("08:22 1. Ann 52,50 kg / 08:23 2. Bo 47,25 kg", "a decimal comma[?]"),
        ("1. Ann 52,50 kg / 2. Bo 47,25 kg row 25", "row 2: .* two numbers"),
        ("Bo,about 47 kg / Ann,52 / Cy,60", "--weight-column"),
        ("Ann,52 / Bo,ไม่ทราบน้ำหนัก / Cy,60", 'row 2: "Bo" weighs'),
        ("Ann 52 kg? / Bo 47 / Cy 50", "row 1: .* has no weight"),
        (
            "1. ก นน. 48 สส. 155 / 2. ข นน. 55 สส. 158",
            "row 1: .* two numbers.* in row 2 either[.]$",
        ),
        ("Ann 48 155 / Bo 47 / Cy 50", "row 1: .* two numbers"),
        ("name,weight,,, / A,50,,B,60", "row 2: column 4 holds a second block"),
        ("no,name,weight, / ,,1,2 / 1,A,50,51", '"weight 1"'),
        ("name,Height/Weight, / A,150,50", "--weight-column"),
        ("name,bag weight / A,12", "--weight-column"),
        ("height / 150 / 160", "--weight-column"),
        ("1,Ann age 12 / 2,Bo age 13", "--weight-column"),
        ("1,Student 11,50 / 2,Student 12,47", "a decimal comma[?]"),
        ("ม.4/1,Ann,50 / ม.4/1,Ann, / ม.4/1,Ann,60", "row 2: .* has no weight"),
        ("Time / 10.30 / 11.15", "--weight-column"),
        ("รหัสนักเรียน / 101 / 102", "--weight-column"),
        ("name,weight,age / A,50,15 / name,age,weight / B,15,60", "row 3: a second table"),
        ("name,weight class,actual / A,50,48.5", "--weight-column"),
        ('name,kg,size / A,50,"big / B,60,ok / C,70,6"', "row 2: .* quote"),
        ("name,kg / Ann Lee,50 / Bo Tan\0,60 / Cy Park,61", "row 3: a cell holds a NUL"),
        ("name,kg / A,50 / Li Sample, / B,70", 'row 3: "Li Sample" has no weight'),
        ("no,name,kg / 1,A,50 / 2,B,70 / ,Note,", 'row 4: "Note" has no weight'),
    ],
)
def test_it_asks(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def offers(said):
    return [Spans(offer) for offer in re.findall(r"--rows ([\d,-]*\d)", str(said))]


@pytest.mark.parametrize(
    ("text", "row", "reason"),
    [
        ("no,name,kg / 1,A,18 / 2,B,20 / 3,C,19 / ,Ms Vale,57", 5, "the sum"),
        ("name,kg / A,50 / B,30 / C,31 / Blue House,61 / D,40", 5, "the sum"),
        ("name,kg / A,44 / B,45 / Dev (total with wheelchair),89 / D,40", 4, "the sum"),
        ("no,name,kg / 1,A,50 / 2,B,70 / 3,Total,120 / 4,C,40", 4, "the sum"),
        ("name,kg,status / A,52,over / B,58,over / ,110,over / C,40,over", 4, "the sum"),
        ("50 / 70 / 120 / 40", 3, "the sum"),
        ("name,kg / A,50 / B,70 / Mean,60", 4, "worked out"),
        ("name,kg / A,50 / B,70 / Count,45 / C,40", 4, "a word"),
        ("name,kg / Sample Student,40 / A,50", 2, "a word"),
        ("no,name,kg / 1,A,50 / 2,B,70 / ,,99", 4, "unlike"),
        ("no,name,kg / 1,A,50 / 2,B,70 / ,ครูประจำชั้น,55", 4, "unlike"),
        ("no,name,kg / ,Anna Example,55 / 1,A,50 / 2,B,70", 2, "a word"),
        ("50 / 70 / 60 / 180", 4, "the sum"),
        ("Ms Vale 55 / 1. Ann 52 / 2. Bo 47", 1, "unlike"),
        ("Troop 45 trip / Ann 52 / Bo 47", 1, "like a title"),
        ("name,kg / A,50 / B,70 /  / C,45", 5, "a gap"),
        ("A,50 / name,weight / B,60", 1, "above the header"),
        ("name,kg / A,50 / B,60 / name,lb / C,110 /  / D,120", 7, "a gap"),
    ],
)
def test_a_row_in_doubt_is_counted_and_the_offer_leaves_out_just_that_row(text, row, reason):
    roster = read(text)
    assert [(each.row, reason in each.reason) for each in roster.doubts] == [(row, True)]
    (offer,) = offers(what_was_read(roster))
    after = read(text, rows=offer)
    people = dict(zip(roster.rows, roster.weights, strict=True))
    del people[row]
    assert dict(zip(after.rows, after.weights, strict=True)) == people
    assert f"Left out row {row} (" in " ".join(what_was_read(after))


def test_a_head_count_with_no_word_for_it_is_counted_in_doubt():
    roster = read("name,kg / A,50 / B,70 / C,60 / In,2 / Out,1 / Total,3")
    assert [each.row for each in roster.doubts] == [5, 6]
    assert [each.row for each in roster.left_out] == [7]


@pytest.mark.parametrize("numbered", [False, True])
@pytest.mark.parametrize("gap", [[], [""]])
@pytest.mark.parametrize(
    "late",
    [
        "Somchai,22 / Malee,23",  # As many kg as there are children.
        "Somchai,22 / Malee,23 / Total,45",
        "Somchai,45",
        "สมศรี บุญรวม,66",  # As much as the last three children.
        "รวมพร,66",
        "Min,21",
        "Max,23",
        "ชาย,22",
        "Term,52",
        "รวม ใจดี,52",
        "ผู้ปกครอง 1 คน,68",
        "ผู้ปกครอง จำนวน 1 คน,45",
        "สมชาย มาวันที่ 15,52",
        "Note: Ann,52",
    ],
)
def test_nobody_with_a_likely_weight_is_left_out_by_arithmetic_or_by_place(late, gap, numbered):
    children = [f"{at + 1},Kid,{21 + at % 3}" for at in range(45)]
    lines = ["no,name,kg", *children, *gap, *(f",{row}" for row in late.split(" / "))]
    roster = read("\n".join(line if numbered else line.partition(",")[2] for line in lines))
    people = [row.split(",") for row in late.split(" / ") if "Total" not in row]
    assert people_in(roster)[45:] == [(name, int(weight)) for name, weight in people]


@pytest.mark.parametrize("weight", ["about 55", "55 (guessed)", "?"])
def test_a_weight_that_cannot_be_read_is_asked_about_after_a_gap_too(weight):
    with pytest.raises(InputError, match='row 5: "Ms Vale"'):
        read(f"no,name,kg / 1,A,50 / 2,B,70 /  / ,Ms Vale,{weight}")


@pytest.mark.parametrize(
    "text",
    [
        "no,name,kg / 1,A,50 / 2,Li Sample,61 / 3,Mean,55.5 / 4,Ann Count,48 / 5,E,70",
        "no,name,kg,bus / 1,A,50,1 / 2,Total Recall,61,1 / 3,C,55, / 4,D,48,2 / 5,E,70,2",
        "ที่,ชื่อ,กก. / 1,มณี บุญรวม,50 / 2,ปกรณ์ รวมทรัพย์,61 / 3,รวมพร ใจดี,55",
        "ชื่อ,กก. / มณี บุญรวม,50 / ปกรณ์ รวมทรัพย์,61 / รวมพร ใจดี,55",
    ],
)
def test_a_name_that_holds_a_word_raises_no_doubt(text):
    roster = read(text)
    assert (len(roster.rows), roster.doubts) == (text.count(" / "), [])


def test_of_two_columns_of_names_the_first_is_taken_and_named():
    text = "ชื่อ-สกุล (ไม่ต้องใส่คำนำหน้า),ชื่อเล่น,kg / กิตติ ใจงาม,บาส,50"
    assert read(text).names == ["กิตติ ใจงาม"]
    assert "The names are from column 1 (" in " ".join(what_was_read(read(text)))
    assert read(text, name_column="2").names == ["บาส"]
    assert read("name,full name,kg / A,B,62").names == ["A"]


def test_a_question_names_everybody_whom_its_offer_leaves_out():
    text = "name,kg / A,50 / B, / C,60 / D,- / E,x"
    with pytest.raises(
        InputError, match=r"row 3: .* rows 5, 6 either.* leave out 3 people"
    ) as error:
        read(text)
    assert [read(text, rows=offer).names for offer in offers(error.value)] == [["A", "C"]]


def test_no_rows_are_offered_for_a_list_on_one_line():
    said = " ".join(what_was_read(read("50 70 120 40")))
    assert "Delete from the file" in said and not offers(said)


@pytest.mark.parametrize("text", ["", "0", "5-2", "a", "2-3-4", "2,,3", "9" * 99])
def test_bad_rows(text):
    with pytest.raises(InputError, match="such as 2-25,28"):
        Spans(text)


def test_spans_may_overlap_and_stay_open():
    spans = Spans("๙-, 2-4,3, 5 - 6")
    assert [row for row in range(1, 12) if row in spans] == [2, 3, 4, 5, 6, 9, 10, 11]


def test_what_was_read_is_shown():
    said = " ".join(
        what_was_read(read("name,kg,cm / A,50,150 / B,60,160 / A,50,150 / C,70.5,170 / D,40,"))
    )
    assert 'The first is "A" in row 2, and the last "D" in row 6. They weigh 270.5 kg' in said
    assert "twice or more: row 2 and row 4" in said and 'row 6 ("D") as a person, though' in said


@pytest.mark.parametrize("people", [500, 501])
def test_just_what_is_over_the_limit_is_refused(people):
    rows = [f"{at},N{at},50\n,," for at in range(1, people + 1)]
    text = "\n".join(["List", "no,name,kg", *rows, f",Total,{50 * people}"])
    if people == 500:
        assert len(read(text).weights) == 500
    else:
        with pytest.raises(InputError, match="too many people; the limit is 500"):
            read(text)


def test_what_was_changed_or_doubted_is_said():
    said = " ".join(
        what_was_read(read("name,weight,weight 2 / A,150.555,50 / B,999 lb,60", weight_column="2"))
    )
    assert all(word in said for word in ("pounds", "Rounded up", "heights", "Not read: column 3"))


def people_in(roster):
    return list(zip(roster.names, [weight / 100 for weight in roster.weights], strict=True))


def test_a_dressed_list_comes_back_or_each_extra_row_is_a_doubt():
    with_extra_rows = 0
    for text, people in dressed_lists(600):
        roster = read(text)
        doubted = {each.row for each in roster.doubts}
        missing = list(people)
        for row, person in zip(roster.rows, people_in(roster), strict=True):
            if missing[:1] == [person]:
                missing.pop(0)
            else:
                assert row in doubted, text
        assert not missing, text
        with_extra_rows += len(roster.rows) > len(people)
    assert with_extra_rows < 30


def chat_lists(count):
    rng = random.Random(2)
    lines = ["Trip", "Room 12", "เอ 52", "Bo 47 kg ครับ", "3. Cy 61,5", "4.", "", "Total 200"]
    return ("\n".join(rng.choices(lines, [1, 1, 5, 5, 5, 1, 1, 1], k=9)) for _ in range(count))


def test_every_line_is_a_person_or_the_header_or_listed_or_asked_about():
    accounted = 0
    for text in [*(text for text, _ in dressed_lists(300)), *chat_lists(300)]:
        with suppress(InputError):
            roster = read(text)
            rows = [*roster.rows, *(each.row for each in roster.left_out)]
            assert len(set(rows)) == len(rows), text
            header = unlisted(text, roster)
            assert all(row < roster.rows[0] for row in header), text
            lines = [line.strip(",") for line in header.values()]
            is_chat = roster.source == 'column 3 ("weight")'
            assert not lines if is_chat else lines[1:] in ([], ["(kg)"]), text
            assert is_chat or re.search("Name|Student|ชื่อ|Player", lines[0]), text
            accounted += 1
    assert accounted > 350


def test_every_offer_works_and_lists_whom_it_leaves_out():
    tried = 0
    for text in [*(text for text, _ in dressed_lists(300)), *chat_lists(300)]:
        try:
            before = read(text)
            said = what_was_read(before)
        except InputError as error:
            before, said = None, error
        for offer in offers(said):
            after = read(text, rows=offer)
            tried += 1
            if before:
                (lost,) = set(before.rows) - set(after.rows)
                assert lost in (each.row for each in after.left_out), text
                assert len(after.rows) == len(before.rows) - 1, text
    assert tried > 200


@pytest.mark.parametrize(
    ("text", "mended", "weights"),
    [
        ("Ann 52,50 / Bo 47,25", "Ann 52.50 / Bo 47.25", [52.5, 47.25]),
        ("Ann 12,50 / Bo 17,45", "name,weight / Ann 12,50 / Bo 17,45", [50, 45]),
        ("Pound Lane / name,weight / A,50", "Pound Lane / name,weight kg / A,50", [50]),
        ("name,kg,name,kg / A,50,B,60", "name,kg / A,50 / B,60", [50, 60]),
        ("1. ก นน. 48 สส. 155 / 2. ข นน. 55 สส. 158", "1. ก นน. 48 / 2. ข นน. 55", [48, 55]),
        ("Ann 52 kg? / Bo 47 / Cy 50", "Ann 52 kg / Bo 47 / Cy 50", [52, 47, 50]),
        ("name,weight/height / A,58/162", "name,weight,height / A,58,162", [58]),
    ],
)
def test_the_change_that_a_question_advises_answers_it(text, mended, weights):
    with pytest.raises(InputError):
        read(text)
    assert [weight / 100 for weight in read(mended).weights] == weights
