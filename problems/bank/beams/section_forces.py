from problems.authoring import Problem, solve, template
from problems.drawings.beams import loaded
from problems.methods.beam_cuts import SAGGING, Cut
from problems.methods.beam_reactions import find_reactions
from problems.methods.beams import Load, SimpleBeam, draw_force, draw_gaps, draw_uniform, letter

SUPPORTS = {"none": (0, 4), "left": (1, 4), "right": (0, 3)}


@template("beams.section-forces", title="Shear force and bending moment at a section", level=2)
def section_forces(p: Problem) -> None:
    pin, roller = p.choose("overhang", SUPPORTS)
    gaps = draw_gaps(p, [(1.5, 3) if pin <= gap < roller else (1.5, 2) for gap in range(4)])
    section = p.choose("section", range(pin + 1, roller))
    start, end = p.choose("w_from", range(section)), p.choose("w_to", range(section + 1, 5))
    loads: list[Load] = [draw_uniform(p, start, end)]
    loads += [
        draw_force(p, at, 6, 40 if pin < at < roller else 16) for at in range(5) if at not in (pin, roller, section)
    ]
    beam, here = SimpleBeam(p, gaps, pin, roller, loads), letter(section)

    p.figure(loaded(beam))
    p.say(
        f"A beam {beam.supports_in_words}, and carries the loads shown; ignore its own weight. It is to be"
        f" spliced at {here}. Find the reaction at {letter(pin)}, and the shear force and bending moment at {here}."
    )
    p.say("Take the shear force as positive when the forces to the left of the section add up to an upward force.")

    at_pin, at_roller, (resultant,) = find_reactions(beam)
    p.prefer(at_roller > 0, "the beam should not lift off its roller")
    cut = Cut(beam, section, -1, {pin: at_pin})
    cut.show()
    shear, moment = cut.shear(f"V_{here}"), cut.moment(f"M_{here}")
    whole = sum(force for _, force in cut.upward) - resultant
    p.mistake(shear, whole, f"Only the part of the distributed load that lies left of {here} acts on the piece.")

    result = solve(p.model(beam.model()))
    p.ask(at_pin, f"Reaction at {letter(pin)}", sign="upward positive", key=result.reactions[0].fy)
    sign = "positive if the net force on the left is upward"
    p.ask(shear, f"Shear force at {here}", sign=sign, key=result.shear(beam.xs[section]))
    p.ask(moment, f"Bending moment at {here}", sign=SAGGING, key=result.moment(beam.xs[section]))
