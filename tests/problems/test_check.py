"""Each gate is shown to fail a template that deserves it."""

import math

import pytest

from engine.forces import Forces
from problems.authoring import Figure, sin
from problems.check import check
from tests.problems.samples import column, sample, sketch


def faults(write):
    @sample
    def faulty(p):
        a, b = p.draw("a", "mm", 100, 200, step=10), p.given("b", "mm", 7)
        p.say(f"Take {a} and {b}.")
        write(p, a, b)

    return " ".join(failure.fault for failure in check(faulty, range(1)).failures)


def sound(p, a, b, **asked):
    step = p.step("c", "", a * b, "mm^2")
    p.ask(step, "Area", **asked)
    return step


def crowded(p, a, b):
    figure = Figure.sketch("A grid with no room.")
    for y in range(-100, 100, 5):
        figure.line([(-100, y), (100, y)])
    figure.label((0, 0), "A")
    p.show("", figure)
    sound(p, a, b)


def stacked(p, a, b):
    figure = sketch()
    for _ in range(60):
        figure.label((50, 0), "label")
    p.figure(figure)
    sound(p, a, b)


def cancelling(p, a, b):
    big = p.step("big", "", a * 1000 + b / 3, "mm")
    p.ask(p.step("c", "", big - a * 1000, "mm"), "Rest")


def revealing(p, a, b):
    figure = sketch()
    figure.label((50, 0), sound(p, a, b))
    p.figure(figure)


def too_wide(p, a, b):
    figure = sketch()
    figure.line([(0, 0), (600, 0)])
    p.figure(figure)
    sound(p, a, b)


def test_a_sound_template_passes():
    assert check(column, range(3)).failures == []
    assert faults(sound) == ""


@pytest.mark.parametrize(
    ("write", "words"),
    [
        (lambda p, a, b: sound(p, a, b, key=float(a) * float(b) * 1.00001), "the working and the engine disagree on c"),
        (lambda p, a, b: sound(p, a, b, key=math.nan), "disagree"),
        (lambda p, a, b: p.step("c", "", a * b, "MPa"), "wrong dimension: c is declared in MPa"),
        (lambda p, a, b: a + a * b, "wrong dimension: cannot add"),
        (lambda p, a, b: sin(a), "wrong dimension: sin takes angle"),
        (lambda p, a, b: p.mistake(sound(p, a, b), a, "Slip."), "wrong dimension: a mistake"),
        (lambda p, a, b: p.ask(p.step("c", "", (a + b / 300) * 1000 - a * 1000, "mm"), "Rest"), "loses the mark for c"),
        (cancelling, "rounding each step to 4 figures loses the mark for c"),
        (lambda p, a, b: p.mistake(sound(p, a, b), b * a, "Same."), "mistake would be marked right: Same."),
        (lambda p, a, b: p.mistake(sound(p, a, b), 1.004 * a * b, "Near."), "mistake would be marked right: Near."),
        (crowded, "the label 'A' collides with a line"),
        (stacked, "collides with the label 'label'"),
        (too_wide, "px wide"),
        (revealing, "gives away c"),
        (lambda p, a, b: sound(p, a, p.given("t", "mm", 3)), "the given t is in neither"),
        (lambda p, a, b: sound(p, a * math.sin(0.3), b), "hidden number"),
        (lambda p, a, b: sound(p, -a, b), "does not say which way is positive"),
        (lambda p, a, b: (p.model(Forces(forces=[], couples=[1])), sound(p, a, b)), "nothing confirms"),
        (lambda p, a, b: None, "nothing is asked"),
        (lambda p, a, b: {}["oops"], "KeyError"),
    ],
)
def test_gate(write, words):
    assert words in faults(write)
