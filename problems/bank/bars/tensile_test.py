from engine.elastic import Elastic, Measured
from problems.authoring import PI, Problem, solve, template
from problems.drawings.specimens import broken_piece, load_extension_curve
from problems.methods.direct_stress import round_area, stress_under
from problems.methods.materials import METALS, megapascals


@template("bars.tensile-test", title="Reading a tensile test", level=2)
def tensile_test(p: Problem) -> None:
    diameter = p.pick("d_0", "mm", [10, 12, 12.5, 14, 16, 20], us=[0.5, 0.505, 0.625, 0.75])
    length = p.pick("L_0", "mm", [50, 60, 80, 100], us=[2, 2.5, 4])
    section = PI * diameter**2 / 4
    yielding = p.draw("P_B", "kN", section * megapascals(250), section * megapascals(350), step=0.5)
    elastic = p.draw("P_A", "kN", 0.5 * yielding, 0.75 * yielding, step=1)
    peak = p.draw("P_C", "kN", 1.4 * yielding, 1.65 * yielding, step=0.5)
    breaking = p.draw("P_D", "kN", 0.76 * peak, 0.88 * peak, step=0.5)
    nominal = elastic * length / (section * megapascals(205e3))
    reading = p.draw("delta_A", "mm", 0.96 * nominal, 1.04 * nominal, step=0.0005, us=0.00001)
    final = p.draw("L_f", "mm", 1.2 * length, 1.34 * length, step=0.5, us=0.01)
    neck = p.draw("d_f", "mm", 0.6 * diameter, 0.76 * diameter, step=0.1, us=0.005)
    p.require(elastic < yielding < peak and breaking < peak, "the loads must rise from A to C, and fall to D")
    p.require(final > length and neck < diameter, "the piece must end longer and thinner")

    p.figure(load_extension_curve([elastic, yielding, peak, breaking], reading))
    p.say(
        f"A mild steel test piece has a diameter of {diameter:=} and a gauge length of {length:=}. It is pulled until"
        " it breaks. The graph shows the load against the extension of the gauge length, with the first part of the"
        f" extension scale enlarged. Fitted together afterwards, the halves have a gauge length of {final:=} and a"
        f" diameter at the neck of {neck:=}. Base every stress on the original area."
    )

    area = round_area(p, "A_0", "The original area is", diameter)
    stress = p.step("sigma_A", "Point A is on the straight, elastic part.", elastic / area, "MPa")
    strain = p.step("epsilon_A", "", reading / length, "")
    modulus = p.step("E", "Young's modulus is stress over strain.", stress / strain, "GPa")
    yield_stress = p.step("sigma_y", "At B the steel yields: it stretches with no more load.", yielding / area, "MPa")
    strength = p.step("sigma_u", "The ultimate strength comes from the greatest load, at C.", peak / area, "MPa")
    p.show("Ductility is measured on the broken piece.", broken_piece(float(final / length), float(neck / diameter)))
    elongation = p.step("e", "Compare the gain in length with the original length.", (final - length) / length, "%")
    neck_area = round_area(p, "A_f", "Compare the loss of area at the neck with the original area.", neck)
    reduction = p.step("r", "", (area - neck_area) / area, "%")

    def tested(load: float, extension: float) -> Elastic:
        measured = Measured(extension=extension)
        return Elastic(measured=measured, poisson=METALS["steel"].poisson, length=length, diameter=diameter, fx=load)

    broken = solve(tested(breaking, final - length))
    p.ask(modulus, "Young's modulus", key=solve(p.model(tested(elastic, reading))).E)
    p.ask(yield_stress, "Yield stress", key=stress_under(yielding, diameter=diameter))
    p.ask(strength, "Ultimate tensile strength", key=stress_under(peak, diameter=diameter))
    p.ask(elongation, "Percentage elongation", key=broken.ex)
    p.ask(reduction, "Percentage reduction in area", key=1 - broken.sx / stress_under(breaking, diameter=neck))
    p.mistake(strength, breaking / area, "The ultimate strength comes from the greatest load, not the breaking load.")
    p.mistake(elongation, (final - length) / final, "Divide by the original gauge length, not the final one.")
    p.mistake(reduction, (diameter - neck) / diameter, "That is the reduction in diameter. Compare the areas.")
