import lxml.html
import pytest
from werkzeug.datastructures import MultiDict


@pytest.fixture
def prof(visit, school):
    return visit("prof")


@pytest.fixture
def fields():
    """What a browser would send from the first form in a page's main part, with its lists and repeated names."""

    def read(page):
        return MultiDict(lxml.html.fromstring(page.text).find(".//main//form").form_values())

    return read


@pytest.fixture
def press(prof, fields):
    """Prof types `typed` into that form, and presses the button whose value is `action`."""

    def send(page, action, **typed):
        data = fields(page)
        for name, text in (typed | {"action": action}).items():
            data.setlist(name.replace("row_", "row-"), text if isinstance(text, list) else [text])
        url = lxml.html.fromstring(page.text).find(".//main//form").action
        return prof.client.post(url, data=data, follow_redirects=True)

    return send


@pytest.fixture
def words():
    def read(page):
        return " ".join(lxml.html.fromstring(page.text).find(".//main").text_content().split())

    return read
