from engine.bending import Bending
from problems.authoring import Problem, solve, template
from problems.drawings.spans import moment_diagram, span_and_section
from problems.methods import spans
from problems.methods.sizing import UNKNOWN_SIZES


@template("bending.size-the-section", title="Least depth or diameter of a beam", level=2)
def size_the_section(p: Problem) -> None:
    shape = p.choose("shape", list(UNKNOWN_SIZES))
    material = spans.STEEL_BAR if shape == "round" else spans.TIMBER
    unknown = UNKNOWN_SIZES[shape](p)
    loading = p.choose("loading", spans.LOADINGS)
    span, allowable = spans.draw_span(p, loading, unknown.usual), material.draw_allowable(p)
    usual = solve(Bending(parts=unknown.parts(unknown.usual), allowable=allowable)).moment
    loads = [(loading, loading.draw_load(p, span, 0.7 * usual, 1.6 * usual))]

    p.figure(span_and_section(span, loads, unknown.sketch))
    p.say(
        f"A {material.name} beam {spans.held(loading, span)}, and carries {loading.in_words(f'{loads[0][1]:=}')}."
        f" Its section is to be {unknown.sketch.wording}. The bending stress must not exceed {allowable:=}. Ignore"
        f" the weight of the beam, and find the least {unknown.noun}. Do not round it up to a stock size."
    )

    beam = solve(p.model(spans.model(span, loads)))
    moment = spans.find_moment(p, span, loads)
    diagram = moment_diagram(span, [(loading, loading.symbol)], beam, moment)
    p.show(f"The section must be strong enough {loading.peak}.", diagram)
    modulus = p.step("Z", "The stress is M / Z, so the section modulus must be at least", moment / allowable, "mm^3")
    size = unknown.find(p, modulus)

    # The engine bends a section of that size. Any stress but the allowable one would change both keys.
    result = solve(Bending(parts=unknown.parts(float(size)), moment=spans.peak_moment(beam)))
    overstress = result.max_tension / float(allowable)
    p.ask(moment, "Size of the greatest bending moment", key=result.moment)
    p.ask(modulus, "Least section modulus", key=overstress * result.ixx / result.neutral_axis)
    p.ask(size, f"Least {unknown.noun}", key=overstress * float(size))
