"""The method of joints."""

from collections.abc import Mapping

from problems.authoring import Expr, Quantity, total
from problems.drawings.trusses import joint_free_body
from problems.methods.trusses import GridTruss, member


def by_joints(truss: GridTruss, reactions: Mapping[str, Quantity], count: int) -> dict[str, Quantity]:
    """Solves `count` joints, from the left, and gives the member forces in the order found."""
    forces: dict[str, Quantity] = {}
    truss.p.note("Take every member to be in tension, pulling on its joints. A negative force is compression.")
    for _ in range(count):
        unknowns = {
            joint: [other for other in truss.neighbours(joint) if member(joint, other) not in forces]
            for joint in sorted(truss.grid, key=truss.grid.__getitem__)
        }
        joint = next(joint for joint, others in unknowns.items() if 1 <= len(others) <= 2)
        _solve_joint(truss, joint, reactions.get(joint), forces)
    return forces


def _solve_joint(truss: GridTruss, joint: str, reaction: Quantity | None, forces: dict[str, Quantity]) -> None:
    p = truss.p
    pulls = {member(joint, other): truss.direction(joint, other) for other in truss.neighbours(joint)}
    unknown = [name for name in pulls if name not in forces]
    p.show(
        f"Joint {joint} has {'one unknown' if len(unknown) == 1 else 'two unknowns'}.", joint_free_body(truss, joint)
    )
    applied = (total([]), total([reaction or 0]) - truss.loads.get(joint, 0))
    while unknown:
        # An equation that holds just one unknown.
        axis, name = next(
            (axis, acting[0]) for axis in (1, 0) if len(acting := [each for each in unknown if pulls[each][axis]]) == 1
        )
        share = pulls[name][axis]
        sign = -1 if share > 0 else 1
        known: list[Expr] = [applied[axis], *(forces[each] * pulls[each][axis] for each in pulls if each in forces)]
        balance = total(sign * term for term in known)
        why = f"Resolve {('horizontally', 'vertically')[axis]}." + " Nothing else acts that way." * (balance.tree == 0)
        forces[name] = p.step(f"F_{name}", why, balance / (-sign * share), "kN")
        if all(pulls[name]) and balance:
            p.mistake(forces[name], balance, "That is one component of a sloping member's force, not the force itself.")
        unknown.remove(name)
