from engine import beam as engine
from engine.search import find_zero
from problems.authoring import Problem, solve, sqrt, template
from problems.drawings.beam_sketches import on_trestles
from problems.drawings.beams import diagrams
from problems.methods.beams import SimpleBeam, UniformLoad


@template("beams.best-supports", title="Where to put the supports for the least moment", level=3)
def best_supports(p: Problem) -> None:
    both = p.choose("overhangs", ["both ends", "one end"]) == "both ends"
    length = p.draw("L", "m", 6, 18, step=0.5, us=(20, 60, 1))
    w = p.draw("w", "kN/m", 1.5, 6, step=0.1, us=(0.1, 0.45, 0.01))

    p.figure(on_trestles(length, w, both))
    placing = (
        "at B and C, each a distance a from an end" if both else "at its end A and at B, a distance a from the end C"
    )
    p.say(
        f"A concrete pile of length {length:=} weighs {w:=}. It is stored level on two supports, {placing}. It is least"
        " likely to crack when its greatest hogging and sagging moments are equal in size. Find a for this, the"
        " reaction at B, and the size of those moments."
    )

    if both:
        p.note("Each support takes wL/2. The hogging over it is wa²/2, and the sagging at mid-span is wL(L − 4a)/8.")
        a = p.step("a", "Equate them: 4a² + 4La − L² = 0. Take the positive root.", (sqrt(2) - 1) * length / 2, "m")
        span = p.step("s", "That leaves a span between the supports of", length - 2 * a, "m")
        reaction = p.step("R_B", "By symmetry,", w * length / 2, "kN")
        p.mistake(a, length / 4, "Supports at the quarter points leave no sagging at all. Equate the two moments.")
    else:
        p.note(
            "The hogging over B is wa²/2. The sagging peaks at (R_A)²/2w where the shear is zero, R_A/w from A."
            " They are equal if R_A = wa. Moments about B give R_A (L − a) = wL(L/2 − a)."
        )
        a = p.step("a", "So 2a² − 4La + L² = 0. Take the root that is less than L.", (1 - 1 / sqrt(2)) * length, "m")
        span = p.step("s", "That leaves a span between the supports of", length - a, "m")
        reaction = p.step("R_B", "Take moments about A.", w * length**2 / (2 * span), "kN")
        p.mistake(reaction, w * length / 2, "The supports are not placed symmetrically, so B takes more than half.")
    moment = p.step("M", "Either moment will do, and the hogging is the simpler.", w * a**2 / 2, "kN*m")
    p.mistake(moment, w * a**2, "The weight of the overhang acts at its middle, a/2 from the support.")

    def stored(overhang: float) -> engine.Beam:
        supports: list[engine.Support] = [engine.Pin(at=overhang * both), engine.Roller(at=float(length) - overhang)]
        return engine.Beam(
            length=length, supports=supports, loads=[engine.DistributedLoad(from_=0, to=length, start=-w, end=-w)]
        )

    def excess_sagging(overhang: float) -> float:
        trial = solve(stored(overhang))
        return trial.max_moment.value + trial.min_moment.value

    best = find_zero(excess_sagging, 0.18 * float(length), (0.24 if both else 0.32) * float(length))
    result, gaps = solve(p.model(stored(best))), [a] * both + [span, a]
    pile = SimpleBeam(p, gaps, int(both), len(gaps) - 1, [UniformLoad(0, len(gaps), w)])
    p.show("Moving B either way would make one of these peaks larger.", diagrams(pile, result))

    p.ask(a, "Length of the overhang", key=best)
    p.ask(reaction, "Reaction at B", sign="upward positive", key=result.reactions[not both].fy)
    p.ask(moment, "Size of the greatest bending moment", key=result.max_moment.value)
