"""Bars under axial load."""

from collections.abc import Sequence
from itertools import accumulate
from string import ascii_uppercase

from problems.authoring import Figure, Quantity
from problems.figures import LOAD, REACTION


def single_bar(length: Quantity, size: Quantity, load: Quantity, *, is_round: bool, upright: bool) -> Figure:
    """A post on the ground, or a tie from a wall, beside its section. A tie is drawn thicker than it is."""
    figure = Figure.sketch(
        f"A {'post that stands on the ground' if upright else 'bar fixed to a wall'}, {length} long, with an axial"
        f" {'push' if upright else 'pull'} of {load} on its free end."
    )
    if upright:
        half = min(80 * float(size / length), 20)
        figure.member((0, 0), (0, 160), 2 * half)
        figure.fixed((0, 0), 90, 70)
        figure.force((0, 160), 270, load)
        figure.dimension((-half, 0), (-half, 160), length, 44)
        x, y = 110, 85
    else:
        figure.member((0, 0), (240, 0), 12)
        figure.fixed((0, 0))
        figure.force((240, 0), 0, load, pull=True, length=56)
        figure.dimension((0, 6), (240, 6), length, 32)
        x, y = 120, -58
    if is_round:
        figure.circle((x, y), 20)
        figure.dimension((x - 20, y), (x + 20, y), f"Ø{size}", -34)
    else:
        figure.box((x - 20, y - 20), (x + 20, y + 20))
        figure.dimension((x - 20, y - 20), (x + 20, y - 20), size, -14)
        figure.dimension((x + 20, y - 20), (x + 20, y + 20), size, -14)
    figure.label((x, y + 20) if upright else (x - 20, y), "Section", 90 if upright else 180, gap=9)
    return figure


def stepped_bar(
    lengths: Sequence[Quantity],
    diameters: Sequence[Quantity],
    loads: Sequence[tuple[Quantity, int]],
    *,
    free: bool = False,
) -> Figure:
    """Round segments from a wall at A. Each load is a size and a sense, at the right end of its segment.

    A `free` bar has the wall's reaction in place of the wall, and no dimensions.
    """
    xs = [0.0, *accumulate(map(float, lengths))]
    figure = Figure([(0, 0), (xs[-1], 0)], width=min(340, 120 * len(lengths)))
    radii = [float(diameter) / max(diameters) * 22 for diameter in diameters]
    for x0, x1, radius in zip(xs, xs[1:], radii, strict=False):
        figure.box(figure.offset((x0, 0), 0, -radius), figure.offset((x1, 0), 0, radius))
    shoulders = [max(pair) for pair in zip([radii[0], *radii], [*radii, 0], strict=True)]
    for letter, x, shoulder in zip(ascii_uppercase, xs, shoulders, strict=False):
        figure.label(figure.offset((x, 0), 0 if x else 9, shoulder), letter, gap=4)
    for x, (size, sense) in zip(xs[1:], loads, strict=True):
        outside = x == xs[-1]
        figure.force((x, 0), 90 - 90 * sense, pull=not outside or sense > 0, length=40 if outside else 26)
        figure.dot((x, 0), LOAD)
        figure.label(figure.offset((x, 0), 20 if outside else 0, 42), size, gap=2, pen=LOAD)
    if free:
        figure.force((0, 0), 180, "R", pull=True, length=34, pen=REACTION)
        return figure
    figure.fixed((0, 0), size=64)
    for x0, x1, diameter in zip(xs, xs[1:], diameters, strict=False):
        figure.label(figure.offset(((x0 + x1) / 2, 0), 0, -22), f"Ø{diameter:n}", 270, gap=4)
    feet = [figure.offset((x, 0), 0, -shoulder) for x, shoulder in zip(xs, shoulders, strict=True)]
    figure.dimensions("below", feet, [f"{length:n}" for length in lengths], gap=66)
    figure.caption(f"Dimensions in {'inches' if lengths[0].unit == 'in' else 'mm'}; diameters enlarged")
    return figure
