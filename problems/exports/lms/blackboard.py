"""Blackboard's tab-separated question upload: a line for each part of each variant, holding its own statement."""

import re
from collections.abc import Iterator
from decimal import Decimal

from problems.exports.lms import wording
from problems.exports.lms.bands import Band, plain
from problems.exports.lms.markup import as_entities, prose, tag
from problems.exports.lms.pools import Pool, Single, gather, lost_rules, uneven_weights, worth
from problems.exports.lms.scaling import Scales
from problems.exports.question_set import Export, QuestionSet
from problems.variant import ChoicePart, NumberPart
from problems.working.text import listed, quantity

MAX_LINES = 250
# Blackboard names no encoding, so the file is ASCII. In a spreadsheet, some first characters would open a formula.
_UNSAFE = re.compile(r"[^ -~]|[$\\]|^[=+@-]")


def export(questions: QuestionSet) -> Export:
    pools, omissions = gather(questions, "Blackboard")
    scales = Scales(pools)
    lines, points = [], []
    for pool in pools:
        groups = pool.groups()
        tags = [f"[Q{pool.number}.{number}]" for number in range(1, len(groups) + 1)]
        lines += [_line(name, single, scales) for name, group in zip(tags, groups, strict=True) for single in group]
        each = f"{tags[0]} to {tags[-1]}" if len(tags) > 1 else tags[0]
        points.append(f"{each}: {worth(pool.points / len(groups))}")
    first, *others = ["".join(lines[at : at + MAX_LINES]).encode("ascii") for at in range(0, len(lines), MAX_LINES)]
    files = f"each of the {len(others) + 1} files, which hold up to {MAX_LINES} questions" if others else "this file"
    steps = (
        f"Make a question bank (a pool, in the Original view), choose “Upload questions”, and upload {files}.",
        "Each question begins with a tag, such as [Q1.1] for the first part of question 1. In a test, add a question "
        "pool (a random block) for each tag, and have it show 1 question.",
        f"Set the points of each pool. {'; '.join(points)}.",
        "Preview the test, to see that subscripts and symbols show as they should.",
    )
    omissions += [*uneven_weights(pools, "Blackboard"), *_losses(pools), *lost_rules(questions.quiz, "Blackboard")]
    companions = {f"-{number}.txt": content for number, content in enumerate(others, start=2)}
    return Export(first, ".txt", steps, tuple(omissions), companions)


def _line(name: str, single: Single, scales: Scales) -> str:
    variant, part = single.entry.variant, single.part
    stem = tag("p", name) + wording.stem(variant, wording.in_words)
    if isinstance(part, ChoicePart):
        fields = ["MC", _field(stem + wording.one_part(single, None))]
        for option in part.options:
            fields += [_field(prose(option)), "correct" if option == part.answer else "incorrect"]
    else:
        scaled = scales.of(variant, part)
        band, advice = _one_turn(part, scaled.bands)
        asked = _field(stem + wording.one_part(single, scaled) + advice)
        fields = ["NUM", asked, plain(band.centre), plain(band.width)]
    return "\t".join(fields) + "\r\n"


def _field(markup: str) -> str:
    return as_entities(markup, _UNSAFE)


def _one_turn(part: NumberPart, bands: list[Band]) -> tuple[Band, str]:
    """A line holds one answer, so a direction is asked in a range that holds the whole of one band."""
    if not part.turn:
        return bands[0], ""
    turn = abs(bands[1].centre - bands[0].centre)
    from_zero = [band for band in bands if band.low >= 0 and band.high <= turn]
    start = Decimal(0) if from_zero else Decimal("-0.5")
    ends = [quantity(float(share) * part.turn, part.unit) for share in (start, start + 1)]
    band = from_zero[0] if from_zero else min(bands, key=lambda band: abs(band.centre))
    return band, tag("p", prose(f"Give an angle from {ends[0]} to {ends[1]}."))


def _losses(pools: list[Pool]) -> Iterator[str]:
    yield "Points, feedback and worked solutions: Blackboard's upload has no place for them."
    if drawn := [str(pool.number) for pool in pools if any(entry.variant.figure for entry in pool.entries)]:
        yield f"Figures, in question {listed(drawn)}: the upload takes no files. They are given in words."
    for pool in pools:
        parts = [part for entry in pool.entries for _, part in entry.markable if isinstance(part, NumberPart)]
        for name in dict.fromkeys(part.id for part in parts if part.direction):
            yield (
                f"Question {pool.number}, part {name}, the same angle in another turn: Blackboard takes one answer. "
                "The question says which range to use."
            )
