"""The solver beside its peers, from building a model to having its results: python benchmarks/solver.py

Contenders take turns, and each is scored by its least CPU time, so that a busy machine slows none unfairly.
Their answers must agree. Exits 1 if the engine is less than five times faster than the fastest peer.
"""

import os

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # idle threads spin, and would count as CPU time

import math
import time
import tracemalloc
from collections.abc import Callable
from functools import partial

import solver_jobs as jobs

TARGET = 5
ROUNDS = 15

Job = Callable[[], list[float]]


def milliseconds(job: Job, repeats: int) -> float:
    start = time.process_time()
    for _ in range(repeats):
        job()
    return (time.process_time() - start) * 1000 / repeats


def race(contenders: dict[str, Job], rounds: int) -> dict[str, float]:
    ours = contenders["Freebody"]()
    for name, job in contenders.items():
        # Some peers sample for the greatest moment.
        if not all(math.isclose(a, b, rel_tol=2e-3) for a, b in zip(ours, job(), strict=True)):
            raise SystemExit(f"{name} gives {job()}, but the engine gives {ours}")
    repeats = {name: math.ceil(30 / max(milliseconds(job, 1), 0.05)) for name, job in contenders.items()}
    best = dict.fromkeys(contenders, math.inf)
    for _ in range(rounds):
        for name, job in contenders.items():
            best[name] = min(best[name], milliseconds(job, repeats[name]))
    return best


def peak_kilobytes(job: Job) -> float:
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1000


def main() -> int:
    ratios = []
    for title, (model, solvers) in jobs.RACES.items():
        times = race({name: partial(solver, model) for name, solver in solvers.items()}, ROUNDS)
        ours = times.pop("Freebody")
        ratios.append(min(times.values()) / ours)
        peers = ", ".join(f"{name} {ms:.2f}" for name, ms in times.items())
        print(f"{title}: Freebody {ours:.3f} ms; {peers}; {ratios[-1]:.1f} times the fastest")
    for title, (solver, models) in jobs.GROWTH.items():
        for size, model in models.items():
            job = partial(solver, model)
            ms = race({"Freebody": job}, 5)["Freebody"]
            print(f"{title}, {size}: {ms:.2f} ms, {peak_kilobytes(job):,.0f} kB")
    return int(min(ratios) < TARGET)


if __name__ == "__main__":
    raise SystemExit(main())
