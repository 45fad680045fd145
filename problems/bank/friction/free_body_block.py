from engine.bodies import Bodies, Body, Contact, Load, UnknownForce
from problems.authoring import Figure, Problem, Quantity, cos, sin, solve, sqrt, template
from problems.drawings.slopes import CORD, Block
from problems.drawn_parts.free_body.asking import Outline, ask_free_body, on_body
from problems.figures import WHITE

# The sense of the friction, down the slope positive, where it is known.
STATES = {"moving up": 1, "moving down": -1, "at rest": 0, "smooth": 0}
_LENGTH = 260


@template("friction.free-body-block", title="Draw the free-body diagram of a block", level=1)
def free_body_block(p: Problem) -> None:
    sloping = p.choose("surface", ["ramp", "ramp", "ramp", "floor"]) == "ramp"
    state = p.choose("state", [*STATES, "moving up", "moving down"] if sloping else ["moving up", "at rest"])
    side = p.choose("toward", {"right": 1, "left": -1})
    agent = p.choose("force", ["along", "level", "rope"] if sloping else ["down", "rope"])
    weight = p.draw("W", "N", 200, 900, step=25)
    slope = p.draw("theta", "deg", 20, 35, step=5) if sloping else None
    lean = p.draw("alpha", "deg", 20, 35, step=5) if agent in ("rope", "down") else slope if agent == "level" else None
    mu = p.draw("mu", "", 0.15, 0.45, step=0.05) if STATES[state] else None
    given = p.draw("P", "N", 0.2 * weight, 0.5 * weight, step=5) if state == "at rest" else None
    sense, away = STATES[state], 1 if agent == "rope" else -1
    tilt, pull = float(slope or 0), float(slope or 0) + away * float(lean or 0)
    p.require(tilt < 90 and abs(pull) < 90, "P must act toward the top of the slope")

    # The shares of W along and into the surface, and of P along and away from it.
    downhill, inward = (sin(slope), cos(slope)) if slope else (0, 1)
    forward, lifting = (cos(lean), away * sin(lean)) if lean else (1, 0)
    grip = sense * mu if mu else 0
    p.require(not sense or downhill + grip * inward > 0.08, "the block must slide down when it is not held")
    p.require(forward + grip * lifting > 0.2, "P must be able to move the block")
    p.require(not given or given * lifting < weight * inward / 2, "P must not lift the block")

    direction = 90 - side * (90 - pull)
    load = Load(magnitude=given, angle=direction) if given else UnknownForce(angle=direction)
    # A surface whose coefficient is not given is rough enough.
    contact = Contact(on="block", normal=90 + side * tilt, mu=mu or 10 * (state == "at rest"))
    model = Bodies(
        bodies={"block": Body(particle=True, weight=weight, loads=[load])},
        connections={"surface": contact},
        least="P" if sense < 0 else None,
        greatest="P" if sense > 0 else None,
    )

    surface, way = "ramp" if slope else "floor", "right" if side > 0 else "left"
    force, slant = f"{given:=}" if given else "P", f"{lean:=}" if lean else ""
    acts = {
        "along": f"A force {force} pushes it up the ramp, parallel to the slope.",
        "level": f"A horizontal force {force} pushes it toward the ramp.",
        "down": f"A force {force} pushes it to the {way} and downward, at {slant} to the floor.",
        "rope": f"A rope pulls it with a force {force}, at {slant} above the {surface}.",
    }[agent]
    outcome = {
        "moving up": f"The block is about to slide {'up the ramp' if slope else 'along the floor'}.",
        "moving down": "P is only just enough to stop the block sliding down.",
        "at rest": "The block is at rest, and is not about to slip.",
        "smooth": "The block is at rest.",
    }[state]
    p.figure(_resting(side, slope, lean, agent, direction))
    p.say(
        f"A block that weighs {weight:=} stands on a {'smooth' if state == 'smooth' else 'rough'}"
        + (f" ramp, which rises to the {way} at {slope:=}." if slope else ", level floor.")
        + (f" The coefficient of static friction is {mu:=}." if mu else "")
        + f" {acts} {outcome}"
    )
    p.say(
        "Draw the free-body diagram of the block, treating it as a particle, so that a force may be"
        " put at any of its points. Use it to find what is asked for."
    )

    held = solve(p.model(model))
    p.require(held.at_rest, "friction must be able to hold the block")
    outline = Outline.block("the block", side * tilt)
    ask_free_body(p, outline, on_body(model, "block", outline, {"surface": surface, 0: "rope" * (agent == "rope")}))

    if given:
        push: Quantity = given
    else:
        why = f"Resolve along the {surface}."
        if mu:
            why = f"Resolve along the {surface} with F = μN, and at right angles to it. Eliminate N."
        push = p.step("P", why, weight * (downhill + grip * inward) / (forward + grip * lifting), "N")
        p.ask(push, "Size of P", key=held.forces["P"])
        if mu and slope:
            wrong = weight * (downhill - grip * inward) / (forward - grip * lifting)
            p.mistake(push, wrong, "Friction opposes the slip that is about to happen. You have it the other way.")
    normal = p.step("N", f"Resolve at right angles to the {surface}.", weight * inward - push * lifting, "N")
    p.require(normal > weight / 10, "P must not lift the block")
    if lean:
        p.mistake(normal, weight * inward, f"P has a component at right angles to the {surface} too.")
    if state == "smooth":
        whole = p.step("R", "The ramp is smooth, so R is N.", normal, "N")
    else:
        needed = mu * normal if mu else abs(push * forward - weight * downhill)
        friction = p.step("F", "Friction is at its limit." if mu else f"Resolve along the {surface}.", needed, "N")
        p.prefer(normal / 8 < friction < 0.7 * normal, "the friction should be neither tiny nor implausibly large")
        whole = p.step("R", "Combine N and F.", sqrt(normal**2 + friction**2), "N")
    p.ask(whole, f"Size of the {surface}'s resultant force on the block", key=held.contacts["surface"].magnitude)


def _resting(side: int, slope: Quantity | None, lean: Quantity | None, agent: str, direction: float) -> Figure:
    tilt, level = float(slope or 0), 90 - 90 * side
    surface = f"a ramp that rises to the {'right' if side > 0 else 'left'} at {slope}" if slope else "a level floor"
    figure = Figure.sketch(
        f"A block on {surface}, {'pulled by a rope' if agent == 'rope' else 'pushed'} with a force P."
    )
    uphill = level + side * tilt
    top = figure.toward((0, 0), uphill, _LENGTH)
    if slope:
        figure.shape([(0, 0), (top[0], 0), top], fill=WHITE)
        figure.angle((0, 0), level, uphill, slope, radius=46)
    figure.ground(*[(-14 * side, 0), (top[0] + 14 * side, 0)][::side])
    block = Block(figure.toward((0, 0), uphill, _LENGTH * (0.5 if agent in ("rope", "down") else 0.68)), side * tilt)
    block.draw(figure)
    at = block.point(side if agent == "rope" else -side, 0.5)
    if agent == "rope":
        end = figure.toward(at, direction, 70)
        figure.line([at, end], CORD)
        figure.force(end, direction, "P", pull=True, length=36)
        figure.angle(at, uphill, direction, lean, radius=50, reference=True)
    else:
        figure.force(at, direction, "P", length=96 if agent == "down" else 52)
    if agent == "down":
        figure.angle(at, level + 180, direction + 180, lean, radius=50, reference=True)
    return figure
