"""A section with its centroid, principal axes and kern; a column with its load as well."""

import math
from collections.abc import Sequence

from engine.column import Column, ColumnResult
from engine.section import Part, Section, SectionResult
from problems.drawings.sections import whole
from problems.figures import CENTRE, LOAD, REACTION, WHITE, Figure, Pen
from problems.figures.plane import heading
from problems.plotting.common import amount


def plot_section(section: Section, result: SectionResult) -> Figure:
    figure = _with_kern(section.parts, result, "The section, with its centroid, principal axes and kern.")
    x, y = (amount(section, value, "m") for value in result.centroid)
    figure.caption(f"Centroid C at ({x}, {y}). The kern is hatched.")
    return figure


def plot_column(column: Column, result: ColumnResult) -> Figure:
    figure = _with_kern(column.parts, result.section, "The column's section, with its kern and the point of its load.")
    x, y = result.section.centroid
    figure.dot((x + column.ex, y + column.ey), LOAD, radius=4)
    figure.leader((x + column.ex, y + column.ey), "P", 40, length=_beyond_kern(figure, result.section))
    least, greatest = (amount(column, stress, "N/m^2") for stress in (result.min_stress, result.max_stress))
    figure.caption(f"Under P, compression runs from {least} to {greatest}. The kern is hatched.")
    return figure


def _with_kern(parts: Sequence[Part], result: SectionResult, description: str) -> Figure:
    figure = whole(parts, description, 400, 360)
    centroid = result.centroid
    kern = [(centroid[0] + ex, centroid[1] + ey) for ex, ey in result.kern()]
    figure.shape(kern, fill=WHITE, pen=Pen(REACTION.colour, 1.2), hatched=True)
    for name, angle in (("1", result.principal_angle), ("2", result.principal_angle + 90)):
        ends = []
        for way in (angle + 180, angle):
            reach = result.reach(heading(way).real, heading(way).imag)
            ends.append(figure.toward(centroid, way, reach / figure.px + 16))
        figure.line(ends, CENTRE)
        figure.label(ends[1], name, angle)
    figure.dot(centroid, REACTION, radius=3)
    figure.leader(centroid, "C", 135, length=_beyond_kern(figure, result))
    return figure


def _beyond_kern(figure: Figure, result: SectionResult) -> float:
    return max(math.hypot(*corner) for corner in result.kern()) / figure.px + 8
