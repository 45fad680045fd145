from engine.plane_stress import PlaneStress
from problems.authoring import Problem, solve, template
from problems.drawings.stress_elements import given_element, principal_element
from problems.methods.materials import METALS
from problems.methods.plane_stress import draw_state, mean_and_half_difference, principal_stresses

POISSON = {"steel": 0.3, "aluminium": 0.33}


@template("stress.principal-strains", title="Principal strains from stresses", level=2)
def principal_strains(p: Problem) -> None:
    metal = METALS[p.choose("material", list(POISSON))]
    sx, sy, txy = state = draw_state(p)
    p.prefer(abs(sx - sy) > abs(txy) / 2, "the normal stresses should differ")
    modulus = metal.modulus(p)
    nu = p.given("nu", "", POISSON[metal.name])

    p.say(f"A point in a thin {metal.name} plate is in plane stress, with {state.in_words}")
    p.say(
        f"The plate stays elastic, with {modulus:=} and Poisson's ratio {nu:=}. Give the strains in microstrain"
        " (1 µε = 10⁻⁶)."
    )
    p.figure(given_element(*state))

    first, second, radius = principal_stresses(p, *mean_and_half_difference(p, state), txy)
    p.prefer(metal.suits(max(abs(first), abs(second))), "the stress should suit the metal")
    p.prefer(min(abs(first), abs(second)) > radius / 6, "neither principal stress should be negligible")
    point = solve(p.model(PlaneStress(sx=sx, sy=sy, txy=txy, E=modulus, poisson=nu)))
    why = "The element turned by θ_p to these stresses has no shear strain, so its strains are the principal ones."
    p.show(why, principal_element(first, second, point.angle))
    why = "A tension stretches the plate along its own line, and shrinks it ν times as much across that line."
    major = p.step("epsilon_1", why, (first - nu * second) / modulus, "microstrain")
    minor = p.step("epsilon_2", "", (second - nu * first) / modulus, "microstrain")
    why = "There is no stress through the thickness, but both stresses strain it. Their sum is σ_x + σ_y."
    through = p.step("epsilon_z", why, -nu * (sx + sy) / modulus, "microstrain")

    p.ask(first, "Major (more tensile) principal stress in the x-y plane", sign="tension positive", key=point.s1)
    p.ask(second, "Minor (more compressive) principal stress in that plane", sign="tension positive", key=point.s2)
    p.ask(major, "Strain along the major principal stress", sign="extension positive", key=point.e1)
    p.ask(minor, "Strain along the minor principal stress", sign="extension positive", key=point.e2)
    p.ask(through, "Strain through the thickness", sign="extension positive", key=point.ez)
    for strain, own, other in ((major, first, second), (minor, second, first)):
        p.mistake(
            strain, own / modulus, "σ/E is for one stress alone. The other principal stress adds a Poisson strain."
        )
        p.mistake(strain, (own + nu * other) / modulus, "A tension shrinks the plate sideways: subtract the ν term.")
    p.mistake(through, 0, "Plane stress is not plane strain: the thickness is free to change.")
