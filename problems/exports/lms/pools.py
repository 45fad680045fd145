"""The questions of an export, less the drawings, which no learning system can mark."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import count, product
from string import ascii_lowercase

from problems.exports.formats import ExportError
from problems.exports.question_set import Dealt, QuestionSet
from problems.quiz import Quiz
from problems.quiz_rules import Rules
from problems.variant import ChoicePart, NumberPart, Part, Variant
from problems.working.text import listed

Markable = NumberPart | ChoicePart


@dataclass(frozen=True)
class Entry:
    """A variant in its pool."""

    number: int  # of its form, from 1
    variant: Variant

    @property
    def lettered(self) -> list[tuple[str, Part]]:
        letters = ("".join(each) for length in count(1) for each in product(ascii_lowercase, repeat=length))
        return list(zip(letters, self.variant.parts, strict=False))

    @property
    def markable(self) -> list[tuple[str, Markable]]:
        return [(letter, part) for letter, part in self.lettered if isinstance(part, Markable)]


@dataclass(frozen=True)
class Single:
    """One part of a variant, to be asked as a question of its own."""

    entry: Entry
    letter: str
    part: Markable


@dataclass(frozen=True)
class Pool:
    """The variants of one question, of which a student gets one."""

    number: int  # of the question in the quiz, from 1
    title: str
    points: float
    entries: tuple[Entry, ...]

    def groups(self) -> list[list[Single]]:
        """For a format with one box to a question: a group for each part, all worth the same.

        Where variants differ in their number of parts, the fewest decides, and the others' parts share groups.
        """
        groups: list[list[Single]] = [[] for _ in range(min(len(entry.markable) for entry in self.entries))]
        for entry in self.entries:
            parts = entry.markable
            for index, (letter, part) in enumerate(parts):
                groups[index * len(groups) // len(parts)].append(Single(entry, letter, part))
        return groups


def gather(questions: QuestionSet, system: str) -> tuple[list[Pool], list[str]]:
    """The pools that hold something to mark, and what was left out. Raises `ExportError` if none does."""
    pools = []
    omissions: list[str] = []
    for number, dealt in enumerate(questions.pools, start=1):
        entries = [Entry(form, each.variant) for form, each in enumerate(dealt, start=1)]
        kept = tuple(entry for entry in entries if entry.markable)
        omissions += dict.fromkeys(line for entry in entries for line in _drawings(number, entry, system))
        if kept:
            pools.append(Pool(number, _title(dealt), dealt[0].points, kept))
        else:
            omissions.append(f"Question {number}, with its {worth(dealt[0].points)}: it is all drawing.")
    if not pools:
        raise ExportError(
            f"every part of this quiz is a drawing, which {system} cannot mark. Export it as a PDF, or set it in "
            "Freebody itself"
        )
    return pools, omissions


def uneven_weights(pools: list[Pool], system: str) -> list[str]:
    """What `Pool.groups` does to the weights of parts."""
    sizes = {pool.number: sorted({len(entry.markable) for entry in pool.entries}) for pool in pools}
    return [
        f"Some parts of question {number}, for each student: its variants have {each[0]} to {each[-1]} parts, and "
        f"{system} asks everyone the same number. A student gets {each[0]}, for all of the question's points."
        for number, each in sizes.items()
        if len(each) > 1
    ]


def lost_rules(quiz: Quiz, system: str, kept: Collection[str] = ()) -> list[str]:
    usual = Rules()
    lost = [name for name in Rules.model_fields if name not in kept and getattr(quiz, name) != getattr(usual, name)]
    return (
        [f"The quiz's rules for {listed(lost)}: the file has no place for them. Set them in {system}."] if lost else []
    )


def worth(points: float) -> str:
    return f"{points:.6g} point{'s' * (points != 1)}"


def _title(dealt: tuple[Dealt, ...]) -> str:
    first = dealt[0].variant
    if all(each.variant.template == first.template for each in dealt):
        return first.title
    return f"Any problem on {first.template.partition('.')[0]}"


def _drawings(number: int, entry: Entry, system: str) -> Iterator[str]:
    outcome = "The other parts share its points." if entry.markable else "That leaves nothing of the variant."
    for _, part in entry.lettered:
        if not isinstance(part, Markable):
            yield (
                f"Question {number} ({entry.variant.template}), part {part.id}, “{part.label}”: "
                f"{system} cannot mark a drawing. {outcome}"
            )
