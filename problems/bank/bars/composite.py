from engine.rods import BeamLoad, Rod, Rods, RodSegment
from problems.authoring import PI, Problem, Quantity, solve, template
from problems.drawings.rods import cored_tube, reinforced_column, shared_load
from problems.methods.direct_stress import round_area
from problems.methods.materials import CONCRETE, METALS, Material, megapascals


@template("bars.composite", title="Two materials share a load", level=2)
def composite(p: Problem) -> None:
    other = p.choose("material", [CONCRETE.name, CONCRETE.name, "aluminium", "brass"])
    material, mark = METALS.get(other, CONCRETE), other[0]
    length, load, steel_area, area = _column(p) if material is CONCRETE else _tube(p, material)
    steel_modulus, modulus = METALS["steel"].modulus(p, "E_s"), material.modulus(p, f"E_{mark}")
    p.say(
        f"Take {steel_modulus:=} for the steel and {modulus:=} for the {other}. Both stay straight and elastic."
        " Ignore their own weight, and give each answer as a positive number."
    )

    why = f"Both shorten alike, so their strains σ/E are equal. The steel's stress is m times the {other}'s, where"
    ratio = p.step("m", why, steel_modulus / modulus, "")
    p.show(f"Together they hold up the plate: P = σ_s A_s + σ_{mark} A_{mark}.", shared_load("P_s", f"P_{mark}"))
    why = f"Put σ_s = m σ_{mark}, and solve."
    stress = p.step(f"sigma_{mark}", why, load / (area + ratio * steel_area), "MPa")
    steel_stress = p.step("sigma_s", "", ratio * stress, "MPa")
    share = p.step(
        "P_s", "The steel's share of the load is its stress times its area.", steel_stress * steel_area, "kN"
    )
    shortening = p.step("delta", "Either material gives the shortening.", steel_stress * length / steel_modulus, "mm")

    members = ((steel_area, steel_modulus), (area, modulus))
    rods = [Rod(segments=[RodSegment(length=length, area=a, E=e)], below=True) for a, e in members]
    post = solve(p.model(Rods(rods=rods, loads=[BeamLoad(force=load)])))
    p.ask(stress, f"Compressive stress in the {other}", key=-post.rods[1].stress)
    p.ask(steel_stress, "Compressive stress in the steel", key=-post.rods[0].stress)
    p.ask(share, "Load carried by the steel", key=-post.rods[0].force)
    p.ask(shortening, "Shortening", key=post.movement)
    p.mistake(ratio, modulus / steel_modulus, "At equal strains, the stiffer material has the greater stress.")
    equal_stresses = "The two materials have equal strains, not equal stresses."
    for step in (stress, steel_stress):
        p.mistake(step, load / (area + steel_area), equal_stresses)


def _column(p: Problem) -> tuple[Quantity, Quantity, Quantity, Quantity]:
    """Poses a reinforced column. Returns its length, its load, and the areas of steel and concrete."""
    count = p.choose("bars", [4, 8])
    bar = p.pick("d", "mm", [20, 25, 28, 32], us=[0.875, 1, 1.125, 1.25])
    # Steel makes up about 2% to 4% of the section.
    side = p.draw("b", "mm", 4.5 * count**0.5 * bar, 6.5 * count**0.5 * bar, step=25, us=1)
    length = p.draw("L", "m", 6 * side, 9 * side, step=0.1, us=0.5)
    load = CONCRETE.draw_load(p, side**2, step=50)
    p.figure(reinforced_column(length, side, count, bar, load))
    p.say(
        f"A concrete column, {length:=} high and {side:=} square, is reinforced lengthwise by {count} steel bars of"
        f" diameter {bar:=}. It carries an axial load of {load:=} through a rigid plate. Allow for the concrete that"
        " the bars displace."
    )
    steel = p.step("A_s", "The area of all the bars is", count * PI * bar**2 / 4, "mm^2")
    concrete = p.step("A_c", "The concrete is the rest of the square.", side**2 - steel, "mm^2")
    p.mistake(steel, PI * bar**2 / 4, "That uses the area of one bar. Count them all.")
    p.mistake(concrete, side**2, "The bars displace concrete. Take their area from the square.")
    return length, load, steel, concrete


def _tube(p: Problem, metal: Material) -> tuple[Quantity, Quantity, Quantity, Quantity]:
    """Poses a steel rod inside a tube, and returns the like."""
    outside = p.draw("D_o", "mm", 60, 100, step=5, us=0.25)
    bore = p.draw("D_i", "mm", 0.65 * outside, 0.82 * outside, step=5, us=0.125)
    core = p.draw("d", "mm", 0.55 * bore, 0.8 * bore, step=2, us=0.125)
    length = p.draw("L", "mm", 3 * outside, 4.5 * outside, step=25)
    p.require(core <= bore < outside, "the rod must fit inside the tube")
    most = PI * core**2 / 4 * megapascals(250)
    load = p.draw("P", "kN", 0.5 * most, most, step=5)
    p.figure(cored_tube(length, outside, bore, core, load))
    p.say(
        f"A steel rod of diameter {core:=} stands inside {metal.with_article} tube, whose outside and inside diameters"
        f" are {outside:=} and {bore:=}. Both are {length:=} long, and a rigid plate presses on them with {load:=}."
    )
    steel = round_area(p, "A_s", "The areas of the rod and the tube are", core)
    tube = p.step(f"A_{metal.name[0]}", "", PI * (outside**2 - bore**2) / 4, "mm^2")
    p.mistake(tube, PI * (outside - bore) ** 2 / 4, "For a tube, square each diameter before you subtract.")
    return length, load, steel, tube
