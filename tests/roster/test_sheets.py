"""Sheets as schools keep them. A slash stands for a line end."""

import csv
import io
import random
import re
from contextlib import suppress

import pytest

from minreq import InputError
from minreq._report.planning.sentences import what_was_read
from minreq._roster import Choices, Spans, read_roster


def read(text, **options):
    return read_roster(text.replace(" / ", "\n").encode(), 500, Choices(**options))


@pytest.mark.parametrize(
    ("text", "weights", "left_out"),
    [
        ("no,name,kg / 1,A,50 / 2,B,70 / ,Average,60", [50, 70], [4]),
        ("no,name,kg / 1,A,50 / 2,B,70 / ,,120 / ,,60", [50, 70], [4, 5]),
        ("no,name,kg / 1,A,50 / 2,B,70 / Mean,,60 / Max,,70", [50, 70], [4, 5]),
        ("no,name,kg / 1,A,50 / 2,B,70 / 3,Mean,60 / 4,, / 5,,", [50, 70, 60], [5, 6]),
        ("name,kg / A,50 / B,70 / Max,70 / Min,50 / Mean,60", [50, 70], [4, 5, 6]),
        ("name,kg / Min,50 / Mean,70 / Max,80 / Total,200", [50, 70, 80], [5]),
        ("name,kg / A,50 / B,70 / Mean,60", [50, 70, 60], []),
        ("name,kg / A,50 / B,70 / Total Class A,120 / Class B, / C,40", [50, 70, 40], [4, 5]),
        ("name,kg,BMI group / A,50,Average / Sum Lee,70,Average", [50, 70], []),
        ("ชื่อ,น.น.(ก.ก.),BMI (กก./ม.2) / รวมพร,50,19 / ข,70,21 / รวม 2 คน,120,", [50, 70], [4]),
        ("ชื่อ,น้ำหนัก / ก,50 / ข,70 / ค่าเฉลี่ย,60 / ลงชื่อ ......, / (นาย ค),", [50, 70], [4, 5, 6]),
        ("List 5 / name,kg / A,50 / List 5 / name,kg / B,70", [50, 70], [1, 4, 5]),
        ("Class size:,40 / name,kg / A,50", [50], [1]),
        ("name,kg / A,50 / B,70 / Average Blue House,60 / Heaviest,70", [50, 70], [4, 5]),
        ("name,weight,scale / A,110,lb / B,50,kg", [49.9, 50], []),
        ("kg / 50 / 60 / Total / 110", [50, 60], [4, 5]),
        ("50 / 70 / 60", [50, 70, 60], []),
        ("50 / 70 / 60 / 180", [50, 70, 60], [4]),
        ("name,mass,bag weight / A,50,12", [50], []),
        ("no,name,weight,height / ,,(kg),(cm) / 1,A,50,150", [50], []),
        ("no,name,size, / ,,height,weight / 1,A,150,50", [50], []),
        ("name,weight,unit / A,110,lb / B,60,kg / C,110 lbs,", [49.9, 60, 49.9], []),
        ("Weights in pounds / name,weight / A,110", [49.9], [1]),
        (
            "name,kg / A,48 / B (รวมรถเข็น),82 / Total Recall,51 / Dev (total),89",
            [48, 82, 51, 89],
            [],
        ),
        ("name,kg / A,20 / B,21 / C,22 / Ms Vale,63 / D,23", [20, 21, 22, 63, 23], []),
        ("no,name,kg / 1,A,50 / 2,Total,60 / 3,Count,110 / 4,D,70", [50, 60, 110, 70], []),
        ("no,name,kg / e.g.,Jo,40 / 1,A,50 / 2,B,70", [50, 70], [2]),
        ("no,name,kg,BMI / 1,A,50,20 / 2,B,70,21 / 3,,,#DIV/0! / 4,,,#DIV/0!", [50, 70], [4, 5]),
        ("name,kg / A,50 / B,70 / C,60 /  / Bus 1,2 / Bus 2,1", [50, 70, 60], [6, 7]),
        ("name,kg / A,50 / B,70 / C,60 / In,2 / Out,1 / Total,3", [50, 70, 60], [5, 6, 7]),
        ("name,kg / A,50 / B,70 / C,40 / Total,110 / D,30", [50, 70, 40, 30], [5]),
        ("name,kg / A,50 / B,70 / Count,45 / C,40 / D,30", [50, 70, 45, 40, 30], []),
        ("name,kg,cm / A,50,1 / B,70,1 / Max,70, / C,40,1 / D,30,1", [50, 70, 70, 40, 30], []),
        ("name,kg / A,50 / B,70 / C,60 / Boys,2 / Girls,1", [50, 70, 60], [5, 6]),
        ("no,name,kg, / 1,A,50, / 2,B,70, / ,สรุป,, / ,ผอม,1,คน", [50, 70], [4, 5]),
        ("Name,BodyweightKg,WeightClassKg,Best3SquatKg / A,58.5,59,120", [58.5], []),
        ("Name,WeightLbs / A,110", [49.9], []),
        ("ชื่อ,นน.,สส. / ก,50,150", [50], []),
        (
            'name,kg,class,bus / A,50,8B,1 / B,60,"," / C,70,",2 / D,80,"8,C","',
            [50, 60, 70, 80],
            [],
        ),
        ('name,kg,note / A,50,"one / two" / B,60," / three"', [50, 60], []),
        ("Trip on Friday / 1. Ann Lee 48.5 kg / 2) Bo - 52 / 3 Cy: 61กก.", [48.5, 52, 61], [1]),
        ("name,weight,note / A,50,- / B,60,*", [50, 60], []),
        ("name,weight,cm / A,50,- / B,60,160", [50, 60], []),
        ("ชื่อ,น้ำหนัก,ชื่อเล่น / ก,50,ปอนด์ / ข,60,", [50, 60], []),
        ("พี่เลี้ยง: พี่ปอนด์ / ชื่อ,น้ำหนัก / ปอนด์,50", [50], [1]),
        ("หน่วย: ปอนด์ / ชื่อ,น้ำหนัก / ก,110", [49.9], [1]),
        ("no,name,kg / ครู,T,70 / 1,A,50 / 2,B,60 /  / ,U,55", [70, 50, 60, 55], []),
        ("name,kg / A,50 / B,60 / Standard,48", [50, 60], [4]),
        ("name,weight (kg),grip (kg) / A,50,21", [50], []),
        ("1. Ann 52,50 kg / 2. Bo 47,25 kg / 3. / 4.", [52.5, 47.25], [3, 4]),
        ("name,kg / Alex,50 / Greg,60", [50, 60], []),
        ("name,kg / A,50 / B,70 / Mean,60 / Total,180", [50, 70, 60], [5]),
        ("Ann 52,5 / Bo 47", [52.5, 47], []),
        ("ค่ายรุ่นที่ 25 / เอ 52 กก. ครับ / บี 47 ค่ะ 🙏", [52, 47], [1]),
        ('"name,kg" / "A,50" / """B, Jr"",60"', [50, 60], []),
        ("name,kg / A,50 / B,70 / C,61 / Blue House total:,181 / D,40", [50, 70, 61, 40], [5]),
        ("name,kg / A,50 / B,70 / Blue House (total),120 / D,40", [50, 70, 40], [4]),
        ("ชื่อ,กก. / ก,41 / ข,38 / ห้อง 1 รวม 2 คน,79 / ค,44 / มากที่สุด,44", [41, 38, 44], [4, 6]),
        ("name,kg,status / A,52,over / ,60,standard / B,62,standard", [52, 60, 62], []),
        ("status,name,kg / over,A,52 / standard,B,62 / standard,,60", [52, 62, 60], []),
        ("class,name,kg / 1A,A,52 / 1B,B,62 / Average,,57", [52, 62], [4]),
        ("1.ก 48 / 2.ข51 / 3. ค 49 โล / 4.Dao52kg", [48, 51, 49, 52], []),
        ("กีฬาสี68 / 1.ก 48 / 2.ข51", [48, 51], [1]),
        ("ชื่อ,น้ำหนัก / ก,49 โล", [49], []),
        ("no,name,kg / 1,A,50 / 2,B,70 / 3,C,60 / ,Baby,3", [50, 70, 60, 3], []),
        ("1 / 2 / 3 / 9 / 2 / 2", [1, 2, 3, 9, 2, 2], []),
        ("90 / 150 / 150 / 300 / 90", [90, 150, 150, 300, 90], []),
        ("name,kg / A,49.8951607 / B,60.00000000000001 / C,60.001", [49.9, 60, 60.01], []),
    ],
)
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
        ("Ann 52 kg I think / Bo 47 / Cy 50", "row 1: .* has no weight"),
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
        ("name,weight,age / A,50,15 / name,age,weight / B,15,60", "row 3: a second table"),
        ("name,weight class,actual / A,50,48.5", "--weight-column"),
        ('name,kg,size / A,50,"big / B,60,ok / C,70,6"', "row 2: .* quote"),
        ("name,kg / Ann Lee,50 / Bo Tan\0,60 / Cy Park,61", "row 3: a cell holds a NUL"),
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
        ("Trip on March 25 / 1. Ann 52 / 2. Bo 47", 1, "unlike"),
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


def subtotal(rng, people):
    """A label that is made of parts, with the word for a total anywhere among them."""
    word, *others = rng.choice(
        [
            ("Total", "Class A", "(kg)"),
            ("subtotal", "Room 2", "weight"),
            ("รวม", "ห้อง 1", f"{people} คน"),
            ("TOTAL", *["Blue House"] * (people > 1)),
        ]
    )
    parts = [word, *rng.sample(others, rng.randint(0, len(others)))]
    return " ".join(rng.sample(parts, len(parts))) + rng.choice(["", ":", " ="])


def dressed(rng, people):
    """The list, with random titles, headers, subtotals and footers."""
    headings = {
        "name": rng.choice(["Name", "Student", "ชื่อ-สกุล", "1. ชื่อ", "Player"]),
        "weight": rng.choice(
            ["Weight", "weight (kg)", "น้ำหนัก", "น.น. (ก.ก.)", "นน.", "BodyweightKg"]
        ),
    }
    extras = {"no": "No.", "height": "ส่วนสูง", "bag": "Bag weight", "school": "School name"}
    headings |= rng.sample(sorted(extras.items()), rng.randint(0, 4))
    order = sorted(rng.sample(sorted(headings), len(headings)), key=lambda key: key != "no")
    rows = rng.sample(
        [{order[0]: t} for t in ("Weights 2026", "บัญชีรายชื่อ ม.1/2")] + [{}], rng.randint(0, 3)
    )
    rows += [headings] + [{"weight": "(kg)"}] * (rng.random() < 0.3)

    def summary(labels, value):
        labels = [*labels, ""] if "no" in order and len(group) > 1 else labels
        return {rng.choice(["name", order[0]]): rng.choice(labels), "weight": value}

    if "no" in order and len(people) > 2 and rng.random() < 0.2:
        rows.append({"no": rng.choice(["ตัวอย่าง", "Ex."]), "name": "Jo Doe", "weight": 40})
    group = []
    for number, (name, weight) in enumerate(people, 1):
        rows.append({"no": number, "name": name, "weight": weight, "school": rng.choice("XX\0")})
        rows[-1] |= {"height": rng.randint(120, 190), "bag": rng.randint(1, 15)}
        group.append(weight)
        if rng.random() < 0.15 and order[0] != "weight":
            rows += [
                summary([subtotal(rng, len(group))], sum(group)),
                *[headings] * rng.randint(0, 1),
            ]
            group = []
    group = [weight for _, weight in people]
    if "no" in order:
        rows += [{"no": len(people) + spare} for spare in range(1, rng.choice([1, 1, 4]))]
    if len(people) > 2 and rng.random() < 0.3:
        boys = rng.randint(1, len(people) - 1)
        kinds = rng.choice([("ชาย", "หญิง"), ("Boys", "Girls"), ("Bus A", "Bus B")])
        counts = zip(kinds, (boys, len(people) - boys), strict=True)
        rows += [{}, *({"name": kind, "weight": count} for kind, count in counts)]
    footers = [
        summary(["Total", f"รวม {len(group)} คน", "Grand total:"], sum(group)),
        summary(["Average", "น้ำหนักเฉลี่ย"], round(sum(group) / len(group), 1)),
        {"name": rng.choice(["ต่ำสุด", "Minimum"]), "weight": min(group)},
        {"name": rng.choice(["ลงชื่อ ..........", "Signed ______"])},
        {},
    ]
    rows += rng.sample(footers, rng.randint(0, 5)) * (order[0] != "weight")
    csv.writer(text := io.StringIO()).writerows([row.get(key, "") for key in order] for row in rows)
    return text.getvalue().replace("\0", '"')  # A ditto mark.


def dressed_lists(count):
    rng = random.Random(1)
    names = ["Ann", "Max", "Mean", "Min", "Note", "รวมพร", "สมชาย ใจดี", "Totally Spies", "Page"]
    names += ["Dev (total with wheelchair)", "ขวัญ (รวมรถเข็น)", "ปอนด์"]
    for _ in range(count):
        halves = rng.sample(range(50, 190), rng.choice([1, 2, 3, 5, 9, 30]))
        people = [(rng.choice(names), half / 2) for half in halves]
        yield dressed(rng, people), people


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
            rows = [*roster.rows, *roster.header_rows, *(each.row for each in roster.left_out)]
            lines = enumerate(text.splitlines(), 1)
            assert sorted(rows) == [
                row for row, line in lines if line.strip(", ") not in ("", '""')
            ], text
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
        ("Ann 52 kg I think / Bo 47 / Cy 50", "Ann 52 kg / Bo 47 / Cy 50", [52, 47, 50]),
        ("name,weight/height / A,58/162", "name,weight,height / A,58,162", [58]),
    ],
)
def test_the_change_that_a_question_advises_answers_it(text, mended, weights):
    with pytest.raises(InputError):
        read(text)
    assert [weight / 100 for weight in read(mended).weights] == weights
