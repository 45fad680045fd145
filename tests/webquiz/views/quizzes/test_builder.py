from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from threading import Barrier

import pytest
from sqlalchemy import select

from problems.quiz import Question, parse_quiz
from webquiz.services.building import quizzes
from webquiz.services.sitting import attempts, submissions
from webquiz.storage.database import new_session
from webquiz.storage.models import AuditEntry, Quiz, User

EDIT = "/quizzes/1/edit"


def stored(db, quiz_id=1):
    db.expire_all()
    return db.get(Quiz, quiz_id)


def test_from_the_list_to_a_published_exam(db, prof, press, visit):
    page = press(prof.get("/courses/1/quizzes/new", preset="exam"), "add:trusses", title="Midterm")
    page = press(page, "check", q="ladder", closes="2999-03-01T11:00")
    assert "add:friction.ladder-force" in page.text and "add:beams.overhang" not in page.text
    page = press(press(page, "add:friction.ladder-force"), "add:beams.overhang")
    page = press(page, "up:2", row_points=["2", "3.5", "4"], row_number=["2", "1", "1"], row_tolerance=["", "2", ""])
    page = press(page, "save", units="us")
    assert stored(db, 2).rules == parse_quiz("""
        title = "Midterm"
        units = "us"
        time_limit = 60
        closes = 2999-03-01 11:00:00
        release = {marks = "closed", answers = "never"}
        question = [
            {topic = "trusses", count = 2, points = 2},
            {template = "beams.overhang", points = 4},
            {template = "friction.ladder-force", points = 3.5, tolerance = 2},
        ]
    """)
    ada = visit("ada")
    assert "Midterm" not in ada.get("/courses/1").text
    press(page, "publish")
    assert "Midterm" in ada.get("/courses/1").text
    assert list(db.scalars(select(AuditEntry.summary).filter_by(quiz_id=2).order_by(AuditEntry.id))) == [
        "Created the quiz “Midterm”.",
        "Published “Midterm”.",
    ]


MOVES = [("down:0", [1, 0]), ("up:0", [0, 1]), ("down:1", [0, 1]), ("remove:0", [1]), ("remove:7", [0, 1])]


def test_moving_rows_saves_nothing(db, prof, press, fields):
    names = [question.template for question in stored(db).rules.question]
    for action, order in MOVES:
        assert fields(press(prof.get(EDIT), action)).getlist("row-source") == [names[index] for index in order]
        assert [question.template for question in stored(db).rules.question] == names


def test_a_preset_leaves_the_title_questions_and_times(db, prof, press):
    page = press(prof.get(EDIT), "preset:exam", title="Final", closes="2027-05-01T12:00")
    press(press(page, "preset:homework"), "save")
    rules = stored(db).rules
    assert (rules.title, rules.length, rules.closes.isoformat()) == ("Final", 2, "2027-05-01T12:00:00")
    assert (rules.tries, rules.try_penalty, rules.time_limit, rules.marks_as_you_go) == (3, 10, None, True)


FAULTS = [
    ({"title": " "}, "Give the quiz a title"),
    ({"title": "Quiz 2"}, "already has a quiz called 'Quiz 2'"),
    ({"opens": "2027-03-14T02:30"}, "2027-03-14 02:30 does not exist in America/Chicago"),
    ({"closes": "2027-11-07T01:30"}, "2027-11-07 01:30 happens twice"),
    ({"closes": "tomorrow"}, "The closing time needs a date"),
    ({"closes": "9999-12-31T23:59"}, "The closing time needs a date"),
    ({"opens": "2027-03-02T09:00", "due": "2027-03-01T09:00"}, "The due time must be later than the opening time."),
    ({"late_penalty": "10"}, "A late penalty needs a due time."),
    ({"time_limit": "1.5"}, "The time limit should be a whole number."),
    ({"tolerance": "nan"}, "The tolerance should be a finite number."),
    ({"tries": "2", "marks": "never", "answers": "never", "solutions": "never"}, "Several tries need the marks"),
    ({"marks": "closed"}, "Answers give the marks away"),
    ({"row_points": ["1", "0"]}, "Row 2 of the questions: the points should be greater than 0."),
    ({"row_number": ["100", "1"]}, "1 to 100 questions, and this has 101"),
    ({"row_source": ["beams", "beams.gone"]}, "In question 2: unknown template 'beams.gone'"),
    ({"row_source": [], "row_number": [], "row_points": [], "row_tolerance": []}, "Add at least one question"),
]


def test_a_refused_form_comes_back_as_typed(db, prof, press, fields, words, add_quiz):
    add_quiz()
    for typed, message in FAULTS:
        before, page = stored(db).definition, press(prof.get(EDIT), "save", attempts="7", **typed)
        assert page.status_code in (409, 422) and message in words(page)
        for name, text in (typed | {"attempts": "7"}).items():
            assert fields(page).getlist(name.replace("row_", "row-")) == (text if isinstance(text, list) else [text])
        assert stored(db).definition == before


def test_the_longest_quiz_saves_unchanged(db, prof, press, add_quiz):
    quiz = add_quiz(question=[Question(template="beams.overhang", points=1 / 3, tolerance=2.5)] * 100, attempts=0)
    before = quiz.rules
    assert "Saved." in press(prof.get("/quizzes/2/edit"), "save").text
    assert stored(db, 2).rules == before and not db.scalar(select(AuditEntry).filter_by(quiz_id=2))


def test_a_time_with_an_offset_is_shown_in_the_zone_and_kept(db, prof, press, fields, add_quiz):
    closes = datetime(2027, 11, 7, 7, 30, 15, tzinfo=UTC)  # the second 01:30 in Chicago
    add_quiz(closes=closes)
    page = prof.get("/quizzes/2/edit")
    assert fields(page)["closes"] == "2027-11-07T01:30" and "America/Chicago" in page.text
    press(page, "save", title="Renamed")
    assert (stored(db, 2).title, stored(db, 2).rules.closes) == ("Renamed", closes)


TRAPS = [
    ({"row_tolerance": ["", "0.5"]}, "A tolerance under 1%"),
    ({"answers": "closed", "solutions": "closed"}, "Answers and solutions wait for the quiz to close"),
    ({"time_limit": "50"}, "while they still have attempts left"),
    ({"time_limit": "50", "attempts": "1"}, "while others are still working"),
    ({"time_limit": "61", "opens": "2027-03-01T09:00", "closes": "2027-03-01T10:00"}, "less than its time limit"),
    ({"due": "2027-03-01T09:00"}, "still earns full marks"),
    ({"row_source": ["shafts", "shafts"], "row_number": ["30", "1"]}, "for 31 picks, so some will come twice"),
]


def test_a_trap_is_pointed_out_but_allowed(prof, press, words, add_quiz):
    for typed, warning in TRAPS:
        quiz = add_quiz(attempts=2)
        page = prof.get(f"/quizzes/{quiz.id}/edit")
        assert warning not in words(page)
        assert warning in words(press(page, "check", **typed))
        saved = press(page, "save", **typed)
        assert saved.request.path == f"/quizzes/{quiz.id}" and warning in words(saved)


def test_two_editors_keep_each_others_changes(db, prof, press, fields, words):
    first, second, third = (prof.get(EDIT) for _ in range(3))
    press(first, "save", time_limit="50", title="Theirs")
    press(second, "save", attempts="5")
    rules = stored(db).rules
    assert (rules.title, rules.time_limit, rules.attempts) == ("Theirs", 50, 5)

    refused = press(third, "save", time_limit="90", tries="2")
    assert refused.status_code == 409 and "the time limit from none to 50 min" in words(refused)
    assert stored(db).rules == rules
    assert [fields(refused)[name] for name in ("time_limit", "tries", "title")] == ["90", "2", "Theirs"]
    press(refused, "save")
    assert stored(db).rules == rules.model_copy(update={"time_limit": 90, "tries": 2})


def test_of_two_saves_at_the_same_instant_one_is_refused(app, school):
    base, ready = school.quiz.rules, Barrier(2)

    def save(minutes):
        with new_session(app.extensions["engine"]) as db:
            user, quiz = db.get(User, school.prof.id), db.get(Quiz, 1)
            ready.wait()
            return quizzes.edit(db, user, quiz.id, base, base.model_copy(update={"time_limit": minutes}))

    with ThreadPoolExecutor(2) as pool:
        saves = [pool.submit(save, minutes) for minutes in (10, 20)]
    assert {type(each.exception()) for each in saves} == {type(None), quizzes.Clash}


@pytest.mark.parametrize("typed", [{"row_points": ["9", "1"]}, {"units": "us"}, {"tolerance": "5"}])
def test_a_start_locks_the_questions_even_in_a_form_already_open(db, school, prof, press, words, typed):
    page, before = prof.get(EDIT), stored(db).rules
    attempts.start(db, school.ada, 1)
    refused = press(page, "save", title="Renamed", **typed)
    assert refused.status_code == 409 and "too late to change" in words(refused)
    assert stored(db).rules == before and "/quizzes/1/analysis" in refused.text
    press(refused, "save")
    assert stored(db).rules == before.model_copy(update={"title": "Renamed"})


def test_a_preview_locks_nothing(db, school, prof, press):
    attempts.start(db, school.prof, 1)
    press(prof.get(EDIT), "save", units="us")
    assert stored(db).rules.units == "us"


def test_more_time_reaches_a_running_attempt_and_less_needs_a_tick(db, school, clock, prof, press, words, add_quiz):
    attempt = attempts.start(db, school.ada, add_quiz(time_limit=30).id)
    press(prof.get("/quizzes/2/edit"), "save", time_limit="45")
    db.refresh(attempt)
    assert attempt.deadline == clock.time + timedelta(minutes=45)

    refused = press(prof.get("/quizzes/2/edit"), "save", time_limit="10")
    assert "takes time from attempts that are running" in words(refused) and stored(db, 2).rules.time_limit == 45
    press(refused, "save", risk="on")
    db.refresh(attempt)
    assert attempt.deadline == clock.time + timedelta(minutes=10)


def test_reopening_after_the_answers_are_out_needs_a_tick(db, school, clock, prof, press, words, add_quiz):
    attempts.start(db, school.ada, add_quiz(closes="2027-03-01 10:00", release={"marks": "closed"}).id)
    clock.advance(hours=2)
    submissions.collect_overdue(db)
    refused = press(prof.get("/quizzes/2/edit"), "save", closes="2027-03-02T10:00")
    assert refused.status_code == 409 and "may have seen the answers" in words(refused)
