import subprocess

from minreq._export import statement


def test_the_pdf_reads_as_a_contests(tool):
    command = [tool("pdftotext"), "-layout", "-", "-"]
    text = subprocess.check_output(command, input=statement.as_pdf(), timeout=60).decode()
    assert "standard input" in text and "standard output" in text
    assert "≤" in text and "<=" not in text and "$" not in text
    (page,) = [page for page in text.split("\f") if "Example 1" in page]
    assert "Example 2" in page and "1 3 5" in page


def test_the_thai_pdf_has_its_font_and_all_the_limits(tool):
    pdf = statement.as_pdf("th")
    text = subprocess.check_output([tool("pdftotext"), "-", "-"], input=pdf, timeout=60).decode()
    assert b"Sarabun" in pdf and "Example" not in text
    assert all(each in text for each in ("ขอบเขต", "10,000,000", "2,000,000,200", "110,000"))
