"""What a row's label says: the one list of words that speak against a person."""

import re
from collections import defaultdict
from enum import Enum, auto
from typing import NamedTuple

from .._reading.kg import folded
from .figures import Figure
from .words import FILLER, KG, WEIGHT, WORD_END, any_of, only, phrase


class Kind(Enum):
    SUMMARY = auto()
    NICKNAME = auto()  # Names a figure, or somebody. It counts only if it is all of the label.
    GROUP = auto()  # It too counts only if it is all of the label.
    NOTE = auto()
    EXAMPLE = auto()
    SIGNER = auto()  # Stands under a signature with no weight. With one, it is a person.


class Form(Enum):
    """How much of the label the words make up."""

    NAME = auto()  # None of it.
    NICKNAME = auto()  # "Max".
    PART = auto()  # "Blue House total".
    OPENING = auto()  # "Total for Blue House", and any note or group.
    WHOLE = auto()  # "Class A total:".


class Label(NamedTuple):
    form: Form
    kind: Kind | None = None
    figures: Figure = Figure.NONE  # Those that its words name.
    has_name: bool = True  # Something in it may be somebody's name.


_ANY_FIGURE = ~Figure.NONE
# Each word is a regular expression that opens with a plain character, and has no | inside it.
_WORDS = [
    (
        Kind.SUMMARY,
        Figure.SUM | Figure.COUNT,
        "totals?(?:weight)?|grand ?total|sub[ -]?totals?|รวม|ทั้งหมด|ทั้งสิ้น",
    ),
    (Kind.SUMMARY, Figure.MEAN, "average|avg|median|เฉลี่ย|มัธยฐาน"),
    (Kind.SUMMARY, Figure.LEAST, "minimum|lightest|lowest|ต่ำสุด|น้อยที่สุด|เบา(?:ที่)?สุด"),
    (Kind.SUMMARY, Figure.GREATEST, "maximum|heaviest|highest|สูงสุด|มากที่สุด|หนัก(?:ที่)?สุด"),
    (Kind.SUMMARY, Figure.COUNT, "count|number of|จำนวน"),
    (Kind.SUMMARY, _ANY_FIGURE, "summary|overall|everyone|สรุป"),
    (
        Kind.SUMMARY,
        Figure.NONE,
        r"standard|benchmark|target|std|std?\.? ?dev|s\.? ?d|ส่วนเบี่ยงเบน|เกณฑ์|มาตรฐาน|เป้าหมาย",
    ),
    (Kind.NICKNAME, Figure.SUM, "sum"),
    (Kind.NICKNAME, Figure.MEAN, "mean"),
    (Kind.NICKNAME, Figure.LEAST, "min"),
    (Kind.NICKNAME, Figure.GREATEST, "max"),
    (Kind.NICKNAME, Figure.COUNT, "boys|girls|males?|females?|men|women|ชาย|หญิง"),
    (
        Kind.GROUP,
        Figure.SUM | Figure.COUNT,
        r"class|room|grade|group|section|year|term|ชั้น|ห้อง|กลุ่ม|ปีการศึกษา|ภาคเรียน|"
        r"bus(?= \w)|ม(?<=^ม)(?=\.? ?\d)|ป(?<=^ป)(?=\.? ?\d)",
    ),
    (
        Kind.NOTE,
        Figure.NONE,
        r"\.\.\.\.|____|signed|signature|prepared by|prepared on|checked by|checked on|"
        r"approved by|approved on|recorded by|recorded on|printed by|printed on|"
        r"notes? ?:|remarks? ?:|date ?:|page \d|ลงชื่อ|ลงนาม|"
        r"หมายเหตุ|วันที่[ก-์]*|หน้า(?:ที่)? ?\d|คน(?<=\dคน)|คน(?<=\d คน)|"
        r"age(?<=^age)\W*$|อายุ(?<=^อายุ)\W*$",
    ),
    (
        Kind.EXAMPLE,
        Figure.NONE,
        r"e\.g|eg|ex|เช่น|ตย\.|example|sample|ตัวอย่าง|สมมุติ|สมมติ",
    ),
    (
        Kind.SIGNER,
        Figure.NONE,
        r"\((?<=^\().*\)$|teacher ?:|class teacher|ครูประจำชั้น|ครูที่ปรึกษา|ผู้อำนวยการ|ผู้บันทึก|"
        r"ผู้รับรอง|ตำแหน่ง",
    ),
]
_OF_FIGURES = "|".join(words for kind, _, words in _WORDS if kind not in (Kind.NOTE, Kind.SIGNER))
# These say nothing by themselves, and are nobody's name.
_SMALL_WORDS = (
    r"all|for|people|persons|size|no|number|age|[a-z]|\d|"
    "อายุ|ค่า|ยอด|ผล|คน|เพศ|เด็ก|ผู้|ย่อย|ที่|ปี|[มปก](?= |$)"
)
_IN_BRACKETS = re.compile(r"(?<=\S) ?\(([^()]*)\)")

NAME = Label(Form.NAME)


def _any_word() -> re.Pattern[str]:
    """It finds every word of the list. Sorted by first letter, they take a third of the time."""
    rests = defaultdict(list)
    for word in folded("|".join(words for _, _, words in _WORDS)).split("|"):
        first = word[:2] if word.startswith("\\") else word[0]
        rests[first].append(word.removeprefix(first))
    by_letter = "|".join(f"{first}(?:{'|'.join(rest)})" for first, rest in rests.items())
    return re.compile(f"(?:{by_letter}){WORD_END}")


_ANY_WORD = _any_word()


def read(label: str) -> Label:
    text = folded(label)
    if not _ANY_WORD.search(text) or "@" in text:
        return NAME
    # A remark after a name, as in "Dev (total with wheelchair)", says nothing of the row.
    text = _IN_BRACKETS.sub(lambda part: part[0] if _has_no_name(part[1]) else "", text)
    is_whole = _has_no_name(text)
    # Thai has no spaces, so the names บุญรวม and รวมพร hold รวม. There it is no word.
    names = {part for part in text.split() if "รวม" in part and not _has_no_name(part)}
    bare = " ".join(part.replace("รวม", "") if part in names else part for part in text.split())
    found: dict[Kind, Figure] = {}
    opens = False
    for kind, figures, words in _WORDS:
        word = any_of(words).search(bare)
        if word and (is_whole or kind not in (Kind.NICKNAME, Kind.GROUP)):
            found[kind] = found.get(kind, Figure.NONE) | figures
            may_open = kind is Kind.EXAMPLE or bool(figures & (Figure.SUM | Figure.MEAN))
            opens |= may_open and only(bare[: word.start()], any_of(_SMALL_WORDS))
    if not found:
        return Label(Form.NAME, Kind.SUMMARY) if "รวม" in text else NAME
    return _labelled(text, found, is_whole, opens)


def _labelled(text: str, found: dict[Kind, Figure], is_whole: bool, opens: bool) -> Label:
    of_nickname = found.get(Kind.NICKNAME, Figure.NONE)
    is_figure = of_nickname and WEIGHT.search(phrase(text))  # As "Max weight" is.
    if is_whole and (Kind.SUMMARY in found or is_figure):
        figures = found.get(Kind.SUMMARY, Figure.NONE) | of_nickname
        return Label(Form.WHOLE, Kind.SUMMARY, figures, has_name=False)
    if of_nickname:
        return Label(Form.NICKNAME, Kind.SUMMARY, of_nickname)
    if Kind.SUMMARY in found:
        form = Form.OPENING if opens or Kind.NOTE in found else Form.PART
        return Label(form, Kind.SUMMARY, found[Kind.SUMMARY])
    if Kind.EXAMPLE in found:
        return Label(Form.OPENING if opens else Form.PART, Kind.EXAMPLE)
    if Kind.GROUP in found:  # By itself, a word such as Term may be a nickname.
        return Label(Form.OPENING, Kind.GROUP, found[Kind.GROUP], has_name=text.isalpha())
    if Kind.NOTE in found:
        has_name = any(map(str.isalnum, _ANY_WORD.sub("", text)))
        return Label(Form.OPENING, Kind.NOTE, has_name=has_name)
    return Label(Form.NAME, Kind.SIGNER)


def _has_no_name(text: str) -> bool:
    return only(
        phrase(any_of(_OF_FIGURES).sub(" ", text)), WEIGHT, KG, FILLER, any_of(_SMALL_WORDS)
    )
