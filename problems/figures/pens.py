"""Lines and fills. Every colour is dark enough to print in black, and none carries meaning alone."""

from typing import NamedTuple

INK = "#1f2933"
GREY = "#52606d"
SHADE = "#e1e6ec"
WHITE = "#fff"


class Pen(NamedTuple):
    colour: str = INK
    width: float = 1.5
    dashes: str = ""


BODY = Pen()
THIN = Pen(GREY, 0.8)
DASHED = Pen(GREY, 0.9, "5 3")
CENTRE = Pen(GREY, 0.8, "10 3 2 3")
LOAD = Pen("#a82319", 2)
REACTION = Pen("#0b559f", 2)
