"""The sample course: three quizzes, and a class from Faker whose answers go through the real marker."""

from pathlib import Path
from random import Random

from sqlalchemy import Engine
from sqlalchemy.orm import Session

import problems.quiz
from problems.variant import ChoicePart, NumberPart, Part
from webquiz.services import accounts, attempts, courses, quizzes, scoring, submissions
from webquiz.settings import Settings
from webquiz.storage.database import new_session
from webquiz.storage.models import Quiz, Role, User

PASSWORD = "freebody"
ACCOUNTS = (Role.STUDENT.value, Role.INSTRUCTOR.value)
CLASSMATES = 11
ATTENDANCE = (1.0, 0.65, 0.3)  # the share of the class that has taken each quiz

QUIZZES = {
    "Beams and trusses": {
        "beams.reactions-mixed": 3,
        "trusses.girder-joints": 4,
        "beams.overhang": 4,
        "trusses.girder-sections": 4,
    },
    "Friction and axial load": {
        "friction.incline-range": 3,
        "friction.ladder-force": 4,
        "bars.extension": 3,
        "bars.stepped": 5,
    },
    "Sections and columns": {
        "sections.composite-centroid": 3,
        "sections.built-up-inertia": 4,
        "columns.rectangular": 3,
        "columns.biaxial": 5,
    },
}


def settings() -> Settings:
    """Built without reading the environment, so that the demo cannot reach a real database."""
    return Settings.model_construct(data_dir=Path("freebody-demo"))


def populate(engine: Engine) -> None:
    """Does nothing the second time. All is one transaction, so that Ctrl+C leaves no half-made course."""
    with engine.begin() as connection, new_session(connection) as db:
        if not accounts.find_user(db, ACCOUNTS[0]):
            _add_course(db)


def _add_course(db: Session) -> None:
    from faker import Faker

    fake = Faker("en_GB")
    fake.seed_instance(1)
    course = courses.add_course(db, "ENGR 201", "Statics and Strength of Materials", "Europe/London")
    added = []
    for title, worth in QUIZZES.items():
        questions = [problems.quiz.Question(template=name, points=points) for name, points in worth.items()]
        definition = problems.quiz.Quiz(title=title, question=tuple(questions), attempts=0)
        added.append(quizzes.add_quiz(db, course, definition))

    def join(role: Role, username: str | None = None) -> User:
        first, last = fake.first_name(), fake.unique.last_name()
        user = accounts.add_user(db, username or fake.slug(f"{first[0]}{last}"), f"{first} {last}", demo=True)
        courses.enrol(db, course, user, role)
        return user

    for role in map(Role, ACCOUNTS):
        accounts.set_password(db, join(role, role.value), PASSWORD)
    chance = Random(1)
    for _ in range(CLASSMATES):
        classmate, skill = join(Role.STUDENT), chance.uniform(0.55, 1)
        for quiz, attendance in zip(added, ATTENDANCE, strict=True):
            if chance.random() < attendance:
                _sit(db, classmate, quiz, skill, chance)


def _sit(db: Session, student: User, quiz: Quiz, skill: float, chance: Random) -> None:
    questions = attempts.start(db, student, quiz.id).questions
    for question in questions if chance.random() < 0.85 else questions[:2]:
        typed = {part.id: _answer(part, skill, chance) for part in scoring.variant_of(question).parts}
        submissions.submit(db, question, typed)


def _answer(part: Part, skill: float, chance: Random) -> str:
    right = chance.random() < skill
    if isinstance(part, ChoicePart):
        return part.answer if right else chance.choice(part.options)
    if not isinstance(part, NumberPart):
        return part.right_drawing()
    slips = [mistake.value for mistake in part.mistakes] or [-part.answer]
    rounded = float(f"{part.answer if right else chance.choice(slips):.4g}")
    return f"{rounded:g}"
