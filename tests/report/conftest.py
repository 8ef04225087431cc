import pytest
from browser import PHONE, chromium, fits_a_phone


@pytest.fixture(scope="module")
def visit(tool):
    """Opens a page at phone width, and checks that it fits and asks for nothing else."""
    with chromium(tool) as browser:

        def open_page(file):
            page, asked = browser.new_page(viewport=PHONE), []
            page.on("request", lambda request: asked.append(request.url))
            page.goto(file.as_uri())
            assert asked == [file.as_uri()] and fits_a_phone(page)
            return page

        yield open_page
