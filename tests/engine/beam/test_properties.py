"""Laws that every beam obeys."""

import math
from itertools import pairwise

import numpy as np
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

from engine import ModelError, Units, load_model
from engine.beam import Couple, DistributedLoad, PointLoad, Roller
from tests.engine.beam.drawn import LENGTH, any_beams, beams, changed, loads

PLACES = [x / 2 for x in range(2 * LENGTH + 1)]


def near(values):
    return approx(values, rel=1e-8, abs=1e-7)


def reactions(result):
    return np.array([(one.fx, one.fy, one.moment) for one in result.reactions])


def curves(result):
    return np.array([(result.shear(x), result.moment(x), result.axial(x), result.deflection(x)) for x in PLACES])


@given(beams())
def test_equilibrium_and_the_supports_conditions(beam):
    result = beam.solve()
    total = np.zeros(3)
    for support, one in zip(beam.supports, result.reactions, strict=True):
        total += one.fx, one.fy, one.moment + one.fy * support.at
        assert support.type == "fixed" or one.moment == 0
        if support.type == "roller":
            angle = math.radians(support.angle)
            assert one.fx * math.sin(angle) == near(one.fy * math.cos(angle))
    for load in beam.loads:
        if load.type == "point":
            total += load.fx, load.fy, load.fy * load.at
        elif load.type == "couple":
            total += 0, 0, load.moment
        else:  # two triangles
            run = load.to - load.from_
            for height, x in ((load.start, load.from_ + run / 3), (load.end, load.to - run / 3)):
                total += 0, height * run / 2, height * run / 2 * x
    assert total == near([0, 0, 0])
    assert all(result.moment(x, side) == near(0) for x in beam.hinges for side in ("left", "right"))


@given(beams(), st.data())
def test_superposition(beam, data):
    assume(any(support.type != "roller" or support.angle != 90 for support in beam.supports))
    more = data.draw(loads(beam.hinges))
    one, other, both = (changed(beam, loads=some).solve() for some in (beam.loads, more, [*beam.loads, *more]))
    assert reactions(both) == near(reactions(one) + reactions(other))
    assert curves(both) == near(curves(one) + curves(other))


def mirrored(item):
    match item:
        case PointLoad():
            return PointLoad(at=LENGTH - item.at, fx=-item.fx, fy=item.fy)
        case Couple():
            return Couple(at=LENGTH - item.at, moment=-item.moment)
        case DistributedLoad():
            return DistributedLoad(from_=LENGTH - item.to, to=LENGTH - item.from_, start=item.end, end=item.start)
        case Roller():
            return Roller(at=LENGTH - item.at, angle=180 - item.angle)
    return type(item)(at=LENGTH - item.at)


@given(beams())
def test_mirror_symmetry(beam):
    result = beam.solve()
    image = changed(
        beam,
        supports=[*map(mirrored, beam.supports)],
        loads=[*map(mirrored, beam.loads)],
        hinges=[LENGTH - x for x in beam.hinges],
    ).solve()
    assert reactions(image) == near(reactions(result) * (-1, 1, -1))
    assert [image.moment(LENGTH - x, "left") for x in PLACES] == near([result.moment(x) for x in PLACES])
    assert [image.deflection(LENGTH - x) for x in PLACES] == near([result.deflection(x) for x in PLACES])
    assert image.max_shear.value == near(-result.min_shear.value)
    assert len(image.contraflexure) == len(result.contraflexure)


@given(beams(), st.sampled_from([("kip", "ft"), ("N", "um"), ("MN", "km")]))
def test_units_make_no_difference(beam, names):
    units = Units(force=names[0], length=names[1])
    force, length = units.size("N"), units.size("m")
    result, other = beam.solve(), load_model(beam.to_json(units)).solve()
    assert reactions(other) * (force, force, force * length) == near(reactions(result))
    assert [x * length for x in other.contraflexure] == near(result.contraflexure)
    assert other.max_moment.at * length == near(result.max_moment.at)
    assert other.min_deflection.value * length == near(result.min_deflection.value)


@given(beams())
def test_extremes_and_contraflexure_agree_with_close_sampling(beam):
    result = beam.solve()
    places = [(x, side) for x in np.linspace(0, LENGTH, 241).tolist() for side in ("left", "right")][1:-1]
    for curve, greatest, least in (
        (result.shear, result.max_shear, result.min_shear),
        (result.moment, result.max_moment, result.min_moment),
        (result.deflection, result.max_deflection, result.min_deflection),
    ):
        values = [curve(*place) for place in places]
        assert least.value - 1e-7 <= min(values) and max(values) <= greatest.value + 1e-7
        for peak in (greatest, least):
            assert near(peak.value) in (curve(peak.at, "left"), curve(peak.at, "right"))
    signed = [(x, moment > 0) for x, side in places if abs(moment := result.moment(x, side)) > 1e-6]
    for (left, before), (right, after) in pairwise(signed):
        changes = sum(left - 1e-7 <= x <= right + 1e-7 for x in result.contraflexure)
        assert before == after or changes
    assert len(result.contraflexure) >= sum(one[1] != other[1] for one, other in pairwise(signed))
    for x in result.contraflexure:
        assert result.moment(x, "left") * result.moment(x, "right") <= 1e-9


@given(any_beams())
def test_a_beam_is_unstable_exactly_when_its_rigid_parts_can_move(beam):
    # Unknowns: the slide, the rise and the turn of the whole, and the kink at each hinge.
    rows = []
    for support in beam.supports:
        slide = np.array([1, 0, 0] + [0] * len(beam.hinges))
        rise = np.array([0, 1, support.at] + [max(support.at - x, 0) for x in beam.hinges])
        if support.type == "roller":
            rows.append(slide * math.cos(math.radians(support.angle)) + rise * math.sin(math.radians(support.angle)))
        else:
            rows += [slide, rise]
        if support.type == "fixed":
            rows.append([0, 0, 1] + [support.at > x for x in beam.hinges])
    matrix = np.array(rows, dtype=float)
    if np.abs(matrix[:, 0]).max() < 1e-9 and not any(getattr(load, "fx", 0) for load in beam.loads):
        matrix = matrix[:, 1:]
    try:
        outcome = beam.solve().degree
    except ModelError as error:
        outcome = error.code
    stable = np.linalg.matrix_rank(matrix, tol=1e-9) == matrix.shape[1]
    assert outcome == (matrix.shape[0] - matrix.shape[1] if stable else "unstable")
