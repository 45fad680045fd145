"""The resultant of forces in a plane, by components and by moments."""

from collections.abc import Sequence
from typing import NamedTuple

from engine.forces import ForcesResult
from problems.authoring import Expr, Problem, Quantity, Tolerance, atan, deg, sqrt, total
from problems.methods.aims import Force

AXES = "Take x to the right and y upwards."
ANTICLOCKWISE = "anticlockwise positive"


class Components(NamedTuple):
    x: Expr
    y: Expr


class Sums(NamedTuple):
    x: Quantity
    y: Quantity


def resolve(p: Problem, force: Force) -> Components:
    """A force's signed components. One along an axis needs no working."""
    size, aim = force.size, force.aim
    (sign_x, sign_y), (share_x, share_y) = aim.signs, aim.shares
    x, y = sign_x * size * share_x, sign_y * size * share_y
    if not aim.turn:
        return Components(x, y)
    stem = size.name if size.name[1:] else f"{size.name}_"
    how = ": scale it by each side of the slope triangle over the hypotenuse" if aim.slope else ""
    x = p.step(f"{stem}x", f"{size:s} acts {aim.words}{how}.", x, size.unit)
    y = p.step(f"{stem}y", "", y, size.unit)
    if abs(share_x - share_y) > 0.05:
        rule = (
            "Match each to its side of the slope triangle."
            if aim.slope
            else "The one beside the angle takes the cosine."
        )
        swapped = f"You swapped the components of {size:s}. {rule}"
        p.mistake(x, sign_x * size * share_y, swapped)
        p.mistake(y, sign_y * size * share_x, swapped)
    return Components(x, y)


def add_components(p: Problem, parts: Sequence[Components], name: str = "R", why: str = "") -> Sums:
    sums = []
    why = why or "Add the components along each axis, with their signs."
    for axis, terms in zip("xy", zip(*parts, strict=True), strict=True):
        step = p.step(f"{name}_{axis}", why if axis == "x" else "", total(terms), "N")
        if min(terms) < 0 < max(terms):
            unsigned = total(max(term, -term) for term in terms)
            p.mistake(step, unsigned, "Components that point to the left or downwards count as negative.")
        sums.append(step)
    return Sums(*sums)


def find_size(p: Problem, sums: Sums, name: str = "R") -> Quantity:
    return p.step(name, "The components are at right angles, so use Pythagoras.", sqrt(sums.x**2 + sums.y**2), "N")


def find_direction(p: Problem, sums: Sums) -> Quantity:
    """The angle anticlockwise from +x, from 0° to 360°."""
    p.require(bool(sums.x), "the force to be found must not be vertical")
    slope = atan(sums.y / sums.x)
    if sums.x > 0 and sums.y >= 0:
        return p.step("theta", "Both are positive, so the direction lies in the first quadrant.", slope, "deg")
    raw = p.step("phi", "The inverse tangent gives only an angle φ between −90° and 90°.", slope, "deg")
    if sums.x > 0:
        return p.step("theta", "The force points down and to the right, so add a full turn.", raw + deg(360), "deg")
    direction = p.step("theta", "The force points to the left, so add half a turn.", raw + deg(180), "deg")
    p.mistake(direction, raw, "The inverse tangent loses the quadrant. Sketch the two components to find it.")
    return direction


def find_moment(
    p: Problem, forces: Sequence[Force], parts: Sequence[Components], about: str, couple: float = 0
) -> Quantity:
    """The anticlockwise moment about the origin, which is the point lettered `about`."""
    why = (
        f"Take moments about {about}, {ANTICLOCKWISE}. Each force in turn, at (x, y) from {about}, gives x F_y − y F_x."
    )
    moments: list[Quantity] = []
    of_uprights = []
    for force, part in zip(forces, parts, strict=True):
        x, y = force.at
        moment = x * part.y - y * part.x
        if moment.tree != 0:
            moments.append(p.step(f"M_F{force.point}", "" if moments else why, moment, "N*m"))
            of_uprights.append(x * part.y)
    also = " The couple has the same moment about every point." if couple else ""
    why = f"Add them; a force whose line passes through {about} gives none.{also}"
    turning = p.step(f"Sigma_M_{about}", why, total([*moments, couple]), "N*m")
    if couple:
        p.mistake(turning, total(moments), "The couple adds nothing to the force, but it does add to the moment.")
    if abs(turning - total([*of_uprights, couple])) > 0.03 * abs(turning):
        level = f"A horizontal component has a moment too, unless its line passes through {about}."
        p.mistake(turning, total([*of_uprights, couple]), level)
    return turning


def prefer_clear_of_axes(p: Problem, result: ForcesResult) -> None:
    p.prefer(min(abs(result.fx), abs(result.fy)) > result.magnitude / 5, "neither component should be tiny")


def ask_components(p: Problem, sums: Sums, of: str, result: ForcesResult) -> None:
    p.ask(sums.x, f"x component of {of}", key=result.fx, sign="positive to the right")
    p.ask(sums.y, f"y component of {of}", key=result.fy, sign="positive upwards")


def ask_direction(p: Problem, step: Quantity, label: str, key: float | None) -> None:
    """`label` must say what the angle is measured from."""
    p.ask(step, label, key=key, direction=True, tolerance=Tolerance(absolute=0.5))
