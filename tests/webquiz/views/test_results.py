import pytest
from lxml import html
from sqlalchemy import select

import problems.html
from problems.quiz import Question as Asked
from webquiz.services.sitting import attempts, drafts, scoring, submissions
from webquiz.storage.models import AuditEntry

EXAM = {"time_limit": 30, "release": {"marks": "closed"}}
REGRADE = "/quizzes/1/regrade?template=friction.incline-range"


def words(page):
    return " ".join(html.fromstring(page.text).xpath("//main")[0].text_content().split())


def save(db, attempt, position, **typed):
    submissions.save(db, attempt, drafts.typed_now(attempt, position, typed))


def test_results_tell_who_has_got_where_and_flag_what_could_not_be_marked(db, school, add_quiz, clock, visit):
    quiz, tam = add_quiz(**EXAM), visit("tam")
    url = f"/quizzes/{quiz.id}/results"
    attempt = attempts.start(db, school.ada, quiz.id)
    save(db, attempt, 1, N="about twelve")
    clock.advance(minutes=18)
    assert "Ada Smith ada Working 12 minutes left –no score Bob Smith bob Not started" in words(tam.get(url))

    clock.advance(minutes=12, seconds=20)
    save(db, attempt, 2, N_A="1")  # within the grace
    clock.advance(minutes=1)
    assert "too late" not in words(tam.get(url))
    db.expire_all()
    save(db, attempt, 2, P="77")
    flagged = words(tam.get(url, show="flagged"))
    assert "Question 1 could not be read Question 2 arrived too late" in flagged
    assert "Bob" not in flagged
    assert "Their answer 77" in words(late := tam.get(f"/attempts/{attempt.id}/review/2"))
    assert "after the attempt had ended" in late.text

    tam.post(f"/attempts/{attempt.id}/review/1", points="1", reason="Read by hand")
    assert "Question 1" not in words(tam.get(url))


def test_staff_see_every_try_as_typed_with_its_penalty_and_the_key(db, school, add_quiz, visit):
    question = attempts.start(db, school.ada, add_quiz(tries=3, try_penalty=10.0).id).questions[0]
    for typed in ("1,5  kN", "2*3"):
        submissions.submit(db, question, {"N": typed}, allow_blank=True)
    page = visit("tam").get("/attempts/1/review/1")
    assert html.fromstring(page.text).xpath("//kbd/text()") == ["2*3", "1,5  kN"]
    assert "Penalty: 10%" in page.text
    assert " ".join(problems.html.answer(scoring.dealt(question).parts[0]).split()) in words(page)
    assert "Worked solution" in page.text
    for stranger in ("ada", "rival"):
        assert visit(stranger).get("/attempts/1/review/1").status_code == 404


def test_an_override_needs_a_reason_reaches_the_student_and_can_be_undone(db, school, question, url, visit):
    submissions.submit(db, question, {}, allow_blank=True)
    tam, review = visit("tam"), "/attempts/1/review/1"
    for points, reason, fault in (("2", " ", "Give a reason"), ("4", "x", "from 0 to 3"), ("nan", "x", "from 0 to 3")):
        refused = tam.post(review, points=points, reason=reason)
        assert (refused.status_code, fault in refused.text, f'value="{points}"' in refused.text) == (422, True, True)
    for _ in range(2):
        assert "2.5 / out of 3" in words(tam.post(review, points="2,5", reason="Sound method"))
    assert "Sound method" in visit("ada").get(url).text
    assert "0 / out of 3" in words(tam.post(review, undo="1"))
    assert db.scalars(select(AuditEntry.summary).filter_by(action="override")).all() == [
        "Overrode question 1 in attempt 1: from 0 to 2.5 out of 3.",
        "Undid the override of question 1 in attempt 1: from 2.5 to 0 out of 3.",
    ]


def test_a_handed_in_attempt_is_reopened_only_while_there_is_time(db, school, add_quiz, clock, visit):
    attempt, tam = attempts.start(db, school.ada, add_quiz(**EXAM).id), visit("tam")
    save(db, attempt, 1, N="5")
    submissions.hand_in(db, attempt)
    assert "Not handed in yet" in tam.post("/attempts/1/reopen", reason="A slip").text
    assert "does not count" in tam.get("/attempts/1/review/1").text
    clock.advance(hours=1)
    tam.get("/attempts/1/review")
    assert "Give them an extension first" in tam.post("/attempts/1/reopen", reason="Again").text
    assert db.scalars(select(AuditEntry.reason).filter_by(action="reopen")).all() == ["A slip"]


def test_an_instructor_previews_a_corrected_key_applies_it_and_undoes_it(db, school, question, right, url, visit):
    submissions.submit(db, question, right(question) | {"N": f"-{right(question)['N']}"})
    prof, form = visit("prof"), {"kind": "formula", "step": "N", "never_lower": "1", "reason": "Sign"}
    assert "The key now" in prof.get("/quizzes/1/regrade", template="friction.incline-range").text
    refused = prof.post(REGRADE, **form, formula="-kee")
    assert (refused.status_code, "did you mean" in refused.text, 'value="-kee"' in refused.text) == (422, True, True)

    preview = prof.post(REGRADE, **form, formula="-key")
    assert "Ada Smith ada 2 / out of 4 3 / out of 4 +25.0%" in words(preview)
    assert 'value="-key"' in prof.send(preview, action="edit").text
    assert "Scores raised: 1" in prof.send(preview, action="apply").text
    assert "since that preview" in prof.send(preview, action="apply").text
    assert "has been regraded" in visit("ada").get(url).text

    undoing = prof.get("/quizzes/1/regrades/1/undo")
    assert "−25.0%" in undoing.text
    assert "Lowered: 1" in prof.send(undoing, action="apply").text
    assert visit("tam").post(REGRADE, kind="drop", reason="x").status_code == 404


def test_another_option_is_chosen_from_the_sample(db, school, add_quiz, visit):
    quiz = add_quiz(question=(Asked(template="concepts.friction"),))
    question = attempts.start(db, school.ada, quiz.id).questions[0]
    part = scoring.dealt(question).parts[0]
    at, chosen = next((at, each) for at, each in enumerate(part.options) if each != part.answer)
    submissions.submit(db, question, {"answer": chosen})
    prof, url = visit("prof"), f"/quizzes/{quiz.id}/regrade?template=concepts.friction&attempt=1"
    assert "Choose the option" in prof.post(url, kind="option", reason="x").text
    preview = prof.post(url, kind="option", option=f"answer-{at}", reason="x")
    assert "Scores raised: 1" in prof.send(preview, action="apply").text


@pytest.mark.parametrize("asked", [{}, {"position": 9}, {"position": 10**30}, {"position": 1, "attempt": 2}])
def test_a_regrade_needs_a_question_of_this_quiz(db, school, question, add_quiz, visit, asked):
    attempts.start(db, school.ada, add_quiz().id)
    assert visit("prof").get("/quizzes/1/regrade", **asked).status_code == 404
