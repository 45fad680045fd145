"""Plane areas and cross-sections."""

from collections.abc import Sequence

import shapely

from engine.section import Part
from problems.figures import CENTRE, REACTION, SHADE, WHITE, Figure, Pen, Point

# Fine enough not to show, and coarse enough that parts which abut become one.
_GRID = 0.01


def _extent(outlines: Sequence[Sequence[Point]]) -> list[Point]:
    xs, ys = zip(*[point for outline in outlines for point in outline], strict=True)
    return [(min(xs), min(ys)), (max(xs), max(ys))]


def whole(parts: Sequence[Part], description: str, width: float = 220, height: float = 200) -> Figure:
    """The outline of the material, with no hint of how to split it."""
    outlines = [part.outline() for part in parts]
    figure = Figure(_extent(outlines), description, width, height)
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
    figure = Figure(
        extent, f"The area split into {len(parts)} numbered parts, with the centroid C of the whole.", 220, 190
    )
    for part, outline in zip(parts, outlines, strict=True):
        figure.shape(outline, fill=WHITE if part.hole else SHADE, pen=Pen(width=1.1))
    for number, part in enumerate(parts, 1):
        figure.dot(part.properties().centroid, radius=1.8)
        figure.label(part.properties().centroid, number, 180, gap=5)
    if centroid:
        x, y = centroid
        figure.line([figure.offset((left, y), -12, 0), figure.offset((right, y), 12, 0)], CENTRE)
        figure.line([figure.offset((x, bottom), 0, -12), figure.offset((x, top), 0, 12)], CENTRE)
        figure.dot(centroid, REACTION, radius=3)
        figure.label(centroid, "C", 45, pen=REACTION)
    return figure


def add_axes(figure: Figure, parts: Sequence[Part]) -> None:
    """x and y from the origin O, reaching past the area."""
    _, (right, top) = _extent([part.outline() for part in parts])
    figure.axes((0, 0), right / figure.px + 28, top / figure.px + 26)
    figure.label((0, 0), "O", 225, gap=5)
