"""What the pages for practice and for a visitor's trial share."""

from flask import request

from problems.variant import UnitSystem
from webquiz.services.practising.practice_work import Move
from webquiz.views import answers


def move() -> Move:
    """The page that sends kept answers again names no action."""
    return Move(request.form.get("action", "check"), answers.posted())


def units() -> UnitSystem:
    return "us" if request.values.get("units") == "us" else "si"
