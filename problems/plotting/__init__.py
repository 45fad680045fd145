"""Pictures of any engine model with its results, for `freebody solve --plot`."""

from collections.abc import Callable
from typing import Any

from problems.figures import Figure
from problems.plotting.bars import plot_bar
from problems.plotting.beams import plot_beam
from problems.plotting.forces import plot_forces
from problems.plotting.sections import plot_column, plot_section
from problems.plotting.trusses import plot_truss

__all__ = ["PLOTS"]

# By kind: from a model and its result to a figure.
PLOTS: dict[str, Callable[[Any, Any], Figure]] = {
    "forces": plot_forces,
    "beam": plot_beam,
    "truss": plot_truss,
    "section": plot_section,
    "column": plot_column,
    "bar": plot_bar,
}
