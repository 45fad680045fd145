"""Finding a truss's zero-force members by looking at its joints."""

from collections.abc import Collection

from problems.authoring import listed
from problems.methods.trusses import PlaneTruss, member


def by_inspection(truss: PlaneTruss) -> list[dict[str, str]]:
    """The idle members of a truss under vertical loads, each with its reason, in rounds.

    A round can use only what the rounds before it found.
    """
    rounds: list[dict[str, str]] = []
    idle: set[str] = set()
    while found := {name: why for joint in truss.grid for name, why in _idle_at(truss, joint, idle).items()}:
        rounds.append(found)
        idle |= set(found)
    return rounds


def _idle_at(truss: PlaneTruss, joint: str, idle: Collection[str]) -> dict[str, str]:
    if joint in truss.supports or truss.loads_on(joint):
        return {}
    gone = [member(joint, other) for other in truss.neighbours(joint) if member(joint, other) in idle]
    others = [other for other in truss.neighbours(joint) if member(joint, other) not in idle]
    if len(others) != 3:
        return {}
    for odd in others:
        one, another = (other for other in others if other != odd)
        if truss.in_line(member(joint, one), another):
            name, line = member(joint, odd), f"{member(joint, one)} and {member(joint, another)}"
            opening = f"With {listed(gone)} gone, joint" if gone else "Joint"
            return {name: f"{opening} {joint} has three members and no load. {line} are in line, so {name} is idle."}
    return {}
