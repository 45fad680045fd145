from problems.authoring import Problem, solve, template
from problems.drawings.beams import diagrams, loaded
from problems.methods.beam_cuts import SAGGING, Cut
from problems.methods.beam_reactions import find_reactions
from problems.methods.beams import SENSES, Couple, Load, SimpleBeam, draw_force, draw_gaps, letter


@template("beams.applied-couple", title="The bending moment on each side of a couple", level=2)
def applied_couple(p: Problem) -> None:
    bracket, other = p.choose("couple_at", {"B": (1, 2), "C": (2, 1)})
    gaps = draw_gaps(p, [(2, 3.5)] * 3)
    force = draw_force(p, other, 16, 50)
    # Small enough that neither end lifts.
    size = p.draw("M_0", "kN*m", 10, 0.8 * force.size * min(gaps), step=2, us=1)
    couple = Couple(bracket, size, p.choose("sense", SENSES))
    loads: list[Load] = [force, couple]
    beam, here = SimpleBeam(p, gaps, 0, 3, loads), letter(bracket)

    p.figure(loaded(beam))
    p.say(
        f"A beam {beam.supports_in_words}. It carries a point load at {letter(other)}, and a bracket welded to it at"
        f" {here} applies {'an anti' if couple.sense > 0 else 'a '}clockwise couple. Ignore the beam's weight."
        " Find the reactions, and the bending moment on"
        f" each side of {here}."
    )

    at_pin, at_roller, _ = find_reactions(beam)
    cut = Cut(beam, bracket, -1, {0: at_pin})
    cut.show("just to the left of")
    left = cut.moment("M_left")
    sense, effect = ("An anticlockwise", "hogs") if couple.sense > 0 else ("A clockwise", "sags")
    why = f"Move the cut just past {here}, to take in the couple. {sense} couple on the left {effect} the beam."
    right = p.step("M_right", why, left - couple.sense * size, "kN*m")
    p.mistake(
        right, left + couple.sense * size, "Going from left to right, a clockwise couple makes the moment jump up."
    )
    p.mistake(right, left, "A couple leaves the shear unchanged, but it makes the bending moment jump.")
    result = solve(p.model(beam.model()))
    p.show("At the couple the moment jumps, and the shear does not.", diagrams(beam, result))

    p.ask(at_roller, "Reaction at D", sign="upward positive", key=result.reactions[1].fy)
    p.ask(at_pin, "Reaction at A", sign="upward positive", key=result.reactions[0].fy)
    x = beam.xs[bracket]
    p.ask(left, f"Bending moment just to the left of {here}", sign=SAGGING, key=result.moment(x, "left"))
    p.ask(right, f"Bending moment just to the right of {here}", sign=SAGGING, key=result.moment(x, "right"))
