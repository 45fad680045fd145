from itertools import accumulate, pairwise

from engine.bar import Bar, Segment
from problems.authoring import PI, Problem, listed, solve, template, total
from problems.drawings.bars import stepped_bar
from problems.methods.materials import METALS


@template("bars.stepped", title="A stepped bar with loads along it", level=2)
def stepped(p: Problem) -> None:
    names = ["AB", "BC", "CD", "DE"][: p.choose("segments", [2, 3, 4])]
    metal = p.choose("material", METALS)
    modulus = metal.modulus(p)
    lengths = [p.draw(f"L_{name}", "mm", 450, 800, step=50) for name in names]
    diameters = [p.draw(f"d_{name}", "mm", 20, 50, step=5, us=0.125) for name in names]
    loads = [
        (p.draw(f"P_{name[1]}", "kN", 10, 70, step=5), p.choose(f"way_{name[1]}", {"right": 1, "left": -1}))
        for name in names
    ]
    p.prefer(all(abs(a - b) > a / 8 for a, b in pairwise(diameters)), "each shoulder should be a step")

    figure = stepped_bar(lengths, diameters, loads)
    figure.description = "A stepped bar runs to the right from a wall at A. " + " ".join(
        f"{name} is {length} long, with a diameter of {diameter},"
        f" and {size} acts to the {'right' if way > 0 else 'left'} at {name[1]}."
        for name, length, diameter, (size, way) in zip(names, lengths, diameters, loads, strict=True)
    )
    p.figure(figure)
    p.say(
        f"A solid round {metal.name} bar is fixed to a wall at A, and carries the axial loads shown at"
        f" {listed([name[1] for name in names])}. It stays straight and elastic. Its Young's modulus is {modulus}."
    )

    why = "Cut each segment. Its force balances the loads to the right of the cut, and tension is positive."
    pulls = [way * size for size, way in loads]
    forces = [p.step(f"N_{name}", why * (i == 0), total(pulls[i:]), "kN") for i, name in enumerate(names)]
    free = stepped_bar(lengths, diameters, loads, free=True)
    free.description = "The bar cut from the wall, above a plot of its axial force."
    xs = [0.0, *accumulate(map(float, lengths))]
    curve = [(x, force) for i, force in enumerate(forces) for x in xs[i : i + 2]]
    free.plot("Axial force", curve, [((xs[i] + xs[i + 1]) / 2, force, force) for i, force in enumerate(forces)], 60)
    p.show("The force is constant along a segment, and jumps at each load.", free)
    areas = [
        p.step(f"A_{name}", "The areas are" * (name == "AB"), PI * d**2 / 4, "mm^2")
        for name, d in zip(names, diameters, strict=True)
    ]
    k = names.index(p.choose("stressed", names[1:]))
    stress = p.step(
        f"sigma_{names[k]}", "Stress is the segment's own force over its own area.", forces[k] / areas[k], "MPa"
    )
    why = "Each segment changes length by N L / (A E)."
    changes = [
        p.step(f"delta_{name}", why * (i == 0), forces[i] * lengths[i] / (areas[i] * modulus), "mm")
        for i, name in enumerate(names)
    ]
    change = p.step("delta", "Add the changes, with their signs.", total(changes), "mm")
    p.prefer(
        metal.suits(max(abs(n / a) for n, a in zip(forces, areas, strict=True))), "the stress should suit the metal"
    )

    segments = [Segment(length=length, area=area, E=modulus) for length, area in zip(lengths, areas, strict=True)]
    bar = solve(p.model(Bar(segments=segments, loads=pulls)))
    p.ask(forces[0], "Axial force in AB", sign="tension positive", key=bar.segments[0].force)
    for step, label, sign, key in (
        (stress, f"Stress in {names[k]}", "tension positive", bar.segments[k].stress),
        (changes[0], "Change in the length of AB", "extension positive", bar.segments[0].extension),
        (change, "Change in the length of the whole bar", "extension positive", bar.extension),
    ):
        p.ask(step, label, sign=sign, key=key)
    for force, pull in zip(forces, pulls, strict=True):
        p.mistake(force, pull, "A segment carries every load beyond it, not only the load at its own end.")
    for area, diameter in zip(areas, diameters, strict=True):
        p.mistake(area, PI * diameter**2, "You used the diameters as radii. The area is πd²/4.")
