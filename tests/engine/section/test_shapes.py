import numpy as np
import shapely
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from engine import Units, load_model
from engine.section import Polygon, Section
from tests.engine.section.drawn import outline, shapes


@given(shapes())
def test_the_outline_for_drawing_runs_anticlockwise_round_the_shape(part):
    drawn, true = shapely.Polygon(part.outline()), shapely.Polygon(outline(part))
    assert drawn.exterior.is_ccw
    assert (drawn ^ true).area < 0.005 * true.area


@given(shapes())
def test_the_exact_edges_enclose_the_area_of_the_formula(part):
    assert -sum(edge.area_under() for edge in part.edges()) == approx(part.properties().area, rel=1e-11)


@given(shapes())
def test_mirror_symmetry(part):
    points = outline(part, steps=12)
    one, image = (Section(parts=[Polygon(points=(points * (side, 1)).tolist())]).solve() for side in (1, -1))
    assert (image.ixx, image.iyy, -image.ixy, image.z_left) == approx((one.ixx, one.iyy, one.ixy, one.z_right))


@given(shapes(), st.sampled_from(["um", "ft", "km"]))
def test_units_make_no_difference(part, length):
    units, model = Units(length=length), Section(parts=[part])
    one, other = model.solve(), load_model(model.to_json(units)).solve()
    scaled = np.multiply((other.area, other.z_top, other.i2), units.size("m") ** np.array([2, 3, 4]))
    assert scaled == approx((one.area, one.z_top, one.i2), rel=1e-8)
