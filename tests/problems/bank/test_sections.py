import pytest

from tests.problems.bank.textbook import assert_reproduces

POSED = [
    (
        "sections-u-shape-equal-inertias",
        "sections.built-up-inertia",
        {"shape": "U", "B": "overall_width", "D": "overall_height", "t_f": "thickness", "t_w": "thickness"},
        {"y_bar": "y_bar", "I_xx": "ixx", "I_yy": "iyy"},
    )
]


@pytest.mark.parametrize("posed", POSED, ids=lambda posed: posed[0])
def test_textbook_case(posed):
    assert_reproduces(*posed)
