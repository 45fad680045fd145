"""Reading a request: its token, its idempotency key, its query and its body."""

import codecs
import re
from typing import TypeVar

from flask import current_app, request
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails, from_json

from engine.model import suggestion
from webquiz.api.errors import Failure, pointer, problem
from webquiz.api.models.common import Fault
from webquiz.services import Refused
from webquiz.services.enrolment import tokens
from webquiz.views.context import db

KEY_HEADER = "Idempotency-Key"
KEY_PATTERN = "^[!-~]{1,255}$"

_CHALLENGE = 'Bearer realm="Freebody"'
_Model = TypeVar("_Model", bound=BaseModel)


def bearer() -> tokens.Bearer:
    scheme, _, secret = request.headers.get("Authorization", "").strip().partition(" ")
    if scheme.lower() != "bearer":
        detail = "Send a token in the header `Authorization: Bearer TOKEN`."
        raise Failure(problem(401, "no-token", detail), {"WWW-Authenticate": _CHALLENGE})
    try:
        return tokens.bearer(db(), secret.strip(), demo=current_app.config["DEMO"])
    except Refused as refusal:
        challenge = {"WWW-Authenticate": f'{_CHALLENGE}, error="invalid_token"'}
        raise Failure(problem(401, "bad-token", str(refusal)), challenge) from None


def idempotency_key() -> str | None:
    key = request.headers.get(KEY_HEADER)
    if key is not None and not re.fullmatch(KEY_PATTERN, key):
        raise _invalid([Fault(parameter=KEY_HEADER, detail="Give 1 to 255 ASCII characters, with no spaces")])
    return key


def query(model: type[_Model]) -> _Model:
    given = {name: values[0] if len(values) == 1 else values for name, values in request.args.lists()}
    try:
        return model.model_validate(given)
    except ValidationError as error:
        faults = [Fault(parameter=str(each["loc"][0]), detail=_words(each, model)) for each in error.errors()]
        raise _invalid(faults) from None


def body(model: type[_Model]) -> _Model:
    if not request.is_json:
        raise Failure(problem(415, "not-json", "Send JSON, with the header `Content-Type: application/json`."))
    try:
        # Unlike the standard parser, this refuses NaN, lone surrogates, deep nesting and endless digits.
        given = from_json(request.get_data().removeprefix(codecs.BOM_UTF8), allow_inf_nan=False)
    except ValueError as error:
        raise Failure(problem(400, "malformed", f"The body is not JSON in UTF-8: {error}.")) from None
    try:
        return model.model_validate(given)
    except ValidationError as error:
        faults = [Fault(pointer=pointer(*each["loc"][:2]), detail=_words(each, model)) for each in error.errors()]
        raise _invalid(faults) from None


def _words(fault: ErrorDetails, model: type[BaseModel]) -> str:
    if fault["type"] == "extra_forbidden":
        known = list(model.model_fields)
        return f"There is no such name; {suggestion(str(fault['loc'][0])[:80], known) if known else 'leave it out'}"
    if fault["type"] in ("model_type", "dict_type"):
        return "Input should be a JSON object"
    return fault["msg"].removeprefix("Value error, ")


def _invalid(faults: list[Fault]) -> Failure:
    place = faults[0].pointer or faults[0].parameter or "The body"
    return Failure(problem(422, "invalid-request", f"{place[:80]}: {faults[0].detail}", faults))
