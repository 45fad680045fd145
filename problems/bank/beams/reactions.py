from problems.authoring import Problem, solve, template
from problems.drawings.beams import free_body, loaded
from problems.methods.beam_reactions import FREE_BODY, balance, sum_loads
from problems.methods.beams import SimpleBeam, draw_force, draw_gaps, letter


@template("beams.reactions", title="Reactions under point loads", level=1)
def reactions(p: Problem) -> None:
    count = p.choose("loads", [2, 3, 4])
    overhang = p.choose("overhang", ["none", "none", "left", "right"])
    last = count + 1
    pin, roller = int(overhang == "left"), last - (overhang == "right")
    gaps = draw_gaps(p, [(1.5, 3.5) if pin <= gap < roller else (1.5, 2) for gap in range(last)])
    loads = [
        draw_force(p, at, 10, 60 if pin < at < roller else 24) for at in range(last + 1) if at not in (pin, roller)
    ]
    beam = SimpleBeam(p, gaps, pin, roller, loads)

    p.figure(loaded(beam))
    p.say(
        f"A steel girder {beam.supports_in_words}. Cross-beams bring the vertical loads shown on to it."
        " Ignore its own weight, and find the reactions."
    )

    p.show(FREE_BODY, free_body(beam))
    sums = sum_loads(beam, loads, pin)
    at_pin, at_roller, _ = balance(beam, sums)
    p.prefer(at_roller > 0, "the beam should not lift off its roller")
    swapped = sums.downward - sums.moment / beam.distance(pin, roller)
    p.mistake(at_roller, swapped, "Moments about one support give the reaction at the other. Yours are swapped.")
    p.mistake(at_roller, sums.downward / 2, "The supports share the load equally only if it is placed symmetrically.")

    result = solve(p.model(beam.model()))
    p.ask(at_roller, f"Reaction at {letter(roller)}", sign="upward positive", key=result.reactions[1].fy)
    p.ask(at_pin, f"Reaction at {letter(pin)}", sign="upward positive", key=result.reactions[0].fy)
