from engine.column import Column
from engine.section import Rectangle
from problems.authoring import Problem, solve, template
from problems.drawings.columns import add_elevation, plan, size_plan
from problems.methods.eccentric import COMPRESSION, DIRECT
from problems.methods.materials import MPA


@template("columns.rectangular", title="Eccentric load on a rectangular column", level=1)
def rectangular(p: Problem) -> None:
    b = p.draw("b", "mm", 150, 450, step=10)
    d = p.draw("d", "mm", 0.5 * b, 1.1 * b, step=10)
    load = p.draw("P", "kN", 100, 900, step=10)
    e = p.draw("e", "mm", b / 20, b / 4, step=5)
    p.require(e < b / 2, "the load must lie on the column: e < b/2")

    column = solve(p.model(Column(parts=[Rectangle(width=b, height=d)], load=load, ex=e)))
    figure = plan(b, d, (e, 0), "Elevation and plan of the column. The load acts to the right of its axis.", 150)
    size_plan(figure, b, d)
    add_elevation(figure, b, d, load, e)
    p.figure(figure)
    p.say(
        f"A short concrete column is {b:=} wide and {d:=} thick. It carries a load {load:=} at {e:=} from its"
        " axis, measured across the width. Ignore its own weight, and take it to be elastic and uncracked."
    )

    p.note("The load is equivalent to an equal load on the axis, together with a couple P e.")
    direct = p.step("sigma_0", "The axial load spreads evenly.", load / (b * d), "MPa")
    z = p.step("Z", "The couple bends it across its width, so the section modulus has b squared.", d * b**2 / 6, "mm^3")
    bending = p.step("sigma_b", "The bending stress at either edge is", load * e / z, "MPa")
    near = p.step("sigma_max", "At the edge near the load, the two add.", direct + bending, "MPa")
    far = p.step("sigma_min", "At the far edge, bending relieves the compression.", direct - bending, "MPa")
    p.prefer(3 * MPA <= near <= 25 * MPA and far > -2.5 * MPA, "the stress should suit concrete")
    block = plan(b, d, (e, 0), "The plan, above the stress, which runs straight from one edge to the other.", 150)
    edges = [(-b / 2, far), (b / 2, near)]
    block.plot("Stress, compression positive", edges, [(x, stress, stress) for x, stress in edges], 60)
    outcome = (
        "outside the middle third, so the far edge is in tension"
        if far < 0
        else "not outside the middle third, so there is no tension"
    )
    p.show(f"The load is {outcome}.", block)

    p.ask(direct, DIRECT, sign=COMPRESSION, key=column.direct_stress)
    p.ask(near, "Greatest stress, at the edge near the load", sign=COMPRESSION, key=column.max_stress)
    p.ask(far, "Least stress, at the far edge", sign=COMPRESSION, key=column.min_stress)
    p.mistake(z, b * d**2 / 6, "You bent the section about the wrong axis.")
    p.mistake(z, d * b**2 / 12, "The edge is b/2 from the axis, so Z is d b²/6, not d b²/12.")
