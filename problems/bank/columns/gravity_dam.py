from problems.authoring import Problem, solve, template
from problems.drawings.masonry import dam_free_body, dam_section
from problems.methods.dams import Dam
from problems.methods.eccentric import COMPRESSION, allowing_for

VERDICTS = {
    "Yes": "The middle third reaches only b/6 to each side of the middle of the base. Compare e with that.",
    "No": "The middle third reaches b/6 to each side of the middle of the base. Compare e with that.",
}


@template("columns.gravity-dam", title="Base pressure under a gravity dam", level=3)
def gravity_dam(p: Problem) -> None:
    height = p.draw("H", "m", 6, 18, step=1, us=2)
    crest = p.draw("a", "m", height / 8, height / 3.5, step=0.5, us=1)
    base = p.draw("b", "m", 0.42 * height, 0.68 * height, step=0.5, us=1)
    depth = p.draw("h", "m", 0.85 * height, height - height / 25, step=0.25, us=1)
    concrete = p.draw("gamma_c", "kN/m^3", 22, 24, us=(140, 150, 5))
    water, strip = p.given("gamma_w", "kN/m^3", 9.81, us=62.4), p.given("L", "m", 1, us=1)
    p.require(crest < base and depth <= height, "the dam must narrow to its crest, and stand above the water")
    dam = Dam(height, crest, base, depth, concrete, water, strip)
    loading = dam.loading()
    column = solve(p.model(loading.base))
    heel_key, toe_key = column.stress_at(0, 0), column.stress_at(float(base), 0)
    p.prefer(-0.25 < heel_key / toe_key < 0.6 and abs(heel_key / toe_key) > 0.08, "the verdict should be clear")

    p.figure(dam_section(dam))
    p.say(
        f"A concrete dam is {height:=} high, {crest:=} wide at the crest and {base:=} wide at the base. Water stands"
        f" {depth:=} deep against its vertical face. Concrete weighs {concrete:=}, and water {water:=}. Consider a"
        f" length {strip:=} of the dam. Ignore uplift, and take the stress to vary linearly across the base from the"
        " heel A to the toe B, even if that needs tension."
    )

    why = "The water pressure grows in a triangle, so its thrust acts h/3 above the base."
    thrust = p.step("F", why, water * depth**2 * strip / 2, "kN")
    why = "Split the dam into a rectangle and a triangle, and find each weight and its distance from A."
    block, block_arm = p.step("W_1", why, concrete * crest * height * strip, "kN"), p.step("x_1", "", crest / 2, "m")
    wedge = p.step("W_2", "", concrete * (base - crest) * height * strip / 2, "kN")
    wedge_arm = p.step("x_2", "", crest + (base - crest) / 3, "m")
    weight = p.step("W", "The base carries the whole weight.", block + wedge, "kN")
    standing = block * block_arm + wedge * wedge_arm
    moment = p.step("M_A", "Take moments about A. All three turn the same way.", standing + thrust * depth / 3, "kN*m")
    x = p.step("x", "The resultant cuts the base at this distance from A:", moment / weight, "m")
    e = p.step("e", "Its eccentricity from the middle of the base is", x - base / 2, "m")
    direct = p.step(
        "sigma_0", "The base is a rectangle, b by L, with a mean stress", weight / (base * strip), "kPa|ksf"
    )
    why = "Its Z is L b²/6, so the bending stress is 6 e/b times the mean. It adds at B, and subtracts at A."
    toe = p.step("sigma_B", why, direct * (1 + 6 * e / base), "kPa|ksf")
    heel = p.step("sigma_A", "", direct * (1 - 6 * e / base), "kPa|ksf")
    outcome = "inside it, so there is no tension" if column.in_kern else "outside it, so the heel is in tension"
    p.show(f"The middle third is drawn thick. The resultant falls {outcome}.", dam_free_body(dam, x, heel, toe))

    p.ask(thrust, "Thrust of the water on this length", key=loading.thrust)
    p.ask(x, "Distance from A to where the resultant of the thrust and the weight cuts the base", key=loading.crossing)
    p.ask(toe, "Normal stress at the toe B", sign=COMPRESSION, key=toe_key)
    p.ask(heel, "Normal stress at the heel A", sign=COMPRESSION, key=heel_key, tolerance=allowing_for(heel, toe, 0.01))
    p.ask_choice(
        "middle_third", "Is the resultant within the middle third?", VERDICTS, "Yes" if column.in_kern else "No"
    )
    p.mistake(thrust, water * depth**2 * strip, "The pressure grows from zero, so its mean is half the greatest.")
    p.mistake(moment, standing + thrust * depth / 2, "The thrust acts a third of the way up the water, not half-way.")
    p.mistake(moment, standing - thrust * depth / 3, "About the heel, the thrust turns the same way as the weight.")
