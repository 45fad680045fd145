"""How long marking takes, in CPU time: python benchmarks/marking.py"""

import json
import statistics
import time
from pathlib import Path

from engine.marking import mark
from engine.reading import MAX_LENGTH
from engine.reading.unit_text import parse_unit

CASES = Path(__file__).parent.parent / "tests/data/typed-answers.jsonl"
TARGET_MS = 0.2
REPEATS = 200
COSTLY = [
    "9^9^9^9",
    "(" * MAX_LENGTH,
    "9" * MAX_LENGTH,
    "9" * 10**6,
    "1" + "+1" * (MAX_LENGTH // 2 - 1),
    "1" + "*π/π" * (MAX_LENGTH // 4 - 1),
    "1" + "*1.0000001^40" * (MAX_LENGTH // 13),
    "1" + " m" * (MAX_LENGTH // 2 - 1),
    "1 " + "k" * (MAX_LENGTH - 2),
]


def milliseconds(typed: str, expected: str, *, new_unit: bool = False) -> float:
    mark(typed, expected)
    start = time.process_time()
    for _ in range(REPEATS):
        if new_unit:
            parse_unit.cache_clear()
        mark(typed, expected)
    return (time.process_time() - start) * 1000 / REPEATS


def main() -> int:
    cases = [json.loads(line) for line in CASES.read_text(encoding="utf-8").splitlines()]
    medians = []
    for title, new_unit in (("Warm", False), ("Unit not seen before", True)):
        times = [milliseconds(case["typed"], case["expected"], new_unit=new_unit) for case in cases]
        medians.append(statistics.median(times))
        print(f"{title}, {len(times)} answers: median {medians[-1]:.3f} ms, slowest {max(times):.3f} ms")
    slowest, typed = max((milliseconds(typed, "12.5 kN"), typed) for typed in COSTLY)
    print(f"Slowest of {len(COSTLY)} texts made to be costly: {slowest:.2f} ms, for {typed[:16]!a}...")
    met = medians[0] < TARGET_MS
    print(f"Target, a warm median under {TARGET_MS} ms: {'met' if met else 'missed'}")
    return 0 if met else 1


if __name__ == "__main__":
    raise SystemExit(main())
