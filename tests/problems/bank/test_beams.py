import pytest

from tests.problems.bank.textbook import assert_reproduces

POSED = [
    (
        "beams-overhang-two-udls-diagrams",
        "beams.overhang",
        {"overhang": "left", "span": "two uniform", "AB": 10, "BC": 10, "CD": 10, "P": "P", "w_1": "w1", "w_2": "w2"},
        {"R_B": "R_pin", "R_D": "R_roller", "M_B": "min_moment", "M_max": "max_moment", "x_c": "contraflexure"},
    )
]


@pytest.mark.parametrize("posed", POSED, ids=lambda posed: posed[0])
def test_textbook_case(posed):
    assert_reproduces(*posed)
