"""Each system gives the marks that Freebody gives."""

import re
from decimal import Decimal
from functools import cache

import pytest

import problems
from problems.exports.question_set import deal
from problems.quiz import Quiz
from problems.variant import ChoicePart, Mistake
from tests.problems.exports.lms import cases
from tests.problems.exports.lms.cases import FORMATS, SPLIT, WHOLE, number, question, variant

# How many of the unit that is asked for make one of the part's own.
SMALLER = {("mm", "µm"): 1000, ("rad", "mrad"): 1000, ("rad", "µrad"): 10**6, ("MPa", "kPa"): 1000}
SMALLER |= {("ksi", "psi"): 1000, ("kip", "lb"): 1000, ("kN", "N"): 1000, ("m", "mm"): 1000, ("kN*m", "N·m"): 1000}
SMALLER |= {("ksf", "psf"): 1000, ("GPa", "MPa"): 1000}


@cache
def bank(units):
    names = list(problems.templates())
    asked = [{"template": name, "points": 2.5, "tolerance": 5.0 if n % 4 == 0 else 1.0} for n, name in enumerate(names)]
    quizzes = [Quiz(title="All", units=units, question=asked[at : at + 100]) for at in range(0, len(asked), 100)]
    sets = [deal(quiz, 1, 11) for quiz in quizzes]
    return [
        (dealt, [(source, part, marked(source, part)) for source in sources for part in cases.markable(source)])
        for dealt in sets
        if (sources := [each.variant for each in dealt.forms[0]])
    ]


def factor(part, words):
    """What a student multiplies by, on reading the question."""
    if power := re.search(r"units of 10⁻([³⁶⁹])", words):
        return 10 ** int(power[1].translate(str.maketrans("³⁶⁹", "369")))
    asked_in = re.search(r"number only, in (\S+),", words)
    return SMALLER.get((part.unit, asked_in[1]), 1) if asked_in else 1


def trials(part):
    if isinstance(part, ChoicePart):
        return part.options
    key, width = Decimal(repr(part.answer)), Decimal(f"{part.tolerance:.12g}")
    edges = [key + side * width * reach for side in (1, -1) for reach in (1, Decimal("1.001"))]
    return [f"{each:f}" for each in (key, *edges, *[Decimal(repr(mistake.value)) for mistake in part.mistakes])]


def marked(source, part):
    """Freebody's own mark for each trial."""
    marks = [problems.mark_answers(source, {part.id: typed}) for typed in trials(part)]
    return [mark for each in marks for mark in each if mark.typed]


def plainly(words):
    return re.sub(r"[\s_]", "", words)


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("format", FORMATS)
def test_the_whole_bank_is_marked_as_freebody_marks_it(format, units):
    for dealt, parts in bank(units):
        groups = cases.read(format, cases.export(format, dealt))
        boxes = [(group, each, box) for group in groups for each in group.questions for box in each.boxes]
        for (group, asked, box), (source, part, marks) in zip(boxes, parts, strict=True):
            words = asked.words
            assert plainly(source.statement) in plainly(words), source.template
            assert len(asked.images) == bool(source.figure and format != "blackboard")
            # Blackboard's file holds no points.
            points = group.points or 2.5 / len(cases.markable(source))
            choice = isinstance(part, ChoicePart)
            assert list(map(plainly, box.options)) == list(map(plainly, part.options if choice else []))
            for index, ours in enumerate(marks):
                typed = ours.typed
                value = None if choice else Decimal(typed)
                share, message = box.mark(box.options[index] if choice else str(value * factor(part, words)))
                if format == "blackboard" and not choice and part.direction and ours.credit:
                    start = -180 if "from −180°" in words else 0
                    share, _ = box.mark(str((value - start + 720) % 360 + start))
                expected = ours.credit * 2.5 / len(cases.markable(source))
                assert share * points == pytest.approx(expected), (source.template, part.id, typed)
                known = choice or any(float(value) == mistake.value for mistake in part.mistakes)
                if message or (known and format in WHOLE) or (choice and format == "canvas"):
                    assert plainly(message) == plainly(ours.message), (source.template, part.id, typed)


def accepts(box, *typed):
    return [bool(box.mark(each)[0]) for each in typed]


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize(
    ("key", "width", "right", "wrong"),
    [
        (14.0, 0.14, ["14", "13.86", "14.14"], ["13.859", "14.141", "-14"]),
        (-12.5, 0.125, ["-12.5", "-12.625", "-12.375"], ["12.5", "-12.626"]),
        (66.6666666667, 0.666666666667, ["66", "67.3333"], ["65.9999", "67.3334"]),
        (24.6833333333, 1.234166666665, ["25.9175"], ["25.91751"]),
        (0.0, 0.2, ["0", "-0.2", "0.2"], ["0.2001", "-0.2001"]),
        (5.88e17, 5.88e15, ["5.88e17", "593880000000000000"], ["5.94e17", "5.88"]),
        (3.0, 0.0, ["3"], ["3.0001", "2"]),
    ],
)
def test_a_band_includes_its_ends_and_no_more(format, key, width, right, wrong):
    (box,) = question(format, variant(number(key, width))).boxes
    assert all(accepts(box, *right)) and not any(accepts(box, *wrong))


@pytest.mark.parametrize("format", WHOLE)
def test_a_tiny_key_keeps_its_unit(format):
    asked = question(format, variant(number(-1.25e-9, 1.25e-11, "m")))
    assert accepts(asked.boxes[0], "-1.25e-9", "-1.2625e-9", "-1.27e-9", "0") == [True, True, False, False]
    assert re.search(r"σ0 = +m ", asked.words)


@pytest.mark.parametrize("format", SPLIT)
@pytest.mark.parametrize(
    ("key", "unit", "asked_in", "typed"),
    [
        (0.0458, "mm", "in µm,", "45.8"),
        (-0.00457, "rad", "in mrad,", "-4.57"),
        (0.0002, "in", "For 123 × 10⁻³ in, type 123", "0.2"),
        (0.00005, "", "For 123 × 10⁻⁶, type 123", "50"),
        (0.1, "mm", "in mm,", "0.1"),
    ],
)
def test_a_small_answer_is_scaled_to_survive_rounding_to_four_places(format, key, unit, asked_in, typed):
    asked = question(format, variant(number(key, abs(key) / 100, unit)))
    ((low, high),) = asked.boxes[0].bands
    assert asked_in in asked.words
    assert (low + high) / 2 == Decimal(typed) and high - low >= Decimal("0.002")


@pytest.mark.parametrize("format", SPLIT)
def test_an_exact_answer_is_scaled_until_it_can_be_typed(format):
    asked = question(format, variant(number(0.00125, 0, "m")))
    assert "in mm," in asked.words and accepts(asked.boxes[0], "1.25", "1.2501") == [True, False]


@pytest.mark.parametrize("format", SPLIT)
def test_the_unit_does_not_tell_which_variant_has_a_key_of_zero(format):
    pool = [variant(number(0, 1e-6, "MPa")), variant(number(80, 0.8, "MPa"))]
    (group,) = cases.read(format, cases.export(format, cases.questions(pool)))
    zero, other = group.questions
    assert zero.words == other.words and "in kPa" in zero.words
    assert accepts(other.boxes[0], "80000", "80") == [True, False]


@pytest.mark.parametrize("format", ["moodle", "canvas", "qti21"])
@pytest.mark.parametrize("key", [359.8, -0.2])
def test_a_direction_wraps(format, key):
    (box,) = question(format, variant(number(key, 0.5, "deg", direction=True))).boxes
    assert all(accepts(box, "359.8", "360.3", "0", "0.3", "-0.7", "-359.9"))
    assert not any(accepts(box, "0.31", "359.2", "179.8"))


@pytest.mark.parametrize(
    ("key", "advice", "typed"),
    [(323.1, "0° to 360°", "323.1"), (-50, "0° to 360°", "310"), (359.8, "−180° to 180°", "-0.2")],
)
def test_blackboard_names_a_range_that_holds_the_whole_band(key, advice, typed):
    exported = cases.export("blackboard", cases.questions([variant(number(key, 0.5, "deg", direction=True))]))
    (asked,) = cases.read("blackboard", exported)[0].questions
    assert advice in asked.words and accepts(asked.boxes[0], typed) == [True]
    assert any("another turn" in line for line in exported.omissions)


@pytest.mark.parametrize("format", WHOLE)
def test_the_nearest_mistake_is_named_and_none_takes_a_right_answer(format):
    found = {101.5: "Near.", 150: "First.", 151: "Second.", 0: "Nothing."}
    part = number(100, 1, mistakes=[Mistake(value=value, message=message) for value, message in found.items()])
    (box,) = question(format, variant(part)).boxes
    assert box.mark("101") == (1, "")
    told = [box.mark(typed) for typed in ("101.5", "149", "150.4", "150.6", "152.4", "0.9", "120")]
    assert told == [(0, each) for each in ("Near.", "First.", "First.", "Second.", "Second.", "Nothing.", "")]
    assert "not the sign" in box.mark("-100")[1] and "power of 1000" in box.mark("100000")[1]
