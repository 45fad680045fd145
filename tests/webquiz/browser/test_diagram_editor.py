"""The diagram editor in Chromium, on the real question page."""

import json

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from problems.quiz import Question
from tests.problems.drawn_parts.diagram import beams
from webquiz.services.sitting import attempts

PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True}
LENGTH = 8  # of the hand-worked beam, whose diagrams are beams.SIMPLE_SHEAR and beams.SIMPLE_MOMENT


class Editor:
    def __init__(self, page, title):
        self.page, self.root = page, page.get_by_role("group", name=f"{title} diagram")
        self.plot, self.status = self.root.get_by_role("img"), self.root.get_by_role("status")

    def button(self, name):
        return self.root.get_by_role("button", name=name)

    def box(self, name):
        return self.root.get_by_role("textbox", name=name)

    def points(self):
        return json.loads(self.root.locator("[type=hidden]").input_value() or '{"points": []}')["points"]

    def spot(self, x, share):
        """Where to point for `x` metres, and a `share` of the way from the axis to the top."""
        self.plot.scroll_into_view_if_needed()
        grid = self.plot.locator(".rule").evaluate(
            "rule => { const {x, y, width, height} = rule.getBBox(), m = rule.getScreenCTM();"
            " return [m.a * x + m.e, m.d * y + m.f, m.a * width, m.d * height] }"
        )
        return grid[0] + grid[2] * x / LENGTH, grid[1] + grid[3] * (1 - share) / 2


@pytest.fixture
def open_question(browse, db, school, add_quiz, monkeypatch):
    monkeypatch.setattr("problems.generate", lambda *_, **__: beams.simple())
    quiz = add_quiz(question=(Question(template="beams.draw-simple"),))

    def opened(**device):
        page = browse("ada", **device)
        page.goto(f"/attempts/{attempts.start(db, school.ada, quiz.id).id}/questions/1")
        return page, Editor(page, "Shear force"), Editor(page, "Bending moment")

    return opened


def submit(page):
    """Gives the right reactions too, and returns the verdicts on the two diagrams."""
    page.get_by_label("Vertical reaction at A").fill("27")
    page.get_by_label("Vertical reaction at D").fill("17")
    page.get_by_role("button", name="Submit answers").click()
    expect(page.locator(".verdict")).to_have_count(4)
    return page.locator(".verdict").all_inner_texts()[2:]


def tab_to(target):
    for _ in range(40):
        if target.evaluate("element => element === document.activeElement"):
            return
        target.page.keyboard.press("Tab")
    raise AssertionError(f"the keyboard cannot reach {target}")


def violations(page):
    return [
        (each["id"], each["nodes"][0]["html"]) for each in Axe().run(page, context=".diagram").response["violations"]
    ]


def test_by_mouse(open_question):
    page, shear, moment = open_question(viewport={"width": 1280, "height": 1000})
    page.mouse.click(*shear.spot(0, 0.4))
    assert shear.points()[0] == {"x": "0", "right": "20"}
    page.keyboard.type("27")
    page.mouse.click(*shear.spot(0, -0.5))
    assert shear.points()[0]["right"] == "27", "a stray click leaves a typed value alone"
    shear.button("Straight").click()
    page.mouse.click(*shear.spot(4.1, -0.3))
    page.keyboard.type("-5")
    shear.button("Constant").click()
    page.mouse.click(*shear.spot(6, -0.8))
    page.mouse.move(*shear.spot(6, -0.8))
    page.mouse.down()
    page.mouse.move(*shear.spot(6, -17 / 30), steps=4)
    page.mouse.up()
    shear.button("Constant").click()

    page.mouse.click(*moment.spot(0, 0))
    moment.button("slope decreasing").click()
    for x, typed, shape in ((3, "27^2/16", "slope decreasing"), (4, "44 kNm", "Straight"), (6, "34", "Straight")):
        page.mouse.click(*moment.spot(x, 0.7))
        page.keyboard.type(typed)
        moment.button(shape).click()
    page.mouse.click(*moment.spot(LENGTH, 0))
    moment.button("Go to the point at 3 m").click()
    moment.box("From A").fill("27/8")
    expect(moment.plot).to_contain_text("45.56")
    expect(moment.status).to_contain_text("Every point has a value")
    assert violations(page) == []
    assert submit(page) == ["Correct", "Correct"]


def test_by_touch_on_the_tension_side(open_question, db, school):
    school.course.tension_side = True
    db.commit()
    page, shear, moment = open_question(**PHONE)
    touch = page.context.new_cdp_session(page)

    def drag(*spots):
        for kind, (x, y) in zip(["touchStart", *["touchMove"] * len(spots)], spots, strict=False):
            touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
        touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    page.touchscreen.tap(*moment.spot(2, -0.4))
    assert moment.points()[1] == {"x": "2", "left": "20"}
    drag(moment.spot(2, -0.4), moment.spot(3, -0.6), moment.spot(3.8, -44 / 50))
    assert moment.points()[1] == {"x": "4", "left": "44"}
    moment.button("Straight").tap()
    page.touchscreen.tap(*shear.spot(6, 0.2))
    page.touchscreen.tap(*shear.spot(6, -0.4))
    assert shear.points()[1] == {"x": "6", "left": "10", "right": "−20"}

    drag(shear.spot(2, 0.8), shear.spot(2, 0.3), shear.spot(2, -0.5))
    assert len(shear.points()) == 3, "a swipe scrolls, and places nothing"
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    beam, plot = (each.bounding_box() for each in shear.root.locator(".diagram-picture svg").all())
    assert (beam["x"], beam["width"]) == (plot["x"], plot["width"])


def test_by_keyboard(open_question):
    page, shear, moment = open_question(**PHONE)
    keys = page.keyboard

    def draw(editor, *steps):
        tab_to(editor.button("Go to the point at A"))
        for typed, shape in steps:
            keys.press("Enter")
            keys.type(f"{typed}\n")
            if shape:
                tab_to(editor.button(shape))
                keys.press("Space")
                tab_to(editor.button("Next"))

    draw(shear, ("27", "Straight"), ("−5\n", "Constant"), ("-17", "Constant"))
    draw(moment, ("0", "slope decreasing"), ("44\n", "Straight"), ("34\n", "Straight"), ("0", ""))
    expect(page.get_by_role("alert").filter(has_text="Not submitted")).to_have_count(0)
    assert submit(page) == ["Correct", "Partly right"]
    expect(page.get_by_text("From A to B, the moment peaks")).to_be_visible()


def test_by_the_plain_form(open_question):
    page, shear, moment = open_question(**PHONE)
    for editor, points in ((shear, beams.SIMPLE_SHEAR), (moment, beams.SIMPLE_MOMENT)):
        editor.root.get_by_label("Plain form").check()
        for x, *_ in reversed(points[1:-1]):
            editor.button("Other point").click()
            page.keyboard.type(str(x))
        fieldsets = editor.root.get_by_role("group", name="Point at").all()
        for fields, (_, *values) in zip(fieldsets, points, strict=True):
            if fields is not fieldsets[-1]:
                fields.get_by_role("combobox", name="Shape from").select_option(values.pop())
            for box, value in zip(fields.get_by_role("textbox", name="kN").all(), values, strict=False):
                if box.is_editable():
                    box.fill(str(value))
                else:  # carried along a constant segment
                    expect(box).to_have_value(str(value))
    assert violations(page) == []
    assert submit(page) == ["Correct", "Correct"]


def test_unfinished_work_is_kept_and_costs_no_try(open_question):
    page, shear, _ = open_question(**PHONE)
    for typed, plotted in (("−36 700 N", "−36.7"), ("0,125", "0.125"), ("(1+2)×4e1 kN", "120")):
        shear.box("Just right").fill(typed)
        expect(shear.plot).to_contain_text(plotted)
    shear.box("Just right").fill("<b>27")
    shear.button("Add a point at C").click()
    page.keyboard.type("-5")
    expect(shear.status).to_have_text("“<b>27” at A cannot be plotted. Check it.")
    unfinished = shear.points()
    expect(page.get_by_text("Saved", exact=True)).to_be_visible()
    page.reload()
    expect(shear.box("Just right")).to_have_value("<b>27")

    shear.button("Clear").click()
    assert shear.root.locator("[type=hidden]").input_value() == ""
    shear.button("Undo").click()
    assert shear.points() == unfinished
    shear.box("Just right").fill("27")
    page.get_by_role("button", name="Submit answers").click()
    expect(page.get_by_text("This has cost you nothing")).to_be_visible()
    expect(page.get_by_text("Give the shear at D.")).to_be_visible()

    shear.button("Go to the point at C").click()
    shear.button("Remove").click()
    assert [point["x"] for point in shear.points()] == ["0", "8"]
    expect(page.get_by_text("Give the shear at D.")).to_be_hidden()

    restore = "(input, text) => { input.value = text; input.dispatchEvent(new Event('restore')) }"
    for text in ('{"points": [null, 7, {"x": {}, "shape": "toString"}]}', "[", beams.drawing(*beams.SIMPLE_SHEAR)):
        shear.root.locator("[type=hidden]").evaluate(restore, text)
    expect(shear.plot).to_contain_text("−17")
    expect(shear.status).to_contain_text("Every point has a value")
