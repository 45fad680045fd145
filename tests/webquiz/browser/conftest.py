import threading

import pytest
from playwright.sync_api import expect
from werkzeug.serving import make_server

expect.set_options(timeout=30_000)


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
def browse(open_browser, site, visit):
    """A page that is signed in."""

    def signed_in(username, **options):
        page = open_browser(site, **options)
        cookie = visit(username).client.get_cookie("freebody").value
        page.context.add_cookies([{"name": "freebody", "value": cookie, "url": site}])
        return page

    return signed_in
