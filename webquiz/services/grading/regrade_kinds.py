"""The kinds of regrade. They are stored, so a field keeps its meaning for ever."""

from typing import Annotated, Literal

from pydantic import BaseModel, Field, TypeAdapter

from problems.variant import ChoicePart


class NewTolerance(BaseModel):
    kind: Literal["tolerance"] = "tolerance"
    percent: float

    def __str__(self) -> str:
        return f"tolerance set to {self.percent:g}%"


class NewFormula(BaseModel):
    kind: Literal["formula"] = "formula"
    step: str
    formula: str
    carry: bool = True  # into the later steps

    def __str__(self) -> str:
        return f"key corrected to {self.step} = {self.formula}{'' if self.carry else ', with later steps unchanged'}"


class NewOption(BaseModel):
    kind: Literal["option"] = "option"
    part: ChoicePart  # as it was
    choices: dict[str, str]  # tell one question of a pool from another
    option: str

    def __str__(self) -> str:
        return f"key corrected from “{self.part.answer}” to “{self.option}”"


class Redraw(BaseModel):
    kind: Literal["redraw"] = "redraw"

    def __str__(self) -> str:
        return "key taken from the mended template"


class Drop(BaseModel):
    kind: Literal["drop"] = "drop"

    def __str__(self) -> str:
        return "dropped"


Change = NewTolerance | NewFormula | NewOption | Redraw | Drop
CHANGE: TypeAdapter[Change] = TypeAdapter(Annotated[Change, Field(discriminator="kind")])
