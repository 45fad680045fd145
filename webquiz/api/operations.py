"""An operation is a function whose annotations name its models. They check its request and make its document."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from hashlib import sha256
from typing import Any, Literal, TypeVar, get_args, get_type_hints

from flask import Response, request
from pydantic import BaseModel

from webquiz.api import errors, reading
from webquiz.api.models.common import NoQuery, Problem
from webquiz.services import replays
from webquiz.services.enrolment.tokens import Bearer, Scope
from webquiz.views.context import db

PREFIX = "/api/v1"
REPLAYED_HEADER = "Idempotent-Replayed"

Method = Literal["GET", "POST", "PATCH"]
_Work = TypeVar("_Work", bound=Callable[..., BaseModel])


@dataclass(frozen=True)
class Operation:
    """`work` takes the bearer, the arguments of `rule`, and any `query` or `body`.

    A POST is committed for it, along with the reply. So a `Problem` that it returns is kept for a replay, with
    whatever it saved; one that it raises is not.
    """

    area: str
    method: Method
    rule: str
    scope: Scope | None
    status: int
    refusals: tuple[int, ...]  # statuses beyond those of every operation
    work: Callable[..., BaseModel]
    query: type[BaseModel]
    body: type[BaseModel] | None
    result: type[BaseModel]

    @property
    def name(self) -> str:
        return self.work.__name__

    def respond(self, **arguments: Any) -> Response:
        bearer = reading.bearer()
        if self.scope:
            bearer.require(self.scope)
        query = reading.query(self.query)
        if self.query is not NoQuery:
            arguments["query"] = query
        if self.body:
            arguments["body"] = reading.body(self.body)

        def answer() -> replays.Reply:
            result = self.work(bearer, **arguments)
            return replays.Reply(
                result.status if isinstance(result, Problem) else self.status, result.model_dump_json()
            )

        if self.method == "POST":
            digest = _digest(bearer, arguments.get("body"))
            reply = replays.once(db(), bearer.token.id, reading.idempotency_key(), digest, answer)
        else:
            reply = answer()
        media_type = errors.MEDIA_TYPE if reply.status >= 400 else "application/json"
        return Response(reply.body, reply.status, {REPLAYED_HEADER: "true"} if reply.replayed else {}, media_type)


class Area:
    """Operations that belong together, as a blueprint's views do."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.operations: list[Operation] = []

    def operation(
        self, method: Method, rule: str, scope: Scope | None = None, status: int = 200, refusals: tuple[int, ...] = ()
    ) -> Callable[[_Work], _Work]:
        def add(work: _Work) -> _Work:
            hints = get_type_hints(work)
            result, *_ = get_args(hints["return"]) or [hints["return"]]
            models = hints.get("query", NoQuery), hints.get("body"), result
            self.operations.append(Operation(self.name, method, rule, scope, status, refusals, work, *models))
            return work

        return add


def _digest(bearer: Bearer, body: BaseModel | None) -> str:
    """The user's standing is part of it, so that someone who is demoted cannot replay a reply with a key in it."""
    asked = [request.path, body and body.model_dump(mode="json"), bearer.enrolment.teaches]
    return sha256(json.dumps(asked, sort_keys=True).encode()).hexdigest()
