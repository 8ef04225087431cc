from helpers import run


def test_names_stay_text(visit, tmp_path):
    roster = "name,weight<i>\n<script>x()</script>,62.5\nสมชาย &amp;,70\n"
    run("plan", "-", "--lifts", 100, "--html", tmp_path / "page.html", text=roster)
    page = visit(tmp_path / "page.html")
    assert page.locator("script").count() == 0
    shown = page.inner_text("main")
    assert all(
        text in shown for text in ("<script>x()</script> = 62.5", "สมชาย &amp;", "weight<i>")
    )
