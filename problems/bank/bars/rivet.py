from engine.rivets import Rivets
from problems.authoring import PI, Problem, solve, template
from problems.drawings.rivets import riveted_joint, sheared_rivet
from problems.methods.direct_stress import round_area
from problems.methods.materials import megapascals

RIVETS = {1: "one rivet", 2: "two rivets", 3: "three rivets", 4: "four rivets"}


@template("bars.rivet", title="Shear, bearing and tearing in a riveted joint", level=2)
def rivet(p: Problem) -> None:
    planes = p.choose("shear", {"single": 1, "double": 2})
    double = planes == 2
    count = p.choose("rivets", list(RIVETS))
    diameter = p.pick("d", "mm", [10, 12, 16, 20, 22, 24], us=[0.5, 0.625, 0.75, 0.875, 1])
    thickness = p.draw("t", "mm", 0.45 * diameter, 0.75 * diameter, step=1, us=0.0625)
    width = p.draw("b", "mm", (3 + count / 2) * diameter, (4.5 + count / 2) * diameter, step=5, us=0.25)
    most = count * planes * PI * diameter**2 / 4 * megapascals(100)
    load = p.draw("P", "kN", 0.45 * most, most, step=1)
    p.require(width > diameter, "the plates must be wider than the holes")
    p.prefer(load / ((width - diameter) * thickness) < megapascals(170), "the plate should not be overstressed")

    plate = "the middle plate" if double else "a plate"
    p.figure(riveted_joint(count, diameter, width, thickness, load, double=double))
    p.say(
        f"{'A steel plate is held between two others' if double else 'Two steel plates are lapped and joined'} by"
        f" {RIVETS[count]} of diameter {diameter:=}. Each plate is {width:=} wide and {thickness:=} thick, and the"
        f" joint carries a pull of {load:=}."
        f" {'The rivet fills its holes' if count == 1 else 'The rivets fill their holes and share the load equally'}."
        " Ignore friction between the plates, and give each average stress as a positive number."
    )

    why = "The one rivet carries the whole pull." if count == 1 else "Each rivet takes an equal share of the pull."
    force = p.step("F", why, load / count, "kN")
    why = "two sections: it is in double shear" if double else "one section: it is in single shear"
    p.show(f"To let the plates slide, a rivet would have to be cut across {why}.", sheared_rivet(double=double))
    area = round_area(p, "A", "A rivet's section has the area", diameter)
    shear = p.step("tau", "Shear stress is the force over all the area that is cut.", force / (planes * area), "MPa")
    why = "Bearing stress is taken on the projected area of the hole, its diameter by the plate's thickness."
    bearing = p.step("sigma_b", why, force / (diameter * thickness), "MPa")
    why = f"At the first hole that the pull reaches, {plate} still carries all of it, on a width less one hole."
    tearing = p.step("sigma_t", why, load / ((width - diameter) * thickness), "MPa")

    model = Rivets(load=load, diameter=diameter, count=count, shear_planes=planes, thickness=thickness, width=width)
    joint = solve(p.model(model))
    p.ask(shear, "Shear stress in a rivet", key=joint.shear_stress)
    p.ask(bearing, f"Bearing stress between a rivet and {plate}", key=joint.bearing_stress)
    p.ask(tearing, f"Tensile stress in {plate}, at its most highly stressed section", key=joint.tearing_stress)
    if double:
        p.mistake(shear, force / area, "With a plate on each side, a rivet is sheared across two sections.")
    else:
        p.mistake(shear, force / (2 * area), "Two plates meet at one surface, so a rivet is in single shear.")
    if count > 1:
        p.mistake(force, load, "One rivet carries only its share of the pull.")
    p.mistake(bearing, force / (PI * diameter * thickness / 2), "Bearing is taken on d × t, not on the curved surface.")
    p.mistake(tearing, load / (width * thickness), "The plate is weakest at a hole. Take the hole from its width.")
