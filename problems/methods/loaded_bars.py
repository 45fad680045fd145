"""A level bar with a force at each of several lettered points."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from problems.authoring import Figure, Problem, Quantity, listed, total
from problems.drawings.force_systems import draw_force
from problems.figures import LOAD, REACTION
from problems.methods.aims import Force, described

_WIDTH = 280
_WIDTH_BETWEEN_INCLINED = 240  # their arrows reach beyond the ends
_HALF_DEPTH = 3.5


@dataclass(frozen=True)
class LoadedBar:
    gaps: list[Quantity]
    places: dict[str, float]  # to the right of the point that moments are taken about

    def bare(self, description: str, also: float = 0, width: float = _WIDTH) -> Figure:
        """The bar and its letters, leaving room for a place `also` that may lie beyond it."""
        ends = [(min(self.places.values()), 0), (max(self.places.values()), 0)]
        figure = Figure([*ends, (also, 0)], description, width=width)
        figure.member(ends[0], ends[1])
        return figure

    def loaded(self, forces: Sequence[Force]) -> Figure:
        gaps = listed([f"{gap:=}" for gap in self.gaps])
        width = _WIDTH_BETWEEN_INCLINED if any(force.aim.turn for force in forces) else _WIDTH
        figure = self.bare(f"A level bar with, from left to right, {gaps}. {described(forces)}", width=width)
        for number, force in enumerate(forces):
            upright = not force.aim.signs[0]
            at = figure.offset(force.at, 0, _HALF_DEPTH * upright)
            if upright:  # long and short by turns, so that neighbouring labels clear each other
                length = 40 + 20 * (number % 2)
                figure.force(at, force.aim.angle, force.size, pull=force.aim.signs[1] > 0, length=length)
            else:
                _draw_at_end(figure, force)
        for letter, x in self.places.items():
            figure.label(figure.offset((x, 0), 0, -_HALF_DEPTH), letter, 270, gap=4)
        points = [figure.offset((x, 0), 0, -22) for x in self.places.values()]
        figure.dimensions("below", points, self.gaps, gap=48)
        return figure

    def replaced(self, force: float, x: float) -> Figure:
        """With one upright force in place of all the others, at `x` from A."""
        figure = self.bare("The bar with the resultant R alone, at x_R from A.", x)
        figure.force(figure.offset((x, 0), 0, _HALF_DEPTH), 90 if force > 0 else 270, "R", pull=force > 0, pen=REACTION)
        figure.label((0, 0), "A", 135, gap=8)
        figure.dimensions("below", [(0, 0), (x, 0)], ["x_R"])
        return figure


def _draw_at_end(figure: Figure, force: Force) -> None:
    """Above the bar, and labelled above its far end to keep the figure narrow."""
    pull = force.aim.signs[1] >= 0
    draw_force(figure, force, "" if force.aim.turn else None, pull=pull)
    if force.aim.turn:
        figure.label(figure.toward(force.at, force.aim.angle, 80 if pull else -80), force.size, gap=2, pen=LOAD)


def choose_bar(p: Problem, letters: str, origin: str = "A") -> LoadedBar:
    gaps = [p.draw(left + right, "m", 1, 1.8, step=0.1, us=(3, 5.5, 0.5)) for left, right in pairwise(letters)]
    start = letters.index(origin)
    places: dict[str, float] = {}
    for index, letter in enumerate(letters):
        distance = total(gaps[start:index]) - total(gaps[index:start])
        places[letter] = 0 if letter == origin else p.read_off(f"x_{letter}", distance, "m")
    return LoadedBar(gaps, places)


def tabulate(p: Problem, forces: Sequence[Force], origin: str) -> None:
    rows = [
        [f"{force.size:s}", str(force.size), force.aim.words.partition(",")[0], str(force.at[0])] for force in forces
    ]
    p.table(
        f"List the forces, each with its distance x to the right of {origin}.", ["Force", "Size", "Acts", "x"], rows
    )
