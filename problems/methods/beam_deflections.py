"""Deflections by superposing standard cases. Downward is positive."""

from typing import NamedTuple

from problems.authoring import Expr, Problem, Quantity
from problems.methods.beams import Beam, Load, PointLoad, UniformLoad, letter

DOWNWARD = "downward positive"


class Steel(NamedTuple):
    modulus: Quantity
    inertia: Quantity

    @property
    def rigidity(self) -> Expr:
        return self.modulus * self.inertia

    def __str__(self) -> str:
        return f"{self.modulus:=} and {self.inertia:=}"


def draw_steel(p: Problem, rigidity: Expr) -> Steel:
    """A steel section from one to two times as stiff as `rigidity`."""
    modulus = p.pick("E", "GPa", [200, 205, 210], us=[29000])
    needed = rigidity / modulus
    return Steel(modulus, p.draw("I", "mm^4", needed, 2 * needed, step=2e6, us=5))


def draw_full_load(p: Problem, last: int) -> UniformLoad:
    """A uniform load on the whole beam. Its US values are also round per inch, which is how they are substituted."""
    return UniformLoad(0, last, p.draw("w", "kN/m", 3, 16, us=(0.3, 1.2, 0.15)))


def tip_deflection(beam: Beam, load: Load, steel: Steel) -> Quantity:
    """Of a cantilever held at one end, under a point load or a uniform load over its whole length."""
    p, wall = beam.p, beam.supports[0].at
    tip, length = len(beam.gaps) - wall, beam.distance(0, len(beam.gaps))
    if isinstance(load, UniformLoad):
        why = "A uniform load on a cantilever of length L lowers its tip by wL⁴/8EI."
        drop = p.step("delta_w", why, load.size * length**4 / (8 * steel.rigidity), "mm")
        at_tip = load.size * length**4 / (3 * steel.rigidity)
        p.mistake(drop, at_tip, "You put the whole uniform load at the tip. Spread out, it bends the beam less.")
        return drop
    if not isinstance(load, PointLoad):
        raise ValueError("the standard cases are a point load and a uniform load")
    arm = beam.length(wall, load.at)
    why = "A point load a distance a from the wall lowers the beam under it by Pa³/3EI."
    under = p.step("delta_P" if load.at == tip else "delta_1", why, load.size * arm**3 / (3 * steel.rigidity), "mm")
    if load.at == tip:
        return under
    why = (
        f"Beyond {letter(load.at)} this load leaves the beam straight, at a slope of Pa²/2EI, so the tip drops further."
    )
    further = p.step("delta_2", why, load.size * arm**2 * beam.length(load.at, tip) / (2 * steel.rigidity), "mm")
    drop = p.step("delta_P", "", under + further, "mm")
    p.mistake(drop, under, f"That stops at {letter(load.at)}. The beam slopes there, so its tip drops further.")
    return drop
