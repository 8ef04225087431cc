import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from minreq import InputError
from minreq._roster import Choices, read_roster


def read(text, **options):
    return read_roster(text.encode() if isinstance(text, str) else text, 500, Choices(**options))


@given(
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp874", "cp1252"]),
    separator=st.sampled_from(",;\t"),
    end=st.sampled_from(["\n", "\r\n", "\r"]),
    title=st.sampled_from([[], [["Weights, class 5; 2026"], []], [["Year", "2026", "", ""]]]),
    mark=st.sampled_from(".,"),
    unit=st.sampled_from(["", " kg", "KG", "\xa0kg."]),
    thai=st.booleans(),
    order=st.permutations(range(4)),
)
def test_any_mix_of_forms(encoding, separator, end, title, mark, unit, thai, order):
    names = ["José", "Zoë, A"] if encoding == "cp1252" else ["สมชาย ใจดี", "วิภา; แก้วใส"]
    header = ["No.", "NAME", "Height (cm)", "Weight (kg)"]
    if thai and encoding != "cp1252":
        header = ["ลำดับ", "ชื่อ-สกุล", "ส่วนสูง", "น้ำหนัก (กก.)"]
    rows = header, ["1", names[0], "170", f"62{mark}35{unit}"], [""] * 4, ["2", names[1], "", "70"]
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator, lineterminator=end)
    writer.writerows(title + [[row[at] for at in order] for row in rows])
    roster = read(text.getvalue().encode(encoding))
    assert (roster.weights, roster.names) == ([6235, 7000], names)
    assert roster.rows == [len(title) + 2, len(title) + 4]
    assert header[3] in roster.source


@pytest.mark.parametrize(
    "text",
    [
        "62.5\n70\n8.25",
        "62,5\n70\n8,25\n",
        "6.250E+01\n7e+1\n8.250000000000000000e+00\n",
        "62,5 kg\r\n\r\n70,0 kg\r\n8,25 kg\r\n\x1a",
        "Class 5\n62.5\n70\n8.25\n",
        "Class 5, room 2\nkg\n62,5\n70\n8,25\n",
        "62.5 70 8.25",
        "62.5, 70, 8.25\n",
        "62.5,70,8.25\n",
        "62,5; 70; 8,25",
        "๖๒.๕ กก.\n７０\n8.250000\n",
        "Ann,62.5\nBob,70\nCy,8.25\n",
        "Ann\t62,5\tF\nBob\t70\tM\nCy\t8,25\tM\n",
        "62.5,\n70,\n8.25,\n",
        "sep=;\nname;weight\nAnn;62,5\nBob;70\nCy;8,25\n",
        "name,weight (lb),weight (kg)\nAnn,138,62.5\nBob,154,70\nCy,18,8.25\n",
        "name,weight,unit\nAnn,62.5,kg\nBob,70,kg\nCy,8.25,kg\n",
        "ชื่อ,นํ้าหนัก\nก,62.5\nข,70\nค,8.25\n",
    ],
)
def test_bare_and_odd_lists(text):
    assert read(text).weights == [6250, 7000, 825]


@pytest.mark.parametrize(
    ("encoding", "name", "said"),
    [
        ("cp874", "สมชาย ใจดี", ", as Thai text (cp874)"),
        ("cp1252", "José Núñez", ", as Western text (cp1252)"),
        *((each, "สมชาย ใจดี", "") for each in ("utf-8", "utf-16", "utf-16-be", "utf-32")),
    ],
)
def test_a_code_page_is_named(encoding, name, said):
    roster = read(f"name,kg\n{name},62\n{name} 2,70\n".encode(encoding))
    assert (roster.names[0], roster.source) == (name, f'column 2 ("kg"){said}')


def test_utf8_is_read_as_such_where_a_code_page_fits_too():
    assert read("name,kg\nวิภา,88.3\n").names == ["วิภา"]


def test_columns_by_heading_or_number():
    text = "who,before,after\nAnn,60,61\n"
    roster = read(text, weight_column="AFTER", name_column="1")
    assert (roster.weights, roster.names) == ([6100], ["Ann"])
    assert read("1,62\n2,70\n", weight_column="2").weights == [6200, 7000]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,weight\nAnn,\nBob,70\n", 'row 2: "Ann" has no weight'),
        ("name,weight\nAnn,62\n\nBob\n", 'row 4: "Bob" has no weight'),
        ("name,weight\nAnn,sixty\nBob,70\n", 'row 2: "Ann" weighs "sixty"'),
        ('name,weight\nAnn,"1,200"\n', "row 2: .* thousands"),
        ("name,weight\nAnn,-62\n", "row 2: .* expected a number"),
        ("name,weight\nAnn,0\n", "row 2: .* more than 0"),
        ("name,weight\nAnn,9 st\n", "row 2: .* kg"),
        ("name,weight\nAnn,#DIV/0!\n", "row 2: .* has the error"),
        ("<html><table><tr><td>50</td></tr></table>", "web page"),
        ("50 " * 10**6, "row 1: too many people"),
        ("50 " * 501, "row 1: too many people"),
        (f"name,kg\n{'x' * 5 * 10**6},50", "row 2: a cell is too long"),
        ("kg\n" + "50," * 10**5, "row 2: too many cells"),
        ("name,weight\nAnn,62,5\n", "row 2: has 3 cells"),
        ("name,weight,note\nAnn,62,5,\n", "row 2: has 4 cells"),
        ("name,height,weight\nDoe, J,170,62\n", "row 2: has 4 cells"),
        ('name,weight\n"Ann,62\nBob,70\n', "row 2: .* quote"),
        ("6O\n70\n", 'row 1: person 1 weighs "6O"'),
        ("n/a\n70\n", 'row 1: person 1 weighs "n/a"'),
        ("Ann,\nBob,70\n", 'columns are: 1 "Ann"'),
        ("name,height\nAnn,170\n", 'No heading says just weight.* 1 "name", 2 "height"'),
        ("1,62\n2,70\n", "--weight-column"),
        ("name,weight,kg\nAnn,61,62\n", "It could be column 2 .* or column 3"),
        ("weight (g)\n62000\n", "not in kg"),
        ("name,weight\n", "nobody"),
        ("\n \n", "empty"),
        ("50\n" * 501, "too many people; the limit is 500"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
        ("name,kg\nสมชาย,62\n".encode() + "นก,50\n".encode("cp874"), "one known encoding"),
        ("名前,kg\n田中,50\n鈴木,60\n".encode("shift_jis"), "one known encoding.* CSV UTF-8"),
    ],
    ids=lambda value: ascii(value)[:40],
)
def test_nobody_is_dropped_or_misread(text, message):
    with pytest.raises(InputError, match=message):
        read(text)
