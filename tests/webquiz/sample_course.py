"""The course that tests work in: `school` makes it, and `fill` adds one of everything, named with markup."""

from types import SimpleNamespace

from sqlalchemy import select

from problems.drawn_parts.base import DrawnPart
from problems.quiz import Question, Quiz
from webquiz.services import access
from webquiz.services.building import quizzes
from webquiz.services.enrolment import accounts, courses, people, tokens
from webquiz.services.grading import overrides, paper_scores, regrade_targets, regrades
from webquiz.services.grading.regrade_kinds import NewTolerance
from webquiz.services.practising import practice
from webquiz.services.sitting import attempts, drafts, scoring, submissions
from webquiz.storage.grading import PaperExam
from webquiz.storage.models import Role

PASSWORD = "correct horse"
QUIZ = Quiz(
    title="Week 1",
    attempts=2,
    question=(
        Question(template="friction.incline-range", points=3),
        Question(template="friction.ladder-force"),
    ),
)
MARKUP = "<b>{{ 6*7 }}"
ASKED = ("columns.rectangular", "beams.draw-simple", "equilibrium.free-body-beam", "concepts.beams")


def school(db):
    """Ada and Bob study statics under Prof and the assistant Tam; Rival teaches another course."""
    statics = courses.add_course(db, "ST1", "Statics", "America/Chicago")
    other = courses.add_course(db, "DY1", "Dynamics")
    people = {}
    for username, course, role in (
        ("ada", statics, Role.STUDENT),
        ("bob", statics, Role.STUDENT),
        ("tam", statics, Role.ASSISTANT),
        ("prof", statics, Role.INSTRUCTOR),
        ("rival", other, Role.INSTRUCTOR),
    ):
        people[username] = accounts.add_user(db, username, f"{username.title()} Smith")
        accounts.set_password(db, people[username], PASSWORD)
        courses.enrol(db, course, people[username], role)
    quiz = quizzes.add_quiz(db, statics, QUIZ)
    return SimpleNamespace(course=statics, other=other, quiz=quiz, password=PASSWORD, **people)


def right(question):
    parts = scoring.variant_of(question).parts
    return {part.id: part.right_drawing() if isinstance(part, DrawnPart) else str(part.answer) for part in parts}


def fill(db, school):
    """Ada has handed in an exam of which nothing is released, and Bob is sitting it. Gone has been dropped."""
    course, ada = school.course, access.membership(db, school.ada, school.course.id)
    gone = accounts.add_user(db, "gone", "Gone Smith")
    accounts.set_password(db, gone, school.password)
    courses.enrol(db, course, gone, Role.INSTRUCTOR)
    people.set_dropped(db, school.prof, access.membership(db, gone, course.id), True)
    course.title = course.code = school.ada.name = ada.first_name = ada.section = ada.student_id = MARKUP
    questions = tuple(Question(template=name) for name in ASKED)
    exam = quizzes.add_quiz(
        db, course, Quiz(title=MARKUP, question=questions, time_limit=60, release={"marks": "never"})
    )

    attempt, running = (attempts.start(db, user, exam.id) for user in (school.ada, school.bob))
    first, *_ = attempt.questions
    one, other, *_ = scoring.dealt(first).parts
    typed = {one.id: MARKUP, other.id: str(-other.answer)}
    submissions.hand_in(db, attempt, drafts.typed_now(attempt, 1, typed))
    overrides.override(db, school.tam, first, 0.5, MARKUP)
    target = regrade_targets.Target(1, None)
    regrade = regrades.propose(target, first, NewTolerance(percent=2), reason=MARKUP)
    regrades.apply(db, school.prof, exam, regrade, seen=0)
    parts = [paper_scores.Part("1a", MARKUP, "incorrect")]
    paper_scores.store(db, course, f"Paper {MARKUP}", [paper_scores.Result("ada", 1, 2, parts)])
    practice.deal(db, ada, "shafts", "si")
    token, _ = tokens.create(db, school.ada, ada, MARKUP, tokens.allowed(ada), None)

    ids = {
        "course_id": course.id,
        "quiz_id": exam.id,
        "attempt_id": attempt.id,
        "user_id": school.ada.id,
        "position": 1,
        "exam_id": db.scalar(select(PaperExam.id)),
        "regrade_id": regrade.id,
        "token_id": token.id,
        "template_id": "beams.overhang",
        "token": "used-up",
        "ticket": "none",
        "filename": "icon.svg",
    }
    return SimpleNamespace(ids=ids, exam=exam, attempt=attempt, running=running)


def address(app, rule, ids):
    path = app.url_map.bind("").build(rule.endpoint, {name: ids[name] for name in rule.arguments})
    return path + {"regrades.regrade": "?position=1", "reading.reading": "?unit=N&typed=1"}.get(rule.endpoint, "")
