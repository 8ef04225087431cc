"""Lists as they are pasted from a chat. A slash between spaces stands for a line end."""

import random
import re

import pytest

from minreq import InputError
from minreq._roster import chat_line, read_roster


def read(text):
    return read_roster(text.replace(" / ", "\n").encode(), 500)


@pytest.mark.parametrize(
    "line",
    [
        "บาส 39 (หัวหน้าห้อง)",
        "บาส 39 กก. แพ้กุ้ง",
        "บาส39แพ้กุ้ง",
        "บาส ๓๙ โล จ่ายแล้ว",
        "บาส 39, มังสวิรัติ",
        "บาส 39 ปีนี้มาด้วย",
        "บาส 39 คนสุดท้าย",
        "บาส 39 มา 2 คน",
        "บาส 39 ม.4/2",
        "บาส 39 2026-12-15 08:30",
        "บาส 39 081-234-5678",
        "บาส หนัก39 อายุ15",
        "บาส: 39kg, may be late",
        "บาส (39 kg) year 9",
        "บาส 39k",
    ],
)
def test_a_remark_may_follow_the_weight(line):
    for text, at in [
        (f"Trip / {line} / Bo 47 / Cy 50", 0),
        (f"1. Bo 47 / 2. {line} / 3. Cy 50", 1),
    ]:
        roster = read(text)
        assert (len(roster.names), roster.names[at], roster.weights[at]) == (3, "บาส", 3900)
        assert not roster.doubts or not at


def test_a_first_line_with_its_remark_in_brackets_raises_no_doubt():
    roster = read("ลงชื่อ+น้ำหนัก / บาส 72 (หัวหน้าห้อง) / ฟิล์ม 55 / ต้น 68 แพ้กุ้ง")
    assert (roster.weights, roster.doubts) == ([7200, 5500, 6800], [])


@pytest.mark.parametrize(
    "other",
    [
        *("2026-12-15", "15/12/69", "15.12.2026", "15-Dec-26", "15 Dec", "Dec 15", "15th"),
        *("15 ธ.ค. 69", "15 ธันวาคม 2569", "๑๕ ธันวา", "2026-12-15T10:45:30"),
        *("10:45", "08.30", "10.45 น.", "11 am", "10 โมง"),
        *("AB-45", "S45", "s45", "45B", "#45", "65-001", "101-45", "081-234-5678", "60123"),
        *("รหัส 45", "ID 45", "เลขที่ 45", "No. 45", "ห้อง 12"),
        *("อายุ 15", "อายุ15ปี", "15 ปีค่ะ", "(12 ขวบ)", "age: 15", "15 years old", "15yo"),
        *("160 cm", "สูง 160", "กระเป๋า 20 กก.", "20 kg bag", "100 บาท", "(ขึ้นรถสาย 25)"),
    ],
)
def test_the_number_of_something_else_is_never_a_weight(other):
    with pytest.raises(InputError, match="row 2: "):
        read(f"1. Ann 52 / 2. Bo {other} / 3. Cy 50")


@pytest.mark.parametrize("start", ["", "{}. ", "{}, ", "{},", "{}-", "{}\t", "({}) "])
@pytest.mark.parametrize("gap", [" ", ": ", "-"])
def test_the_numbers_of_a_long_list_are_no_weights(start, gap):
    names = ["ธันวา", "Bus", "ปอนด์", "Ann Lee", "บาส"] * 5
    lines = [f"{start.format(at)}{name}{gap}{40 + at}ครับ" for at, name in enumerate(names, 1)]
    if (start, gap) == ("{}-", "-"):  # Then 1-ธันวา-41 is a date.
        lines = [line.replace("ธันวา", "ธนา") for line in lines]
    assert read(" / ".join(lines)).weights == list(range(4100, 6600, 100))


@pytest.mark.parametrize("other", ["A-15", "AB-45", "65-001", "10:45", "15/12/69", "ม.4/12"])
def test_such_a_number_may_stand_before_the_name(other):
    assert read(f"{other} Ann 52 / {other} Bo 47").weights == [5200, 4700]


@pytest.mark.parametrize("line", ["Bo 2026-12-15", "Bo 10:45", "บาส อายุ 15"])
def test_the_advice_does_not_call_such_a_number_a_weight(line):
    with pytest.raises(InputError, match=f'row 2: "{line}" has no weight[.] Mend it'):
        read(f"1. Ann 52 / 2. {line} / 3. Cy 50")


@pytest.mark.parametrize(
    "weight",
    ["52?", "50+", "50 กว่า", "52 โลครึ่ง", "110 (lbs)", "52 ปอนด์มาด้วย", "50-52", "58/162", "59 ปี 2"],
)
def test_an_unclear_weight_is_asked_about_wherever_it_stands(weight):
    for text, row in [
        (f"Ann {weight} / Bo 47 / Cy 50", 1),
        (f"1. Bo 47 / 2. Cy 50 /  / Ann {weight}", 4),
    ]:
        with pytest.raises(InputError, match=f"row {row}: "):
            read(text)


@pytest.mark.parametrize("name", ["Bus", "March", "May", "ธันวา", "จำปี", "ชานน", "แอมเบอร์", "บีม2"])
def test_a_name_may_look_like_a_word_that_owns_a_number(name):
    roster = read(f"1. Ann 52 / 2. {name} 28 / 3. Cy 50")
    assert (roster.names[1], roster.weights[1]) == (name, 2800)


@pytest.mark.parametrize(
    "title",
    [
        *("ไปค่าย 15-16 ธ.ค. 69", "15 ธ.ค. 69 ไปค่าย", "รับ 40 คนแรก", "ค่ารถ 150 บาท", "TOI15 camp"),
        *("Trip for 40 students", "Name, weight please", "ชื่อ อายุ น้ำหนัก", "เด็กอายุ 10-12 ปี"),
    ],
)
def test_a_title_is_nobody(title):
    assert read(f"{title} / Ann 52 / Bo 47 / Cy 50").rows == [2, 3, 4]


@pytest.mark.parametrize("title", ["ชื่อ อายุ", "Name and age, please"])
def test_a_list_of_ages_is_no_list_of_weights(title):
    with pytest.raises(InputError, match=r'which column has the weights.* 3 "age"'):
        read(f"{title} / Ann 12 / Bo 14 / Cy 13")


@pytest.mark.parametrize("thanks", ["ขอบคุณค่ะ 🙏", "ครูขอบใจทุกคน", "Many thanks!", "🙏🙏"])
@pytest.mark.parametrize("counts", ["9. 10. 11.", "9️⃣ 🔟 1️⃣1️⃣", "(9) (10) (11)"])
def test_thanks_may_close_a_numbered_list(counts, thanks):
    roster = read("{} Ann 52 / {} Bo 47 / {} Cy 50 / ".format(*counts.split()) + thanks)
    assert roster.names == ["Ann", "Bo", "Cy"]
    assert [each.row for each in roster.left_out] == [4]


@pytest.mark.parametrize("text", ["1. Ann 52 / 2. Bo 47 / Cy", "Ann 52 / Bo 47 / Cy thanks"])
def test_a_closing_line_that_may_be_somebody_is_asked_about(text):
    with pytest.raises(InputError, match=r"row 3: .* has no weight"):
        read(text)


@pytest.mark.parametrize(
    "text",
    [
        "name,weight,note / Ann,,lost 20 kg / Bo,,lost 15 kg",
        "name,weight,seat / Ann,52,row 20 / Bo,?,row 15",
        "team,weight (max 120 kg),seat / A,52,row 20 / B,?,row 15",
        "name,weight / Student 11, / Student 12,",
        "name\tน้ำหนัก เช่น 55 / Ann\tlate 20 / Bo\tlate 15",
        "Ann, 52, row 20 / Bo, , row 15 / Cy, 50, ok",
    ],
)
def test_a_table_is_not_read_as_a_chat_list(text):
    with pytest.raises(InputError, match=r"has no weight|weighs"):
        read(text)


@pytest.mark.parametrize(
    "text",
    [
        "Ann 52 kg, vegan / Bo 47 kg, no nuts",
        "ชื่อ บาส, น้ำหนัก 52 / ชื่อ ต้น, น้ำหนัก 47",
        "ปอนด์, 52ครับ / ต้น, 47ครับ",
        "Names and weights,,, / 1. Ann 52,,, / 2. Bo 47,,,",
    ],
)
def test_commas_do_not_make_a_chat_list_a_table(text):
    assert read(text).weights == [5200, 4700]


def test_the_shortcut_for_plain_lines_changes_nothing(monkeypatch):
    rng = random.Random(1)
    words = ["Ann", "A", "AB", "s", "Bus", "bag", "age", "at", "Dec", "May", "no."]
    words += ["ด.ช.", "ม.", "บาส", "นน", "นน.", "ชานน", "หนัก", "ห้อง", "ปี", "ธ.ค.", "กระเป๋า"]
    lines = [
        rng.choice(["", "3. ", "15 ", "- "])
        + rng.choice([" ", "", "  "]).join(rng.choices(words, k=rng.randint(1, 3)))
        + rng.choice([" ", " ", ": ", "=", ":"])
        + rng.choice(["15", "52", "10.45", "99.9", "๕๒", "08"])
        + rng.choice(["", ".", " kg", " กก", "กก.", " y", "โล", "%", " นะ", "ka", " ✅", "?"])
        for _ in range(5000)
    ]
    quick = list(map(chat_line.cells, lines))
    assert sum(bool(chat_line._PLAIN.fullmatch(line)) for line in lines) > 300
    monkeypatch.setattr(chat_line, "_PLAIN", re.compile("(?!)"))
    assert list(map(chat_line.cells, lines)) == quick
