"""A pin-jointed truss, in the plane or in space. Tension is positive.

>>> bracket = Truss(
...     joints={"A": (0, 0), "B": (0, 3), "C": (4, 0)},
...     members=[("A", "C"), ("B", "C")],
...     supports={"A": Pin(), "B": Pin()},
...     loads={"C": (0, -6)},
... )
>>> round(bracket.solve().force("C", "B"), 9)
10.0
"""

from engine.truss.model import Pin, Roller, Support, Truss, TrussResult

__all__ = ["Pin", "Roller", "Support", "Truss", "TrussResult"]
