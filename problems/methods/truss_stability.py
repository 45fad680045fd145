"""Whether a girder of square panels stands: by looking at it, and by the engine."""

from collections.abc import Sequence

from engine import ModelError
from engine.truss import Truss
from problems.authoring import solve
from problems.drawings.trusses import displaced
from problems.methods.trusses import PlaneTruss

UNSTABLE = "Unstable"
DETERMINATE = "Stable and statically determinate"
INDETERMINATE = "Stable and statically indeterminate"
_TURN = 0.09  # radians: enough to see
_SLIDE = 0.25  # of a panel


def classify(model: Truss) -> str:
    """The engine's verdict, which comes from the equations of the joints and not from a count."""
    try:
        solve(model)
    except ModelError as error:
        return {"unstable": UNSTABLE, "indeterminate": INDETERMINATE}[error.code]
    return DETERMINATE


def explain_stability(truss: PlaneTruss, diagonals: Sequence[str], surplus: float) -> str:
    """Adds the argument to the solution, and gives its verdict. An open panel needs a truss on two supports."""
    p, joints = truss.p, truss.joints
    opening = (
        "There are too few unknowns to satisfy every equation." if surplus < 0 else "A count cannot prove stability."
    )
    if not truss.pins:
        moved = {joint: (x + _SLIDE, y) for joint, (x, y) in joints.items()}
        why = "The reactions are all vertical, so nothing stops the truss from rolling sideways: it is unstable."
        p.show(f"{opening} {why}", displaced(truss, moved))
        return UNSTABLE
    if "none" in diagonals:
        # The parts on each side of the open panel turn alike, each about its own support.
        edge, span = diagonals.index("none") + 1, len(truss.widths)
        moved = {joint: (x + _TURN * y, y - _TURN * (x if x <= edge else x - span)) for joint, (x, y) in joints.items()}
        corners = ", ".join(joint for joint, (x, _) in joints.items() if x in (edge, edge + 1))
        why = f"The panel with corners {corners} has no diagonal, so it can shear out of shape: the truss is unstable."
        p.show(f"{opening} {why}", displaced(truss, moved))
        return UNSTABLE
    p.note("Every panel is made of triangles, and the supports stop the truss from sliding or turning: it is stable.")
    if surplus:
        p.note("It has more unknowns than equations, so it is statically indeterminate.")
        return INDETERMINATE
    p.note("It has as many equations as unknowns, so it is statically determinate.")
    return DETERMINATE
