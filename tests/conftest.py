import gc
import os
import shutil

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=50)
settings.load_profile("seeded")

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def pytest_collection_modifyitems(config, items):
    if os.environ.get("FREEBODY_TEST_POSTGRESQL"):
        wanted = [item for item in items if _repeats_on_postgresql(item)]
    else:
        wanted = [item for item in items if not item.get_closest_marker("postgresql")]
    config.hook.pytest_deselected(items=list(set(items) - set(wanted)))
    items[:] = wanted


def pytest_collection_finish():
    # The loaded libraries are a large heap, and walking it again and again took a good part of a run.
    gc.freeze()
    gc.set_threshold(20_000)


def _repeats_on_postgresql(item):
    needs = item.fixturenames
    return "database" in needs and "browser" not in needs and not item.get_closest_marker("sqlite")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"A skip is a failure in CI: {report.longrepr}"
    return report


@pytest.fixture(scope="session")
def browser():
    path = os.environ.get("FREEBODY_CHROMIUM") or next(filter(None, map(shutil.which, BROWSERS)), None)
    if not path:
        pytest.skip("no browser: put Chromium on PATH, or name it in FREEBODY_CHROMIUM")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, args=QUIET)
        yield chromium
        chromium.close()
