import re

import pytest
from playwright.sync_api import expect

from webquiz.services import committed
from webquiz.services.sitting import attempts, deadlines, drafts
from webquiz.storage.models import Extension


@pytest.fixture
def exam(db, school, add_quiz):
    return attempts.start(db, school.ada, add_quiz(time_limit=30, release={"marks": "handed-in"}).id)


@pytest.fixture
def page(browse, exam):
    page = browse("ada")
    page.goto(f"/attempts/{exam.id}/questions/1")
    return page


@pytest.fixture
def on_server(db, exam):
    def saved():
        db.rollback()
        db.refresh(exam)
        return list(drafts.answers(exam, 1).values())[:2]

    return saved


def box(page, number=0):
    return page.get_by_role("textbox").nth(number)


def state(page):
    return page.locator(".save-state")


def come_back_to(page):
    page.evaluate("dispatchEvent(new Event('focus'))")


def test_typing_is_saved_and_two_tabs_agree(page, on_server):
    other = page.context.new_page()
    other.goto(page.url)
    for tab, number, text in ((page, 0, "12.5"), (other, 1, "7")):
        box(tab, number).fill(text)
        expect(state(tab)).to_have_text("Saved")
    assert on_server() == ["12.5", "7"]
    expect(box(other)).to_have_value("12.5")
    come_back_to(page)
    expect(box(page, 1)).to_have_value("7")


def test_a_dropped_connection_and_a_closed_tab_lose_nothing(page, on_server):
    context, url = page.context, page.url
    context.set_offline(True)
    box(page).fill("41")
    page.get_by_role("button", name="Next question").click()
    expect(state(page)).to_contain_text("there is no connection")
    assert page.url == url
    # Playwright's offline mode does not hold back the last request of a page that is closing.
    page.evaluate("() => { window.fetch = () => Promise.reject() }")
    page.close()
    assert on_server() == ["", ""]

    context.set_offline(False)
    page = context.new_page()
    page.goto(url.replace("questions/1", "questions/2"))
    expect(state(page)).to_have_text("Saved")
    assert on_server() == ["41", ""]


def test_an_open_page_sends_again_what_a_restore_took_away(db, page, exam, on_server):
    backup = exam.drafts
    box(page).fill("12.5")
    expect(state(page)).to_have_text("Saved")
    on_server()
    exam.drafts = backup
    db.commit()
    with page.expect_response(lambda response: "12.5" in response.request.post_data):
        come_back_to(page)
    assert on_server() == ["12.5", ""]


def test_a_failing_database_keeps_the_text_through_a_reload_and_the_hand_in(page, exam, on_server):
    page.route("**/drafts", lambda route: route.fulfill(status=503))
    box(page).fill("8.5")
    expect(state(page)).to_contain_text("busy or full")
    page.reload()
    expect(box(page)).to_have_value("8.5")
    page.get_by_role("link", name="hand in").click()
    page.get_by_role("button", name="Hand in", exact=True).dblclick()
    expect(page.get_by_text(re.compile("Finished"))).to_be_visible()
    assert on_server() == ["8.5", ""]
    assert [next(iter(each.answers.values())) for each in exam.questions[0].submissions] == ["8.5"]


def test_the_servers_clock_runs_the_exam_whatever_the_browsers_says(clock, db, school, exam, browse):
    page = browse("ada")  # whose clock is months from the server's
    page.goto(f"/attempts/{exam.id}/questions/1")
    expect(page.get_by_role("timer")).to_have_text(re.compile(r"^(30:00|29:\d\d) left"))
    expect(page.get_by_text("1 Mar 2027, 09:30 CST")).to_be_visible()

    clock.advance(minutes=30, seconds=5)
    come_back_to(page)
    expect(page.get_by_text("Time is up")).to_be_visible()

    db.add(Extension(quiz_id=exam.quiz_id, user_id=school.ada.id, minutes=10))
    committed(db, lambda: deadlines.refresh(db, exam.quiz))
    come_back_to(page)
    expect(page.get_by_role("timer")).to_have_text(re.compile(r"^09:\d\d left"))
    box(page).fill("3")
    expect(state(page)).to_have_text("Saved")

    clock.advance(minutes=11)
    come_back_to(page)
    expect(page.get_by_text("Time ran out")).to_be_visible()
    page.get_by_role("link", name="1. ").click()
    expect(page.get_by_role("region", name="points").locator("kbd")).to_have_text("3")
