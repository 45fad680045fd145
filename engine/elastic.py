"""The elastic constants of an isotropic material, and Hooke's law in three dimensions.

Tension and stretching are positive. x runs along the length, y across the width or the diameter, and z
through the thickness. A shear strain is the whole change of a right angle.
"""

import math
from collections.abc import Sequence
from typing import Annotated, Literal, Self

from pydantic import model_validator

from engine.checks import at_most_one, given, require
from engine.errors import ModelError
from engine.model import (
    Data,
    Force,
    Length,
    Model,
    Number,
    PositiveLength,
    PositiveStress,
    Quantity,
    Radians,
    Result,
    Stress,
)
from engine.numerics import snap

__all__ = ["Elastic", "ElasticResult", "Measured", "check_poisson", "hooke"]

AGREEMENT = 0.02  # tabled constants are rounded, so a spare one may differ by this share

Volume = Annotated[float, Quantity("m^3")]


def check_poisson(poisson: float, field: str = "poisson") -> None:
    message = f"Poisson's ratio would be {poisson:.3g}; in an isotropic material it lies above -1, up to 0.5"
    require(-1 < poisson <= 0.5 + 1e-12, field, message)


def hooke(
    modulus: float, poisson: float, stresses: Sequence[float | None], strains: Sequence[float | None]
) -> tuple[list[float], list[float]]:
    """The three direct stresses and strains, from the strain or else the stress (none is 0) on each axis."""
    held = [strain for strain in strains if strain is not None]
    divisor = 1 + poisson - len(held) * poisson
    if divisor < 1e-12:
        raise ModelError("indeterminate", "Strains alone do not give the stresses when Poisson's ratio is 0.5.")
    total = (modulus * sum(held) + (1 + poisson) * sum(stress or 0.0 for stress in stresses)) / divisor
    found = [
        stress or 0.0 if strain is None else (modulus * strain + poisson * total) / (1 + poisson)
        for stress, strain in zip(stresses, strains, strict=True)
    ]
    return found, [
        snap((1 + poisson) * stress - poisson * total, abs(stress)) / modulus if strain is None else strain
        for stress, strain in zip(found, strains, strict=True)
    ]


class Measured(Data):
    """The readings of a test under a load along x. They stand in for `E` and `poisson`."""

    extension: Length
    width_change: Length | None = None  # or change of diameter


class ElasticResult(Result):
    E: Stress
    G: Stress
    K: Stress | None  # none if the material is incompressible
    poisson: Number
    sx: Stress
    sy: Stress
    sz: Stress
    txy: Stress
    ex: Number
    ey: Number
    ez: Number
    gxy: Radians
    gyz: Radians
    gzx: Radians
    volumetric_strain: Number
    # These need the piece's size.
    extension: Length | None = None
    width_change: Length | None = None
    thickness_change: Length | None = None
    volume_change: Volume | None = None
    shear_movement: Length | None = None


class Elastic(Model):
    """Any two constants, and along each axis a stress, a force or a strain."""

    kind: Literal["elastic"] = "elastic"
    E: PositiveStress | None = None
    G: PositiveStress | None = None
    K: PositiveStress | None = None
    poisson: Number | None = None
    measured: Measured | None = None
    length: PositiveLength | None = None
    width: PositiveLength | None = None
    thickness: PositiveLength | None = None
    diameter: PositiveLength | None = None
    sx: Stress | None = None
    sy: Stress | None = None
    sz: Stress | None = None
    fx: Force | None = None
    fy: Force | None = None
    fz: Force | None = None
    ex: Number | None = None
    ey: Number | None = None
    ez: Number | None = None
    txy: Stress | None = None
    tyz: Stress = 0.0
    tzx: Stress = 0.0
    shear_force: Force | None = None  # along x, on the face that is length × thickness

    def solve(self) -> ElasticResult:
        modulus, poisson = self._constants()
        rigidity = modulus / (2 + 2 * poisson)
        (sx, sy, sz), (ex, ey, ez) = hooke(modulus, poisson, self._stresses(), (self.ex, self.ey, self.ez))
        swelling = snap(ex + ey + ez, abs(ex) + abs(ey))
        txy, changes = self.txy or 0.0, {}
        if size := self._size():
            length, width, thickness, volume = size
            txy += (self.shear_force or 0.0) / (length * thickness)
            changes = {
                "extension": ex * length,
                "width_change": ey * width,
                "thickness_change": ez * thickness,
                "volume_change": swelling * volume,
                "shear_movement": txy / rigidity * width,
            }
        return ElasticResult(
            E=modulus,
            G=rigidity,
            K=modulus / (3 - 6 * poisson) if poisson < 0.5 - 1e-12 else None,
            poisson=poisson,
            sx=sx,
            sy=sy,
            sz=sz,
            txy=txy,
            ex=ex,
            ey=ey,
            ez=ez,
            gxy=txy / rigidity,
            gyz=self.tyz / rigidity,
            gzx=self.tzx / rigidity,
            volumetric_strain=swelling,
            **changes,
        )

    @model_validator(mode="after")
    def _check(self) -> Self:
        for rivals in (("sx", "fx", "ex"), ("sy", "fy", "ey"), ("sz", "fz", "ez"), ("txy", "shear_force")):
            at_most_one(self, *rivals)
        if self.diameter:
            for field in ("width", "thickness", "fy", "fz", "shear_force"):
                at_most_one(self, "diameter", field)
        if given(self, "length", "width", "thickness", "diameter", "fx", "fy", "fz", "shear_force", "measured"):
            require(self.length, "length", "is required with a size, a force or a measurement")
            require(self.diameter or self.width, "width", "is required, or else diameter")
            require(self.diameter or self.thickness, "thickness", "is required with width")
        self._constants()
        return self

    def _size(self) -> tuple[float, float, float, float] | None:
        width, thickness = self.width or self.diameter, self.thickness or self.diameter
        if not (self.length and width and thickness):
            return None
        volume = self.length * width * thickness * (math.pi / 4 if self.diameter else 1)
        return self.length, width, thickness, volume

    def _stresses(self) -> list[float | None]:
        stresses = [self.sx, self.sy, self.sz]
        if size := self._size():
            for axis, force in enumerate((self.fx, self.fy, self.fz)):
                if force is not None:
                    stresses[axis] = force * size[axis] / size[3]
        return stresses

    def _from_test(self) -> tuple[float | None, float | None]:
        if not (self.measured and (size := self._size())):
            return self.E, self.poisson
        at_most_one(self, "measured", "E")
        stress, *across = self._stresses()
        require(not any(across) and not given(self, "ex", "ey", "ez"), "measured", "needs a load along x alone")
        strain = self.measured.extension / size[0]
        if not stress or stress * strain <= 0:
            raise ModelError("invalid", "measured.extension: needs a load, fx or sx, of the same sign")
        if self.measured.width_change is None:
            return stress / strain, self.poisson
        at_most_one(self, "measured", "poisson")
        poisson = -self.measured.width_change / size[1] / strain
        check_poisson(poisson, "measured.width_change")
        return stress / strain, poisson

    def _constants(self) -> tuple[float, float]:
        """E and Poisson's ratio."""
        modulus, poisson = self._from_test()
        if poisson is not None:
            check_poisson(poisson)
            if self.G and not modulus:
                modulus = 2 * self.G * (1 + poisson)
            elif self.K and not modulus:
                require(poisson < 0.5, "K", "has no finite value when Poisson's ratio is 0.5")
                modulus = 3 * self.K * (1 - 2 * poisson)
        else:
            if self.G and self.K and not modulus:
                modulus = 9 * self.K * self.G / (3 * self.K + self.G)
            if modulus and self.G:
                check_poisson(poisson := modulus / (2 * self.G) - 1, "G")
            elif modulus and self.K:
                check_poisson(poisson := 0.5 - modulus / (6 * self.K), "K")
        if not modulus or poisson is None:
            field = "poisson" if modulus else "E"
            raise ModelError("invalid", f"{field}: give any two of E, G, K and poisson")
        for field, spare, ratio in (("G", self.G, 2 + 2 * poisson), ("K", self.K, 3 - 6 * poisson)):
            if spare and abs(spare * ratio / modulus - 1) > AGREEMENT:
                implied = f"{modulus / ratio:.4g}" if ratio > 0 else "infinite"
                raise ModelError("invalid", f"{field}: disagrees with the other constants, which make it {implied}")
        return modulus, min(poisson, 0.5)
