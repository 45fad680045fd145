from math import atan, cos, degrees, exp, hypot, pi, radians, sin, tan

import pytest
from pytest import approx

from engine import ModelError, solve
from engine.bodies import (
    Bodies,
    Body,
    Cable,
    Contact,
    Couple,
    End,
    Fixed,
    Link,
    Load,
    Pin,
    Rope,
    UnknownCouple,
    UnknownForce,
    UnknownPosition,
    Weight,
    find_zero,
)
from tests.engine.bodies.situations import block, ladder, on_slope, wedge


def refusal(model):
    with pytest.raises(ModelError) as caught:
        solve(model)
    return caught.value.code, caught.value.message


def test_a_block_at_rest_gets_only_the_friction_it_needs():
    result = solve(on_slope(100, 0, 0.5, Load(magnitude=40, angle=30)))
    contact = result.contacts["slope"]
    assert result.at_rest
    assert not contact.limiting
    assert (contact.normal, contact.friction, contact.fx) == approx((80, 20 * 3**0.5, -20 * 3**0.5))


@pytest.mark.parametrize(("kinetic", "friction"), [(None, 40), (0.3, 30)])
def test_a_sliding_block_gets_kinetic_friction(kinetic, friction):
    floor = Contact(on="A", normal=90, mu=0.4, mu_kinetic=kinetic)
    result = solve(Bodies(bodies={"A": block(100, Load(fx=-70))}, connections={"floor": floor}))
    contact = result.contacts["floor"]
    assert not result.at_rest
    assert (contact.normal, contact.fx, contact.friction_needed) == approx((100, friction, 70))


def test_a_block_rests_at_its_angle_of_repose_and_no_steeper():
    repose = degrees(atan(0.35))
    assert solve(on_slope(50, repose, 0.35)).contacts["slope"].limiting
    assert not solve(on_slope(50, repose + 1e-4, 0.35)).at_rest


@pytest.mark.parametrize("slope", [0, 0.01, 20, 45, 70, 89])
def test_the_least_coefficient_on_a_slope_is_its_tangent(slope):
    assert solve(on_slope(50, slope, 0, least_mu=["slope"])).least_mu["slope"] == approx(tan(radians(slope)))


@pytest.mark.parametrize("angle", [10, 30, 60, 85])
def test_the_least_coefficient_for_a_ladder(angle):
    smooth_wall = solve(ladder(5, angle, 200, 0, 0, least_mu=["floor"]))
    assert smooth_wall.least_mu["floor"] == approx(1 / (2 * tan(radians(angle))))
    both = solve(ladder(5, angle, 200, 0, 0, least_mu=["floor", "wall"]))
    mu = tan(radians(45 - angle / 2))
    assert both.least_mu == approx({"floor": mu, "wall": mu})
    assert both.contacts["floor"].normal == approx(200 / (1 + mu**2))


def test_how_far_a_person_can_climb():
    person = UnknownPosition(weight=700, at=(0, 0), along=60)
    result = solve(ladder(6, 60, 100, 0.3, 0, person, greatest="s"))
    assert result.distances["s"] == approx((0.3 * 800 * 6 * tan(radians(60)) - 100 * 3) / 700)


def test_a_ladder_short_of_its_limit_rests_with_forces_that_statics_cannot_find():
    result = solve(ladder(5, 75, 200, 0.4, 0.4))
    assert (result.at_rest, result.contacts, result.undetermined) == (True, {}, ["floor", "wall"])
    assert not solve(ladder(5, 30, 200, 0.4, 0.4)).at_rest


def test_the_force_to_drive_a_wedge():
    phi, angle = atan(0.2), radians(10)
    face = 1000 * cos(phi) / cos(angle + 2 * phi)
    result = solve(wedge(1000, 10, 0.2, greatest="P"))
    assert result.forces["P"] == approx(face * sin(angle + 2 * phi) / cos(phi))
    assert result.contacts["face"].magnitude == approx(face)


def test_a_self_locking_wedge_has_to_be_pulled_out():
    assert solve(wedge(1000, 10, 0.2, least="P")).forces["P"] < 0
    assert solve(wedge(1000, 30, 0.2, least="P")).forces["P"] > 0
    assert solve(wedge(1000, 2 * degrees(atan(0.2)), 0.2, least="P")).forces["P"] == approx(0, abs=1e-6)


@pytest.mark.parametrize(("height", "force", "tips"), [(0.5, 200, False), (1.5, 100, True)])
def test_slip_or_tip(height, force, tips):
    crate = Body(weight=500, at=(0, 1), loads=[UnknownForce(at=(-0.3, height), angle=0)])
    floor = Contact(on="crate", at=(0, 0), normal=90, mu=0.4, width=0.6)
    result = solve(Bodies(bodies={"crate": crate}, connections={"floor": floor}, greatest="P"))
    contact = result.contacts["floor"]
    assert (result.forces["P"], contact.offset) == approx((force, force * height / 500))
    assert (contact.tipping, contact.limiting) == (tips, not tips)


def belt(mu, pull, **question):
    ends = [End(on="load", angle=90), End(on="hand", angle=180)]
    return Bodies(
        bodies={"load": block(800), "hand": block(0, pull)},
        connections={"rope": Rope(ends=ends, wrap=450, mu=mu)},
        **question,
    )


def test_a_rope_round_a_drum():
    ratio = exp(0.25 * 2.5 * pi)
    holding = solve(belt(0.25, UnknownForce(angle=0), least="P"))
    assert (holding.forces["P"], holding.slack_tensions["rope"]) == approx((800 / ratio, 800 / ratio))
    assert solve(belt(0.25, UnknownForce(angle=0), greatest="P")).tensions["rope"] == approx(800 * ratio)
    assert solve(belt(0, Load(fx=800 / ratio), least_mu=["rope"])).least_mu["rope"] == approx(0.25)
    assert not solve(belt(0.25, Load(fx=0.99 * 800 / ratio))).at_rest


def test_a_band_brake_holds_a_couple_on_its_drum():
    ends = [End(on="weight", at=(-0.2, -1), angle=90), End(at=(0.2, -1), angle=90)]
    brake = Bodies(
        bodies={"drum": Body(loads=[UnknownCouple()]), "weight": block(100)},
        connections={
            "axle": Pin(on="drum", at=(0, 0)),
            "band": Rope(ends=ends, over="drum", wrap=180, mu=0.3),
        },
        greatest="M",
    )
    assert solve(brake).couples["M"] == approx(100 * (exp(0.3 * pi) - 1) * 0.2)


def test_a_movable_pulley_halves_the_pull():
    ends = [End(on="load", angle=90), End(on="load", angle=90), End(on="hand", angle=90)]
    bodies = {"load": block(600), "hand": block(0, UnknownForce(angle=270))}
    assert solve(Bodies(bodies=bodies, connections={"rope": Rope(ends=ends)})).forces["P"] == approx(300)


def test_a_three_hinged_arch():
    arch = Bodies(
        bodies={"left": Body(loads=[Weight(weight=40, at=(5, 3))]), "right": Body()},
        connections={
            "A": Pin(on="left", at=(0, 0)),
            "C": Pin(on="left", against="right", at=(10, 4)),
            "B": Pin(on="right", at=(20, 0)),
        },
    )
    found = {name: (force.fx, force.fy) for name, force in solve(arch).reactions.items()}
    assert found == {"A": approx((25, 30)), "B": approx((-25, 10)), "C": approx((-25, 10))}


def test_a_boom_with_a_tie():
    boom = Bodies(
        bodies={"boom": Body(weight=600, at=(2, 0))},
        connections={"pin": Pin(on="boom", at=(0, 0)), "tie": Cable(on="boom", at=(4, 0), toward=(0, 3))},
    )
    result = solve(boom)
    pin = result.reactions["pin"]
    assert (result.tensions["tie"], pin.magnitude, pin.angle) == approx((500, 500, degrees(atan(0.75))))


def test_a_fixed_support_gives_its_moment_about_itself():
    arm = Body(loads=[Load(at=(13, 9), fx=2, fy=-10), Couple(moment=5)])
    wall = solve(Bodies(bodies={"arm": arm}, connections={"wall": Fixed(on="arm", at=(10, 5))})).reactions["wall"]
    assert (wall.fx, wall.fy, wall.moment, wall.magnitude) == approx((-2, 10, 30 + 8 - 5, hypot(2, 10)))


def test_loads_that_balance_need_no_support():
    knot = block(0, *(Load(magnitude=7, angle=angle) for angle in (10, 130, 250)))
    assert solve(Bodies(bodies={"knot": knot}, connections={})).at_rest


def held_by(*loads, **connections):
    return Bodies(bodies={"A": Body(weight=10, at=(0, 1), loads=loads)}, connections=connections)


@pytest.mark.parametrize(
    ("model", "code", "words"),
    [
        (on_slope(10, 0, 0.5, Load(fy=11)), "unstable", "'slope' would have to pull"),
        (on_slope(10, 30, 0), "unstable", "'block' is left with an unbalanced force"),
        (ladder(5, 60, 100, 0, 0), "unstable", "'ladder' is left with an unbalanced"),
        (held_by(), "unstable", "unbalanced force along y"),
        (held_by(pin=Pin(on="A", at=(1, 0))), "unstable", "unbalanced"),
        (held_by(tie=Cable(on="A", at=(0, 0), angle=270)), "unstable", "'tie' would have to push"),
        (held_by(floor=Contact(on="A", at=(2, 0), normal=90, width=1)), "unstable", "tips"),
        (on_slope(10, 40, 0.1, UnknownForce(angle=130, factor=0)), "unstable", "slip for every value of 'P'"),
        (on_slope(10, 90, 0, least_mu=["slope"]), "unstable", "No coefficient"),
        (held_by(a=Pin(on="A", at=(-1, 0)), b=Pin(on="A", at=(1, 0))), "indeterminate", "'a' and 'b'"),
        (on_slope(10, 0, 0.5, UnknownForce(angle=0)), "indeterminate", "any 'P' from -5 to 5"),
        (on_slope(10, 0, 0.5, UnknownForce(angle=280), greatest="P"), "indeterminate", "no greatest"),
        (on_slope(10, 0, 0, Load(fx=1), UnknownForce(angle=270), least_mu=["slope"]), "indeterminate", "jam"),
    ],
)
def test_refusals_say_why(model, code, words):
    found, message = refusal(model)
    assert found == code
    assert words in message


def test_links_in_line_cannot_carry_a_load_across_them():
    links = {name: Link(on="knot", angle=angle) for name, angle in (("a", 20), ("b", 200))}
    assert refusal(Bodies(bodies={"knot": block(5)}, connections=links))[0] == "unstable"


def test_find_zero_gives_the_least_angle_of_a_ladder_in_a_few_solves():
    angles = []

    def spare(angle):
        angles.append(angle)
        return solve(ladder(5, angle, 200, 0.3, 0.2, UnknownCouple(), least="M")).couples["M"]

    assert find_zero(spare, 10, 89) == approx(degrees(atan((1 - 0.3 * 0.2) / (2 * 0.3))), rel=1e-9)
    assert len(angles) <= 10


def test_the_least_coefficient_when_a_contact_has_to_open():
    # The steep face could only push the block down the gentle one.
    faces = {"steep": Contact(on="A", normal=160), "gentle": Contact(on="A", normal=110)}
    result = solve(Bodies(bodies={"A": block(10)}, connections=faces, least_mu=list(faces)))
    assert result.least_mu["gentle"] == approx(tan(radians(20)))
    assert result.contacts["steep"].normal == approx(0, abs=1e-6)
