"""A probabilistic context-free grammar over tags, read off a treebank."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from treestudio.analysis.spr.structures import Labels
from treestudio.analysis.text import Progress, no_progress
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.trees import Tree

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]


class Counts(NamedTuple):
    """A number for each of a grammar's rules, chains and root symbols."""

    rules: Floats
    chains: Floats
    roots: Floats

    def plus(self, other: Counts) -> Counts:
        return Counts(*(mine + theirs for mine, theirs in zip(self, other, strict=True)))


class Grammar:
    """Branching rules of any length, and the chains of single children that the treebank has.

    A constituent first takes a chain (`IP` over `VP`, or just `IP`), whose last symbol is a tag or takes
    a branching rule. Unary rules thus never loop, and a sentence has finitely many parses.

    Right-hand sides share their beginnings in a trie. States below `len(symbols)` are single symbols;
    step `t` leads from state `step_from[t]` over `step_over[t]` to state `len(symbols) + t`.
    """

    def __init__(
        self, rules: Counter[tuple[str, Labels]], chains: Counter[Labels], roots: Counter[str], trees: int
    ) -> None:
        self.trees = trees
        self.rules, self.chains = sorted(rules), sorted(chains)
        self.symbols = sorted({label for chain in chains for label in chain})
        self.index = index = {label: number for number, label in enumerate(self.symbols)}
        phrases = {label for label, _ in rules} | {label for chain in chains for label in chain[:-1]}
        self.is_phrase = np.array([label in phrases for label in self.symbols])
        self.right_sides = {labels for _, labels in rules}
        prefixes = sorted({labels[:end] for _, labels in rules for end in range(2, len(labels) + 1)})
        prefixes.sort(key=len)
        self.levels = np.cumsum([0, *Counter(map(len, prefixes)).values()]).tolist()  # of steps, by depth
        states = {labels: n for n, labels in enumerate([(label,) for label in self.symbols] + prefixes)}
        self.step_from = _indices(states[prefix[:-1]] for prefix in prefixes)
        self.step_over = _indices(index[prefix[-1]] for prefix in prefixes)
        self.rule_parent = _indices(index[label] for label, _ in self.rules)
        self.rule_state = _indices(states[labels] for _, labels in self.rules)
        self.chain_top = _indices(index[chain[0]] for chain in self.chains)
        self.chain_foot = _indices(index[chain[-1]] for chain in self.chains)
        self.observed = Counts(
            np.array([rules[rule] for rule in self.rules], float),
            np.array([chains[chain] for chain in self.chains], float),
            np.array([roots[label] for label in self.symbols], float),
        )
        self.probability = self.normalised(self.observed)
        # How common each symbol is, which weighs it as a fragment of a sentence that has no whole parse.
        self.share = np.bincount(self.chain_top, self.observed.chains, len(index)) / chains.total()

    def normalised(self, counts: Counts) -> Counts:
        def within(groups: Indices, values: Floats) -> Floats:
            return np.asarray(values / np.bincount(groups, values)[groups], float)

        return Counts(
            within(self.rule_parent, counts.rules),
            within(self.chain_top, counts.chains),
            counts.roots / counts.roots.sum(),
        )

    def known(self, tag: str) -> int | None:
        """The symbol for a tag. An unseen subclass, such as `nS`, falls back on its class."""
        return self.index.get(tag, self.index.get(tag[:1]) if tag[:1].islower() else None)


def _indices(values: Iterable[int]) -> Indices:
    return np.fromiter(values, np.intp)


def read_grammar(trees: Sequence[Tree | None], progress: Progress = no_progress) -> Grammar:
    rules: Counter[tuple[str, Labels]] = Counter()
    chains: Counter[Labels] = Counter()
    roots: Counter[str] = Counter()
    for number, tree in enumerate(trees):
        progress(number, len(trees))
        spoken = tree.without_empties() if tree and tree.children else None
        if spoken is None:
            continue
        roots[spoken.category] += 1
        stack = [spoken]
        while stack:
            node = stack.pop()
            chain = [node.category]
            while len(node.children) == 1 and not node.is_tag:
                node = node.children[0]
                chain.append(node.category)
            chains[tuple(chain)] += 1
            if not node.is_tag:
                rules[node.category, tuple(child.category for child in node.children)] += 1
                stack += node.children
    if not rules:
        raise TreeStudioError(tr("the treebank has no phrases to learn a grammar from"))
    return Grammar(rules, chains, roots, roots.total())
