"""How `freebody grade` grows with its table: python benchmarks/grading.py [TIMES...]

TIMES multiplies 100,000 answers to 5,000 variants, and is 1 and 10 by default.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from random import Random

import problems
from problems.generation import draw
from problems.tables import Cell, write_csv
from problems.variant import ChoicePart, NumberPart, Part

VARIANTS, ANSWERS_A_VARIANT, QUESTIONS_A_STUDENT = 5_000, 20, 10
RIGHT = 0.7  # of the answers; a wrong one costs several times as much, for follow-through and diagnosis
TARGET_SECONDS = 30
COMMAND = [sys.executable, "-c", "from webquiz.cli import main; main()", "grade", "--json"]


def typed(part: Part, stream: Random) -> str:
    if isinstance(part, ChoicePart):
        return stream.choice(part.options)
    if not isinstance(part, NumberPart):
        return part.right_drawing()
    value = part.answer * (stream.uniform(0.998, 1.002) if stream.random() < RIGHT else stream.uniform(0.3, 3))
    return f"{value:.5g} {part.unit if stream.random() < 0.5 else ''}"


def rows(variants: int) -> Iterator[list[Cell]]:
    """From the whole bank, with 63-bit seeds, and with no two answers made alike."""
    stream, bank = Random(1), list(problems.templates().values())
    yield ["student", "template", "seed", "part", "answer"]
    for number in range(variants):
        template, seed = bank[number % len(bank)], stream.getrandbits(63)
        parts = draw(template, seed, "si", {}).parts
        for answer in range(ANSWERS_A_VARIANT):
            sitter, part = answer // len(parts), parts[answer % len(parts)]
            yield [f"s{number // QUESTIONS_A_STUDENT}-{sitter}", template.id, seed, part.id, typed(part, stream)]


def measure(times: float, folder: Path) -> float:
    variants = round(VARIANTS * times)
    table, results = folder / "answers.csv", folder / "results.json"
    table.write_bytes(write_csv(rows(variants)))
    start = time.perf_counter()
    with results.open("wb") as output:
        _, status, usage = os.wait4(subprocess.Popen([*COMMAND, table], stdout=output).pid, 0)
    seconds = time.perf_counter() - start
    with results.open(encoding="utf-8") as lines:
        parts = (part for line in lines if len(line) > 2 for part in json.loads(line[1:])["parts"])
        marked = sum(part["row"] is not None and part["score"] is not None for part in parts)
    if status or marked != variants * ANSWERS_A_VARIANT:
        raise SystemExit(f"Only {marked:,} answers were marked.")
    print(
        f"{marked:,} answers to {variants:,} variants: {seconds:.1f} s, "
        f"{usage.ru_utime + usage.ru_stime:.1f} s of CPU, {usage.ru_maxrss / 1024:.0f} MB in the largest process"
    )
    return seconds / times


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        rates = [measure(float(times), Path(folder)) for times in sys.argv[1:] or (1, 10)]
    met = max(rates) < TARGET_SECONDS
    print(f"Target, under {TARGET_SECONDS} s for each 100,000 answers: {'met' if met else 'missed'}")
    return 0 if met else 1


if __name__ == "__main__":
    raise SystemExit(main())
