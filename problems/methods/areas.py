"""Centroids and second moments by a table of parts."""

from collections.abc import Sequence
from dataclasses import dataclass

from engine.section import Part, Polygon, Rectangle, Section, Sector
from problems.authoring import PI, Expr, Problem, Quantity, total


@dataclass(frozen=True)
class Piece:
    """One simple shape, for the engine and as a student writes it."""

    name: str
    shape: Part
    area: Expr
    x: float
    y: float
    ixx: Expr | None = None
    iyy: Expr | None = None
    # A place for the centroid that students often take instead, and why it is wrong.
    slip: tuple[float, float, str] | None = None


def rectangle(b: Expr, h: Expr, x: float = 0, y: float = 0, name: str = "rectangle", *, centred: bool = False) -> Piece:
    """With its lower left corner at (x, y), or if `centred` the middle of its base."""
    shape = Rectangle(x=x - b / 2 if centred else x, y=y, width=b, height=h)
    return Piece(name, shape, b * h, x if centred else x + b / 2, y + h / 2, b * h**3 / 12, h * b**3 / 12)


def right_triangle(b: Expr, h: Expr, x: float, y: float, right: int = 1) -> Piece:
    """With its right angle at (x, y), one leg up, and the other to the right (1) or the left (−1)."""
    shape = Polygon(points=[(x, y), (x + right * b, y), (x, y + h)])
    why = "A triangle's centroid is a third of the way from its right angle, not two thirds."
    slip = (x + right * 2 * b / 3, y + 2 * h / 3, why)
    return Piece("triangle", shape, b * h / 2, x + right * b / 3, y + h / 3, slip=slip)


def semicircle(r: Expr, x: float, y: float, right: int, up: int) -> Piece:
    """Centred on (x, y), and bulging along the axis that `right` or `up` picks with 1 or −1."""
    middle = 90 * up if up else 90 - 90 * right
    return _sector(
        "semicircle",
        Sector(x=x, y=y, radius=r, from_=middle - 90, to=middle + 90),
        PI * r**2 / 2,
        r,
        (x, y),
        (right, up),
    )


def quadrant(r: Expr, x: float, y: float, right: int = 1, up: int = 1) -> Piece:
    """With its square corner at (x, y), lying to the side that `right` and `up` pick with 1 or −1."""
    middle = up * (90 - 45 * right)
    return _sector(
        "quadrant", Sector(x=x, y=y, radius=r, from_=middle - 45, to=middle + 45), PI * r**2 / 4, r, (x, y), (right, up)
    )


def _sector(name: str, shape: Sector, area: Expr, r: Expr, centre: tuple[float, float], way: tuple[int, int]) -> Piece:
    (x, y), (right, up), arm = centre, way, 4 * r / (3 * PI)
    why = "The centroid of a semicircle or quadrant is 4r/(3π) from a straight edge, not r/2."
    return Piece(name, shape, area, x + right * arm, y + up * arm, slip=(x + right * r / 2, y + up * r / 2, why))


class PartsTable:
    """Writes each piece's area and centroid, along the `axes` that are needed, and then their sums."""

    def __init__(self, p: Problem, pieces: Sequence[Piece], axes: str = "xy") -> None:
        self._p, self.pieces = p, pieces
        self.areas: list[Quantity] = []
        self.places: dict[str, list[Quantity]] = {axis: [] for axis in axes}
        for number, piece in enumerate(pieces, 1):
            self.areas.append(p.step(f"A_{number}", f"Part {number}, the {piece.name}:", piece.area, "mm^2"))
            for axis, places in self.places.items():
                places.append(p.step(f"{axis}_{number}", "", getattr(piece, axis), "mm"))
                if piece.slip:
                    x, y, why = piece.slip
                    p.mistake(places[-1], x if axis == "x" else y, why)
        columns = zip(self.areas, *self.places.values(), strict=True)
        p.table("The table of parts is", ["Part", "A", *axes], [[str(n), *row] for n, row in enumerate(columns, 1)])
        self.area = p.step("A", "The whole area is", total(self.areas), "mm^2")

    def centroid(self, axis: str) -> Quantity:
        p, places = self._p, self.places[axis]
        moments = total(area * place for area, place in zip(self.areas, places, strict=True))
        moment = p.step(
            f"Sigma_A{axis}", f"Weight each {axis} by its area, and divide by the whole area.", moments, "mm^3"
        )
        mean = p.step(f"{axis}_bar", "", moment / self.area, "mm")
        p.mistake(mean, total(places) / len(places), "You averaged the parts' centroids. Weight each by its area.")
        return mean

    def second_moment(self, about: str, offsets: Sequence[float], why: str) -> Quantity:
        """About the axis `about`, from which the pieces' centroids lie at `offsets`."""
        p = self._p
        shares = []
        for number, (piece, area, offset) in enumerate(zip(self.pieces, self.areas, offsets, strict=True), 1):
            own, other = (piece.ixx, piece.iyy) if about == "x" else (piece.iyy, piece.ixx)
            assert own is not None and other is not None
            moved = area * offset**2
            shares.append(p.step(f"I_{about}{number}", why * (number == 1), own + moved, "mm^4"))
            p.mistake(shares[-1], other + moved, "In b h³/12, cube the side at right angles to the axis.")
            if moved:
                p.mistake(shares[-1], own, "Each part that is off the axis needs its parallel-axis term, A d².")
        return p.step(f"I_{about}{about}", "Add the parts.", total(shares), "mm^4")


def section(pieces: Sequence[Piece]) -> Section:
    return Section(parts=[piece.shape for piece in pieces])
