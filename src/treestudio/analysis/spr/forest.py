"""The packed shared forest of a sentence, with the expected frequency of each of its parts."""

from typing import NamedTuple

import numpy as np

from treestudio.analysis.spr.chart import Chart
from treestudio.analysis.spr.structures import Labels

Node = tuple[int, int, str]  # start, end, label


class Branch(NamedTuple):
    """One way to divide a phrase into children."""

    labels: Labels
    children: tuple[Node, ...]
    expected: float


class Forest(NamedTuple):
    """A child is the top of one of its `chains`, whose foot is a tag or has `branches`."""

    chains: dict[Node, list[tuple[Labels, float]]]
    branches: dict[Node, list[Branch]]


def pack(chart: Chart, floor: float) -> Forest:
    """The parts of the chart that are expected more than `floor` times. With 0 it holds every parse."""
    grammar, forest = chart.grammar, Forest({}, {})
    expected = chart.chain_frequencies()
    kept = expected > floor
    for (width, start, number), value in zip(
        np.argwhere(kept).tolist(), expected[kept].tolist(), strict=True
    ):
        chain = grammar.chains[number]
        forest.chains.setdefault((start, start + width, chain[0]), []).append((chain, value))

    step_from, step_over = chart.step_from.tolist(), chart.step_over.tolist()
    splits: dict[tuple[int, int, int], list[tuple[float, int]]] = {}

    def last_children(state: int, start: int, end: int) -> list[tuple[float, int]]:
        """Where the last symbol of a trie state can start, likeliest first."""
        if (found := splits.get((state, start, end))) is None:
            middles, step = np.arange(start + 1, end), state - chart.symbols
            shares = chart.inside[1 : end - start, start, step_from[step]]
            shares = shares * chart.inside[end - middles, middles, step_over[step]]
            shares /= chart.inside[end - start, start, state]
            found = splits[state, start, end] = sorted(zip(shares.tolist(), middles.tolist(), strict=True))
            found.reverse()
        return found

    expected = chart.rule_frequencies()
    kept = expected > floor
    for (width, start, number), value in zip(
        np.argwhere(kept).tolist(), expected[kept].tolist(), strict=True
    ):
        label, labels = grammar.rules[chart.rules[number]]
        stack: list[tuple[int, int, tuple[Node, ...], float]]
        stack = [(int(chart.rule_state[number]), start + width, (), value)]
        while stack:
            state, end, children, value = stack.pop()
            if state < chart.symbols:
                branch = Branch(labels, ((start, end, labels[0]), *children), value)
                forest.branches.setdefault((start, start + width, label), []).append(branch)
                continue
            for share, middle in last_children(state, start, end):
                if value * share <= floor:
                    break
                child = (middle, end, labels[-1 - len(children)])
                stack.append((step_from[state - chart.symbols], middle, (child, *children), value * share))
    return forest
