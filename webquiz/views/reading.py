"""The echo under an answer box. It needs only the unit, so it touches no question and no database."""

from dataclasses import asdict

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from engine.units import UnitError, unit
from webquiz.services.sitting import papers

blueprint = Blueprint("reading", __name__)

MAX_UNIT_LENGTH = 30


@blueprint.get("/reading")
def reading() -> ResponseReturnValue:
    asked_in = request.args["unit"]
    if len(asked_in) > MAX_UNIT_LENGTH:
        abort(400)
    try:
        unit(asked_in)
        return asdict(papers.read_number(request.args["typed"], asked_in))
    except (UnitError, OverflowError):
        abort(400)
