"""Test pieces, and the curve that a testing machine draws."""

from collections.abc import Sequence

from problems.authoring import Figure, Quantity
from problems.figures import DASHED, REACTION, THIN, Pen, Point

_CURVE = Pen(REACTION.colour, 1.8)
# Places along the extension axis, in pixels.
_YIELDS, _SCALE_CHANGES, _HARDENS, _PEAKS, _BREAKS = 55, 80, 105, 225, 295


def gauged_bar(length: Quantity, diameter: Quantity, load: Quantity) -> Figure:
    """A round test piece in tension, with two gauge marks `length` apart."""
    figure = Figure.sketch(f"A bar of diameter {diameter}, with gauge marks {length} apart, is pulled by {load}.")
    half = 90 * float(diameter / length)
    figure.member((-30, 0), (210, 0), 2 * half)
    for x in (0, 180):
        figure.line([(x, -half), (x, half)], THIN)
    figure.force((-30, 0), 180, load, pull=True, length=50)
    figure.force((210, 0), 0, load, pull=True, length=50)
    figure.dimension((0, half), (180, half), length, 18)
    figure.leader((90, -half), f"Ø{diameter}", 290, 22)
    return figure


def load_extension_curve(loads: Sequence[Quantity], extension: Quantity) -> Figure:
    """A mild steel's curve through its `loads` at A (elastic, with its `extension`), B, C and D."""
    elastic, yielding, greatest, breaking = loads
    figure = Figure.sketch(
        f"Load against extension. A straight line runs from the origin through A, at {extension} and {elastic}."
        f" The curve is level from B, at {yielding}, rises to C, at {greatest}, and falls to its end D, at {breaking}."
    )
    a, b, c, d = (180 * float(load / greatest) for load in loads)
    figure.axes((0, 0), 320, 205, names="  ")
    figure.label((0, 205), "Load")
    figure.label((280, 0), "Extension", 270)
    figure.line([(_SCALE_CHANGES, -4), (_SCALE_CHANGES, 24)], DASHED)
    figure.label((_SCALE_CHANGES / 2, 0), "Enlarged", 270)
    rise, fall = _from_peak((_PEAKS, c), (_HARDENS, b)), _from_peak((_PEAKS, c), (_BREAKS, d))
    figure.line([(0, 0), (_YIELDS, b), *reversed(rise), *fall[1:]], _CURVE)
    for point, text, toward in (
        ((_YIELDS * a / b, a), f"A: {elastic}, {extension}", 0),
        ((_YIELDS, b), f"B: {yielding}", 90),
        ((_PEAKS, c), f"C: {greatest}", 90),
        ((_BREAKS, d), f"D: {breaking}", 270),
    ):
        figure.dot(point)
        figure.label(point, text, toward, gap=8)
    return figure


def _from_peak(peak: Point, end: Point) -> list[Point]:
    """A parabola that is level at `peak`."""
    shares = [step / 12 for step in range(13)]
    return [(peak[0] + (end[0] - peak[0]) * share, peak[1] + (end[1] - peak[1]) * share**2) for share in shares]


def broken_piece(stretch: float, neck: float) -> Figure:
    """The gauge length before and after a test, which left it `stretch` times as long and `neck` times as thick."""
    figure = Figure.sketch("The gauge length before the test, and the two broken halves fitted together after it.")
    figure.box((0, -13), (190, 13))
    figure.dimension((0, 13), (190, 13), "L_0", 14)
    figure.dimension((0, -13), (0, 13), "d_0", 14)
    end, y = 190 * stretch, -70
    for outer, inner in ((0, end / 2 - 28), (end, end / 2 + 28)):
        edge = [(outer, 12), (inner, 12), (end / 2, 13 * neck)]
        figure.shape([*[(x, y + up) for x, up in edge], *[(x, y - up) for x, up in reversed(edge)]])
    figure.leader((end / 2, y + 13 * neck), "d_f", 80, 22)
    figure.dimension((0, y - 12), (end, y - 12), "L_f", -26)
    return figure
