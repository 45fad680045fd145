"""What is known of a solved beam."""

from bisect import bisect_right
from operator import attrgetter
from typing import Annotated, Literal, NamedTuple

from pydantic import Field, SkipValidation

from engine.beam.pieces import Piece, evaluate
from engine.errors import ModelError
from engine.model import CLOSE, Force, Items, Length, Moment, Radians, Result
from engine.numerics import snap

Side = Literal["left", "right"]
Curve = Literal["shear", "moment", "ei_slope", "ei_deflection"]


class Diagrams(NamedTuple):
    """The polynomials along a beam, with the size of each curve, against which a value counts as zero."""

    pieces: tuple[Piece, ...]
    sizes: dict[Curve, float]
    EI: float | None

    def piece(self, x: float, side: Side) -> Piece | None:
        length = self.pieces[-1].end
        x = float(x) + (CLOSE * length if side == "right" else -CLOSE * length)
        if not 0 < x < length:
            return None
        return self.pieces[bisect_right(self.pieces, x, key=attrgetter("start")) - 1]

    def action(self, curve: Curve, x: float, side: Side) -> float:
        piece = self.piece(x, side)
        return snap(evaluate(getattr(piece, curve), float(x) - piece.start), self.sizes[curve]) if piece else 0.0

    def movement(self, curve: Curve, x: float, side: Side) -> float | None:
        sides: tuple[Side, ...] = (side, "left", "right")
        for tried in sides:
            if self.EI and self.piece(x, tried):
                return self.action(curve, x, tried) / self.EI
        return None


class Reaction(Result):
    fx: Force
    fy: Force
    moment: Moment


class ShearAt(Result):
    value: Force
    at: Length


class MomentAt(Result):
    value: Moment
    at: Length


class DeflectionAt(Result):
    value: Length
    at: Length


class Station(Result):
    at: Length
    shear_left: Force
    shear_right: Force
    moment_left: Moment
    moment_right: Moment
    slope: Radians | None
    deflection: Length | None


class BeamResult(Result):
    reactions: Items[Reaction]
    degree: int  # of static indeterminacy
    max_moment: MomentAt
    min_moment: MomentAt
    max_shear: ShearAt
    min_shear: ShearAt
    max_deflection: DeflectionAt | None  # signed: the highest point, and below it the lowest
    min_deflection: DeflectionAt | None
    contraflexure: Items[Length]
    stations: Items[Station]
    diagrams: Annotated[Diagrams, SkipValidation] = Field(exclude=True, repr=False)

    @property
    def pieces(self) -> tuple[Piece, ...]:
        return self.diagrams.pieces

    def shear(self, x: float, side: Side = "right") -> float:
        """The shear just to one side of `x`; 0 beyond the ends."""
        return self.diagrams.action("shear", x, side)

    def moment(self, x: float, side: Side = "right") -> float:
        """The bending moment just to one side of `x`; 0 beyond the ends."""
        return self.diagrams.action("moment", x, side)

    def axial(self, x: float, side: Side = "right") -> float:
        """The axial force just to one side of `x`; 0 beyond the ends."""
        piece = self.diagrams.piece(x, side)
        return piece.axial if piece else 0.0

    def slope(self, x: float, side: Side = "right") -> float:
        """The slope in radians. The side matters only at a hinge."""
        return self._movement("ei_slope", x, side)

    def deflection(self, x: float, side: Side = "right") -> float:
        return self._movement("ei_deflection", x, side)

    def _movement(self, curve: Curve, x: float, side: Side) -> float:
        value = self.diagrams.movement(curve, x, side)
        if value is not None:
            return value
        if self.diagrams.EI is None:
            raise ModelError("indeterminate", "EI: is needed for slope and deflection")
        raise ModelError("invalid", f"x: {x:g} is off the beam")
