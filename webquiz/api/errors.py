"""Every error, as RFC 9457 problem details. None of them touches the database."""

from collections.abc import Iterable, Sequence
from http import HTTPStatus

from flask import Flask, Response, current_app, request
from sqlalchemy.exc import OperationalError, TimeoutError
from werkzeug.exceptions import HTTPException

from webquiz.api.models.common import Code, Fault, Problem
from webquiz.services import NotFound, Refused
from webquiz.services.enrolment.tokens import Forbidden
from webquiz.services.limits import TooFast
from webquiz.services.practising.loose_variants import CannotDraw
from webquiz.services.replays import KeyReused
from webquiz.views.security import MAX_REQUEST_BYTES

MEDIA_TYPE = "application/problem+json"
MAX_FAULTS = 20

_OF_HTTP: dict[int, tuple[Code, str]] = {
    404: ("not-found", "There is no such address. /api/v1/openapi.json lists them."),
    405: ("wrong-method", "This address does not take that method. The Allow header lists those that it does."),
    413: ("too-large", f"A request's body can be {MAX_REQUEST_BYTES // 1024} KiB at most."),
    500: ("server-fault", "The fault is the server's, and it is in the log."),
}
_OF_REFUSALS: dict[type[Refused], tuple[int, Code]] = {
    Forbidden: (403, "forbidden"),
    CannotDraw: (422, "cannot-draw"),
    KeyReused: (422, "key-reused"),
}


class Failure(Exception):
    def __init__(self, problem: Problem, headers: dict[str, str] | None = None) -> None:
        self.problem = problem
        self.headers = headers or {}


def problem(status: int, code: Code, detail: str, faults: Sequence[Fault] = ()) -> Problem:
    title = HTTPStatus(status).phrase
    return Problem(title=title, status=status, code=code, detail=detail, errors=list(faults[:MAX_FAULTS]))


def of_refusal(refusal: Refused) -> Problem:
    return problem(*_OF_REFUSALS.get(type(refusal), (409, "refused")), str(refusal))


def pointer(*steps: object) -> str:
    """A JSON Pointer into the request's body."""
    return "".join("/" + str(step).replace("~", "~0").replace("/", "~1") for step in steps)


def install(api: Flask) -> None:
    api.register_error_handler(Failure, lambda failure: _response(failure.problem, failure.headers.items()))
    api.register_error_handler(Refused, lambda refusal: _response(of_refusal(refusal)))
    api.register_error_handler(NotFound, _not_found)
    api.register_error_handler(TooFast, _too_fast)
    api.register_error_handler(OperationalError, _unavailable)
    api.register_error_handler(TimeoutError, _unavailable)
    api.register_error_handler(HTTPException, _other)


def _not_found(_error: NotFound) -> Response:
    return _response(problem(404, "not-found", "There is no such thing, or it is not this token's to see."))


def _too_fast(error: TooFast) -> Response:
    detail = f"That is too many requests of this kind. Try again in {error.seconds} s."
    return _response(problem(429, "too-fast", detail), [("Retry-After", str(error.seconds))])


def _unavailable(error: Exception) -> Response:
    current_app.logger.error("The database failed on %r: %s", request.path, getattr(error, "orig", error))
    detail = "The database is busy, full or out of reach. Wait a moment, then send the same request again."
    return _response(problem(503, "unavailable", detail), [("Retry-After", "5")])


def _other(error: HTTPException) -> Response:
    """Flask logs any exception that has no handler, and brings it here as a 500."""
    status = error.code or 400
    code, detail = _OF_HTTP.get(status, ("malformed", "The server could not make sense of that request."))
    return _response(problem(status, code, detail), (each for each in error.get_headers() if each[0] == "Allow"))


def _response(problem: Problem, headers: Iterable[tuple[str, str]] = ()) -> Response:
    return Response(problem.model_dump_json(), problem.status, list(headers), MEDIA_TYPE)
