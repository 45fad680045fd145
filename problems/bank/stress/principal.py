from engine.plane_stress import PlaneStress
from problems.authoring import Problem, Tolerance, atan, deg, solve, template
from problems.drawings.stress_elements import given_element, mohr_circle, principal_element
from problems.methods.plane_stress import draw_state, mean_and_half_difference, principal_stresses


@template("stress.principal", title="Principal stresses and planes", level=2)
def principal(p: Problem) -> None:
    place = p.choose("place", ["the web of a steel girder", "a steel gusset plate", "the hull plating of a ship"])
    sx, sy, txy = state = draw_state(p)
    p.require(float(txy) != 0, "there must be a shear stress, or x and y are already the principal axes")
    p.prefer(abs(sx - sy) > abs(txy) / 4, "the normal stresses should differ")

    p.say(f"A point in {place} is in plane stress, with {state.in_words} Consider only stresses in the x-y plane.")
    p.figure(given_element(*state))

    mean, half = mean_and_half_difference(p, state)
    p.show(
        "Plot X at (σ_x, τ_xy) and Y at (σ_y, −τ_xy), with τ positive downwards so that the circle turns the same way"
        " as the element. XY is a diameter, and the centre C is at σ_m.",
        mohr_circle(*state),
    )
    first, second, radius = principal_stresses(p, mean, half, txy)
    p.prefer(min(abs(first), abs(second)) > radius / 6, "neither principal stress should be negligible")
    quarter_turn = deg(90 if txy > 0 else -90)
    why = "Angles on the circle are twice those on the element, and tan 2θ = τ_xy/σ_d."
    if not half:
        angle = p.step("theta_p", "X is a quarter of the way round the circle from σ_1.", quarter_turn / 2, "deg")
    elif half > 0:
        angle = p.step("theta_p", f"{why} As σ_x > σ_y, the root nearer x belongs to σ_1.", atan(txy / half) / 2, "deg")
        p.mistake(angle, atan(txy / half), "That is the angle on Mohr's circle. The element turns through half of it.")
    else:
        nearer = p.step(
            "theta_2", f"{why} As σ_x < σ_y, the root nearer x belongs to σ_2.", atan(txy / half) / 2, "deg"
        )
        angle = p.step("theta_p", "The direction of σ_1 is square to that.", nearer + quarter_turn, "deg")
        p.mistake(angle, nearer, "That is the direction of σ_2. The two principal directions are 90° apart.")
    p.show(
        "The principal planes are the faces of the turned element. They carry no shear.",
        principal_element(first, second, angle),
    )

    point = solve(p.model(PlaneStress(sx=sx, sy=sy, txy=txy)))
    p.ask(first, "Major (more tensile) principal stress", sign="tension positive", key=point.s1)
    p.ask(second, "Minor (more compressive) principal stress", sign="tension positive", key=point.s2)
    p.ask(radius, "Size of the greatest shear stress in the x-y plane", key=point.max_shear)
    p.ask(
        angle,
        "Angle from the x axis to the line along which the major principal stress acts",
        sign="anticlockwise positive, between −90° and 90°",
        key=point.angle,
        tolerance=Tolerance(absolute=0.5),
    )
