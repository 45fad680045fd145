from problems.authoring import Problem, solve, template
from problems.drawings.beams import diagrams, free_body, loaded
from problems.methods.beam_cuts import SAGGING
from problems.methods.beams import Beam, Support, draw_gaps, draw_uniform


@template("beams.two-span", title="A beam continuous over two spans", level=3)
def two_span(p: Problem) -> None:
    spans = left, right = draw_gaps(p, [(4, 7.5)] * 2)
    loads = [draw_uniform(p, 0, 1, "w_1"), draw_uniform(p, 1, 2, "w_2")]
    w_1, w_2 = (load.size for load in loads)
    p.prefer(w_1 != w_2, "intensities should differ")
    beam = Beam(p, spans, [Support(0, "pin"), Support(1, "roller"), Support(2, "roller")], loads)

    p.figure(loaded(beam))
    p.say(
        f"A floor beam {beam.supports_in_words}. It is continuous over B and has the same EI throughout. Its supports"
        " stay level, and the loads shown include its own weight. Find the bending moment over B, and the reactions."
    )

    p.show("There are three vertical reactions, and only two equations of statics to find them.", free_body(beam))
    why = "Imagine a hinge at B. The load on a span of length L would turn its end there by K/EI, where K = wL³/24."
    k_1 = p.step("K_1", why, w_1 * left**3 / 24, "kN*m^2")
    k_2 = p.step("K_2", "", w_2 * right**3 / 24, "kN*m^2")
    why = (
        "A sagging moment M_B turns each end by M_B L/3EI more. The real beam has no kink at B, so the four turns add"
        " up to zero, and EI cancels. This is the three-moment equation, with no moment at A or C."
    )
    moment = p.step("M_B", why, -3 * (k_1 + k_2) / (left + right), "kN*m")
    at_a = p.step("R_A", "Take moments about B for the span AB alone.", w_1 * left / 2 + moment / left, "kN")
    at_c = p.step("R_C", "Do the same for BC.", w_2 * right / 2 + moment / right, "kN")
    at_b = p.step("R_B", "Resolve vertically for the whole beam.", w_1 * left + w_2 * right - at_a - at_c, "kN")
    p.prefer(min(at_a, at_c) > at_b / 20, "both ends should bear firmly on their supports")
    separate = "That treats the spans as separate. The hogging over B takes load off the end supports."
    reversed_sign = "The moment over B hogs, so it makes the end reactions smaller, not larger."
    for reaction, w, span in ((at_a, w_1, left), (at_c, w_2, right)):
        p.mistake(reaction, w * span / 2, separate)
        p.mistake(reaction, w * span / 2 - moment / span, reversed_sign)
    result = solve(p.model(beam.model()))
    p.show("The beam hogs over B and sags in each span.", diagrams(beam, result))

    p.ask(moment, "Bending moment over B", sign=f"{SAGGING}, hogging negative", key=result.moment(beam.xs[1]))
    for step, name, at in ((at_a, "A", 0), (at_c, "C", 2), (at_b, "B", 1)):
        p.ask(step, f"Reaction at {name}", sign="upward positive", key=result.reactions[at].fy)
