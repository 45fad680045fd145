from engine import beam as engine
from problems.authoring import Problem, solve, template, total
from problems.drawings.beams import deflected, diagrams, loaded
from problems.methods.beam_cuts import SAGGING
from problems.methods.beam_deflections import DOWNWARD, draw_full_load, draw_steel, tip_deflection
from problems.methods.beams import Beam, Load, PointLoad, Support, draw_force, draw_gaps, letter


@template("beams.propped-cantilever", title="The force in the prop of a cantilever", level=3)
def propped_cantilever(p: Problem) -> None:
    loading = p.choose("loading", ["uniform", "point", "both", "both"])
    gaps = draw_gaps(p, [(3, 7)] if loading == "uniform" else [(2, 4), (1.5, 3)])
    end, here = len(gaps), letter(len(gaps))
    loads: list[Load] = [draw_full_load(p, end)] if loading != "point" else []
    loads += [draw_force(p, 1, 16, 60)] if loading != "uniform" else []
    wall = Support(0, "fixed")
    beam = Beam(p, gaps, [wall, Support(end, "roller")], loads)
    length = beam.distance(0, end)
    # Each load's resultant, and its distance from the wall.
    forces = [
        (each.size, gaps[0]) if isinstance(each, PointLoad) else (each.size * length, length / 2) for each in loads
    ]
    hogging = total(force * arm for force, arm in forces)
    steel = draw_steel(p, 30 * hogging * length)

    p.figure(loaded(beam))
    p.say(
        f"A steel beam with {steel} is built in at A. A rigid prop, which acts as a roller, keeps its end {here} level"
        f" with A. Ignore its own weight. Find how far {here} would drop without the prop, and hence the reactions."
        " You may use a table of standard cases."
    )

    cantilever = Beam(p, gaps, [wall], loads).model(rigidity=steel.rigidity)
    result = solve(p.model(beam.model(rigidity=steel.rigidity)))
    lift = engine.PointLoad(at=beam.xs[end], fy=result.reactions[1].fy)
    released, lifted = solve(cantilever), solve(cantilever.model_copy(update={"loads": (lift,)}))
    shapes = {"Without the prop": (released, "δ_0"), "Under the prop's force alone": (lifted, "δ_0")}
    p.show(
        "Statics alone cannot find the reactions. Take the prop away, to leave a cantilever.",
        deflected(beam, beam.xs[end], shapes),
    )
    drops = [tip_deflection(beam, load, steel) for load in loads]
    drop = p.step("delta_0", "So without the prop the end drops by", total(drops), "mm")
    why = "A force R at the tip lifts it by RL³/3EI. The prop's force is the one that lifts it back by δ_0."
    prop = p.step(f"R_{here}", why, 3 * steel.rigidity * drop / length**3, "kN")
    at_wall = p.step(
        "R_A", "Statics now gives the rest. Resolve vertically.", total(force for force, _ in forces) - prop, "kN"
    )
    moment = p.step("M_A", "Take moments about A, sagging positive.", prop * length - hogging, "kN*m")
    p.mistake(prop, hogging / length, "That treats A as a pin. The wall's couple takes some of the load off the prop.")
    p.mistake(moment, -hogging, "Include the moment of the prop's force about A.")
    p.show("The beam hogs near the wall and sags further out.", diagrams(beam, result))

    p.ask(drop, f"Deflection of {here} without the prop", sign=DOWNWARD, key=-released.deflection(beam.xs[end]))
    p.ask(prop, "Force from the prop", sign="upward positive", key=result.reactions[1].fy)
    p.ask(at_wall, "Vertical reaction at A, with the prop", sign="upward positive", key=result.reactions[0].fy)
    p.ask(moment, "Bending moment at A, with the prop", sign=f"{SAGGING}, hogging negative", key=result.moment(0))
