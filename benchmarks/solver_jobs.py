"""The benchmark's models as plain numbers, and how each contender builds and solves them."""

from itertools import pairwise
from typing import NamedTuple

import shapely
import sympy
from anastruct import SystemElements
from Pynite import FEModel3D
from sectionproperties.analysis import Section as MeshedSection
from sectionproperties.pre import Geometry

from engine import beam, section, solve, truss


class BeamData(NamedTuple):
    length: float
    supports: list[float]  # a pin, then rollers
    points: dict[float, float]
    uniform: float  # over the whole length


class TrussData(NamedTuple):
    joints: dict[str, tuple[float, float]]
    members: list[tuple[str, str]]
    pin: str
    roller: str
    loads: dict[str, float]


def overhanging(loads=2):
    return BeamData(10, [0, 8], {10 - 10 * index / loads: -12 for index in range(loads)}, -3)


def continuous(spans=3):
    points = {6 * span + 2.5: -12 for span in range(spans) if span % 3 != 1}
    return BeamData(6 * spans, [6 * index for index in range(spans + 1)], points, -3)


def pratt(panels=6):
    inner = range(1, panels)
    members = [(f"L{i}", f"L{i + 1}") for i in range(panels)] + [(f"L{i}", f"U{i}") for i in inner]
    members += [(f"U{i}", f"U{i + 1}") for i in inner[:-1]] + [("L0", "U1"), (f"U{panels - 1}", f"L{panels}")]
    members += [(f"U{i}", f"L{i + 1}") if i < panels / 2 else (f"L{i}", f"U{i + 1}") for i in inner[:-1]]
    joints = {f"L{i}": (3 * i, 0) for i in range(panels + 1)} | {f"U{i}": (3 * i, 4) for i in inner}
    return TrussData(joints, members, "L0", f"L{panels}", {f"L{i}": -10 for i in inner})


def i_sections(count=1):
    """Rectangles (x, y, width, height) of I-sections, one on another."""
    plates = [(-75, 0, 150, 20), (-5, 20, 10, 260), (-60, 280, 120, 20)]
    return [(x, y + 300 * index, b, d) for index in range(count) for x, y, b, d in plates]


def our_beam(data):
    supports = [beam.Pin(at=data.supports[0]), *[beam.Roller(at=x) for x in data.supports[1:]]]
    loads = [beam.PointLoad(at=x, fy=fy) for x, fy in data.points.items()]
    loads.append(beam.DistributedLoad(from_=0, to=data.length, start=data.uniform, end=data.uniform))
    result = solve(beam.Beam(length=data.length, supports=supports, loads=loads))
    return [*[one.fy for one in result.reactions], max(result.max_moment.value, -result.min_moment.value)]


def anastruct_beam(data):
    system = SystemElements()
    places = sorted({0, data.length, *data.supports, *data.points})
    for left, right in pairwise(places):
        system.q_load(data.uniform, system.add_element([[left, 0], [right, 0]]))
    held = [places.index(x) + 1 for x in data.supports]
    system.add_support_hinged(held[0])
    for node in held[1:]:
        system.add_support_roll(node)
    for x, fy in data.points.items():
        system.point_load(places.index(x) + 1, Fy=fy)
    system.solve()
    reactions = [abs(system.get_node_results_system(node)["Fy"]) for node in held]
    return [*reactions, max(system.get_element_result_range("moment"))]


def _frame():
    frame = FEModel3D()
    frame.add_material("steel", 2e8, 8e7, 0.3, 0)
    frame.add_section("any", 1e-2, 1e-4, 1e-4, 1e-4)
    return frame


def pynite_beam(data):
    frame = _frame()
    for x in sorted({0, data.length, *data.supports}):
        frame.add_node(f"N{x}", x, 0, 0)
    for x in data.supports:
        frame.def_support(f"N{x}", x == data.supports[0], True, True, True)
    frame.add_member("beam", "N0", f"N{data.length}", "steel", "any")
    frame.add_member_dist_load("beam", "Fy", data.uniform, data.uniform)
    for x, fy in data.points.items():
        frame.add_member_pt_load("beam", "Fy", fy, x)
    frame.analyze_linear(check_stability=False, sparse=False)
    member = frame.members["beam"]
    reactions = [frame.nodes[f"N{x}"].RxnFY["Combo 1"] for x in data.supports]
    return [*reactions, max(member.max_moment("Mz"), -member.min_moment("Mz"))]


def our_truss(data):
    model = truss.Truss(
        joints=data.joints,
        members=data.members,
        supports={data.pin: truss.Pin(), data.roller: truss.Roller()},
        loads={name: (0, fy) for name, fy in data.loads.items()},
    )
    return [round(abs(force), 3) for force in solve(model).members.values()]


def anastruct_truss(data):
    system = SystemElements()
    for one, other in data.members:
        system.add_truss_element([data.joints[one], data.joints[other]])
    system.add_support_hinged(system.find_node_id(data.joints[data.pin]))
    system.add_support_roll(system.find_node_id(data.joints[data.roller]))
    for name, fy in data.loads.items():
        system.point_load(system.find_node_id(data.joints[name]), Fy=fy)
    system.solve()
    return [round(abs(force), 3) for force in system.get_element_result_range("axial")]


def pynite_truss(data):
    frame = _frame()
    for name, (x, y) in data.joints.items():
        frame.add_node(name, x, y, 0)
        frame.def_support(name, name == data.pin, name in (data.pin, data.roller), True, True, True, True)
    for one, other in data.members:
        frame.add_spring(one + other, one, other, 1e5)
    for name, fy in data.loads.items():
        frame.add_node_load(name, "FY", fy)
    frame.analyze_linear(check_stability=False, sparse=False)
    return [round(abs(spring.axial("Combo 1")), 3) for spring in frame.springs.values()]


def our_section(plates):
    parts = [section.Rectangle(x=x, y=y, width=b, height=d) for x, y, b, d in plates]
    result = solve(section.Section(parts=parts))
    return [result.area, result.centroid[1], result.ixx, result.iyy]


def sympy_section(plates):
    right = [(x + b, y + rise) for x, y, b, d in plates for rise in (0, d)]
    polygon = sympy.Polygon(*right, *[(-x, y) for x, y in reversed(right)])
    ixx, iyy, _ = polygon.second_moment_of_area()
    return [float(value) for value in (polygon.area, polygon.centroid.y, ixx, iyy)]


def meshed_section(plates):
    region = shapely.union_all([shapely.box(x, y, x + b, y + d) for x, y, b, d in plates])
    meshed = MeshedSection(Geometry(region).create_mesh(mesh_sizes=0, coarse=True))
    meshed.calculate_geometric_properties()
    return [meshed.get_area(), meshed.get_c()[1], *meshed.get_ic()[:2]]


_BEAMS = {"Freebody": our_beam, "anaStruct": anastruct_beam, "PyNite": pynite_beam}
RACES = {
    "Overhanging beam": (overhanging(), _BEAMS),
    "Three-span beam": (continuous(), _BEAMS),
    "Pratt truss": (pratt(), {"Freebody": our_truss, "anaStruct": anastruct_truss, "PyNite": pynite_truss}),
    "I-section": (i_sections(), {"Freebody": our_section, "SymPy": sympy_section, "sectionproperties": meshed_section}),
}
GROWTH = {
    "Overhanging beam": (our_beam, {f"{n} point loads": overhanging(n) for n in (2, 20, 200)}),
    "Continuous beam": (our_beam, {f"{n} spans": continuous(n) for n in (3, 30, 300)}),
    "Pratt truss": (our_truss, {f"{4 * n - 3} members": pratt(n) for n in (6, 53, 500)}),
    "I-sections": (our_section, {f"{3 * n} rectangles": i_sections(n) for n in (1, 10, 100)}),
}
