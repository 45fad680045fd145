"""Block A, tied to a wall, on a longer block B that is about to slide out from under it."""

from problems.drawings.slopes import CORD, Block
from problems.figures import REACTION, Figure

_LOWER_WIDTH = 124
_UPPER_HEIGHT = 40


def tied_stack(figure: Figure, slope: float, side: int) -> Block:
    """Draws the pair with the wall on its right (`side` 1) or left (−1), and returns B, which stands on (0, 0)."""
    lower = Block((0, 0), float(slope), _LOWER_WIDTH)
    upper = Block(lower.point(0, 1), lower.slope, height=_UPPER_HEIGHT)
    lower.draw(figure, "B")
    upper.draw(figure, "A")
    wall_foot, wall_top = lower.point(1.7 * side, 0), lower.point(1.7 * side, 2)
    open_end = lower.point(-2.5 * side, 0)
    figure.ground(*(open_end, wall_foot)[::side])
    figure.ground(*(wall_foot, wall_top)[::side])
    tie = figure.toward(wall_foot, lower.slope + 90, lower.height + upper.height / 2)
    figure.line([upper.point(side, 0.5), tie], CORD)
    if slope:
        figure.angle(open_end, 0, slope, "θ", radius=62, reference=True)
    return lower


def stack_apart(figure: Figure, slope: float, side: int) -> Block:
    """Draws the two as free bodies, A above B, and returns B. Surface 1 is between them, and 2 is under B."""
    lower = Block((0, 0), float(slope), _LOWER_WIDTH)
    upper = Block((0, 192), lower.slope, height=_UPPER_HEIGHT)
    upper.draw(figure, "A")
    upper.weight(figure, "W_A")
    figure.force(upper.point(side, 0.5), lower.slope + 90 - 90 * side, "T", pull=True, pen=REACTION)
    figure.force(upper.foot, lower.slope + 90, "N_1", pen=REACTION)
    upper.friction(figure, -side, "F_1")

    lower.draw(figure)
    figure.label(lower.point(-0.6, 0.5), "B", None)
    figure.force(lower.point(0, 1), lower.slope - 90, "N_1", pen=REACTION)
    lower.friction(figure, side, "F_1", on_top=True)
    figure.weight(lower.centre, "W_B", length=70)
    # N_2 stands clear of the weight's arrow, which leaves the base further downhill on a slope.
    figure.force(lower.point(0.05 if slope else 0.5, 0), lower.slope + 90, "N_2", pen=REACTION)
    lower.friction(figure, side, "F_2")
    return lower
