"""Centroids and second moments by a table of parts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from engine.section import Circle, Part, Polygon, Rectangle, Section, Sector
from problems.authoring import PI, Expr, Problem, Quantity, sqrt, total

PARALLEL_AXES = (
    "By parallel axes, each part gives its own width × height³/12, and its area times the square of its distance"
    " from the whole section's centroidal axis."
)
_HOLE_ADDED = "You added a cut-out. It takes material away, so it counts as negative."


@dataclass(frozen=True)
class Piece:
    """One simple shape, for the engine and as a student writes it. Its second moments are about its own centroid."""

    name: str
    shape: Part
    area: Expr
    x: float
    y: float
    ixx: Expr | None = None
    iyy: Expr | None = None
    # A place for the centroid that students often take instead, and why it is wrong.
    slip: tuple[float, float, str] | None = None
    ixy: float = 0
    sizes: Mapping[str, Expr] = field(default_factory=dict)

    @property
    def sign(self) -> int:
        return -1 if self.shape.hole else 1

    @property
    def off_centre(self) -> float:
        """Its distance from the y axis, as a bare 0 if there is none."""
        return max(self.x, -self.x) or 0

    @property
    def words(self) -> str:
        """Its name, with the sizes that have symbols of their own."""
        sizes = ", ".join(f"{word} {size:=}" for word, size in self.sizes.items() if isinstance(size, Quantity))
        return f"{self.name} ({sizes})" if sizes else self.name


def rectangle(b: Expr, h: Expr, x: float = 0, y: float = 0, name: str = "rectangle", *, centred: bool = False) -> Piece:
    """With its lower left corner at (x, y), or if `centred` the middle of its base."""
    return rectangle_at(b, h, x if centred else x + b / 2, y + h / 2, name)


def rectangle_at(b: Expr, h: Expr, x: float, y: float, name: str = "rectangle") -> Piece:
    """With its centre at (x, y)."""
    shape = Rectangle(x=float(x) - float(b) / 2, y=float(y) - float(h) / 2, width=b, height=h)
    return Piece(name, shape, b * h, x, y, b * h**3 / 12, h * b**3 / 12, sizes={"width": b, "height": h})


def right_triangle(b: Expr, h: Expr, x: float, y: float, right: int = 1, up: int = 1) -> Piece:
    """With its right angle at (x, y), and its legs running the ways that `right` and `up` pick with 1 or −1."""
    why = "A triangle's centroid is a third of the way from its right angle, not two thirds."
    return Piece(
        "triangle",
        Polygon(points=[(x, y), (x + right * b, y), (x, y + up * h)]),
        b * h / 2,
        x + right * b / 3,
        y + up * h / 3,
        ixx=b * h**3 / 36,
        iyy=h * b**3 / 36,
        ixy=-right * up * b**2 * h**2 / 72,
        slip=(x + right * 2 * b / 3, y + up * 2 * h / 3, why),
        sizes={"width": b, "height": h},
    )


def circle(r: Expr, x: float, y: float) -> Piece:
    own = PI * r**4 / 4
    return Piece("circle", Circle(x=x, y=y, radius=r), PI * r**2, x, y, own, own, sizes={"radius": r})


def semicircle(r: Expr, x: float, y: float, right: int, up: int) -> Piece:
    """Centred on (x, y), and bulging along the axis that `right` or `up` picks with 1 or −1."""
    middle = 90 * up if up else 90 - 90 * right
    shape = Sector(x=x, y=y, radius=r, from_=middle - 90, to=middle + 90)
    piece = _sector("semicircle", shape, PI * r**2 / 2, r, (x, y), (right, up))
    along_edge, across_edge = (PI / 8 - 8 / (9 * PI)) * r**4, PI * r**4 / 8
    return replace(piece, ixx=along_edge if up else across_edge, iyy=across_edge if up else along_edge)


def quadrant(r: Expr, x: float, y: float, right: int = 1, up: int = 1) -> Piece:
    """With its square corner at (x, y), lying to the side that `right` and `up` pick with 1 or −1."""
    middle = up * (90 - 45 * right)
    return _sector(
        "quadrant", Sector(x=x, y=y, radius=r, from_=middle - 45, to=middle + 45), PI * r**2 / 4, r, (x, y), (right, up)
    )


def _sector(name: str, shape: Sector, area: Expr, r: Expr, centre: tuple[float, float], way: tuple[int, int]) -> Piece:
    (x, y), (right, up), arm = centre, way, 4 * r / (3 * PI)
    why = "The centroid of a semicircle or quadrant is 4r/(3π) from a straight edge, not r/2."
    slip = (x + right * r / 2, y + up * r / 2, why)
    return Piece(name, shape, area, x + right * arm, y + up * arm, slip=slip, sizes={"radius": r})


def cut_out(piece: Piece, name: str) -> Piece:
    """The same shape, taken away."""
    return replace(piece, name=name, shape=piece.shape.model_copy(update={"hole": True}))


class PartsTable:
    """Writes each piece's area and centroid, along the `axes` that are needed, and then their sums."""

    def __init__(self, p: Problem, pieces: Sequence[Piece], axes: str = "xy") -> None:
        self._p, self.pieces = p, pieces
        self.areas: list[Quantity] = []
        self.places: dict[str, list[Quantity]] = {axis: [] for axis in axes}
        self.moments: dict[str, Quantity] = {}  # the first moments that `centroid` has found
        for number, piece in enumerate(pieces, 1):
            reason = f"Part {number}, the {piece.words}:"
            self.areas.append(p.step(f"A_{number}", reason, piece.sign * piece.area, "mm^2"))
            if piece.shape.hole:
                p.mistake(self.areas[-1], piece.area, _HOLE_ADDED)
            for axis, places in self.places.items():
                places.append(p.step(f"{axis}_{number}", "", getattr(piece, axis), "mm"))
                if piece.slip:
                    x, y, why = piece.slip
                    p.mistake(places[-1], x if axis == "x" else y, why)
        columns = zip(self.areas, *self.places.values(), strict=True)
        p.table("The table of parts is", ["Part", "A", *axes], [[str(n), *row] for n, row in enumerate(columns, 1)])
        self.area = p.step("A", "The whole area is", total(self.areas), "mm^2")

    def mistaken(self, number: int, wrong: Piece, message: str) -> None:
        """Declares that students take the piece `wrong` for part `number`."""
        self._p.mistake(self.areas[number - 1], wrong.sign * wrong.area, message)
        for axis, places in self.places.items():
            self._p.mistake(places[number - 1], getattr(wrong, axis), message)

    def centroid(self, axis: str) -> Quantity:
        p, places = self._p, self.places[axis]
        moments = total(area * place for area, place in zip(self.areas, places, strict=True))
        self.moments[axis] = p.step(
            f"Sigma_A{axis}", f"Weight each {axis} by its area, and divide by the whole area.", moments, "mm^3"
        )
        mean = p.step(f"{axis}_bar", "", self.moments[axis] / self.area, "mm")
        p.mistake(mean, total(places) / len(places), "You averaged the parts' centroids. Weight each by its area.")
        return mean

    def second_moment(self, about: str, offsets: Sequence[float], why: str) -> Quantity:
        """About the axis `about`, from which the pieces' centroids lie at `offsets`."""
        p = self._p
        shares = []
        for number, (piece, area, offset) in enumerate(zip(self.pieces, self.areas, offsets, strict=True), 1):
            own, other = (piece.ixx, piece.iyy) if about == "x" else (piece.iyy, piece.ixx)
            assert own is not None
            moved = area * offset**2
            shares.append(p.step(f"I_{about}{number}", why * (number == 1), piece.sign * own + moved, "mm^4"))
            if piece.shape.hole:
                p.mistake(shares[-1], own + moved, _HOLE_ADDED)
            if isinstance(piece.shape, Rectangle) and other is not None:
                turned = piece.sign * other + moved
                p.mistake(shares[-1], turned, "In b h³/12, cube the side at right angles to the axis.")
            if moved:
                message = "Each part that is off the axis needs its parallel-axis term, A d²."
                p.mistake(shares[-1], piece.sign * own, message)
        return p.step(f"I_{about}{about}", "Add the parts.", total(shares), "mm^4")

    def product(self, across: Sequence[float], up: Sequence[float], why: str) -> Quantity:
        """The product of area, about axes from which the pieces' centroids lie `across` and `up`."""
        p = self._p
        shares = []
        for number, (piece, area, x, y) in enumerate(zip(self.pieces, self.areas, across, up, strict=True), 1):
            moved = area * x * y
            shares.append(p.step(f"I_xy{number}", why * (number == 1), piece.sign * piece.ixy + moved, "mm^4"))
            if piece.ixy:
                p.mistake(shares[-1], moved, "A right triangle has a product of area of its own, of size b² h²/72.")
        return p.step("I_xy", "Add the parts.", total(shares), "mm^4")


def gyration(p: Problem, name: str, second_moment: Quantity, area: Quantity) -> Quantity:
    why = "The whole area would give the same second moment if it all lay at the radius of gyration, so I = A k²."
    return p.step(name, why, sqrt(second_moment / area), "mm")


def section(pieces: Sequence[Piece]) -> Section:
    return Section(parts=[piece.shape for piece in pieces])
