from engine.bar import Bar, Segment
from problems.authoring import Problem, solve, template
from problems.drawings.bars import loaded_shoulder, stepped_bar
from problems.methods.direct_stress import round_area
from problems.methods.materials import METALS

PARTS = ("AB", "BC")


@template("bars.fixed-ends", title="A bar held at both ends", level=3)
def fixed_ends(p: Problem) -> None:
    metals = [p.choose(f"material_{name}", METALS) for name in PARTS]
    lengths = [p.draw(f"L_{name}", "mm", 400, 900, step=50) for name in PARTS]
    diameters = [p.draw(f"d_{name}", "mm", 30, 50, step=5, us=0.125) for name in PARTS]
    load = p.draw("P", "kN", 80, 220, step=5)
    sense = p.choose("way", {"right": 1, "left": -1})
    p.prefer(diameters[0] != diameters[1], "the bar should have a shoulder at B")
    if metals[0] is metals[1]:
        moduli = [metals[0].modulus(p)] * 2
        made = f"It is all {metals[0].name}, with {moduli[0]:=}."
    else:
        moduli = [metal.modulus(p, f"E_{name}") for metal, name in zip(metals, PARTS, strict=True)]
        made = f"AB is {metals[0].name}, with {moduli[0]:=}, and BC is {metals[1].name}, with {moduli[1]:=}."

    figure = stepped_bar(lengths, diameters, [(load, sense)], held=True)
    figure.description = "A stepped bar runs from a wall at A on the left to a wall at C. " + " ".join(
        f"{name} is {length} long, with a diameter of {diameter}."
        for name, length, diameter in zip(PARTS, lengths, diameters, strict=True)
    )
    p.figure(figure)
    p.say(
        f"A solid round bar ABC is fixed to rigid walls at A and C, and is free of stress until an axial load of"
        f" {load:=} acts to the {'right' if sense > 0 else 'left'} at B. {made} The bar stays straight and elastic."
    )

    words = f"Balance at B gives N_AB − N_BC = {'−' * (sense < 0)}P: one equation for two forces."
    p.show(
        f"{words} The walls give the other, since one part gains the length that the other loses.",
        loaded_shoulder(sense),
    )
    areas = [round_area(p, f"A_{name}", "The areas are" * (i == 0), diameters[i]) for i, name in enumerate(PARTS)]
    why = "The stiffness of a part, its force for each unit of extension, is AE/L."
    k_left, k_right = (
        p.step(f"k_{name}", why * (i == 0), areas[i] * moduli[i] / lengths[i], "kN/mm") for i, name in enumerate(PARTS)
    )
    why = "If B moves right by δ_B, then N_AB = k_AB δ_B and N_BC = −k_BC δ_B. Put these into the balance."
    movement = p.step("delta_B", why, sense * load / (k_left + k_right), "mm")
    left = p.step("N_AB", "The forces follow.", k_left * movement, "kN")
    right = p.step("N_BC", "", -k_right * movement, "kN")
    stress = p.step("sigma_BC", "Stress is the part's own force over its own area.", right / areas[1], "MPa")
    p.prefer(metals[0].suits(left / areas[0]) and metals[1].suits(stress), "the stresses should suit the metals")

    segments = [Segment(length=lengths[i], area=areas[i], E=moduli[i]) for i in range(2)]
    in_ab, in_bc = solve(p.model(Bar(segments=segments, loads=[sense * load, 0], fixed="both"))).segments
    p.ask(movement, "Movement of B", sign="positive to the right", key=in_ab.extension)
    p.ask(left, "Axial force in AB", sign="tension positive", key=in_ab.force)
    p.ask(right, "Axial force in BC", sign="tension positive", key=in_bc.force)
    p.ask(stress, "Stress in BC", sign="tension positive", key=in_bc.stress)
    for force, way, far in ((left, sense, lengths[1]), (right, -sense, lengths[0])):
        p.mistake(force, way * load / 2, "The walls do not share the load equally. The stiffer part takes more.")
        by_length = way * load * far / (lengths[0] + lengths[1])
        p.mistake(force, by_length, "Sharing by length alone suits a uniform bar. Here each part has its own AE.")
