"""What a diagram is drawn on. All of it can be seen in the question's figure, so none of it is secret."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from problems.working import text


class Station(BaseModel):
    model_config = ConfigDict(frozen=True)

    name: str
    at: float


class Axes(BaseModel):
    model_config = ConfigDict(frozen=True)

    quantity: Literal["shear", "moment"]
    unit: str
    length_unit: str
    stations: tuple[Station, ...]
    beam: str  # the loaded beam, as SVG
    span: float  # the beam runs from 0 to this x in that SVG

    @property
    def length(self) -> float:
        return self.stations[-1].at

    @property
    def title(self) -> str:
        return "Shear force" if self.quantity == "shear" else "Bending moment"

    def place(self, x: float) -> str:
        """A station's letter, or else the distance from the left end."""
        names = (station.name for station in self.stations if station.at == x)
        return next(names, f"x = {text.quantity(x, self.length_unit)}")

    def value(self, value: float) -> str:
        return text.quantity(value, self.unit)
