"""Plane areas and cross-sections."""

from collections.abc import Sequence

import shapely

from engine.section import Part
from problems.authoring import Quantity, listed, same
from problems.figures import CENTRE, REACTION, SHADE, WHITE, Figure, Pen, Point

# Fine enough not to show, and coarse enough that parts which abut become one.
_GRID = 0.01
_FOUND = Pen(REACTION.colour, 1.2, "6 3")


def _extent(outlines: Sequence[Sequence[Point]]) -> list[Point]:
    xs, ys = zip(*[point for outline in outlines for point in outline], strict=True)
    return [(min(xs), min(ys)), (max(xs), max(ys))]


def whole(parts: Sequence[Part], description: str, width: float = 220, height: float = 200) -> Figure:
    """The outline of the material, with no hint of how to split it."""
    outlines = [part.outline() for part in parts]
    figure = Figure(_extent(outlines), description, width, height)
    if len(outlines) == 1:
        figure.shape(outlines[0])
        return figure
    shapes = [shapely.Polygon(outline) for outline in outlines]
    grid = _GRID * figure.px
    material = shapely.union_all(
        [shape for shape, part in zip(shapes, parts, strict=True) if not part.hole], grid_size=grid
    )
    for shape, part in zip(shapes, parts, strict=True):
        if part.hole:
            material = shapely.difference(material, shape, grid_size=grid)
    rings = shapely.get_rings(shapely.get_parts(material))
    figure.shape(*[shapely.get_coordinates(ring).tolist()[:-1] for ring in rings])
    return figure


def split(parts: Sequence[Part], centroid: Point | None = None) -> Figure:
    """The numbered parts, each with its own centroid; and the axes through the `centroid` of the whole."""
    outlines = [part.outline() for part in parts]
    (left, bottom), (right, top) = extent = _extent(outlines)
    words = f"The area split into {len(parts)} numbered parts" + ", with the centroid C of the whole" * bool(centroid)
    figure = Figure(extent, f"{words}.", 220, 190)
    for part, outline in zip(parts, outlines, strict=True):
        figure.shape(outline, fill=WHITE if part.hole else SHADE, pen=Pen(width=1.1))
    for number, part in enumerate(parts, 1):
        figure.dot(part.properties().centroid, radius=1.8)
        figure.label(part.properties().centroid, number, 180, gap=5)
    if centroid:
        x, y = centroid
        figure.line([figure.offset((left, y), -12, 0), figure.offset((right, y), 12, 0)], CENTRE)
        figure.line([figure.offset((x, bottom), 0, -12), figure.offset((x, top), 0, 12)], CENTRE)
        mark_centroid(figure, centroid)
    return figure


def add_axes(figure: Figure, parts: Sequence[Part]) -> None:
    """x and y from the origin O, reaching past the area."""
    _, (right, top) = _extent([part.outline() for part in parts])
    figure.axes((0, 0), right / figure.px + 28, top / figure.px + 26)
    figure.label((0, 0), "O", 225, gap=5)


def mark_centroid(figure: Figure, centroid: Point, name: str = "C") -> None:
    figure.dot(centroid, REACTION, radius=3)
    figure.label(centroid, name, 45, pen=REACTION)


def level_axis(figure: Figure, parts: Sequence[Part], y: float, name: str = "") -> None:
    """A horizontal axis right across the area, named at both ends."""
    (left, _), (right, _) = _extent([part.outline() for part in parts])
    ends = figure.offset((left, y), -8, 0), figure.offset((right, y), 8, 0)
    figure.line(ends, CENTRE)
    figure.label(ends[0], name, 180, gap=3)
    figure.label(ends[1], name, 0, gap=3)


def upright_axis(figure: Figure, parts: Sequence[Part], x: float, name: str = "") -> None:
    """A vertical axis right through the area, named at the top."""
    (_, bottom), (_, top) = _extent([part.outline() for part in parts])
    ends = figure.offset((x, bottom), 0, -6), figure.offset((x, top), 0, 8)
    figure.line(ends, CENTRE)
    figure.label(ends[1], name, 90, gap=3)


def add_centre_lines(figure: Figure, parts: Sequence[Part]) -> None:
    """The axes x and y through the origin, for an area that is centred there."""
    level_axis(figure, parts, 0, "x")
    upright_axis(figure, parts, 0, "y")


def heights(parts: Sequence[Part], centroid: Point, levels: Sequence[float], spans: Sequence[Quantity]) -> Figure:
    """The horizontal axis through the `centroid`, and the `spans` between `levels` that rise in order."""
    labels = [f"{span:=}" for span in spans]
    figure = whole(parts, f"The area, with its centroid C and the heights {listed(labels)}.", 170, 160)
    level_axis(figure, parts, centroid[1])
    mark_centroid(figure, centroid)
    figure.dimensions("right", [(centroid[0], level) for level in levels], labels, gap=28)
    return figure


def located(parts: Sequence[Part], centroid: Point) -> Figure:
    """The centroid, measured from the axes."""
    figure = whole(parts, "The area, with its centroid C measured from the axes.", 190, 160)
    add_axes(figure, parts)
    mark_centroid(figure, centroid)
    figure.dimensions("below", [(0, 0), centroid], ["x\N{COMBINING MACRON}"])
    if centroid[1]:
        figure.dimensions("left", [(0, 0), centroid], ["y\N{COMBINING MACRON}"])
    return figure


def gyration_lines(parts: Sequence[Part], axis: str, radius: Quantity) -> Figure:
    """Two lines, one `radius` each side of the `axis` of an area that is centred on the origin."""
    (left, bottom), (right, top) = _extent([part.outline() for part in parts])
    figure = whole(parts, f"The section, with a line {radius} to each side of its {axis} axis.", 160, 160)
    add_centre_lines(figure, parts)
    for at in (-radius, radius):
        figure.line([(left, at), (right, at)] if axis == "x" else [(at, bottom), (at, top)], _FOUND)
    if axis == "x":
        figure.dimensions("right", [(right, 0), (right, radius)], [f"{radius:s}"], gap=34)
    else:
        figure.dimensions("below", [(0, bottom), (radius, bottom)], [f"{radius:s}"], gap=26)
    return figure


def principal_lines(parts: Sequence[Part], centroid: Point, angle: float) -> Figure:
    """The axis of the greatest second moment, at `angle` to x, and that of the least."""
    figure = whole(parts, "The section, with its principal axes through the centroid, turned by θ from x.", 170, 170)
    for name, direction in (("I_max", float(angle)), ("I_min", float(angle) + 90)):
        tip = figure.toward(centroid, direction, 115)
        figure.line([figure.toward(centroid, direction, -75), tip], _FOUND)
        figure.label(tip, name, direction, pen=REACTION)
    tip = figure.toward(centroid, 0, 125)
    figure.line([centroid, tip], CENTRE)
    figure.label(tip, "x", 0)
    figure.angle(centroid, 0, angle, "θ", radius=60)
    figure.dot(centroid, REACTION, radius=3)
    return figure


def boxed(parts: Sequence[Part], description: str, width: Quantity, height: Quantity) -> Figure:
    """An area that reaches `width` along x and `height` up y from the origin."""
    figure = whole(parts, description, 200, 170)
    outline = [point for part in parts for point in part.outline()]
    farthest = min((point for point in outline if same(point[0], width)), key=lambda point: point[1])
    highest = min(point for point in outline if same(point[1], height))
    figure.dimensions("below", [(0, 0), farthest], [width], gap=30)
    figure.dimensions("left", [(0, 0), highest], [height])
    add_axes(figure, parts)
    return figure
