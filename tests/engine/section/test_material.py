"""Overlaps, holes and extreme fibres, where only exact arcs give the right answer."""

import math
from itertools import combinations

import pytest
import shapely
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from engine import ModelError, Units, load_model, solve
from engine.section import Circle, Parabola, Polygon, Rectangle, Section, Sector
from tests.engine.section.drawn import outline, shapes

SQUARE = Rectangle(width=10, height=10)


def hole(part):
    return part.model_copy(update={"hole": True})


def at(angle, distance):
    return {"x": distance * math.cos(math.radians(angle)), "y": distance * math.sin(math.radians(angle))}


TOUCHING = {
    "two discs": lambda push: [Circle(radius=3), Circle(**at(37, 5 - push), radius=2)],
    "hole in a disc": lambda push: [Circle(radius=3), Circle(**at(200, 1 + push), radius=2, hole=True)],
    "hole in a square": lambda push: [SQUARE, Circle(x=5, y=5, radius=5 + push, hole=True)],
    "disc on a slope": lambda push: [
        Polygon(points=[(5, 0), (5, 5), (0, 5)]),
        Circle(radius=12.5**0.5 + push),
    ],
    "square hole in a disc": lambda push: [Circle(x=5, y=5, radius=50**0.5 - push), hole(SQUARE)],
    "sector cut from a disc": lambda push: [
        Circle(radius=3),
        Sector(radius=3 + push, from_=10, to=200, hole=True),
    ],
    "two sectors": lambda push: [
        Sector(radius=3, from_=10, to=130 + 60 * push),
        Sector(radius=2, from_=130, to=370),
    ],
    "two holes": lambda push: [SQUARE, *[Circle(x=x, y=5, radius=2 + push, hole=True) for x in (3, 7)]],
    "hole across a joint": lambda push: [
        SQUARE,
        Rectangle(y=10 + push, width=10, height=10),
        Circle(x=4, y=11, radius=3, hole=True),
    ],
    "disc on a parabola": lambda push: [
        Parabola(width=2, height=4, region="spandrel"),
        Circle(x=0, y=1.5, radius=1.25**0.5 + push),
    ],
}


@pytest.mark.parametrize("name", TOUCHING)
@pytest.mark.parametrize("length", ["m", "um", "ft"])
def test_parts_may_touch_but_not_cross_by_a_hair(name, length):
    touching, crossing = (Section(parts=TOUCHING[name](push)).to_json(Units(length=length)) for push in (0, 1e-5))
    assert solve(load_model(touching)).area > 0
    with pytest.raises(ModelError, match=r"parts\[\d\]: (overlaps|the hole is not wholly inside)"):
        solve(load_model(crossing))


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ([SQUARE, SQUARE], "overlaps"),
        ([SQUARE, Circle(x=5, y=5, radius=1)], "overlaps"),
        ([SQUARE, Circle(x=50, radius=1, hole=True)], "not wholly inside"),
        ([SQUARE, hole(SQUARE)], "no material"),
        ([Circle(radius=1), Sector(radius=1, from_=7, to=367, hole=True)], "no material"),
        ([Polygon(points=[(0, 0), (4, 4), (4, 0), (0, 1)])], "crosses itself"),
        ([Polygon(points=[(0, 0), (1, 0), (0, 1)] * 2)], "crosses itself"),
    ],
)
def test_refusals(parts, words):
    with pytest.raises(ModelError, match=words):
        solve(Section(parts=parts))


def test_a_hole_flush_with_the_outline_takes_the_extreme_fibre_with_it():
    result = solve(
        Section(parts=[Rectangle(width=0.1 + 0.2, height=1), Rectangle(y=0.6, width=0.3, height=0.4, hole=True)])
    )
    assert [result.z_top, result.z_bottom] == approx([0.3 * 0.6**2 / 6] * 2)


def test_a_notch_in_a_disc_takes_the_top_of_the_arc():
    result = solve(Section(parts=[Circle(radius=2), Sector(radius=2, from_=30, to=150, hole=True)]))
    assert result.centroid[1] + result.reach(0, 1) == approx(1, rel=1e-12)


@pytest.mark.parametrize("length", ["m", "ft"])
def test_the_cusps_of_a_spandrel_are_extreme_fibres(length):
    model = Section(parts=[SQUARE, Sector(x=10, y=10, radius=10, from_=180, to=270, hole=True)])
    units = Units(length=length)
    result = solve(load_model(model.to_json(units)))
    tips = [result.centroid[0] + result.reach(1, 0), result.centroid[1] + result.reach(0, 1)]
    assert tips == approx([10 / units.size("m")] * 2, rel=1e-10)


@settings(max_examples=200)
@given(shapes(), st.lists(shapes(small=True), min_size=1, max_size=2), st.lists(st.booleans(), min_size=2))
def test_against_shapely_with_fine_polygons(first, others, are_holes):
    parts = [
        first,
        *[hole(part) if is_hole else part for part, is_hole in zip(others, are_holes, strict=False)],
    ]
    solids, holes = ([shapely.Polygon(outline(part)) for part in parts if part.hole == flag] for flag in (False, True))
    faults = [one & other for group in (solids, holes) for one, other in combinations(group, 2)]
    faults += [one - shapely.union_all(solids) for one in holes]
    fault = max(one.area for one in faults)
    left = shapely.union_all(solids) - shapely.union_all(holes)
    assume(fault > 1e-2 or (fault < 1e-12 and left.area > 1e-2))
    if fault > 1e-2:
        with pytest.raises(ModelError):
            solve(Section(parts=parts))
        return
    result = solve(Section(parts=parts))
    assert (result.area, *result.centroid) == approx((left.area, *left.centroid.coords[0]), rel=1e-3, abs=1e-3)
    pieces = [piece for piece in shapely.get_parts(left) if piece.area > 1e-3]
    points = shapely.get_coordinates(pieces) - result.centroid
    for way in [(1, 0), (0, -1), (-0.6, 0.8), (-0.8, -0.6)]:
        assert result.reach(*way) == approx((points @ way).max(), abs=1e-3)
