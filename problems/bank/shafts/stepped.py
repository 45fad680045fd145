from itertools import accumulate, pairwise

from engine.shaft import Shaft, ShaftSegment
from problems.authoring import Problem, degrees, greatest, listed, solve, template, total
from problems.drawings.shafts import stepped_shaft
from problems.methods.torsion import SHAFT_METALS, TORQUE, polar_moment

SENSES = {"anticlockwise": 1, "clockwise": -1}


@template("shafts.stepped", title="A stepped shaft with several torques", level=2)
def stepped(p: Problem) -> None:
    names = ["AB", "BC", "CD", "DE"][: p.choose("segments", [2, 3, 4])]
    metal = p.choose("material", SHAFT_METALS)
    rigidity = metal.modulus(p, "G")
    lengths = [p.draw(f"L_{name}", "mm", 500, 800, step=50) for name in names]
    diameters = [p.draw("d_AB", "mm", 65, 80, step=5, us=0.25)]
    for name in names[1:]:
        diameters.append(p.draw(f"d_{name}", "mm", 0.8 * diameters[-1], 0.95 * diameters[-1], step=5, us=0.125))
    loads = [(p.draw(f"T_{name[1]}", TORQUE, 0.4, 2, step=0.1), p.choose(f"way_{name[1]}", SENSES)) for name in names]
    applied = [sense * size for size, sense in loads]
    p.prefer(all(total(applied[i:]) for i in range(len(names))), "every segment should carry a torque")

    end = names[-1][1]
    senses = [f"{size} {'anticlockwise' if sense > 0 else 'clockwise'}" for size, sense in loads]
    p.say(
        f"A solid round {metal.name} shaft is fixed to a wall at A. Seen from the free end {end}, looking towards the"
        f" wall, it carries torques of {listed([f'{s} at {name[1]}' for s, name in zip(senses, names, strict=True)])}."
        f" It stays elastic, and its shear modulus is {rigidity:=}. Ignore stress concentrations at the shoulders."
    )
    figure = stepped_shaft(lengths, diameters, loads)
    figure.description = "A stepped shaft runs to the right from a wall at A. " + " ".join(
        f"{name} is {length} long, with a diameter of {diameter}."
        for name, length, diameter in zip(names, lengths, diameters, strict=True)
    )
    p.figure(figure)

    p.note(f"Cut each segment. It carries all the torques between the cut and {end}; take anticlockwise as positive.")
    torques = [p.step(f"T_{name}", "", total(applied[i:]), TORQUE) for i, name in enumerate(names)]
    free = stepped_shaft(lengths, diameters, loads, free=True)
    free.description = "The shaft cut from the wall, above a plot of the torque that it carries."
    spans = list(zip(pairwise([0.0, *accumulate(map(float, lengths))]), torques, strict=True))
    curve = [(x, torque) for ends, torque in spans for x in ends]
    free.plot("Torque", curve, [(sum(ends) / 2, torque, torque) for ends, torque in spans], 60)
    p.show("The torque is constant along a segment, and jumps where one is applied.", free)
    p.note("Each segment has its own polar second moment of area.")
    polars = [polar_moment(p, f"J_{name}", "", d) for name, d in zip(names, diameters, strict=True)]
    p.note("The stress at the surface of each segment is Tr/J, where r = d/2.")
    stresses = [
        p.step(f"tau_{name}", "", abs(torques[i]) * diameters[i] / (2 * polars[i]), "MPa")
        for i, name in enumerate(names)
    ]
    stress = p.step("tau_max", "The greatest of these is", greatest(*stresses), "MPa")
    p.prefer(metal.suits(stress), "the stress should suit the metal")
    p.note("Each segment twists by TL/(GJ) radians.")
    turns = [
        p.step(f"phi_{name}", "", torques[i] * lengths[i] / (rigidity * polars[i]), "rad")
        for i, name in enumerate(names)
    ]
    twist = p.step(
        f"phi_{end}", "Add the twists with their signs, and change to degrees.", degrees(total(turns)), "deg"
    )

    segments = [
        ShaftSegment(diameter=d, length=length, G=rigidity) for d, length in zip(diameters, lengths, strict=True)
    ]
    shaft = solve(p.model(Shaft(segments=segments, torques=applied)))
    sign = f"positive if B turns anticlockwise relative to A, seen from {end}"
    p.ask(torques[0], "Torque carried by the segment at the wall", sign=sign, key=shaft.segments[0].torque)
    p.ask(stress, "Size of the greatest shear stress anywhere in the shaft", key=shaft.max_stress)
    p.ask(
        twist,
        "Rotation of the free end",
        sign=f"anticlockwise positive, seen from {end}",
        key=degrees(shaft.twist or 0),
    )
    for torque, own in zip(torques, applied, strict=True):
        p.mistake(torque, own, "A segment carries every torque beyond it, not only the one at its own end.")
    if min(turns) < 0 < max(turns):
        p.mistake(twist, degrees(total(map(abs, turns))), "Segments that twist opposite ways partly cancel.")
