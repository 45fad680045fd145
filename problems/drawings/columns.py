"""Short columns under eccentric loads, in plan and elevation."""

from engine.section import Rectangle
from problems.authoring import Figure, Quantity
from problems.drawings.profiles import STRESS_FILL, STRESS_PEN, View
from problems.figures import CENTRE, LOAD, THIN, Point
from problems.methods.profiles import Outline

CORNERS = {"A": (-1, 1), "B": (1, 1), "C": (1, -1), "D": (-1, -1)}


def plan(width: float, depth: float, load: Point, description: str, size: float = 190) -> Figure:
    """A rectangle centred on the origin, with its centre lines and the point of the load."""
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


def _plan_view(outline: Outline, description: str) -> View:
    view = View(
        Figure.sketch(description), outline, (0, 0), 100 if outline.width is outline.depth else 130, turned=True
    )
    view.add_symmetry()
    return view


def eccentric(
    outline: Outline,
    load: object,
    at: float,
    distance: object,
    *,
    from_face: bool = False,
    capped: bool = False,
    faces: tuple[str, str] = ("", ""),
) -> Figure:
    """Elevation and plan, with the load `at` from the left face. `distance` is from the axis, or `from_face`."""
    datum = "the left face" if from_face else "the axis"
    view = _plan_view(outline, f"Elevation and plan of the column. The load acts {distance} to the right of {datum}.")
    figure, half, x = view.figure, view.at(0, outline.depth)[0], view.at(0, at)[0]
    view.add_sizes()
    figure.dot((x, 0), LOAD, radius=3.5)
    base = view.half_width + (62 if outline.callouts else 28)
    top = base + 135
    figure.box((-half, base), (half, top))
    for part in outline.parts[1:]:
        if isinstance(part, Rectangle) and not part.hole:  # where a flange meets the web
            figure.line([(view.at(0, part.y)[0], y) for y in (base, top)], THIN)
    figure.ground((-half - 14, base), (half + 14, base))
    if capped or x > half:
        figure.box((-half - 5, top), (max(half, x + 4) + 5, top + 7))
        top += 7
    if not from_face:
        view.add_axis(view.middle)
        figure.line([(0, base), (0, top + 34)], CENTRE)
    figure.force((x, top), 270, load, length=62)
    if from_face:
        figure.dimension((-half, top), (x, top), distance, 24)
    else:
        figure.dimension((x, top + 24), (0, top + 24), distance, 0)
    for name, way in zip(faces, (-1, 1), strict=True):
        if name:
            figure.dot((way * half, base + 70))
            figure.label((way * half, base + 70), name, 90 - 90 * way)
    figure.label((half, base + 28), "Elevation", 0, gap=14)
    figure.label((max(half, x), -24 if x > half else 0), "Plan", 0, gap=14)
    return figure


def stress_under(outline: Outline, axis: float, at: float, left: Quantity, right: Quantity) -> Figure:
    """The plan, with the load `at` and the centroid's `axis` from the left face, above the stresses."""
    view = _plan_view(outline, "The plan, with a dot at the load, above the stress from one edge to the other.")
    view.add_axis(axis)
    view.figure.dot(view.at(0, at), LOAD, radius=3.5)
    add_stresses(view.figure, view.at(0, 0)[0], view.at(0, outline.depth)[0], left, right)
    return view.figure


def add_stresses(figure: Figure, start: float, end: float, left: Quantity, right: Quantity) -> None:
    edges = [(start, left), (end, right)]
    figure.plot("Stress, compression positive", edges, [(x, stress, stress) for x, stress in edges], 60)


def centred(outline: Outline, description: str) -> View:
    """The plan alone, with its axes x and y."""
    view = View(Figure.sketch(description), outline, (0, 0), 160)
    view.figure.label(view.add_axis(view.middle), "x", 180, gap=3)
    view.figure.label(view.add_symmetry(), "y", 90, gap=3)
    return view


def shaded_kern(outline: Outline, along_x: Quantity, along_y: Quantity) -> Figure:
    is_round = along_x is along_y
    view = centred(
        outline, f"The plan, with its kern shaded: a {'circle' if is_round else 'rhombus'} about the centre."
    )
    figure, x, y = view.figure, float(along_x) * view.scale, float(along_y) * view.scale
    if is_round:
        figure.circle((0, 0), y, fill=STRESS_FILL, pen=STRESS_PEN)
    else:
        figure.shape([(x, 0), (0, y), (-x, 0), (0, -y)], fill=STRESS_FILL, pen=STRESS_PEN)
        figure.dimension((0, 0), (x, 0), f"{along_x:=}", -104)
    figure.dimension((0, 0), (0, y), f"{along_y:=}", -view.half_width - 22)
    return figure
