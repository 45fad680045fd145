"""The properties of a plane section made of solid parts and holes.

>>> Section(parts=[Rectangle(width=2, height=6)]).solve().ixx
36.0
"""

from engine.section.model import Section, SectionResult
from engine.section.properties import Properties, SecondMoments
from engine.section.shapes import Circle, Parabola, Part, Polygon, Rectangle, Sector, Tabled

__all__ = [
    "Circle",
    "Parabola",
    "Part",
    "Polygon",
    "Properties",
    "Rectangle",
    "SecondMoments",
    "Section",
    "SectionResult",
    "Sector",
    "Tabled",
]
