"""Shear and moment along a beam that carries downward loads, worked from its left end."""

from typing import NamedTuple

from problems.authoring import Expr, Quantity, sqrt, total
from problems.methods.beam_reactions import Reactions
from problems.methods.beams import PointLoad, SimpleBeam, letter


class Stretch(NamedTuple):
    """From one station to the next. The shear and moment are those just to the right of `start`."""

    start: int
    length: Quantity
    intensity: Expr
    shear: Expr
    moment: Expr

    def shear_at(self, s: Expr) -> Expr:
        return self.shear - self.intensity * s

    def moment_at(self, s: Expr) -> Expr:
        return self.moment + self.shear * s - self.intensity * s**2 / 2


class Walk:
    """Writes the shear and the moment at each station, as far as the roller."""

    def __init__(self, beam: SimpleBeam, reactions: Reactions) -> None:
        self.beam, p = beam, beam.p
        self.stretches: list[Stretch] = []
        self.moments: dict[int, Quantity] = {}
        self._peak: tuple[int, Expr] | None = None  # a station, and the distance beyond it
        shear = moment = total([])
        p.note(
            "Work from the left. The shear V, taken just to the right of each point, is the net upward force so far."
            " The moment M, sagging positive, grows by the area under the shear diagram."
        )
        for station in range(beam.roller):
            if station:
                moment = self.moments[station] = p.step(f"M_{letter(station)}", "", moment, "kN*m")
            upward = total([reactions.pin] * (station == beam.pin)) - self._load_at(station)
            shear = p.step(f"V_{letter(station)}", "", shear + upward, "kN")
            stretch = Stretch(station, beam.gaps[station], self._intensity(station), shear, moment)
            self.stretches.append(stretch)
            shear, moment = stretch.shear_at(stretch.length), stretch.moment_at(stretch.length)
        if beam.roller < len(beam.gaps):
            tip, arm = beam.roller + 1, beam.gaps[beam.roller]
            hogging = -self._load_at(tip) * arm - self._intensity(beam.roller) * arm**2 / 2
            why = f"The moment at {letter(beam.roller)} comes most easily from the loads on the overhang."
            self.moments[beam.roller] = p.step(f"M_{letter(beam.roller)}", why, hogging, "kN*m")

    def greatest_sagging(self) -> Quantity:
        p, span = self.beam.p, self.stretches[self.beam.pin :]
        stretch = next((each for each in span if each.shear_at(each.length) < 0), span[-1])
        here = letter(stretch.start)
        if stretch.shear <= 0 or not stretch.intensity:
            self._peak = stretch.start, total([])
            return p.step(
                "M_max", f"The shear changes sign at {here}, so the sagging is greatest there.", stretch.moment, "kN*m"
            )
        why = f"The sagging is greatest where the shear is zero, at a distance s to the right of {here}."
        s = p.step("s", why, stretch.shear / stretch.intensity, "m")
        self._peak = stretch.start, s
        peak = p.step("M_max", "", stretch.moment + stretch.shear * s / 2, "kN*m")
        p.mistake(
            peak, stretch.moment + stretch.shear * s, "The shear falls to zero in a triangle, whose area is V s / 2."
        )
        return peak

    def place_of_peak(self) -> Quantity:
        """The distance from the left end to the section that `greatest_sagging` has found."""
        if self._peak is None:
            raise ValueError("find the greatest sagging moment before its place")
        p, (station, beyond) = self.beam.p, self._peak
        place = p.step("x_0", "From the left end, that section is at", self.beam.distance(0, station) + beyond, "m")
        if station and beyond:
            p.mistake(place, beyond, f"That is the distance from {letter(station)}. Measure from A.")
        return place

    def contraflexure(self) -> Quantity:
        """The distance from the left end to the one place in the span where the moment changes sign."""
        p = self.beam.p
        hogs_first = self.beam.pin > 0
        span = self.stretches[self.beam.pin :]
        stretch = next((each for each in span if (each.moment_at(each.length) > 0) == hogs_first), span[-1])
        w, v, m, here = stretch.intensity, stretch.shear, stretch.moment, letter(stretch.start)
        why = f"The moment changes sign at a distance u to the right of {here}, where"
        if w:
            root = sqrt(v**2 + 2 * w * m)
            u = p.step(
                "u",
                f"{why} M + V u − w u²/2 = 0. Take the root that lies in that stretch.",
                (v - root if hogs_first else v + root) / w,
                "m",
            )
        else:
            u = p.step("u", f"{why} M + V u = 0.", -m / v, "m")
        place = p.step("x_0", "From the left end, that is", self.beam.distance(0, stretch.start) + u, "m")
        if stretch.start:
            p.mistake(place, u, f"That is the distance from {here}. Measure from A.")
        return place

    def _load_at(self, station: int) -> Expr:
        return total(load.size for load in self.beam.loads if isinstance(load, PointLoad) and load.at == station)

    def _intensity(self, station: int) -> Expr:
        return total(load.size for load in self.beam.uniform_loads if load.start <= station < load.end)
