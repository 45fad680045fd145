from engine import beam as engine
from problems.authoring import Problem, Quantity, solve, template
from problems.drawings.beam_sketches import floor_plan
from problems.methods.beams import Beam, Support, UniformLoad, draw_gaps, letter


@template("beams.tributary-load", title="From floor load to the load on a beam", level=1)
def tributary_load(p: Problem) -> None:
    spacings = draw_gaps(p, [(1.5, 3.5)] * 3)
    span = p.draw("L", "m", 4, 7, step=0.5, us=1)
    pressure = p.draw("q", "kPa", 3, 10, step=0.5, us=(60, 200, 5))
    inner = p.choose("inner", {"B": 1, "C": 2})
    here, (left, right) = letter(inner), spacings[inner - 1 : inner + 1]
    p.prefer(left != right, "the inner beam's neighbours should be unequally far")

    p.figure(floor_plan(spacings, span))
    p.say(
        "A floor rests on four parallel beams, A to D, each simply supported over the span shown. The floor ends at the"
        f" centre lines of A and D. It carries {pressure:=}, which includes all self-weight, and is made of slabs"
        f" simply supported from each beam to the next. Find the loads on beams A and {here}, and the greatest bending"
        f" moment in {here}."
    )

    why = "Each slab passes half its load to each of its beams, so a beam carries the floor halfway to the next."
    p.show(why, floor_plan(spacings, span, [0, inner]))
    edge_strip = p.step("b_A", "Beam A has floor on one side only.", spacings[0] / 2, "m")
    on_edge = p.step(
        "w_A", "The load per unit length is the pressure times that width.", pressure * edge_strip, "kN/m|lbf/ft"
    )
    whole = p.step("W_A", "It acts all along the span L.", on_edge * span, "kN")
    strip = p.step(f"b_{here}", f"Beam {here} has floor on both sides.", (left + right) / 2, "m")
    on_inner = p.step(f"w_{here}", "", pressure * strip, "kN/m|lbf/ft")
    why = "A uniform load on a simple span gives its greatest moment at mid-span."
    moment = p.step("M_max", why, on_inner * span**2 / 8, "kN*m")
    halfway = "A beam carries the floor only halfway to its neighbour, which takes the rest."
    p.mistake(edge_strip, spacings[0], halfway)
    p.mistake(strip, left + right, halfway)
    p.mistake(
        moment, on_inner * span**2 / 4, "That puts the whole load at mid-span. Spread out, it gives half as much."
    )

    line_loads = _slab_reactions(p, spacings, pressure)
    edge, middle = (_simple_span(span, line_loads[at]) for at in (0, inner))
    p.ask(on_edge, "Load per unit length on beam A", key=line_loads[0])
    p.ask(whole, "Total load on beam A", key=sum(reaction.fy for reaction in solve(edge).reactions))
    p.ask(on_inner, f"Load per unit length on beam {here}", key=line_loads[inner])
    p.ask(moment, f"Greatest bending moment in beam {here}", key=solve(p.model(middle)).max_moment.value)


def _slab_reactions(p: Problem, spacings: list[Quantity], pressure: Quantity) -> list[float]:
    """A strip of floor one metre wide, hinged over the inner beams, puts each beam's load per metre on it."""
    supports = [Support(at, "roller" if at else "pin") for at in range(4)]
    strip = Beam(p, spacings, supports, [UniformLoad(0, 3, pressure)], hinges=[1, 2])
    return [reaction.fy for reaction in solve(strip.model()).reactions]


def _simple_span(span: float, line_load: float) -> engine.Beam:
    load = engine.DistributedLoad(from_=0, to=span, start=-line_load, end=-line_load)
    return engine.Beam(length=span, supports=[engine.Pin(at=0), engine.Roller(at=span)], loads=[load])
