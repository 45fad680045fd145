"""From `freebody serve` to a graded exam, all in the browser."""

import re

import pytest
from playwright.sync_api import expect
from sqlalchemy import select

from problems.tables import read_table
from webquiz.storage.models import Question

ROSTER = "Last name\tFirst name\tStudent ID\tUsername\nÖztürk\tDeniz\t007\tdozturk\nO'Neil\t=Pat\t012\tponeil\n"


def click(page, role, name):
    page.get_by_role(role, name=name, exact=isinstance(name, str)).first.click()


def fill(page, **fields):
    for name, text in fields.items():
        page.locator(f'[name="{name}"]:visible').fill(text)


def test_an_instructor_sets_an_exam_and_a_student_sits_it(launch, open_browser, db, right, audit):
    with launch("serve") as server:
        staff = open_browser(server.url, timezone_id="America/Chicago")
        staff.goto(re.search(r"http\S+", server.process.stdout.readline().decode())[0])
        audit(staff, "set-up")
        fill(staff, name="Robin Lee", username="rlee", password="pin and roller", again="pin and roller")
        fill(staff, title="Statics", code="ME 211")
        click(staff, "button", "Create the course")

        click(staff, "link", "People")
        click(staff, "link", "Import a list")
        fill(staff, pasted=ROSTER)
        click(staff, "button", "Preview the import")
        expect(staff.get_by_text("dozturk")).to_be_visible()
        audit(staff, "roster-preview")
        click(staff, "button", "Import")
        click(staff, "link", "Print slips")
        click(staff, "button", "Make the slips")
        password = staff.locator(".slips li", has_text="dozturk").locator("kbd").last.inner_text()
        audit(staff, "slips")

        staff.goto("/")
        click(staff, "link", "New exam")
        fill(staff, title="Midterm")
        for words, template in (("ladder", "friction.ladder-force"), ("eccentric rectangular", "columns.rectangular")):
            staff.get_by_label("Search the bank").fill(words)
            staff.locator(f'[value="add:{template}"]').click()
            expect(staff.locator(".added")).to_have_count(1)
        click(staff, "button", "Save and publish")
        expect(staff.get_by_role("heading", name="Midterm", exact=True)).to_be_visible()

        student = open_browser(server.url, viewport={"width": 360, "height": 740})
        student.goto("/")
        fill(student, username="dozturk", password=password)
        click(student, "button", "Sign in")
        expect(student.get_by_role("heading", name="Choose your password")).to_be_visible()
        audit(student, "choose-password")
        fill(student, password="free body diagram", again="free body diagram")
        click(student, "button", "Save and sign in")
        click(student, "link", re.compile("Start"))
        click(student, "button", re.compile("Start the clock"))
        expect(student.get_by_role("timer")).to_contain_text("left")
        expect(student.locator(".ends")).to_contain_text(re.compile("C[SD]T"))
        first, second = db.scalars(select(Question).order_by(Question.position))
        fill(student, **{f"answer-{part}": text for part, text in right(first).items()})
        click(student, "button", "Next question")
        expect(student.get_by_text("Question 2 of 2")).to_be_visible()
        part, key = next(iter(right(second).items()))
        fill(student, **{f"answer-{part}": f"{1.04 * float(key):.6g}"})
        click(student, "button", "Check and hand in")
        click(student, "button", "Hand in")
        expect(student.get_by_text("Handed in", exact=True)).to_be_visible()

        click(staff, "link", "Questions")
        staff.get_by_role("link", name="Regrade").last.click()
        staff.get_by_label("A new tolerance").check()
        fill(staff, percent="5", reason="The figure was hard to read")
        click(staff, "button", "Preview who changes")
        expect(staff.get_by_text("Öztürk").first).to_be_visible()
        audit(staff, "regrade-preview")
        click(staff, "button", "Regrade")
        click(staff, "link", "Overview")
        click(staff, "button", re.compile("^Release (the )?marks"))
        click(staff, "button", re.compile("^Yes, release"))
        expect(staff.get_by_role("status")).to_contain_text("released")

        share = (1 + 1 / len(right(second))) / 2
        student.reload()
        expect(student.get_by_text(f"{share:.0%}")).to_be_visible()
        staff.goto("/")
        click(staff, "link", "Gradebook")
        click(staff, "link", "Export")
        with staff.expect_download() as download:
            click(staff, "button", "Download")
    sheet = read_table(download.value.path().read_bytes(), "gradebook").sheets[0]
    heading, *rows = ([str(cell) for cell in row.cells] for row in sheet.rows)
    column = next(index for index, words in enumerate(heading) if "Midterm" in words)
    scores = {name: row[column] for row in rows for name in ("007", "012") if name in row}
    assert float(scores.pop("007")) == pytest.approx(first.points * 2 * share, abs=0.01)
    assert scores == {"012": ""}
