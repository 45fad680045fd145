"""A straight prismatic beam along x.

Loads, reactions and deflection are positive up; couples and slope anticlockwise. Shear is positive up on the
left of the section, a sagging moment is positive, and so is axial tension.

>>> beam = Beam(length=6, supports=[Pin(at=0), Roller(at=6)], loads=[PointLoad(at=2, fy=-9)])
>>> beam.solve().max_moment
MomentAt(value=12.0, at=2.0)
"""

from engine.beam.model import Beam, Couple, DistributedLoad, Fixed, Load, Pin, PointLoad, Roller, Support
from engine.beam.pieces import Piece
from engine.beam.result import BeamResult, Reaction, Side, Station

__all__ = [
    "Beam",
    "BeamResult",
    "Couple",
    "DistributedLoad",
    "Fixed",
    "Load",
    "Piece",
    "Pin",
    "PointLoad",
    "Reaction",
    "Roller",
    "Side",
    "Station",
    "Support",
]
