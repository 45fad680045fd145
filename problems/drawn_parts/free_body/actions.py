"""The key: what acts on the body, and the arrows that a textbook draws for it."""

from typing import Literal, NamedTuple

from pydantic import BaseModel, ConfigDict

from problems.drawn_parts.free_body.angles import in_words, tidy, turn

Kind = Literal["weight", "load", "cable", "smooth", "roller", "member", "pin", "rough", "couple", "fixing"]

# Why each kind is drawn as it is. A student may read these before the key is released, so none gives a direction.
RULES: dict[Kind, str] = {
    "weight": "A weight acts the way gravity pulls, at the centre of gravity.",
    "load": "An applied force keeps the direction that the question gives it.",
    "cable": "A cable can only pull, along its own line.",
    "smooth": "A smooth surface can only push, at right angles to itself.",
    "roller": "A roller gives one force, at right angles to the surface that it runs on.",
    "member": "A two-force member acts along its own line, in either sense.",
    "pin": "A pin or a built-in end gives a force of unknown size and direction: two unknowns.",
    "rough": "A rough surface pushes at right angles to itself, and its friction acts along it.",
    "couple": "An applied couple keeps the sense that the question gives it.",
    "fixing": "A built-in end cannot turn, so it has an unknown couple too.",
}
SLIP_RULE = "When slip impends, friction opposes it."


class Piece(NamedTuple):
    """One arrow of the textbook's diagram, worth one mark."""

    name: str
    symbol: str
    at: str
    angle: float | None  # a couple has none
    sense: int  # 0 if either sense is right; for a couple, 1 is anticlockwise
    rule: str

    def __str__(self) -> str:
        if self.angle is None:
            way = {1: "anticlockwise", -1: "clockwise", 0: "in either sense"}[self.sense]
        else:
            way = in_words(self.angle) + ("" if self.sense else " or the opposite way")
        return f"{self.name}, {way}"


class Action(BaseModel):
    """What one load or support does to the body."""

    model_config = ConfigDict(frozen=True)

    kind: Kind
    name: str  # "the pull of the cable at B"; for a rough contact, only "the floor at A"
    symbol: str  # for a pin or a rough contact, only the subscript
    at: str
    angle: float = 0  # of the force, or of a contact's normal
    sense: int = 0  # of a couple, 1 if anticlockwise; of impending friction, 1 if it is along `angle` − 90°
    resultant: float | None = None  # the true direction of a pin's or a rough contact's whole force
    idle: bool = False  # its size turns out to be zero, so it may be left out

    @property
    def is_couple(self) -> bool:
        return self.kind in ("couple", "fixing")

    @property
    def pieces(self) -> tuple[Piece, ...]:
        rule, subscript = RULES[self.kind], f"_{self.symbol}" if self.symbol else ""
        if self.kind == "pin":
            return tuple(
                Piece(f"a component of {self.name}", letter + subscript, self.at, angle, 0, rule)
                for letter, angle in (("H", 0), ("V", 90))
            )
        if self.kind == "rough":
            side = self.sense or (-1 if self.resultant is not None and turn(self.angle, self.resultant) > 0 else 1)
            along, why = tidy(self.angle - 90 * side), SLIP_RULE if self.sense else rule
            return (
                Piece(f"the normal force from {self.name}", f"N{subscript}", self.at, self.angle, 1, rule),
                Piece(f"the friction from {self.name}", f"F{subscript}", self.at, along, abs(self.sense), why),
            )
        if self.is_couple:
            return (Piece(self.name, self.symbol, self.at, None, self.sense, rule),)
        return (Piece(self.name, self.symbol, self.at, self.angle, int(self.kind not in ("roller", "member")), rule),)
