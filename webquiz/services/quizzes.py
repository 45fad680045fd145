"""Adding and changing a course's quizzes."""

from sqlalchemy.orm import Session

import problems.quiz
from webquiz.services import Refused, one_line, timing
from webquiz.storage.models import Course, Quiz


def add_quiz(db: Session, course: Course, definition: problems.quiz.Quiz) -> Quiz:
    title = one_line(definition.title, "A title")
    if any(quiz.title == title for quiz in course.quizzes):
        raise Refused(f"{course.code} already has a quiz called {title!r}.")
    timing.check(definition, course.time_zone)
    quiz = Quiz(course=course, title=title, definition=definition.model_dump(mode="json", exclude_defaults=True))
    db.add(quiz)
    db.commit()
    return quiz
