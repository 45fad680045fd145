"""A stepped bar above its axial force and stress."""

import math
from itertools import accumulate, pairwise

from engine.bar import Bar, BarResult
from problems.figures import Figure
from problems.plotting.common import WIDTH, arrow, unit_of
from problems.working.text import number

_MAX_LABELLED = 12


def plot_bar(bar: Bar, result: BarResult) -> Figure:
    xs = [0.0, *accumulate(segment.length for segment in bar.segments)]
    figure = Figure([(0, 0), (xs[-1], 0)], "The bar, above its axial force and stress.", WIDTH)
    labelled = len(bar.segments) <= _MAX_LABELLED
    thickest = max(segment.area for segment in bar.segments)
    for (start, end), segment in zip(pairwise(xs), bar.segments, strict=True):
        half = 26 * math.sqrt(segment.area / thickest)
        figure.box(figure.offset((start, 0), 0, -half), figure.offset((end, 0), 0, half))
    figure.fixed((0, 0), size=72)
    if bar.fixed == "both":
        figure.fixed((xs[-1], 0), 180, size=72)
    for x, load in zip(xs[1:], bar.loads, strict=True):
        arrow(figure, bar, (x, 0), (load, 0), pull=x < xs[-1] or load > 0, labelled=labelled, length=56)
    for title, values in (
        (f"Axial force, tension positive ({unit_of(bar, 'N')})", [segment.force for segment in result.segments]),
        (f"Stress ({unit_of(bar, 'N/m^2')})", [segment.stress for segment in result.segments]),
    ):
        stretches = list(zip(pairwise(xs), values, strict=True))
        marks = [(sum(ends) / 2, value, number(value)) for ends, value in stretches if labelled]
        figure.plot(title, [(x, value) for ends, value in stretches for x in ends], marks)
    return figure
