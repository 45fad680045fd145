"""Where a variant's numbers come from. Any change here changes every variant ever drawn."""

import hashlib
import math
from random import Random

from problems.errors import Redraw
from problems.working.text import ALL_FIGURES, rounded

_INCHES = (1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 3, 6, 12)
# A US step may be a little coarser than the SI one: 10 mm becomes 1/2 in.
_COARSER = 1.3
_SLACK = 1e-9


def stream_seed(*identity: object) -> int:
    return int.from_bytes(hashlib.sha256("|".join(map(str, identity)).encode()).digest(), "big")


class Chance:
    """Uses only `Random.random`, the one method whose sequence Python promises to keep."""

    def __init__(self, template: str, version: int, seed: int) -> None:
        self._random = Random(stream_seed(template, version, seed)).random

    def index(self, count: int) -> int:
        return int(self._random() * count)

    def on_grid(self, name: str, low: float, high: float, step: float, origin: float) -> float:
        """One of `origin` plus a whole number of steps, from `low` to `high` inclusive."""
        first = math.ceil((low - origin) / step - _SLACK)
        last = math.floor((high - origin) / step + _SLACK)
        if last < first:
            raise Redraw(f"{name} has no round value from {low:.6g} to {high:.6g}")
        return rounded(round(origin + (first + self.index(last - first + 1)) * step, 15), ALL_FIGURES)


def round_step(step: float, unit: str) -> float:
    """The round step in a US `unit` that stands for `step`."""
    limit = step * _COARSER
    if unit == "in" and limit >= _INCHES[0]:
        return max(size for size in _INCHES if size <= limit)
    decade = 10.0 ** math.floor(math.log10(limit))
    return max(size * decade for size in (1, 2, 5) if size * decade <= limit)
