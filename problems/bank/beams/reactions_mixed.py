from problems.authoring import Problem, solve, template
from problems.drawings.beams import loaded
from problems.methods.beam_reactions import find_reactions
from problems.methods.beams import SENSES, Couple, Load, PointLoad, SimpleBeam, UniformLoad, draw_gaps, letter

OVERHANGS = {"none": (0, 0), "left": (1, 0), "right": (0, 1), "both": (1, 1)}


@template("beams.reactions-mixed", title="Reactions under mixed loads", level=2)
def reactions_mixed(p: Problem) -> None:
    left, right = p.choose("overhang", OVERHANGS)
    inside = p.choose("stretches", [2, 3] if left or right else [3, 4])
    gaps = draw_gaps(p, [(1.5, 2.5)] * left + [(2, 4)] * inside + [(1.5, 2.5)] * right)
    pin, roller, last = left, left + inside, len(gaps)
    start = p.choose("w_from", range(last))
    end = p.choose("w_to", range(start + 1, min(start + 2, last) + 1))
    loads: list[Load] = [UniformLoad(start, end, p.draw("w", "kN/m", 2, 16, us=(0.2, 1.2, 0.1)))]
    for station in sorted(set(range(last + 1)) - {pin, roller}):
        name = letter(station)
        clear = not start <= station <= end and not any(isinstance(load, Couple) for load in loads)
        if p.choose(f"load_{name}", ["force", "couple"] if clear else ["force"]) == "couple":
            loads.append(Couple(station, p.draw("M", "kN*m", 10, 60, step=5), p.choose("sense", SENSES)))
        else:
            loads.append(PointLoad(station, p.draw(f"P_{name}", "kN", 6, 40, step=2)))
    beam = SimpleBeam(p, gaps, pin, roller, loads)

    p.figure(loaded(beam))
    p.say(
        f"A beam {beam.supports_in_words}. It carries the loads shown. Ignore its own weight, and find the reactions."
    )

    at_pin, at_roller, (resultant,) = find_reactions(beam)
    p.prefer(at_roller > 0, "the beam should not lift off its roller")

    spread, result = solve(beam.model(loads[:1])), solve(p.model(beam.model()))
    p.ask(resultant, "Size of the resultant of the distributed load", key=sum(each.fy for each in spread.reactions))
    p.ask(at_roller, f"Reaction at {letter(roller)}", sign="upward positive", key=result.reactions[1].fy)
    p.ask(at_pin, f"Reaction at {letter(pin)}", sign="upward positive", key=result.reactions[0].fy)
