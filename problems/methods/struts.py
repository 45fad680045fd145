"""Slender struts: their end conditions, effective length and weakest axis."""

from typing import Literal, NamedTuple

from engine.strut import Strut
from problems.authoring import Problem, Quantity
from problems.drawings.struts import buckled, standing
from problems.methods.profiles import Profile
from problems.methods.ranges import draw_between

Fixity = Literal["pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed"]


class Ends(NamedTuple):
    name: Fixity
    words: str
    factor: float
    why: str
    mistaken_factor: float


ENDS: dict[str, Ends] = {
    ends.name: ends
    for ends in (
        Ends("pinned-pinned", "pinned at both ends", 1, "It bows in one half wave from pin to pin", 0.5),
        Ends("fixed-free", "fixed at its foot and free at its top", 2, "It bends as half of a pinned strut", 0.5),
        Ends("fixed-pinned", "fixed at its foot and pinned at its top", 0.7, "Its upper part bows as if pinned", 1),
        Ends("fixed-fixed", "fixed at both ends", 0.5, "Its middle half bows as if pinned", 2),
    )
}


class PosedStrut:
    """Draws a length that gives a slenderness ratio within `slenderness`, and states the strut."""

    def __init__(self, p: Problem, material: str, profile: Profile, slenderness: tuple[float, float]) -> None:
        self.p, self.profile = p, profile
        p.require(profile.iyy <= profile.ixx, "the section must be weakest across its width")
        self.ends = p.choose("ends", ENDS)
        radius = (float(profile.iyy) / float(profile.area)) ** 0.5
        shortest, longest = (ratio * radius / self.ends.factor for ratio in slenderness)
        self.length = draw_between(p, "L", "m", shortest, longest, 8)
        p.figure(
            standing(self.ends.name, self.length, profile, f"An upright strut, {self.ends.words}, and its section.")
        )
        # Books give 0.7 or 1/√2 for this one case, and design codes have other values for all four.
        convention = ", taken as 0.7 L for these ends" if self.ends.name == "fixed-pinned" else ""
        p.say(
            f"A straight {material} strut of length {self.length:=} is loaded along its axis. Its section is"
            f" {profile.in_plan}. It is {self.ends.words}, alike in every plane, and nothing stops it from shortening."
            f" Use the theoretical effective length{convention}."
        )

    def model(self, modulus: float | None = None, safety_factor: float = 1) -> Strut:
        return Strut(
            parts=self.profile.parts,
            length=self.length,
            ends=self.ends.name,
            factor=0.7 if self.ends.name == "fixed-pinned" else None,
            E=modulus,
            safety_factor=safety_factor,
        )

    def effective_length(self) -> Quantity:
        p, ends = self.p, self.ends
        p.show(
            "The effective length L_e is that of a pinned strut which buckles in the same curve.", buckled(ends.name)
        )
        effective = p.step("L_e", f"{ends.why}, so", ends.factor * self.length, "m")
        why = "That effective length belongs to other end conditions. Sketch the buckled shape, and find one half wave."
        p.mistake(effective, ends.mistaken_factor * self.length, why)
        return effective

    def least_inertia(self) -> Quantity:
        p, profile = self.p, self.profile
        if profile.is_round:
            return profile.find_inertia(p, "I_min")
        why = "It buckles about its weaker axis, which is upright in the figure, so cube the widths."
        inertia = p.step("I_min", why, profile.iyy, "mm^4")
        p.mistake(inertia, profile.ixx, "You used the stronger axis. A strut buckles about the axis with the least I.")
        return inertia
