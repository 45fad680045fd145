"""The rules of shear and moment diagrams, as they are told to a student who broke one. None gives a value."""

from collections.abc import Mapping
from dataclasses import dataclass

from problems.drawn_parts.diagram.axes import Axes
from problems.drawn_parts.diagram.curve import Curve


@dataclass(frozen=True)
class Rules:
    axes: Axes
    key: Curve
    causes: Mapping[str, str]  # what makes the diagram jump, by station

    def jump(self, x: float) -> str:
        quantity, place = self.axes.quantity, self.axes.place(x)
        if place in self.causes:
            return f"The {quantity} must jump by {self.causes[place]} at {place}."
        rule = "not jump" if 0 < x < self.axes.length else "meet the axis"
        return f"No {'point force' if self._shear else 'couple'} acts at {place}, so the {quantity} must {rule} there."

    def change(self, start: float, end: float) -> str:
        stretch = self._stretch(start, end)
        if not self._shear:
            return f"{stretch}, the moment must change by the area under the shear diagram."
        if self.key.rise(start, end):
            return f"{stretch}, the shear must change by the whole of the distributed load there."
        return f"{stretch} there is no load, so the shear must stay constant."

    def shape(self, start: float, end: float, *, curved: bool) -> str:
        stretch, bowed = self._stretch(start, end), self.key.bow(start, end)
        if self._shear:
            return f"{stretch}, check the shape: the slope of the shear diagram is the intensity of the load."
        if bowed and curved:
            return f"{stretch}, check which way the curve bends: its slope is the shear, and must change as that does."
        if bowed:
            return f"{stretch} the load is distributed, so the moment must curve, with the shear as its slope."
        return f"{stretch} the shear is constant, so the moment diagram must be straight."

    def missing(self, x: float) -> str:
        return f"The loading changes at {self.axes.place(x)}, so the diagram needs a key point there."

    def peak(self, start: float, end: float) -> str:
        slope = "load" if self._shear else "shear"
        return (
            f"{self._stretch(start, end)}, the {self.axes.quantity} peaks where the {slope} passes through zero."
            " It needs a point at that place, with its value."
        )

    def stray(self, x: float) -> str:
        source = "the load" if self._shear else "the area under the shear diagram"
        return f"Your point at {self.axes.place(x)} is off the curve: the {self.axes.quantity} changes by {source}."

    def upside_down(self) -> str:
        if self._shear:
            return "The signs are reversed: the shear is positive where the forces to the left add up to an upward one."
        return "The signs are reversed: a sagging moment is positive, on whichever side it is plotted."

    @property
    def _shear(self) -> bool:
        return self.axes.quantity == "shear"

    def _stretch(self, start: float, end: float) -> str:
        return f"From {self.axes.place(start)} to {self.axes.place(end)}"
