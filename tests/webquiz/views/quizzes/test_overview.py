from datetime import UTC, datetime, timedelta
from io import BytesIO

import pytest

from problems.quiz import MAX_BYTES
from webquiz.services.building.quiz_activity import Activity, activity
from webquiz.services.sitting import attempts, release, submissions
from webquiz.storage.models import Enrolment, Quiz, QuizState


@pytest.fixture
def act(db, prof):
    def post(action, quiz_id=1):
        page = prof.post(f"/quizzes/{quiz_id}", action=action)
        db.expire_all()
        return page

    return post


def test_who_may_look_and_who_may_change(visit, school):
    looking = ["/courses/1/quizzes", "/courses/1/bank", "/courses/1/bank/beams.overhang"]
    looking += ["/quizzes/1", "/quizzes/1/file", "/quizzes/1/export"]
    changing = ["/courses/1/quizzes/new", "/quizzes/1/edit"]
    for username in ("tam", "ada", "rival"):
        person, allowed = visit(username), 200 if username == "tam" else 404
        assert {person.get(url).status_code for url in looking} == {allowed}
        assert person.post("/quizzes/1/preview").status_code == allowed
        assert person.post("/quizzes/1/export", format="json", variants="1").status_code == allowed
        assert {person.get(url).status_code for url in changing} == {404}
        for url in (*changing, "/quizzes/1", "/courses/1/quizzes", "/courses/1/bank/beams.overhang"):
            assert person.post(url, action="archive", quiz="1").status_code == 404


def test_the_rules_in_words(prof, words, add_quiz):
    add_quiz(tries=3, try_penalty=20, due="2027-07-01 17:00", late_penalty=10, attempts=0, units="us", tolerance=2)
    said = words(prof.get("/quizzes/2"))
    for rule in ("1 Jul 2027, 17:00 CDT", "loses 10% for each day", "3 at each question", "Unlimited", "within 2%"):
        assert rule in said


def test_the_counts_are_of_students_in_the_course(db, school, clock, add_quiz):
    quiz = add_quiz(attempts=0, time_limit=10)
    attempts.start(db, school.prof, quiz.id)
    assert activity(db, quiz) == Activity()
    submissions.hand_in(db, attempts.start(db, school.ada, quiz.id))
    for student in (school.ada, school.bob):
        attempts.start(db, student, quiz.id)
    assert activity(db, quiz) == Activity(started=2, finished=1, running=2, locked=True)
    clock.advance(minutes=11)
    assert activity(db, quiz) == Activity(started=2, finished=2, running=0, locked=True)
    for student in (school.ada, school.bob):
        db.get(Enrolment, (1, student.id)).dropped = True
    assert activity(db, quiz) == Activity(locked=True)


def test_queries_do_not_grow_with_the_class_or_the_list(db, school, prof, queries, add_quiz):
    urls = ("/courses/1/quizzes", "/quizzes/1", "/quizzes/1/edit")
    attempts.start(db, school.ada, 1)
    before = [queries(prof, url) for url in urls]
    attempts.start(db, school.bob, 1)
    attempts.start(db, school.bob, add_quiz().id)
    assert [queries(prof, url) for url in urls] == before


def test_a_running_quiz_must_be_closed_before_it_is_put_away(db, school, clock, act, words, visit):
    attempt = attempts.start(db, school.ada, 1)
    for action in ("unpublish", "archive"):
        refused = act(action)
        assert refused.status_code == 409 and "1 student is in the middle of this quiz" in words(refused)
    act("close")
    assert attempt.deadline == clock.time
    clock.advance(seconds=31)
    act("archive")
    assert school.quiz.state is QuizState.ARCHIVED and "Week 1" not in visit("ada").get("/courses/1").text
    act("restore")
    assert school.quiz.state is QuizState.DRAFT
    act("publish")
    assert attempts.own(db, school.ada, attempt.id) is attempt


def test_closing_in_the_repeated_hour_keeps_extra_time(db, school, clock, act, add_quiz):
    clock.time = closed = datetime(2027, 11, 7, 7, 30, tzinfo=UTC)  # the second 01:30 in Chicago
    quiz = add_quiz(opens="2027-11-01 09:00", due="2027-12-01 09:00", late_penalty=5, time_limit=60)
    db.get(Enrolment, (1, school.bob.id)).time_factor = 1.5
    ada, bob = (attempts.start(db, student, quiz.id) for student in (school.ada, school.bob))
    act("close", quiz.id)
    clock.advance(minutes=1)
    act("close", quiz.id)
    assert (quiz.rules.due, quiz.rules.closes) == (closed, closed)
    assert (ada.deadline, bob.deadline) == (closed, closed + timedelta(minutes=30))


RELEASES = [("marks", 1), ("answers", 2), ("solutions", 3)]


def test_a_release_reaches_only_those_who_have_handed_in(db, school, act, add_quiz):
    for what, shown in RELEASES:
        quiz = add_quiz(release={"marks": "never"})
        ada, bob = (attempts.start(db, student, quiz.id) for student in (school.ada, school.bob))
        submissions.hand_in(db, ada)
        assert release.shown(db, ada, 1) == release.NOTHING
        act(what, quiz.id)
        assert list(release.shown(db, ada, 1)) == [True] * shown + [False] * (3 - shown)
        assert release.shown(db, bob, 1) == release.NOTHING


def test_a_fresh_preview_hands_in_the_old_one(db, school, prof, act):
    act("unpublish")
    old = attempts.start(db, school.prof, 1)
    assert "Continue your preview" in prof.get("/quizzes/1").text
    page = prof.send(prof.post("/quizzes/1/preview"))
    db.refresh(old)
    assert old.finished_at and page.request.path == f"/attempts/{old.id + 1}/questions/1"


def test_a_quiz_whose_template_is_gone_is_copied_but_not_published(db, school, act, words):
    school.quiz.definition = {"title": "Week 1", "question": [{"template": "bars.removed"}]}
    db.commit()
    assert act("duplicate").request.path == "/quizzes/2/edit"
    assert "unknown template 'bars.removed'" in words(act("publish", 2))
    assert (db.get(Quiz, 2).title, db.get(Quiz, 2).state) == ("Week 1 (2)", QuizState.DRAFT)


def test_a_saved_file_loads_as_a_draft_and_its_title_stays_text(db, prof, add_quiz):
    quiz = add_quiz(title='../<b>"静力学" & co', closes="2027-03-01 10:00", release={"answers": "closed"})
    saved = prof.get("/quizzes/2/file")
    assert saved.headers["Content-Disposition"].endswith("UTF-8''b-%E9%9D%99%E5%8A%9B%E5%AD%A6-co.toml")
    prof.post("/courses/1/quizzes", file=(BytesIO(saved.data.decode().encode("utf-16")), "quiz.toml"))
    copy = db.get(Quiz, 3)
    assert copy.state is QuizState.DRAFT
    assert copy.rules == quiz.rules.model_copy(update={"title": f"{quiz.title} (2)"})
    for url in ("/courses/1/quizzes", "/courses/1/bank/beams.overhang", "/quizzes/3", "/quizzes/3/edit"):
        assert "&lt;b&gt;" in (text := prof.get(url).text) and "<b>" not in text


BAD_FILES = [
    (b'title = "T"\ntime_limt = 5', "week.toml: unknown key 'time_limt'; did you mean 'time_limit'?"),
    (b'title = "\xe9"', "week.toml, line 1: this is not Unicode text"),
    (b'title = "T"\nopens = 2027-03-14 02:30:00\n[[question]]\ntopic = "beams"', "does not exist in America"),
    (b"#" * (MAX_BYTES + 1), "larger than"),
]


def test_a_bad_file_is_explained(db, prof, words):
    for content, message in BAD_FILES:
        page = prof.post("/courses/1/quizzes", file=(BytesIO(content), "week.toml"))
        assert page.status_code == 422 and message in words(page) and not db.get(Quiz, 2)
