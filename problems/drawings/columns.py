"""Short rectangular columns, with the origin at the centre of the section."""

from problems.authoring import Figure, Quantity
from problems.figures import CENTRE, LOAD, Point

CORNERS = {"A": (-1, 1), "B": (1, 1), "C": (1, -1), "D": (-1, -1)}


def plan(width: float, depth: float, load: Point, description: str, size: float = 190) -> Figure:
    """The section from above, with its centre lines and the point of the load."""
    x, y = float(width) / 2, float(depth) / 2
    figure = Figure([(-x, -y), (x, y)], description, width=size, height=0.8 * size)
    figure.box((-x, -y), (x, y))
    figure.line([figure.offset((-x, 0), -8, 0), figure.offset((x, 0), 8, 0)], CENTRE)
    figure.line([figure.offset((0, -y), 0, -8), figure.offset((0, y), 0, 8)], CENTRE)
    figure.dot(load, LOAD, radius=3.5)
    return figure


def size_plan(figure: Figure, width: Quantity, depth: Quantity) -> None:
    x, y = float(width) / 2, float(depth) / 2
    figure.dimensions("below", [(-x, -y), (x, -y)], [width], gap=34)
    figure.dimensions("left", [(-x, -y), (-x, y)], [depth])


def add_elevation(figure: Figure, width: Quantity, depth: Quantity, load: Quantity, eccentricity: Quantity) -> None:
    """A stub of the column above its plan, with the load off its axis."""
    x, e = float(width) / 2, float(eccentricity)
    _, base = figure.offset((0, float(depth) / 2), 0, 30)
    _, top = figure.offset((0, base), 0, 120)
    figure.box((-x, base), (x, top))
    figure.ground(figure.offset((-x, base), -14, 0), figure.offset((x, base), 14, 0))
    figure.line([(0, base), figure.offset((0, top), 0, 34)], CENTRE)
    figure.force((e, top), 270, load, length=52)
    figure.dimension(figure.offset((e, top), 0, 24), figure.offset((0, top), 0, 24), eccentricity, 0)
    figure.label((x, (base + top) / 2), "Elevation", 0, gap=14)
    figure.label((x, 0), "Plan", 0, gap=14)
