"""The part type `diagram`."""

from typing import Literal

from problems.drawn_parts.base import DrawnPart


class DiagramPart(DrawnPart):
    type: Literal["diagram"] = "diagram"
