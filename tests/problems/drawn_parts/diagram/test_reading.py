import json

import pytest

from engine.reading import Unreadable
from tests.problems.drawn_parts.diagram import beams
from tests.problems.drawn_parts.diagram.beams import LEVEL, STRAIGHT, drawing, marks

VARIANT = beams.simple()
SHEAR = VARIANT.parts[-2]


def test_a_drawing_is_read_back_in_words():
    assert SHEAR.read(drawing(*beams.SIMPLE_SHEAR)) == (
        "27 kN at A; straight to −5 kN at B; constant to C, where it jumps to −17 kN; constant to D"
    )


def test_a_point_with_one_value_has_no_jump():
    points = [{"x": "0", "left": "3", "shape": STRAIGHT}, {"x": "1.5", "right": "9", "left": "", "shape": LEVEL}]
    words = SHEAR.read(json.dumps({"points": [*points, {"x": "d", "right": "9"}]}))
    assert words == "3 kN at A; straight to 9 kN at x = 1.5 m; constant to D"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("12.5", "not a list of key points"),
        ('{"points":[{"x":0', "not a list of key points"),
        ("[" * 9000, "not a list of key points"),
        ('{"points":[{"x":"\ud800"}]}', "not a list of key points"),
        (" " * 10_000 + "{}", "too long"),
        ('{"points":[]}', "put a point at A"),
        ('{"points":[7]}', "point 1 may hold only"),
        ('{"points":[{"x":0,"y":1}]}', "point 1 may hold only"),
        (drawing((0, float("nan"), LEVEL), (8, 1)), "“left” of point 1 must be a number"),
        (drawing((0, 1, LEVEL), (float("inf"), 1)), "“x” of point 2 must be a number"),
        (drawing((0, True, LEVEL), (8, 1)), "must be a number"),
        (drawing((0, [[1]], LEVEL), (8, 1)), "must be a number"),
        (drawing((0, 10**400, LEVEL), (8, 1)), "must be a number"),
        (drawing((0, 1e300, STRAIGHT), (8, 1)), "too large"),
        (drawing((0, "NaN", STRAIGHT), (8, 1)), "of A cannot be read"),
        (drawing((0, 1, STRAIGHT), (8, "3 m")), "The value just left of D cannot be read"),
        (drawing((0, 1, "wavy"), (8, 1)), "the shape after point 1 must be one of"),
        (drawing((0, 1, ""), (8, 1)), "Choose the shape of the diagram from A to D."),
        (drawing((0, 1, STRAIGHT), (4, "", STRAIGHT), (8, 1)), "Give the shear at B."),
        (drawing((0, 1, STRAIGHT), ("", 1, STRAIGHT), (8, 1)), "A point has no position"),
        (drawing((0, 1, STRAIGHT), (6, 1)), "put a point at D"),
        (drawing((0, 1, STRAIGHT), (9, 1)), "x = 9 m is off the beam, which runs from 0 to 8 m"),
        (drawing((-1, 1, STRAIGHT), (8, 1)), "off the beam"),
        (drawing((0, 1, STRAIGHT), (4, 1, STRAIGHT), ("B", 2, STRAIGHT), (8, 1)), "two points at B"),
        (drawing((0, 1, STRAIGHT), (8.01, 1, STRAIGHT), (8.02, 1)), "two points at D"),
        (drawing((0, 1, LEVEL), (8, 2)), "marked constant from A to D, but goes from 1 kN to 2 kN"),
        (drawing(*[(x / 10, 1, LEVEL) for x in range(40)], (8, 1)), "41 points, and the limit is 40"),
    ],
    ids=lambda value: ascii(value)[:40],
)
def test_a_malformed_drawing_is_refused_with_its_cause(text, cause):
    with pytest.raises(Unreadable) as refusal:
        SHEAR.read(text)
    assert cause in str(refusal.value)
    assert marks(VARIANT, shear=text)["shear"].verdict == "invalid"
