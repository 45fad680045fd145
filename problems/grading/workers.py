"""Spreads a long run of jobs over the machine's cores."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from itertools import islice
from multiprocessing import get_context
from typing import TypeVar

_Job = TypeVar("_Job")
_Result = TypeVar("_Result")

JOBS_A_WORKER = 400  # fewer do not repay the second that a worker takes to load the bank
MOST_WORKERS = 8
BATCH = 25


def in_parallel(work: Callable[[_Job], _Result], jobs: Iterable[_Job], count: int) -> Iterator[_Result]:
    """The results in order. Jobs are taken only as workers become free."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(cores, MOST_WORKERS, count // JOBS_A_WORKER)
    if workers < 2:
        yield from map(work, jobs)
        return
    waiting = iter(jobs)
    running: deque[Future[list[_Result]]] = deque()
    # Not fork, which Windows lacks, and which is unsafe beside the thread of a progress bar.
    with ProcessPoolExecutor(workers, get_context("spawn")) as pool:
        while batch := list(islice(waiting, BATCH)):
            running.append(pool.submit(_run, work, batch))
            if len(running) > 3 * workers:
                yield from running.popleft().result()
        for future in running:
            yield from future.result()


def _run(work: Callable[[_Job], _Result], batch: list[_Job]) -> list[_Result]:
    return [work(job) for job in batch]
