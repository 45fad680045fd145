"""Solids of revolution, seen from the side."""

from collections.abc import Sequence

from problems.figures import CENTRE, Figure, Point


def side_view(outlines: Sequence[Sequence[Point]], description: str) -> Figure:
    """Solids stacked on the y axis from the origin, with the axis drawn."""
    figure = Figure([point for outline in outlines for point in outline], description, 150, 210)
    for outline in outlines:
        figure.shape(outline)
    top = max(y for _, y in outlines[-1])
    figure.line([figure.offset((0, 0), 0, -6), figure.offset((0, top), 0, 10)], CENTRE)
    return figure
