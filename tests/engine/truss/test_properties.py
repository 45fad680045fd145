"""Laws that every truss obeys, and a second opinion from PyNite."""

import math

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from Pynite import FEModel3D
from pytest import approx

from engine import Units, load_model
from engine.truss import Roller
from tests.engine.truss.drawn import changed, loads, trusses


def near(values):
    return approx(values, rel=1e-6, abs=1e-7)


def table(by_name):
    return np.array(list(by_name.values()))


@given(trusses())
def test_every_joint_is_in_equilibrium_and_every_member_fits(truss):
    result = truss.solve()
    net = {name: np.add(truss.loads.get(name, 0), result.reactions.get(name, 0)) for name in truss.joints}
    for (one, other), rigidity in zip(truss.members, truss.EA, strict=True):
        span = np.subtract(truss.joints[other], truss.joints[one])
        length, force = np.linalg.norm(span), result.force(one, other)
        net[one], net[other] = net[one] + force * span / length, net[other] - force * span / length
        stretch = np.subtract(result.displacements[other], result.displacements[one]) @ span / length
        assert stretch == near(force * length / rigidity)
    assert np.abs(table(net)).max() < 1e-8
    for name, support in truss.supports.items():
        if support.type == "roller":
            line = math.cos(math.radians(support.angle)), math.sin(math.radians(support.angle))
            assert np.dot(result.displacements[name], line) == near(0)


@given(trusses(), st.data())
def test_superposition(truss, data):
    more = data.draw(loads(truss.joints))
    added = {name: np.add(truss.loads.get(name, 0), more.get(name, 0)).tolist() for name in {*truss.loads, *more}}
    one, other, both = (changed(truss, loads=some).solve() for some in (truss.loads, more, added))
    assert table(both.members) == near(table(one.members) + table(other.members))


@given(trusses())
def test_mirror_symmetry(truss):
    image = changed(
        truss,
        joints={name: (-x, *rest) for name, (x, *rest) in truss.joints.items()},
        loads={name: (-x, *rest) for name, (x, *rest) in truss.loads.items()},
        supports={
            name: Roller(angle=180 - one.angle) if one.type == "roller" else one for name, one in truss.supports.items()
        },
    )
    assert image.solve().members == near(truss.solve().members)


@given(trusses(), st.sampled_from([("kip", "ft"), ("N", "um"), ("MN", "km")]))
def test_units_make_no_difference(truss, names):
    units = Units(force=names[0], length=names[1])
    result, other = truss.solve(), load_model(truss.to_json(units)).solve()
    assert table(other.members) * units.size("N") == near(table(result.members))
    assert table(other.displacements) * units.size("m") == near(table(result.displacements))


@given(trusses(angles=(90,)))
def test_against_pynite(truss):
    frame, axes = FEModel3D(), "XYZ"[: truss.dimensions]
    for name, place in truss.joints.items():
        kind = truss.supports[name].type if name in truss.supports else None
        frame.add_node(name, *(*place, 0)[:3])
        frame.def_support(name, kind == "pin", bool(kind), bool(kind) or len(axes) == 2, True, True, True)
    for (one, other), rigidity in zip(truss.members, truss.EA, strict=True):
        # A spring, because PyNite joins a member to any node that happens to lie along it.
        frame.add_spring(one + other, one, other, rigidity / math.dist(truss.joints[one], truss.joints[other]))
    for name, load in truss.loads.items():
        for axis, size in zip(axes, load, strict=True):
            frame.add_node_load(name, f"F{axis}", size)
    frame.analyze_linear(check_stability=False, sparse=False)

    result = truss.solve()
    assert table(result.members) == near([-spring.axial("Combo 1") for spring in frame.springs.values()])
    for prefix, ours in (("D", result.displacements), ("RxnF", result.reactions)):
        for name, vector in ours.items():
            assert vector == near([getattr(frame.nodes[name], prefix + axis)["Combo 1"] for axis in axes])
