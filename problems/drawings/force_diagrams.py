"""A truss lettered in Bow's notation, over its force diagram on squared paper."""

from collections.abc import Mapping, Sequence

from problems.authoring import Quantity, listed
from problems.drawings.trusses import described, draw_frame, draw_supports
from problems.figures import LOAD, REACTION, Figure, Pen, Point
from problems.methods.force_diagrams import ForceDiagram
from problems.methods.trusses import PlaneTruss

_SQUARE = 20  # pixels
_TRUSS_WIDTH = 300
_LINE = Pen(width=1.4)


def truss_and_diagram(truss: PlaneTruss, diagram: ForceDiagram, scale: Quantity) -> Figure:
    sides = listed([f"{name} between {above} and {below}" for name, (above, below) in diagram.sides.items()])
    points = listed([f"{name} ({x}, {y})".replace("-", "−") for name, (x, y) in diagram.points.items()])
    description = (
        f"{described(truss)} The members lie between these spaces: {sides}. Below is the force diagram, on squares"
        f" of {scale}. In squares to the right and up, its points are {points}."
    )
    figure = Figure(truss.joints.values(), description, width=_TRUSS_WIDTH)
    draw_supports(figure, truss)
    draw_frame(figure, truss, truss.joints, load_format="", supported=True)
    for name, (i, j) in diagram.spaces.items():
        figure.label((i * truss.widths[0], j * truss.heights[0]), name, None, pen=REACTION)

    xs, ys = zip(*diagram.points.values(), strict=True)
    origin = figure.offset((0, 0), (_TRUSS_WIDTH - min(xs) * _SQUARE) / 2, -46 - _SQUARE)

    def on_paper(x: float, y: float) -> Point:
        return figure.offset(origin, x * _SQUARE, y * _SQUARE)

    figure.ruling(on_paper(min(xs) - 1, min(ys) - 1), on_paper(1, 1), _SQUARE * figure.px)
    figure.line([on_paper(0, 0), on_paper(0, min(ys))], LOAD)
    places = {name: on_paper(*point) for name, point in diagram.points.items()}
    _join(figure, places, list(diagram.sides.values()))
    figure.caption(f"Each square has a side of {scale}")
    return figure


def _join(figure: Figure, places: Mapping[str, Point], pairs: Sequence[tuple[str, str]]) -> None:
    for one, other in pairs:
        figure.line([places[one], places[other]], _LINE)
    for name, place in places.items():
        figure.dot(place)
        figure.label(place, name, 180 if name.isdigit() else 0, gap=5, pen=REACTION)


def reading(diagram: ForceDiagram, name: str) -> Figure:
    """One line of the diagram, as an arrow between its two points."""
    start, end = diagram.sides[name]
    (x0, y0), (x1, y1) = diagram.points[start], diagram.points[end]
    heading = (0 if x1 > x0 else 180) + 45 * ((y1 > y0) - (y1 < y0)) * (1 if x1 > x0 else -1)
    figure = Figure.sketch(f"The line of the force diagram from {start} to {end}, which gives the force in {name}.")
    figure.force((0, 0), heading, pull=True, length=60, pen=REACTION)
    figure.dot((0, 0))
    figure.label((0, 0), start, heading + 180)
    figure.label(figure.toward((0, 0), heading, 60), end, heading)
    return figure
