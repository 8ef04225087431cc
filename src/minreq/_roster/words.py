"""What headings mean, in English and Thai."""

import re
from functools import cache, lru_cache

from .._reading.kg import POUNDS, UNIT, amount, folded, is_number

PLAUSIBLE = range(1000, 25_001)  # A person's weight, in hundredths of a kilogram.

_START = "(?:(?<![a-z])|(?![a-z]))(?:"
WORD_END = "(?:(?![a-z])|(?<![a-z]))"


@cache
def any_of(words: str) -> re.Pattern[str]:
    """Latin words match whole. Thai has no spaces, so its words match anywhere."""
    return re.compile(f"{_START}{folded(words)}){WORD_END}")


KG = any_of(UNIT)
# ปอนด์ is also a nickname. After a word such as พี่, it is somebody.
_NOT_AFTER = "".join(
    f"(?<!{word})(?<!{word} )" for word in ("พี่", "น้อง", "ครู", "คุณ", "นาย", "นาง", "อาจารย์")
)
LB = any_of(f"{_NOT_AFTER}(?:{POUNDS})")
_UNIT_ALONE = re.compile(rf"(?<!\d)(?<!\d )(?:{KG.pattern}|{LB.pattern})")  # Not "about 47 kg".
UNIT_WORD = any_of("units?|uom|หน่วย")
OTHER_UNIT = any_of("g|grams?|st|stones?|oz|(?<!กิโล)กรัม")
WEIGHT = any_of(r"(?:body)?weigh(?:ts?)?|wt|mass|น้ำหนัก|นํ้าหนัก|(?<![ก-์])น ?น(?![ก-์])")
BODY = any_of("body(?:weight)?|ตัว")
HEIGHT = any_of("height|ht|cm|ส่วนสูง|(?<![ก-์])ส ?ส(?![ก-์])")
NOT_WEIGHT = any_of(
    "height|ht|cm|bmi|index|kg m|age|(?:school)?bags?|backpack|[lb][ua]ggage|suitcase|load|limit|"
    "target|goal|ideal|birth|previous|last|gain|loss|change|total|average|ส่วนสูง|ดัชนี|ก ?ก ม|"
    "อายุ|กระเป๋า|สัมภาระ|เป้า|เกณฑ์|แรกเกิด|ที่แล้ว|เพิ่ม|ลด|รวม|เฉลี่ย|"
    "(?:weight|wt) (?:class|group|band|range)|category|division|รุ่น|พิกัด|ช่วง"
)
WHEN_OR_CODE = any_of("^(?:date|day|time|code|id|วันที่|เวลา|รหัส[ก-์]*)$")
FILLER = any_of(
    "body|students?|pupils?|person|your|what|is|current|in|of|the|full|s|"
    "ตัว|นักเรียน|ของ|ปัจจุบัน|หน่วย|เป็น|กรุณา|ระบุ|กรอก"
)
NAME = any_of("(?:full|first|given|fore)? ?names?|(?:ราย)?ชื่อ(?:จริง)?(?: ?(?:และ)?(?:นาม)?สกุล)?")
SURNAME = any_of("surname|(?:last|family) ?name|(?:นาม)?สกุล")
TITLE = any_of("title|prefix|คำนำ.*")
PERSON = any_of(
    "students?|pupils?|person|participant|child|member|who|player|athlete|นักเรียน|นักกีฬา|ผู้เข้าร่วม"
)
NOT_THEIRS = any_of(
    "school|teacher|parent|guardian|father|mother|class|team|group|โรงเรียน|ครู|ผู้ปกครอง|บิดา|มารดา"
)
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
    if not (WEIGHT.search(text) or _UNIT_ALONE.search(text)):
        return 0
    return 2 if only(text, WEIGHT, KG, LB, OTHER_UNIT, FILLER) else 1


def name_rank(heading: str) -> int:
    """3 for a heading that says just name, 2 for a word such as pupil, and 1 for some name."""
    text = phrase(heading)
    if NOT_THEIRS.search(text) or TITLE.fullmatch(text) or SURNAME.fullmatch(text):
        return 0
    if NAME.search(text) and only(text, NAME, SURNAME, PERSON, FILLER, any_of("and")):
        return 3
    if PERSON.fullmatch(text):
        return 2
    return 1 if re.search("name|ชื่อ", text) else 0


def heads_weights(cells: list[str]) -> list[int]:
    """The indexes that say just weight, if the row is a header."""
    if any(map(is_number, cells)):
        return []
    return [at for at, cell in enumerate(cells) if weight_rank(cell) == 2]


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
