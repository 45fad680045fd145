from problems.authoring import PI, Figure, Problem, Tolerance, root, solve, template
from problems.drawings.shafts import round_section, shear_on_section
from problems.methods.torsion import TORQUE, diameter_for, uniform_shaft


@template("shafts.hollow-or-solid", title="The weight saved by a hollow shaft", level=2)
def hollow_or_solid(p: Problem) -> None:
    use = p.choose("use", ["a boat's propeller", "a water turbine", "a rolling mill", "a mine hoist"])
    torque = p.draw("T", TORQUE, 4, 40, step=0.5)
    allowed = p.draw("tau", "MPa", 40, 80, step=5, us=0.5)
    ratio = p.pick("k", "", [0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8])
    p.require(ratio < 1, "the bore must be less than the outside diameter")

    p.say(
        f"The shaft of {use} must carry a torque {torque:=}, with a greatest shear stress {allowed:=}. It may be"
        f" solid, or hollow with a bore {ratio:=} times its outside diameter. Both designs use the same steel and have"
        " the same length. Do not round the diameters up to a stock size."
    )
    figure = Figure.sketch(f"A solid section of diameter d, and a hollow one of diameter D with a bore of {ratio} D.")
    round_section(figure, (0, 0), 46, "d")
    round_section(figure, (150, 0), 50, "D", ratio, f"{ratio} D")
    figure.caption("Not to scale")
    p.figure(figure)

    why = "In the solid shaft J = πd⁴/32, so the stress at the surface is 16T/(πd³). Solve for d."
    solid = p.step("d", why, root(16 * torque / (PI * allowed), 3), "mm")
    why = "The bore takes πk⁴D⁴/32 from the tube's πD⁴/32, and leaves this fraction:"
    left = p.step("f", why, 1 - ratio**4, "")
    why = "So the stress at the surface of the hollow shaft is 16T/(πfD³). Solve for D."
    outside = p.step("D", why, root(16 * torque / (PI * left * allowed), 3), "mm")
    stresses = Figure.sketch("The two sections to one scale. The shear stress rises to the same value at each surface.")
    shear_on_section(stresses, (0, 0), 55)
    shear_on_section(stresses, (175, 0), 55 * float(outside / solid), ratio)
    p.show("Metal near the axis has little stress and a short lever arm, so the tube hardly misses it.", stresses)
    why = "With the same steel and length, the weights are in proportion to the solid and hollow areas."
    solid_area = p.step("A_s", why, PI * solid**2 / 4, "mm^2")
    hollow_area = p.step("A_h", "", PI * outside**2 * (1 - ratio**2) / 4, "mm^2")
    saving = p.step("s", "The saving is a fraction of the solid shaft's weight.", 1 - hollow_area / solid_area, "%")

    bar = solve(uniform_shaft(torque, solid))
    tube = solve(p.model(uniform_shaft(torque, outside, ratio * outside)))
    p.ask(solid, "Diameter of the solid shaft", key=diameter_for(allowed, bar.max_stress, solid, 3))
    p.ask(outside, "Outside diameter of the hollow shaft", key=diameter_for(allowed, tube.max_stress, outside, 3))
    p.ask(
        saving,
        "Weight saved by the hollow shaft, as a percentage of the solid shaft's weight",
        key=1 - tube.segments[0].area / bar.segments[0].area,
        tolerance=Tolerance(absolute=1),  # a difference of near areas magnifies the rounding of the diameters
    )
    p.mistake(left, 1 - ratio**3, "J/r for a tube is π(D⁴ − b⁴)/(16D), where b is the bore, not π(D³ − b³)/16.")
    p.mistake(saving, solid_area / hollow_area - 1, "Divide the saving by the solid shaft's weight, not the tube's.")
    p.mistake(
        saving, ratio**2, "A tube of equal strength is wider than the solid shaft, which costs some of the saving."
    )
