import pytest

from tests.problems.bank.textbook import assert_reproduces

POSED = [
    (
        "equilibrium-jib-and-cable",
        "equilibrium.jib-and-tie",
        {"W": "weight", "tie": "rises", "alpha": "rod_above_horizontal", "beta": "cable_above_horizontal"},
        {"T": "cable_tension", "S": "rod_compression"},
    ),
    (
        "equilibrium-ladder-smooth-wall",
        "equilibrium.smooth-ladder",
        {"h": "height", "b": "foot_from_wall", "Q": "person", "W": "ladder_weight", "climbed": "halfway"},
        {"N_B": "wall", "F_A": "ground_horizontal", "N_A": "ground_vertical", "R_A": "ground"},
    ),
    (
        "equilibrium-ball-pulled-aside",
        "equilibrium.hanging-ball",
        {"W": "weight", "P": "force"},
        {"T": "tension", "theta": "angle_from_vertical"},
    ),
    (
        "equilibrium-string-two-weights",
        "equilibrium.two-weights",
        {"W_B": "weight_B", "a": "A_to_B_horizontal", "b": "C_to_D_horizontal", "h": "sag"},
        {"W_C": "weight_C", "T_AB": "T_AB", "T_BC": "T_BC", "T_CD": "T_CD"},
    ),
    (
        "equilibrium-block-smooth-incline",
        "equilibrium.smooth-incline",
        {"W": "weight", "theta": "slope", "force": "parallel"},
        {"P": "force", "N": "normal"},
    ),
    (
        "equilibrium-three-cylinders",
        "equilibrium.three-cylinders",
        {"r": "radius", "s": "string", "W": "lower_weight_each", "Q": "upper_weight"},
        {"R": "contact", "T": "tension", "N": "floor"},
    ),
    (
        "equilibrium-bar-between-wall-and-incline",
        "equilibrium.bar-on-smooth-contacts",
        {
            "L": "length",
            "W": "vertical_force",
            "a": "vertical_force_from_B",
            "P": "horizontal_force",
            "b": "horizontal_force_from_B",
            "slope": "3 in 4",
        },
        {"R_B": "R_B", "R_A": "H_A", "theta": "angle"},
    ),
]


@pytest.mark.parametrize("posed", POSED, ids=lambda posed: posed[0])
def test_textbook_case(posed):
    assert_reproduces(*posed)
