"""A truss by its equilibrium matrix: a row for each way a joint is free to move, a column for each member.

The matrix holds only direction cosines, so its rank does not depend on the units, the size or the stiffness.
"""

from collections import Counter
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from engine.errors import ModelError
from engine.model import CLOSE
from engine.numerics import NOISE, direction
from engine.truss.model import Truss, TrussResult

Array = NDArray[np.float64]
Indices = NDArray[np.intp]

_AXES: dict[int, list[tuple[float, ...]]] = {
    2: [(1.0, 0.0), (0.0, 1.0)],
    3: [(1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)],
}
_NAMED = 8  # joints in a message


@np.errstate(all="ignore")  # an overflow is refused when the result is built
def solve_truss(truss: Truss) -> TrussResult:
    index = {name: number for number, name in enumerate(truss.joints)}
    places = np.array(list(truss.joints.values()))
    starts, ends = np.array([(index[one], index[other]) for one, other in truss.members]).T
    spans = places[ends] - places[starts]
    lengths = np.hypot.reduce(spans, axis=1)
    cosines = spans / lengths[:, None]
    loads = np.zeros_like(places)
    for name, load in truss.loads.items():
        loads[index[name]] = load

    owners, axes = _freedoms(truss)
    matrix = axes @ cosines.T
    matrix *= (owners[:, None] == ends).astype(np.int8) - (owners[:, None] == starts)
    free_loads = (loads[owners] * axes).sum(axis=1)
    degree = len(truss.members) - len(owners)
    # Far from the origin, the coordinates themselves blur the members' directions.
    blur = max(CLOSE, 1e-15 * np.abs(places).max() / lengths.min())
    inverse = _inverse_if_stable(matrix, blur)
    if inverse is None:
        raise _mechanism(truss, matrix, owners, axes)

    stiffness = None if truss.EA is None else np.array(truss.EA) / lengths
    if degree == 0:
        forces = inverse @ free_loads
        movements = None if stiffness is None else inverse.T @ (forces / stiffness)
    elif stiffness is None:
        message = f"The truss is statically indeterminate to degree {degree}: give EA to solve it."
        raise ModelError("indeterminate", message)
    else:
        forces, movements = _least_work(matrix, stiffness, free_loads)

    pulls = cosines * forces[:, None]
    reactions = -loads
    np.subtract.at(reactions, starts, pulls)
    np.add.at(reactions, ends, pulls)
    size = np.abs(forces).max()
    at_joints = _snapped(reactions, size)
    displacements = None
    if movements is not None:
        moved = np.zeros_like(places)
        np.add.at(moved, owners, axes * movements[:, None])
        displacements = dict(zip(truss.joints, _snapped(moved, np.abs(moved).max()).tolist(), strict=True))
    return TrussResult(
        members=dict(zip(map("-".join, truss.members), _snapped(forces, size).tolist(), strict=True)),
        reactions={name: _reaction(truss, name, at_joints[index[name]].tolist()) for name in truss.supports},
        degree=degree,
        displacements=displacements,
    )


def _snapped(values: Array, size: float) -> Array:
    return np.where(np.abs(values) / size <= NOISE, 0.0, values) + 0.0


def _reaction(truss: Truss, name: str, components: list[float]) -> list[float]:
    support = truss.supports[name]
    if support.type == "pin":
        return components
    cos, sin = direction(support.angle)
    force = components[0] * cos + components[1] * sin
    return [force * cos + 0.0, force * sin + 0.0]


def _freedoms(truss: Truss) -> tuple[Indices, Array]:
    """The joint and the direction of each freedom."""
    owners: list[int] = []
    axes: list[tuple[float, ...]] = []
    counts = Counter(chain.from_iterable(truss.members))
    dimensions = truss.dimensions
    for number, name in enumerate(truss.joints):
        support = truss.supports.get(name)
        free = _AXES[dimensions] if support is None else []
        if support is not None and support.type == "roller":
            cos, sin = direction(support.angle)
            free = [(-sin, cos)]
        if counts[name] < len(free):  # plain to see, and spares a large matrix
            raise ModelError("unstable", f"The truss is unstable: joint {name} has too few members, and can move.")
        owners += [number] * len(free)
        axes += free
    return np.array(owners, dtype=np.intp), np.array(axes).reshape(-1, dimensions)


def _inverse_if_stable(matrix: Array, blur: float) -> Array | None:
    """The inverse of a square matrix, or of a wide one's triangular factor; None if rows depend on others.

    An entry of the inverse is a member's force under a unit load, so a huge one marks a mechanism.
    """
    freedoms, members = matrix.shape
    if members < freedoms:
        return None
    try:
        inverse = np.linalg.inv(matrix if members == freedoms else np.linalg.qr(matrix.T, mode="r"))
    except np.linalg.LinAlgError:
        return None
    return inverse if np.abs(inverse).max(initial=0.0) * blur < 1 else None


def _least_work(matrix: Array, stiffness: Array, loads: Array) -> tuple[Array, Array]:
    """The forces in equilibrium that store least energy, and the movements.

    QR keeps twice the figures that the stiffness matrix would, most of all with the stiffest members first.
    """
    order = np.argsort(-stiffness)
    weights = np.sqrt(stiffness[order])
    q, r = np.linalg.qr((matrix[:, order] * weights).T)
    try:
        reduced = np.linalg.solve(r.T, loads)
        movements = np.linalg.solve(r, reduced)
    except np.linalg.LinAlgError as error:
        raise FloatingPointError from error
    forces = np.empty_like(stiffness)
    forces[order] = weights * (q @ reduced)
    return forces, movements.astype(np.float64)


def _mechanism(truss: Truss, matrix: Array, owners: Indices, axes: Array) -> ModelError:
    """Say what moves. Inverse iteration leaves only the motions that stretch no member."""
    rigidity = matrix @ matrix.T
    rigidity[np.diag_indices_from(rigidity)] += 1e-13
    motion = np.sin(np.arange(1.0, len(owners) + 1) ** 2)  # irregular, so that it holds some of every motion
    for _ in range(2):
        motion = np.linalg.solve(rigidity, motion)
    moved = np.zeros((len(truss.joints), truss.dimensions))
    np.add.at(moved, owners, axes * motion[:, None] / np.abs(motion).max())
    moving = np.abs(moved).max(axis=1) > 1e-5
    names = [name for name, moves in zip(truss.joints, moving, strict=True) if moves]
    listed = ", ".join(names[:_NAMED]) + (f" and {len(names) - _NAMED} more" if len(names) > _NAMED else "")
    along = [axis for axis, most in zip("xyz", np.abs(moved).max(axis=0), strict=False) if most > 1e-5]
    return ModelError(
        "unstable",
        f"The truss is unstable: {'joints' if len(names) > 1 else 'joint'} {listed} can move"
        f"{f' along {along[0]}' if len(along) == 1 else ''} without stretching any member.",
    )
