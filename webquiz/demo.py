"""The sample course: three quizzes and some practice, by a class from Faker whose answers are really marked.

Nothing in it is due or closes in the future, so it works the same weeks later.
"""

from pathlib import Path
from random import Random

from sqlalchemy import Engine
from sqlalchemy.orm import Session

import problems.quiz
from problems.quiz_rules import Moment, Release
from problems.variant import ChoicePart, NumberPart, Part, Variant
from webquiz.services import access
from webquiz.services.building import quizzes
from webquiz.services.enrolment import accounts, courses
from webquiz.services.practising import practice
from webquiz.services.practising.practice_work import Move
from webquiz.services.sitting import attempts, drafts, scoring, submissions
from webquiz.settings import Settings
from webquiz.storage.base import now
from webquiz.storage.database import new_session
from webquiz.storage.models import Enrolment, Quiz, Role, User

PASSWORD = "freebody"
ACCOUNTS = (Role.STUDENT.value, Role.INSTRUCTOR.value)
CLASSMATES = 15


def _asking(worth: dict[str, int]) -> tuple[problems.quiz.Question, ...]:
    return tuple(problems.quiz.Question(template=name, points=points) for name, points in worth.items())


HOMEWORK = problems.quiz.Quiz(
    title="Homework: beams and trusses",
    question=_asking(
        {
            "beams.reactions-mixed": 3,
            "beams.draw-simple": 5,
            "equilibrium.free-body-beam": 3,
            "trusses.girder-joints": 4,
        }
    ),
    attempts=0,
    tries=3,
    try_penalty=10,
)
EXAM = problems.quiz.Quiz(
    title="Mock exam: sections and columns",
    question=_asking({"sections.composite-centroid": 3, "columns.rectangular": 3, "columns.biaxial": 4}),
    attempts=0,
    time_limit=30,
    release=Release.model_validate({"marks": Moment.HANDED_IN}),
)
FINISHED = problems.quiz.Quiz(
    title="Quiz 1: friction and axial load",
    question=_asking({"friction.incline-range": 3, "friction.level-block": 3, "bars.extension": 2, "bars.stepped": 4}),
)
# What the class has practised, and in what order the demo's own student did.
PRACTICE = (
    *("forces.components", "forces.moment", "forces.parallelogram", "forces.moment", "forces.components"),
    *("equilibrium.two-ropes", "equilibrium.smooth-ladder", "equilibrium.two-ropes", "equilibrium.smooth-incline"),
    *("friction.incline-range", "friction.incline-range", "beams.reactions", "beams.reactions", "trusses.bracket"),
)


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
    homework, exam, finished = (quizzes.add_quiz(db, course, each) for each in (HOMEWORK, EXAM, FINISHED))

    def join(role: Role, username: str | None = None) -> Enrolment:
        first, last = fake.first_name(), fake.unique.last_name()
        user = accounts.add_user(db, username or fake.slug(f"{first[0]}{last}"), f"{first} {last}", demo=True)
        courses.enrol(db, course, user, role)
        if username:
            accounts.set_password(db, user, PASSWORD)
        return access.membership(db, user, course.id)

    visitor, _ = (join(Role(name), name) for name in ACCOUNTS)
    chance = Random(1)
    _sit(db, visitor.user, finished, 0.75, chance)
    for position, template in enumerate(PRACTICE, start=1):
        _practise(db, visitor, position, template, 1.15 - position / 20, chance)
    for number in range(CLASSMATES):
        classmate, skill = join(Role.STUDENT), chance.uniform(0.35, 1)
        for quiz, one_in in ((finished, 1), (homework, 4), (exam, 5)):
            if number % one_in == 0:
                _sit(db, classmate.user, quiz, skill, chance)
        first = chance.randrange(len(PRACTICE) // 2)
        for position, template in enumerate(PRACTICE[first : first + chance.randint(2, 9)], start=1):
            _practise(db, classmate, position, template, skill, chance)
    quizzes.redefine(db, finished, quizzes.revised(finished.rules, closes=now().replace(microsecond=0)))
    db.commit()


def _sit(db: Session, student: User, quiz: Quiz, skill: float, chance: Random) -> None:
    attempt = attempts.start(db, student, quiz.id)
    for question in attempt.questions:
        typed = _answers(scoring.variant_of(question), skill, chance)
        if quiz.rules.marks_as_you_go:
            submissions.submit(db, question, typed)
        else:
            submissions.save(db, attempt, drafts.typed_now(attempt, question.position, typed))
    submissions.hand_in(db, attempt)


def _practise(db: Session, student: Enrolment, position: int, template: str, skill: float, chance: Random) -> None:
    """A try, then if need be a second that is right."""
    variant = problems.generate(template, chance.getrandbits(attempts.SEED_BITS))
    db.add(problem := practice.new_problem(student, position, variant, "It is part of the demo's sample history.", ""))
    db.flush()
    for each in (skill, 1):
        practice.play(db, problem, Move("check", _answers(variant, each, chance)))


def _answers(variant: Variant, skill: float, chance: Random) -> dict[str, str]:
    return {part.id: _answer(part, skill, chance) for part in variant.parts}


def _answer(part: Part, skill: float, chance: Random) -> str:
    right = chance.random() < skill
    if isinstance(part, ChoicePart):
        return part.answer if right else chance.choice(part.options)
    if not isinstance(part, NumberPart):
        return part.right_drawing()
    slips = [mistake.value for mistake in part.mistakes] or [-part.answer]
    rounded = float(f"{part.answer if right else chance.choice(slips):.4g}")
    return f"{rounded:g}"
