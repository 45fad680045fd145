"""The textbook cases that carry no model, each posed here from its givens. Results are in N, m and degrees."""

import json
from math import atan, degrees, radians, tan
from pathlib import Path
from types import SimpleNamespace

import pytest

from engine import ModelError, load_model, solve
from engine.bending import Bending
from engine.bodies import (
    Bodies,
    Body,
    Cable,
    Contact,
    End,
    Link,
    Load,
    Rope,
    UnknownCouple,
    UnknownForce,
    Weight,
    find_zero,
)
from engine.elastic import Elastic, Measured
from engine.rivets import Rivets
from engine.section import Circle
from engine.units import unit
from tests.engine.bodies.situations import along, block, ladder, on_slope

CASES = {case["id"]: case for case in json.loads((Path(__file__).parents[1] / "data/textbook.json").read_text("utf-8"))}
POSED = {}
IMPOSSIBLE = "bars-cylinder-test-impossible-poisson"


def numbers(quantities):
    pairs = {name: text.partition(" ")[::2] for name, text in quantities.items()}
    return {name: float(size) * (1 if of == "deg" else unit(of).size) for name, (size, of) in pairs.items()}


def poses(*ids):
    def register(function):
        POSED.update(dict.fromkeys(ids, function))
        return function

    return register


@poses("equilibrium-string-two-weights")
def string_with_two_weights(given):
    cables = {
        "AB": Cable(on="B", at=(0, 0), toward=(-given.A_to_B_horizontal, given.sag)),
        "BC": Cable(on="B", against="C", angle=0),
        "CD": Cable(on="C", at=(0, 0), toward=(given.C_to_D_horizontal, given.sag)),
    }
    knots = {"B": block(given.weight_B), "C": block(0, UnknownForce(name="weight_C", angle=270))}
    result = solve(Bodies(bodies=knots, connections=cables))
    return result.forces | {f"T_{name}": tension for name, tension in result.tensions.items()}


@poses("equilibrium-block-smooth-incline")
def smooth_incline(given):
    result = solve(on_slope(given.weight, given.slope, 0, UnknownForce(name="force", angle=given.slope)))
    return result.forces | {"normal": result.contacts["slope"].normal}


@poses("equilibrium-bar-between-wall-and-incline")
def bar_on_smooth_contacts(given):
    def held(angle):
        loads = [
            Weight(weight=given.vertical_force, at=along(given.vertical_force_from_B, angle)),
            Load(fx=given.horizontal_force, at=along(given.horizontal_force_from_B, angle)),
            UnknownCouple(),
        ]
        contacts = {
            "R_B": Contact(on="bar", at=(0, 0), normal=90 - degrees(atan(3 / 4))),
            "H_A": Contact(on="bar", at=along(given.length, angle), normal=180),
        }
        return solve(Bodies(bodies={"bar": Body(loads=loads)}, connections=contacts))

    angle = find_zero(lambda angle: held(angle).couples["M"], 0, 90)
    return {"angle": angle} | {name: force.normal for name, force in held(angle).contacts.items()}


def stacked(upper, lower, pull, mu_between, mu_floor):
    """The upper block is tied to a wall on the left."""
    connections = {
        "string": Cable(on="upper", angle=180),
        "between": Contact(on="upper", against="lower", normal=90, mu=mu_between),
        "floor": Contact(on="lower", normal=90, mu=mu_floor),
    }
    bodies = {"upper": upper, "lower": block(lower, pull)}
    return solve(Bodies(bodies=bodies, connections=connections, greatest="P"))


@poses("friction-stacked-blocks-level-pull", "friction-stacked-blocks-inclined-pull")
def stacked_on_the_level(given):
    pull = UnknownForce(angle=getattr(given, "pull_angle", 0))
    result = stacked(block(given.weight_A), given.weight_B, pull, given.mu_between_blocks, given.mu_floor)
    return result.forces | {"tension": result.tensions["string"]}


@poses("friction-stacked-blocks-on-incline")
def stacked_on_a_slope(given):
    # In the axes of the slope, each weight has a part along it of tan(slope) times the part across it.
    upper = block(given.upper_weight, UnknownForce(angle=0, factor=given.upper_weight))
    pull, mu = UnknownForce(angle=0, factor=given.lower_weight), given.mu_all_surfaces
    return {"slope": degrees(atan(stacked(upper, given.lower_weight, pull, mu, mu).forces["P"]))}


@poses("friction-find-slope-and-coefficient")
def slope_from_two_forces(given):
    def needed(slope, force):
        model = on_slope(given.weight, slope, 0, Load(magnitude=force, angle=slope), least_mu=["slope"])
        return solve(model).least_mu["slope"]

    slope = find_zero(lambda at: needed(at, given.smaller_force) - needed(at, given.larger_force), 5, 70)
    return {"slope": slope, "mu": needed(slope, given.smaller_force)}


@poses("friction-two-blocks-over-pulley")
def blocks_over_a_pulley(given):
    bodies = {
        "A": block(given.level_block, UnknownForce(angle=given.pull_angle)),
        "B": block(given.slope_block),
    }
    connections = {
        "floor": Contact(on="A", normal=90, mu=given.mu),
        "slope": Contact(on="B", normal=90 + given.slope, mu=given.mu),
        "tension": Rope(ends=[End(on="A", angle=180), End(on="B", angle=given.slope)]),
    }
    result = solve(Bodies(bodies=bodies, connections=connections, greatest="P"))
    return result.forces | result.tensions


@poses("friction-linked-blocks-least-weight")
def linked_blocks(given):
    bodies = {"A": block(0, UnknownForce(name="weight_A", angle=270)), "B": block(given.weight_B)}
    connections = {
        "floor": Contact(on="A", normal=90, mu=given.mu_A),
        "slope": Contact(on="B", normal=90 + given.slope, mu=tan(radians(given.friction_angle_B))),
        "link": Link(on="A", against="B", angle=0),
    }
    result = solve(Bodies(bodies=bodies, connections=connections, least="weight_A"))
    return result.forces | {"link_compression": -result.tensions["link"]}


@poses("friction-two-inclines-weight-range")
def two_inclines(given):
    bodies = {"load": block(given.load), "block": block(0, UnknownForce(name="W", angle=270))}
    connections = {
        "left": Contact(on="load", normal=90 + given.load_slope, mu=given.mu_load),
        "right": Contact(on="block", normal=90 - given.block_slope, mu=given.mu_block),
        "rope": Rope(ends=[End(on="load", angle=given.load_slope), End(on="block", angle=180 - given.block_slope)]),
    }
    return {
        limit: solve(Bodies(bodies=bodies, connections=connections, **{limit: "W"})).forces["W"]
        for limit in ("least", "greatest")
    }


@poses("friction-twin-wedges")
def twin_wedges(given):
    bodies, connections, mu = {"load": block(given.load)}, {}, given.mu_all_surfaces
    for name, side in (("left", -1), ("right", 1)):
        bodies[name] = block(0, UnknownForce(angle=90 + side * 90))
        connections[f"{name} face"] = Contact(on="load", against=name, normal=90 + side * given.wedge_angle, mu=mu)
        connections[f"{name} floor"] = Contact(on=name, normal=90, mu=mu)
    result = solve(Bodies(bodies=bodies, connections=connections, greatest="P"))
    return result.forces | {"face_reaction": result.contacts["left face"].magnitude}


def contact_forces(result):
    parts = ("normal", "friction")
    return {f"{name}_{part}": getattr(force, part) for name, force in result.contacts.items() for part in parts}


@poses("friction-ladder-holding-force")
def ladder_held_at_its_foot(given):
    angle = given.angle_to_floor
    person = Weight(weight=given.person, at=along(given.person_from_foot_along_ladder, angle))
    loads = (person, UnknownForce(at=(0, 0), angle=0))
    result = solve(ladder(given.length, angle, given.ladder_weight, given.mu_floor, given.mu_wall, *loads, least="P"))
    return result.forces | contact_forces(result)


@poses("friction-ladder-least-angle")
def flattest_ladder(given):
    def at_limit(angle):
        load = Weight(weight=given.load, at=along(given.length - given.load_from_top_along_ladder, angle))
        return solve(ladder(given.length, angle, given.ladder_weight, 0, given.mu_wall, load, least_mu=["floor"]))

    angle = find_zero(lambda angle: at_limit(angle).least_mu["floor"] - given.mu_floor, 30, 89)
    return {"angle": angle} | contact_forces(at_limit(angle))


@poses("bars-bulk-modulus")
def bulk_modulus(given):
    return dict(solve(Elastic(E=given.E, poisson=given.poisson)))


@poses("bars-bulk-modulus-and-contraction")
def stretched_round_bar(given):
    size = {"length": given.length, "diameter": given.diameter}
    result = solve(Elastic(E=given.E, poisson=given.poisson, ex=given.extension / given.length, **size))
    return dict(result) | {"diameter_decrease": -result.width_change}


@poses("bars-rivet-single-shear")
def rivet(given):
    return dict(solve(Rivets(load=given.load, diameter=given.diameter)))


@poses("beams-floor-tributary-load")
def floor_on_beams(given):
    def supports(length, intensity):
        ends = [{"type": "pin", "at": 0}, {"type": "roller", "at": length}]
        load = {"type": "distributed", "from": 0, "to": length, "start": -intensity, "end": -intensity}
        beam = load_model({"kind": "beam", "length": length, "supports": ends, "loads": [load]})
        return [reaction.fy for reaction in solve(beam).reactions]

    # A plank of unit width spans each bay. A is at the edge; C has a bay like A's on one side.
    first, second = (
        supports(bay, given.floor_load) for bay in (2 * given.strip_A, 2 * (given.strip_C - given.strip_A))
    )
    return {"w_A": first[0], "total_A": sum(supports(given.span, first[0])), "w_C": first[1] + second[0]}


def wire(given, **question):
    return solve(Bending(parts=[Circle(radius=given.diameter / 2)], E=given.E, **question))


@poses("bending-wire-bent-to-radius")
def bent_wire(given):
    return {"stress": wire(given, radius=given.radius).max_tension}


@poses("bending-wire-least-drum-radius")
def coiled_wire(given):
    return {"radius": wire(given, allowable=given.allowable_stress).radius}


@pytest.mark.parametrize("name", POSED)
def test_worked_example(name):
    expected = numbers(CASES[name]["expect"])
    found = POSED[name](SimpleNamespace(**numbers(CASES[name]["given"])))
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("name", [IMPOSSIBLE])
def test_impossible_readings_are_refused(name):
    given, expected = SimpleNamespace(**numbers(CASES[name]["given"])), numbers(CASES[name]["expect"])
    piece = {"length": given.length, "diameter": given.diameter, "fx": -given.load}
    shortening = Measured(extension=-given.shortening)
    result = solve(Elastic(**piece, measured=shortening, poisson=0.2)).to_json()
    assert result["E"] == pytest.approx(expected["E"], rel=1e-5)
    readings = {"extension": -given.shortening, "width_change": given.diameter_increase}
    with pytest.raises(ModelError, match=rf"^measured\.width_change: .* {expected['poisson']:.3f};"):
        load_model({"kind": "elastic", **piece, "measured": readings})


def test_every_case_without_a_model_is_named_by_a_test():
    # The others, and the solver traps, are run and counted in test_cases.py.
    sources = "".join(path.read_text("utf-8") for path in Path(__file__).parent.rglob("test_*.py"))
    sources = sources.replace("_", "-")  # a test may carry the id as its own name
    assert len(CASES) == 96
    assert [name for name, case in CASES.items() if not case.get("model") and name not in sources] == []
