"""Cross-sections made of a web and one or two flanges."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from engine.section import Rectangle
from problems.authoring import Problem, Quantity
from problems.figures import Point
from problems.methods.areas import PartsTable, Piece, rectangle
from problems.methods.profiles import HOLLOW, SOLID, Callout, Drawer, Measure, Outline, Profile, Stock, overall
from problems.methods.ranges import draw_between


class Plates(NamedTuple):
    depth: Quantity
    width: Quantity
    flange: Quantity
    web: Quantity

    @property
    def in_words(self) -> str:
        return f"{self.flange:=} thick and a web {self.web:=} thick"


class Axis(NamedTuple):
    """The axis through the centroid."""

    area: Quantity
    height: Quantity
    inertia: Quantity


@dataclass(frozen=True, kw_only=True)
class Unsymmetrical(Outline):
    """Its centroid is not at mid-depth, so it needs a table of parts."""

    pieces: Sequence[Piece]

    def find_axis(self, p: Problem) -> Axis:
        table = PartsTable(p, self.pieces, axes="y")
        height = table.centroid("y")
        why = "About the axis through the centroid, each part gives its own second moment and a parallel-axis term."
        return Axis(table.area, height, table.second_moment("x", [y - height for y in table.places["y"]], why))


def draw_plates(p: Problem, stock: Stock) -> Plates:
    depth = stock.depth(p, "D")
    width = draw_between(p, "B", "mm", 0.55 * depth, 0.85 * depth, 5)
    flange = stock.thickness(p, "t_f", 1.2 * depth)
    web = draw_between(p, "t_w", "mm", 0.55 * flange, 0.9 * flange, 2)
    p.require(2 * flange < depth and web < width, "the plates must be thinner than the section")
    return Plates(depth, width, flange, web)


def _ring(layers: Sequence[Rectangle]) -> list[Point]:
    """The outline of centred rectangles, stacked from the bottom up."""
    right = [(layer.width / 2, y) for layer in layers for y in (layer.y, layer.y + layer.height)]
    return [*right, *[(-x, y) for x, y in reversed(right)]]


def _web_callout(plates: Plates, share: float) -> list[Callout]:
    return [Callout((-plates.web / 2, share * plates.depth), f"web {plates.web}", 180, (plates.width - plates.web) / 2)]


def _flange_measure(width: Quantity, bottom: float, thickness: Quantity) -> Measure:
    return Measure((-width / 2, bottom), (-width / 2, bottom + thickness), thickness, 1)


def _clear_web(p: Problem, plates: Plates, flanges: int) -> Quantity:
    why = "Between the flanges, the web measures" if flanges == 2 else "Clear of the flange, the web measures"
    return p.step("h", why, plates.depth - flanges * plates.flange, "mm")


def equal_i(p: Problem, plates: Plates) -> Profile:
    depth, width, flange, web = plates
    h = _clear_web(p, plates, 2)
    layers = [
        Rectangle(x=-b / 2, y=y, width=b, height=d)
        for b, y, d in ((width, 0.0, flange), (web, flange, h), (width, flange + h, flange))
    ]
    return Profile(
        wording=f"an I, {{sides}} overall, with flanges {plates.in_words}",
        width=width,
        depth=depth,
        parts=layers,
        rings=[_ring(layers)],
        measures=[*overall(width, depth), _flange_measure(width, depth - flange, flange)],
        callouts=_web_callout(plates, 0.3),
        area=2 * width * flange + web * h,
        ixx=(width * depth**3 - (width - web) * h**3) / 12,
        iyy=(2 * flange * width**3 + h * web**3) / 12,
        why="The second moment of area is that of the enclosing rectangle, less that of the spaces beside the web.",
        slip=((2 * width * flange**3 + web * h**3) / 12, "The flanges lie off the axis, so each needs its term A d²."),
    )


def _stacked(plates: Plates, wording: str, pieces: list[Piece], measures: list[Measure], web: float) -> Unsymmetrical:
    layers = [piece.shape for piece in pieces if isinstance(piece.shape, Rectangle)]
    return Unsymmetrical(
        wording=wording,
        width=plates.width,
        depth=plates.depth,
        parts=layers,
        rings=[_ring(layers)],
        measures=measures,
        callouts=_web_callout(plates, web),
        pieces=pieces,
    )


def tee(p: Problem, plates: Plates) -> Unsymmetrical:
    depth, width, flange, web = plates
    h = _clear_web(p, plates, 1)
    pieces = [rectangle(web, h, name="web", centred=True), rectangle(width, flange, 0, h, "flange", centred=True)]
    measures = [
        Measure((-width / 2, depth), (width / 2, depth), width, 1),
        Measure((web / 2, 0), (web / 2, depth), depth, -1, (width - web) / 2),
        _flange_measure(width, h, flange),
    ]
    return _stacked(plates, f"a T, {{sides}} overall, with a flange {plates.in_words}", pieces, measures, 0.25)


def inverted_tee(p: Problem, plates: Plates) -> Unsymmetrical:
    depth, width, flange, web = plates
    h = _clear_web(p, plates, 1)
    pieces = [rectangle(width, flange, name="flange", centred=True), rectangle(web, h, 0, flange, "web", centred=True)]
    measures = [
        Measure((-width / 2, 0), (width / 2, 0), width, -1),
        Measure((web / 2, 0), (web / 2, depth), depth, -1, (width - web) / 2),
        _flange_measure(width, 0, flange),
    ]
    return _stacked(plates, f"a T, {{sides}} overall, with a flange {plates.in_words}", pieces, measures, 0.75)


def unequal_i(p: Problem, plates: Plates) -> Unsymmetrical:
    depth, width, flange, web = plates
    top = draw_between(p, "b", "mm", 0.4 * width, 0.65 * width, 3)
    p.require(web < top < width, "the top flange must be wider than the web, and narrower than the bottom flange")
    h = _clear_web(p, plates, 2)
    pieces = [
        rectangle(width, flange, name="bottom flange", centred=True),
        rectangle(web, h, 0, flange, "web", centred=True),
        rectangle(top, flange, 0, depth - flange, "top flange", centred=True),
    ]
    measures = [
        Measure((-width / 2, 0), (width / 2, 0), width, -1),
        Measure((-top / 2, depth), (top / 2, depth), top, 1),
        Measure((top / 2, 0), (top / 2, depth), depth, -1, (width - top) / 2),
        _flange_measure(width, 0, flange),
    ]
    wording = f"an I, {{sides}} overall, with flanges {plates.in_words}. The top flange is only {top:=} wide"
    return _stacked(plates, wording, pieces, measures, 0.6)


def draw_rolled(p: Problem) -> tuple[Outline, Quantity]:
    """A rolled I, known only by its depth and its second moment."""
    depth = p.draw("D", "mm", 200, 500, step=25, us=(8, 20, 1))
    size = float(depth)
    # Deeper beams are rolled relatively thinner.
    usual = 0.0034 * size**3
    inertia = draw_between(p, "I", "mm^4", 0.8 * usual, 1.3 * usual)
    layers = [(0.5, 0, 0.06), (0.04, 0.06, 0.88), (0.5, 0.94, 0.06)]
    outline = Outline(
        wording=f"symmetrical, {depth:=} deep, with a second moment of area {inertia:=} about its neutral axis",
        width=Quantity("B", depth.shown / 2, depth.unit, 1),
        depth=depth,
        # Any symmetrical shape with this depth and second moment bends alike.
        parts=[Rectangle(width=12 * inertia / depth**3, height=depth)],
        rings=[_ring([Rectangle(y=y * size, width=b * size, height=d * size) for b, y, d in layers])],
        measures=[Measure((size / 4, 0), (size / 4, size), depth, -1)],
    )
    return outline, inertia


def draw_i(p: Problem, stock: Stock) -> Profile:
    return equal_i(p, draw_plates(p, stock))


PROFILES: dict[str, Drawer] = {**SOLID, **HOLLOW, "I": draw_i}
