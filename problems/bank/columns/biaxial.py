from engine.column import Column
from engine.section import Rectangle
from problems.authoring import Problem, solve, template
from problems.drawings.columns import CORNERS, plan, size_plan
from problems.figures import LOAD, REACTION
from problems.methods.eccentric import COMPRESSION, DIRECT
from problems.methods.materials import MPA


@template("columns.biaxial", title="Corner stresses under a load eccentric both ways", level=2)
def biaxial(p: Problem) -> None:
    b = p.draw("b", "mm", 300, 600, step=25)
    d = p.draw("d", "mm", 0.55 * b, 0.9 * b, step=25)
    load = p.draw("P", "kN", 200, 900, step=20)
    ex = p.draw("e_x", "mm", b / 16, b / 5, step=5)
    ey = p.draw("e_y", "mm", d / 16, d / 5, step=5)
    corner = p.choose("toward", list(CORNERS))
    right, up = CORNERS[corner]
    p.require(ex < b / 2 and ey < d / 2, "the load must lie on the column")

    at = (right * ex, up * ey)
    column = solve(
        p.model(Column(parts=[Rectangle(x=-b / 2, y=-d / 2, width=b, height=d)], load=load, ex=at[0], ey=at[1]))
    )
    figure = plan(
        b, d, at, f"Plan of the column, with corners A to D clockwise from top left. The load is nearest {corner}.", 220
    )
    size_plan(figure, b, d)
    figure.dimensions("above", [(0, d / 2), at], [ex], gap=22)
    figure.dimensions("right", [(b / 2, 0), at], [ey], gap=22)
    figure.label(at, "P", up * (90 + 45 * right), pen=LOAD)
    p.figure(figure)
    p.say(
        f"A short concrete pier is {b:=} wide and {d:=} deep. It carries a vertical load {load:=}, offset from"
        f" its centre toward corner {corner} by {ex:=} across the width and {ey:=} across the depth."
        " Ignore its own weight, and take it to be elastic and uncracked."
    )

    p.note("The load is equivalent to an equal load on the axis, together with two couples, P e_x and P e_y.")
    direct = p.step("sigma_0", "The axial load spreads evenly.", load / (b * d), "MPa")
    z1 = p.step("Z_1", "P e_x bends it across its width, with the section modulus", d * b**2 / 6, "mm^3")
    across = p.step("sigma_1", "", load * ex / z1, "MPa")
    z2 = p.step("Z_2", "P e_y bends it across its depth.", b * d**2 / 6, "mm^3")
    along = p.step("sigma_2", "", load * ey / z2, "MPa")
    p.prefer(
        across + along <= min(25 * MPA - float(direct), 2.5 * MPA + float(direct)), "the stress should suit concrete"
    )
    p.ask(direct, DIRECT, sign=COMPRESSION, key=column.direct_stress)
    stresses = plan(b, d, at, "The plan, with the stress at each corner.", 200)
    why = "Each bending stress adds on the side of the load, and subtracts on the other side."
    for name, (x, y) in CORNERS.items():
        stress = p.step(f"sigma_{name}", why * (name == "A"), direct + x * right * across + y * up * along, "MPa")
        point = (x * float(b) / 2, y * float(d) / 2)
        p.ask(stress, f"Stress at corner {name}", sign=COMPRESSION, key=column.stress_at(*point))
        figure.label(point, name, y * (90 - 45 * x), gap=5)
        stresses.label(point, f"{name}: {stress}", 90 * y, pen=REACTION)
    p.show(f"The compression is greatest at {corner}, nearest the load. A negative stress is tension.", stresses)
    for z, other in ((z1, b * d**2 / 6), (z2, d * b**2 / 6)):
        p.mistake(z, other, "You swapped the two section moduli. Square the side along which the load is offset.")
    p.mistake(along, 0, "The load is off centre in both directions, so there are two bending stresses.")
