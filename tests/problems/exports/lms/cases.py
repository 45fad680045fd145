"""Question sets made to order, and each format's reading of them."""

from importlib import import_module

import problems
from problems.drawn_parts.base import DrawnPart
from problems.exports.question_set import Dealt, QuestionSet
from problems.quiz import Quiz
from problems.variant import ChoicePart, NumberPart
from tests.problems import samples
from tests.problems.exports.lms import readers

FORMATS = ["moodle", "canvas", "qti21", "blackboard"]
WHOLE = ["moodle", "qti21"]  # keep a variant's parts in one question
SPLIT = ["canvas", "blackboard"]
SEED = 7310582946017385521
COLUMN = problems.generate(samples.column, SEED)
CHOICE = ChoicePart(id="slips", label="Does it slip?", options=("Yes", "No"), answer="No", reasons={"Yes": "It grips."})


def number(answer, tolerance, unit="kN", **more):
    return NumberPart(**{"id": "sigma_0", "label": "Size", **more}, answer=answer, tolerance=tolerance, unit=unit)


def variant(*parts, **changes):
    return COLUMN.model_copy(update={"parts": parts or COLUMN.parts, **changes})


def questions(*pools, points=1.0, title="Week 5", **rules):
    """Each pool is a list of variants."""
    quiz = Quiz(title=title, question=[{"template": "any", "points": points}] * len(pools), **rules)
    forms = zip(*[[Dealt(each, points) for each in pool] for pool in pools], strict=True)
    return QuestionSet(quiz, SEED, tuple(forms))


def export(format, question_set):
    return import_module(f"problems.exports.lms.{format}").export(question_set)


def read(format, exported):
    return getattr(readers, format)(exported.content, *exported.companions.values())


def question(format, only):
    """What a format makes of one variant, or of its first part."""
    return read(format, export(format, questions([only])))[0].questions[0]


def markable(of):
    return [part for part in of.parts if not isinstance(part, DrawnPart)]
