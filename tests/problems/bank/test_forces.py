import pytest

from problems.methods.aims import BEARINGS
from tests.problems.bank.textbook import assert_reproduces

COMPONENTS = {"R_x": "fx", "R_y": "fy"}
RESULTANT = COMPONENTS | {"R": "magnitude", "theta": "angle"}
GENERAL = COMPONENTS | {"R": "magnitude", "Sigma_M_O": "moment", "x_R": "x_intercept"}


def aimed(tag, bearing, by=None):
    """The pins of a direction: `by` is an angle in degrees, a slope, or nothing for one along an axis."""
    pins = {f"bearing{tag}": bearing}
    if isinstance(by, str):
        return pins | {f"given_by{tag}": "slope", f"slope{tag}": by}
    return pins | ({f"given_by{tag}": "degrees", f"alpha{tag}": by} if by else {})


def concurrent(case, *forces):
    """Each force is the case's name for it, and its direction."""
    pins = {"count": len(forces)}
    in_order = sorted(forces, key=lambda force: list(BEARINGS).index(force[1]))
    for number, (size, *direction) in enumerate(in_order, 1):
        pins |= {f"F{number}": size} | aimed(number, *direction)
    return f"forces-concurrent-{case}", "forces.concurrent-resultant", pins, RESULTANT


def on_plate(**corners):
    pins = {"body": "plate", "count": len(corners)}
    for number, (corner, (size, *direction)) in enumerate(corners.items(), 1):
        pins |= {f"corner{number}": corner, f"F_{corner}": size} | aimed(f"_{corner}", *direction)
    return pins


def on_bar(gaps, **upward):
    pins = {"count": len(gaps) + 1} | dict(zip(["AB", "BC", "CD", "DE"], gaps, strict=False))
    for point, force in upward.items():
        pins |= {f"F_{point}": force.lstrip("-"), f"sense_{point}": "down" if force.startswith("-") else "up"}
    return pins


POSED = [
    (
        "forces-components-second-quadrant",
        "forces.components",
        {"F": "F"} | aimed("", "-x to +y", 60),
        {"F_x": "fx", "F_y": "fy", "theta_E": "equilibrant_angle"},
    ),
    concurrent(
        "one-per-quadrant",
        ("F1", "+x to +y", 30),
        ("F2", "+y to -x", 20),
        ("F3", "-x to -y", 45),
        ("F4", "+x to -y", 35),
    ),
    concurrent(
        "with-1-in-2-slope",
        ("F1", "+x to +y", 40),
        ("F2", "+y to -x", 20),
        ("F3", "-y to -x", 30),
        ("F4", "+x to -y", "1 in 2"),
    ),
    concurrent(
        "as-written-60-degrees", ("F1", "+x to +y", 35), ("F2", "+y to -x", 20), ("F3", "+y to +x", 30), ("F4", "-y")
    ),
    concurrent(
        "with-1-in-3-slope", ("F1", "+y to +x", 55), ("F2", "+y to -x", 20), ("F3", "+x to +y", "1 in 3"), ("F4", "-y")
    ),
    concurrent(
        "fourth-quadrant-resultant",
        ("F1", "+x to +y", 60),
        ("F2", "-x to +y", 30),
        ("F3", "-y to +x", 30),
        ("F4", "+x"),
    ),
    (
        "forces-nonconcurrent-intercepts",
        "forces.general-resultant",
        {"b": 3, "h": 4, "couple": "no"}
        | on_plate(O=("F1", "+x"), A=("F3", "-y"), B=("F4", "-x to -y", 60), C=("F2", "+y")),
        GENERAL | {"d": "arm", "y_R": "y_intercept"},
    ),
    (
        "forces-plate-with-couple",
        "forces.general-resultant",
        {"b": 4, "h": 3, "couple": "yes", "M_c": "couple", "sense_c": "clockwise"}
        | on_plate(O=("F3", "+x to +y", 45), A=("F4", "-y"), B=("F1", "+x to +y", 30), C=("F2", "+x to -y", 60)),
        GENERAL | {"y_R": "y_intercept"},
    ),
    (
        "forces-bell-crank",
        "forces.general-resultant",
        {"body": "crank", "a": "150 mm", "beta": 60, "F_A": "F1", "F_B": "F2", "F_C": "F3", "F_D": "F4"}
        | aimed("_A", "+x to -y", 60)
        | aimed("_D", "-x"),
        GENERAL,
    ),
    (
        "forces-parallel-equilibrant-of-bar",
        "forces.parallel-resultant",
        on_bar([1, 1, 2], A="86 kN", B="-430 kN", C="172 kN", D="-344 kN"),
        {"R": "-equilibrant", "Sigma_M_A": "moment", "x_R": "position"},
    ),
    (
        "forces-parallel-resultant-beyond-the-loads",
        "forces.parallel-resultant",
        on_bar([1, 1.5, 1], A="100 N", B="-200 N", C="-50 N", D="400 N"),
        {"R": "fy", "x_R": "position"},
    ),
    (
        "forces-parallel-missing-force",
        "forces.parallel-missing",
        {"F_A": "F1", "F_B": "F3", "L": "x3", "R": "resultant", "x_R": "resultant_position"},
        {"P": "F", "x": "position"},
    ),
    (
        "forces-beam-with-sloping-end-forces",
        "forces.force-couple",
        {"point": "A", "F_A": "F1", "F_E": "F5", "axial_pull": "yes", "H": "F6"}
        | on_bar([2, 3, 2, 1], B="-10 kN", C="20 kN", D="-10 kN")
        | aimed("_A", "+y to -x", "8 in 15")
        | aimed("_E", "+x to +y", "3 in 4"),
        COMPONENTS | {"x_R": "position"},
    ),
]


@pytest.mark.parametrize("posed", POSED, ids=lambda posed: posed[0])
def test_textbook_case(posed):
    assert_reproduces(*posed)
