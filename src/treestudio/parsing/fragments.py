"""The fragments that recur in a treebank, as a grammar.

A fragment is a connected piece of a tree in which every node keeps all of its children or none.
There are exponentially many, so only those are kept that are the largest piece which two places
have in common (Sangati and Zuidema, "Accurate Parsing with Compact Tree-Substitution Grammars"),
and all of depth one. Fragments share their lower parts: each distinct part is one *state*.

The chart has one column for each state, after two for each symbol: a *site*, where any fragment
rooted in that symbol may be substituted, and the same beneath a unary chain, where another may not.
"""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from treestudio.parsing.binarisation import Step, steps_of
from treestudio.parsing.numerics import Array
from treestudio.parsing.progress import Tick

NONE = -1
MOST_PLACES = 3000  # of one production that are compared, so that time grows no faster than the treebank
MOST_FRAGMENTS = 60000
PARTNERS = 2  # rounds of comparison with a place picked at random

State = tuple[int, int, int, int]  # symbol, label, left and right column. A word: tag, NONE, word, NONE.


@dataclass
class Grammar:
    symbols: list[str]
    labels: list[str]
    words: list[str]
    states: Array  # a row for each State, parts before wholes
    counts: Array  # how often each occurs
    weights: Array  # its probability as a fragment, or 0 if it is only a part of others

    @property
    def first_state(self) -> int:
        return 2 * len(self.symbols)

    def is_sound(self) -> bool:
        """Whether every number points at something, as it may not in a damaged model."""
        symbol, label, left, right = self.states.T
        limit = np.where(label == NONE, len(self.words), self.first_state + np.arange(len(label)))
        fits = (symbol < len(self.symbols)) & (label < len(self.labels)) & (left < limit) & (right < limit)
        signs = (symbol >= 0) & (label >= NONE) & (left >= 0) & (right >= NONE) & (self.weights >= 0)
        return bool((fits & signs).all()) and self.states.dtype.kind == "i" and len(self.counts) == len(label)

    @cached_property
    def symbol_numbers(self) -> dict[str, int]:
        return {symbol: number for number, symbol in enumerate(self.symbols)}

    @cached_property
    def label_numbers(self) -> dict[str, int]:
        return {label: number for number, label in enumerate(self.labels)}

    @cached_property
    def word_columns(self) -> dict[tuple[str, str], int]:
        """By tag symbol and word."""
        rows = np.flatnonzero(self.states[:, 1] == NONE).tolist()
        return {
            (self.symbols[tag], self.words[word]): self.first_state + row
            for row, (tag, _, word, _) in zip(rows, self.states[rows].tolist(), strict=True)
        }

    @cached_property
    def _index(self) -> dict[tuple[int, int, int], dict[int, int]]:
        index: dict[tuple[int, int, int], dict[int, int]] = {}
        for column, (symbol, label, left, right) in enumerate(self.states.tolist(), self.first_state):
            index.setdefault((symbol, label, left), {})[right] = column
        return index

    def matches(self, step: Step, below: Sequence[set[int]]) -> list[int]:
        """The columns of the states that fit at a step, given those that fit at its children."""
        if not step.children:
            column = self.word_columns.get((step.symbol, step.word))
            return [] if column is None else [column]
        symbol, label = self.symbol_numbers.get(step.symbol, NONE), self.label_numbers.get(step.label)
        if label is None:
            return []
        offset = len(self.symbols) if len(below) == 1 else 0
        sites = [self.symbol_numbers.get(child.symbol, -2 - offset) + offset for child in step.children]
        rights = {sites[1], *below[1]} if len(below) == 2 else {NONE}
        found = []
        for left in (sites[0], *below[0]):
            if options := self._index.get((symbol, label, left)):
                found += [options[right] for right in options.keys() & rights]
        return found


def extract(trees: Sequence[Step], tick: Tick) -> Grammar:
    forest = _Forest(trees)
    table: dict[State, int] = {}
    first = 2 * len(forest.symbols)

    def column(state: State) -> int:
        return table.setdefault(state, first + len(table))

    def common(one: int, other: int, site: int) -> int:
        production = forest.productions[one]
        if production != forest.productions[other]:
            return site
        if (found := known.get((one, other))) is None:
            symbol, label, left, right = production
            ours, theirs = forest.children[one], forest.children[other]
            if ours:
                left = common(ours[0], theirs[0], left)
                if right != NONE:
                    right = common(ours[1], theirs[1], right)
            found = known[one, other] = column((symbol, label, left, right))
        return found

    known: dict[tuple[int, int], int] = {}
    groups: dict[State, list[int]] = {}
    for node, production in enumerate(forest.productions):
        if forest.children[node]:
            groups.setdefault(production, []).append(node)
    basic = [column(production) for production in groups]
    roots, chance = set(basic), random.Random(0)
    for done, nodes in enumerate(groups.values()):
        tick(0.6 * done / len(groups))
        roots.update(common(*pair, NONE) for pair in forest.pairs(nodes, chance))
    grammar = Grammar(
        list(forest.symbols),
        list(forest.labels),
        list(forest.words),
        np.array(list(table), np.int32).reshape(-1, 4),
        np.zeros(len(table), np.int32),
        np.zeros(len(table)),
    )
    fits: list[set[int]] = []
    counts = [0] * (first + len(table))
    shares = [0.0] * (first + len(table))
    for node, step in enumerate(forest.steps):
        if node % 2000 == 0:
            tick(0.6 + 0.4 * node / len(forest.steps))
        fits.append(set(grammar.matches(step, [fits[child] for child in forest.children[node]])))
        own = fits[-1] & roots
        for fit in fits[-1]:
            counts[fit] += forest.counts[node]
        for fit in own:
            shares[fit] += forest.counts[node] / len(own)
    grammar.counts[:] = counts[first:]
    return _weighted(grammar, np.array(shares[first:]), np.array(basic, np.intp) - first, forest)


def _weighted(grammar: Grammar, shares: Array, basic: Array, forest: _Forest) -> Grammar:
    """Bod's equal weights: each node of the treebank shares one count among the fragments rooted in it."""
    symbols, labels = grammar.states[:, 0], grammar.states[:, 1]
    weights = shares.copy()
    weights[np.argsort(-grammar.counts * (shares > 0), kind="stable")[MOST_FRAGMENTS:]] = 0
    weights[basic] = shares[basic]
    weights /= np.maximum(np.bincount(symbols, weights), 1e-9)[symbols]
    # A fragment that holds a word saves the step from the tag to that word, which all others must pay for.
    for row in np.flatnonzero(labels == NONE).tolist():
        weights[row] = max(grammar.counts[row], 1) / forest.tag_counts[symbols[row]]
    grammar.weights = weights
    return grammar


class _Forest:
    """The distinct subtrees of a treebank, numbered children first."""

    def __init__(self, trees: Sequence[Step]) -> None:
        self.symbols: dict[str, int] = {}
        for tree in trees:
            for step in steps_of(tree):
                self.symbols.setdefault(step.symbol, len(self.symbols))
        self.labels: dict[str, int] = {"": 0}
        self.words: dict[str, int] = {}
        self.steps: list[Step] = []
        self.productions: list[State] = []
        self.children: list[tuple[int, ...]] = []
        self.counts: list[int] = []
        self.tag_counts: Counter[int] = Counter()
        numbers: dict[tuple[State, tuple[int, ...]], int] = {}
        for tree in trees:
            stack: list[int] = []
            for step in steps_of(tree):
                children = tuple(stack[len(stack) - len(step.children) :])
                production = self._production(step)
                node = numbers.setdefault((production, children), len(numbers))
                if node == len(self.steps):
                    self.steps.append(step)
                    self.productions.append(production)
                    self.children.append(children)
                    self.counts.append(0)
                self.counts[node] += 1
                stack[len(stack) - len(children) :] = [node]

    def _production(self, step: Step) -> State:
        symbol = self.symbols[step.symbol]
        if not step.children:
            self.tag_counts[symbol] += 1
            return symbol, NONE, self.words.setdefault(step.word, len(self.words)), NONE
        label = self.labels.setdefault(step.label, len(self.labels))
        left, *right = (self.symbols[child.symbol] for child in step.children)
        return (symbol, label, left, right[0]) if right else (symbol, label, left + len(self.symbols), NONE)

    def pairs(self, nodes: list[int], chance: random.Random) -> set[tuple[int, int]]:
        """Which subtrees of one production to compare: each with its likest, and with a few others."""
        nodes = chance.sample(nodes, min(len(nodes), MOST_PLACES))
        pairs = {(node, node) for node in nodes if self.counts[node] > 1}
        for _ in range(PARTNERS):
            chance.shuffle(nodes)
            pairs.update(pairwise(nodes))
        for first in (0, -1):
            nodes.sort(key=lambda node: self._outline(self.children[node][first]))
            pairs.update(pairwise(nodes))
        pairs.update(pairwise(sorted(nodes, key=self._outline)))
        return {(min(pair), max(pair)) for pair in pairs}

    def _outline(self, node: int) -> list[State]:
        """The first productions, level by level. Subtrees with much in common sort next to each other."""
        queue = [node]
        for below in queue:
            if len(queue) > 8:
                break
            queue += self.children[below]
        return [self.productions[below] for below in queue]
