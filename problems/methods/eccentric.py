"""Direct and bending stress together, in a short column. Compression is positive."""

from typing import NamedTuple

from engine.column import ColumnResult
from problems.authoring import Problem, Quantity, Tolerance
from problems.drawings.columns import stress_under
from problems.methods.profiles import Profile

COMPRESSION = "compression positive"
DIRECT = "Direct stress: the mean over the section"


class EdgeStresses(NamedTuple):
    inertia: Quantity
    direct: Quantity
    greatest: Quantity
    least: Quantity


def allowing_for(stress: Quantity, greatest: Quantity, share: float = 0.005) -> Tolerance:
    """For a `stress` that may be the small difference of two large ones, and so inherit their rounding."""
    width = share * abs(greatest.shown)
    return Tolerance(absolute=width) if width > Tolerance().width(stress.shown, greatest.shown) else Tolerance()


def add_and_subtract(p: Problem, direct: Quantity, bending: Quantity, near: str, far: str) -> tuple[Quantity, Quantity]:
    greatest = p.step("sigma_max", f"At {near}, the two stresses add.", direct + bending, direct.unit)
    least = p.step("sigma_min", f"At {far}, bending relieves the compression.", direct - bending, direct.unit)
    p.mistake(greatest, bending, "That is the bending stress alone. Add the direct stress.")
    return greatest, least


def edge_stresses(p: Problem, profile: Profile, load: Quantity, e: Quantity, unit: str = "MPa") -> EdgeStresses:
    area = p.step("A", "The area of the section is", profile.area, "mm^2")
    inertia = profile.find_inertia(p)
    modulus = profile.find_modulus(p, inertia)
    why = "The load is equivalent to an equal load on the axis and a couple P e. The axial load spreads evenly."
    direct = p.step("sigma_0", why, load / area, unit)
    bending = p.step("sigma_b", "The couple gives a bending stress at each edge.", load * e / modulus, unit)
    greatest, least = add_and_subtract(p, direct, bending, "the right edge, on the side of the load", "the left edge")
    middle = profile.depth / 2
    p.show(tension_in_words(least, "the left edge"), stress_under(profile, middle, middle + e, least, greatest))
    return EdgeStresses(inertia, direct, greatest, least)


def tension_in_words(least: Quantity, where: str) -> str:
    if least < 0:
        return f"Bending outweighs the direct stress, so {where} is in tension."
    return "Bending does not outweigh the direct stress, so there is no tension."


def ask_extremes(p: Problem, greatest: Quantity, least: Quantity, column: ColumnResult) -> None:
    p.ask(greatest, "Greatest stress, at the right edge", sign=COMPRESSION, key=column.max_stress)
    label = "Least stress, at the left edge"
    p.ask(least, label, sign=COMPRESSION, key=column.min_stress, tolerance=allowing_for(least, greatest))
