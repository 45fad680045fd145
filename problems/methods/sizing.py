"""Sections whose size is to be found: from the modulus that they need, or from their area."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from engine.section import Circle, Part, Rectangle
from problems.authoring import PI, Problem, Quantity, root, sqrt
from problems.methods.profiles import MM, Outline, Profile, circle, rectangle, ring


class UnknownSize(NamedTuple):
    noun: str
    usual: float  # a size to suit the span and the load to
    sketch: Outline  # in fixed proportions, so that it gives nothing away
    parts: Callable[[float], Sequence[Part]]  # at any size
    find: Callable[[Problem, Quantity], Quantity]  # from the section modulus


def _sketch(wording: str, aspect: float | None, texts: Sequence[object]) -> Outline:
    """A rectangle `aspect` times as deep as it is wide, or a circle, with `texts` for its sizes."""
    depth = Quantity("d", 1, "m", 1)
    profile = rectangle(Quantity("b", 1 / aspect, "m", 1), depth) if aspect else circle(depth)
    return _relabelled(profile, wording, texts)


def _relabelled(profile: Profile, wording: str, texts: Sequence[object]) -> Profile:
    measures = [measure._replace(text=text) for measure, text in zip(profile.measures, texts, strict=True)]
    return replace(profile, wording=wording, measures=measures)


def _given_width(p: Problem) -> UnknownSize:
    b = p.draw("b", "mm", 75, 150, step=25, us=(3, 6, 0.5))

    def find(p: Problem, modulus: Quantity) -> Quantity:
        d = p.step("d", "For a rectangle Z = b d²/6, so", sqrt(6 * modulus / b), "mm")
        p.mistake(d, sqrt(12 * modulus / b), "I is b d³/12, but Z is I divided by d/2, which is b d²/6.")
        return d

    sketch = _sketch(f"a rectangle {b:=} wide, of depth d", 1.6, [b, "d"])
    return UnknownSize("depth", 2.4 * float(b), sketch, lambda d: [Rectangle(width=b, height=d)], find)


def _given_ratio(p: Problem) -> UnknownSize:
    n = p.pick("n", "", [1.5, 2, 2.5, 3])

    def find(p: Problem, modulus: Quantity) -> Quantity:
        d = p.step(
            "d", "For a rectangle Z = b d²/6. With b = d/n, that is d³/(6 n), so", root(6 * n * modulus, 3), "mm"
        )
        p.mistake(d, root(6 * modulus / n**2, 3), "That is the width. The depth is n times as much.")
        return d

    sketch = _sketch(f"a rectangle whose depth d is {n:=} times its width b", float(n), ["b", "d"])
    return UnknownSize("depth", 240 * MM, sketch, lambda d: [Rectangle(width=d / n, height=d)], find)


def _round(p: Problem) -> UnknownSize:
    def find(p: Problem, modulus: Quantity) -> Quantity:
        d = p.step("d", "For a circle Z = π d³/32, so", root(32 * modulus / PI, 3), "mm")
        p.mistake(d, root(16 * modulus / PI, 3), "π d³/16 is the modulus in torsion. In bending it is π d³/32.")
        return d

    sketch = _sketch("a solid circle of diameter d", None, ["d"])
    return UnknownSize("diameter", 80 * MM, sketch, lambda d: [Circle(y=d / 2, radius=d / 2)], find)


UNKNOWN_SIZES = {"given width": _given_width, "given ratio": _given_ratio, "round": _round}


def _square_of_area(p: Problem, area: Quantity) -> tuple[Profile, str]:
    a = p.step("a", "A square of that area has the side", sqrt(area), "mm")
    square = replace(rectangle(a, a), ixx=a**4 / 12, why="The second moment of area of a square is")
    square = replace(square, slip=(a**4 / 3, "That is about an edge of the square. About its middle, I is a⁴/12."))
    return _relabelled(square, "a solid square of side a", ["a", "a"]), "Side"


def _circle_of_area(p: Problem, area: Quantity) -> tuple[Profile, str]:
    diameter = p.step("D_2", "A circle of that area has the diameter", sqrt(4 * area / PI), "mm")
    return _relabelled(circle(diameter), "a solid circle of diameter D_2", ["D_2"]), "Diameter"


def _tube_of_area(p: Problem, area: Quantity) -> tuple[Profile, str]:
    k = p.pick("k", "", [0.5, 0.6, 0.7, 0.75, 0.8])
    why = "The hole takes away k² of the area of the whole circle, so the two diameters are"
    outside = p.step("D_2", why, sqrt(4 * area / (PI * (1 - k**2))), "mm")
    bore = p.step("d_2", "", k * outside, "mm")
    wording = f"a tube whose inside diameter d_2 is {k:=} times its outside diameter D_2"
    return _relabelled(ring(outside, bore), wording, ["D_2"]), "Outside diameter"


# Each gives the section, and the name of the size that it finds.
SAME_AREA = {"square": _square_of_area, "circle": _circle_of_area, "tube": _tube_of_area}
