"""Properties of the four templates, over many variants."""

import json
import re
from functools import cache
from pathlib import Path
from random import Random

import numpy as np
import pytest

from engine.loading import load_model
from engine.numerics import direction
from problems import generate
from problems.check import check
from problems.variant import Variant
from problems.working.measures import base

BEAM, LADDER = "equilibrium.free-body-beam", "equilibrium.free-body-ladder"
BLOCK, JOINT = "friction.free-body-block", "trusses.free-body-joint"
each_template = pytest.mark.parametrize("name", [BEAM, LADDER, BLOCK, JOINT])


@cache
def variants(name):
    drawn = (generate(name, seed, "us" if seed % 3 == 0 else "si") for seed in range(40))
    return [Variant.model_validate_json(variant.model_dump_json()) for variant in drawn]


def pieces(part):
    return [piece for action in part.actions for piece in action.pieces]


def mark(part, arrows):
    forces = [{"at": at, "angle": angle % 360} for at, angle, _ in arrows if angle is not None]
    couples = [{"at": at, "sense": "anti" * (sense > 0) + "clockwise"} for at, angle, sense in arrows if angle is None]
    return part.mark({part.id: json.dumps({"forces": forces, "couples": couples})}, [part])


def arrows_of(part):
    return [(piece.at, piece.angle, piece.sense or 1) for piece in pieces(part)]


def reversed_arrow(at, angle, sense):
    return at, None if angle is None else angle + 180, -sense


def effect(part, piece):
    """What a unit of the piece adds to ΣFx, ΣFy and ΣM."""
    if piece.angle is None:
        return [0, 0, piece.sense or 1]
    (fx, fy), (x, y) = direction(piece.angle), np.array(part.outline.place(piece.at).at) * part.outline.px
    return [fx, fy, 0 if part.outline.particle else x * fy - y * fx]


@pytest.mark.parametrize("name", [BEAM, LADDER, BLOCK])
def test_the_key_holds_the_body_with_the_senses_stated_and_gives_the_answers(name):
    for variant in variants(name):
        part, *numbers = variant.parts
        known = {key: variant.working[key].value * base(variant.working[key].unit)[0] for key in variant.givens}
        symbols = [piece.symbol for piece in pieces(part)]
        unit_rows = dict(zip(symbols, np.eye(len(symbols)), strict=True))
        rows = [(row, 0) for row in np.array([effect(part, piece) for piece in pieces(part)]).T]
        rows += [(unit_rows[symbol], known[symbol]) for symbol in symbols if symbol in known]
        for subscript in ("", "_A", "_B"):
            if mu := known.get(f"mu{subscript}"):
                rows.append((unit_rows[f"F{subscript}"] - mu * unit_rows[f"N{subscript}"], 0))
        matrix, right = map(np.array, zip(*rows, strict=True))
        sizes, _, rank, _ = np.linalg.lstsq(matrix, right, rcond=None)

        assert rank == len(symbols)
        assert matrix @ sizes == pytest.approx(right, abs=1e-6 * right.max())
        assert all(size > 0 for size, piece in zip(sizes, pieces(part), strict=True) if piece.sense)
        for number in numbers:
            wanted = {"P": "P", "Sigma_M": "M_."}.get(number.id, f"[HVNFR]{number.id[1:]}")
            size = np.linalg.norm([sizes[i] for i, symbol in enumerate(symbols) if re.fullmatch(wanted, symbol)])
            assert size == pytest.approx(number.answer * base(number.unit)[0], rel=0.01)


def test_the_key_holds_the_joint():
    for variant in variants(JOINT):
        part, model = variant.parts[0], load_model(variant.model)
        joint, result = part.outline.places[0].name, model.solve()
        sizes = {f"F_{one}{other}": result.force(one, other) for one, other in model.members}
        across, up = result.reactions.get(joint, (0, 0))
        load = np.linalg.norm(model.loads.get(joint, 0))
        sizes |= {f"P_{joint}": load, f"H_{joint}": across, f"V_{joint}": up, f"R_{joint}": up}
        forces = np.array([np.multiply(effect(part, piece), sizes[piece.symbol]) for piece in pieces(part)])
        assert forces.sum(axis=0) == pytest.approx(0, abs=0.003 * abs(forces).max())


@each_template
def test_a_right_drawing_stays_right_however_it_is_drawn(name):
    random = Random(1)
    for part in (variant.parts[0] for variant in variants(name)):
        assert part.mark({part.id: part.right_drawing()}, [part]).credit == 1
        places, arrows = [place.name for place in part.outline.places], []
        for piece in pieces(part):
            at = random.choice(places) if part.outline.particle or piece.angle is None else piece.at
            arrow = at, None if piece.angle is None else piece.angle + random.uniform(-5, 5), piece.sense or 1
            arrows.append(reversed_arrow(*arrow) if not piece.sense and random.random() < 0.5 else arrow)
        random.shuffle(arrows)
        assert mark(part, arrows).faults == ()


@each_template
def test_each_slip_costs_a_mark_and_is_explained_without_the_key(name):
    random = Random(2)
    for part in (variant.parts[0] for variant in variants(name)):
        arrows = arrows_of(part)
        one_off = pytest.approx(1 - 1 / len(arrows))
        for index, piece in enumerate(pieces(part)):
            others = arrows[:index] + arrows[index + 1 :]
            # At a joint another arrow may cover the same line, and a pin's reaction may be vertical.
            if name != JOINT:
                marked = mark(part, others)
                assert marked.credit == one_off
                assert not re.search(r"\d|\b(up|down|left|right|(anti)?clockwise)\b", marked.faults[0])
            if piece.sense and name in (BEAM, LADDER) and piece.angle is not None:
                assert mark(part, [*others, reversed_arrow(*arrows[index])]).credit == one_off
        assert mark(part, [*arrows, random.choice(arrows)]).credit < 1


@each_template
def test_spraying_arrows_earns_nothing(name):
    for part in (variant.parts[0] for variant in variants(name)[:12]):
        places = [place.name for place in part.outline.places]
        sprayed = [(at, 360 * i * len(places) / 20, 1) for at in places for i in range(20 // len(places))]
        assert mark(part, sprayed).credit == 0


@pytest.mark.parametrize(("name", "least"), [(BEAM, 15), (LADDER, 12), (BLOCK, 10), (JOINT, 8)])
def test_the_structure_varies(name, least):
    parts = [variant.parts[0] for variant in variants(name)]
    shapes = {tuple((each.kind, each.sense, each.angle // 90) for each in part.actions) for part in parts}
    assert len(shapes) >= least


def test_every_beam_has_the_same_editor():
    parts = [variant.parts[0] for variant in variants(BEAM)]
    assert len({json.dumps(part.editor()) + part.svg() for part in parts}) == 1


def test_the_manual_has_a_template_and_a_drawing_that_work():
    manual, names = (Path(__file__).parents[4] / "docs/free-body-diagrams.md").read_text("utf-8"), {}
    drawing, code = (re.search(f"```{language}\n(.*?)```", manual, re.DOTALL)[1] for language in ("json", "python"))
    exec(code, names)
    assert check(names["boom"], range(3)).failures == []
    assert generate(names["boom"], 0).parts[0].read(drawing).endswith("a force at D, down; a clockwise couple at B.")
