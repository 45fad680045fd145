"""A small SVG kit. Places are in the model's coordinates; sizes of symbols and gaps are in pixels."""

from problems.figures.dimensions import Dimensions
from problems.figures.loads import Loads
from problems.figures.pens import BODY, CENTRE, DASHED, LOAD, REACTION, SHADE, THIN, WHITE, Pen
from problems.figures.plane import Point
from problems.figures.plots import Plots
from problems.figures.supports import Supports

__all__ = ["BODY", "CENTRE", "DASHED", "LOAD", "REACTION", "SHADE", "THIN", "WHITE", "Figure", "Pen", "Point"]


class Figure(Supports, Loads, Dimensions, Plots):
    """A drawing, scaled alike in x and y so that the points of `extent` fit `width` by `height` pixels."""

    @classmethod
    def sketch(cls, description: str) -> "Figure":
        """A figure of things that have no stated size. Its coordinates are pixels."""
        return cls([(0, 0), (1, 1)], description, width=1, height=1)
