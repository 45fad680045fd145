"""A standard span beside its section, and short lengths of beam in pure bending."""

import math
from collections.abc import Sequence

from engine.beam import BeamResult
from problems.authoring import Quantity
from problems.drawings.profiles import add_section
from problems.figures import CENTRE, DASHED, THIN, Figure, Point
from problems.methods.profiles import Outline
from problems.methods.spans import Loading

Labelled = Sequence[tuple[Loading, object]]
_LENGTH = 270
_HALF_DEPTH = 5
_PLOT_POINTS = 24


def _loaded(loads: Labelled, description: str) -> Figure:
    figure = Figure.sketch(description)
    figure.member((0, 0), (_LENGTH, 0), 2 * _HALF_DEPTH)
    if loads[0][0].cantilever:
        figure.fixed((0, 0), 0, 60)
    else:
        figure.pin((0, -_HALF_DEPTH))
        figure.roller((_LENGTH, -_HALF_DEPTH))
    top = _HALF_DEPTH + 0.5
    for loading, text in loads:
        for share in loading.places:
            figure.force((share * _LENGTH, top), 270, text, length=40 if len(loads) == 1 else 54)
        if not loading.places:
            figure.distributed((0, top), (_LENGTH, top), (20, 20), text)
    return figure


def span_and_section(span: Quantity, loads: Labelled, outline: Outline) -> Figure:
    loading = loads[0][0]
    kind = "cantilever, built in at its left end," if loading.cantilever else "simply supported beam"
    figure = _loaded(loads, f"A {kind} with its loading, above its cross-section.")
    figure.dimension((0, -30), (_LENGTH, -30), span, -18)
    add_section(figure, outline, (_LENGTH / 2, -150 if outline.overhead else -125), 100)
    return figure


def moment_diagram(span: float, loads: Labelled, result: BeamResult, peak: Quantity) -> Figure:
    figure = _loaded(loads, "The beam above its bending moment diagram.")
    shares = [i / _PLOT_POINTS for i in range(_PLOT_POINTS + 1)]
    curve = [(share * _LENGTH, result.moment(share * float(span))) for share in shares]
    mark = (*curve[0], f"−{peak}") if loads[0][0].cantilever else (*curve[_PLOT_POINTS // 2], f"{peak}")
    figure.plot("Bending moment, sagging positive", curve, [mark], 50)
    return figure


def under_couples(outline: Outline, moment: Quantity, *, sagging: bool = True) -> Figure:
    sense = "sag" if sagging else "hog"
    figure = Figure.sketch(f"A length of beam with a couple at each end that makes it {sense}, and its cross-section.")
    figure.member((0, 0), (190, 0), 16)
    way = 1 if sagging else -1
    figure.couple((-2, 0), -way, moment, facing=180, radius=22)
    figure.couple((192, 0), way, moment, facing=0, radius=22)
    add_section(figure, outline, (95, -142 if outline.overhead else -122), 130)
    return figure


def _arc(radius: float, middle: float, sweep: float) -> list[Point]:
    angles = [math.radians(middle + sweep * (i / _PLOT_POINTS - 0.5)) for i in range(_PLOT_POINTS + 1)]
    return [(radius * math.cos(angle), radius * math.sin(angle)) for angle in angles]


def bent(radius: object, description: str, thickness: float = 8) -> Figure:
    """A sagging arc about the origin, with the `radius` of its centre line. It is not to scale."""
    figure, reach, sweep = Figure.sketch(description), 130, 76
    inner, outer = (_arc(reach + way * thickness / 2, 270, sweep) for way in (-1, 1))
    figure.shape([*inner, *reversed(outer)])
    figure.line(_arc(reach, 270, sweep + 8), CENTRE)
    figure.line([inner[0], (0, 0), inner[-1]], DASHED)
    figure.radius((0, 0), reach, 270, "")
    figure.label((0, -0.68 * reach), radius, 0, gap=3)
    return figure


def bent_beam() -> Figure:
    figure = bent("R", "The beam bent to an arc, whose radius R reaches to the neutral axis.", 24)
    figure.leader(_arc(118, 242, 0)[0], "shortened", 125, 40)
    figure.leader(_arc(142, 290, 0)[0], "stretched", 310, 20)
    return figure


def round_drum(outline: Outline) -> Figure:
    figure = Figure.sketch("A drum with the metal wound on it to a radius R, beside its section. It is not to scale.")
    drum, middle, outer = 58, 62, 66
    figure.circle((0, 0), drum, fill="", pen=THIN)
    tail = 110
    outside, inside = _arc(outer, 195, 210), _arc(drum, 195, 210)
    figure.shape([(tail, outer), *outside, *reversed(inside), (tail, drum)])
    figure.line([(tail + 6, middle), *_arc(middle, 195, 210)], CENTRE)
    figure.radius((0, 0), middle, 150, "R")
    figure.label((0, -24), "Drum", None)
    add_thin_section(figure, outline, (175, -5))
    return figure


def add_thin_section(figure: Figure, outline: Outline, centre: Point) -> None:
    """A wire or a flat strip, enlarged."""
    add_section(figure, outline, centre, min(44, 90 * float(outline.depth) / float(outline.width)))
