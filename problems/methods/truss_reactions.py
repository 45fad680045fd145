"""The reactions of a truss on a pin and a roller, at one level."""

from problems.authoring import same, total
from problems.methods.trusses import UP, Force, PlaneTruss


def by_moments(truss: PlaneTruss, joint: str) -> Force:
    """The upward reaction at one support, by moments about the other."""
    p = truss.p
    (centre,) = set(truss.supports) - {joint}
    sense = 1 if truss.run(centre, joint) > 0 else -1
    span = sense * truss.run(centre, joint)
    why = f"Take the moments of the loads on the whole truss about {centre}, {'anti' * (sense < 0)}clockwise positive."
    moment = p.step(f"Sigma_M_{centre}", why, truss.moment(truss.loads, centre, sense), "kN*m")
    upright = [load for load in truss.loads if load.way.up]
    why = f"The upward reaction at {joint} balances that moment."
    if upright != truss.loads:
        forgot = "A horizontal load has a moment about a support too: its lever arm is its height."
        p.mistake(moment, truss.moment(upright, centre, sense), forgot)
    elif joint in truss.pins:
        why = f"No load is horizontal, so the reaction at {joint} is vertical. It balances that moment."
    reaction = p.step(f"R_{joint}", why, moment / span, "kN")
    halved = total(load.size for load in upright) / 2
    if not same(halved, reaction):
        p.mistake(reaction, halved, "The supports share the load equally only when it is symmetrical.")
    return Force(joint, reaction, UP)


def by_resolving(truss: PlaneTruss, found: Force, symbol: str = "R") -> Force:
    """The upward reaction at the other support."""
    (joint,) = set(truss.supports) - {found.joint}
    downward = total(-load.size * load.way.y for load in truss.loads)
    why = "Resolve vertically for the whole truss."
    return Force(joint, truss.p.step(f"{symbol}_{joint}", why, downward - found.size, "kN"), UP)
