"""Time to draw a variant with its figures and solution: `python benchmarks/variants.py [ID...]`."""

import statistics
import sys
import time

import problems

SEEDS = 200


def milliseconds(template_id: str, seed: int) -> float:
    start = time.process_time()
    problems.generate(template_id, seed)
    return (time.process_time() - start) * 1000


def main() -> None:
    everything, slowest = [], 0.0
    print(f"{'Template':42} median    p99 (ms of CPU time, {SEEDS} seeds)")
    for template_id in sys.argv[1:] or problems.templates():
        milliseconds(template_id, SEEDS)  # warm
        times = [milliseconds(template_id, seed) for seed in range(SEEDS)]
        p99 = statistics.quantiles(times, n=100)[98]
        print(f"{template_id:42} {statistics.median(times):6.1f} {p99:6.1f}")
        everything += times
        slowest = max(slowest, p99)
    print(f"{'All: median, and the worst p99':42} {statistics.median(everything):6.1f} {slowest:6.1f}")


if __name__ == "__main__":
    main()
