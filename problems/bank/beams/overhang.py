from problems.authoring import Problem, solve, template
from problems.drawings.beams import diagrams, loaded
from problems.methods.beam_diagrams import Walk
from problems.methods.beam_reactions import find_reactions
from problems.methods.beams import Load, PointLoad, SimpleBeam, UniformLoad, draw_gaps, letter


@template("beams.overhang", title="Sagging, hogging and contraflexure in an overhanging beam", level=3)
def overhang(p: Problem) -> None:
    on_left = p.choose("overhang", ["left", "right"]) == "left"
    span = p.choose("span", ["uniform", "two uniform", "point", "uniform and point"])
    ranges = [(4.0, 8.0)] if span == "uniform" else [(2.5, 4.5)] * 2
    gaps = draw_gaps(p, [(1.5, 3), *ranges] if on_left else [*ranges, (1.5, 3)])
    pin, roller = (1, len(gaps)) if on_left else (0, len(gaps) - 1)
    tip, hogged = (0, pin) if on_left else (len(gaps), roller)

    def uniform(name: str, start: int, end: int) -> UniformLoad:
        return UniformLoad(min(start, end), max(start, end), p.draw(name, "kN/m", 2, 14, us=(0.2, 1.2, 0.1)))

    outer = p.choose("outer", ["point", "uniform"])
    loads: list[Load] = [
        PointLoad(tip, p.draw("P", "kN", 6, 30, step=2)) if outer == "point" else uniform("w_0", tip, hogged)
    ]
    if span == "two uniform":
        loads += [uniform("w_1", pin, pin + 1), uniform("w_2", pin + 1, roller)]
    elif span != "point":
        loads.append(uniform("w_1", pin, roller))
    if span.endswith("point"):
        loads.append(PointLoad(pin + 1, p.draw("Q", "kN", 10, 60, step=2)))
    beam = SimpleBeam(p, gaps, pin, roller, loads)
    p.prefer(len({load.size for load in beam.uniform_loads}) == len(beam.uniform_loads), "intensities should differ")
    result = solve(p.model(beam.model()))
    p.require(len(result.contraflexure) == 1, "the span must sag")
    p.prefer(1 / 4 < result.max_moment.value / -result.min_moment.value < 4, "neither moment should dwarf the other")

    p.figure(loaded(beam))
    p.say(
        f"A beam {beam.supports_in_words}, and carries the loads shown. Ignore its own weight. Find the reactions,"
        " the greatest hogging and sagging moments, and the point of contraflexure."
    )

    reactions = find_reactions(beam)
    walk = Walk(beam, reactions)
    sagging, crossing = walk.greatest_sagging(), walk.contraflexure()
    p.show("Draw the diagrams from these values.", diagrams(beam, result))
    hogging = p.step("M_min", "They show that the hogging is greatest over a support.", walk.moments[hogged], "kN*m")

    p.ask(reactions.roller, f"Reaction at {letter(roller)}", sign="upward positive", key=result.reactions[1].fy)
    p.ask(reactions.pin, f"Reaction at {letter(pin)}", sign="upward positive", key=result.reactions[0].fy)
    p.ask(
        hogging, "Greatest hogging moment", sign="sagging positive, so hogging is negative", key=result.min_moment.value
    )
    p.ask(sagging, "Greatest sagging moment", sign="sagging positive", key=result.max_moment.value)
    p.ask(crossing, "Distance from A to the point of contraflexure", key=result.contraflexure[0])
