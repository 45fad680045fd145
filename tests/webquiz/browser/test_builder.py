from playwright.sync_api import expect

from webquiz.storage.models import Quiz


def test_choosing_questions_never_loses_what_is_typed(browse, db, school):
    page = browse("prof")
    page.goto("/quizzes/1/edit")
    page.get_by_label("Title").fill("Typed first")
    page.keyboard.press("Enter")  # must not save

    page.get_by_label("Search the bank").fill("beams.overhang")
    page.locator('#found a[href$="/beams.overhang"]').click()
    page.get_by_role("link", name="Show in US units").click()
    expect(page.get_by_role("dialog")).to_contain_text("kip")

    # Points are typed while the answer to "add" is still on its way.
    def type_meanwhile(route):
        if "action=add" in route.request.post_data:
            page.get_by_label("Points each, row 1").fill("7")
        route.continue_()

    page.route("**/edit", type_meanwhile)
    page.get_by_role("button", name="Add to this quiz").click()
    expect(page.locator("#total")).to_have_text("3 questions · 9 points")
    page.unroute_all(behavior="wait")

    page.get_by_role("button", name="Move row 3 up").click()
    expect(page.get_by_role("button", name="Move row 2 up")).to_be_focused()

    page.context.set_offline(True)
    page.get_by_role("button", name="Remove row 1").click()
    expect(page.locator("#advice")).to_contain_text("What you typed is still here")
    page.context.set_offline(False)
    page.get_by_role("button", name="Save changes").click()
    page.wait_for_url("**/quizzes/1")
    db.expire_all()
    rules = db.get(Quiz, 1).rules
    assert rules.title == "Typed first"
    assert [(each.template, each.points) for each in rules.question] == [
        ("friction.incline-range", 7),
        ("beams.overhang", 1),
        ("friction.ladder-force", 1),
    ]
