from engine.bar import Bar, Segment
from problems.authoring import PI, Problem, solve, template
from problems.drawings.bars import cut_bar, single_bar
from problems.methods.materials import METALS, TIMBERS


@template("bars.extension", title="Stress, strain and change of length", level=1)
def extension(p: Problem) -> None:
    post = p.choose("member", ["tie", "tie", "post"]) == "post"
    material = p.choose("material", TIMBERS if post else METALS)
    is_round = p.choose("shape", ["round", "square"]) == "round"
    name = "d" if is_round else "b"
    size = p.draw(name, "mm", 120, 250, step=10) if post else p.draw(name, "mm", 14, 40, step=2, us=0.125)
    length = p.draw("L", "m", 2 if post else 1, 3.5, step=0.1, us=0.5)
    load = p.draw("P", "kN", 60, 260, step=5) if post else p.draw("P", "kN", 12, 90, step=2)
    modulus = material.modulus(p)

    p.figure(single_bar(length, size, load, is_round=is_round, upright=post))
    p.say(
        f"{material.with_article.capitalize()} {'post' if post else 'tie rod'} is {length}"
        f" long{f', with a diameter of {size}' if is_round else f' and {size} square'}. It carries an axial"
        f" {'compression' if post else 'tension'} of {load}, and stays straight and elastic. Take {modulus:=}."
        " Give each answer as a positive number."
    )

    p.show(
        "Cut the member anywhere. The stress, spread evenly over the cut, balances the load.", cut_bar(pull=not post)
    )
    area = p.step("A", f"With {size:=}, the area of the cut is", PI * size**2 / 4 if is_round else size**2, "mm^2")
    stress = p.step("sigma", "Stress is force over area.", load / area, "MPa")
    strain = p.step("epsilon", "Hooke's law gives the strain.", stress / modulus, "")
    change = p.step("delta", "Strain is the change in each unit of length.", strain * length, "mm")
    p.prefer(material.suits(stress), "the stress should suit the material")

    bar = solve(p.model(Bar(segments=[Segment(length=length, area=area, E=modulus)], loads=[-load if post else load])))
    p.ask(stress, f"{'Compressive' if post else 'Tensile'} stress", key=abs(bar.segments[0].stress))
    p.ask(strain, "Strain, as a pure number", key=abs(bar.segments[0].strain))
    p.ask(change, "Shortening" if post else "Extension", key=abs(bar.extension))
    if is_round:
        p.mistake(area, PI * size**2, "You used the diameter as the radius. The area is πd²/4.")
        p.mistake(area, size**2, "The section is a circle, not a square.")
    else:
        p.mistake(area, PI * size**2 / 4, "The section is a square, not a circle.")
