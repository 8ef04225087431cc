"""What headings and labels mean, in English and Thai."""

import re
from functools import lru_cache
from itertools import accumulate, pairwise

from .._reading.kg import POUNDS, UNIT, amount, folded, is_number

PLAUSIBLE = range(1000, 25_001)  # A person's weight, in hundredths of a kilogram.

_START = "(?:(?<![a-z])|(?![a-z]))(?:"
_END = ")(?:(?![a-z])|(?<![a-z]))"


def _any(words: str) -> re.Pattern[str]:
    """Latin words match whole. Thai has no spaces, so its words match anywhere."""
    return re.compile(_START + folded(words) + _END)


KG = _any(UNIT)
# ปอนด์ is also a nickname. After a word such as พี่, it is somebody.
_NOT_AFTER = "".join(
    f"(?<!{word})(?<!{word} )" for word in ("พี่", "น้อง", "ครู", "คุณ", "นาย", "นาง", "อาจารย์")
)
LB = _any(f"{_NOT_AFTER}(?:{POUNDS})")
UNIT_WORD = _any("units?|uom|หน่วย")
OTHER_UNIT = _any("g|grams?|st|stones?|oz|(?<!กิโล)กรัม")
WEIGHT = _any(r"(?:body)?weigh(?:ts?)?|wt|mass|น้ำหนัก|นํ้าหนัก|(?<![ก-์])น ?น(?![ก-์])")
BODY = _any("body(?:weight)?|ตัว")
HEIGHT = _any("height|ht|cm|ส่วนสูง|(?<![ก-์])ส ?ส(?![ก-์])")
NOT_WEIGHT = _any(
    "height|ht|cm|bmi|index|kg m|age|(?:school)?bags?|backpack|[lb][ua]ggage|suitcase|load|limit|"
    "target|goal|ideal|birth|previous|last|gain|loss|change|total|average|ส่วนสูง|ดัชนี|ก ?ก ม|"
    "อายุ|กระเป๋า|สัมภาระ|เป้า|เกณฑ์|แรกเกิด|ที่แล้ว|เพิ่ม|ลด|รวม|เฉลี่ย|"
    "(?:weight|wt) (?:class|group|band|range)|category|division|รุ่น|พิกัด|ช่วง"
)
FILLER = _any(
    "body|students?|pupils?|person|your|what|is|current|in|of|the|full|s|"
    "ตัว|นักเรียน|ของ|ปัจจุบัน|หน่วย|เป็น|กรุณา|ระบุ|กรอก"
)
NAME = _any("(?:full|first|given|fore)? ?names?|(?:ราย)?ชื่อ(?:จริง)?(?: ?(?:และ)?(?:นาม)?สกุล)?")
SURNAME = _any("surname|(?:last|family) ?name|(?:นาม)?สกุล")
TITLE = _any("title|prefix|คำนำ.*")
PERSON = _any(
    "students?|pupils?|person|participant|child|member|who|player|athlete|นักเรียน|นักกีฬา|ผู้เข้าร่วม"
)
NOT_THEIRS = _any(
    "school|teacher|parent|guardian|father|mother|class|team|group|โรงเรียน|ครู|ผู้ปกครอง|บิดา|มารดา"
)
SUMMARY = _any(
    "(?:grand |sub ?)?totals?|average|avg|median|maximum|minimum|count|overall|std?(?: ?dev)?|s ?d|"
    "standard|benchmark|target|เกณฑ์|มาตรฐาน|เป้าหมาย|"
    "summary|สรุป|heaviest|lightest|highest|lowest|everyone|number of|หนัก(?:ที่)?สุด|เบา(?:ที่)?สุด|"
    "รวม|เฉลี่ย|สูงสุด|ต่ำสุด|มากที่สุด|น้อยที่สุด|มัธยฐาน|จำนวน|ทั้งหมด|ทั้งสิ้น|ส่วนเบี่ยงเบนมาตรฐาน"
)
OR_A_NAME = _any("mean|min|max|sum")  # A summary, or somebody's nickname.
GROUP = _any("class|room|grade|group|section|year|term|ชั้น|ห้อง|กลุ่ม|ปีการศึกษา|ภาคเรียน|^[มป] ?(?=\\d)")
BESIDE_SUMMARY = _any(
    "all|for|people|persons|boys|girls|size|no|number|[a-z]|"
    "ค่า|ยอด|ผล|คน|ชาย|หญิง|ย่อย|ที่|ปี|[มปก](?= |$)"
)
SIGNATURE = _any(
    r"[._…]{4}|^\(.*\)$|sign(?:ed|ature)|(?:prepared|checked|approved|recorded|printed) (?:by|on)|"
    r"^(?:notes?|remarks?|date|teacher) ?:|class teacher|page \d|ลงชื่อ|ลงนาม|หมายเหตุ|ครูประจำชั้น|"
    r"ครูที่ปรึกษา|ผู้อำนวยการ|ผู้บันทึก|ผู้รับรอง|ตำแหน่ง|วันที่|หน้า(?:ที่)? ?\d|\d ?คน"
)
KINDS_OF_PEOPLE = _any("boys|girls|males?|females?|men|women|(?:เพศ|เด็ก|ผู้)?(?:ชาย|หญิง)")
EXAMPLE = _any(r"^[(\[* ]*(?:e\.g|eg|ex[.:)\] \d]*$|เช่น|ตย\.)|example|sample|ตัวอย่าง|สมมุติ|สมมติ")
_OPENS_A_SUMMARY = re.compile(r"(?:(?:grand |sub ?)?total|average)\b|รวม |ค่าเฉลี่ย")
# How the labels of subtotals begin or end. These few letters are quick to look for in every name.
_OPENINGS = re.compile(
    "\0(?ai:tot|sub|gra|av|mea|med|min|max|sum|cou|ove|hea|lig|hig|low|sta|tar|boy|gir|mal|fem|"
    "รวม|ค่า|ยอด|ผลร|เฉล|สูง|ต่ำ|น้ำ|หนั|เบา|จำน|ทั้|สรุ|เกณ|มาต|เป้|ชาย|หญิ)"
)
_ENDINGS = "otal\0", "OTAL\0", "verage\0", "รวม\0", "เฉลี่ย\0"
ERROR = re.compile(r"#[a-z/0]+[!?]?|err:\d+")
NO_VALUE = re.compile(rf"{ERROR.pattern}|n/?a|nan|none|null|unknown|missing|tb[acd]|ไม่ทราบ")


@lru_cache(1 << 10)
def phrase(text: str) -> str:
    """Without punctuation, or the number of a form's question."""
    apart = re.sub(r"(?<=[a-z])(?=[A-Z])|(?i:(?<=weight)(?=kg|lb))", " ", text)  # BodyweightKg.
    bare = re.sub(r"^(?:q|ข้อ ?)?\d+[.):] ?(?=\D)", "", folded(apart))
    return " ".join(re.sub(r"[-–_()\[\]/:*#,.?'’=&]", " ", bare).split())


def only(text: str, *kinds: re.Pattern[str]) -> bool:
    """Whether the phrase has words of these kinds and no others."""
    for kind in kinds:
        text = kind.sub(" ", text)
    return not text.strip()


def weight_rank(heading: str) -> int:
    """2 for a heading that says just weight, 1 if it says more, and 0 for anything else."""
    text = phrase(heading)
    if is_number(heading) or NOT_WEIGHT.search(text):
        return 0
    if not (WEIGHT.search(text) or KG.search(text) or LB.search(text)):
        return 0
    return 2 if only(text, WEIGHT, KG, LB, OTHER_UNIT, FILLER) else 1


def name_rank(heading: str) -> int:
    """3 for a heading that says just name, 2 for a word such as pupil, and 1 for some name."""
    text = phrase(heading)
    if NOT_THEIRS.search(text) or TITLE.fullmatch(text) or SURNAME.fullmatch(text):
        return 0
    if NAME.search(text) and only(text, NAME, SURNAME, PERSON, FILLER, _any("and")):
        return 3
    if PERSON.fullmatch(text):
        return 2
    return 1 if re.search("name|ชื่อ", text) else 0


def heads_weights(cells: list[str]) -> list[int]:
    """The indexes that say just weight, if the row is a header."""
    if any(map(is_number, cells)):
        return []
    return [at for at, cell in enumerate(cells) if weight_rank(cell) == 2]


def like_summaries(names: list[str]) -> list[int]:
    """The indexes of the names that are worth reading as a subtotal's label."""
    text = "\0".join(["", *names, ""])
    spots = [found.end() for found in _OPENINGS.finditer(text)]
    spots += [found.start() for end in _ENDINGS if end in text for found in re.finditer(end, text)]
    # A spot lies in the name that follows the last mark before it.
    marks = (text.count("\0", start, stop) for start, stop in pairwise([0, *sorted(spots)]))
    indexes = {before - 1 for before in accumulate(marks) if before <= len(names)}
    kinds = SUMMARY, OR_A_NAME, KINDS_OF_PEOPLE
    return [at for at in indexes if any(kind.search(folded(names[at])) for kind in kinds)]


def is_summary(label: str, kind: re.Pattern[str] = SUMMARY) -> bool:
    """Whether it has such a word, and nothing that could be a name."""
    text = phrase(label)
    others = SUMMARY, OR_A_NAME, GROUP, WEIGHT, KG, FILLER, BESIDE_SUMMARY
    is_a_weight = kind is SUMMARY and OR_A_NAME.search(text) and WEIGHT.search(text)  # Max weight.
    return bool(kind.search(text) or is_a_weight) and only(re.sub(r"\d", " ", text), *others)


def opens_like_a_summary(label: str) -> bool:
    return bool(_OPENS_A_SUMMARY.match(phrase(label)))


def nickname_or_summary(label: str) -> str | None:
    """The word, if the label is Mean, Min, Max or Sum and no more of a name."""
    found = OR_A_NAME.search(phrase(label))
    return found[0] if found and is_summary(label, OR_A_NAME) else None


def is_kind_of_people(label: str) -> bool:
    text = phrase(label)
    return bool(KINDS_OF_PEOPLE.search(text)) and only(text, KINDS_OF_PEOPLE, SUMMARY, FILLER)


def counts_people(cell: str) -> bool:
    """Whether it is the unit of a head count."""
    return phrase(cell) in ("คน", "people", "persons", "students", "pupils")


def is_example(cell: str) -> bool:
    return "@" not in cell and bool(EXAMPLE.search(folded(cell)))


def is_note(label: str) -> bool:
    return bool(SIGNATURE.search(folded(label))) or is_summary(label, GROUP)


def first_text(cells: list[str]) -> str:
    return next((cell.strip() for cell in cells if filled([cell]) and not is_number(cell)), "")


@lru_cache(1 << 16)
def is_plausible(cell: str) -> bool:
    """As somebody's weight in kg."""
    try:
        return PLAUSIBLE.start <= amount(cell)[0] < PLAUSIBLE.stop
    except ValueError:
        return False


def filled(cells: list[str]) -> bool:
    text = "".join(cells).strip()
    return bool(text) and (text.isprintable() or bool(folded(text)))
