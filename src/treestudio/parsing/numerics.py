"""What the NumPy code of this package shares."""

from contextlib import AbstractContextManager
from functools import cache
from typing import Any

import numpy as np
from threadpoolctl import ThreadpoolController

Array = np.ndarray[Any, np.dtype[Any]]


@cache
def _controller() -> Any:
    return ThreadpoolController()


def one_thread() -> AbstractContextManager[Any]:
    """The matrices here are small, so more BLAS threads would only wait for each other."""
    limit: AbstractContextManager[Any] = _controller().limit(limits=1, user_api="blas")
    return limit


def softmax(scores: Array) -> Array:
    result: Array = np.exp(scores - scores.max(axis=-1, keepdims=True))
    result /= result.sum(axis=-1, keepdims=True)
    return result


def sum_by_row(rows: Array, values: Array) -> tuple[Array, Array]:
    """The distinct `rows`, and the sum of the `values` of each."""
    distinct, places = np.unique(rows, return_inverse=True)
    width = values.shape[1]
    cells = (places[:, None] * width + np.arange(width)).ravel()
    return distinct, np.bincount(cells, values.ravel()).astype(np.float32).reshape(-1, width)


def batches(lengths: list[int], words: int, random: np.random.Generator) -> list[list[int]]:
    """Sentence numbers in shuffled groups of like length, each of about `words` words."""
    groups: list[list[int]] = [[]]
    for number in np.argsort(np.array(lengths) * random.uniform(0.9, 1.1, len(lengths))).tolist():
        if groups[-1] and (len(groups[-1]) + 1) * lengths[number] > words:
            groups.append([])
        groups[-1].append(number)
    return [groups[index] for index in random.permutation(len(groups))]
