from problems.authoring import Problem, solve, sqrt, template
from problems.methods.flanged import PROFILES
from problems.methods.profiles import SOLID, Stock
from problems.methods.struts import PosedStrut


@template("columns.slenderness", title="Slenderness ratio of a strut", level=1)
def slenderness(p: Problem) -> None:
    shape = p.choose("shape", list(PROFILES))
    profile = PROFILES[shape](p, Stock(120, 260) if shape in SOLID else Stock(80, 200))
    strut = PosedStrut(p, "timber" if shape in SOLID else "steel", profile, (45, 110))
    p.say("Find its slenderness ratio: the effective length divided by the least radius of gyration.")

    effective = strut.effective_length()
    area = p.step("A", "The area of the section is", profile.area, "mm^2")
    inertia = strut.least_inertia()
    radius = p.step("k", "The radius of gyration is defined by I = A k².", sqrt(inertia / area), "mm")
    ratio = p.step("lambda", "Put both lengths in the same unit, and divide.", effective / radius, "")

    result = solve(p.model(strut.model()))
    p.ask(effective, "Effective length", key=result.effective_length)
    p.ask(inertia, "Least second moment of area", key=result.second_moment)
    p.ask(radius, "Least radius of gyration", key=result.radius_of_gyration)
    p.ask(ratio, "Slenderness ratio", key=result.slenderness)
    p.mistake(ratio, effective / profile.width, "Divide by the radius of gyration, not by the width of the section.")
