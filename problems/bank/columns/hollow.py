from engine.column import Column
from problems.authoring import Problem, solve, template
from problems.drawings.columns import eccentric
from problems.methods.eccentric import COMPRESSION, DIRECT, ask_extremes, edge_stresses
from problems.methods.materials import MPA
from problems.methods.profiles import HOLLOW, Stock
from problems.methods.ranges import draw_between


@template("columns.hollow", title="Eccentric load on a hollow column", level=2)
def hollow(p: Problem) -> None:
    profile = p.choose("shape", HOLLOW)(p, Stock(150, 350))
    load = draw_between(p, "P", "kN", 15 * MPA * profile.area, 40 * MPA * profile.area)
    e = draw_between(p, "e", "mm", 0.1 * profile.depth, 0.7 * profile.depth)
    column = solve(p.model(Column(parts=profile.parts, load=load, ey=e)))
    p.prefer(abs(column.min_stress) > column.max_stress / 12, "the least stress should be clear of zero")

    p.figure(eccentric(profile, load, profile.depth / 2 + e, e, capped=True))
    way = "" if profile.is_round else ", on the centre line that is parallel to the sides D"
    p.say(
        f"The section of a short steel column is {profile.in_plan}. Through a stiff cap plate it carries a vertical"
        f" load {load:=}, at {e:=} from its axis{way}. Ignore its own weight, and find the greatest and least"
        " stresses well below the cap."
    )

    stresses = edge_stresses(p, profile, load, e)

    p.ask(stresses.inertia, "Second moment of area about the axis of bending", key=column.section.ixx)
    p.ask(stresses.direct, DIRECT, sign=COMPRESSION, key=column.direct_stress)
    ask_extremes(p, stresses.greatest, stresses.least, column)
