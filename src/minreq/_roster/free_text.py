"""The numbers in free text that may be a weight: never a date, a time, a code or an age."""

import re
from collections.abc import Iterator

from .._reading.kg import POUNDS, UNIT
from .words import is_plausible

POLITE = r"ครับ|คับ|ค่ะ|คะ|ค่า|จ้า|จ้ะ|นะ|ฮะ|ผม|kr?[ua][bp]|kh?a|thanks"
WORD_ENDS = rf"(?={POLITE}|[^a-zก-์]|$)"
ANY_UNIT = rf"{UNIT}|โล|(?:{POUNDS}){WORD_ENDS}"

LONGEST = 300  # Characters.
_THAI_STEMS = "มกรา|กุมภา|มีนา|เมษา|พฤษภา|มิถุนา|กรกฎา|สิงหา|กันยา|ตุลา|พฤศจิกา|ธันวา"  # Names too.
_THAI_INITIALS = r"(?:มี?|พ|ก|ส|ต|ธ)\.?ค|ก\.?พ|(?:เม|มิ|ก|พ)\.?ย"
_ENGLISH_MONTH = (
    r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:r?uary|ch|il|e|y|ust|t|t?ember|ober)?\b"
)
THAI_MONTH = rf"(?:{_THAI_INITIALS}|(?:{_THAI_STEMS})(?:คม|ยน|พันธ์))(?![ก-์])\.?"
MONTH = rf"(?:{_ENGLISH_MONTH}|{THAI_MONTH}|{_THAI_STEMS})"
_DAY = r"(?:[12๑๒]\d|[3๓][01๐๑]|[0๐]?\d)"
NUMBER = r"\d+(?:[.,]\d+)?"
_MEASURES = (
    r"years|year[ -]old|yrs?|y[./]?o|y|ปี(?:กว่า|ครึ่ง|เต็ม|แล้ว)?|ขวบ[ก-์]*|โมง[ก-์]*|mins?|minutes|นาที|"
    r"วัน|cm|ซ\.?ม|baht|บาท[ก-์]*|%|people|persons|students|pupils|seats|คน(?:แรก|แล้ว)?|ที่(?:นั่ง)?"
)
_OTHER_THINGS = [
    r"(?:(?<=\b[a-z])|(?<=\b[a-z]-)|(?<=\b[มป]\.))[-/.\d]+",  # s15, a-15, ม.15
    r"(?-i:(?<=[A-Z#])|(?<=\b[A-Z]{2}-))[-/.\d]+",  # TOI15, #15, AB-15
    rf"(?:\d{{4}}|{_DAY})(?P<mark>[-/.])\d\d?(?P=mark)\d{{1,4}}",  # 2026-12-15, 15/12/69
    rf"{_DAY}(?: ?[-–] ?{_DAY})?(?:st|nd|rd|th)?[ -]?{MONTH}(?:[ -]?\d+)?",  # 15-16 ธ.ค. 69
    rf"{_DAY}(?:-{_DAY}|/\d\d?)|\d\d?:\d\d(?::\d\d)?",  # 15/12, 10:45
    r"[012๐๑๒]?\d(?:\.\d\d ?น|(?:\.\d\d)? ?[ap]\.?m)(?![a-zก-์])",  # 10.45 น., 11 am
    r"(?:(?:\d+-)?[0๐]\d|\d{4})[-/.\d]*",  # 007, 08.30, 65-001, 60123
    rf"\d+(?!{ANY_UNIT}|{POLITE}|k\b)[a-z]",  # 12B
    rf"{NUMBER} ?(?:{_MEASURES}){WORD_ENDS}(?! ?\d\b)",  # 15 years, but not 59 ปี 2
    rf"{NUMBER} ?kg (?:bags?|luggage)\W*$",
]
# None of those stops inside a number, or before kg. A plain table need not wait to compile this.
_ANY_NUMBER = (
    rf"(?i)(?=\d)(?:(?:{'|'.join(_OTHER_THINGS)})(?!(?<=\d)(?:\.?\d| ?(?:{ANY_UNIT})))"
    rf"|(?P<number>{NUMBER})(?=(?P<unit> ?(?:{ANY_UNIT}))?))"
)
# A number belongs to such a word before it. Each opens with a plain character, which is quick.
_BAGS = " bags?| luggage|กระเป๋า(?<!รวมกระเป๋า)(?:หนัก)?|สัมภาระ"
_OWNERS = (
    r" (?:aged?|height|born|class|room|grade|group|camp|batch|year|seat|no\.|e\.g)|"
    r"อายุ(?:ประมาณ)?|ส่วนสูง|เวลา|รหัส|ที่(?:นั่ง)?|รุ่น|ห้อง|ชั้น|กลุ่ม|ค่าย|กีฬาสี|เช่น|พ\.ศ|"
    r"ประจำปี|ปี(?<!จำปี)(?= ?\d\d)|"
    # These are names too, so they count only after another word. Some months never do.
    r" (?<=. )(?:at|bus|id|code|tel|เบอร์|โทร|สูง|ส\.?ส)| bus(?= 1?\d$)|"
    rf" (?<=. )(?!may|jun|april|august){_ENGLISH_MONTH}(?=\W*{_DAY}$)"
)
_OF_A_BAG = rf"(?:{_BAGS})[\s:]*{NUMBER}$"
_OWNED = rf"(?:{_BAGS}|{_OWNERS})[\s:.#=]*{NUMBER}$"


def numbers(text: str, name_first: bool = False) -> Iterator[tuple[int, str]]:
    """Each that neither its form nor a word beside it calls something else, with its place."""
    for each in re.finditer(_ANY_NUMBER, text[:LONGEST]) if re.search(r"\d", text) else ():
        if each["number"] and not is_owned(text[: each.end()], name_first, bool(each["unit"])):
            yield each.start(), each[0]


def is_owned(text: str, name_first: bool, has_unit: bool) -> bool:
    """Whether the number that ends the text belongs to the word before it."""
    words = ("" if name_first else " ") + text.lower().replace("(", " ")
    return bool(re.search(_OF_A_BAG if has_unit else _OWNED, words))


def may_hold_a_weight(text: str) -> bool:
    return any(is_plausible(number) for _, number in numbers(text))
