"""Sections with answers from the standard tables."""

import json
import math
from pathlib import Path

import pytest
from pytest import approx

from engine import solve
from engine.section import Circle, Parabola, Polygon, Rectangle, Section, Sector, Tabled

CASES = {case["id"]: case for case in json.loads((Path(__file__).parents[2] / "data/textbook.json").read_bytes())}
W360 = {"width": 172, "height": 358, "area": 7230, "ixx": 160.2e6, "iyy": 11.1e6}


def section(*parts):
    return solve(Section(parts=parts))


def numbers(case, key):
    return {name: float(text.split()[0]) for name, text in CASES[case][key].items()}


@pytest.mark.parametrize(
    ("case", "region"),
    [
        ("sections-parabolic-spandrel", "spandrel"),
        ("sections-between-line-and-parabola", "segment"),
        ("sections-half-parabola", "half"),
    ],
)
def test_parabolic_cases(case, region):
    given, expected = numbers(case, "given"), numbers(case, "expect")
    result = section(Parabola(width=given["a"], height=given.get("h", given["a"]), region=region))
    found = {
        "area": result.area,
        "x_bar": result.centroid[0],
        "y_bar": result.centroid[1],
        "i_x_axis": result.about(0, 0).ixx,
        "i_y_axis": result.about(0, 0).iyy,
        "centroid_from_flat_side": result.reach(0, 1),
    }
    assert {name: found[name] for name in expected} == approx(expected, rel=5e-6)


@pytest.mark.parametrize("case", ["sections-rolled-beam-with-cover-plate"])
def test_rolled_case(case):
    given = numbers(case, "given")
    beam = Tabled(**W360 | {"area": given["beam_area"], "ixx": given["beam_ixx"], "height": given["beam_depth"]})
    width = given["plate_width"]
    result = section(beam, Rectangle(x=-width / 2, y=beam.height / 2, width=width, height=given["plate_thickness"]))
    found = {"centroid_rise": result.centroid[1], "ixx": result.ixx, "rx": result.rx}
    assert found == approx(numbers(case, "expect"), rel=5e-6)
    assert result.z_bottom == approx(256.848e6 / (179 + 70.8197), rel=5e-6)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"ixx": 160.2}, "ixx must lie"),
        ({"iyy": 1e9}, "iyy must lie"),
        ({"area": 1e6}, "area"),
        ({"ixy": 1e8}, "ixy"),
    ],
)
def test_impossible_tabled_values_are_refused(change, words):
    with pytest.raises(ValueError, match=words):
        Tabled(**W360 | change)


def test_a_tabled_part_takes_a_hole_only_with_its_outline():
    with pytest.raises(ValueError, match="needs its outline"):
        section(Tabled(**W360), Circle(radius=2, hole=True))
    tabled = Tabled(width=2, height=6, area=12, ixx=36, iyy=4, points=[(-1, -3), (-1, 3), (1, 3), (1, -3)])
    assert section(tabled, Circle(radius=1, hole=True)).ixx == approx(36 - math.pi / 4)


@pytest.mark.parametrize(("first", "last"), [(-90, 90), (270, 450), (270, 90), (630, 810)])
def test_a_sector_sweeps_anticlockwise_through_any_angle(first, last):
    result = section(Sector(radius=3, from_=first, to=last))
    assert result.centroid == approx((4 / math.pi, 0))
    assert (result.ixx, result.iyy) == approx((81 * math.pi / 8, 81 * (math.pi / 8 - 8 / (9 * math.pi))))
    assert (result.reach(1, 0), result.reach(0.6, 0.8)) == approx((3 - 4 / math.pi, 3 - 2.4 / math.pi))


def test_a_whole_turn_is_a_circle():
    assert section(Sector(radius=2, from_=33.3, to=393.3)).z_top == approx(2 * math.pi)


def test_principal_axes_of_an_equal_angle_lie_on_its_diagonals():
    result = section(Rectangle(width=1, height=4), Rectangle(x=1, width=3, height=1))
    assert result.principal_angle == approx(45)
    assert result.about(*result.centroid, 45) == approx((result.i1, result.i2, 0))
    assert result.i1 == approx((4**4 - 3**4) / 12)


@pytest.mark.parametrize(("width", "angle"), [(1, 0), (2, 0), (3, 90)])
def test_principal_angle_of_a_rectangle(width, angle):
    assert section(Rectangle(width=width, height=2)).principal_angle == angle


def test_a_thin_plate_far_from_the_origin_keeps_its_figures():
    corners = [(0, 0), (0, 2**-10), (1024, 2**-10), (1024, 0), (0, 0)]
    result = section(Polygon(points=[(x + 2**24, y - 2**24) for x, y in corners]))
    assert (result.area, result.i2, result.ixy) == approx((1, 2**-20 / 12, 0), rel=1e-9)
