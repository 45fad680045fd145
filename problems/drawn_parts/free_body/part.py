"""The part type `free-body`."""

from typing import Literal

from problems.drawn_parts.base import DrawnPart


class FreeBodyPart(DrawnPart):
    type: Literal["free-body"] = "free-body"
