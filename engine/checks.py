"""Checks that several kinds of model share. Each refusal starts with the field at fault."""

from collections.abc import Collection

from engine.errors import ModelError
from engine.model import Data, suggestion

__all__ = ["at_most_one", "given", "known", "one_of", "require"]


def require(condition: object, field: str, message: str) -> None:
    if not condition:
        raise ModelError("invalid", f"{field}: {message}")


def given(data: Data, *fields: str) -> list[str]:
    return [field for field in fields if getattr(data, field) is not None]


def at_most_one(data: Data, *fields: str) -> None:
    if len(present := given(data, *fields)) > 1:
        raise ModelError("invalid", f"{present[1]}: cannot be given together with {present[0]}")


def one_of(data: Data, *fields: str) -> None:
    if not given(data, *fields):
        raise ModelError("invalid", f"{fields[0]}: is required, or else {' or '.join(fields[1:])}")
    at_most_one(data, *fields)


def known(name: str, names: Collection[str], field: str, what: str) -> None:
    if name not in names:
        advice = suggestion(name, list(names)) if names else "the model has none"
        raise ModelError("invalid", f"{field}: no {what} is called {name[:60]!r}; {advice}")
