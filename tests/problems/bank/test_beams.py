from collections import Counter

import pytest

from problems import generate
from tests.problems.bank.textbook import assert_reproduces


def point_loads(case, gaps, count):
    pins = {"loads": count, "overhang": "none", **dict(zip(("AB", "BC", "CD", "DE", "EF"), gaps, strict=False))}
    pins |= {f"P_{name}": f"P{number}" for number, name in enumerate("BCDE"[:count], 1)}
    return case, "beams.reactions", pins, {"R_A": "R_A", f"R_{'ABCDEF'[count + 1]}": "R_B"}


def envelope(z):
    pins = {"L": "span", "d": "spacing", "P_1": "leading", "P_2": "trailing", "z": z}
    answers = {"M_C": f"M_{z}", "z_0": "changeover", "M_max": "max_moment", "x": "position"}
    return "beams-two-moving-loads-envelope", "beams.moving-loads", pins, answers


POSED = [
    point_loads("beams-four-point-loads", [2, 2, 3, 3, 2], 4),
    point_loads("beams-three-point-loads", [2, 3, 4, 1], 3),
    point_loads("beams-two-equal-loads", [2, 5, 1], 2),
    (
        "beams-overhang-couple-and-inclined-load",
        "beams.reactions-inclined",
        {"stretches": "4+2", "AB": 2, "BC": 2, "CD": 2, "DE": 2, "EF": 1, "FG": 2}
        | {"P_B": "P1", "P_D": "P2", "P_F": "P3", "load_C": "Couple", "M": "couple", "sense": "anticlockwise"}
        | {"inclined_at": "G", "F": "tip_load", "theta": "tip_load_below_horizontal", "pushes": "left"},
        {"H_A": "H_A", "V_A": "V_A", "R_E": "V_B"},
    ),
    (
        "beams-inclined-roller",
        "beams.reactions-inclined",
        {"stretches": "2", "AB": "load_from_A", "BC": 6, "P_B": "load", "inclined_at": "none"}
        | {"surface": "inclined", "alpha": "reaction_from_vertical", "rises": "right"},
        {"H_A": "H_A", "V_A": "V_A", "R_C": "R_B"},
    ),
    (
        "beams-overhang-two-udls-diagrams",
        "beams.overhang",
        {"overhang": "left", "span": "two uniform", "AB": 10, "BC": 10, "CD": 10, "P": "P", "w_1": "w1", "w_2": "w2"},
        {"R_B": "R_pin", "R_D": "R_roller", "M_B": "min_moment", "M_max": "max_moment", "x_0": "contraflexure"},
    ),
    (
        "beams-floor-tributary-load",
        "beams.tributary-load",
        {"q": "floor_load", "L": "span", "AB": 2, "BC": 2, "CD": 3, "inner": "C"},
        {"w_A": "w_A", "W_A": "total_A", "w_C": "w_C"},
    ),
    (
        "beams-two-moving-loads-absolute-maximum",
        "beams.moving-loads",
        {"L": "span", "d": "spacing", "P_1": "heavier", "P_2": "lighter"},
        {"M_max": "max_moment", "x": "position"},
    ),
    *map(envelope, (25, 50, 80)),
    (
        "beams-cantilever-load-short-of-tip",
        "beams.cantilever",
        {"wall": "left", "uniform": "none", "forces": "middle", "AB": "load_from_support", "BC": 1, "P_B": "load"},
        {"R_A": "reaction", "M_A": "support_moment", "M_B": "moment_beyond_load"},
    ),
    (
        "beams-two-span-indeterminacy",
        "beams.determinacy",
        {"stretches": 2, "at_A": "pin", "at_B": "roller", "at_C": "roller"},
        {"n": "degree"},
    ),
]


@pytest.mark.parametrize("posed", POSED, ids=lambda posed: posed[0])
def test_textbook_case(posed):
    assert_reproduces(*posed)


def test_the_reasoning_on_stability_reaches_the_engines_verdict():
    verdicts = Counter()
    for seed in range(200):
        variant = generate("beams.determinacy", seed)
        verdict = variant.parts[-1].answer
        assert verdict.lower() in variant.solution[-1].words
        verdicts[verdict, variant.working["n"].value >= 0] += 1
    assert verdicts["Unstable", True], "some beams are unstable although the count is met"
    assert max(verdicts.values()) < 80, "no verdict is a good guess"
