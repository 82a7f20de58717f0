import multiprocessing
import os
import signal
from itertools import count, islice

import pytest

from treestudio.errors import TreeStudioError
from treestudio.pipeline import map_chunks, ordered_map
from treestudio.pipeline.workers import SMALL_INPUT


@pytest.mark.parametrize("local", [True, False])
def test_results_keep_their_order(local):
    assert list(ordered_map(str, range(3000), 2, local)) == list(map(str, range(3000)))


def test_a_small_input_starts_no_process():
    assert not any(multiprocessing.active_children() for _ in map_chunks(len, range(SMALL_INPUT), 4, False))


def test_an_endless_input_is_read_only_a_little_ahead_and_closing_ends_the_workers():
    items = count()
    results = ordered_map(str, items, 1, local=False)
    assert list(islice(results, 2000))[-1] == "1999"
    assert next(items) < 4000
    assert len(multiprocessing.active_children()) == 1
    results.close()
    assert not multiprocessing.active_children()


def test_an_error_in_a_worker_is_raised_in_the_caller():
    with pytest.raises(ValueError, match="书"):
        list(ordered_map(int, ["1"] * 1000 + ["书"], 1, local=False))


def test_a_worker_that_dies_gives_a_plain_error():
    results = ordered_map(str, range(10_000), 1, local=False)
    next(results)
    (worker,) = multiprocessing.active_children()
    os.kill(worker.pid, signal.SIGTERM)
    with pytest.raises(TreeStudioError, match="ended unexpectedly"):
        list(results)
