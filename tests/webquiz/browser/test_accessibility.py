"""axe-core on every page, and on the states that only a form reaches."""

import pytest

from tests.webquiz import sample_course
from tests.webquiz.views.test_every_route import WHO
from webquiz.services.sitting import submissions

NOT_PAGES = {"static", "health.healthz", "reading.reading", "quizzes.file"}


@pytest.fixture
def busy(db, school):
    return sample_course.fill(db, school)


@pytest.mark.parametrize("role", ["ada", "prof"])
def test_every_page(app, browse, busy, audit, role):
    page = browse(role)
    for rule in app.url_map.iter_rules():
        if "GET" in rule.methods and rule.endpoint not in NOT_PAGES and role in WHO[rule.endpoint]:
            assert page.goto(sample_course.address(app, rule, busy.ids)).ok
            audit(page, f"{role}-{rule.endpoint}")


def test_a_question_of_each_kind_before_and_after_marking(db, browse, busy, audit, save, right):
    page, attempt = browse("bob"), busy.running
    page.goto(f"/attempts/{attempt.id}")
    audit(page, "hand-in")
    for stage in ("open", "marked"):
        for question in attempt.questions:
            page.goto(f"/attempts/{attempt.id}/questions/{question.position}")
            audit(page, f"{stage}-{question.position}")
            save(question, dict(list(right(question).items())[1:]) or right(question))
        busy.exam.definition = busy.exam.definition | {"release": {"marks": "handed-in"}}
        submissions.hand_in(db, attempt)


def test_refusals_and_kept_answers(browse, question, url, audit):
    page = browse("ada")
    page.goto("/nothing")
    audit(page, "not-found")
    page.goto(url)
    page.get_by_role("textbox").first.fill("no idea")
    for name in ("unreadable", "kept", "signed-out"):
        with page.expect_navigation():
            page.get_by_role("button", name="answers").click()
        audit(page, name)
        if name == "unreadable":
            page.context.clear_cookies()


def test_the_demos_own_pages(app, site, open_browser, audit, monkeypatch):
    monkeypatch.setattr("secrets.choice", lambda options: options[0])
    monkeypatch.setattr("secrets.token_hex", lambda length: "ab" * length)
    app.config["DEMO"] = True
    page = open_browser(site)
    page.goto("/")
    audit(page, "welcome")
    page.goto("/try?kind=diagram")
    with page.expect_navigation():
        page.get_by_role("button", name="hint").click()
    page.get_by_role("group", name="Shear force diagram").get_by_role("button", name="B", exact=False).first.click()
    audit(page, "trial")


def test_pages_that_follow_a_form(browse, busy, audit):
    page, course = browse("prof"), f"/courses/{busy.ids['course_id']}"
    page.goto(f"{course}/tokens")
    page.get_by_role("textbox").first.fill("A script")
    page.get_by_role("checkbox").first.check()
    with page.expect_navigation():
        page.locator("main .primary").first.click()
    audit(page, "token")
    page.goto(f"/quizzes/{busy.exam.id}/export")
    page.get_by_text("For a Moodle question bank").click()
    with page.expect_navigation():
        page.locator("details[open] button").click()
    audit(page, "exported")
