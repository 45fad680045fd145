from engine.plane_stress import PlaneStress
from problems.authoring import Problem, cos, deg, sin, solve, sqrt, template
from problems.drawings.stress_elements import HALF_SIDE, given_element, wedge
from problems.figures import DASHED, Pen
from problems.methods.plane_stress import draw_state, mean_and_half_difference


@template("stress.oblique-plane", title="Normal and shear stress on an oblique plane", level=2)
def oblique_plane(p: Problem) -> None:
    sx, sy, txy = state = draw_state(p)
    rise = p.choose("seam", {"rises": 1, "falls": -1})
    slope = p.pick("beta", "deg", [25, 30, 35, 40, 50, 55, 60, 65])
    p.require(slope < 90, "the seam must slope at less than 90°")

    course = f"{'rises' if rise > 0 else 'falls'} to the right at {slope:=} to the x axis"
    p.say(f"At a point on a welded seam in a steel plate, the stresses are {state.in_words} The seam {course}.")
    figure = given_element(*state)
    figure.description += f" A seam across it {course}."
    reach = HALF_SIDE / max(float(cos(slope)), float(sin(slope)))
    figure.line([figure.toward((0, 0), rise * float(slope), pixels) for pixels in (-reach, reach)], Pen(width=3))
    figure.line([(0, 0), (HALF_SIDE, 0)], DASHED)
    figure.angle((0, 0), 0, rise * float(slope), "", radius=28)
    figure.label((26, 0), slope, -90 * rise, gap=4)
    p.figure(figure)

    why = "The formulas use the angle from the x axis to the normal of the plane, anticlockwise."
    normal = p.step("theta", why, deg(90) + rise * slope, "deg")
    why = "Cut along the seam. Balancing the forces on the wedge, across the cut and along it, gives the formulas."
    p.show(f"{why} Each stress is drawn in its positive direction.", wedge(normal))
    mean, half = mean_and_half_difference(p, state)
    cosine, sine = cos(2 * normal), sin(2 * normal)
    direct = p.step("sigma_n", "Across the seam,", mean + half * cosine + txy * sine, "MPa")
    signed = p.step("tau_nt", "Along the seam,", txy * cosine - half * sine, "MPa")
    shear = p.step("tau", "Its size is", abs(signed), "MPa")
    resultant = p.step("sigma_R", "The two are at right angles.", sqrt(direct**2 + shear**2), "MPa")
    p.prefer(min(abs(direct), shear) > resultant / 8, "neither stress on the seam should be negligible")

    plane = solve(p.model(PlaneStress(sx=sx, sy=sy, txy=txy, planes=[90 + rise * float(slope)]))).planes[0]
    p.ask(direct, "Normal stress across the seam", sign="tension positive", key=plane.normal)
    p.ask(shear, "Size of the shear stress along the seam", key=abs(plane.shear))
    p.ask(resultant, "Size of the resultant stress on the seam", key=plane.resultant)
    p.mistake(
        normal, rise * slope, "In the formulas, θ is the angle of the normal to the seam, not of the seam itself."
    )
    message = "Check the signs of the angle and of τ_xy: one of them is reversed."
    p.mistake(direct, mean + half * cosine - txy * sine, message)
    p.mistake(signed, txy * cosine + half * sine, message)
