"""The forms of plane truss that templates draw. Only `draw_girder` comes loaded."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from problems.authoring import Expr, Problem, tan
from problems.figures import Point
from problems.methods.trusses import Force, PlaneTruss, member

# No I or O, which read as digits.
LETTERS = "ABCDEFGHJKLMNPQRST"
Layout = tuple[dict[str, Point], list[str]]


def _named(pairs: Iterable[tuple[str, str]]) -> list[str]:
    return sorted(member(*pair) for pair in pairs)


def upper_joints(truss: PlaneTruss) -> list[str]:
    return [joint for joint, (_, level) in truss.grid.items() if level]


def lower_joints(truss: PlaneTruss) -> list[str]:
    return [joint for joint, (_, level) in truss.grid.items() if not level]


def draw_loads(
    p: Problem, joints: Iterable[str], low: float, high: float, step: float, us: float | None = None
) -> list[Force]:
    """A downward load at each joint, named for it."""
    return [Force(joint, p.draw(f"P_{joint}", "kN", low, high, step=step, us=us)) for joint in joints]


def warren(count: int, letters: str = LETTERS) -> Layout:
    bottom, top = letters[: count + 1], letters[count + 1 :][:count]
    grid: dict[str, Point] = {joint: (i, 0) for i, joint in enumerate(bottom)}
    grid |= {joint: (i + 0.5, 1) for i, joint in enumerate(top)}
    web = [*zip(bottom[:-1], top, strict=True), *zip(bottom[1:], top, strict=True)]
    return grid, _named([*pairwise(bottom), *pairwise(top), *web])


def posted(levels: Sequence[float], diagonals: Sequence[str]) -> Layout:
    """A post of each height in `levels`, between two triangular end panels.

    Each inner panel has diagonals that are "falling" or "rising" to the right, "crossed", or "none".
    """
    bottom, top = LETTERS[: len(levels) + 2], LETTERS[len(levels) + 2 :][: len(levels)]
    grid: dict[str, Point] = {joint: (i, 0) for i, joint in enumerate(bottom)}
    grid |= {joint: (i + 1, levels[i]) for i, joint in enumerate(top)}
    pairs = [*pairwise(bottom), *pairwise(bottom[0] + top + bottom[-1]), *zip(bottom[1:-1], top, strict=True)]
    for i, diagonal in enumerate(diagonals):
        if diagonal in ("falling", "crossed"):
            pairs.append((top[i], bottom[i + 2]))
        if diagonal in ("rising", "crossed"):
            pairs.append((bottom[i + 1], top[i + 1]))
    return grid, _named(pairs)


def _mirrored(count: int, falling: bool) -> list[str]:
    """The diagonals of a symmetrical truss of `count` panels, which are `falling` in its left half or not."""
    return ["falling" if (i < count / 2) == falling else "rising" for i in range(1, count - 1)]


def spanning(p: Problem, name: str, widths: Sequence[Expr], heights: Sequence[Expr], layout: Layout) -> PlaneTruss:
    """A truss that is pinned at its left end and rests on a roller at its right."""
    grid, members = layout
    left, right = min(grid, key=grid.__getitem__), max(grid, key=grid.__getitem__)
    return PlaneTruss(p, name, widths, heights, grid, members, [left], [right])


def girder(p: Problem, name: str, count: int) -> PlaneTruss:
    """A Pratt, Howe or Warren truss of `count` panels."""
    panel = p.draw("a", "m", 2, 5, step=0.5, us=1)
    height = p.draw("h", "m", 0.75 * panel, 1.25 * panel, step=0.5, us=1)
    layout = warren(count) if name == "Warren" else posted([1] * (count - 1), _mirrored(count, name == "Pratt"))
    truss = spanning(p, f"{name} truss", [panel] * count, [height], layout)
    if name == "Warren":
        truss.remark = " Its top joints stand over the middles of the panels."
    return truss


def draw_girder(p: Problem) -> PlaneTruss:
    """A girder of any type, loaded at some of its bottom joints."""
    name = p.choose("type", ["Pratt", "Howe", "Warren"])
    count = p.choose("panels", [3, 4, 5] if name == "Warren" else [4, 6])
    truss = girder(p, name, count)
    loaded = p.sample("loaded", lower_joints(truss)[1:-1], p.choose("loads", [2] if count == 3 else [2, 3]))
    truss.loads = draw_loads(p, loaded, 10, 60, 2, us=1)
    return truss


def _roof_layout(name: str, count: int) -> Layout:
    return posted([min(i, count - i) / (count / 2) for i in range(1, count)], _mirrored(count, name == "Howe"))


def roof(p: Problem, name: str, count: int) -> PlaneTruss:
    """A Howe or Pratt roof truss of `count` panels, given by its rise."""
    panel = p.draw("a", "m", 1.5, 3, step=0.5, us=1)
    rise = p.draw("h", "m", 0.25 * count * panel, 0.42 * count * panel, step=0.25, us=1)
    truss = spanning(p, f"{name} roof truss", [panel] * count, [rise], _roof_layout(name, count))
    truss.remark = " Its rafters are straight."
    return truss


def pitched_roof(p: Problem, name: str) -> PlaneTruss:
    """A king-post, Fink or Howe roof truss, given by its pitch."""
    pitch = p.draw("theta", "deg", 30, 45, step=5)
    a = p.draw("a", "m", 2, 3.5, step=0.25, us=1) if name == "Fink" else p.draw("a", "m", 1.5, 2.5, step=0.25, us=1)
    p.note(f"From the figure, the first horizontal dimension is {a:=}.")
    if name == "king-post":
        b = p.draw("b", "m", 0.7 * a, a, step=0.25, us=1)
        widths = [a, b, b, a]
        heights = [
            p.step("h_1", "B stands above the tie by", a * tan(pitch), "m"),
            p.step("h_2", f"C is {b:=} further along, and higher than B by", b * tan(pitch), "m"),
        ]
        grid: dict[str, Point] = {"A": (0, 0), "B": (1, 1), "C": (2, 2), "D": (3, 1), "E": (4, 0), "F": (2, 0)}
        layout = grid, ["AB", "AF", "BC", "BF", "CD", "CF", "DE", "DF", "EF"]
    else:
        widths = [a] * (3 if name == "Fink" else 6)
        half = 1.5 if name == "Fink" else 3
        heights = [p.step("h", "The ridge stands above the tie by", half * a * tan(pitch), "m")]
        grid = {"A": (0, 0), "B": (0.75, 0.5), "C": (1.5, 1), "D": (2.25, 0.5), "E": (3, 0), "F": (2, 0), "G": (1, 0)}
        fink = grid, ["AB", "AG", "BC", "BG", "CD", "CF", "CG", "DE", "DF", "EF", "FG"]
        layout = fink if name == "Fink" else _roof_layout(name, 6)
    truss = spanning(p, f"{name} roof truss", widths, heights, layout)
    truss.pitch = pitch
    truss.remark = f" It is symmetrical, and its straight rafters slope at {pitch:=}."
    if name == "Fink":
        truss.remark += " B and D are their midpoints."
    return truss


def raised_tie(p: Problem) -> PlaneTruss:
    """A flat-topped roof truss, whose tie is lifted to half its height."""
    a = p.draw("a", "m", 1.5, 3, step=0.5, us=1)
    h = p.draw("h", "m", 1.5 * a, 2 * a, step=0.25, us=1)
    grid: dict[str, Point] = {"A": (0, 0), "B": (1, 1), "C": (3, 1), "D": (5, 1), "E": (6, 0)}
    grid |= {"F": (4.5, 0.5), "G": (3, 0.5), "H": (1.5, 0.5)}
    members = ["AB", "AH", "BC", "BH", "CD", "CF", "CG", "CH", "DE", "DF", "EF", "FG", "GH"]
    truss = spanning(p, "roof truss with a raised tie", [a] * 6, [h], (grid, members))
    truss.remark = " H and F are the midpoints of the straight lines AC and CE, and HGF is level."
    return truss


def tower(p: Problem, storeys: int) -> PlaneTruss:
    """Two legs, with a strut and a diagonal in each storey. The left leg's joints are A, C, E and so on."""
    width = p.draw("a", "m", 3, 5, step=0.5, us=1)
    storey = p.draw("h", "m", 0.6 * width, width, step=0.5, us=1)
    left, right = LETTERS[: 2 * storeys + 2 : 2], LETTERS[1 : 2 * storeys + 2 : 2]
    grid: dict[str, Point] = {joint: (i, j) for i, leg in enumerate((left, right)) for j, joint in enumerate(leg)}
    web = [*zip(left, right, strict=True), *zip(left[:-1], right[1:], strict=True)]
    members = _named([*pairwise(left), *pairwise(right), *web])
    return PlaneTruss(p, "tower truss", [width], [storey] * storeys, grid, members, ["A"], ["B"])


def cantilever(p: Problem, count: int) -> PlaneTruss:
    """A truss of `count` panels that stands out from a wall. Its level chord runs from the tip A through C, E, G."""
    panel = p.draw("a", "m", 1.5, 3, step=0.5, us=1)
    tapered = p.choose("chords", {"parallel": False, "tapered": True})
    reach = count * panel / 1.5 if tapered else panel
    depth = p.draw("h", "m", 0.7 * reach, 1.2 * reach, step=0.25, us=1)
    on_top = p.choose("level", {"top": True, "bottom": False})
    level, other = LETTERS[: 2 * count + 1 : 2], LETTERS[1 : 2 * count : 2]
    grid: dict[str, Point] = {joint: (count - i, int(on_top)) for i, joint in enumerate(level)}
    for i, joint in enumerate(other, 1):
        away = i / count if tapered else 1
        grid[joint] = count - i, 1 - away if on_top else away
    posts = zip(level[1:-1], other[:-1], strict=True)
    diagonals = p.choose(
        "diagonals", {"N": zip(level[1:-1], other[1:], strict=True), "Z": zip(level[2:], other[:-1], strict=True)}
    )
    members = _named([*pairwise(level), *pairwise("A" + other), *posts, *diagonals])
    truss = PlaneTruss(p, "cantilever truss", [panel] * count, [depth], grid, members, [level[-1], other[-1]])
    if tapered:
        truss.remark = " Both of its chords are straight."
    return truss


def triangle(p: Problem) -> PlaneTruss:
    """Three members, with the apex at C."""
    a, b = (p.draw(name, "m", 1.5, 4, step=0.5, us=1) for name in "ab")
    h = p.draw("h", "m", 1.5, 3, step=0.25, us=1)
    return spanning(p, "triangular truss", [a, b], [h], ({"A": (0, 0), "B": (2, 0), "C": (1, 1)}, ["AB", "AC", "BC"]))


def wall_bracket(p: Problem) -> PlaneTruss:
    """Two bars that meet at C, from A and from B below it."""
    reach = p.draw("a", "m", 1.5, 3, step=0.25, us=1)
    # The levels of A and of C, in dimensions above B.
    upper, tip = p.choose("tip", {"level with A": (1, 1), "level with B": (1, 0), "between": (2, 1), "above": (1, 2)})
    names = ["h"] if max(upper, tip) == 1 else ["h_1", "h_2"]
    heights = [p.draw(name, "m", 0.4 * reach, 0.9 * reach, step=0.25, us=0.5) for name in names]
    grid: dict[str, Point] = {"A": (0, upper), "B": (0, 0), "C": (1, tip)}
    return PlaneTruss(p, "bracket", [reach], heights, grid, ["AC", "BC"], ["A", "B"])
