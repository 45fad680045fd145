from problems.authoring import PI, Problem, solve, template
from problems.methods.flanged import PROFILES
from problems.methods.materials import METALS
from problems.methods.profiles import SOLID, Stock
from problems.methods.struts import PosedStrut


@template("columns.euler", title="Euler's buckling load", level=2)
def euler(p: Problem) -> None:
    metal = METALS[p.choose("material", ["steel", "aluminium"])]
    shape = p.choose("shape", list(PROFILES))
    profile = PROFILES[shape](p, Stock(40, 90) if shape in SOLID else Stock(50, 110, 1 / 18, 1 / 9))
    # Slender enough to buckle well before it yields.
    strut = PosedStrut(p, metal.name, profile, (115, 190))
    modulus = metal.modulus(p)
    factor = p.pick("n", "", [1.5, 2, 2.5, 3, 4])
    p.say(
        f"Take {modulus:=}, ignore its weight, and assume that it stays elastic. Find Euler's critical load, and the"
        f" safe load with a factor of safety {factor:=} against buckling."
    )

    effective = strut.effective_length()
    inertia = strut.least_inertia()
    critical = p.step("P_cr", "Euler's formula gives", PI**2 * modulus * inertia / effective**2, "kN")
    safe = p.step("P_safe", "Divide by the factor of safety.", critical / factor, "kN")

    result = solve(p.model(strut.model(modulus, factor)))
    p.ask(effective, "Effective length", key=result.effective_length)
    p.ask(inertia, "Second moment of area about the axis of buckling", key=result.second_moment)
    p.ask(critical, "Critical load", key=result.critical_load)
    p.ask(safe, "Safe load", key=result.safe_load)
    p.mistake(critical, PI * modulus * inertia / effective**2, "In Euler's formula π is squared.")
    p.mistake(safe, critical * factor, "The safe load is less than the critical load, so divide by the factor.")
