"""Space trusses: in an oblique view, in plan and elevation, and a joint at a time."""

from collections.abc import Mapping, Sequence

from problems.drawings.trusses import MEMBER
from problems.figures import DASHED, REACTION, THIN, Figure, Point
from problems.figures.plane import bearing
from problems.methods.space_trusses import SpaceTruss
from problems.methods.trusses import member

# In the oblique view, z comes toward the reader: down and to the left, and foreshortened.
_SLANT = (-0.45, -0.3)
_Z_BEARING = bearing((0, 0), _SLANT)
_VIEWS_APART = 105  # pixels
_VIEW_WIDTH = 220


def _oblique(place: Sequence[float]) -> Point:
    x, y, z = place
    return x + _SLANT[0] * z, y + _SLANT[1] * z


def tripod_view(truss: SpaceTruss, description: str) -> Figure:
    """Three legs from the apex D, with the point O under it, and dashed lines from there to the feet."""
    x, _, z = truss.joints["D"]
    places = {joint: _oblique(place) for joint, place in truss.joints.items()}
    figure = Figure(places.values(), description, width=260, height=200)
    origin = _oblique((x, 0, z))
    figure.line([origin, places["D"]], DASHED)
    figure.line([places["A"], _oblique((truss.joints["B"][0], 0, z))], DASHED)
    figure.line([places["B"], places["C"]], DASHED)
    figure.dot(origin)
    figure.label(origin, "O", 250)
    for foot in truss.feet:
        figure.pin(places[foot])
        figure.line([places[foot], places["D"]], MEMBER)
        figure.joint(places[foot])
        figure.label(places[foot], foot, 20 if foot == "C" else 170, gap=10)
    _oblique_loads(figure, places["D"], truss.loads["D"], "")
    figure.joint(places["D"])
    figure.label(places["D"], "D", 135, gap=8)

    corner = figure.offset((places["A"][0], places["D"][1]), -10, -10)
    figure.axes(corner)
    figure.force(corner, _Z_BEARING, "z", pull=True, length=26, pen=THIN)
    return figure


def joint_in_space(truss: SpaceTruss, joint: str) -> Figure:
    figure = Figure.sketch(f"Joint {joint} alone in an oblique view, with its loads and each member pulling on it.")
    places = {name: _oblique(place) for name, place in truss.joints.items()}
    for other in [name.replace(joint, "") for name in truss.members if joint in name]:
        angle = bearing(places[joint], places[other])
        figure.force((0, 0), angle, f"F_{member(joint, other)}", pull=True, length=80, pen=REACTION)
    _oblique_loads(figure, (0, 0), truss.loads[joint], "s")
    figure.joint((0, 0))
    figure.label((0, 0), joint, 135, gap=8)
    return figure


def _oblique_loads(figure: Figure, at: Point, sizes: Sequence[float], style: str) -> None:
    for size, angle, pull in zip(sizes, (0, 270, _Z_BEARING), (True, False, False), strict=True):
        if size:
            figure.force(figure.toward(at, angle, 4 if pull else -4), angle, format(size, style), pull=pull)


def plan_and_elevation(truss: SpaceTruss, description: str) -> Figure:
    """The elevation, looking along −z, over the plan. Loads act downward or along z."""
    widths, (height,), depths = truss.chains
    width, depth = sum(map(float, widths)), sum(map(float, depths))
    drop = _VIEWS_APART * width / _VIEW_WIDTH
    elevation = {joint: (x, y) for joint, (x, y, _) in truss.joints.items()}
    plan = {joint: (x, -drop - z) for joint, (x, _, z) in truss.joints.items()}
    figure = Figure([(0, 0), (width, 0)], description, width=_VIEW_WIDTH)
    for joint, (_, down, forward) in truss.loads.items():
        if down:
            figure.force(figure.offset(elevation[joint], 0, 4), 270, down, length=36)
        if forward:
            figure.force(plan[joint], 270, forward, pull=True, length=36)
    for foot in {elevation[joint] for joint in truss.feet}:
        figure.pin(foot)
    _view(figure, truss, elevation, {"A": 160, "C": 30, "E": 150, "F": 30})
    _view(figure, truss, plan, {"A": 150, "B": 180, "C": 320, "D": 40, "E": 180, "F": 0})

    marks = [(sum(map(float, widths[:i])), -drop - depth) for i in range(len(widths) + 1)]
    figure.dimensions("below", marks, widths, gap=(drop + depth) / figure.px + 36)
    figure.dimensions(
        "right", [figure.offset(elevation["D"], 18, 0), figure.offset(elevation["F"], 24, 0)], [height], gap=48
    )
    figure.dimensions("right", [figure.offset(plan[joint], 22, 0) for joint in "DFC"], depths, gap=48)
    figure.label((width / 2, 0), "Elevation", 270, gap=14)
    figure.label((width / 2, -drop), "Plan", 90, gap=14)
    figure.axes(figure.offset((0, float(height)), -50, -24), 24, 24)
    corner = figure.offset(plan["A"], -62, -24)
    figure.force(corner, 0, "x", pull=True, length=24, pen=THIN)
    figure.force(corner, 270, "z", pull=True, length=24, pen=THIN)
    return figure


def _view(figure: Figure, truss: SpaceTruss, places: Mapping[str, Point], label_toward: Mapping[str, float]) -> None:
    """Joints that hide one another share the label of the first."""
    for name in truss.members:
        figure.line([places[name[0]], places[name[1]]], MEMBER)
    for joint, toward in label_toward.items():
        figure.joint(places[joint])
        figure.label(places[joint], ", ".join(each for each in places if places[each] == places[joint]), toward, gap=8)
