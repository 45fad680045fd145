"""Random shapes on a grid, and their outlines as fine polygons, worked out apart from the engine."""

import numpy as np
import shapely
from hypothesis import strategies as st

from engine.section import Circle, Parabola, Polygon, Rectangle, Sector

STEPS = 500


def shapes(small=False):
    place = st.integers(-4, 4)
    size = st.integers(1, 3) if small else st.integers(3, 9)
    signed = size | size.map(lambda value: -value)
    corner = st.tuples(place, place)
    return st.one_of(
        st.builds(Rectangle, x=place, y=place, width=size, height=size),
        st.builds(Circle, x=place, y=place, radius=size),
        st.builds(
            lambda x, y, radius, first, sweep: Sector(
                x=x, y=y, radius=radius, from_=15 * first, to=15 * (first + sweep)
            ),
            place,
            place,
            size,
            st.integers(-24, 24),
            st.integers(1, 23),
        ),
        st.lists(corner, min_size=3, max_size=5, unique=True)
        .filter(lambda points: shapely.Polygon(points).is_valid)
        .map(lambda points: Polygon(points=points)),
        st.builds(
            Parabola,
            x=place,
            y=place,
            width=signed,
            height=signed,
            region=st.sampled_from(["spandrel", "half", "segment"]),
            axis=st.sampled_from("xy"),
        ),
    )


def outline(part, steps=STEPS):
    if part.shape == "polygon":
        return np.array(part.points)
    if part.shape == "rectangle":
        points = np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) * (part.width, part.height)
    elif part.shape == "parabola":
        corner = {"spandrel": [(1, 0)], "half": [(0, 1)], "segment": []}[part.region]
        points = np.array([(u, u * u) for u in np.linspace(0, 1, steps)] + corner)
        points = (points if part.axis == "y" else points[:, ::-1]) * (part.width, part.height)
    else:
        whole = part.shape == "circle"
        angles = np.radians(np.linspace(*((0, 360) if whole else (part.from_, part.to)), steps + 1))
        rim = part.radius * np.column_stack([np.cos(angles), np.sin(angles)])
        points = rim[:-1] if whole else np.vstack([rim, (0, 0)])
    return np.add(points, (part.x, part.y))
