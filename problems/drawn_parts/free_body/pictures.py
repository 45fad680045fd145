"""The outline as a figure: blank, with the key's arrows, or with a student's beside them."""

from collections.abc import Collection, Sequence
from itertools import count, pairwise

from problems.drawn_parts.free_body.actions import Action
from problems.drawn_parts.free_body.angles import gap, tidy
from problems.drawn_parts.free_body.drawing import Arrow, Couple, Force
from problems.drawn_parts.free_body.outline import Outline, Place
from problems.figures import LOAD, REACTION, THIN, Figure, Pen, Point
from problems.figures.canvas import MAX_WIDTH
from problems.figures.plane import dot, heading

Drawn = tuple[Arrow, str, Pen]  # with its label

_LENGTH = 44
_CLEAR = 4  # between an arrow and its point
_ROOM = 66  # round the body, for arrows
_TITLE_GAP = 30
_CROWDED = 12  # degrees, within which one arrow would hide another
_SHIFT = 9
_OWN = Pen(width=2)
_WRONG = Pen(LOAD.colour, 2, "5 3")
_UNSEEN = Pen(width=0)


def key_arrows(outline: Outline, actions: Sequence[Action]) -> list[Drawn]:
    """The textbook's diagram, with each arrow on the side of its point where there is room."""
    taken = {place.name: list(place.edges) for place in outline.places}
    drawn: list[Drawn] = []
    # Those whose side means something go first.
    for action in sorted(actions, key=lambda action: action.kind not in ("member", "cable", "weight")):
        pen = LOAD if action.kind in ("weight", "load", "couple") else REACTION
        for index, piece in enumerate(action.pieces):
            if piece.angle is None:
                drawn.append((Couple(piece.at, piece.sense or 1), piece.symbol, pen))
                continue
            tip = action.kind not in ("member", "cable", "weight") and (action.kind, index) != ("rough", 1)
            at = piece.at
            if outline.particle and action.kind != "weight":
                outward = heading(action.angle + 180 * (action.kind not in ("member", "cable")))
                at = max(outline.places, key=lambda place: dot(complex(*place.at), outward) / _reach(place)).name
            room = [min((gap(piece.angle + 180 * way, each) for each in taken[at]), default=180) for way in (0, 1)]
            if room[tip] < 2 * _CROWDED and room[not tip] > room[tip] + 1:
                tip = not tip
            taken[at].append(piece.angle + 180 * tip)
            drawn.append((Force(at, piece.angle, tip), piece.symbol, pen))
    return drawn


def own_arrows(arrows: Sequence[Arrow], wrong: Collection[Arrow] = ()) -> list[Drawn]:
    """A student's arrows. The `wrong` ones are dashed and crossed."""
    left, drawn = list(wrong), []
    for arrow in reversed(arrows):
        drawn.append((arrow, "×", _WRONG) if arrow in left else (arrow, "", _OWN))
        if arrow in left:
            left.remove(arrow)
    return drawn[::-1]


def picture(outline: Outline, panels: Sequence[tuple[str, Sequence[Drawn]]], description: str) -> Figure:
    """The body once for each panel, which is a title and its arrows: side by side if a phone has room."""
    figure = Figure.sketch(description)
    spots = [complex(*point) for point in (*outline.ring, *(place.at for place in outline.places))]
    left, right = min(spot.real for spot in spots), max(spot.real for spot in spots)
    ends = [_far_end(outline, arrow) for _, arrows in panels for arrow, _, _ in arrows]
    bottom, top = (extreme(spot.imag for spot in (*spots, *ends)) for extreme in (min, max))
    apart = next(x for x in count(0, 8) if all(abs(one + x - other) > 2 * _ROOM for one in spots for other in spots))
    beside = right - left + apart + 2 * _ROOM <= MAX_WIDTH
    step = complex(apart, 0) if beside else complex(0, bottom - top - 2 * _TITLE_GAP - 20)
    for index, (title, arrows) in enumerate(panels):
        origin = index * step
        if not arrows:  # room to draw in, on paper
            figure.box((left - _ROOM, bottom - _ROOM), (right + _ROOM, top + _ROOM), fill="", pen=_UNSEEN)
        figure.label(_moved(((left + right) / 2, top), origin), title, gap=_TITLE_GAP, pen=THIN)
        _panel(figure, outline, arrows, origin)
    return figure


def _far_end(outline: Outline, arrow: Arrow) -> complex:
    reach = heading(arrow.angle + 180 * arrow.tip) * (_CLEAR + _LENGTH) if isinstance(arrow, Force) else 20j
    return complex(*outline.place(arrow.at).at) + reach


def _panel(figure: Figure, outline: Outline, arrows: Sequence[Drawn], origin: complex) -> None:
    if outline.ring:
        figure.shape([_moved(corner, origin) for corner in outline.ring], pen=Pen(width=1.2))
    middle = sum(complex(*place.at) for place in outline.places) / len(outline.places)
    for place in outline.places:
        at, taken, rings = _moved(place.at, origin), list(place.edges), 0
        for arrow, text, pen in arrows:
            if arrow.at != place.name:
                continue
            if isinstance(arrow, Couple):
                facing = place.edges[0] + 180 if len(place.edges) == 1 and len(taken) > 1 else 90
                figure.couple(at, arrow.sense, text, facing=facing, radius=19 + 7 * rings, pen=pen)
                rings += 1
                taken += [60, 120] * (facing == 90)
                continue
            side = tidy(arrow.angle + 180 * arrow.tip)
            across = heading(side + 90)
            if dot(across, complex(*place.at) - middle + 2j + 1) < 0:
                across = -across
            shift = across * _SHIFT * sum(gap(side, each) < _CROWDED for each in taken)
            start = _moved(at, heading(side) * _CLEAR + shift)
            figure.force(start, arrow.angle, text, pull=not arrow.tip, length=_LENGTH + 8 * (not outline.ring), pen=pen)
            taken.append(side)
        (figure.dot if outline.ring else figure.joint)(at)
        # Letters go outside a block, under a level beam, and over a leaning bar.
        outward = complex(*place.at) - middle + (2j if outline.guides else -2j)
        figure.label(at, place.name, _widest_gap(taken, outward), gap=9)


def _widest_gap(taken: Sequence[float], outward: complex) -> float:
    """The middle of the widest gap between directions; of equal gaps, the one most `outward`."""
    angles = sorted(map(tidy, taken)) or [90]
    gaps = [(end - start, (start + end) / 2) for start, end in pairwise([*angles, angles[0] + 360])]
    return max(gaps, key=lambda each: (round(each[0]), dot(heading(each[1]), outward)))[1]


def _reach(place: Place) -> float:
    return abs(complex(*place.at)) or 1


def _moved(point: Point, by: complex) -> Point:
    return point[0] + by.real, point[1] + by.imag
