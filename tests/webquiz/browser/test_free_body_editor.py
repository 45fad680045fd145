"""The free-body editor in Chromium, on the real question page."""

import json
import math

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from problems.quiz import Question
from webquiz.services.sitting import attempts

# A heavy beam, pinned at E, with a load at D and a cable that rises to the left from A at 40°.
BEAM = "equilibrium.free-body-beam", 9
# A ladder on a rough floor and a rough wall at its right, with a person at E. P is about to push its foot in.
LADDER = "equilibrium.free-body-ladder", 0
# A rope, at 30° to a 25° ramp that rises to the right, only just holds a block.
BLOCK = "friction.free-body-block", 1
# The first top joint of a Warren truss, whose diagonals slope at 63.4°.
JOINT = "trusses.free-body-joint", 2


class Editor:
    def __init__(self, page):
        self.page = page
        self.root = page.locator(".free-body.ready")
        self.input = self.root.locator('[name="answer-fbd"]')

    def point(self, name):
        return self.root.locator(f'[data-point="{name}"]')

    def spot(self, name, angle=0, reach=0):
        """The place on the screen that is `reach` pixels from a point."""
        self.root.locator(".board").scroll_into_view_if_needed()
        box, turn = self.point(name).bounding_box(), math.radians(angle)
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        return x + reach * math.cos(turn), y - reach * math.sin(turn)

    def drag(self, start, end):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=3)
        self.page.mouse.up()

    def swipe(self, start, end, finish="touchEnd"):
        screen = self.page.context.new_cdp_session(self.page)
        middle = [(a + b) / 2 for a, b in zip(start, end, strict=True)]
        for kind, (x, y) in (("touchStart", start), ("touchMove", middle), ("touchMove", end)):
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
        screen.send("Input.dispatchTouchEvent", {"type": finish, "touchPoints": []})
        screen.detach()

    def keys(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def button(self, name):
        return self.root.get_by_role("button", name=name, exact=True)

    def arrows(self):
        drawing = json.loads(self.input.input_value() or "{}")
        forces = [(each["at"], each["angle"]) for each in drawing.get("forces", [])]
        return forces + [(each["at"], each["sense"]) for each in drawing.get("couples", [])]

    def submit(self):
        """The drawing's line among the marks."""
        for box in self.page.locator(".entry input").all():
            box.fill("1")
        self.page.get_by_role("button", name="Submit answers").click()
        return self.page.locator(".marks > li").first

    def check_access(self):
        assert self.page.evaluate("document.documentElement.scrollWidth <= innerWidth"), "it scrolls sideways"
        found = Axe().run(self.page)
        assert found.violations_count == 0, found.generate_report()


@pytest.fixture
def open_editor(browse, db, school, add_quiz, monkeypatch):
    def opened(template, seed, width=1280, **device):
        with monkeypatch.context() as patch:
            patch.setattr("secrets.randbits", lambda _bits: seed)
            attempt = attempts.start(db, school.ada, add_quiz(question=(Question(template=template),)).id)
        page = browse("ada", viewport={"width": width, "height": 800}, **device)
        page.goto(f"/attempts/{attempt.id}/questions/1")
        editor = Editor(page)
        expect(editor.root).to_be_visible()
        return editor

    return opened


def test_by_mouse_with_autosave(open_editor):
    editor = open_editor(*BEAM)
    spot = editor.spot
    editor.drag(spot("B", 90, 70), spot("C", 90, 70))
    expect(editor.root.locator(".readout")).to_contain_text("Start or end an arrow on a lettered point")
    assert editor.input.input_value() == ""

    editor.drag(spot("B", 90, 27), spot("C"))
    assert editor.arrows() == [("C", 345)]
    editor.button("Undo").click()

    editor.drag(spot("C"), spot("C", 273, 80))
    editor.drag(spot("D", 88, 75), spot("D", 0, 4))
    editor.drag(spot("A"), spot("A", 90, 60))
    editor.drag(spot("A", 90, 40), spot("A", 141, 70))
    editor.drag(spot("E"), spot("E", 0, 60))
    editor.drag(spot("E"), spot("E", 270, 60))
    editor.button("Reverse").click()
    drawn = [("C", 270), ("D", 270), ("A", 140), ("E", 0), ("E", 90)]
    assert editor.arrows() == drawn

    editor.page.mouse.click(*spot("B"))
    editor.button("Couple, clockwise").click()
    editor.drag(spot("B", 90, 26), spot("D"))
    assert editor.arrows() == [*drawn, ("D", "clockwise")]
    editor.button("Delete").click()
    editor.button("Clear").click()
    assert editor.input.input_value() == ""
    editor.button("Undo").click()
    expect(editor.page.locator(".save-state")).to_have_text("Saved")

    editor.page.evaluate("localStorage.clear()")
    editor.page.reload()
    expect(editor.root.get_by_role("slider")).to_have_count(5)
    assert editor.arrows() == drawn
    expect(editor.submit().locator(".verdict")).to_have_text("Correct")


def test_by_touch_on_a_phone(open_editor):
    editor = open_editor(*BLOCK, width=360, has_touch=True, is_mobile=True)
    spot, tap = editor.spot, editor.page.touchscreen.tap
    editor.swipe(spot("C"), spot("C", 90, 60), finish="touchCancel")
    editor.swipe(spot("G"), spot("G", 268, 70))
    editor.swipe(spot("A", 293, 60), spot("A"))
    # With no dragging: a point, then the ring round it, then the buttons.
    tap(*spot("B"))
    tap(*spot("B", 50, 46))
    editor.button("Turn anticlockwise").tap()
    tap(*spot("D"))
    tap(*spot("D", 203, 46))
    assert editor.arrows() == [("G", 270), ("A", 115), ("B", 55), ("D", 205)]
    editor.check_access()

    marks = editor.submit()
    expect(marks.locator(".verdict")).to_contain_text("Partly right")
    expect(marks).to_contain_text("When slip impends, friction opposes it.")


def test_by_keyboard(open_editor):
    editor = open_editor(*JOINT)
    editor.button("Clear").focus()
    editor.keys("Tab")
    expect(editor.point("F")).to_be_focused()
    editor.keys("Enter", "Shift+ArrowLeft", "r")
    expect(editor.page.locator(":focus")).to_have_attribute(
        "aria-valuetext", "Force at F: down and right, 63.4° to the horizontal, parallel to BF, CG, DH and EJ"
    )
    editor.keys("Escape", "Enter", *["ArrowRight"] * 6, "Escape", "c")
    assert editor.arrows() == [("F", 296.6), ("F", 63.4), ("F", "anticlockwise")]
    editor.keys("Delete", "f", "Shift+ArrowRight", "Shift+ArrowRight", "ArrowRight", "Control+z")
    expect(editor.point("F")).to_be_focused()
    editor.keys("Tab", "Tab", "Space")
    assert editor.arrows() == [("F", 296.6), ("F", 243.4), ("F", 0)]
    expect(editor.submit().locator(".verdict")).to_have_text("Correct")


def test_by_the_plain_form(open_editor):
    editor = open_editor(*LADDER, width=360)
    editor.root.get_by_text("Edit as a list", exact=True).click()
    editor.button("Add a couple").click()
    editor.root.get_by_role("group", name="Couple 1").get_by_label("Sense").select_option("clockwise")
    forces = [("D", "down"), ("E", "down"), ("A", "up"), ("A", "to the right"), ("A", "to the left"), ("B", "down")]
    for number, (point, direction) in enumerate([*forces, ("B", "up")], 1):
        editor.button("Add a force").click()
        row = editor.root.get_by_role("group", name=f"Force {number}")
        expect(row.get_by_label("Point")).to_be_focused()
        row.get_by_label("Point").select_option(point)
        row.get_by_label("Direction").select_option(label=direction)

    box = row.get_by_role("textbox", name="Angle")
    box.fill("left")
    editor.keys("Enter", "Tab")
    expect(row.get_by_role("alert")).to_contain_text("The angle is still 90°")
    editor.check_access()
    box.fill("")
    box.press_sequentially("−179,5°")
    assert editor.arrows()[-2:] == [("B", 180.5), ("A", "clockwise")]
    expect(row.get_by_role("alert")).to_be_empty()
    editor.button("Delete couple 1").click()
    expect(editor.root.get_by_role("group", name="Force 7").get_by_role("textbox")).to_have_value("180.5")

    assert editor.root.locator("[name]").count() == 1
    expect(editor.submit().locator(".verdict")).to_have_text("Correct")


def test_damaged_work_is_restored_as_far_as_it_goes_and_costs_no_try(open_editor):
    editor = open_editor(*BEAM)
    damaged = '{"forces": [{"at": "Z", "angle": 0}, {"at": "C", "angle": 270}, null], "couples": 3}'
    editor.input.evaluate("(input, text) => { input.value = text; input.dispatchEvent(new Event('restore')) }", damaged)
    expect(editor.root.get_by_role("slider")).to_have_count(1)
    editor.submit()
    expect(editor.page.get_by_text("Force 1 is at 'Z', which is not a point of this body.")).to_be_visible()

    editor.point("B").focus()
    editor.keys(*["Enter", "Escape"] * 19, "Enter")
    expect(editor.root.locator(".readout")).to_contain_text("no more than 20 arrows")
    expect(editor.submit().locator(".verdict")).to_have_text("Incorrect")
