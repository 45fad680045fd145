import re

import pytest

from problems import generate
from tests.problems.bank.textbook import CASES, assert_reproduces

RAISED_TIE = {"type": "raised tie", "a": 20 / 3, "h": 20 / 3**0.5, "P_B": "load_B", "P_C": "load_C", "P_D": "load_D"}
# The case letters its top joints A, C, D, E, B, and the template A, B, C, D, E.
KING_POST = {"type": "king-post", "roller": "left", "eaves": "loaded", "joints": 5, "theta": "pitch"}
KING_POST |= {"a": "A_to_C_horizontal", "b": 2}
KING_POST |= {f"P_{ours}": f"load_{theirs}" for ours, theirs in zip("ABCDE", "ACDEB", strict=True)}
POSED = [
    (
        "trusses-raised-tie-by-sections",
        "trusses.roof-sections",
        RAISED_TIE | {"cut": "BC GH CH"},
        {"R_A": "reaction", "F_GH": "HG"},
    ),
    ("trusses-raised-tie-by-sections", "trusses.roof-sections", RAISED_TIE | {"cut": "BC AH BH"}, {"F_BH": "BH"}),
    (
        "trusses-pitched-roof-by-joints",
        "trusses.roof-joints",
        KING_POST,
        {"R_A": "R_A", "R_E": "R_B", "F_AB": "AC", "F_AF": "AF", "F_BC": "CD", "F_BF": "CF", "F_CD": "DE"}
        | {"F_CF": "DF", "F_DE": "EB", "F_DF": "EF", "F_EF": "FB"},
    ),
    (
        "trusses-space-frame-tension-coefficients",
        "trusses.tension-coefficients",
        {"a": 2, "b": 4, "c": 2, "d": 4, "e": 4, "h": 4, "loads": 2, "P": "load_E", "Q": "load_F"},
        {"F_AE": "EA", "F_BE": "EB", "F_DE": "ED", "F_EF": "EF", "F_CF": "FC", "F_DF": "FD"}
        | {f"V_{foot}": f"V_{foot}" for foot in "ABCD"},
    ),
]


@pytest.mark.parametrize("posed", POSED, ids=lambda posed: posed[0])
def test_textbook_case(posed):
    assert_reproduces(*posed)


@pytest.mark.parametrize(
    ("case", "panels"), [("trusses-determinacy-21-members", "6"), ("trusses-determinacy-17-members", "5")]
)
def test_textbook_count(case, panels):
    pins = {"panels": panels, "bracing": "single", "supports": "pin and roller"}
    working = generate("trusses.determinacy", 0, pins=pins).working
    given = CASES[case]["given"]
    assert [working[name].value for name in "mrj"] == [int(given[name]) for name in ("members", "reactions", "joints")]
    assert_reproduces(case, "trusses.determinacy", pins, {"n": "degree"})


@pytest.mark.parametrize("pins", [{"bracing": "misplaced"}, {"bracing": "single", "supports": "three rollers"}])
def test_a_truss_can_pass_the_count_and_be_unstable(pins):
    answers = {part.id: part.answer for part in generate("trusses.determinacy", 0, pins=pins).parts}
    assert (answers["n"], answers["verdict"]) == (0, "Unstable")


@pytest.mark.parametrize("name", ["girder-joints", "girder-sections", "roof-joints", "roof-sections", "cantilever"])
def test_the_statement_lists_the_members_in_the_order_of_the_parts(name):
    for seed in range(10):
        variant = generate(f"trusses.{name}", seed)
        named = re.findall(r"\b[A-Z]{2}\b", variant.statement.rpartition("Ignore")[2])
        assert named == [part.id[2:] for part in variant.parts if part.id.startswith("F_")]


@pytest.mark.parametrize("name", ["girder-joints", "girder-sections"])
def test_a_warren_truss_says_where_its_top_joints_are(name):
    assert "over the middles of the panels" in generate(f"trusses.{name}", 0, pins={"type": "Warren"}).statement
