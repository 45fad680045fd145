"""Random beams. Places lie on a grid, so that loads, hinges and supports often coincide."""

from hypothesis import assume
from hypothesis import strategies as st

from engine import ModelError
from engine.beam import Beam, Couple, DistributedLoad, Fixed, Pin, PointLoad, Roller

LENGTH = 12
PLACES = st.integers(0, LENGTH)
SIZES = st.integers(-20, 20)


def loads(hinges=()):
    stretch = st.lists(PLACES, min_size=2, max_size=2, unique=True).map(sorted)
    return st.lists(
        st.builds(PointLoad, at=PLACES, fx=SIZES, fy=SIZES)
        | st.builds(Couple, at=PLACES.filter(lambda x: x not in hinges), moment=SIZES)
        | st.builds(lambda x, a, b: DistributedLoad(from_=x[0], to=x[1], start=a, end=b), stretch, SIZES, SIZES),
        min_size=1,
        max_size=5,
    )


@st.composite
def any_beams(draw, angles=(90, 90, 45, 120, 0)):
    hinges = draw(st.lists(st.integers(1, LENGTH - 1), max_size=2, unique=True))
    supports = []
    for at in draw(st.lists(PLACES, min_size=1 + len(hinges), max_size=5, unique=True)):
        choices = [Pin(at=at), *[Roller(at=at, angle=angle) for angle in angles]]
        supports.append(draw(st.sampled_from(choices + [Fixed(at=at)] * 2 * (at not in hinges))))
    return Beam(length=LENGTH, supports=supports, hinges=hinges, loads=draw(loads(hinges)), EI=500)


@st.composite
def beams(draw, **options):
    beam = draw(any_beams(**options))
    try:
        beam.solve()
    except ModelError:
        assume(False)
    return beam


def changed(beam, **changes):
    return Beam(**dict(beam) | changes)
