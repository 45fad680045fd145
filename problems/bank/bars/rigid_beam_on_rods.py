from collections.abc import Sequence
from itertools import accumulate

from engine.rods import BeamLoad, Rod, Rods, RodSegment
from problems.authoring import Problem, Quantity, solve, template, total
from problems.drawings.rods import hung_beam, tilted_beam
from problems.methods.direct_stress import round_area
from problems.methods.materials import METALS


@template("bars.rigid-beam-on-rods", title="A rigid beam hung from two rods", level=3)
def rigid_beam_on_rods(p: Problem) -> None:
    hinged = p.choose("beam", ["hung", "hinged"]) == "hinged"
    letters, (first, second), loaded = ("ABCD", (1, 2), 3) if hinged else ("ABC", (0, 2), 1)
    spans = [p.draw(letters[i : i + 2], "m", 0.8, 1.3 if hinged else 2, 0.1, us=0.5) for i in range(len(letters) - 1)]
    metals = [METALS["steel"], p.choose("material", METALS)]
    lengths = [p.draw(f"L_{n}", "m", 1.2, 2, step=0.1, us=0.5) for n in (1, 2)]
    diameters = [p.draw("d_1", "mm", 14, 22, step=2, us=0.125), p.draw("d_2", "mm", 18, 28, step=2, us=0.125)]
    load = p.draw("P", "kN", 14, 32, step=1) if hinged else p.draw("P", "kN", 30, 70, step=2)
    moduli = [metal.modulus(p, f"E_{n}") for n, metal in enumerate(metals, 1)]
    xs = [0.0, *accumulate(map(float, spans))]
    places = [xs[first], xs[second]]

    p.figure(hung_beam(spans, list(zip(places, lengths, strict=True)), (xs[loaded], load), hinged=hinged))
    p.say(
        f"A light, rigid beam {letters} {'is hinged at A, and ' * hinged}hangs from two solid round rods at"
        f" {letters[first]} and {letters[second]}. It is level, with no stress in the rods, until {load:=} is hung"
        f" at {letters[loaded]}."
        + "".join(f" Rod {i + 1} is {metals[i].name}, with {diameters[i]:=} and {moduli[i]:=}." for i in range(2))
    )

    rods = [
        Rod(segments=[RodSegment(length=lengths[i], diameter=diameters[i], E=moduli[i])], at=places[i])
        for i in range(2)
    ]
    model = Rods(rods=rods, loads=[BeamLoad(force=load, at=xs[loaded])], pivot=0 if hinged else None, stations=xs)
    beam = solve(p.model(model))
    p.prefer(all(metals[i].suits(beam.rods[i].stress) for i in range(2)), "the stresses should suit the metals")
    words = "The rods pull up on the beam. Being rigid, it stays straight as they stretch by δ_1 and δ_2."
    p.show(words, tilted_beam(xs, places, xs[loaded], beam.movements, hinged=hinged))
    areas = [round_area(p, f"A_{i + 1}", "The rods' areas are" * (i == 0), diameters[i]) for i in range(2)]
    why = "The stiffness of a rod, its force for each unit of extension, is AE/L."
    stiffnesses = [p.step(f"k_{i + 1}", why * (i == 0), areas[i] * moduli[i] / lengths[i], "kN/mm") for i in range(2)]
    forces, drop = (_hinged if hinged else _hung)(p, spans, load, stiffnesses)
    why = "Each stress is the rod's force over its area."
    stresses = [p.step(f"sigma_{i + 1}", why * (i == 0), forces[i] / areas[i], "MPa") for i in range(2)]

    for i in range(2):
        p.ask(forces[i], f"Tension in rod {i + 1}", key=beam.rods[i].force)
    for i in range(2):
        p.ask(stresses[i], f"Tensile stress in rod {i + 1}", key=beam.rods[i].stress)
    p.ask(drop, f"Distance that {letters[loaded]} drops", key=beam.movements[loaded])


def _hung(
    p: Problem, spans: Sequence[Quantity], load: Quantity, stiffnesses: Sequence[Quantity]
) -> tuple[list[Quantity], Quantity]:
    """Statics alone gives the forces. Returns them, and the drop under the load."""
    ab, bc = spans
    p.prefer(ab != bc, "the load should be off centre")
    left = p.step("F_1", "Take moments about C, and then about A.", load * bc / (ab + bc), "kN")
    right = p.step("F_2", "", load * ab / (ab + bc), "kN")
    at_a = p.step("delta_1", "Each rod stretches by its force over its stiffness.", left / stiffnesses[0], "mm")
    at_c = p.step("delta_2", "", right / stiffnesses[1], "mm")
    drop = p.step("delta_B", "B lies on the straight line from A to C.", at_a + (at_c - at_a) * ab / (ab + bc), "mm")
    for force, arm in ((left, ab), (right, bc)):
        p.mistake(force, load * arm / (ab + bc), "The shares are swapped. The rod nearer the load carries more.")
    p.mistake(drop, at_a + at_c, "The rods are side by side, so their extensions do not add. Interpolate between them.")
    return [left, right], drop


def _hinged(
    p: Problem, spans: Sequence[Quantity], load: Quantity, stiffnesses: Sequence[Quantity]
) -> tuple[list[Quantity], Quantity]:
    """The hinge makes one unknown too many for statics, so the beam's turn ties the rods together."""
    ab = spans[0]
    ac = p.step("AC", "Measure from the hinge.", total(spans[:2]), "m")
    ad = p.step("AD", "", ac + spans[2], "m")
    why = "The beam turns about A, so δ_2/δ_1 = AC/AB. Since F = kδ, the ratio r = F_2/F_1 is"
    ratio = p.step("r", why, stiffnesses[1] * ac / (stiffnesses[0] * ab), "")
    why = "Moments about A give F_1 × AB + F_2 × AC = P × AD. Put F_2 = r F_1."
    near = p.step("F_1", why, load * ad / (ab + ratio * ac), "kN")
    far = p.step("F_2", "", ratio * near, "kN")
    at_c = p.step("delta_2", "Rod 2 stretches by its force over its stiffness.", far / stiffnesses[1], "mm")
    drop = p.step("delta_D", "Drops are in proportion to distance from the hinge.", at_c * ad / ac, "mm")
    p.mistake(ratio, stiffnesses[1] / stiffnesses[0], "The beam turns about A, so the rods do not stretch equally.")
    p.mistake(drop, at_c, "That is the drop of C. D is further from the hinge, and drops further.")
    return [near, far], drop
