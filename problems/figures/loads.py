"""Forces, couples and distributed loads. An arrow shows a direction, and its length means nothing."""

from problems.figures.canvas import Canvas
from problems.figures.layout import Spot
from problems.figures.pens import LOAD, Pen
from problems.figures.plane import Point, arc, heading, repeats

_ARROW_SPACING = 15
_SHORTEST_ARROW = 9


class Loads(Canvas):
    def force(
        self, at: Point, angle: float, text: object = "", *, pull: bool = False, length: float = 44, pen: Pen = LOAD
    ) -> None:
        """An arrow at `angle` with its tip on `at`, or with `pull` its tail."""
        near, pointing = self._page(at), heading(angle)
        outward = pointing if pull else -pointing
        far = near + outward * length
        self._arrow([near, far] if pull else [far, near], pen)
        spots = [Spot(far, outward * heading(turn), 4) for turn in (0, 45, -45)]
        for back in (6, length / 2):
            spots += [Spot(far - outward * back, outward * side, 7) for side in (1j, -1j)]
        if abs(outward.imag) < 0.3:  # a level arrow is labelled above, to keep the figure narrow
            middle = far - outward * length * 0.3
            spots = [Spot(anchor, side, 7) for side in (1j, -1j) for anchor in (middle, far)] + spots
        self._label(text, spots, pen)

    def weight(self, at: Point, text: object, length: float = 48) -> None:
        """A downward arrow from a dot at `at`."""
        self.force(at, 270, text, pull=True, length=length)
        self.dot(at, LOAD)

    def couple(
        self, at: Point, sense: float, text: object = "", *, facing: float = 90, radius: float = 17, pen: Pen = LOAD
    ) -> None:
        """A curved arrow round `at`, anticlockwise if `sense` is positive, and open opposite `facing`."""
        centre, sweep = self._page(at), 140 if sense > 0 else -140
        self._arrow(arc(centre, radius, facing - sweep, facing + sweep), pen)
        sides = [heading(facing + turn) for turn in (0, 35, -35, 60, -60, 180, 140, -140)]
        self._label(text, [Spot(centre + side * radius, side, 5) for side in sides], pen)

    def distributed(
        self,
        start: Point,
        end: Point,
        heights: tuple[float, float],
        text: object = "",
        *,
        angle: float = 270,
        pull: bool = False,
        pen: Pen = LOAD,
    ) -> None:
        """Arrows at `angle` on to a line (with `pull`, away from it), `heights` pixels long at its two ends.

        A uniform load is labelled along its length, and any other at its higher end.
        """
        a, b, back = self._page(start), self._page(end), heading(angle) * (1 if pull else -1)
        top_a, top_b = a + back * heights[0], b + back * heights[1]
        fine = Pen(pen.colour, 1)
        count = max(1, repeats(round(abs(b - a) / _ARROW_SPACING)))
        arrows = [(top_a + (top_b - top_a) * i / count, a + (b - a) * i / count) for i in range(count + 1)]
        arrows = [(foot, top) if pull else (top, foot) for top, foot in arrows if abs(top - foot) >= _SHORTEST_ARROW]
        pointing = heading(angle)
        self._strokes([[top_a, top_b], *[[tail, tip - pointing * 4] for tail, tip in arrows]], fine)
        self._ink([self._head(tip, pointing, fine) for _, tip in arrows], Pen(pen.colour, 0), pen.colour)
        shares: tuple[float, ...] = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9)
        if heights[0] != heights[1]:
            shares = (0, 0.1, 0.2) if heights[0] > heights[1] else (1, 0.9, 0.8)
        self._label(text, [Spot(top_a + (top_b - top_a) * share, back, 4) for share in shares], pen)
