"""Regions between curves, and the strip that is integrated across them."""

from problems.authoring import Quantity
from problems.drawings.sections import add_axes, whole
from problems.figures import DASHED, REACTION, WHITE, Figure, Pen
from problems.methods.strips import TOP, Region

_STRIP_AT, _STRIP_WIDTH = 0.55, 0.05  # as shares of the region's width


def bounded(region: Region, a: Quantity, h: Quantity, description: str) -> Figure:
    """The region, with the equation of each curve."""
    parts = region.parts(a, h)
    figure = whole(parts, description, 220, 200)
    add_axes(figure, parts)
    figure.dimensions("below", [(0, 0), (a, h if region.lower else 0)], [f"{a:=}"], gap=30)
    figure.dimensions("left", [(0, 0), (0 if region.upper is TOP else a, h)], [f"{h:=}"], gap=20)
    for curve, share, toward in ((region.upper, 0.65, 135), (region.lower, 0.48, -30)):
        if curve and curve is not TOP:
            figure.label((share * a, curve.height(share) * h), curve.equation, toward)
    return figure


def with_strip(region: Region, a: float, h: float) -> Figure:
    parts = region.parts(a, h)
    figure = whole(parts, "The region, with an upright strip of width dx at a distance x from the y axis.", 200, 150)
    add_axes(figure, parts)
    x, half = _STRIP_AT * float(a), _STRIP_WIDTH * float(a) / 2
    top = region.upper.height(_STRIP_AT) * float(h)
    foot = region.lower.height(_STRIP_AT) * float(h) if region.lower else 0
    figure.box((x - half, foot), (x + half, top), fill=WHITE, pen=Pen(REACTION.colour, 1.2), hatched=True)
    figure.line([(x, foot), (x, 0)], DASHED)
    figure.dimensions("below", [(0, 0), (x, 0)], ["x"], gap=24)
    figure.label((x, top), "dx", 110, pen=REACTION)
    return figure
