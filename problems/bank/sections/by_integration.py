from engine.section import Section
from problems.authoring import Problem, solve, template
from problems.drawings.regions import bounded, with_strip
from problems.methods.strips import REGIONS


@template("sections.by-integration", title="Centroid and second moments by integration", level=3)
def by_integration(p: Problem) -> None:
    region = p.choose("region", REGIONS)
    a = p.draw("a", "mm", 40, 240, step=10)
    h = p.draw("h", "mm", 0.5 * a, a, step=5)
    model = p.model(Section(parts=region.parts(a, h)))
    p.figure(bounded(region, a, h, f"A region {a} wide and {h} high, bounded by {region.bounds}."))
    p.say(
        f"The shaded region is bounded by {region.bounds}, where {a:=} and {h:=}. By integration, find its area, its"
        " centroid, and its second moments of area about the x and y axes shown, which pass through O."
    )

    result = solve(model)
    upper = region.upper.equation.replace("y", "y₂")
    lower = region.lower.equation.replace("y", "y₁") if region.lower else "y₁ = 0"
    p.show(
        f"Take an upright strip of width dx, from {lower} up to {upper}. Every integral runs from x = 0 to a, and"
        " each of its terms follows from ∫ (x/a)ⁿ dx = a/(n + 1).",
        with_strip(region, a, h),
    )
    area = p.step(
        "A", "The strip's area is dA = (y₂ − y₁) dx, which integrates to", region.integral(0, 0, a * h), "mm^2"
    )
    why = "All of the strip is x from the y axis, so the first moment about that axis is ∫ x (y₂ − y₁) dx."
    q_y = p.step("Q_y", why, region.integral(1, 0, a**2 * h), "mm^3")
    x_bar = p.step("x_bar", "", q_y / area, "mm")
    why = "The strip's own centroid is at (y₂ + y₁)/2, so the first moment about the x axis is ∫ ½ (y₂² − y₁²) dx."
    q_x = p.step("Q_x", why, region.integral(0, 1, a * h**2), "mm^3")
    p.mistake(q_x, 2 * region.integral(0, 1, a * h**2), "A strip's centroid is at half its height: you lost the ½.")
    y_bar = p.step("y_bar", "", q_x / area, "mm")
    why = "About its base, a rectangle's second moment is width × height³/3, so I_x = ∫ ⅓ (y₂³ − y₁³) dx."
    i_x = p.step("I_x", why, region.integral(0, 2, a * h**3), "mm^4")
    p.mistake(
        i_x, 3 * region.integral(0, 2, a * h**3), "An upright strip is not all at one y. It gives y³ dx/3, not y³ dx."
    )
    i_y = p.step("I_y", "About the y axis, I_y = ∫ x² (y₂ − y₁) dx.", region.integral(2, 0, a**3 * h), "mm^4")
    for step, arm in ((i_x, y_bar), (i_y, x_bar)):
        p.mistake(step, area * arm**2, "A second moment is more than the area times its centroid's distance squared.")

    about = result.about(0, 0)
    p.ask(area, "Area of the region", key=result.area)
    p.ask(x_bar, "x coordinate of the centroid", key=result.centroid[0])
    p.ask(y_bar, "y coordinate of the centroid", key=result.centroid[1])
    p.ask(i_x, "Second moment of area about the x axis", key=about.ixx)
    p.ask(i_y, "Second moment of area about the y axis", key=about.iyy)
