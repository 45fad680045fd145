"""A course's quizzes, attempts at them, and scores."""

from datetime import datetime
from typing import Literal

from problems.quiz_rules import Moment
from webquiz.api.models.common import Page, Result
from webquiz.api.models.questions import Answers, Asked, Key, Submission
from webquiz.services.enrolment.tokens import Scope
from webquiz.storage.models import Role


class Identity(Result):
    username: str
    name: str
    role: Role
    course_code: str
    course_title: str
    time_zone: str
    scopes: list[Scope]
    """Those of the token that the user's present role allows."""
    expires_at: datetime | None


class Quiz(Result):
    """Times and attempts are this user's own, with any extension."""

    id: int
    title: str
    questions: int
    points: float
    tries: int
    """At each question."""
    attempts: int | None
    """Null for no limit."""
    opens: datetime | None
    due: datetime | None
    closes: datetime | None
    time_limit_minutes: float | None
    marks_released: Moment
    """Unless it is `submitted`, the quiz runs as an exam: save drafts, then hand in."""
    unfinished_attempt_id: int | None
    obstacle: str | None
    """Why no new attempt can be started."""


class Quizzes(Page[Quiz]):
    pass


class AttemptScore(Result):
    id: int
    number: int
    started_at: datetime
    finished_at: datetime | None
    earned: float | None
    """Null while marks are held back."""
    possible: float


class QuestionEntry(Result):
    position: int
    title: str
    parts: int
    answered: int
    unreadable: int
    """How many of its drafts cannot be read, and would earn nothing if handed in."""
    earned: float | None
    possible: float


class Attempt(AttemptScore):
    quiz_id: int
    preview: bool
    """By staff: outside the quiz's dates and the gradebook."""
    due: datetime | None
    deadline: datetime | None
    timed_out: bool
    now: datetime
    """By the server's clock, which decides."""
    questions: list[QuestionEntry]


class Draft(Result):
    text: str
    readable: bool
    reading: str
    """How it is understood, or why it is not."""


class Drafts(Result):
    drafts: dict[str, Draft]


class Progress(Result):
    open: bool
    """Whether the question can still be answered."""
    tries_left: int
    next_worth: float
    """The share of its marks that a try would keep now."""
    earned: float | None
    """After penalties. Null until something is marked, and while marks are held back."""
    possible: float
    submission: Submission | None
    """The last that counts."""


class Question(Progress, Asked):
    position: int
    drafts: dict[str, Draft]
    """Empty once the question is closed."""
    too_late: dict[str, str]
    """Answers that arrived after the end, and are not marked."""
    ruling: str
    """What staff decided, and why."""
    key: Key | None


class Try(Answers):
    allow_blank: bool = False
    """Without it, a blank part stops the submission and costs no try."""


class QuizScore(Result):
    quiz_id: int
    title: str
    earned: float | None
    """Of the best attempt whose marks are released."""
    possible: float | None
    attempts: list[AttemptScore]


class Scores(Page[QuizScore]):
    pass


class Column(Result):
    kind: Literal["quiz", "paper"]
    id: int
    title: str
    points: float


class Cell(Result):
    earned: float
    possible: float
    finished: bool
    attempt_id: int | None


class StudentScores(Result):
    user_id: int
    username: str
    name: str
    student_id: str
    section: str
    scores: list[Cell | None]
    """The best attempt in each of `columns`; null if none was started."""
    total: float
    out_of: float
    """The points of the columns in which the student has a score."""


class Gradebook(Page[StudentScores]):
    columns: list[Column]
