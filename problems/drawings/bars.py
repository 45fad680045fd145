"""Bars under axial load."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from string import ascii_uppercase

from problems.authoring import Figure, Quantity
from problems.figures import CENTRE, DASHED, LOAD, REACTION, Point


def section(
    figure: Figure, centre: Point, size: object, *, is_round: bool, depth: object = None, aspect: float = 1
) -> None:
    """A cross-section `size` across. A rectangle has a `depth` too, and is `aspect` times as wide as it is deep."""
    x, y = centre
    if is_round:
        figure.circle(centre, 20)
        figure.dimension((x - 20, y), (x + 20, y), f"Ø{size}" if isinstance(size, Quantity) else size, -34)
        return
    across, up = 20 * aspect**0.5, 20 / aspect**0.5
    figure.box((x - across, y - up), (x + across, y + up))
    figure.dimension((x - across, y - up), (x + across, y - up), size, -14)
    figure.dimension((x + across, y - up), (x + across, y + up), depth or size, -14)


def single_bar(
    length: Quantity, size: Quantity, load: object, *, is_round: bool, upright: bool, depth: Quantity | None = None
) -> Figure:
    """A post on the ground, or a tie from a wall, beside its section. A tie is drawn thicker than it is."""
    figure = Figure.sketch(
        f"A {'post that stands on the ground' if upright else 'bar fixed to a wall'}, {length} long, with an axial"
        f" {'push' if upright else 'pull'}{f' of {load}' if load else ''} on its free end."
    )
    aspect = float(size / depth) if depth else 1
    if upright:
        half = min(80 * float(size / length), 45)
        figure.member((0, 0), (0, 160), 2 * half)
        figure.fixed((0, 0), 90, max(70, 2 * half + 36))
        figure.force((0, 160), 270, load)
        figure.dimension((-half, 0), (-half, 160), length, 44)
        x, y = 110, 85
    else:
        figure.member((0, 0), (240, 0), 12)
        figure.fixed((0, 0))
        figure.force((240, 0), 0, load, pull=True, length=56)
        figure.dimension((0, 6), (240, 6), length, 32)
        x, y = 120, -58
    section(figure, (x, y), size, is_round=is_round, depth=depth, aspect=aspect)
    figure.label((x, y + 20) if upright else (x - 20 * aspect**0.5, y), "Section", 90 if upright else 180, gap=9)
    return figure


def hanger(load: Quantity, size: str, *, depth: Quantity | None, aspect: float) -> Figure:
    """A bar hung from a ceiling, beside a section whose `size` is to be found. With no `depth` it is round."""
    figure = Figure.sketch(f"A bar hangs from a ceiling and carries {load}. Its section is {size} across.")
    figure.member((0, 0), (0, -120), 10)
    figure.fixed((0, 0), 270, 70)
    figure.force((0, -120), 270, load, pull=True, length=40)
    section(figure, (110, -70), size, is_round=not depth, depth=depth, aspect=aspect)
    figure.label((110, -70 + 20 / aspect**0.5), "Section", gap=9)
    return figure


def cut_bar(load: str = "P", stress: str = "σ", *, pull: bool = True) -> Figure:
    figure = Figure.sketch(f"A length of the member cut free: {load} on one end balances the stress on the other.")
    figure.box((0, -18), (130, 18))
    figure.force((130, 0), 0 if pull else 180, load, pull=pull)
    figure.distributed((0, -18), (0, 18), (28, 28), stress, angle=180 if pull else 0, pull=pull, pen=REACTION)
    return figure


def standing_free() -> Figure:
    figure = Figure.sketch("The pier lifted off its base: the load P and its weight W balance the stress under it.")
    figure.box((-30, 0), (30, 120))
    figure.force((0, 120), 270, "P", length=36)
    figure.weight((0, 70), "W", 34)
    figure.distributed((-30, 0), (30, 0), (26, 26), "σ_base", angle=90, pen=REACTION)
    return figure


def waisted_bar(
    lengths: tuple[Quantity, Quantity], sizes: Sequence[str], ratio: float, load: Quantity, *, measured: bool = True
) -> Figure:
    """A bar pulled at both ends. `lengths` and `sizes` are an end's and the waist's, which is `ratio` as wide."""
    end, waist = lengths
    xs = [0.0, *accumulate(map(float, (end, waist, end)))]
    figure = Figure([(0, 0), (xs[-1], 0)], width=290)
    halves = [18, 18 * ratio, 18]
    top = [(x, half * figure.px) for half, span in zip(halves, pairwise(xs), strict=True) for x in span]
    figure.shape([*top, *[(x, -y) for x, y in reversed(top)]])
    figure.force((0, 0), 180, load, pull=True)
    figure.force((xs[-1], 0), 0, load, pull=True)
    if measured:
        for half, span, size in zip(halves, pairwise(xs), [*sizes, sizes[0]], strict=True):
            figure.leader((sum(span) / 2, half * figure.px), size, 90, 38 - half)
        feet = [figure.offset((x, 0), 0, -18) for x in xs]
        figure.dimensions("below", feet, [f"{length:n}" for length in (end, waist, end)], gap=46)
        figure.caption(f"Lengths in {'inches' if end.unit == 'in' else 'mm'}; widths enlarged")
    return figure


def tapered_bar(length: Quantity, large: Quantity, small: Quantity, load: Quantity, *, sliced: bool = False) -> Figure:
    """A cone with its `large` end on a wall. A `sliced` one shows a thin slice in place of the dimensions."""
    figure = Figure.sketch(f"A bar {length} long tapers from {large} across at a wall to {small}, where {load} pulls.")
    tip = 28 * float(small / large)
    figure.shape([(0, 28), (260, tip), (260, -tip), (0, -28)])
    figure.fixed((0, 0), size=80)
    figure.force((260, 0), 0, "P" if sliced else load, pull=True, length=56)
    if sliced:
        half = (28 + tip) / 2
        figure.box((125, -half), (135, half), hatched=True)
        figure.dimension((0, 28), (125, 28), "x", 22)
        figure.leader((130, -half), "Slice dx long", 290, 20)
        return figure
    figure.line([(0, 0), (260, 0)], CENTRE)
    figure.leader((1, 28), f"Ø{large}", 50)
    figure.leader((260, tip), f"Ø{small}", 90, 44 - tip)
    figure.dimensions("below", [(0, -40), (260, -tip)], [length], gap=58)
    figure.caption("Diameters enlarged")
    return figure


def heated_bar(length: Quantity, diameter: Quantity, gap: Quantity | None, *, walled: bool) -> Figure:
    """A bar from a wall at A. If it is `walled`, a second wall stands at B, or a `gap` beyond it."""
    beyond = f"stops {gap} short of a second wall" if gap else "is fixed to a second wall" if walled else "is free"
    figure = Figure.sketch(f"A bar {length} long is fixed to a wall at A. Its other end, B, {beyond}.")
    half = 130 * float(diameter / length)
    figure.member((0, 0), (260, 0), 2 * half)
    figure.fixed((0, 0), size=64)
    figure.label((10, half), "A")
    figure.label((250, half), "B")
    figure.leader((130, half), f"Ø{diameter}", 60, 22)
    figure.dimensions("below", [(0, -32), (260, -32 if walled and not gap else -half)], [length], gap=50)
    if walled:
        figure.fixed((270 if gap else 260, 0), 180, 64)
    if gap:
        figure.dimensions("above", [(260, half), (270, 32)], [gap], gap=48)
        figure.caption("Gap enlarged")
    return figure


def freed_bar(*, grows: bool, gap: bool, held: bool) -> Figure:
    """A bar let go at one end to follow the temperature and, if it is `held`, the force that brings it back."""
    figure = Figure.sketch(
        f"Free at B, the bar {'grows' if grows else 'shrinks'} by δ_T."
        + f" The wall then {'pushes' if grows else 'pulls'} it back{' as far as the gap allows' * gap}." * held
    )
    first, free = 200, 200 + (44 if grows else -44)
    figure.member((0, 0), (free, 0), 14)
    figure.fixed((0, 0), size=36)
    figure.line([(first, 10), (first, -70 if held else -16)], DASHED)
    figure.dimension((min(first, free), 7), (max(first, free), 7), "δ_T", 14)
    if held:
        last = first + 20 * gap
        figure.member((0, -56), (last, -56), 14)
        figure.fixed((0, -56), size=36)
        figure.force((last, -56), 180 if grows else 0, "Wall", pull=not grows, pen=REACTION)
    if gap:
        figure.dimension((first, -63), (first + 20, -63), "g", -14)
    return figure


def loaded_shoulder(sense: int) -> Figure:
    figure = Figure.sketch("A short piece at B cut free, with the load P and both axial forces drawn as tensions.")
    figure.box((-50, -18), (50, 18))
    figure.force((0, 0), 90 - 90 * sense, pull=True, length=36)
    figure.dot((0, 0), LOAD)
    figure.label((0, 18), "P", pen=LOAD)
    figure.label((0, -18), "B", 270)
    figure.force((-50, 0), 180, "N_AB", pull=True, pen=REACTION)
    figure.force((50, 0), 0, "N_BC", pull=True, pen=REACTION)
    return figure


def stepped_bar(
    lengths: Sequence[Quantity],
    diameters: Sequence[Quantity],
    loads: Sequence[tuple[Quantity, int]],
    *,
    free: bool = False,
    held: bool = False,
) -> Figure:
    """Round segments from a wall at A. Each load is a size and a sense, at the right end of its segment.

    A `free` bar has the wall's reaction in place of the wall, and no dimensions. A `held` bar ends at a
    second wall, and has no load there.
    """
    xs = [0.0, *accumulate(map(float, lengths))]
    figure = Figure([(0, 0), (xs[-1], 0)], width=min(340, 120 * len(lengths)))
    radii = [float(diameter) / max(diameters) * 22 for diameter in diameters]
    for x0, x1, radius in zip(xs, xs[1:], radii, strict=False):
        figure.box(figure.offset((x0, 0), 0, -radius), figure.offset((x1, 0), 0, radius))
    shoulders = [max(pair) for pair in zip([radii[0], *radii], [*radii, 0], strict=True)]
    for letter, x, shoulder in zip(ascii_uppercase, xs, shoulders, strict=False):
        figure.label(figure.offset((x, 0), 9 if not x else -9 if held and x == xs[-1] else 0, shoulder), letter, gap=4)
    for x, (size, sense) in zip(xs[1:-1] if held else xs[1:], loads, strict=True):
        outside = x == xs[-1]
        figure.force((x, 0), 90 - 90 * sense, pull=not outside or sense > 0, length=40 if outside else 26)
        figure.dot((x, 0), LOAD)
        figure.label(figure.offset((x, 0), 20 if outside else 0, 42), size, gap=2, pen=LOAD)
    if free:
        figure.force((0, 0), 180, "R", pull=True, length=34, pen=REACTION)
        return figure
    figure.fixed((0, 0), size=64)
    if held:
        figure.fixed((xs[-1], 0), 180, 64)
    for x0, x1, diameter in zip(xs, xs[1:], diameters, strict=False):
        figure.label(figure.offset(((x0 + x1) / 2, 0), 0, -22), f"Ø{diameter:n}", 270, gap=4)
    feet = [figure.offset((x, 0), 0, -shoulder) for x, shoulder in zip(xs, shoulders, strict=True)]
    figure.dimensions("below", feet, [f"{length:n}" for length in lengths], gap=66)
    figure.caption(f"Dimensions in {'inches' if lengths[0].unit == 'in' else 'mm'}; diameters enlarged")
    return figure
