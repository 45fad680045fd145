"""Drawings that are marked by hand."""

import pytest

from engine import beam, truss
from engine.bodies import Bodies, Body, Cable, Contact, End, Fixed, Link, Pin, Rope, UnknownCouple, UnknownForce
from problems.drawn_parts.free_body.asking import Outline, free_body_part, on_body
from problems.errors import TemplateError
from tests.problems.drawn_parts.free_body.cases import (
    BAR,
    BOOM,
    CANTILEVER,
    SIMPLE,
    WARREN,
    block,
    ladder,
    mark,
    of_beam,
    of_body,
    of_joint,
)

PARTS = {
    "simple": SIMPLE,
    "cantilever": CANTILEVER,
    "boom": BOOM,
    "resting ladder": ladder(0.5),
    "slipping ladder": ladder(0, least_mu=["A"]),
    "held block": block(least="P"),
    "driven block": block(greatest="P"),
    "greasy block": block(0.1, least="P"),
    "resting block": block(0.9),
    "loaded joint": of_joint("B"),
    "pinned joint": of_joint("A"),
}


@pytest.mark.parametrize(
    ("name", "arrows", "why"),
    [
        ("simple", "A0 A90 B315 E120 D-", "the textbook's"),
        ("simple", "A180 A270 B315 E300 D-", "unknowns in the other sense"),
        ("simple", "A20 A65 B315 E120 D-", "a pin's components need not be square"),
        ("simple", "A50 B315 E120 D-", "a pin's force at an unknown angle"),
        ("simple", "A0 A90 B0 B270 E120 D-", "a load as components"),
        ("simple", "A0 A90 B300 B30 E120 D-", "on other axes"),
        ("simple", "A0 A90 B315 E120 A-", "a couple anywhere"),
        ("simple", "A3 A96 B-38 E113 D-", "an unsteady hand"),
        ("cantilever", "A0 A90 E315 A+ C+", "the textbook's"),
        ("cantilever", "A0 A90 E315 C+ A-", "the first couple could be taken for the wall's"),
        ("boom", "A0 A90 C270 E150", "the textbook's"),
        ("boom", "A0 A90 C270 E90 E180", "a cable's pull as components"),
        ("boom", "A30 C270 E150", "a three-force body"),
        ("resting ladder", "A90 A0 G270 B180", "the textbook's"),
        ("resting ladder", "A90 A180 G270 B180", "friction short of its limit is an unknown"),
        ("resting ladder", "A75 G270 B180", "one reaction at the foot"),
        ("slipping ladder", "A90 A0 G270 B180", "the textbook's"),
        ("slipping ladder", "A74 G270 B180", "the resultant at the angle of friction"),
        ("slipping ladder", "A50 G270 B180", "that angle is only sketched"),
        ("held block", "G270 D0 A120 A30", "the textbook's"),
        ("held block", "C270 C0 C120 C30", "a particle has no points"),
        ("held block", "G210 G300 G30 G300 A120 A30", "all resolved along the slope"),
        ("held block", "G270 D0 A90 A180", "the ramp's force, 16° left of the vertical, as x and y"),
        ("driven block", "G270 D0 A120 A210", "the textbook's"),
        ("driven block", "G270 D0 A134", "the resultant"),
        ("greasy block", "G270 D0 A114.3", "a resultant within the tolerance of the normal"),
        ("greasy block", "G270 D0 A115 A30", "a normal force that strays toward that resultant"),
        ("resting block", "G270 A90", "the ramp's whole force is vertical"),
        ("loaded joint", "B0 B180 B53.1 B126.9 B270", "all in tension"),
        ("loaded joint", "B0 B0 B233 B307 B270", "any sense"),
        ("pinned joint", "A0 A53 A0 A90", "the first arrow could be the pin's or the chord's"),
        ("pinned joint", "A0 A53 A90", "no load is horizontal, so nor is the reaction"),
    ],
)
def test_right_drawings(name, arrows, why):
    for order in (arrows, " ".join(reversed(arrows.split()))):
        marked = mark(PARTS[name], order)
        assert (marked.credit, marked.faults) == (1, ()), why


@pytest.mark.parametrize(
    ("name", "arrows", "credit", "said"),
    [
        ("simple", "A90 B315 E120 D-", 4 / 5, "Missing: a component of the reaction of the pin at A."),
        ("simple", "A90 A268 B315 E120 D-", 4 / 5, "Missing: a component of the reaction of the pin at A"),
        ("simple", "B315 E120 D-", 3 / 5, "Missing: the reaction of the pin at A."),
        ("simple", "A0 A90 B315 E90 D-", 4 / 5, "(up) has the wrong direction for it. A roller gives one force"),
        ("simple", "A0 A90 B315 E90 E180 D-", 3 / 5, "Extra: your force at E (to the left). A roller gives one"),
        ("simple", "A0 A90 B315 E112.9 D-", 4 / 5, "Missing: the reaction of the roller at E"),
        ("simple", "A0 A90 B135 E120 D-", 4 / 5, "Wrong sense: the applied force at B."),
        ("simple", "A0 A90 B180 B270 E120 D-", 3 / 5, "Missing: the applied force at B"),
        ("simple", "A0 A90 B315 B0 B270 E120 D-", 4 / 5, "draw each force once"),
        ("simple", "A0 A90 B315 E120 D+", 4 / 5, "Wrong sense: the applied couple at D."),
        ("simple", "A0 A90 B315 E120 D- A+", 4 / 5, "Extra: your anticlockwise couple at A."),
        ("simple", "A0 A90 B315 E120 D- C270", 4 / 5, "Extra: your force at C (down). No force acts on the beam at C."),
        ("cantilever", "A0 A90 E315 C- A-", 4 / 5, "Wrong sense: the applied couple at C."),
        ("cantilever", "A0 A90 E315 C+", 4 / 5, "Missing: the couple from the support at A."),
        ("boom", "A0 A90 C270 E330", 3 / 4, "A cable can only pull"),
        ("boom", "A0 A90 B270 E150", 3 / 4, "A weight acts at the centre of gravity."),
        ("boom", "A0 A90 E150", 3 / 4, "Missing: the weight of the beam."),
        ("boom", "A0 A90 E150 B0", 2 / 4, "Extra: your force at B"),
        ("resting ladder", "A90 A0 G270 B0", 3 / 4, "A smooth surface can only push"),
        ("resting ladder", "A90 A0 G270 B180 B90", 3 / 4, "Extra: your force at B (up). A smooth surface"),
        ("resting ladder", "A270 A0 G270 B180", 3 / 4, "Wrong sense: the normal force from the surface at A."),
        ("resting ladder", "A90 G270 B180", 3 / 4, "Missing: the friction from the surface at A."),
        ("resting ladder", "A60 G270 B180", 2 / 4, "Missing: the normal force"),
        ("slipping ladder", "A90 A180 G270 B180", 3 / 4, "When slip impends, friction opposes it."),
        ("slipping ladder", "A106 G270 B180", 2 / 4, "Missing: the friction"),
        ("slipping ladder", "A90 A0 A180 G270 B180", 3 / 4, "Extra: your force at A (to the left)"),
        ("held block", "G270 D0 A120 A210", 3 / 4, "When slip impends"),
        ("held block", "G270 D0 A90", 2 / 4, "Missing: the normal force"),
        ("held block", "G300 D0 A120 A30", 3 / 4, "Missing: the weight of the block"),
        ("driven block", "G270 D0 A120 A30", 3 / 4, "When slip impends"),
        ("greasy block", "G270 D0 A120", 3 / 4, "Missing: the friction"),
        ("resting block", "G270 A90 A30", 2 / 3, "Missing: the normal force"),
        ("loaded joint", "B0 B180 B53.1 B270", 4 / 5, "Missing: the force of member BD."),
        ("loaded joint", "B0 B180 B53.1 B126.9 B270 B+", 4 / 5, "Extra: your anticlockwise couple"),
        ("loaded joint", " ".join(f"B{angle}" for angle in range(0, 360, 30)), 0, "Extra"),
    ],
)
def test_wrong_drawings(name, arrows, credit, said):
    marked = mark(PARTS[name], arrows)
    assert marked.credit == pytest.approx(credit)
    assert said in "\n".join(marked.faults)


def test_an_arrow_is_read_as_the_nearer_of_two_close_directions():
    part = of_beam([beam.Pin(at=0), beam.Roller(at=4, angle=96)], beam.PointLoad(at=2, fx=5, fy=-5))
    assert [mark(part, f"A0 A90 C315 E{angle}").credit for angle in (90, 92, 94, 103, 104)] == [0.75, 0.75, 1, 1, 0.75]


def test_a_distributed_load_is_its_resultant_at_its_centroid():
    # A triangle over 3 m has its centroid 2 m from its point. The beam is redundant, which does not matter.
    part = of_beam(
        [beam.Pin(at=0), beam.Pin(at=4), beam.Roller(at=3)],
        {"type": "distributed", "from": 0, "to": 3, "start": 0, "end": -2},
    )
    assert mark(part, "A0 A90 E0 E90 D90 C270").credit == 1
    assert mark(part, "A0 A90 E0 E90 D90 B270").credit == 5 / 6


def test_a_member_with_no_force_may_be_drawn_or_left_out():
    joints = {"A": (0, 0), "B": (2, 0), "C": (4, 0), "D": (2, 2)}
    members = [("A", "B"), ("B", "C"), ("A", "D"), ("C", "D"), ("B", "D")]
    supports = {"A": truss.Pin(), "C": truss.Roller()}
    part = of_joint("B", truss.Truss(joints=joints, members=members, supports=supports, loads={"D": (0, -1)}))
    assert [mark(part, arrows).credit for arrows in ("B0 B180 B90", "B0 B180", "B0 B90")] == [1, 1, 0.5]


def test_a_connection_acts_back_on_the_other_body():
    # The lower block is about to be pulled to the right, from under one that is tied back.
    model = Bodies(
        bodies={
            "upper": Body(particle=True, weight=10),
            "lower": Body(particle=True, weight=20, loads=[UnknownForce(angle=0)]),
        },
        connections={
            "cord": Cable(on="upper", angle=180),
            "between": Contact(on="upper", against="lower", normal=90, mu=0.3),
            "floor": Contact(on="lower", normal=90, mu=0.2),
        },
        greatest="P",
    )
    outline = Outline.block("the block", 0)
    upper, lower = (free_body_part(outline, on_body(model, name, outline)) for name in model.bodies)
    assert mark(upper, "G270 D180 A90 A0").credit == 1
    assert mark(lower, "G270 B0 A90 A180 C270 C180").credit == 1
    assert mark(lower, "G270 B0 A90 A180 C270 C0").credit == 5 / 6


def test_any_plate_with_a_link_and_a_rope():
    corners = [(0, 0), (4, 0), (0, 3)]
    outline = Outline.plate("the plate", corners, {"A": (0, 0), "B": (4, 0), "C": (0, 3), "G": (4 / 3, 1)})
    connections = {
        "link": Link(on="it", at=(0, 0), angle=90),
        "rope": Rope(ends=[End(on="it", at=(4, 0), angle=45), End(on="it", at=(0, 3), angle=135)]),
    }
    part = of_body(outline, Body(weight=9, at=(4 / 3, 1)), connections)
    assert [guide.angle for guide in outline.guides] == [53.1, 143.1]
    assert [mark(part, f"G270 A270 B45 C{angle}").credit for angle in (135, 315)] == [1, 3 / 4]


def test_an_unknown_load_that_acts_backward_is_right_either_way():
    # The weight turns the beam clockwise about A, so the clockwise couple that is shown comes out negative.
    body = Body(weight=5, at=(2, 0), loads=[UnknownCouple(factor=-1)])
    part = of_body(BAR, body, {"A": Pin(on="it", at=(0, 0))})
    assert mark(part, "A0 A90 C270 A+").credit == mark(part, "A0 A90 C270 A-").credit == 1


def test_a_template_is_told_what_cannot_be_drawn():
    with pytest.raises(TemplateError, match=r"at \(2.5, 0\), which has no letter"):
        of_body(BAR, Body(weight=5, at=(2.5, 0)), {"A": Fixed(on="it", at=(0, 0))})
    with pytest.raises(TemplateError, match="flat face"):
        of_body(BAR, Body(weight=5, at=(2, 0)), {"A": Contact(on="it", at=(2, 0), normal=90, width=4, mu=1)})


def test_the_editor_and_the_outline_do_not_depend_on_what_acts():
    assert SIMPLE.editor() == CANTILEVER.editor() == BOOM.editor()
    assert SIMPLE.svg() == CANTILEVER.svg() == BOOM.svg()
    assert PARTS["held block"].editor() == PARTS["driven block"].editor() == PARTS["resting block"].editor()
    assert len({of_joint(joint).outline.guides for joint in WARREN.joints}) == 1
