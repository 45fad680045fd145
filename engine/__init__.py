"""Mechanics and marking. The classes of a kind come from its module: `from engine.beam import Beam`."""

from pkgutil import resolve_name
from typing import TYPE_CHECKING

from engine.errors import ModelError
from engine.kinds import solve

__all__ = ["ModelError", "Units", "load_model", "solve"]

if TYPE_CHECKING:
    from engine.loading import load_model
    from engine.model import Units
else:
    # Loaded on first use, so that marking an answer does not wait for pydantic.
    _LATE = {"Units": "engine.model", "load_model": "engine.loading"}

    def __getattr__(name):
        if name not in _LATE:
            raise AttributeError(f"module 'engine' has no attribute {name!r}")
        return resolve_name(f"{_LATE[name]}:{name}")
