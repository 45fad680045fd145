import re

from playwright.sync_api import expect

from webquiz.services.sitting import attempts, scoring


def tab_to(page, target):
    for _ in range(40):
        if target.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press("Tab")
    raise AssertionError(f"the keyboard cannot reach {target}")


def press(page, role, name):
    assert page.evaluate("document.documentElement.scrollWidth") <= 360, f"{page.url} scrolls sideways"
    tab_to(page, page.get_by_role(role, name=name))
    with page.expect_navigation():
        page.keyboard.press("Enter")


def test_a_student_takes_a_quiz_on_a_phone_by_keyboard(open_browser, site, db, school, right):
    page, requests = open_browser(site, viewport={"width": 360, "height": 740}), []
    page.on("request", lambda request: requests.append(request.url))

    page.goto(site)
    for label, text in (("Username", "ada"), ("Password", school.password)):
        tab_to(page, page.get_by_label(label))
        page.keyboard.type(text)
    press(page, "button", "Sign in")
    press(page, "button", "Start")

    first, second = attempts.start(db, school.ada, school.quiz.id).questions
    box = page.get_by_role("textbox", name=scoring.variant_of(first).parts[0].label).first
    box.fill("25/2")
    expect(box).to_have_accessible_description(re.compile(r"read as 12\.5"))
    box.fill("no idea")
    page.reload()
    expect(box).to_have_value("no idea")
    press(page, "button", "Submit answers")
    expect(page.get_by_role("form").get_by_role("alert")).to_contain_text("could not be read")
    expect(box).to_be_focused()
    expect(box).to_have_value("no idea")

    for question, onward in ((first, "Next question"), (second, "See your total")):
        for part, text in right(question).items():
            tab_to(page, page.locator(f'[name="answer-{part}"]'))
            page.keyboard.press("ControlOrMeta+a")
            page.keyboard.type(text)
        press(page, "button", "Submit answers")
        expect(page.get_by_text("Correct", exact=True)).to_have_count(len(right(question)))
        expect(page.get_by_role("region", name="Worked solution").locator("math").first).to_be_visible()
        press(page, "link", onward)
    expect(page.get_by_text("100%")).to_be_visible()

    assert all(url.startswith(site) for url in requests)
