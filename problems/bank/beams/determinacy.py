from itertools import pairwise

from engine import ModelError
from engine import beam as engine
from problems.authoring import Problem, solve, template, total
from problems.drawings.beams import loaded, restraints
from problems.methods.beam_stability import way_to_move
from problems.methods.beams import Beam, Kind, Support, draw_gaps, letter

COMPONENTS: dict[Kind, int] = {"roller": 1, "pin": 2, "fixed": 3}
# Repeats make an option more likely.
INSIDE = ["roller", "roller", "roller", "pin", "hinge", "hinge", "hinge"]
ENDS = ["pin", "pin", "roller", "roller", "roller", "fixed", "fixed", "free"]
UNSTABLE = "Unstable"
STABLE = ["Statically determinate", *(f"Indeterminate to degree {degree}" for degree in range(1, 5))]


@template("beams.determinacy", title="Is the beam determinate, indeterminate or unstable?", level=2)
def determinacy(p: Problem) -> None:
    beam = _draw_beam(p)
    counts = [COMPONENTS[support.kind] for support in beam.supports]
    p.require(-1 <= sum(counts) - 3 - len(beam.hinges) <= 4, "the degree must be from −1 to 4")

    p.figure(loaded(beam))
    hinges = "Each open circle on it is an internal hinge; elsewhere it is" if beam.hinges else "It is"
    p.say(
        f"A beam {beam.supports_in_words}. {hinges} continuous. It must carry loads in any direction in its plane, so"
        " count horizontal forces too. Any roller can push or pull. Classify the beam."
    )

    p.show("A roller gives one component of reaction, a pin two, and a built-in end three.", restraints(beam))
    unknowns = p.step("r", "Count them from the left.", total(counts), "")
    why = "The whole beam has three equations. Any internal hinge adds one, since the moment there is zero."
    equations = p.step("e", why, total([3, len(beam.hinges)]), "")
    degree = p.step("n", "Compare the two.", unknowns - equations, "")
    movement = way_to_move(beam)
    if movement:
        count = "There are too few reactions." if degree < 0 else "There are enough reactions, but badly placed."
        p.note(f"{count} {movement} The beam is unstable.")
    else:
        verdict = f"indeterminate to degree {degree}" if degree else "statically determinate"
        p.note(f"No part can slide or turn without bending, so the beam is stable, and {verdict}.")
    if any(count > 1 for count in counts):
        p.mistake(unknowns, total(max(count - 1, 1) for count in counts), "Count the horizontal components too.")
    if beam.hinges:
        p.mistake(equations, 3, "Each internal hinge gives one more equation: the moment there is zero.")

    # With a wall in the middle of every gap the beam is sure to stand, and the engine's degree reveals each count.
    walls: list[engine.Support] = [engine.Fixed(at=(left + right) / 2) for left, right in pairwise(beam.xs)]
    model = beam.model()
    walled = solve(engine.Beam(length=model.length, supports=walls, hinges=model.hinges)).degree
    both = solve(engine.Beam(length=model.length, supports=[*walls, *model.supports], hinges=model.hinges)).degree
    p.ask(unknowns, "Number of components of reaction at the supports", key=both - walled)
    label = "Number of equations: those for the whole beam, and any that internal hinges add"
    p.ask(equations, label, key=3 * len(walls) - walled)
    miscount = "Check that no part can move, then subtract the equations from the unknown reactions."
    options = dict.fromkeys(STABLE, movement or miscount) | {UNSTABLE: "No part can slide or turn without bending."}
    p.ask_choice("verdict", "The beam is", options, _classify(model))


def _draw_beam(p: Problem) -> Beam:
    last = p.choose("stretches", [2, 3, 4])
    supports, hinges = [], []
    for at in range(last + 1):
        kind = p.choose(f"at_{letter(at)}", INSIDE if 0 < at < last else ENDS)
        supports += [Support(at, each) for each in COMPONENTS if each == kind]
        hinges += [at] * (kind == "hinge")
    return Beam(p, draw_gaps(p, [(3, 5)] * last), supports, [], hinges)


def _classify(model: engine.Beam) -> str:
    """The engine's verdict, under a load that pushes along the beam as well as across it."""
    pushed = model.model_copy(update={"loads": (engine.PointLoad(at=0, fx=1, fy=-1),)})
    try:
        return STABLE[solve(pushed).degree]
    except ModelError as error:
        if error.code != "unstable":
            raise
        return UNSTABLE
