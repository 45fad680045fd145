from math import atan, cos, radians, sin, tan

from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from engine import Units, load_model, solve
from engine.bodies import Bodies, Body, Contact, UnknownForce, Weight
from engine.units import unit
from tests.engine.bodies.situations import along, ladder, on_slope

mus = st.integers(0, 90).map(lambda n: n / 100)
weights = st.floats(1, 1e5)
limits = st.sampled_from(["least", "greatest"])


@st.composite
def ladders(draw):
    length, angle = draw(st.floats(1, 20)), draw(st.integers(10, 45))
    person = Weight(weight=draw(weights), at=along(length * draw(st.floats(0, 1)), angle))
    push = UnknownForce(at=(0, 0), angle=0)
    return ladder(length, angle, draw(weights), draw(mus), draw(mus), person, push, least="P")


@given(weights, st.integers(0, 40), mus, st.integers(-20, 20), limits)
def test_a_block_on_a_slope_follows_the_textbook_formula(weight, slope, mu, tilt, limit):
    phi = atan(mu) * (1 if limit == "greatest" else -1)
    result = solve(on_slope(weight, slope, mu, UnknownForce(angle=slope + tilt), **{limit: "P"}))
    expected = weight * sin(radians(slope) + phi) / cos(radians(tilt) - phi)
    assert result.forces["P"] == approx(expected, abs=1e-9 * weight)


@given(ladders())
def test_a_ladder_is_in_equilibrium_with_both_ends_about_to_slip(model):
    result, body = solve(model), model.bodies["ladder"]
    forces = [(body.at, 0, -body.weight), (body.loads[0].at, 0, -body.loads[0].weight)]
    forces.append(((0, 0), result.forces["P"], 0))
    for name, contact in model.connections.items():
        force = result.contacts[name]
        forces.append((contact.at, force.fx, force.fy))
        assert force.friction == approx(contact.mu * force.normal, abs=1e-6)
    sums = [sum(part) for part in zip(*((fx, fy, x * fy - y * fx) for (x, y), fx, fy in forces), strict=True)]
    assert sums == approx([0, 0, 0], abs=1e-6)


@given(ladders(), st.floats(-1e3, 1e3))
def test_a_mirror_image_has_mirrored_forces(model, axis):
    def flip(point):
        return axis - point[0], point[1]

    body = model.bodies["ladder"]
    loads = [
        Weight(weight=body.loads[0].weight, at=flip(body.loads[0].at)),
        UnknownForce(at=(axis, 0), angle=180),
    ]
    image = Bodies(
        bodies={"ladder": Body(weight=body.weight, at=flip(body.at), loads=loads)},
        connections={
            name: Contact(on="ladder", at=flip(contact.at), normal=180 - contact.normal, mu=contact.mu)
            for name, contact in model.connections.items()
        },
        least="P",
    )
    ours, theirs = solve(model), solve(image)
    assert theirs.forces == approx(ours.forces, abs=1e-5)
    for name, force in ours.contacts.items():
        assert (-theirs.contacts[name].fx, theirs.contacts[name].fy) == approx((force.fx, force.fy), abs=1e-5)


@given(ladders(), st.sampled_from(["MN", "lbf", "kip"]), st.sampled_from(["um", "in", "km"]))
def test_units_change_nothing(model, force, length):
    converted = solve(load_model(model.to_json(Units(force=force, length=length))))
    assert converted.forces["P"] * unit(force).size == approx(solve(model).forces["P"], abs=1e-4)


@given(st.integers(5, 85), mus, st.floats(0.05, 1), weights)
def test_the_least_coefficient_is_where_rest_begins(angle, mu_wall, share, person):
    load = Weight(weight=person, at=along(4 * share, angle))
    mu = solve(ladder(4, angle, 100, 0, mu_wall, load, least_mu=["floor"])).least_mu["floor"]
    centre = (100 / 2 + person * share) / (100 + person)
    assert mu == approx(centre / (tan(radians(angle)) + mu_wall * (1 - centre)))
    assert solve(ladder(4, angle, 100, mu * 1.0001, mu_wall, load)).at_rest
    assert not solve(ladder(4, angle, 100, mu * 0.9999, mu_wall, load)).at_rest


@given(st.lists(st.tuples(st.integers(1, 100), st.integers(5, 90)), min_size=1, max_size=8))
def test_a_stack_slips_at_its_weakest_joint(layers):
    bodies = {str(i): Body(particle=True, weight=weight) for i, (weight, _) in enumerate(layers)}
    bodies["0"] = Body(particle=True, weight=layers[0][0], loads=[UnknownForce(angle=0)])
    names = [*bodies, None]
    contacts = {
        f"under {i}": Contact(on=names[i], against=names[i + 1], normal=90, mu=mu / 100)
        for i, (_, mu) in enumerate(layers)
    }
    weakest = min(mu / 100 * sum(weight for weight, _ in layers[: i + 1]) for i, (_, mu) in enumerate(layers))
    assert solve(Bodies(bodies=bodies, connections=contacts, greatest="P")).forces["P"] == approx(weakest)
