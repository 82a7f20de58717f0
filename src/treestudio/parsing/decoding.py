"""From the probability of each label on each span to the few trees with the most brackets right."""

from collections.abc import Collection, Sequence
from heapq import nlargest
from operator import itemgetter

import numpy as np

from treestudio.parsing.binarisation import bottom, categories, outer
from treestudio.parsing.engine import Pin
from treestudio.parsing.numerics import Array

WORTH = 0.42  # a bracket raises the expected F1 if its probability is above about half of that F1
UNSEEN_JOIN = 0.7  # the cost, in brackets, of putting together two things that the treebank never does
LIKELY = 0.004
LABELS_PER_SPAN = 5
SPANS_PER_WORD = 6

Span = tuple[int, int]
_Hypothesis = tuple[float, int, tuple[object, ...]]  # score, fingerprint of its brackets, and its parts


class Brackets:
    """Which brackets each label stands for. The second NP of the chain "NP NP" is a bracket of its own."""

    def __init__(self, labels: Sequence[str]) -> None:
        self.labels = labels
        self.columns: dict[tuple[str, int], int] = {}
        cells = [
            (row, self.columns.setdefault((category, chain[:depth].count(category)), len(self.columns)))
            for row, chain in enumerate(map(categories, labels))
            for depth, category in enumerate(chain)
        ]
        self.matrix = np.zeros((len(labels), len(self.columns)))
        for cell in cells:
            self.matrix[cell] = 1

    def holding(self, category: str) -> Array:
        column = self.columns.get((category, 0))
        return np.zeros(len(self.labels), bool) if column is None else self.matrix[:, column] > 0

    def expected_f1(self, chances: Array, brackets: Sequence[Pin]) -> float:
        """`chances` is indexed by start, end and the column of a bracket."""
        right, seen = 0.0, dict.fromkeys(brackets, 0)
        for bracket in brackets:
            if (column := self.columns.get((bracket.label, seen[bracket]))) is not None:
                right += chances[bracket.start, bracket.end, column]
            seen[bracket] += 1
        return min(1.0, float(2 * right / (len(brackets) + chances.sum())))


def likeliest(mass: Array, least: float, per_word: int) -> Array:
    """Which spans are worth work. Without a limit, a long and doubtful sentence would take minutes."""
    chosen = np.zeros(mass.shape, bool)
    chosen.flat[np.argsort(-mass, axis=None, kind="stable")[: per_word * min(len(mass), 40) + len(mass)]] = (
        True
    )
    return chosen & (mass > least)


def backbone(scores: Array) -> list[Span]:
    """The spans of the binary tree with the highest sum of `scores[start, end]`."""
    count = len(scores) - 1
    best, splits = scores.copy(), np.zeros(scores.shape, int)
    for width in range(2, count + 1):
        starts = np.arange(count - width + 1)
        middles = starts[:, None] + np.arange(1, width)
        halves = best[starts[:, None], middles] + best[middles, starts[:, None] + width]
        splits[starts, starts + width] = starts + 1 + halves.argmax(axis=1)
        best[starts, starts + width] += halves.max(axis=1)
    spans = [(0, count)]
    for start, end in spans:
        if middle := int(splits[start, end]):
            spans += [(start, middle), (middle, end)]
    return spans


def best_brackets(
    table: Array,
    allowed: Array,
    known: Brackets,
    tags: Sequence[str],
    joins: Collection[tuple[str, str, str]],
    count: int,
) -> list[list[Pin]]:
    """Up to `count` different trees, each as its brackets. Only `allowed` labels are used."""
    chances = table @ known.matrix
    table = (table + 1e-30) * allowed
    with np.errstate(divide="ignore"):
        mass = table.sum(axis=2)
        spans = {
            *backbone(np.log(mass)),
            *map(tuple, np.argwhere(likeliest(mass, LIKELY, SPANS_PER_WORD)).tolist()),
        }
    chart: dict[int, dict[int, dict[str, list[_Hypothesis]]]] = {start: {} for start in range(len(table))}
    for start, end in sorted(spans, key=lambda span: (span[1] - span[0], span)):
        halves = [(left, chart[at][end]) for at, left in chart[start].items() if end in chart[at]]
        if end - start > 1 and not halves:
            continue
        row = table[start, end]
        gains = known.matrix @ (chances[start, end] - WORTH) + 0.01 * row
        cell: dict[str, list[_Hypothesis]] = {}
        below: dict[str, list[_Hypothesis]] = {}
        for number in np.argsort(-row, kind="stable")[:LABELS_PER_SPAN].tolist():
            if row[number] < LIKELY * mass[start, end]:
                break
            label, gain = known.labels[number], float(gains[number])
            brackets = [Pin(start, end, category) for category in categories(label)]
            if (category := bottom(label).strip()) not in below:
                below[category] = _joined(category, halves, joins, count) if halves else [(0, 0, ())]
            mark = hash((start, end, number)) if brackets else 0
            cell.setdefault(outer(label, tags[start]), []).extend(
                (score + gain, key + mark, (brackets, parts)) for score, key, parts in below[category]
            )
        chart[start][end] = {name: _distinct(found, count) for name, found in cell.items()}
    whole = [hypothesis for found in chart[0][len(tags)].values() for hypothesis in found]
    return [_flattened(parts) for _, _, parts in _distinct(whole, count)]


def _joined(
    category: str,
    halves: list[tuple[dict[str, list[_Hypothesis]], dict[str, list[_Hypothesis]]]],
    joins: Collection[tuple[str, str, str]],
    count: int,
) -> list[_Hypothesis]:
    edges = []
    for left_cell, right_cell in halves:
        for left, lefts in left_cell.items():
            for right, rights in right_cell.items():
                cost = 0 if (category, left, right) in joins else UNSEEN_JOIN
                edges.append((lefts[0][0] + rights[0][0] - cost, cost, lefts, rights))
    found: list[_Hypothesis] = [
        (left[0] + right[0] - cost, left[1] + right[1], (left[2], right[2]))
        for _, cost, lefts, rights in nlargest(count, edges, key=itemgetter(0))
        for rank, left in enumerate(lefts, 1)
        for right in rights[: count // rank]
    ]
    return _distinct(found, count)


def _distinct(hypotheses: list[_Hypothesis], count: int) -> list[_Hypothesis]:
    """The best few, with one for each tree however it was binarised."""
    kept: dict[int, _Hypothesis] = {}
    for hypothesis in sorted(hypotheses, key=itemgetter(0), reverse=True):
        kept.setdefault(hypothesis[1], hypothesis)
        if len(kept) == count:
            break
    return list(kept.values())


def _flattened(parts: tuple[object, ...]) -> list[Pin]:
    brackets, stack = [], list(reversed(parts))
    while stack:
        part = stack.pop()
        if isinstance(part, list):
            brackets += part
        elif isinstance(part, tuple):
            stack += reversed(part)
    return brackets
