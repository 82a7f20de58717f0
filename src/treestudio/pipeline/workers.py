"""Work on a stream, shared between processes, with results in order and a bounded amount in memory.

The calling process works too, and gives a worker chunks only once it has started up. So a short job never
waits for a pool, and two cores run two processes, not three.
"""

from __future__ import annotations

import gc
import os
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from functools import partial
from itertools import chain, islice
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from treestudio.pipeline.process import Worker

Item = TypeVar("Item")
Result = TypeVar("Result")

CHUNK = 50
SMALL_INPUT = 600  # items that are done in about the time a worker takes to start
_ITEMS_PER_WORKER = 200
_QUEUED = 3
MOST_BY_DEFAULT = 5  # processes: each holds its own rules, and all together must stay under 300 MB


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def tune_collector() -> None:
    """Trees are cycles, so only the collector frees them: best every few sentences, while still in cache."""
    gc.freeze()
    gc.set_threshold(2500, 20, 100)


def ordered_map(
    task: Callable[[Item], Result], items: Iterable[Item], jobs: int | None = None, local: bool = True
) -> Generator[Result, None, None]:
    """`map(task, items)` on `jobs` processes; see `map_chunks`."""
    chunks = map_chunks(partial(_each, task), items, jobs, local)
    try:
        yield from chain.from_iterable(chunks)
    finally:
        chunks.close()


def _each(task: Callable[[Item], Result], items: list[Item]) -> list[Result]:
    return [task(item) for item in items]


def map_chunks(
    task: Callable[[list[Item]], Result], items: Iterable[Item], jobs: int | None = None, local: bool = True
) -> Generator[Result, None, None]:
    """The result of `task` on each chunk of `items`. The task is pickled once for each worker.

    `jobs` defaults to every core, up to five. With `local` false, a large input is left wholly to the
    workers, which keeps a window responsive. Closing the generator ends the workers at once.
    """
    jobs = jobs or min(available_cores(), MOST_BY_DEFAULT)
    stream = iter(items)
    head = list(islice(stream, SMALL_INPUT + 1))
    chunks = _chunks(chain(head, stream))
    if len(head) <= SMALL_INPUT or (jobs == 1 and local):
        yield from map(task, chunks)
        return

    from treestudio.pipeline.process import Worker

    workers: list[Worker] = []
    pending: deque[Worker | tuple[Result]] = deque()  # for each chunk, who has it, or its result
    try:
        for number, chunk in enumerate(chunks):
            if len(workers) < min(jobs - local, 1 + number * CHUNK // _ITEMS_PER_WORKER):
                workers.append(Worker(task, in_background=not local))
            while pending and (len(pending) >= 4 * _QUEUED * (len(workers) + 1) or _is_done(pending[0])):
                yield _result(pending.popleft())
            worker = min(workers, key=lambda worker: worker.load if worker.ready or not local else _QUEUED)
            if local and (not worker.ready or worker.load >= _QUEUED):
                pending.append((task(chunk),))
            else:
                worker.submit(chunk)
                pending.append(worker)
        while pending:
            yield _result(pending.popleft())
    finally:
        for worker in workers:
            worker.stop()


def _chunks(items: Iterator[Item]) -> Iterator[list[Item]]:
    while chunk := list(islice(items, CHUNK)):
        yield chunk


def _is_done(slot: Worker | tuple[Any]) -> bool:
    return isinstance(slot, tuple) or slot.has_result


def _result(slot: Worker | tuple[Any]) -> Any:
    return slot[0] if isinstance(slot, tuple) else slot.result()
