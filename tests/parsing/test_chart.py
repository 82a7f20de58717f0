from collections import Counter
from functools import cache

import numpy as np
import pytest

from treestudio.parsing.binarisation import binarise
from treestudio.parsing.chart import posteriors
from treestudio.parsing.derivation import derive
from treestudio.parsing.fragments import NONE, extract
from treestudio.trees import format_tree, parse_tree

TREES = [
    "(IP (NP (N 猫)) (VP (V 吃) (NP (N 鱼))))",
    "(IP (NP (N 狗)) (VP (V 吃) (NP (N 肉))))",
    "(IP (VP (V 吃) (NP (N 鱼) (N 肉))))",
    "(IP (NP (N 猫) (N 狗)) (VP (V 跑)))",
    "(IP (NP (N 猫)) (VP (VP (V 吃) (NP (N 鱼))) (NP (N 肉))))",
    "(IP (IP (NP (N 狗)) (VP (V 跑))) (N 肉) (NP (N 鱼)))",
]


@pytest.fixture(scope="module")
def grammar():
    return extract([binarise(parse_tree(tree), {}) for tree in TREES], lambda share: None)


def test_the_largest_shared_piece_is_a_fragment(grammar):
    pieces = derive(grammar, binarise(parse_tree("(IP (NP (N 人)) (VP (V 吃) (NP (N 饭))))"), {}))
    assert [(format_tree(p.tree), p.occurrences) for p in pieces] == [("(IP (NP N) (VP (V 吃) (NP N)))", 2)]


def test_the_fragments_of_a_symbol_sum_to_one(grammar):
    phrases = grammar.states[:, 1] != NONE
    sums = np.bincount(grammar.states[phrases, 0], grammar.weights[phrases])
    assert np.allclose(sums[sums > 0], 1)


def derivations(grammar, words, tags):
    """Every derivation from IP, one by one: its probability, and the label of each span."""
    sites, first = len(grammar.symbols), grammar.first_state

    @cache
    def ways(column, start, end):
        if column < first:
            symbol, under_chain = column % sites, column >= sites
            if grammar.symbols[symbol].startswith("\t"):
                fits = end == start + 1 and grammar.symbols[symbol][1:] == tags[start]
                return [(1.0, {(start, end): 0})] * fits
            return [
                (grammar.weights[row] * chance, labels)
                for row, state in enumerate(grammar.states)
                if state[0] == symbol and grammar.weights[row] and not (under_chain and state[3] == NONE)
                for chance, labels in ways(first + row, start, end)
            ]
        symbol, label, left, right = grammar.states[column - first]
        if label == NONE:
            fits = end == start + 1 and grammar.words[left] == words[start]
            return [(1 / grammar.weights[column - first], {(start, end): 0})] * fits
        if right == NONE:
            return [(chance, labels | {(start, end): label}) for chance, labels in ways(left, start, end)]
        return [
            (p * q, a | b | {(start, end): label})
            for middle in range(start + 1, end)
            for p, a in ways(left, start, middle)
            for q, b in ways(right, middle, end)
        ]

    return ways(grammar.symbol_numbers["IP"], 0, len(words))


def test_the_chart_gives_what_enumeration_gives(grammar):
    words, tags = "猫吃鱼肉", "NVNN"
    factors = np.random.default_rng(0).uniform(0.5, 2, (5, 5, len(grammar.labels)))
    factors *= np.triu(np.ones((5, 5)), 1)[..., None]
    expected, trees = np.zeros_like(factors), Counter()
    for chance, labels in derivations(grammar, words, tags):
        trees[tuple((*span, label) for span, label in sorted(labels.items()))] += chance
    for cells, chance in trees.items():
        places = tuple(np.array(cells).T)
        expected[places] += chance * factors[places].prod()
    roots = np.array([symbol == "IP" for symbol in grammar.symbols], float)
    assert len(trees) > 2
    assert np.allclose(posteriors(grammar, words, tags, factors, roots), expected / expected[0, 4].sum())
