from hypothesis import assume, given
from Pynite import FEModel3D
from pytest import approx

from tests.engine.beam.drawn import LENGTH, beams


def in_pynite(beam):
    """A member for each metre of the beam."""
    frame = FEModel3D()
    frame.add_material("steel", beam.EI, beam.EI, 0.3, 0)
    frame.add_section("any", 1, 1, 1, 1)
    held = {support.at: support for support in beam.supports}
    for x in range(LENGTH + 1):
        kind = held[x].type if x in held else None
        level = kind == "roller" and held[x].angle == 0
        frame.add_node(f"N{x}", x, 0, 0)
        frame.def_support(
            f"N{x}",
            level or kind in ("pin", "fixed"),
            bool(kind) and not level,
            True,
            True,
            True,
            kind == "fixed",
        )
    for x in range(LENGTH):
        frame.add_member(f"M{x}", f"N{x}", f"N{x + 1}", "steel", "any")
        frame.def_releases(f"M{x}", Rzj=x + 1 in beam.hinges)
    for load in beam.loads:
        if load.type == "distributed":
            rate = (load.end - load.start) / (load.to - load.from_)
            for step, x in enumerate(range(int(load.from_), int(load.to))):
                frame.add_member_dist_load(f"M{x}", "FY", load.start + rate * step, load.start + rate * (step + 1))
        else:
            for name, size in ({"FX": load.fx, "FY": load.fy} if load.type == "point" else {"MZ": load.moment}).items():
                frame.add_node_load(f"N{load.at:g}", name, size)
    frame.analyze_linear(check_stability=False, sparse=False)
    return frame


@given(beams(angles=(90, 90, 0)))
def test_random_beams(beam):
    assume(any(support.type != "roller" or support.angle == 0 for support in beam.supports))
    result, frame = beam.solve(), in_pynite(beam)
    for support, reaction in zip(beam.supports, result.reactions, strict=True):
        node = frame.nodes[f"N{support.at:g}"]
        theirs = [node.RxnFX["Combo 1"], node.RxnFY["Combo 1"], node.RxnMZ["Combo 1"]]
        assert [reaction.fx, reaction.fy, reaction.moment] == approx(theirs, rel=1e-6, abs=1e-6)
    for x in range(LENGTH):
        node, member = frame.nodes[f"N{x}"], frame.members[f"M{x}"]
        theirs = [node.DY["Combo 1"], node.RZ["Combo 1"]]
        assert [result.deflection(x), result.slope(x)] == approx(theirs, rel=1e-6, abs=1e-8)
        theirs = [member.shear("Fy", 0.3), -member.moment("Mz", 0.3), -member.axial(0.3)]
        ours = [result.shear(x + 0.3), result.moment(x + 0.3), result.axial(x + 0.3)]
        assert ours == approx(theirs, rel=1e-6, abs=1e-6)
