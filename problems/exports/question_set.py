"""The variants that an export holds, and what a format makes of them."""

from dataclasses import dataclass, field
from random import Random

import problems
from problems.chance import stream_seed
from problems.generation import MAX_SEED
from problems.quiz import Quiz
from problems.variant import Variant


@dataclass(frozen=True)
class Dealt:
    variant: Variant
    points: float


@dataclass(frozen=True)
class QuestionSet:
    quiz: Quiz
    seed: int
    forms: tuple[tuple[Dealt, ...], ...]  # each is one whole paper

    @property
    def pools(self) -> list[tuple[Dealt, ...]]:
        """The variants of each question. A pick from a topic gives a pool of several templates."""
        return list(zip(*self.forms, strict=True))


@dataclass(frozen=True)
class Export:
    content: bytes
    suffix: str  # of the file that `content` belongs in: ".xml"
    steps: tuple[str, ...]  # how to import or use it
    omissions: tuple[str, ...] = ()  # each part that the format cannot hold, and why
    companions: dict[str, bytes] = field(default_factory=dict)  # other files, by the end of their name: "-key.pdf"
    warnings: tuple[str, ...] = ()  # anything else that the instructor should know before using it
    seed: int = 0  # that it was dealt from; `problems.exports.export` fills this in


def deal(quiz: Quiz, forms: int, seed: int) -> QuestionSet:
    """The same quiz and seed give the same forms, and asking for more leaves the first ones as they were."""
    return QuestionSet(quiz, seed, tuple(deal_form(quiz, form, seed) for form in range(forms)))


def deal_form(quiz: Quiz, form: int, seed: int) -> tuple[Dealt, ...]:
    picks = quiz.pick(Random(stream_seed("picks", seed, form)))
    seeds = (stream_seed("export", seed, form, position) & MAX_SEED for position in range(len(picks)))
    return tuple(
        Dealt(problems.generate(pick.template, each, quiz.units).with_tolerance(pick.tolerance), pick.points)
        for pick, each in zip(picks, seeds, strict=True)
    )
