import pytest

from problems import generate
from tests.problems.bank.textbook import assert_reproduces

TEE = {"B": "flange_width", "D": "overall_depth", "t_f": "thickness", "t_w": "thickness"}
ANGLE = {"h": "long_leg", "b": "short_leg", "t": "thickness"}
UNEQUAL_I = {
    "B": "bottom_flange_width",
    "t_f": "bottom_flange_thickness",
    "t_w": "web_thickness",
    "b": "top_flange_width",
    "t_t": "top_flange_thickness",
}
U = {"shape": "U", "B": "overall_width", "D": "overall_height", "t_f": "thickness", "t_w": "thickness"}
PLATES = "flange_and_web_thickness"
I_355 = {"shape": "I", "D": "overall_depth", "B": "flange_width", "t_f": PLATES, "t_w": PLATES}
ZED = {"web": "flat", "hand": "Z", "L": "plate_width", "t": "plate_thickness", "c": "leg_height"}
RECTANGLE = {"shape": "rectangle", "b": "width", "h": "depth"}
BASE_AND_HEIGHT = {"b": "base", "h": "height"}
PARABOLA = {"a": "a", "h": "h"}

CENTROID = {"x_bar": "x_bar", "y_bar": "y_bar"}
HEIGHT = {"y_bar": "y_bar"}
BOTH = {"I_xx": "ixx", "I_yy": "iyy"}
PRODUCT = BOTH | {"I_xy": "ixy"}
STANDARD = {"I_xx": "ixx", "Z": "zxx", "k_x": "rx"}
ABOUT_ORIGIN = {"I_x": "i_x_axis", "I_y": "i_y_axis"}

# The case, the template, its pins, and its answers. Both names are without the topic.
POSED = [
    ("tee-150x150x30", "tee-centroid", TEE, HEIGHT),
    ("tee-100x150x30", "tee-centroid", TEE, HEIGHT),
    ("tee-100x120x20", "tee-centroid", TEE, {"y_top": "depth_to_centroid"}),
    ("channel-150x50x15", "channel-centroid", TEE, {"x_bar": "x_bar"}),
    ("channel-100x50x15", "channel-centroid", TEE, {"x_bar": "x_bar"}),
    ("unequal-i-450-deep", "unequal-i-centroid", UNEQUAL_I | {"D": "450 mm"}, HEIGHT),
    ("unequal-i-150-deep", "unequal-i-centroid", UNEQUAL_I | {"D": "150 mm"}, HEIGHT),
    ("angle-100x80x20", "angle-centroid", ANGLE, CENTROID),
    ("angle-200x150x12", "angle-centroid", ANGLE, CENTROID),
    (
        "plywood-web-i-beam",
        "by-subtraction",
        {"shape": "plywood", "D": "overall_depth", "t_w": "web_thickness", "c": "timber_width", "t_f": "timber_depth"},
        BOTH,
    ),
    ("i-355x175-by-subtraction", "by-subtraction", I_355, {"I_xx": "ixx"}),
    ("i-355x175-by-parallel-axes", "built-up-inertia", I_355 | {"b": "flange_width", "t_t": PLATES}, {"I_xx": "ixx"}),
    (
        "rectangle-with-hole-about-base",
        "holed-plate",
        {
            "holes": "one",
            "notch": "none",
            "axis": "base",
            "b": "width",
            "h": "height",
            "r": "hole_radius",
            "c": "75 mm",
        },
        {"I_xx": "i_base"},
    ),
    (
        "rectangle-with-two-cutouts",
        "holed-plate",
        {"holes": "slot", "notch": "rectangle", "axis": "mid-height", "b": "width", "h": "height", "c": "1 m"}
        | {"w": "cutout_width", "n": "upper_cutout_height", "s": "cutout_width", "t": "lower_cutout_height"},
        {"I_xx": "i_mid", "k_x": "k_mid", "I_yy": "iyy"},
    ),
    ("zed-600x700", "z-section", ZED, BOTH),
    ("zed-600x700", "principal-axes", ZED | {"shape": "Z"}, PRODUCT),
    (
        "unequal-i-about-mid-depth",
        "about-an-axis",
        UNEQUAL_I | {"shape": "I", "D": "60 mm", "s": "30 mm"},
        {"I_aa": "i_mid", "k_aa": "k_mid"},
    ),
    ("unequal-i-about-mid-depth", "built-up-inertia", UNEQUAL_I | {"shape": "I", "D": "60 mm"}, {"I_yy": "iyy"}),
    ("u-shape-equal-inertias", "built-up-inertia", U, HEIGHT | BOTH),
    ("u-shape-equal-inertias", "about-an-axis", U | {"s": "25 mm"}, {"I_base": "i_base", "k_aa": "rx"}),
    (
        "rolled-beam-with-cover-plate",
        "cover-plate",
        {"beam": "W14x38", "A_b": "beam_area", "I_b": "beam_ixx", "D": "beam_depth"}
        | {"b": "plate_width", "t": "plate_thickness"},
        {"y_bar": "centroid_rise", "I_xx": "ixx", "k_x": "rx"},
    ),
    (
        "parabolic-spandrel",
        "by-integration",
        PARABOLA | {"region": "under parabola"},
        {"A": "area"} | CENTROID | ABOUT_ORIGIN,
    ),
    ("parabolic-spandrel", "curved-centroid", PARABOLA | {"shape": "spandrel"}, {"A": "area"} | CENTROID),
    ("between-line-and-parabola", "by-integration", {"region": "line and parabola", "a": "a", "h": "a"}, ABOUT_ORIGIN),
    ("half-parabola", "curved-centroid", PARABOLA | {"shape": "half parabola"}, {"A": "area"} | CENTROID),
    ("table-rectangle", "standard-shapes", RECTANGLE, STANDARD),
    ("table-rectangle", "standard-shapes", RECTANGLE | {"b": "depth", "h": "width"}, {"Z": "zyy"}),
    ("table-rectangle", "polar-and-gyration", RECTANGLE, BOTH | {"I_p": "polar", "k_min": "ry"}),
    (
        "table-square-on-diagonal",
        "standard-shapes",
        {"shape": "diamond", "a": "side"},
        STANDARD | {"y_max": "extreme_fibre"},
    ),
    ("table-circle", "standard-shapes", {"shape": "circle", "d": "diameter"}, STANDARD),
    ("table-circle", "about-an-axis", {"shape": "circle", "D": "diameter"}, {"I_base": "i_tangent"}),
    ("table-ring", "standard-shapes", {"shape": "ring", "D": "outer_diameter", "d": "inner_diameter"}, STANDARD),
    ("table-isosceles-triangle", "standard-shapes", BASE_AND_HEIGHT | {"shape": "triangle"}, {"Z": "z_governing"}),
    (
        "table-isosceles-triangle",
        "polar-and-gyration",
        BASE_AND_HEIGHT | {"shape": "triangle"},
        BOTH | {"I_p": "polar"},
    ),
    ("table-right-triangle", "principal-axes", BASE_AND_HEIGHT | {"shape": "right triangle"}, PRODUCT),
    ("table-scalene-triangle", "principal-axes", BASE_AND_HEIGHT | {"shape": "triangle", "a": "45 mm"}, PRODUCT),
    (
        "table-trapezium",
        "about-an-axis",
        BASE_AND_HEIGHT | {"shape": "trapezium", "a": "top"},
        HEIGHT | {"I_xx": "ixx", "I_base": "i_base"},
    ),
    ("table-trapezium", "curved-centroid", BASE_AND_HEIGHT | {"shape": "trapezium", "a": "top", "c": "30 mm"}, HEIGHT),
    ("table-semicircle", "about-an-axis", {"shape": "semicircle", "r": "radius"}, HEIGHT | {"I_xx": "ixx"}),
    ("table-quadrant", "about-an-axis", {"shape": "quadrant", "r": "radius"}, HEIGHT | {"A": "area", "I_xx": "ixx"}),
    (
        "table-sector",
        "curved-centroid",
        {"shape": "sector", "r": "radius", "theta": "included_angle"},
        {"A": "area", "x_bar": "x_bar"},
    ),
    ("table-circular-spandrel", "curved-centroid", {"shape": "circular spandrel", "r": "r"}, {"A": "area"} | CENTROID),
]


@pytest.mark.parametrize(("case", "template", "pins", "answers"), POSED, ids=[f"{row[0]} as {row[1]}" for row in POSED])
def test_textbook_case(case, template, pins, answers):
    assert_reproduces(f"sections-{case}", f"sections.{template}", pins, answers)


def test_an_equal_angle_has_its_strong_axis_along_its_line_of_symmetry():
    variant = generate("sections.principal-axes", 0, pins={"shape": "angle", "h": "100", "b": "100", "t": "10"})
    assert variant.working["theta"].value == 45
