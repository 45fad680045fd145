"""Whether a level beam with hinges is held, by inspection. No hinge stands on a support."""

from itertools import pairwise

from problems.methods.beams import Beam, letter


def way_to_move(beam: Beam) -> str:
    """How the beam can move without bending, in words; empty if it cannot."""
    if loose := _loose_lengths(beam):
        start, end = loose[0]
        return (
            f"The length {letter(start)}{letter(end)} is neither built in nor held up at two points,"
            " so it can turn without bending."
        )
    if all(support.kind == "roller" for support in beam.supports):
        return "Every reaction is vertical, so nothing stops the beam from rolling sideways."
    return ""


def _loose_lengths(beam: Beam) -> list[tuple[int, int]]:
    """A length is held by a wall or at two points; its hinges then hold up its neighbours."""
    loose = list(pairwise([0, *beam.hinges, len(beam.gaps)]))
    walls = {support.at for support in beam.supports if support.kind == "fixed"}
    still = {support.at for support in beam.supports}

    def is_held(start: int, end: int) -> bool:
        return bool(walls & {start, end}) or sum(start <= at <= end for at in still) >= 2

    while held := [length for length in loose if is_held(*length)]:
        loose = [length for length in loose if length not in held]
        still.update(*held)
    return loose
