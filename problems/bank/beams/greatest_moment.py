from problems.authoring import Problem, solve, template
from problems.drawings.beams import diagrams, loaded
from problems.methods.beam_cuts import SAGGING
from problems.methods.beam_diagrams import Walk
from problems.methods.beam_reactions import find_reactions
from problems.methods.beams import Load, SimpleBeam, draw_force, draw_gaps, draw_uniform, letter

# The number of stretches, the stations between which the uniform load lies, and those with point loads.
LAYOUTS: dict[str, tuple[int, tuple[int, int], list[int]]] = {
    "left": (2, (0, 1), []),
    "right": (2, (1, 2), []),
    "middle": (3, (1, 2), []),
    "whole and force": (2, (0, 2), [1]),
    "left and force": (3, (0, 1), [2]),
    "right and force": (3, (2, 3), [1]),
    "over left force": (3, (0, 2), [1]),
    "over right force": (3, (1, 3), [2]),
    "whole and two forces": (3, (0, 3), [1, 2]),
}


@template("beams.greatest-moment", title="Position and size of the greatest bending moment", level=3)
def greatest_moment(p: Problem) -> None:
    last, (start, end), forces = p.choose("layout", LAYOUTS)
    gaps = draw_gaps(p, [(2, 5.5) if start <= gap < end and end - start < 3 else (1.5, 3.5) for gap in range(last)])
    loads: list[Load] = [draw_uniform(p, start, end), *(draw_force(p, at, 6, 30) for at in forces)]
    beam = SimpleBeam(p, gaps, 0, last, loads)

    p.figure(loaded(beam))
    p.say(
        f"A floor beam {beam.supports_in_words}, and carries the loading shown. Ignore its own weight. Find the"
        " reaction at A, the section at which the shear force changes sign, and the greatest bending moment."
    )

    reactions = find_reactions(beam)
    walk = Walk(beam, reactions)
    p.require(all(each.shear or each.intensity for each in walk.stretches), "the moment must peak at one section")
    peak = walk.greatest_sagging()
    place = walk.place_of_peak()
    p.mistake(place, beam.distance(0, last) / 2, "The loading is not symmetrical, so the peak is not at mid-span.")
    result = solve(p.model(beam.model()))
    p.show(
        f"The moment rises while the shear is positive, and falls to zero at {letter(last)}.", diagrams(beam, result)
    )

    p.ask(reactions.pin, "Reaction at A", sign="upward positive", key=result.reactions[0].fy)
    p.ask(place, "Distance from A to the section where the shear force changes sign", key=result.max_moment.at)
    p.ask(peak, "Greatest bending moment", sign=SAGGING, key=result.max_moment.value)
