"""Seeded properties over many variants. The drawings are made from the engine, not from the parts' own keys."""

import json
import random
import re
from functools import cache
from itertools import pairwise
from xml.etree import ElementTree

import pytest

from engine.beam import Beam
from problems import generate
from problems.drawn_parts.diagram.curve import Piece
from problems.variant import Variant
from problems.working.text import rounded
from tests.problems.drawn_parts.diagram import beams
from tests.problems.drawn_parts.diagram.beams import HUMP, LEVEL, SAG, STRAIGHT, drawing, marks

SEEDS = 8
every_template = pytest.mark.parametrize("template", ["simple", "cantilever", "overhang"])


@cache
def variants(template):
    drawn = [generate(f"beams.draw-{template}", seed, units) for seed in range(SEEDS) for units in ("si", "us")]
    return [Variant.model_validate_json(variant.model_dump_json()) for variant in drawn]


def solved(variant, quantity, extra=()):
    """Points at every station, at each zero of the shear, and at the shares of the length in `extra`."""
    result = Beam.model_validate({key: value for key, value in variant.model.items() if key != "units"}).solve()
    value, xs = getattr(result, quantity), [station.at for station in variant.parts[-1].axes.stations]
    for start, end in pairwise(xs[:]):
        first, last = result.shear(start), result.shear(end, "left")
        if first * last < 0:
            xs.append(start + (end - start) * first / (first - last))
    for x in [*result.contraflexure, *(share * max(xs) for share in extra)]:
        xs += [x] * all(abs(x - other) > 0.01 * max(xs) for other in xs)
    points = []
    for x, following in pairwise(sorted(xs)):
        loaded = result.shear(x) - result.shear(following, "left") > 1e-9
        shape = (STRAIGHT if loaded else LEVEL) if quantity == "shear" else (HUMP if loaded else STRAIGHT)
        points.append((x, value(x, "left"), value(x), shape))
    return [*points, (max(xs), value(max(xs), "left"))]


def to_three_figures(points):
    return [tuple(each if isinstance(each, str) else rounded(each, 3) for each in point) for point in points]


@every_template
def test_a_right_drawing_keeps_its_marks_when_rounded_padded_and_shuffled(template):
    chance = random.Random(1)
    for variant in variants(template):
        answers = {}
        for quantity in ("shear", "moment"):
            points = solved(variant, quantity, [chance.random() for _ in range(chance.randrange(8))])
            written = json.loads(drawing(*to_three_figures(points)))
            chance.shuffle(written["points"])
            answers[quantity] = json.dumps(written)
        found = marks(variant, **answers)
        assert [found[name].verdict for name in answers] == ["correct"] * 2, (variant.seed, variant.units, found)
        assert marks(variant, moment=answers["moment"])["moment"].verdict == "correct"


@every_template
def test_a_slip_carried_to_the_end_costs_once_and_the_moment_follows_it(template):
    for variant in variants(template):
        points = solved(variant, "shear")
        slip = 0.3 * max(abs(each) for point in points for each in point[1:3] if not isinstance(each, str))
        *others, (end, last) = points
        own = [*((x, left + slip, right + slip, shape) for x, left, right, shape in others), (end, last + slip)]
        *others, (end, last) = solved(variant, "moment")
        worked = [(x, left + slip * x, right + slip * x, shape) for x, left, right, shape in others]
        for (x, _, first, _), (following, final, *_) in pairwise(own):
            if first * final < 0:
                s, (_, _, start, _) = (following - x) * first / (first - final), next(p for p in worked if p[0] == x)
                worked.append((x + s, start + first * s / 2, HUMP))
        found = marks(variant, shear=drawing(*own), moment=drawing(*worked, (end, last + slip * end)))
        assert found["shear"].verdict == "partial", (variant.seed, variant.units)
        assert "\n" not in found["shear"].message
        assert found["moment"].verdict == "follow-through", (variant.seed, variant.units, found["moment"])


@every_template
def test_guesses_earn_next_to_nothing_and_their_feedback_holds_no_number_but_their_own(template):
    chance, credits = random.Random(2), []
    for variant in variants(template):
        xs = [station.at for station in variant.parts[-1].axes.stations]
        flat = drawing((0, 0, LEVEL), (xs[-1], 0))
        assert not any(mark.credit for mark in marks(variant, shear=flat, moment=flat).values())
        for places in (xs, sorted({*xs, *(xs[-1] * step / 23 for step in range(23))})):
            guesses = {
                name: drawing(
                    *[(x, chance.uniform(-50, 50), chance.choice([STRAIGHT, HUMP, SAG])) for x in places[:-1]],
                    (xs[-1], 0),
                )
                for name in ("shear", "moment")
            }
            for name, mark in marks(variant, **guesses).items():
                credits += [mark.credit] * (name in guesses)
                assert not re.search(r"\d", re.sub(r"x = [\d.]+", "", mark.message))
    assert sum(credits) / len(credits) < 0.02


@every_template
def test_the_structure_varies(template):
    loads = [[load["type"] for load in variant.model["loads"]] for variant in variants(template)]
    assert {kind for kinds in loads for kind in kinds} == {"point", "distributed", "couple"}
    assert len({repr(variant.choices) for variant in variants(template)}) >= 6


def test_the_editor_and_the_blank_axes_do_not_depend_on_the_key():
    for part in beams.overhang().parts[-2:]:
        other = part.model_copy(update={"pieces": (Piece(0, 8, (1.0,)),), "answer": "", "causes": {}, "reactions": ()})
        assert other.editor() == part.editor()
        assert other.svg() == part.svg()
        assert other.svg(drawing(*beams.OVERHANG_MOMENT)) == part.svg(drawing(*beams.OVERHANG_MOMENT))


def heights(svg):
    """Of each label on the page, from the top."""
    return {each.text: float(each.get("y")) for each in ElementTree.fromstring(svg).findall(".//{*}text")}


def test_the_tension_side_turns_over_only_the_moment():
    shear, moment = beams.overhang().parts[-2:]
    usual, turned = (heights(moment.svg(key=True, tension_side=side)) for side in (False, True))
    assert usual["27.22 at x = 2.333 m"] < usual["−40"]
    assert turned["27.22 at x = 2.333 m"] > turned["−40"]
    assert shear.svg(key=True, tension_side=True) == shear.svg(key=True)


@pytest.mark.parametrize("value", [-30, 1e29])
def test_the_review_tells_their_curve_from_the_right_one_without_colour(value):
    part = beams.overhang().parts[-1]
    svg = part.svg(drawing((0, 0, HUMP), (6, value, STRAIGHT), (8, 0)), key=True)
    assert {"Correct", "(As drawn)", "−40"} <= set(heights(svg))
    assert "stroke-dasharray" in svg
    assert "stroke-dasharray" not in part.svg(key=True)
    assert "style" not in svg
    assert int(ElementTree.fromstring(svg).get("height")) < 500
