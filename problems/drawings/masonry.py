"""Dams and chimneys, which stand by their own weight."""

from problems.authoring import Quantity
from problems.drawings.columns import add_stresses
from problems.drawings.profiles import STRESS_FILL, View
from problems.figures import CENTRE, DASHED, LOAD, REACTION, Figure, Pen
from problems.methods.dams import Dam
from problems.methods.profiles import Outline


def dam_section(dam: Dam) -> Figure:
    height, crest, base, depth = map(float, dam[:4])
    figure = Figure(dam.corners, "The dam in section, with water on its left, the heel A and the toe B.", 200, 190)
    shore = figure.offset((0, 0), -70, 0)[0]
    figure.box((shore, 0), (0, depth), fill=STRESS_FILL, pen=Pen(width=0))
    figure.line([(shore, depth), (0, depth)], Pen(REACTION.colour, 1.2))
    figure.label((shore / 2, 0.7 * depth), "Water", None)
    figure.shape(dam.corners)
    figure.ground((shore, 0), figure.offset((base, 0), 24, 0))
    figure.dimension((shore, 0), (shore, depth), dam.depth, 14)
    figure.dimensions("above", [(0, height), (crest, height)], [dam.crest], gap=16)
    figure.dimensions("below", [figure.offset((x, 0), 0, -6) for x in (0, base)], [dam.base], gap=34)
    figure.dimensions("right", [figure.offset((base, 0), 24, 0), (crest, height)], [dam.height], gap=40)
    figure.label((0, 0), "A", 135)
    figure.label((base, 0), "B", 45)
    return figure


def dam_free_body(dam: Dam, crossing: float, heel: Quantity, toe: Quantity) -> Figure:
    height, crest, base, depth = map(float, dam[:4])
    words = "The dam with the thrust F, its two weights and the reaction of the ground, above the stress on its base."
    figure = Figure(dam.corners, words, 220, 210)
    figure.shape(dam.corners)
    figure.line([(crest, 0), (crest, height)], DASHED)
    figure.force((0, depth / 3), 0, "F")
    figure.weight((crest / 2, height / 2), "W_1", 36)
    figure.weight((crest + (base - crest) / 3, height / 3), "W_2", 36)
    figure.line([(base / 3, 0), (2 * base / 3, 0)], Pen(width=4.5))
    figure.force(figure.offset((crossing, 0), 0, -3), 90, "W", length=40, pen=REACTION)
    figure.force(figure.offset((base, 0), 2, 0), 180, "F", length=36, pen=REACTION)
    figure.dimension((0, 0), (crossing, 0), "x", -24)
    figure.label((0, 0), "A", 180)
    figure.label((base, 0), "B", 270)
    add_stresses(figure, 0, base, heel, toe)
    return figure


def chimney_in_wind(outline: Outline, height: Quantity, pressure: Quantity) -> Figure:
    figure, top = Figure.sketch("The chimney in elevation and in plan, with the wind blowing from the left."), 220
    half = top * float(outline.depth) / float(height) / 2
    figure.box((-half, 0), (half, top))
    figure.ground((-half - 30, 0), (half + 10, 0))
    figure.distributed((-half, 6), (-half, top), (24, 24), pressure, angle=0)
    figure.dimension((half, 0), (half, top), height, -18)
    view = View(figure, outline, (225, top / 2), 80, turned=True)
    view.add_sizes()
    figure.label((225, top / 2 - view.half_width - 24), "Plan", 270, gap=8)
    return figure


def chimney_free_body(windward: Quantity, leeward: Quantity) -> Figure:
    """Drawn stout, so that the stress under it can be read."""
    figure = Figure.sketch("The chimney with its weight W and the wind's resultant F, above the stress on its base.")
    half, top = 40, 150
    figure.box((-half, 0), (half, top))
    figure.line([(0, -6), (0, top + 6)], CENTRE)
    figure.force((-half, top / 2), 0, "F", pen=LOAD)
    figure.weight((0, top / 2), "W", 40)
    figure.force((-half, 0), 180, "F", pull=True, pen=REACTION)
    figure.dimension((half, 0), (half, top / 2), "H/2", -18)
    add_stresses(figure, -half, half, windward, leeward)
    return figure
