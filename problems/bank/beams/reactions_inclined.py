from math import hypot

from problems.authoring import Expr, Problem, cos, sin, solve, template, total
from problems.drawings.beams import free_body, loaded
from problems.methods.beam_reactions import sum_loads
from problems.methods.beams import (
    SENSES,
    WAYS,
    Beam,
    Couple,
    InclinedLoad,
    Load,
    PointLoad,
    Support,
    draw_force,
    draw_gaps,
    letter,
    side,
)

# The stretches between the supports, and beyond the roller.
LAYOUTS = {"2": (2, 0), "3": (3, 0), "4": (4, 0), "2+1": (2, 1), "3+1": (3, 1), "2+2": (2, 2), "4+2": (4, 2)}


@template("beams.reactions-inclined", title="Reactions with inclined loads or an inclined roller", level=2)
def reactions_inclined(p: Problem) -> None:
    end, beyond = p.choose("stretches", LAYOUTS)
    p.prefer(end + beyond <= 4, "the figure should not be crowded")
    roller = Support(end, "roller")
    if p.choose("surface", ["level"] if beyond else ["level", "inclined", "inclined"]) == "inclined":
        roller = Support(end, "roller", p.draw("alpha", "deg", 20, 35, step=5), p.choose("rises", WAYS))
    loads = _draw_loads(p, [at for at in range(1, end + beyond + 1) if at != end], bool(roller.slope))
    # An inclined arrow needs a longer gap to lean over.
    wide = [load.at - (load.way > 0) for load in loads if isinstance(load, InclinedLoad) and load.at < end]
    gaps = draw_gaps(p, [(3.5, 4) if gap in wide else (2, 3) for gap in range(end)] + [(2, 2.5)] * beyond)
    beam = Beam(p, gaps, [Support(0, "pin"), roller], loads)
    here = letter(end)

    p.figure(loaded(beam))
    surface = (
        f" The roller runs on a surface that rises to the {side(roller.rises)} at {roller.slope} to the horizontal."
    )
    p.say(
        f"A level beam {beam.supports_in_words}.{surface if roller.slope else ''} It is loaded as shown."
        " Ignore its weight and its depth, and find the reactions."
    )

    p.show("The pin can push in any direction, the roller only at right angles to its surface.", free_body(beam))
    vertical, rightward = _resolve(p, loads)
    sums, span = sum_loads(beam, vertical, 0), beam.distance(0, end)
    lift = cos(roller.slope) if roller.slope else 1
    why = "Only the vertical component of the roller's reaction" if roller.slope else "The roller's reaction"
    at_roller = p.step(f"R_{here}", f"{why} balances that moment.", sums.moment / (span * lift), "kN")
    p.prefer(at_roller > 0, "the beam should not lift off its roller")
    if roller.slope:
        rightward.append(-roller.rises * at_roller * sin(roller.slope))
        p.mistake(at_roller, sums.moment / span, "That is only the vertical component of the roller's reaction.")
    upward = p.step("V_A", "Resolve vertically.", sums.downward - at_roller * lift, "kN")
    along = p.step("H_A", "Resolve horizontally.", total(-force for force in rightward), "kN")
    p.mistake(along, total(rightward), "The pin pushes against the other horizontal forces, not with them.")

    on_pin, on_roller = solve(p.model(beam.model())).reactions
    p.ask(at_roller, f"Size of the reaction at {here}", key=hypot(on_roller.fx, on_roller.fy))
    p.ask(upward, "Vertical component of the reaction at A", sign="upward positive", key=on_pin.fy)
    p.ask(along, "Horizontal component of the reaction at A", sign="positive to the right", key=on_pin.fx)


def _draw_loads(p: Problem, stations: list[int], inclined_roller: bool) -> list[Load]:
    slanted = p.choose("inclined_at", [*map(letter, stations), *["none"] * inclined_roller])
    loads: list[Load] = []
    for at in stations:
        if letter(at) == slanted:
            angle = p.draw("theta", "deg", 30, 70, step=5)
            p.prefer(float(angle) != 45, "the sine and the cosine should differ")
            loads.append(InclinedLoad(at, p.draw("F", "kN", 10, 50, step=2), angle, p.choose("pushes", WAYS)))
            continue
        # A couple goes between point loads, where its arrow has room.
        fits = at == 2 and len(stations) > 2 and slanted not in ("B", "D")
        if p.choose(f"load_{letter(at)}", ["force", "couple"] if fits else ["force"]) == "couple":
            loads.append(Couple(at, p.draw("M", "kN*m", 10, 50, step=5), p.choose("sense", SENSES)))
        else:
            loads.append(draw_force(p, at))
    return loads


def _resolve(p: Problem, loads: list[Load]) -> tuple[list[Load], list[Expr]]:
    """The loads with each inclined one replaced by its vertical component; and the components to the right."""
    vertical: list[Load] = []
    rightward = []
    for load in loads:
        if not isinstance(load, InclinedLoad):
            vertical.append(load)
            continue
        why = f"Resolve F into F_y downward and F_x to the {side(load.way)}. F_x has no moment about A."
        down = p.step("F_y", why, load.size * sin(load.angle), "kN")
        along = p.step("F_x", "", load.size * cos(load.angle), "kN")
        swapped = "The angle is measured from the beam, so the vertical component takes its sine."
        p.mistake(down, load.size * cos(load.angle), swapped)
        p.mistake(along, load.size * sin(load.angle), swapped)
        vertical.append(PointLoad(load.at, down))
        rightward.append(load.way * along)
    return vertical, rightward
