"""The isolated body, which is all that a student is shown. It knows nothing of supports or loads."""

import math
from collections.abc import Mapping, Sequence
from typing import Self

from pydantic import BaseModel, ConfigDict

from engine.truss import Truss
from problems.drawn_parts.free_body.angles import AXES, gap, tidy
from problems.errors import TemplateError
from problems.figures import Point
from problems.figures.plane import bearing, edges, heading
from problems.working.text import listed

_WIDTH, _HEIGHT = 260, 200
_HALF_DEPTH = 4
_BLOCK = complex(68, 54)  # from the centre to a corner


class _Data(BaseModel):
    model_config = ConfigDict(frozen=True)


class Place(_Data):
    """A lettered point at which arrows may be drawn."""

    name: str
    at: Point  # pixels, with y up
    where: str = ""  # for those who cannot see it: "the middle of the base"
    edges: tuple[float, ...] = ()  # the directions in which the outline runs from it


class Guide(_Data):
    """A sloping line of the geometry, to which the editor snaps."""

    angle: float  # 0 to 180
    name: str


class Outline(_Data):
    name: str  # "the beam"
    description: str
    ring: tuple[Point, ...] = ()  # pixels; a joint has none
    places: tuple[Place, ...]
    guides: tuple[Guide, ...] = ()
    px: float = 1  # the model length of one pixel
    particle: bool = False  # it does not matter at which place a force is drawn

    @classmethod
    def bar(cls, name: str, points: Mapping[str, Point]) -> Self:
        """A straight bar from the first of `points` to the last. They are in the model's coordinates."""
        px = _scale(list(points.values()))
        spots = {letter: complex(*point) / px for letter, point in points.items()}
        (first, start), *_, (last, end) = spots.items()
        angle = bearing(points[first], points[last])
        side = heading(angle + 90) * _HALF_DEPTH
        places = [
            Place(
                name=letter,
                at=_point(spot),
                where="an end" if letter in (first, last) else f"{abs(spot - start) / abs(end - start):.0%} along",
                edges=tuple(tidy(angle + way) for way, limit in ((0, last), (180, first)) if letter != limit),
            )
            for letter, spot in spots.items()
        ]
        return cls(
            name=name,
            description=f"{_capital(name)} alone, with the points {listed(list(points))} in order along it.",
            ring=tuple(map(_point, (start + side, end + side, end - side, start - side))),
            places=tuple(places),
            guides=_guides({f"along {name}": angle, f"at right angles to {name}": angle + 90}),
            px=px,
        )

    @classmethod
    def plate(cls, name: str, corners: Sequence[Point], points: Mapping[str, Point]) -> Self:
        """Any rigid body, by its `corners`. They and the lettered `points` are in the model's coordinates."""
        px = _scale([*corners, *points.values()])
        ring = [complex(*corner) / px for corner in corners]
        spots = {letter: complex(*point) / px for letter, point in points.items()}
        slopes = [bearing(_point(a, 6), _point(b, 6)) for a, b in edges(ring)]
        lines = {f"along edge {number}": angle for number, angle in enumerate(slopes, 1)}
        lines |= {f"at right angles to edge {number}": angle + 90 for number, angle in enumerate(slopes, 1)}
        return cls(
            name=name,
            description=f"{_capital(name)} alone, with the points {listed(list(points))}.",
            ring=tuple(map(_point, ring)),
            places=tuple(Place(name=letter, at=_point(at), edges=_edges(ring, at)) for letter, at in spots.items()),
            guides=_guides(lines),
            px=px,
        )

    @classmethod
    def block(cls, name: str, slope: float) -> Self:
        """A block that is treated as a particle, on a surface that rises to the right by `slope`."""
        tilt = heading(float(slope))
        ring = [corner * tilt for corner in (-_BLOCK, _BLOCK.conjugate(), _BLOCK, -_BLOCK.conjugate())]
        spots = {"G": (0j, "the centre")}
        for letter, face, (a, b) in zip("ABCD", ("base", "right face", "top", "left face"), edges(ring), strict=True):
            spots[letter] = (a + b) / 2, f"the {face}"
        return cls(
            name=name,
            description=f"{_capital(name)} alone, with G at its centre, A on its base, B on its right face, C on its"
            " top and D on its left face.",
            ring=tuple(map(_point, ring)),
            places=tuple(
                Place(name=letter, at=_point(at), where=where, edges=_edges(ring, at))
                for letter, (at, where) in spots.items()
            ),
            guides=_guides({"along the slope": float(slope), "at right angles to the slope": float(slope) + 90}),
            particle=True,
        )

    @classmethod
    def joint(cls, truss: Truss, joint: str) -> Self:
        """A joint of a plane truss. Every joint has the same guides, so they do not tell which members meet here."""
        if truss.dimensions != 2:
            raise TemplateError("a free-body diagram needs a plane truss")
        parallel: dict[float, list[str]] = {}
        for one, other in truss.members:
            (x0, y0), (x1, y1) = truss.joints[one], truss.joints[other]
            parallel.setdefault(tidy(bearing((x0, y0), (x1, y1)) % 180), []).append(one + other)
        lines = {f"parallel to {listed(sorted(members))}": angle for angle, members in parallel.items()}
        return cls(
            name=f"joint {joint}",
            description=f"Joint {joint} alone.",
            places=(Place(name=joint, at=(0, 0)),),
            guides=_guides(lines),
            particle=True,
        )

    def place(self, name: str) -> Place:
        return next(place for place in self.places if place.name == name)

    def name_of(self, point: Point | None) -> str:
        """The place at a point of the model; on a particle, the first place."""
        if self.particle or point is None:
            return self.places[0].name
        spot = point[0] / self.px, point[1] / self.px
        nearest = min(self.places, key=lambda place: math.dist(place.at, spot))
        if math.dist(nearest.at, spot) > 1:
            raise TemplateError(f"a force acts on {self.name} at ({point[0]:g}, {point[1]:g}), which has no letter")
        return nearest.name


def _capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def _scale(points: Sequence[Point]) -> float:
    xs, ys = zip(*[(float(x), float(y)) for x, y in points], strict=True)
    return float(max((max(xs) - min(xs)) / _WIDTH, (max(ys) - min(ys)) / _HEIGHT))


def _point(spot: complex, decimals: int = 1) -> Point:
    return round(spot.real, decimals) + 0.0, round(spot.imag, decimals) + 0.0


def _edges(ring: Sequence[complex], at: complex) -> tuple[float, ...]:
    sides = [(a, b) for a, b in edges(ring) if abs(a - at) + abs(b - at) < abs(a - b) + 0.01]
    return tuple(tidy(bearing(_point(at), _point(end))) for side in sides for end in side if abs(end - at) > 1)


def _guides(lines: Mapping[str, float]) -> tuple[Guide, ...]:
    """The lines that are not axes, once each, in order of angle."""
    names: dict[float, str] = {}
    for name, angle in lines.items():
        if all(gap(2 * angle, 2 * other) for other in (*AXES, *names)):
            names[tidy(angle % 180)] = name
    return tuple(Guide(angle=angle, name=names[angle]) for angle in sorted(names))
