import pytest

from tests.problems.bank.textbook import assert_reproduces

POSED = [
    (
        "bars-square-rod-extension",
        "bars.extension",
        {"member": "tie", "L": "length", "b": "side", "P": "load", "E": "E"},
        {"sigma": "stress", "delta": "extension"},
    ),
    (
        "bars-pine-post-shortening",
        "bars.extension",
        {"member": "post", "L": "height", "b": "side", "P": "load", "E": "E"},
        {"delta": "shortening"},
    ),
    (
        "bars-blackwood-post-shortening",
        "bars.extension",
        {"member": "post", "L": "height", "b": "side", "P": "load", "E": "E"},
        {"delta": "shortening"},
    ),
]


@pytest.mark.parametrize("posed", POSED, ids=lambda posed: posed[0])
def test_textbook_case(posed):
    assert_reproduces(*posed)
