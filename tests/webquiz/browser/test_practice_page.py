from playwright.sync_api import expect

import problems
from webquiz.services import access
from webquiz.services.practising import practice


def test_typing_and_drawing_survive_a_reload_and_a_hint(db, school, browse):
    ada = access.membership(db, school.ada, school.course.id)
    db.add(practice.new_problem(ada, 1, problems.generate("equilibrium.free-body-ladder", 1), "Because.", ""))
    db.commit()
    page = browse("ada")
    page.goto("/courses/1/practice/1")
    box, drawing = page.locator("input[data-unit]").first, page.locator(".free-body input[type=hidden]")
    page.locator('.free-body.ready [data-point="A"]').press("Enter")
    box.fill("12 kN")
    drawn = drawing.input_value()
    assert drawn

    page.reload()
    expect(box).to_have_value("12 kN")
    expect(drawing).to_have_value(drawn)
    box.fill("13 kN")
    page.get_by_role("button", name="Show a hint").click()
    expect(page.locator(".hints .working")).to_be_focused()
    expect(box).to_have_value("13 kN")
    expect(drawing).to_have_value(drawn)
