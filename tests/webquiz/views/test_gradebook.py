import csv
import io

import openpyxl
import pytest
from lxml import html

from webquiz.services import audit
from webquiz.services.enrolment import accounts, courses
from webquiz.services.grading import gradebook, paper_scores
from webquiz.services.grading.paper_scores import Part, Result
from webquiz.services.sitting import attempts, drafts, submissions
from webquiz.storage.models import Enrolment, QuizState, Role
from webquiz.views import forms

SCORES = "/courses/1/scores"


@pytest.fixture
def sit(db, school, right):
    def attempt(user, *correct, quiz=school.quiz):
        for question, known in zip(attempts.start(db, user, quiz.id).questions, correct, strict=False):
            submissions.submit(db, question, right(question) if known else {}, allow_blank=True)

    return attempt


def table(page):
    rows = html.fromstring(page.text).xpath("//main//tr")
    return [[" ".join(cell.text_content().split()) for cell in row] for row in rows]


def test_the_best_attempt_counts_and_totals_and_means_leave_out_what_is_missing(db, school, sit, visit):
    sit(school.ada, True, False), sit(school.ada, False, True), sit(school.bob, False, False), sit(school.prof, True)
    paper_scores.store(db, school.course, "Midterm", [Result("ada", 12, 16)])
    assert table(visit("tam").get(SCORES)) == [
        ["2 students", "Total of scored work", "Week 1 out of 4", "Midterm out of 16, on paper"],
        ["Ada Smith ada", "15 / out of 20 75%", "3", "12"],
        ["Bob Smith bob", "0 / out of 4 0%", "0", "–no score"],
        ["Mean of all who finished", "", "1.5 38%", "12 75%"],
    ]


def test_work_in_progress_is_never_a_zero(db, school, sit, visit):
    sit(school.ada, False), sit(school.bob, True)
    assert [row[2] for row in table(visit("tam").get(SCORES))[1:]] == ["In progress", "3 so far", "–none"]
    assert [row.points for row in gradebook.book(db, school.course.id).rows()] == [[None], [3]]


def test_an_exam_whose_time_ran_out_is_collected_first(db, school, add_quiz, right, clock):
    attempt = attempts.start(db, school.ada, add_quiz(time_limit=30, release={"marks": "closed"}).id)
    submissions.save(db, attempt, drafts.typed_now(attempt, 2, right(attempt.questions[1])))
    clock.advance(hours=1)
    assert [row.points for row in gradebook.book(db, school.course.id).rows()] == [[None, 1], [None, None]]


def test_drafts_archives_and_dropped_students_are_left_out(db, school, add_quiz, visit):
    add_quiz().state, add_quiz().state = QuizState.DRAFT, QuizState.ARCHIVED
    bob = db.get(Enrolment, (school.course.id, school.bob.id))
    bob.dropped, bob.first_name, bob.last_name = True, "Bob", "Álvarez"
    db.commit()
    tam = visit("tam")
    assert [(row[0], len(row)) for row in table(tam.get(SCORES))[1:-1]] == [("Ada Smith ada", 3)]
    assert [row[0] for row in table(tam.get(SCORES, dropped=1, search="bob ALV"))[1:-1]] == ["Álvarez, Bob Dropped bob"]


def test_queries_do_not_grow_with_the_class_or_the_quizzes(db, school, add_quiz, sit, visit, queries):
    def count():
        return [queries(prof, url) for url in (SCORES, "/courses/1/audit", "/quizzes/1/results", "/quizzes/1/analysis")]

    def grow(name):
        student = accounts.add_user(db, name, name)
        courses.enrol(db, school.course, student, Role.STUDENT)
        sit(student, True, False), sit(student, False, quiz=add_quiz())
        paper_scores.store(db, school.course, name, [Result(name, 1, 2)])
        audit.record(db, school.tam, school.course.id, "note", "Did it.", student_id=student.id, quiz_id=1)
        db.commit()

    prof = visit("prof")
    grow("cy")
    few = count()
    grow("di"), grow("ed")
    assert count() == few


def test_spreadsheets_hold_numbers_and_no_formulas(db, school, sit, visit):
    ada = db.get(Enrolment, (school.course.id, school.ada.id))
    ada.last_name, ada.student_id = "=1+1", "007"
    sit(school.ada, True)
    tam = visit("tam")
    sheet = openpyxl.load_workbook(io.BytesIO(tam.post(f"{SCORES}/export", shape="xlsx", column="quiz-1").data)).active
    assert [cell.value for cell in sheet[2]] == ["=1+1", "007", "ada", None, None, "enrolled", 3, 3, 4, 75, "Week 1"]
    assert sheet["A2"].data_type == "s"
    response = tam.post(f"{SCORES}/export", shape="csv", column="quiz-1")
    _, first, second = csv.reader(io.StringIO(response.data.decode("utf-8-sig")))
    assert (first[0], second[6:]) == ("'=1+1", [""] * 5)
    assert "st1-grades.csv" in response.headers["Content-Disposition"]


def test_an_export_names_whom_it_would_leave_out(school, sit, visit):
    sit(school.ada, True)
    tam, form = visit("tam"), {"shape": "moodle", "match_by": "Email address", "column": "quiz-1"}
    refused = tam.post(f"{SCORES}/export", **form)
    assert (refused.status_code, "Ada Smith</bdi> (ada)" in refused.text) == (422, True)
    assert tam.post(f"{SCORES}/export", **form, leave_out="1").text == "\ufeffEmail address,Name,Week 1\r\n"
    assert "at least one column" in tam.post(f"{SCORES}/export", shape="csv").text


def test_paper_scores_are_shown_as_written_and_only_an_instructor_removes_them(db, school, visit):
    paper_scores.store(db, school.course, "Midterm", [Result("ada", 1, 2, [Part("1a", "<12,5>", "incorrect")])])
    tam, url = visit("tam"), "/courses/1/papers/1"
    assert table(tam.get(f"{url}/students/{school.ada.id}"))[1] == ["1a", "<12,5>", "Incorrect"]
    assert visit("rival").get(f"/courses/2/papers/1/students/{school.ada.id}").status_code == 404
    assert "Remove" not in tam.get(url).text
    assert tam.post(f"{url}/remove").status_code == 404
    assert len(table(visit("prof").post(f"{url}/remove"))[0]) == 3


def test_the_audit_log_is_filtered_and_paged(db, school, visit, monkeypatch):
    def shown(**filters):
        return html.fromstring(tam.get("/courses/1/audit", **filters).text).xpath("//li/div/p[1]/text()")

    audit.record(db, school.prof, 1, "note", "One.", student_id=school.ada.id)
    audit.record(db, school.tam, 1, "note", "Two.", quiz_id=1)
    audit.record(db, None, 1, "remark", "Three.", student_id=school.bob.id)
    audit.record(db, school.rival, 2, "note", "Elsewhere.")
    db.commit()
    tam = visit("tam")
    assert shown(action="note") == ["Two.", "One."]
    assert (shown(quiz=1), shown(actor=school.prof.id), shown(student="bob")) == (["Two."], ["One."], ["Three."])
    monkeypatch.setattr(forms, "PAGE_SIZE", 1)
    assert shown(action="note", page=2) == ["One."]
