from typing import NamedTuple

from engine.bodies import Bodies, Body, Cable, Contact, Couple, Fixed, Link, Load, Pin
from engine.bodies.connections import Connection
from engine.bodies.loads import AnyLoad
from problems.authoring import Expr, Figure, Problem, Quantity, cos, listed, sin, solve, sqrt, template, total
from problems.drawings.slopes import CORD
from problems.drawn_parts.free_body.asking import Outline, ask_free_body, on_body
from problems.figures import THIN, WHITE, Point

LETTERS = "ABCDE"
WAYS = {"right": 1, "left": -1}
_HALF_DEPTH = 4


class Slanted(NamedTuple):
    """A force at a station, whose line makes `angle` with the beam. With no angle it is vertical."""

    at: int
    angle: Quantity | None = None
    way: int = 0  # 1 if it points to the right
    on_track: bool = False  # `angle` is the slope of a roller's track, so it is measured from the vertical

    @property
    def upright(self) -> float:
        return (cos if self.on_track else sin)(self.angle) if self.angle else 1

    @property
    def level(self) -> float:
        return self.way * (sin if self.on_track else cos)(self.angle) if self.angle else 0

    @property
    def rising(self) -> float:
        """Its direction, if it points upward."""
        angle = float(self.angle or 90)
        return 90 - self.way * (angle if self.on_track else 90 - angle)

    @property
    def words(self) -> str:
        return f"to the {'right' if self.way > 0 else 'left'} at {self.angle:=} to the beam" if self.angle else ""


@template("equilibrium.free-body-beam", title="Draw the free-body diagram of a beam", level=1)
def free_body_beam(p: Problem) -> None:
    kind = p.choose("support", ["roller", "inclined roller", "cable", "link", "smooth peg", "built in"])
    outward = p.choose("held_at", {"A": 1, "E": -1})
    stations = list(range(5))[::outward]
    root, prop = stations[0], None if kind == "built in" else _choose_prop(p, kind, stations)
    gap = p.draw("a", "m", 0.5, 2, step=0.25, us=(2, 6, 0.5))
    weight = p.draw("W", "kN", 1, 4, step=0.5, us=0.25) if p.choose("beam", ["heavy", "light"]) == "heavy" else None
    free = [at for at in stations[1:] if (not prop or at != prop.at) and not (weight and at == 2)]
    at = LETTERS.index(p.choose("load_at", [LETTERS[at] for at in free]))
    size = p.draw("P", "kN", 6, 24, step=1, us=0.5)
    load = Slanted(at)
    if not (prop and prop.angle) or p.choose("load", ["vertical", "inclined"]) == "inclined":
        load = Slanted(at, p.draw("theta", "deg", 40, 65, step=5), p.choose("pushes", WAYS))
    turned = p.choose("couple_at", ["none", *(LETTERS[each] for each in free if each != at)])
    couple = p.draw("M", "kN*m", 2, 12, step=1) if turned != "none" else None
    sense = p.choose("sense", {"anticlockwise": 1, "clockwise": -1}) if couple else 0
    p.require(all(not each.angle or each.angle < 90 for each in (load, prop or load)), "the angles must be acute")
    if prop:
        apart = abs(prop.rising + load.rising - 180)
        p.prefer(not 0 < apart < 15, "two lines of action should not be so alike that a hand could confuse them")
    if prop and kind in ("cable", "link"):
        beneath = prop.at + prop.way
        p.prefer(beneath not in (at, LETTERS.find(turned)) or beneath < 0, f"the {kind} should be clear of the loads")

    points = {letter: (i * float(gap), 0.0) for i, letter in enumerate(LETTERS)}
    spots, pinned = list(points.values()), LETTERS[root]
    loads: list[AnyLoad] = [Load(at=spots[at], magnitude=size, angle=-load.rising)]
    loads += [Couple(moment=sense * couple)] if couple else []
    connections: dict[str, Connection] = {pinned: (Pin if prop else Fixed)(on="beam", at=spots[root])}
    if prop:
        connections["prop"] = _connection(kind, spots[prop.at], prop.rising)
    model = Bodies(bodies={"beam": Body(weight=weight or 0, at=spots[2], loads=loads)}, connections=connections)

    arms = abs(at - root) * gap * size * load.upright + (2 * gap * weight if weight else 0)
    turning = arms - (outward * sense * couple if couple else 0)
    p.require(turning > arms / 5, "the loads must press the beam on to its support")
    held = solve(p.model(model))
    reaction = held.reactions[pinned]
    p.prefer(min(abs(reaction.fx), abs(reaction.fy)) > reaction.magnitude / 6, "both components should matter")

    figure = _posed(points, gap, kind, root, prop, load, size)
    if couple:
        figure.couple(points[turned], sense, f"{couple}")
        figure.dot(points[turned])
    p.figure(figure)
    own = f"A uniform, level beam AE weighs {weight:=}. It" if weight else "A level beam AE, of negligible weight,"
    carried = [f"at {LETTERS[at]} a force {size:=}, which points down{' and ' * bool(load.angle)}{load.words}"]
    carried += [f"{'an anti' if sense > 0 else 'a '}clockwise couple {couple:=} at {turned}"] if couple else []
    p.say(
        f"{own} is {f'pinned at {pinned}. {_support_words(kind, prop)}' if prop else f'built into a wall at {pinned}.'}"
        f" The lettered points are {gap:=} apart. The beam carries {', and '.join(carried)}."
    )
    p.say("Draw the free-body diagram of the beam, and use it to find what is asked for.")

    outline = Outline.bar("the beam", points)
    nouns: dict[str | int, str] = {"prop": kind.split()[-1], pinned: "pin" if prop else "wall"}
    actions = on_body(model, "beam", outline, nouns)
    # The engine's couple has no place; and the prop is an R, since a T or an N on the page would be a hint.
    shown = {"couple": {"at": turned}}
    shown |= {each: {"symbol": f"R_{LETTERS[prop.at]}"} for each in ("cable", "smooth", "member") if prop}
    ask_free_body(p, outline, [each.model_copy(update=shown.get(each.kind)) for each in actions])

    why = f"Take the moments of the loads about {pinned}, {'anti' * (outward < 0)}clockwise positive."
    moment = p.step("Sigma_M", why + (f" M_{pinned} balances them." if not prop else ""), turning, "kN*m")
    upward: list[float] = [size * load.upright, weight or 0]
    across: list[float] = [-size * load.level]
    if prop:
        name, span = LETTERS[prop.at], abs(prop.at - root) * gap
        why = f"The {'vertical component of the ' * bool(prop.angle)}force at {name} balances them."
        force = p.step(f"R_{name}", why, moment / (span * prop.upright), "kN")
        key = held.contacts["prop"].normal if "prop" in held.contacts else held.tensions["prop"]
        p.ask(force, f"Size of the resultant force that holds the beam at {name}", key=key)
        if prop.angle:
            p.mistake(force, moment / span, "That is only the vertical component of the force.")
        upward.append(-force * prop.upright)
        across.append(-force * prop.level)
    else:
        p.ask(moment, f"Size of the loads' total moment about {pinned}", key=abs(reaction.moment))
    parts: list[Expr] = [
        p.step(f"V_{pinned}", "Resolve vertically.", total(upward), "kN"),
        p.step(f"H_{pinned}", "Resolve horizontally, to the right positive.", total(across), "kN"),
    ]
    whole = p.step(f"R_{pinned}", "Combine the two components.", sqrt(parts[0] ** 2 + parts[1] ** 2), "kN")
    p.ask(whole, f"Size of the resultant force that holds the beam at {pinned}", key=reaction.magnitude)
    p.mistake(whole, abs(parts[0]) + abs(parts[1]), "The components are at right angles, so use Pythagoras.")


def _choose_prop(p: Problem, kind: str, stations: list[int]) -> Slanted:
    """The second support. `stations` run from the pin."""
    if kind == "inclined roller":
        return Slanted(stations[4], p.draw("beta", "deg", 20, 40, step=5), p.choose("leans", WAYS), on_track=True)
    at = stations[p.choose("overhang", {"no": 4, "yes": 3})]
    if kind in ("cable", "link"):
        return Slanted(at, p.draw("beta", "deg", 35, 60, step=5), p.choose("leans", WAYS))
    return Slanted(at)


def _connection(kind: str, at: Point, angle: float) -> Connection:
    if kind == "smooth peg":
        return Contact(on="beam", at=at, normal=angle)
    return (Cable if kind == "cable" else Link)(on="beam", at=at, angle=angle)


def _support_words(kind: str, prop: Slanted) -> str:
    name = LETTERS[prop.at]
    if kind == "inclined roller":
        return f"At {name} it rests on a roller, whose track slopes down {prop.words}."
    if prop.angle:
        thing = "A cable" if kind == "cable" else "A light link, pinned at both ends,"
        return f"{thing} rises from {name} {prop.words}."
    return f"At {name} it rests on {'a roller, on level ground' if kind == 'roller' else 'a smooth peg'}."


def _posed(
    points: dict[str, Point], gap: Quantity, kind: str, root: int, prop: Slanted | None, load: Slanted, size: Quantity
) -> Figure:
    spots = list(points.values())
    figure = Figure(spots, f"A level beam with {listed(list(points))} from left to right, {gap} apart.", width=270)
    figure.member(spots[0], spots[-1], 2 * _HALF_DEPTH)
    drops = dict.fromkeys(range(5), 0)
    if prop:
        figure.pin(figure.offset(spots[root], 0, -_HALF_DEPTH))
        drops |= {root: 24, prop.at: _draw_prop(figure, kind, prop, spots[prop.at])}
    else:
        figure.fixed(spots[root], 180 if root else 0)
        drops[root] = 22
    top, tail = figure.offset(spots[load.at], 0, _HALF_DEPTH), 180 - load.rising
    figure.force(top, -load.rising, size, length=62 if load.angle else 48)
    if load.angle:
        beyond = load.at - load.way not in drops
        figure.angle(top, 90 + 90 * load.way, tail, load.angle, radius=22, reference=beyond)
    for index, (letter, spot) in enumerate(points.items()):
        figure.label(figure.offset(spot, 0, -_HALF_DEPTH - drops[index]), letter, 270, gap=4)
    figure.dimensions("below", [figure.offset(spot, 0, -58) for spot in spots], [gap] * 4, gap=72)
    return figure


def _draw_prop(figure: Figure, kind: str, prop: Slanted, at: Point) -> int:
    """Gives how many pixels it reaches below the beam."""
    under, rising = figure.offset(at, 0, -_HALF_DEPTH), prop.rising
    if kind == "smooth peg":
        figure.circle(figure.offset(under, 0, -7), 7 * figure.px, fill=WHITE)
        figure.dot(figure.offset(under, 0, -7), radius=1.5)
        return 14
    if "roller" in kind:
        figure.roller(under, rising)
        if prop.angle:
            downhill = rising - 90 * prop.way
            corner = figure.toward(figure.toward(under, rising, -18), downhill, 16)
            figure.line([corner, figure.toward(corner, downhill, 34)], THIN)
            figure.angle(corner, 90 - 90 * prop.way, downhill, prop.angle, radius=24, reference=True)
        return 26
    anchor = figure.toward(at, rising, 78)
    figure.fixed(anchor, rising + 180, 30)
    if kind == "cable":
        figure.line([at, anchor], CORD)
    else:
        figure.member(at, anchor, 5, fill=WHITE)
        figure.joint(anchor)
        figure.joint(at)
    beyond = not 0 <= prop.at + prop.way < len(LETTERS)
    figure.angle(at, 90 - 90 * prop.way, rising, prop.angle, radius=26, reference=beyond)
    return 0
