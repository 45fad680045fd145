"""Checks that several kinds of model share. Each refusal starts with the field at fault."""

from collections.abc import Collection, Sized

from engine.errors import ModelError
from engine.model import Data, suggestion

__all__ = ["at_most", "known", "one_of", "require"]


def require(condition: object, field: str, message: str) -> None:
    if not condition:
        raise ModelError("invalid", f"{field}: {message}")


def one_of(data: Data, *fields: str) -> None:
    """Exactly one of `fields` must be given."""
    given = [field for field in fields if getattr(data, field) is not None]
    if not given:
        raise ModelError("invalid", f"{fields[0]}: is required, or else {' or '.join(fields[1:])}")
    if len(given) > 1:
        raise ModelError("invalid", f"{given[1]}: cannot be given together with {given[0]}")


def known(name: str, names: Collection[str], field: str, what: str) -> None:
    if name not in names:
        advice = suggestion(name, list(names)) if names else "the model has none"
        raise ModelError("invalid", f"{field}: no {what} is called {name[:60]!r}; {advice}")


def at_most(limit: int, items: Sized, field: str) -> None:
    if len(items) > limit:
        raise ModelError("too-large", f"{field}: {len(items):,} are given; the limit is {limit:,}")
