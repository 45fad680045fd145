import os
import threading
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from werkzeug.serving import make_server

expect.set_options(timeout=30_000)

WCAG = {
    "runOnly": {"type": "tag", "values": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]},
    "resultTypes": ["violations"],
}
PHONE, DESKTOP = {"width": 360, "height": 740}, {"width": 1280, "height": 800}


@pytest.fixture
def site(app):
    """The test's own app on loopback, so that a test can change its clock or its database."""
    server = make_server("127.0.0.1", 0, app, threaded=True)
    threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
    yield f"http://127.0.0.1:{server.port}"
    server.shutdown()


@pytest.fixture
def open_browser(browser):
    """A page in a browser of its own. A script error or a breach of the content security policy fails the test."""
    contexts, faults = [], []

    def opened(base_url, **options):
        contexts.append(context := browser.new_context(base_url=base_url, **options))
        context.on("weberror", lambda error: faults.append(error.error))
        context.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        return context.new_page()

    yield opened
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def audit():
    """Checks a page against WCAG 2.1 AA at a phone's width. FREEBODY_SCREENSHOTS names a folder for pictures of it."""
    faults, axe, folder = [], Axe(), os.environ.get("FREEBODY_SCREENSHOTS")

    def audited(page, name):
        page.set_viewport_size(PHONE)
        for violation in axe.run(page, options=WCAG).response["violations"]:
            faults.append((name, violation["id"], violation["nodes"][0]["html"][:200]))
        if page.evaluate("document.documentElement.scrollWidth") > PHONE["width"]:
            faults.append((name, "scrolls sideways"))
        for size in (PHONE, DESKTOP) if folder else ():
            page.set_viewport_size(size)
            page.screenshot(path=Path(folder, f"{name}-{size['width']}.png"), full_page=True)

    yield audited
    assert faults == []


@pytest.fixture
def browse(open_browser, site, visit):
    """A page that is signed in."""

    def signed_in(username, **options):
        page = open_browser(site, **options)
        cookie = visit(username).client.get_cookie("freebody").value
        page.context.add_cookies([{"name": "freebody", "value": cookie, "url": site}])
        return page

    return signed_in
