from problems.authoring import Problem, solve, template
from problems.drawings.sections import heights, split
from problems.methods.areas import PARALLEL_AXES, PartsTable, section
from problems.methods.built_up import SHAPES, draw_sizes

NEARER = "That face is the nearer to the centroid. It has the larger modulus, and so the smaller stress M/Z."
FACES = {
    "The top": NEARER,
    "The bottom": NEARER,
    "Neither: they are equal": "They are equal only when the centroid is at mid-depth.",
}


@template("sections.two-moduli", title="Top and bottom section moduli", level=2)
def two_moduli(p: Problem) -> None:
    sizes = draw_sizes(p)
    name, pieces, figure = SHAPES[p.choose("shape", ["T", "inverted T", "I", "U"])](p, sizes)
    model = p.model(section(pieces))
    result = solve(model)
    p.require(abs(result.z_top / result.z_bottom - 1) > 0.05, "the centroid must be clear of mid-depth")
    p.figure(figure)
    p.say(
        f"A beam of the {name} shown bends about the horizontal axis through its centroid. The section is symmetrical"
        " about its vertical centre line. Find its elastic section moduli for the top fibre and for the bottom fibre."
    )

    p.show("Split the section into rectangles, with y up from the bottom.", split(model.parts, result.centroid))
    table = PartsTable(p, pieces, axes="y")
    height = table.centroid("y")
    ixx = table.second_moment("x", [y - height for y in table.places["y"]], PARALLEL_AXES)
    depth = sizes.depth
    rest = p.step("y_top", f"The top fibre is at the full depth {depth:=}. From C, that is", depth - height, "mm")
    p.show(
        "The two faces are unequally far from C.",
        heights(model.parts, result.centroid, [0, height, depth], [height, rest]),
    )
    top = p.step("Z_top", "Each modulus is the second moment over the distance to its own face.", ixx / rest, "mm^3")
    bottom = p.step("Z_bottom", "", ixx / height, "mm^3")
    for modulus, other in ((top, height), (bottom, rest)):
        p.mistake(modulus, 2 * ixx / depth, "Half the depth serves only when the centroid is at mid-depth.")
        p.mistake(modulus, ixx / other, "You used the distance to the other face.")
    governing = "The top" if result.z_top < result.z_bottom else "The bottom"
    p.note(f"The stress at a face is M/Z. {governing} has the smaller modulus, so it has the greater stress.")

    p.ask(height, "Height of the centroid above the bottom", key=result.centroid[1])
    p.ask(ixx, "Second moment about the horizontal centroidal axis", key=result.ixx)
    p.ask(top, "Elastic section modulus for the top fibre", key=result.z_top)
    p.ask(bottom, "Elastic section modulus for the bottom fibre", key=result.z_bottom)
    p.ask_choice("face", "At which face is the bending stress greater in size?", FACES, governing)
