"""The method of joints."""

from collections.abc import Mapping, Sequence

from problems.authoring import Quantity, lift, total
from problems.drawings.trusses import joint_free_body
from problems.methods.trusses import DOWN, RIGHT, Force, PlaneTruss, Way, member


def by_joints(truss: PlaneTruss, reactions: Sequence[Force] = (), count: int | None = None) -> dict[str, Quantity]:
    """Solves `count` joints, or all, and gives the member forces in the order found.

    It works from the left, and passes over a support that has none of `reactions`.
    """
    forces: dict[str, Quantity] = {}
    closed = set(truss.supports) - {reaction.joint for reaction in reactions}
    waiting = sorted(set(truss.grid) - closed, key=truss.grid.__getitem__)
    truss.p.note("Take every member to be in tension, pulling on its joints. A negative force is compression.")
    for _ in range(count or len(waiting)):
        for joint in waiting:
            if 1 <= sum(member(joint, other) not in forces for other in truss.neighbours(joint)) <= 2:
                _solve_joint(truss, joint, [each for each in reactions if each.joint == joint], forces)
                break
    return forces


def _solve_joint(truss: PlaneTruss, joint: str, reactions: Sequence[Force], forces: dict[str, Quantity]) -> None:
    p = truss.p
    pulls = {member(joint, other): truss.way(joint, other) for other in truss.neighbours(joint)}
    unknown = [name for name in pulls if name not in forces]
    words = f"Joint {joint} has {'one unknown' if len(unknown) == 1 else 'two unknowns'}."
    p.show(words, joint_free_body(truss, joint, reactions))
    while unknown:
        name, line, why = _equation(pulls, unknown)
        share = pulls[name].across(line)
        sign = -1 if share > 0 else 1
        applied = total(sign * size * way.across(line) for _, size, way in [*reactions, *truss.loads_on(joint)])
        known = [(forces[each], sign * pulls[each].across(line)) for each in pulls if each in forces]
        balance = applied + total(force * part for force, part in known)
        why += " Nothing else acts that way." * (balance.tree == 0)
        share *= -sign
        if share < 1 and sum(bool(part) for _, part in known) + bool(applied) > 2:
            # Too long for one formula.
            step = p.step(f"S_{name}", f"{why} That component of F_{name} must be", balance, "kN")
            forces[name], divisor = p.step(f"F_{name}", "", step / share, "kN"), lift(1)
        else:
            step = forces[name] = p.step(f"F_{name}", why, balance / share, "kN")
            divisor = share
        if share < 1 and balance:
            p.mistake(forces[name], balance, "That is one component of a sloping member's force, not the force itself.")
        if any(force < 0 and part for force, part in known):
            unsigned = applied + total(abs(force) * part for force, part in known)
            lost = "A member in compression pushes on its joints. Keep its minus sign when you use its force again."
            p.mistake(step, unsigned / divisor, lost)
        unknown.remove(name)


def _equation(pulls: Mapping[str, Way], unknown: Sequence[str]) -> tuple[str, Way, str]:
    """An unknown that stands alone when forces are resolved across some line; that line; and the reason in words."""
    lines = [(RIGHT, "Resolve vertically."), (DOWN, "Resolve horizontally.")]
    equations = [
        (acting[0], line, why)
        for line, why in lines
        if len(acting := [name for name in unknown if _crosses(pulls[name], line)]) == 1
    ]
    if equations:
        # The equation with the fewest members in it.
        return min(equations, key=lambda each: sum(_crosses(way, each[1]) for way in pulls.values()))
    # Dropping a member that is in line with a known one drops that too.
    name, dropped = sorted(unknown, key=lambda each: sum(not way.across(pulls[each]) for way in pulls.values()))
    return name, pulls[dropped], f"Both unknowns slope. Resolve at right angles to {dropped}, which then drops out."


def _crosses(way: Way, axis: Way) -> bool:
    return bool(way.up if axis.right else way.right)
