"""A state of plane stress, and the working that leads to its principal stresses."""

from typing import NamedTuple

from problems.authoring import Problem, Quantity, sqrt


class State(NamedTuple):
    sx: Quantity
    sy: Quantity
    txy: Quantity

    @property
    def in_words(self) -> str:
        return (
            f"{self.sx:=}, {self.sy:=} and {self.txy:=}, as shown. Tension is positive, and τ_xy is positive when it"
            " acts upwards on the right-hand face."
        )


class Principal(NamedTuple):
    first: Quantity
    second: Quantity
    radius: Quantity


def draw_state(p: Problem) -> State:
    """Stresses that structural steel can bear, none of them small beside the others."""
    sx = p.draw("sigma_x", "MPa", -80, 120, step=5, us=(-12, 18, 1))
    sy = p.draw("sigma_y", "MPa", -80, 100, step=5, us=(-12, 15, 1))
    txy = p.draw("tau_xy", "MPa", -60, 60, step=5, us=(-9, 9, 0.5))
    sizes = [abs(float(stress)) for stress in (sx, sy, txy)]
    p.prefer(min(sizes) > max(sizes) / 8, "no stress should be negligible")
    return State(sx, sy, txy)


def mean_and_half_difference(p: Problem, state: State) -> tuple[Quantity, Quantity]:
    sx, sy, _ = state
    mean = p.step("sigma_m", "Find the mean of the normal stresses, and half their difference.", (sx + sy) / 2, "MPa")
    half = p.step("sigma_d", "", (sx - sy) / 2, "MPa")
    if min(sx, sy) < 0:
        message = "A compressive stress is negative: keep its sign in the formulas."
        p.mistake(mean, (abs(sx) + abs(sy)) / 2, message)
        p.mistake(half, (abs(sx) - abs(sy)) / 2, message)
    return mean, half


def principal_stresses(p: Problem, mean: Quantity, half: Quantity, shear: Quantity) -> Principal:
    """From the mean and half the difference of the normal stresses, and the shear stress on the same faces."""
    why = "The radius of Mohr's circle is the greatest shear stress in the plane."
    radius = p.step("tau_max", why, sqrt(half**2 + shear**2), "MPa")
    first = p.step("sigma_1", "The principal stresses lie one radius each side of the centre.", mean + radius, "MPa")
    second = p.step("sigma_2", "", mean - radius, "MPa")
    message = "The radius of Mohr's circle uses half the difference of the normal stresses, not all of it."
    p.mistake(radius, sqrt((2 * half) ** 2 + shear**2), message)
    return Principal(first, second, radius)
