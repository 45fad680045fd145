import pytest

from tests.problems.bank.textbook import assert_reproduces

POSED = [
    (
        "friction-ladder-holding-force",
        "friction.ladder-force",
        {
            "L": "length",
            "theta": "angle_to_floor",
            "W": "ladder_weight",
            "Q": "person",
            "s": "person_from_foot_along_ladder",
            "mu_A": "mu_floor",
            "mu_B": "mu_wall",
        },
        {"P": "P", "N_A": "floor_normal", "N_B": "wall_normal"},
    )
]


@pytest.mark.parametrize("posed", POSED, ids=lambda posed: posed[0])
def test_textbook_case(posed):
    assert_reproduces(*posed)
