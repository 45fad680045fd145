from engine.bending import Bending
from problems.authoring import Problem, solve, template
from problems.drawings.spans import moment_diagram, span_and_section
from problems.methods import spans
from problems.methods.flanged import draw_rolled
from problems.methods.profiles import Outline, draw_rectangle


@template("bending.allowable-load", title="Moment of resistance and safe load", level=2)
def allowable_load(p: Problem) -> None:
    material = p.choose("material", {"timber": spans.TIMBER, "steel": spans.STEEL})
    if material is spans.TIMBER:
        profile = draw_rectangle(p, material.stock)
        shape: Outline = profile
        inertia = profile.find_inertia(p)
    else:
        shape, inertia = draw_rolled(p)
    loading = p.choose("loading", spans.LOADINGS)
    span, allowable = spans.draw_span(p, loading, shape.depth), material.draw_allowable(p)

    symbols = [(loading, loading.symbol)]
    p.figure(span_and_section(span, symbols, shape))
    p.say(
        f"A {material.name} beam {spans.held(loading, span)}. Its section is {shape.upright}. It is to carry"
        f" {loading.in_words(loading.symbol)}. The bending stress must not exceed {allowable:=}. Ignore the weight"
        f" of the beam, and find the greatest safe value of {loading.symbol}."
    )

    modulus = shape.find_modulus(p, inertia)
    why = "The moment of resistance brings the extreme fibres to the allowable stress."
    resistance = p.step("M_R", why, allowable * modulus, "kN*m|kip*in")
    why = f"{loading.why} Set that equal to M_R."
    load = p.step(loading.symbol, why, loading.divisor * resistance / loading.lever(span), loading.unit)
    beam = solve(p.model(spans.model(span, [(loading, load)])))
    p.show(
        f"Under that load the moment just reaches M_R {loading.peak}.", moment_diagram(span, symbols, beam, resistance)
    )

    limit = solve(Bending(parts=shape.parts, allowable=allowable)).moment
    p.ask(modulus, "Section modulus", key=limit / float(allowable))
    p.ask(resistance, "Moment of resistance: the greatest safe bending moment", key=limit)
    label = "Greatest safe value of each load" if len(loading.places) > 1 else "Greatest safe load"
    p.ask(load, label, key=load * limit / spans.peak_moment(beam))
    p.mistake(load, loading.mistaken_divisor * resistance / loading.lever(span), loading.why)
