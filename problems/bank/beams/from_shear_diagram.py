from problems.authoring import Expr, Problem, Quantity, solve, template, total
from problems.drawings.beam_sketches import shear_diagram
from problems.drawings.beams import diagrams
from problems.methods.beam_cuts import SAGGING
from problems.methods.beams import PointLoad, SimpleBeam, UniformLoad, letter

SPREADS = {"AB": (0, 1), "BC": (1, 2), "CD": (2, 3), "AC": (0, 2), "BD": (1, 3), "AD": (0, 3)}
Shears = list[tuple[Quantity, Quantity]]  # at the start and the end of each gap


@template("beams.from-shear-diagram", title="Loads and moments from a shear force diagram", level=3)
def from_shear_diagram(p: Problem) -> None:
    beam, shears = _draw_beam(p)
    gaps, (spread,) = beam.gaps, beam.uniform_loads
    stretch = letter(spread.start) + letter(spread.end)

    p.figure(shear_diagram(beam, shears))
    p.say(
        f"A beam {beam.supports_in_words}. Its loads all act downward, include no couple, and are not drawn. Its shear"
        " force diagram is shown, positive where the forces to the left of a section add up to an upward force."
        f" Find the uniform load on {stretch}, the point load at C, the bending moment there, and the greatest one."
    )

    start, end = shears[spread.start]
    p.note("Call the shear V_AB at the A end of AB, V_BA at its B end if it differs there, and so on.")
    why = "The shear falls at a rate equal to the uniform load."
    w = p.step("w", why, (start - end) / gaps[spread.start], "kN/m")
    force = p.step(
        "P_C", "At a point load, the shear drops by the size of the load.", shears[1][1] - shears[2][0], "kN"
    )
    p.mistake(force, -shears[2][0], "That is the shear beyond C. The load is the whole drop in the diagram there.")
    moments: list[Expr] = [total([])]
    why = "The moment is zero at A, and changes by the area under the shear diagram."
    for station, (gap, (start, end)) in enumerate(zip(gaps[:2], shears, strict=False), 1):
        area = start * gap if start is end else (start + end) * gap / 2
        moments.append(step := p.step(f"M_{letter(station)}", why * (station == 1), moments[-1] + area, "kN*m"))
        if start is not end:
            p.mistake(
                step, moments[-2] + start * gap, "Where the shear slopes, its area uses the mean of the two ends."
            )
    turn = next(gap for gap, (_, end) in enumerate(shears) if end < 0)
    if (start := shears[turn][0]) > 0:
        s = p.step("s", f"The shear is zero a distance s to the right of {letter(turn)}.", start / w, "m")
        peak = p.step("M_max", "The moment is greatest there. Add the triangle.", moments[turn] + start * s / 2, "kN*m")
        p.mistake(peak, moments[turn] + start * s, "The shear falls to zero in a triangle, whose area is V s / 2.")
    else:
        peak = p.step(
            "M_max", f"The shear changes sign at {letter(turn)}, so the moment peaks there.", moments[turn], "kN*m"
        )
    result = solve(p.model(beam.model()))
    found = SimpleBeam(p, gaps, 0, 3, [spread._replace(size=w), beam.loads[1], PointLoad(2, force)])
    p.show("These are the loads that the diagram implies, and their moments.", diagrams(found, result))

    p.ask(w, f"Intensity of the uniform load on {stretch}", key=-result.pieces[spread.start].load[0])
    p.ask(force, "Size of the point load at C", key=result.shear(beam.xs[2], "left") - result.shear(beam.xs[2]))
    p.ask(step, "Bending moment at C", sign=SAGGING, key=result.moment(beam.xs[2]))
    p.ask(peak, "Greatest bending moment", sign=SAGGING, key=result.max_moment.value)


def _draw_beam(p: Problem) -> tuple[SimpleBeam, Shears]:
    """The load at C is whatever suits a round reaction at A, so that every shear is exact as printed."""
    gaps = [p.draw(name, "m", 2, 4, us=(6, 12, 2)) for name in ("AB", "BC")] + [p.pick("CD", "m", [2, 4], us=[5, 10])]
    start, end = p.choose("uniform_on", SPREADS)
    w, at_b = p.draw("w_0", "kN/m", 4, 12, step=2, us=(0.5, 1.5, 0.5)), p.draw("P_B", "kN", 8, 30, step=2, us=1)
    span, covered = total(gaps), total(gaps[start:end])
    about_d = at_b * total(gaps[1:]) + w * covered * (covered / 2 + total(gaps[end:]))
    least, most = ((about_d + share * at_b * gaps[2]) / span for share in (0.5, 2))
    shear = p.draw("V_AB", "kN", least, most, us=0.5)
    at_c = p.given("P_0", "kN", (shear * span - about_d) / gaps[2])
    shears: Shears = []
    for gap, drop in enumerate([None, at_b, at_c]):
        left, right = letter(gap), letter(gap + 1)
        first = shear = p.given(f"V_{left}{right}", "kN", shear - drop) if drop else shear
        if start <= gap < end:
            shear = p.given(f"V_{right}{left}", "kN", shear - w * gaps[gap])
        shears.append((first, shear))
    p.prefer(all(abs(shear) > shears[0][0] / 12 for pair in shears for shear in pair), "no shear should be near zero")
    return SimpleBeam(p, gaps, 0, 3, [UniformLoad(start, end, w), PointLoad(1, at_b), PointLoad(2, at_c)]), shears
