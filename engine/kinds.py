"""The kinds of model. To add one, subclass `engine.model.Model` and name the class here."""

from typing import Protocol, TypeVar

from engine.errors import ModelError

# Named rather than imported, so that a command loads only the kind it needs.
KINDS = {
    "forces": "engine.forces:Forces",
    "beam": "engine.beam:Beam",
    "truss": "engine.truss:Truss",
    "section": "engine.section:Section",
    "column": "engine.column:Column",
    "bar": "engine.bar:Bar",
    "bodies": "engine.bodies:Bodies",
    "elastic": "engine.elastic:Elastic",
    "rods": "engine.rods:Rods",
    "rivets": "engine.rivets:Rivets",
    "bending": "engine.bending:Bending",
    "strut": "engine.strut:Strut",
    "moving-loads": "engine.moving_loads:MovingLoads",
    "shaft": "engine.shaft:Shaft",
    "plane-stress": "engine.plane_stress:PlaneStress",
    "solid": "engine.solid:Solid",
}

_Result_co = TypeVar("_Result_co", covariant=True)


class Solvable(Protocol[_Result_co]):
    def solve(self) -> _Result_co: ...


def solve(model: Solvable[_Result_co]) -> _Result_co:
    """The model's result, typed by its kind: a `Beam` gives a `BeamResult`. Raises `ModelError`."""
    from pydantic import ValidationError

    try:
        return model.solve()
    except (ArithmeticError, ValidationError) as error:  # a result refuses NaN and infinity
        raise ModelError("too-large", "The model's numbers are too large or too small to solve.") from error
