"""The product of area, and the principal second moments and their axes from Mohr's circle."""

from collections.abc import Sequence
from typing import NamedTuple

from problems.authoring import Problem, Quantity, atan, deg, same, sqrt
from problems.drawings.sections import located, split
from problems.figures import Point
from problems.methods.areas import PartsTable, Piece

_OWN_PRODUCT = "A right triangle's own product is b² h²/72 in size, and negative if its long side falls to the right."


class Moments(NamedTuple):
    """About horizontal and vertical axes through the centroid."""

    ixx: Quantity
    iyy: Quantity
    ixy: Quantity


def of_triangle(p: Problem, piece: Piece) -> Moments:
    """Of one right triangle, with its right angle at the origin."""
    assert piece.ixx is not None and piece.iyy is not None
    p.show("The centroid is a third of each leg from the right angle.", located([piece.shape], (piece.x, piece.y)))
    ixx = p.step("I_xx", f"About its centroid, the standard results for the {piece.words} are", piece.ixx, "mm^4")
    iyy = p.step("I_yy", "", piece.iyy, "mm^4")
    ixy = p.step("I_xy", _OWN_PRODUCT, piece.ixy, "mm^4")
    p.mistake(ixy, -3 * piece.ixy, "b² h²/24 is the product about the two legs, not about the centroid.")
    return Moments(ixx, iyy, ixy)


def of_parts(p: Problem, pieces: Sequence[Piece], centroid: Point) -> Moments:
    """Of rectangles or right triangles. The `centroid` is worked out too, unless it is the origin."""
    figure = split([piece.shape for piece in pieces], centroid)
    p.show("Split the section into simple parts, and measure from the axes in the question.", figure)
    table = PartsTable(p, pieces)
    across: list[float]
    up: list[float]
    if any(centroid):
        x_bar, y_bar = table.centroid("x"), table.centroid("y")
        across, up = [x - x_bar for x in table.places["x"]], [y - y_bar for y in table.places["y"]]
    else:
        p.note("A half turn about the origin leaves the section as it was, so that is the centroid C.")
        across, up = [x or 0 for x in table.places["x"]], [y or 0 for y in table.places["y"]]
    why = "By parallel axes, each part gives its own second moment, and its area times its distance from C squared."
    ixx = table.second_moment("x", up, why)
    iyy = table.second_moment("y", across, "Do the same about the vertical axis through C.")
    own = _OWN_PRODUCT if pieces[0].ixy else "A rectangle has no product about its own axes."
    ixy = table.product(across, up, f"{own} Each part adds its area times both its offsets from C, with their signs.")
    return Moments(ixx, iyy, ixy)


def principal(p: Problem, moments: Moments) -> tuple[Quantity, Quantity, Quantity]:
    """The greatest second moment, the least, and the angle from x to the axis of the greatest."""
    ixx, iyy, ixy = moments
    mean = p.step("I_mean", "Mohr's circle is centred on the mean of the two second moments.", (ixx + iyy) / 2, "mm^4")
    half = p.step("I_d", "Its radius R comes from half their difference and the product.", (ixx - iyy) / 2, "mm^4")
    radius = p.step("R", "", sqrt(half**2 + ixy**2), "mm^4")
    p.mistake(radius, sqrt((ixx - iyy) ** 2 + ixy**2), "The radius of Mohr's circle uses half of I_xx − I_yy.")
    greatest = p.step("I_max", "The principal values are at the ends of its diameter.", mean + radius, "mm^4")
    least = p.step("I_min", "", mean - radius, "mm^4")
    return greatest, least, _angle(p, moments, half)


def _angle(p: Problem, moments: Moments, half: Quantity) -> Quantity:
    """Anticlockwise, and within a right angle either way."""
    ixx, iyy, ixy = moments
    way = 1 if ixy < 0 else -1
    if same(ixx, iyy):
        why = "With I_xx = I_yy the principal axes are at 45°. That of I_max runs through the emptier quadrants."
        return p.step("theta", why, deg(way * 45), "deg")
    why = "The product vanishes about a principal axis. Twice the angle from x to the nearer such axis is"
    doubled = p.step("phi", why, atan(-ixy / half), "deg")
    if ixx > iyy:
        theta = p.step("theta", "As I_xx is larger than I_yy, that is the axis of I_max.", doubled / 2, "deg")
        p.mistake(theta, doubled, "The inverse tangent gives 2θ. Halve it.")
    else:
        why = "As I_xx is smaller than I_yy, that is the axis of I_min. The axis of I_max is at right angles to it."
        theta = p.step("theta", why, doubled / 2 + deg(way * 90), "deg")
        p.mistake(theta, doubled / 2, "That is the axis of the lesser principal second moment.")
    return theta
