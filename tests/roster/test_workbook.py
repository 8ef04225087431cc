import datetime
import io
import re
import zipfile

import openpyxl
import pytest
import xlwt

from minreq import InputError
from minreq._roster import Choices, read_roster

PEOPLE = [["ชื่อ", "น้ำหนัก"], ["นก", 62.3], [], ["มด", "70,5 kg"], [7, 0.1 + 0.2]]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


def test_rows_keep_the_numbers_that_excel_shows():
    moved = [[], [None, "Class 5"], *([None, *row] for row in PEOPLE)]
    roster = read_roster(workbook(Notes=[["Bring a pen"]], People=moved, Blank=[]), 9)
    assert (roster.weights, roster.names) == ([6230, 7050, 30], ["นก", "มด", "7"])
    assert roster.rows == [4, 6, 7]
    assert roster.source == 'column 3 ("น้ำหนัก") of sheet "People"'


def test_two_rosters_need_a_choice():
    data = workbook(A=PEOPLE, B=PEOPLE[:2])
    with pytest.raises(InputError, match='--sheet: "A", "B"'):
        read_roster(data, 9)
    assert read_roster(data, 9, Choices(sheet="b")).weights == [6230]


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        (None, "no weight"),
        (True, "True"),
        (datetime.date(2026, 5, 6), "2026"),
        ("=1+1", "formula with no saved value"),
        ("#N/A", 'error "#N/A"'),
    ],
)
def test_a_cell_that_is_no_weight(cell, cause):
    with pytest.raises(InputError, match=f'row 6: "Ann".*{cause}'):
        read_roster(workbook(A=[*PEOPLE, ["Ann", cell]]), 9)


def test_a_damaged_workbook():
    with pytest.raises(InputError, match="damaged"):
        read_roster(workbook(A=PEOPLE)[:2000], 9)


def test_a_far_cell_is_refused_before_it_fills_the_memory():
    with pytest.raises(InputError, match="too many cells: the limit is 20,000,000"):
        read_roster(workbook(A=[*PEOPLE, *[[]] * 2000, {"XFD": 1}]), 9)


def ods(rows, styles=""):
    spaces = "".join(
        f' xmlns:{each}="urn:oasis:names:tc:opendocument:xmlns:{each}:1.0"'
        for each in ("office", "table", "text", "style", "number")
    )
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        table = f'{styles}<table:table table:name="A">{rows}</table:table>'
        archive.writestr(
            "content.xml", f"<office:document-content{spaces}>{table}</office:document-content>"
        )
    return data.getvalue()


def ods_row(value, attributes="", before=""):
    cell = f'<table:table-cell office:value-type="float" office:value="{value}"/>'
    return f"<table:table-row{attributes}>{before}{cell}</table:table-row>"


def test_hidden_rows_sums_and_odd_dates():
    book, old = openpyxl.Workbook(), xlwt.Workbook()
    sheet = old.add_sheet("A")
    for at, row in enumerate([["kg", "born"], [50, 1234567890123], [60, -1e18], [70, 0]]):
        book.active.append(row)
        book.active.cell(at + 1, 2).number_format = ["", "[h]:mm:ss", "d/m/yy", ""][at]
        sheet.write(at, 0, row[0])
        sheet.write(at, 1, row[1], xlwt.easyxf(num_format_str="[h]:mm:ss"))
    book.active.append(["=MAX(A2:A4)"])
    book.active.row_dimensions[3].hidden = sheet.row(2).hidden = True
    book.save(xlsx := io.BytesIO())
    old.save(xls := io.BytesIO())
    rows = ods_row(50) + ods_row(60, ' table:visibility="filter"') + ods_row(70)
    for data in (xlsx.getvalue(), xls.getvalue(), ods(rows)):
        roster = read_roster(data, 9)
        assert roster.weights == [5000, 7000] and roster.left_out[0][2] == "hidden"


def marked_xlsx():
    book = openpyxl.Workbook()
    for row in ["name", "weight", "weight"], ["A", 1, 110], ["B", 2, 60], ["C", 3, 70]:
        book.active.append(row)
    book.active["C2"].number_format = '0" lbs"'
    book.active["A3"].font = openpyxl.styles.Font(strike=True)
    book.active.column_dimensions["B"].hidden = book.active.row_dimensions[4].hidden = True
    book.save(data := io.BytesIO())
    return data.getvalue()


def without_places(data):
    with zipfile.ZipFile(copy := io.BytesIO(), "w") as archive:
        for name in (source := zipfile.ZipFile(io.BytesIO(data))).namelist():
            archive.writestr(name, re.sub(rb' r="\w+"', b"", source.read(name)))
    return copy.getvalue()


def marked_xls():
    book = xlwt.Workbook()
    sheet = book.add_sheet("A")
    styles = {110: xlwt.easyxf(num_format_str='0" lbs"'), "B": xlwt.easyxf("font: struck_out on")}
    rows = ["name", "weight", "weight"], ["A", 1, 110], ["B", 2, 60], ["C", 3, 70]
    for at, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(at, column, value, styles.get(value, xlwt.Style.default_style))
    sheet.col(1).hidden = sheet.row(3).hidden = True
    book.save(data := io.BytesIO())
    return data.getvalue()


def marked_ods():
    def cell(value):
        kind = "string" if isinstance(value, str) else f'float" office:value="{value}'
        style = ' table:style-name="gone"' if value == "B" else ""
        shown = f"<text:p>{'110 lbs' if value == 110 else value}</text:p>"
        return f'<table:table-cell office:value-type="{kind}"{style}>{shown}</table:table-cell>'

    hidden = ' table:visibility="collapse"'
    xml = f"<table:table-column/><table:table-column{hidden}/>"
    for row in ["name", "weight", "weight"], ["A", 1, 110], ["B", 2, 60], ["C", 3, 70]:
        cells = "".join(map(cell, row))
        xml += f"<table:table-row{hidden if 'C' in row else ''}>{cells}</table:table-row>"
    styles = (
        '<number:text> lbs</number:text><style:style style:name="gone">'
        '<style:text-properties style:text-line-through-style="solid"/></style:style>'
    )
    return ods(xml, styles)


@pytest.mark.parametrize(
    "make", [marked_xlsx, lambda: without_places(marked_xlsx()), marked_xls, marked_ods]
)
def test_what_only_the_look_of_a_sheet_shows(make):
    roster = read_roster(make(), 9)
    assert (roster.weights, roster.left_out) == ([4990, 6000], [(4, "C", "hidden")])
    assert roster.doubts == [(3, "B", "it is struck through")]


def test_a_hidden_column_is_not_chosen_over_one_that_is_shown():
    book = openpyxl.load_workbook(io.BytesIO(workbook(A=[["name", "kg", "now"], ["A", 40, 45]])))
    book.active.column_dimensions["B"].hidden = True
    book.save(data := io.BytesIO())
    with pytest.raises(InputError, match=r"which is hidden or column 3.*--weight-column"):
        read_roster(data.getvalue(), 9)


def test_a_far_cell_in_other_formats():
    book = xlwt.Workbook()
    sheet = book.add_sheet("A")
    sheet.write(0, 0, 50)
    sheet.write(65535, 255, "end")
    book.save(xls := io.BytesIO())
    gap = '<table:table-row table:number-rows-repeated="999999"></table:table-row>'
    far = ods_row(1, before='<table:table-cell table:number-columns-repeated="16000"/>')
    for data in (xls.getvalue(), ods(ods_row(50) + gap + far)):
        with pytest.raises(InputError, match=r"row 65536|far"):
            read_roster(data, 9)


def repacked(data, change):
    with zipfile.ZipFile(copy := io.BytesIO(), "w") as archive:
        for name in (source := zipfile.ZipFile(io.BytesIO(data))).namelist():
            archive.writestr(*change(name, source.read(name)))
    return copy.getvalue()


@pytest.mark.parametrize(
    "change",
    [
        lambda name, xml: (
            name.replace("workbook.", "workbook2."),
            xml.replace(b"workbook.", b"workbook2."),
        ),
        lambda name, xml: (name.replace("sheet1", "Sheet1").replace("workbook", "Workbook"), xml),
    ],
    ids=["name", "case"],
)
def test_parts_are_found_by_their_relationships(change):
    book = openpyxl.load_workbook(io.BytesIO(workbook(A=PEOPLE[:4])))
    book["A"].row_dimensions[2].hidden = True
    book.save(data := io.BytesIO())
    assert read_roster(repacked(data.getvalue(), change), 9).names == ["มด"]


def test_a_sheet_that_is_not_read_is_named():
    roster = read_roster(workbook(A=PEOPLE, More=[["Bo", 50]], Blank=[]), 9)
    assert [each for each in roster.remarks if "sheet" in each] == [
        'Not read: sheet "More", which has 1 row. --sheet chooses a sheet.'
    ]


def test_a_zip_is_not_called_a_damaged_workbook():
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("a.csv", "name,kg\nA,50")
    with pytest.raises(InputError, match="unpack it"):
        read_roster(data.getvalue(), 9)
