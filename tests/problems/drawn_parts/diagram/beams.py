"""Beams whose diagrams were worked by hand, and a short way to write a drawing."""

import json

from problems import generate
from problems.marking import mark_answers

LEVEL, STRAIGHT, HUMP, SAG = "constant", "straight", "slope-decreasing", "slope-increasing"


def pinned(template, **pins):
    return generate(f"beams.draw-{template}", 0, "si", {name: str(value) for name, value in pins.items()})


def drawing(*points):
    """Each point is (x, value, shape) or (x, left, right, shape); the last is (x, value)."""
    *others, (end, last) = points
    written = [{"x": x, "left": values[0], "right": values[-1], "shape": shape} for x, *values, shape in others]
    return json.dumps({"points": [*written, {"x": end, "left": last}]})


def marks(variant, **answers):
    return {mark.part: mark for mark in mark_answers(variant, answers)}


# Pinned at A (0), on a roller at D (8 m). 4 kN/m from A to B (4 m), and 12 kN at C (6 m).
# R_D = (16 × 2 + 12 × 6) / 8 = 13 and R_A = 15, so the shear is zero at 15 / 4 = 3.75 m: too near B to show a peak.
# With 8 kN/m: R_D = (32 × 2 + 72) / 8 = 17, R_A = 27; V = 0 at 3.375 m, where M = 27² / 16 = 45.56;
# M_B = 108 − 64 = 44, M_C = 17 × 2 = 34.
def simple(w=8):
    layout = {"stretches": 3, "uniform": "yes", "w_from": 0, "w_to": 1, "load_B": "none", "load_C": "force"}
    return pinned("simple", AB=4, BC=2, CD=2, w=w, P_C=12, **layout)


SIMPLE_SHEAR = [(0, 27, STRAIGHT), (4, -5, LEVEL), (6, -5, -17, LEVEL), (8, -17)]
SIMPLE_MOMENT = [(0, 0, HUMP), (3.375, 45.5625, HUMP), (4, 44, STRAIGHT), (6, 34, STRAIGHT), (8, 0)]


# Built in at A. 10 kN at B (2 m), a clockwise couple of 15 kN·m at C (3 m), and 6 kN at the tip, D (5 m).
# R_A = 16; M_A = −(20 + 15 + 30) = −65; M_B = −33; M_C = −27 on its left and −12 on its right.
def cantilever():
    layout = {"stretches": 3, "wall": "left", "uniform": "no", "load_B": "force", "load_C": "couple"}
    return pinned("cantilever", AB=2, BC=1, CD=2, P_B=10, P_D=6, M_0=15, sense="clockwise", **layout)


CANTILEVER_SHEAR = [(0, 16, LEVEL), (2, 16, 6, LEVEL), (5, 6)]
CANTILEVER_MOMENT = [(0, -65, STRAIGHT), (2, -33, STRAIGHT), (3, -27, -12, STRAIGHT), (5, 0)]


# Pinned at A, on a roller at B (6 m), free at C (8 m). 10 kN/m from A to B, and 20 kN at C.
# R_B = (60 × 3 + 20 × 8) / 6 = 56.67 and R_A = 23.33; V = 0 at 2.333 m, where M = 27.22; M = 0 at 4.667 m; M_B = −40.
def overhang():
    layout = {"overhang": "right", "stretches": 1, "uniform": "yes", "w_from": 0, "w_to": 1}
    return pinned("overhang", AB=6, BC=2, w=10, P_C=20, **layout)


OVERHANG_SHEAR = [(0, 23.3, STRAIGHT), (6, -36.7, 20, LEVEL), (8, 20)]
OVERHANG_MOMENT = [(0, 0, HUMP), (2.33, 27.2, HUMP), (6, -40, STRAIGHT), (8, 0)]
