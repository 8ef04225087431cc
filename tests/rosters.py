"""Rosters that are read right. A slash between spaces stands for a line end."""

import csv
import io
import random

# Each with its weights, and the rows that are left out.
READ_RIGHT = [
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
    ("50 / 70 / 60 /  / 180", [50, 70, 60], [5]),
    ("50 / 70 / 60 / 80 / 260", [50, 70, 60, 80], [5]),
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
    ("name,kg / A,50 / B,70 / C,40 / Total,110 / D,30", [50, 70, 40, 30], [5]),
    ("name,kg / A,50 / B,70 / Count,45 / C,40 / D,30", [50, 70, 45, 40, 30], []),
    ("name,kg,cm / A,50,1 / B,70,1 / Max,70, / C,40,1 / D,30,1", [50, 70, 70, 40, 30], []),
    ("name,kg / A,50 / B,70 / C,60 / Boys,2 / Girls,1", [50, 70, 60], [5, 6]),
    ("no,name,kg, / 1,A,50, / 2,B,70, / ,สรุป,, / ,ผอม,1,คน", [50, 70], [4, 5]),
    ("Name,BodyweightKg,WeightClassKg,Best3SquatKg / A,58.5,59,120", [58.5], []),
    ("Team,Weight (max 120 kg) / A,50", [50], []),
    ("Hello all, / 1. Ann 52,50 / 2. Bo 47,25", [52.5, 47.25], [1]),
    ("name,kg / A,50 / B,70 / วันที่ชั่ง,15", [50, 70], [4]),
    ("Age,12 / name,kg / A,50", [50], [1]),
    ("Student 11,50,ok / Student 12,47,ok", [50, 47], []),
    ("1. Ann 52,50, late / 2. Bo 47,25,,", [52.5, 47.25], []),
    ("ม.4 ธันวา 56 / ม.5 มีนา 45", [56, 45], []),
    ("Student 1,83 / Student 2,35", [83, 35], []),
    ("Student 11,76.5 / Student 12,80.5", [76.5, 80.5], []),
    ("21. Ann 52,50 / 22. Bo 47,25", [52.5, 47.25], []),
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
    ("Trip on March 25 / 1. Ann 52 / 2. Bo 47", [52, 47], [1]),
    ("Ann 52 kg I think / Bo 47 / Cy 50", [52, 47, 50], []),
    ("no,name,kg / 1,A,50 / 2,B,70 / ,Average age,12 / ,วันที่ชั่ง,15", [50, 70], [4, 5]),
    ("name,kg / A,90 / B,80 / C,85 / รวมสีแดงโดยประมาณ,260", [90, 80, 85], [5]),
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
]


def unlisted(text, roster):
    """The rows that are not blank, not counted and not left out. Only a header's may be."""
    listed = {*roster.rows, *(each.row for each in roster.left_out)}
    lines = enumerate(text.splitlines(), 1)
    return {row: line for row, line in lines if line.strip(', "') and row not in listed}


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
