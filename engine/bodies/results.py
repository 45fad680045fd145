"""What the solver finds. Every force is the one that acts on the connection's `on` body."""

from collections.abc import Callable
from typing import Any

from engine.model import Angle, Force, Length, Moment, Number, Quantity, Result

__all__ = ["BodiesResult", "ContactForce", "Reaction"]


class Reaction(Result):
    fx: Force
    fy: Force
    magnitude: Force
    angle: Angle  # 0 to 360
    moment: Moment  # about `at`


class ContactForce(Result):
    normal: Force
    friction: Force  # its size; `fx` and `fy` show its direction
    fx: Force
    fy: Force
    magnitude: Force
    angle: Angle
    friction_needed: Force  # to stay at rest; more than `friction` only while sliding
    limiting: bool  # friction is at its limit
    offset: Length | None  # of the normal force from `at`, along `normal` − 90°; none while sliding
    tipping: bool  # the normal force is at the edge of the face


class BodiesResult(Result):
    at_rest: bool  # false if the bodies slip
    forces: dict[str, Force]  # the unknown loads, by name
    couples: dict[str, Moment]
    distances: dict[str, Length]
    least_mu: dict[str, Number]  # for each surface that was asked about
    contacts: dict[str, ContactForce]
    tensions: dict[str, Force]  # cables, links, and the tighter end of each rope
    slack_tensions: dict[str, Force]  # the slacker end of each rope round a drum
    reactions: dict[str, Reaction]  # pins and fixed supports
    undetermined: list[str]  # left out above: friction short of its limit can be shared in many ways

    def to_json(self, write: Callable[[float, Quantity], object] | None = None) -> dict[str, Any]:
        """Most models use few of the tables, so the empty ones are left out."""
        return {key: value for key, value in super().to_json(write).items() if value not in ({}, [])}
