"""Taking a quiz, by the same services as the pages. Every attempt here is the bearer's own."""

from webquiz.api import answers, errors
from webquiz.api.models.common import Problem
from webquiz.api.models.questions import Answers, Key, asked
from webquiz.api.models.quizzes import Attempt, AttemptScore, Draft, Drafts, Progress, Question, QuestionEntry, Try
from webquiz.api.operations import Area
from webquiz.services import NotFound, Refused, access
from webquiz.services.enrolment.tokens import Bearer, Scope
from webquiz.services.sitting import attempts, drafts, release, scoring, sittings, submissions
from webquiz.services.sitting.papers import Paper
from webquiz.storage import models
from webquiz.storage.base import now
from webquiz.views.context import db

area = Area("Attempts")

_ATTEMPT = "/attempts/<id:attempt_id>"
_QUESTION = f"{_ATTEMPT}/questions/<id:position>"


@area.operation("POST", "/quizzes/<id:quiz_id>/attempts", Scope.ATTEMPTS, refusals=(409,))
def start_attempt(bearer: Bearer, quiz_id: int) -> Attempt:
    """Start or resume an attempt

    It gives the unfinished attempt if there is one. Otherwise it deals a new one, and any time limit starts to run.
    """
    _check_course(bearer, access.quiz(db(), bearer.user, quiz_id)[0])
    return _attempt(attempts.start(db(), bearer.user, quiz_id))


@area.operation("GET", _ATTEMPT, Scope.ATTEMPTS)
def read_attempt(bearer: Bearer, attempt_id: int) -> Attempt:
    """Read an attempt"""
    attempt = _own(bearer, attempt_id)
    submissions.save(db(), attempt, ())  # hands it in, if its time is up
    return _attempt(attempt)


@area.operation("GET", _QUESTION, Scope.ATTEMPTS)
def read_question(bearer: Bearer, attempt_id: int, position: int) -> Question:
    """Read a question, with its drafts and its last marks"""
    question = _own_question(bearer, attempt_id, position)
    submissions.save(db(), question.attempt, ())
    sitting = sittings.sitting(db(), question)
    paper = sitting.form or sitting.marked
    assert paper
    return Question(
        **asked(paper),
        **vars(_progress(question, sitting)),
        position=position,
        drafts=_drafts(sitting.form) if sitting.form else {},
        too_late=sitting.too_late,
        ruling=sitting.ruled,
        key=Key.of(scoring.variant_of(question)) if Scope.KEYS in bearer.scopes else None,
    )


@area.operation("PATCH", f"{_QUESTION}/drafts", Scope.ATTEMPTS, refusals=(409,))
def save_drafts(bearer: Bearer, attempt_id: int, position: int, body: Answers) -> Drafts:
    """Save drafts

    They use no try, and are marked when the attempt ends. A part that is left out keeps its draft.
    """
    question = _own_question(bearer, attempt_id, position)
    typed = answers.typed(body, drafts.of(question.attempt, position))
    submissions.save(db(), question.attempt, drafts.typed_now(question.attempt, position, typed))
    if form := sittings.sitting(db(), question).form:
        return Drafts(drafts=_drafts(form))
    raise Refused(
        "This question can no longer be answered. These answers are kept for your instructor, but not marked."
    )


@area.operation("POST", f"{_QUESTION}/submissions", Scope.ATTEMPTS, status=201, refusals=(409,))
def submit_answers(bearer: Bearer, attempt_id: int, position: int, body: Try) -> Progress | Problem:
    """Submit answers to a question

    It uses a try, unless an answer cannot be read or they are the same as the last. A part that is left out takes its
    draft. Answers that are refused are still saved as drafts.
    """
    question = _own_question(bearer, attempt_id, position)
    saved = drafts.answers(question.attempt, position)
    outcome = submissions.try_answers(db(), question, saved | answers.typed(body, saved), allow_blank=body.allow_blank)
    if isinstance(outcome, submissions.NotReady):
        return answers.not_ready(outcome)
    if isinstance(outcome, Refused):
        return errors.of_refusal(outcome)
    return _progress(question, sittings.sitting(db(), question))


@area.operation("POST", f"{_ATTEMPT}/hand-in", Scope.ATTEMPTS)
def hand_in(bearer: Bearer, attempt_id: int) -> Attempt:
    """Hand in an attempt

    It ends the attempt and marks its drafts. A second call changes nothing.
    """
    attempt = _own(bearer, attempt_id)
    if not attempt.finished_at:
        submissions.end(db(), attempt)
    return _attempt(attempt)


def score(attempt: models.Attempt, *, marked: bool) -> AttemptScore:
    whole = AttemptScore.model_validate(attempt, from_attributes=True)
    # Where a question counts only if it helps, the total would tell whether it did.
    hidden = {"earned": None, "possible": sum(result["possible"] for result in attempt.results)}
    return whole if marked else whole.model_copy(update=hidden)


def _check_course(bearer: Bearer, quiz: models.Quiz) -> None:
    """The user may well be in the quiz's course too, but this token is not."""
    if quiz.course_id != bearer.enrolment.course_id:
        raise NotFound


def _own(bearer: Bearer, attempt_id: int) -> models.Attempt:
    attempt = attempts.own(db(), bearer.user, attempt_id)
    _check_course(bearer, attempt.quiz)
    return attempt


def _own_question(bearer: Bearer, attempt_id: int, position: int) -> models.Question:
    question = attempts.own_question(db(), bearer.user, attempt_id, position)
    _check_course(bearer, question.attempt.quiz)
    return question


def _attempt(attempt: models.Attempt) -> Attempt:
    return Attempt(
        **vars(score(attempt, marked=release.shown(db(), attempt).marks)),
        quiz_id=attempt.quiz_id,
        preview=attempt.preview,
        due=attempt.due,
        deadline=attempt.deadline,
        timed_out=attempt.timed_out,
        now=now(),
        questions=[QuestionEntry(**vars(step)) for step in sittings.checklist(db(), attempt)],
    )


def _progress(question: models.Question, sitting: sittings.Sitting) -> Progress:
    last, marked = sitting.submission, release.shown(db(), question.attempt, question.position).marks
    return Progress(
        open=bool(sitting.form),
        tries_left=sitting.tries_left if sitting.form else 0,
        next_worth=sitting.next_worth if sitting.form else 0,
        earned=sitting.step.earned,
        possible=sitting.step.possible,
        submission=answers.submission(last, scoring.marks_of(question, last) if marked else None) if last else None,
    )


def _drafts(form: Paper) -> dict[str, Draft]:
    return {
        line.prompt.id: Draft(text=line.typed, readable=line.reading.readable, reading=line.reading.text)
        for line in form.lines
    }
