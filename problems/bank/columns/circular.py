from engine.column import Column
from problems.authoring import PI, Problem, solve, template
from problems.drawings.columns import eccentric
from problems.methods.eccentric import COMPRESSION, DIRECT, ask_extremes, edge_stresses
from problems.methods.materials import MPA
from problems.methods.profiles import circle
from problems.methods.ranges import draw_between


@template("columns.circular", title="Eccentric load on a round column", level=1)
def circular(p: Problem) -> None:
    material = p.choose("material", ["concrete", "granite"])
    diameter = p.draw("D", "mm", 250, 600, step=25)
    profile = circle(diameter)
    load = draw_between(p, "P", "kN", 3 * MPA * profile.area, 7 * MPA * profile.area)
    e = p.draw("e", "mm", diameter / 20, diameter / 5, step=5)
    p.require(e < diameter / 2, "the load must lie on the column: e < D/2")
    column = solve(p.model(Column(parts=profile.parts, load=load, ey=e)))
    p.prefer(column.min_stress > -2.5 * MPA, "the tension should not crack the column")
    p.prefer(abs(column.min_stress) > column.max_stress / 20, "the least stress should be clear of zero")

    p.figure(eccentric(profile, load, diameter / 2 + e, e))
    p.say(
        f"A short round {material} column has a diameter {diameter:=}. It carries a vertical load {load:=} at a"
        f" distance {e:=} from its axis. Ignore its own weight, and take it to be elastic and uncracked."
        " Find the greatest and least stresses in it."
    )

    stresses = edge_stresses(p, profile, load, e, "MPa|psi")
    p.note("A solid round column is free of tension only while e is no more than D/8: the middle quarter rule.")

    p.ask(stresses.direct, DIRECT, sign=COMPRESSION, key=column.direct_stress)
    ask_extremes(p, stresses.greatest, stresses.least, column)
    p.mistake(stresses.direct, load / (PI * diameter**2), "You used the diameter as the radius. The area is π D²/4.")
