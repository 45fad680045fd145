"""Cylinders, cones and hemispheres stacked on a vertical axis, from a lowest point at y = 0."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from engine.solid import Cone, Cylinder, Hemisphere
from problems.authoring import PI, Expr, Problem, Quantity, total
from problems.figures import Point


class Block(NamedTuple):
    """One solid, for the engine, for the figure, and as a student writes it."""

    name: str
    shape: Cylinder | Cone | Hemisphere
    height: Quantity
    outline: Sequence[Point]  # from the side
    volume: Expr
    y: Expr
    rule: str  # where its centre of gravity is
    slip: tuple[Expr, str] | None = None  # a height that students take instead, and why it is wrong


def cylinder(r: Quantity, h: Quantity, foot: float) -> Block:
    outline = [(-r, foot), (r, foot), (r, foot + h), (-r, foot + h)]
    shape = Cylinder(at=(0, foot, 0), radius=r, height=h)
    return Block("cylinder", shape, h, outline, PI * r**2 * h, foot + h / 2, "at half its height")


def cone(r: Quantity, h: Quantity, foot: float, up: int) -> Block:
    """Pointing up (1) or down (−1)."""
    base = foot if up > 0 else foot + h
    shape = Cone(at=(0, base, 0), axis=(0, up, 0), radius=r, height=h)
    outline = [(-r, base), (r, base), (0, base + up * h)]
    slip = base + up * h / 3, "A solid cone's centre of gravity is h/4 from its base. It is h/3 for a flat triangle."
    rule = "a quarter of its height from its flat face"
    return Block("cone", shape, h, outline, PI * r**2 * h / 3, base + up * h / 4, rule, slip)


def hemisphere(r: Quantity, foot: float, up: int) -> Block:
    """Bulging up (1) or down (−1)."""
    base = foot if up > 0 else foot + r
    shape = Hemisphere(at=(0, base, 0), axis=(0, up, 0), radius=r)
    turns = [math.radians(angle) for angle in range(0, 181, 5)]
    outline = [(float(r) * math.cos(turn), float(base) + up * float(r) * math.sin(turn)) for turn in turns]
    slip = base + up * 5 * r / 8, "A hemisphere's centre of gravity is 3r/8 from its flat face, not from its pole."
    volume = 2 * PI * r**3 / 3
    return Block("hemisphere", shape, r, outline, volume, base + up * 3 * r / 8, "3r/8 from its flat face", slip)


def stack(p: Problem, r: Quantity, names: Sequence[str]) -> list[Block]:
    """The named solids from the bottom up, with their heights drawn. The lowest has its flat face upwards."""
    blocks: list[Block] = []
    for name in names:
        foot, up = total(block.height for block in blocks), 1 if blocks else -1
        if name == "cylinder":
            blocks.append(cylinder(r, p.draw("L", "mm", r, 2.2 * r, step=5, us=0.25), foot))
        elif name == "cone":
            blocks.append(cone(r, p.draw("h", "mm", 1.6 * r, 3 * r, step=5, us=0.25), foot, up))
        else:
            blocks.append(hemisphere(r, foot, up))
    return blocks
