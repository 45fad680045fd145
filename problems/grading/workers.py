"""Spreads a long run of jobs over the machine's cores."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from itertools import islice
from typing import TypeVar

from problems import processes

_Job = TypeVar("_Job")
_Result = TypeVar("_Result")

JOBS_A_WORKER = 400  # fewer do not repay the second that a worker takes to load the bank
MOST_WORKERS = 8
BATCH = 25


def in_parallel(work: Callable[[_Job], _Result], jobs: Iterable[_Job], count: int) -> Iterator[_Result]:
    """The results in order. Jobs are taken only as workers become free."""
    workers = min(processes.cores(), MOST_WORKERS, count // JOBS_A_WORKER)
    if workers < 2:
        yield from map(work, jobs)
        return
    waiting = iter(jobs)
    running: deque[Future[list[_Result]]] = deque()
    with processes.pool(workers) as pool:
        while batch := list(islice(waiting, BATCH)):
            running.append(pool.submit(_run, work, batch))
            if len(running) > 3 * workers:
                yield from running.popleft().result()
        for future in running:
            yield from future.result()


def _run(work: Callable[[_Job], _Result], batch: list[_Job]) -> list[_Result]:
    return [work(job) for job in batch]
