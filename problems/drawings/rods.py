"""Members that share a load through a rigid plate or beam."""

from collections.abc import Sequence
from string import ascii_uppercase

from problems.authoring import Figure, Quantity
from problems.figures import DASHED, LOAD, REACTION, WHITE
from problems.figures.pens import GREY

_SECTION = (150, 75)
_HALF = 42  # of the section's width, in pixels


def _capped(description: str, length: Quantity, width: Quantity, load: Quantity) -> tuple[Figure, float]:
    """A post under a rigid plate, and half its width in pixels."""
    figure = Figure.sketch(description)
    half = 75 * float(width / length)
    figure.box((-half, 0), (half, 150))
    figure.box((-half - 8, 150), (half + 8, 158), fill=WHITE)
    figure.fixed((0, 0), 90, 2 * half + 30)
    figure.force((0, 158), 270, load, length=38)
    figure.dimension((-half - 8, 0), (-half - 8, 150), length, 24)
    figure.label((_SECTION[0], _SECTION[1] - _HALF - 36), "Section", 270)
    return figure, half


def reinforced_column(length: Quantity, side: Quantity, count: int, bar: Quantity, load: Quantity) -> Figure:
    """A square column with 4 bars at its corners, or 8 round its sides."""
    figure, half = _capped(f"A square column with {count} bars, under a rigid plate and {load}.", length, side, load)
    x, y = _SECTION
    figure.box((x - _HALF, y - _HALF), (x + _HALF, y + _HALF))
    places = (-0.68, 0.68) if count == 4 else (-0.68, 0, 0.68)
    radius = _HALF * float(bar / side)
    for across in places:
        figure.line([(across * half, 0), (across * half, 150)], DASHED)
        for up in places:
            if across or up:
                figure.circle((x + across * _HALF, y + up * _HALF), radius, fill=GREY)
    figure.leader((x + 0.68 * _HALF, y + 0.68 * _HALF + radius), f"{count} bars, Ø{bar}", 90, 28)
    figure.dimension((x - _HALF, y - _HALF), (x + _HALF, y - _HALF), side, -26)
    figure.dimension((x + _HALF, y - _HALF), (x + _HALF, y + _HALF), side, -14)
    return figure


def cored_tube(length: Quantity, outside: Quantity, bore: Quantity, core: Quantity, load: Quantity) -> Figure:
    figure, half = _capped(f"A rod stands inside a tube, under a rigid plate and {load}.", length, outside, load)
    x, y = _SECTION
    figure.circle(_SECTION, _HALF)
    for diameter, fill in ((bore, WHITE), (core, GREY)):
        share = float(diameter / outside)
        figure.box((-half * share, 0), (half * share, 150), fill=fill)
        figure.circle(_SECTION, _HALF * share, fill=fill)
    inner = _HALF * float(bore / outside)
    figure.dimension((x - _HALF, y), (x + _HALF, y), f"Ø{outside}", -_HALF - 26)
    figure.dimension((x - inner, y), (x + inner, y), f"Ø{bore}", _HALF + 12)
    figure.leader((x + _HALF * float(core / outside), y), f"Ø{core}", 0, _HALF)
    return figure


def shared_load(steel: str, other: str) -> Figure:
    """The free body of the plate. `steel` and `other` label the forces from the two materials."""
    figure = Figure.sketch(f"The plate as a free body: P pushes down, and {steel} and {other} push up.")
    figure.box((-80, 0), (80, 10), fill=WHITE)
    figure.force((0, 10), 270, "P", length=36)
    figure.force((0, 0), 90, steel, length=48, pen=REACTION)
    for start, end in ((-72, -20), (20, 72)):
        figure.distributed((start, 0), (end, 0), (20, 20), angle=90, pen=REACTION)
    figure.label((72, -12), f"{other} in all", 0, gap=8, pen=REACTION)
    return figure


def _lettered_beam(places: Sequence[float], description: str, height: float = 0) -> Figure:
    figure = Figure([(0, 0), (places[-1], height)], description, width=290, height=170)
    figure.member((0, 0), (places[-1], 0), 9)
    for letter, x in zip(ascii_uppercase, places, strict=False):
        figure.label((x, 0), letter, 135 if x < places[-1] else 45, gap=9)
    return figure


def hung_beam(
    spans: Sequence[Quantity], rods: Sequence[tuple[float, Quantity]], load: tuple[float, Quantity], *, hinged: bool
) -> Figure:
    """A beam lettered at the ends of its `spans`. Each rod is a place and a length; the load, a place and a size."""
    places = [float(sum(spans[:count])) for count in range(len(spans) + 1)]
    gaps = ", ".join(f"{ascii_uppercase[i : i + 2]} is {span}" for i, span in enumerate(spans))
    description = f"A level beam hangs from rod 1, {rods[0][1]} long, and rod 2, {rods[1][1]} long. {gaps}."
    figure = _lettered_beam(places, description, max(length for _, length in rods))
    for number, (x, length) in enumerate(rods, 1):
        figure.member((x, 0), (x, length), 3.5)
        figure.fixed((x, length), 270, 32)
        figure.joint((x, 0))
        figure.label((x, 0.66 * length), f"Rod {number}", 0)
        figure.label(figure.offset((x, 0.66 * length), 0, -17), length, 0)
    if hinged:
        figure.pin((0, 0))
        figure.joint((0, 0))
    figure.force(figure.offset((load[0], 0), 0, -4.5), 270, pull=True, length=36)
    figure.label(figure.offset((load[0], 0), 0, -24), load[1], 0, gap=8, pen=LOAD)
    feet = [figure.offset((x, 0), 0, -42 if x == load[0] else -24 if hinged and not x else -5) for x in places]
    figure.dimensions("below", feet, spans, gap=66)
    return figure


def tilted_beam(
    places: Sequence[float], rods: Sequence[float], load: float, drops: Sequence[float], *, hinged: bool
) -> Figure:
    """The beam's free body, above the `drops` of its lettered `places`."""
    figure = _lettered_beam(places, "The beam as a free body, above the straight line to which it drops.")
    for number, x in enumerate(rods, 1):
        figure.force((x, 0), 90, f"F_{number}", pull=True, pen=REACTION)
    if hinged:
        figure.force((0, 0), 270, "R_A", pull=True, length=34, pen=REACTION)
    figure.force((load, 0), 270, "P", pull=True, length=34)
    names = {rods[0]: "δ_1", rods[1]: "δ_2", load: f"δ_{ascii_uppercase[places.index(load)]}"}
    line = [(x, -drop) for x, drop in zip(places, drops, strict=True)]
    figure.plot("Drop, exaggerated", line, [(x, y, names[x]) for x, y in line if x in names], 44)
    return figure
