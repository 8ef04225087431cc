"""No small change to a roster gives anybody another weight, or loses somebody else."""

import csv
import io
import random
import re
from itertools import product

from rosters import READ_RIGHT, dressed_lists, unlisted

from minreq import InputError
from minreq._roster import read_roster

COLUMNS = {
    "วันที่ชั่ง": ["2026-12-{}", "{}/12/2569", "{} ธ.ค. 69", "{}-Dec-26", "Dec {}"],
    "Pick up": ["08:{}", "10.{} น.", "2026-12-15 10:45:{}"],
    "Voucher": ["V10{}", "AB-{}", "65-0{}", "080-000-00{}"],
    "Age": ["อายุ {}", "{} years"],
}
REMARKS = ["(หัวหน้าห้อง)", "แพ้กุ้ง", "กระเป๋า 20 กก.", "lost 12 kg", "paid in total", "มา 1 คน"]
REMARKS += ["ลงชื่อแล้ว", "weight guessed", "late, sorry", "row 25", "ขอบคุณค่ะ"]
_CHAT_WEIGHT = re.compile(r"(?i)\d+(?:[.,]\d+)?\s*(?:kg|กก\.?|โล)?(?=\D*$)")


def read(text):
    return read_roster(text.encode(), 500)


def chat_lists(count):
    rng = random.Random(3)
    for _ in range(count):
        start = rng.choice(["", "{}. ", "{})", "- "])
        lines = rng.sample(["Trip on Friday", "ลงชื่อ+น้ำหนัก", "ชื่อ, น้ำหนัก"], rng.randint(0, 1))
        for number in range(1, rng.randint(3, 9)):
            name = rng.choice(["Ann Lee", "บาส", "Max", "ธันวา", "มณี บุญรวม"])
            end = rng.choice(["", "", " kg", "กก.", ".5", " ค่ะ", " (vegan)"])
            lines.append(f"{start.format(number)}{name} {rng.randint(20, 90)}{end}")
        yield "\n".join(lines)


def changed_chat(text, roster, emptied, column, remarked, rng):
    lines = dict(enumerate(text.splitlines(), 1))
    if emptied:
        lines[emptied] = _CHAT_WEIGHT.sub("", lines[emptied])
    is_before = rng.random() < 0.3
    for row in roster.rows if column else []:
        value = column[1].format(rng.randint(10, 28))
        lines[row] = f"{value} {lines[row]}" if is_before else f"{lines[row]} {value}"
    if remarked:
        lines[remarked] += " " + rng.choice(REMARKS)
    return "\n".join(lines.values())


def changed_table(text, roster, emptied, column, remarked, rng):
    rows = dict(enumerate(csv.reader(io.StringIO(text)), 1))
    width = max(map(len, rows.values()))
    for cells in filter(None, rows.values()):
        cells += [""] * (width - len(cells))

    top = min(unlisted(text, roster), default=None)

    def add(heading, values, at):
        for row, cells in rows.items():
            cells.insert(at, heading if row == top else values.get(row, ""))

    if emptied:
        rows[emptied][int(re.search(r"\d+", roster.source)[0]) - 1] = ""
    if column:
        values = {row: column[1].format(rng.randint(10, 28)) for row in roster.rows}
        add(column[0], values, rng.choice([0, width]))
    if remarked:
        add("หมายเหตุ", {remarked: rng.choice(REMARKS)}, width + 1)
    csv.writer(out := io.StringIO()).writerows(rows.values())
    return out.getvalue()


def changes(text, roster, rng):
    """Each mix of the three changes, with the row whose weight is gone."""
    is_chat = not unlisted(text, roster) and '"weight"' in roster.source
    change = changed_chat if is_chat else changed_table
    for empties, adds_column, remarks in list(product([False, True], repeat=3))[1:]:
        emptied, remarked = (
            rng.choice(roster.rows) if is_on else None for is_on in (empties, remarks)
        )
        heading = rng.choice(sorted(COLUMNS))
        column = (heading, rng.choice(COLUMNS[heading])) if adds_column else None
        # Only a weight shows a person in a bare list, and "Bo row 25" says that Bo weighs 25.
        if not emptied or (roster.names and not (is_chat and emptied == remarked)):
            yield change(text, roster, emptied, column, remarked, rng), emptied


def test_after_a_change_it_asks_or_everybody_else_weighs_the_same():
    rng = random.Random(1)
    likely = [text for text, weights, _ in READ_RIGHT if 10 <= max(weights) <= 250]
    # Python's csv module, which makes the changes, does not know ditto marks.
    texts = [text.replace(" / ", "\n") for text in likely if '"' not in text] * 5
    texts += [*(text.replace('"', "") for text, _ in dressed_lists(150)), *chat_lists(150)]
    read_again = asked = 0
    for text in texts:
        before = read(text)
        for changed, emptied in changes(text, before, rng):
            try:
                after = read(changed)
            except InputError:
                asked += 1
                continue
            read_again += 1
            expected = dict(zip(before.rows, before.weights, strict=True))
            expected.pop(emptied, None)
            found = dict(zip(after.rows, after.weights, strict=True))
            doubted = {each.row for each in after.doubts} - {emptied, *expected}
            assert {row: found[row] for row in found if row not in doubted} == expected, changed
    assert min(read_again, asked) > len(texts)
