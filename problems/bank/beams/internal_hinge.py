from problems.authoring import Problem, solve, template
from problems.drawings.beams import diagrams, loaded
from problems.methods.beam_cuts import SAGGING
from problems.methods.beam_reactions import find_reactions, find_wall_reactions
from problems.methods.beams import Beam, Load, PointLoad, Support, draw_force, draw_gaps, draw_uniform, letter


@template("beams.internal-hinge", title="A compound beam with a hinge", level=3)
def internal_hinge(p: Problem) -> None:
    built_in = p.choose("anchor", ["wall", "two supports"]) == "wall"
    hung_load = p.choose("hung_load", ["force", "uniform"])
    anchor_ranges: list[tuple[float, float]] = [(2, 3.5)] if built_in else [(4, 6), (1.5, 2)]
    ranges = anchor_ranges + ([(2, 3)] * 2 if hung_load == "force" else [(3, 6)])
    last = len(ranges)
    mirrored = p.choose("anchored_on", ["left", "right"]) == "right"
    gaps = draw_gaps(p, ranges[::-1] if mirrored else ranges)
    # The stations in order from the anchored end.
    order = list(range(last + 1))[:: -1 if mirrored else 1]
    anchor, hinge, far = order[0], order[len(anchor_ranges)], order[-1]
    held = [Support(anchor, "fixed")] if built_in else [Support(anchor, "pin"), Support(order[1], "roller")]
    loads: list[Load] = [draw_uniform(p, anchor, order[1], "w_1")]
    loads.append(draw_force(p, order[-2], 10, 40) if hung_load == "force" else draw_uniform(p, hinge, far, "w_2"))
    beam = Beam(p, gaps, [*held, Support(far, "roller")], loads, [hinge])
    p.prefer(loads[0].size != loads[1].size, "intensities should differ")
    joint, hung_name = letter(hinge), "".join(sorted(map(letter, (hinge, far))))

    p.figure(loaded(beam))
    p.say(
        f"A footbridge girder is made of two lengths joined by a hinge at {joint}. It {beam.supports_in_words}, and"
        " carries the loads shown. Ignore its own weight. Find the force in the hinge and the reactions."
    )

    hung, anchored = beam.part(hinge, far), beam.part(anchor, hinge)
    hung.supports = [Support(hinge, "pin"), *hung.supports]
    why = f"A hinge passes a force but no moment, so {hung_name} is a simple span, held up by it. Solve that first."
    in_hinge, at_far, _ = find_reactions(hung, why)
    anchored.loads = [*anchored.loads, PointLoad(hinge, in_hinge)]
    why = f"Now take the other length. The hinge presses down on it with the same force R_{joint}."
    result = solve(p.model(beam.model()))
    p.ask(at_far, f"Reaction at {letter(far)}", sign="upward positive", key=result.reactions[-1].fy)
    p.ask(in_hinge, "Size of the force that the hinge passes on", key=abs(result.shear(beam.xs[hinge])))
    if built_in:
        at_anchor, moment = find_wall_reactions(anchored, why)
        key = result.moment(beam.xs[anchor], "left" if mirrored else "right")
        p.ask(moment, f"Bending moment in the girder at {letter(anchor)}", sign=f"{SAGGING}, hogging negative", key=key)
        forgotten = at_anchor, loads[0].size * beam.length(anchor, hinge)
    else:
        at_anchor, at_roller, _ = find_reactions(anchored, why)
        p.ask(at_roller, f"Reaction at {letter(order[1])}", sign="upward positive", key=result.reactions[1].fy)
        forgotten = at_roller, loads[0].size * beam.length(anchor, order[1]) / 2
    p.mistake(*forgotten, f"The length {hung_name} presses down on the other length at the hinge. Include that force.")
    p.ask(at_anchor, f"Vertical reaction at {letter(anchor)}", sign="upward positive", key=result.reactions[0].fy)
    p.show("As a check, the moment diagram passes through zero at the hinge.", diagrams(beam, result))
