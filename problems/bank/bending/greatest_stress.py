from engine.bending import Bending
from engine.section import Section
from problems.authoring import Problem, listed, solve, template
from problems.drawings.profiles import stress_block
from problems.drawings.spans import moment_diagram, span_and_section
from problems.methods import spans
from problems.methods.flanged import PROFILES
from problems.methods.profiles import SOLID

CASES = {name: [loading] for name, loading in spans.LOADINGS.items()} | {
    "central and uniform": [spans.LOADINGS["central"], spans.LOADINGS["uniform"]],
    "tip and uniform": [spans.LOADINGS["tip"], spans.LOADINGS["cantilever uniform"]],
}


@template("bending.greatest-stress", title="Greatest bending stress in a loaded beam", level=2)
def greatest_stress(p: Problem) -> None:
    shape = p.choose("shape", list(PROFILES))
    choices = {"timber": spans.TIMBER, "steel": spans.STEEL_BAR} if shape in SOLID else {"steel": spans.STEEL}
    material = p.choose("material", choices)
    profile = PROFILES[shape](p, material.stock)
    loadings = p.choose("loading", CASES)
    span = spans.draw_span(p, loadings[0], profile.depth)
    section = solve(Section(parts=profile.parts))
    low, high = (stress * section.z_top / len(loadings) for stress in material.stresses)
    loads = [(loading, loading.draw_load(p, span, low, high)) for loading in loadings]

    p.figure(span_and_section(span, loads, profile))
    carried = listed([loading.in_words(f"{load:=}") for loading, load in loads])
    p.say(
        f"A {material.name} beam {spans.held(loadings[0], span)}. It carries {carried}. Its section is"
        f" {profile.upright}. Ignore its own weight, and find the greatest bending stress."
    )

    beam = solve(p.model(spans.model(span, loads)))
    modulus = profile.find_modulus(p, profile.find_inertia(p))
    moment = spans.find_moment(p, span, loads)
    symbols = [(loading, loading.symbol) for loading in loadings]
    sagging = not loadings[0].cantilever
    p.show(f"The beam {'sags' if sagging else 'hogs'}.", moment_diagram(span, symbols, beam, moment))
    stress = p.step("sigma_max", "The stress is greatest in the extreme fibres.", moment / modulus, material.unit)
    block = stress_block(profile, profile.depth / 2, stress, stress, sagging=sagging)
    p.show(f"This is the stress {loadings[0].peak}.", block)

    result = solve(Bending(parts=profile.parts, moment=spans.peak_moment(beam)))
    p.ask(modulus, "Section modulus", key=section.z_top)
    p.ask(moment, "Size of the greatest bending moment", key=result.moment)
    p.ask(stress, "Size of the greatest bending stress", key=result.max_tension)
