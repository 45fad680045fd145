"""The standard spans, whose greatest moment and shear a student knows by heart."""

from collections.abc import Sequence
from typing import NamedTuple

from engine.beam import Beam, BeamResult, DistributedLoad, Fixed, Load, Pin, PointLoad, Roller, Support
from problems.authoring import Expr, Problem, Quantity
from problems.methods.materials import MPA
from problems.methods.profiles import Stock
from problems.methods.ranges import draw_between


class Loading(NamedTuple):
    """Equal point loads P at `places`, as shares of the span; or with none, a uniform load w."""

    cantilever: bool
    places: tuple[float, ...]
    wording: str
    divisor: int  # of P L, or of w L²
    mistaken_divisor: int
    why: str

    @property
    def symbol(self) -> str:
        return "P" if self.places else "w"

    @property
    def unit(self) -> str:
        return "kN|lbf" if self.places else "kN/m|lbf/ft"

    @property
    def peak(self) -> str:
        return "at the built-in end" if self.cantilever else "at midspan"

    def in_words(self, load: str) -> str:
        return self.wording.format(load)

    def lever(self, span: Quantity) -> Expr:
        return span if self.places else span**2

    def moment(self, load: Quantity, span: Quantity, *, mistaken: bool = False) -> Expr:
        return load * self.lever(span) / (self.mistaken_divisor if mistaken else self.divisor)

    def draw_load(self, p: Problem, span: Quantity, low: float, high: float) -> Quantity:
        """A load whose greatest moment is from `low` to `high`."""
        per_moment = self.divisor / float(self.lever(span))
        return draw_between(p, self.symbol, self.unit, float(low) * per_moment, float(high) * per_moment, 10)


_TIP = "A point load P at the tip of a cantilever gives a hogging moment of size P L at the wall."
_SPREAD = "A uniform load on a cantilever acts half-way along it, and gives a hogging moment w L²/2 at the wall."
_CENTRAL = "Under a central load each reaction is P/2, and acts L/2 from midspan, which gives P L/4."
_THIRDS = "With loads at the third points each reaction is P, and the moment between the loads is P L/3."
_UNIFORM = "A uniform load on a simple span gives w L²/8 at midspan."
LOADINGS = {
    "central": Loading(False, (1 / 2,), "a load {} at midspan", 4, 2, _CENTRAL),
    "third points": Loading(False, (1 / 3, 2 / 3), "a load {} at each third point of the span", 3, 2, _THIRDS),
    "uniform": Loading(False, (), "a uniform load {} over the whole span", 8, 4, _UNIFORM),
    "tip": Loading(True, (1,), "a load {} at its free end", 1, 4, _TIP),
    "cantilever uniform": Loading(True, (), "a uniform load {} over its whole length", 2, 1, _SPREAD),
}
Loads = Sequence[tuple[Loading, Quantity]]


class BeamMaterial(NamedTuple):
    name: str
    stock: Stock
    stresses: tuple[float, float]  # a usual range in bending
    unit: str

    def draw_allowable(self, p: Problem) -> Quantity:
        return draw_between(p, "sigma_allow", self.unit, *self.stresses, 7)


TIMBER = BeamMaterial("timber", Stock(150, 350), (6 * MPA, 12 * MPA), "MPa|psi")
STEEL_BAR = BeamMaterial("steel", Stock(60, 160), (80 * MPA, 160 * MPA), "MPa")
STEEL = STEEL_BAR._replace(stock=Stock(120, 320))


def draw_span(p: Problem, loading: Loading, depth: float) -> Quantity:
    shortest, longest = (6, 11) if loading.cantilever else (13, 24)
    return draw_between(p, "L", "m", shortest * float(depth), longest * float(depth), 6)


def held(loading: Loading, span: Quantity) -> str:
    return f"is a cantilever of length {span:=}" if loading.cantilever else f"is simply supported over a span {span:=}"


def model(span: float, loads: Sequence[tuple[Loading, float]]) -> Beam:
    length = float(span)
    supports: list[Support] = [Fixed(at=0)] if loads[0][0].cantilever else [Pin(at=0), Roller(at=length)]
    applied: list[Load] = []
    for loading, size in loads:
        applied += [PointLoad(at=share * length, fy=-size) for share in loading.places]
        if not loading.places:
            applied.append(DistributedLoad(from_=0, to=length, start=-size, end=-size))
    return Beam(length=length, supports=supports, loads=applied)


def peak_moment(result: BeamResult) -> float:
    """The size of the greatest moment, sagging or hogging."""
    return max(result.max_moment.value, -result.min_moment.value)


def find_moment(p: Problem, span: Quantity, loads: Loads) -> Quantity:
    """The size of the greatest moment. The loadings must all peak at the same section."""
    moments = []
    for loading, load in loads:
        name = "M_max" if len(loads) == 1 else f"M_{loading.symbol}"
        moments.append(p.step(name, loading.why, loading.moment(load, span), "kN*m"))
        p.mistake(moments[-1], loading.moment(load, span, mistaken=True), loading.why)
    if len(moments) == 1:
        return moments[0]
    return p.step("M_max", f"Both are greatest {loads[0][0].peak}, so they add.", moments[0] + moments[1], "kN*m")
