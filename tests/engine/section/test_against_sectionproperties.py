import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from sectionproperties.analysis import Section as MeshedSection
from sectionproperties.pre import Geometry

from engine.column import Column
from engine.section import Polygon, Rectangle, Section
from tests.engine.section.drawn import outline, shapes


def meshed(region):
    section = MeshedSection(Geometry(region).create_mesh(mesh_sizes=0, coarse=True))
    section.calculate_geometric_properties()
    return section


def assert_agrees(result, theirs, rel):
    assert result.area == approx(theirs.get_area(), rel=rel)
    assert result.centroid == approx(theirs.get_c(), abs=rel * (result.rx + result.ry))
    assert (result.ixx, result.iyy, result.ixy) == approx(theirs.get_ic(), abs=rel * result.polar)
    assert (result.i1, result.i2, result.rx, result.ry) == approx((*theirs.get_ip(), *theirs.get_rc()), rel=rel)
    assert (result.z_top, result.z_bottom, result.z_right, result.z_left) == approx(theirs.get_z(), rel=rel)


@settings(max_examples=15)
@given(shapes())
def test_single_shapes(part):
    theirs = meshed(shapely.Polygon(outline(part, steps=800 if part.shape in ("circle", "sector") else 300)))
    straight = part.shape in ("rectangle", "polygon")
    assert_agrees(Section(parts=[part]).solve(), theirs, 1e-6 if straight else 1e-4)


@st.composite
def stacks(draw):
    """Plates one on another, each astride x = 0, with a triangular hole across the lowest joint."""
    parts, y = [], 0
    for left, right, height in draw(st.lists(st.tuples(*[st.integers(2, 30)] * 3), min_size=2, max_size=4)):
        parts.append(Rectangle(x=-left, y=y, width=left + right, height=height))
        y += height
    joint = parts[1].y
    return [*parts, Polygon(points=[(-1, joint - 1), (0.5, joint + 1.5), (1, joint - 0.5)], hole=True)]


@settings(max_examples=25)
@given(stacks(), st.integers(-9, 9), st.integers(-9, 9))
def test_built_up_sections_and_their_stresses_as_columns(parts, ex, ey):
    *plates, hole = [shapely.Polygon(outline(part)) for part in parts]
    theirs = meshed(shapely.union_all(plates) - hole)
    column = Column(parts=parts, load=1000, ex=ex, ey=ey).solve()
    assert_agrees(column.section, theirs, 1e-6)
    stresses = -theirs.calculate_stress(n=-1000, mxx=-1000 * ey, myy=1000 * ex).get_stress()[0]["sig_zz"]
    assert (column.max_stress, column.min_stress) == approx((stresses.max(), stresses.min()), rel=1e-6, abs=1e-9)
