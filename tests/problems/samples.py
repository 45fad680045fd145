"""Small templates with numbers simple enough to work in the head."""

from problems.authoring import Figure, Problem, Tolerance, atan, cos, deg, radians, sin, template


def sample(write):
    return template("test.sample", title="Sample", level=1)(write)


@sample
def column(p: Problem):
    """σ_0 = 10 MPa, Z = 450 000 mm³, σ_b = 4 MPa."""
    b, d = p.given("b", "mm", 150), p.given("d", "mm", 120)
    load, e = p.given("P", "kN", 180), p.given("e", "mm", 10)
    p.say(f"A column {b} by {d} carries {load} at {e}.")
    direct = p.step("sigma_0", "Direct.", load / (b * d), "MPa")
    z = p.step("Z", "Modulus.", d * b**2 / 6, "mm^3")
    bending = p.step("sigma_b", "Bending.", load * e / z, "MPa")
    p.ask(direct, "Direct stress", key=10e6)
    p.ask(p.step("sigma_max", "", direct + bending, "MPa"), "Greatest stress", key=14e6)
    p.ask(p.step("sigma_min", "", direct - bending, "MPa"), "Least stress", sign="compression positive", key=6e6)
    p.mistake(z, b * d**2 / 6, "Wrong axis.")


@sample
def rod(p: Problem):
    """σ = 100 MPa, ε = 0.0005, δ = 0.5 mm."""
    load, area = p.given("P", "kN", 40), p.given("A", "mm^2", 400)
    modulus, length = p.given("E", "GPa", 200), p.given("L", "m", 1)
    stress = p.step("sigma", "", load / area, "MPa")
    strain = p.step("epsilon", "", stress / modulus, "")
    p.ask(stress, "Stress")
    p.ask(strain, "Strain")
    p.ask(p.step("delta", "", strain * length, "mm"), "Extension")


@sample
def force(p: Problem):
    """100 N at 30°, a balanced pair of 40 N, and a direction just short of a full turn."""
    size, angle, pair = p.given("F", "N", 100), p.given("theta", "deg", 30), p.given("Q", "N", 40)
    p.ask(p.step("F_y", "", size * sin(angle), "N"), "Rise")
    p.ask(p.step("F_x", "", size * cos(angle), "N"), "Run", tolerance=Tolerance(figures=3))
    p.ask(p.step("net", "", pair - pair, "N"), "Net", sign="right positive")
    p.ask(p.step("alpha", "", atan(size / size), "deg"), "Slope")
    p.ask(p.step("arc", "", radians(angle) * size, "N"), "Arc")
    p.ask(p.step("phi", "", deg(359.8), "deg"), "Direction", direction=True, tolerance=Tolerance(absolute=0.5))
    p.ask_choice("slips", "Does it slip?", {"Yes": "Friction is enough.", "No": ""}, "No")


def sketch():
    figure = Figure.sketch("A line.")
    figure.line([(0, 0), (100, 0)])
    return figure
