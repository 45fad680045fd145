import math

import pytest

from engine import ModelError
from engine.search import find_zero


@pytest.mark.parametrize(
    ("function", "low", "high", "zero"),
    [
        (lambda x: x * x - 2, 2, 0, math.sqrt(2)),
        (lambda x: 1 / x - 3, 1e-15, 1, 1 / 3),
        (lambda x: math.tan(x) - 1, 0, math.pi / 2, math.pi / 4),
        (lambda x: (x - 0.3) ** 9, 0, 1, 0.3),
        (lambda x: x, 0, 1, 0),
    ],
)
def test_steep_and_flat_functions(function, low, high, zero):
    assert find_zero(function, low, high) == pytest.approx(zero, abs=1e-9)


def test_an_interval_without_a_change_of_sign_is_refused():
    with pytest.raises(ModelError, match="Nothing balances"):
        find_zero(math.cos, 0, 1)
