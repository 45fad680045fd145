"""Regions between curves y = h (x/a)ⁿ, from x = 0 to a, and their integrals by upright strips."""

from fractions import Fraction
from typing import NamedTuple

from engine.section import Parabola, Part
from problems.authoring import Expr, total


class Curve(NamedTuple):
    power: Fraction
    equation: str

    def height(self, share: float) -> float:
        """y/h where x/a is `share`."""
        return float(share ** float(self.power))


TOP = Curve(Fraction(0), "y = h")
ROOT = Curve(Fraction(1, 2), "y = h √(x/a)")
LINE = Curve(Fraction(1), "y = h x/a")
SQUARE = Curve(Fraction(2), "y = h (x/a)²")


class Region(NamedTuple):
    upper: Curve
    lower: Curve | None  # None for the x axis
    parabolas: list[dict[str, str]]  # how the engine makes it up

    def parts(self, a: float, h: float) -> list[Part]:
        return [Parabola.model_validate({"width": a, "height": h, **kind}) for kind in self.parabolas]

    @property
    def bounds(self) -> str:
        if self.lower is None:
            return f"the curve {self.upper.equation}, the x axis and the line x = a"
        if self.upper is TOP:
            return f"the curve {self.lower.equation}, the y axis and the line y = h"
        return f"{self.upper.equation} and {self.lower.equation}"

    def integral(self, x_power: int, y_power: int, scale: Expr) -> Expr:
        """∫ xⁱ yʲ dA as one term for each curve, where `scale` is aⁱ⁺¹ hʲ⁺¹."""
        terms = []
        for sign, curve in ((1, self.upper), (-1, self.lower)):
            if curve:
                # Up the strip, yʲ integrates to yʲ⁺¹/(j + 1); then along x, the power rule again.
                share = 1 / ((y_power + 1) * (x_power + 1 + curve.power * (y_power + 1)))
                terms.append(sign * share.numerator * scale / share.denominator)
        return total(terms)


REGIONS = {
    "under parabola": Region(SQUARE, None, [{"region": "spandrel"}]),
    "over parabola": Region(TOP, SQUARE, [{"region": "half"}]),
    "under root": Region(ROOT, None, [{"region": "half", "axis": "x"}]),
    "over root": Region(TOP, ROOT, [{"region": "spandrel", "axis": "x"}]),
    "line and parabola": Region(LINE, SQUARE, [{"region": "segment"}]),
    "root and line": Region(ROOT, LINE, [{"region": "segment", "axis": "x"}]),
    "root and parabola": Region(ROOT, SQUARE, [{"region": "segment"}, {"region": "segment", "axis": "x"}]),
}
