"""The method of sections, for a cut through three members."""

from collections.abc import Sequence

from problems.authoring import Expr, Quantity, listed, total
from problems.drawings.trusses import cut_free_body
from problems.methods.trusses import Force, PlaneTruss

_FORGOT = "The loads on the part that you kept belong in its equations, as well as the reaction."


def moment_centre(truss: PlaneTruss, name: str, cut: Sequence[str]) -> str | None:
    """The joint at which the lines of the other two cut members meet, unless they are parallel."""
    others = [each for each in cut if each != name]
    return next((joint for joint in truss.grid if all(truss.in_line(each, joint) for each in others)), None)


def by_section(truss: PlaneTruss, cut: Sequence[str], reaction: Force) -> dict[str, Quantity]:
    """The forces in the `cut` members, from the part that `reaction` holds.

    Each two of them must meet at a joint, or both be level.
    """
    kept = [reaction.joint]
    for joint in kept:
        kept += [end for name in truss.members if joint in name and name not in cut for end in name if end not in kept]
    side = "left" if reaction.joint == truss.supports[0] else "right"
    words = f"Cut {listed(list(cut))}, keep the {side} part, and take each member to be in tension."
    truss.p.show(words, cut_free_body(truss, kept, cut, reaction))
    forces = {}
    for name in cut:
        ends = (name[0], name[1]) if name[0] in kept else (name[1], name[0])
        if centre := moment_centre(truss, name, cut):
            others = listed([each for each in cut if each != name])
            why = f"The lines of {others} meet at {centre}, so for {name} take moments there, clockwise positive."
            moment = truss.p.step(f"M_{centre}", why, truss.moment([reaction, *truss.loads_on(kept)], centre), "kN*m")
            if centre != reaction.joint and truss.moment(truss.loads_on(kept), centre):
                truss.p.mistake(moment, truss.moment([reaction], centre), _FORGOT)
            forces[name] = _balance_moment(truss, name, ends, centre, moment)
        else:
            forces[name] = _balance_shear(truss, name, ends, reaction, truss.loads_on(kept))
    return forces


def _balance_moment(truss: PlaneTruss, name: str, ends: tuple[str, str], centre: str, moment: Quantity) -> Quantity:
    p, way = truss.p, truss.way(*ends)
    # A force may act anywhere on its line, and is simplest at a joint level or plumb with the centre.
    at = min(ends, key=lambda joint: bool(truss.run(centre, joint)) + bool(truss.rise(centre, joint)))
    run, rise = truss.run(centre, at), truss.rise(centre, at)
    sense = 1 if rise * way.x - run * way.y > 0 else -1
    arm: Expr = total([sense * rise * way.x, -sense * run * way.y])
    if way.angle is not None:
        why = f"The lever arm of {name} is the perpendicular distance from {centre} to its line through {at}."
        arm = p.step(f"d_{name}", why, arm, "m")
        if not (run and rise):
            slant = (
                "The lever arm of a sloping member is measured at right angles to it, not vertically or horizontally."
            )
            p.mistake(arm, abs(run or rise), slant)
    why = f"Tension in {name} turns {'anti' * (sense < 0)}clockwise about {centre}, and the moments add up to zero."
    return p.step(f"F_{name}", why, -sense * moment / arm, "kN")


def _balance_shear(
    truss: PlaneTruss, name: str, ends: tuple[str, str], reaction: Force, loads: Sequence[Force]
) -> Quantity:
    p, way = truss.p, truss.way(*ends)
    why = f"The other two cut members are level, so {name} alone balances the net upward force."
    shear = p.step("V", why, total(size * way.y for _, size, way in [reaction, *loads]), "kN")
    force = p.step(f"F_{name}", "", -shear / way.y, "kN")
    if way.angle is not None and shear:
        p.mistake(force, -way.up * shear, "That is the vertical component of the diagonal's force.")
    if loads:
        p.mistake(shear, reaction.size, _FORGOT)
    return force
