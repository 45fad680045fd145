"""Forces in a plane, with their resultant on its line of action."""

from engine.forces import Forces, ForcesResult
from problems.figures import DASHED, REACTION, Figure
from problems.plotting.common import MAX_LABELLED, amount, arrow


def plot_forces(model: Forces, result: ForcesResult) -> Figure:
    arm = result.moment / result.magnitude**2 if result.magnitude else 0
    foot = (arm * result.fy, -arm * result.fx)  # the nearest point of the line of action
    extent = [(0, 0), foot, *(force.at for force in model.forces)]
    figure = Figure(extent, "The forces, and their resultant on its line of action.", 400, 300)
    figure.axes((0, 0), 50, 50)
    for force in model.forces:
        arrow(
            figure, model, force.at, force.components, pull=True, labelled=len(model.forces) <= MAX_LABELLED, length=70
        )
        figure.dot(force.at)
    if result.angle is not None:
        figure.line([figure.toward(foot, result.angle, -70), foot], DASHED)
        text = f"R = {amount(model, result.magnitude, 'N')}"
        figure.force(foot, result.angle, text, pull=True, length=120, pen=REACTION)
    couples = f", of which couples give {amount(model, sum(model.couples), 'N*m')}" if model.couples else ""
    figure.caption(f"Moment about the origin: {amount(model, result.moment, 'N*m')}{couples}")
    return figure
