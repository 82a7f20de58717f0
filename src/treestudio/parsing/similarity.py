"""How alike two fragments and two trees are (Guo, Xing, Li and Li, section 2)."""

from collections import Counter
from collections.abc import Iterable, Sequence
from math import exp, log
from typing import NamedTuple

from treestudio.parsing.derivation import REST
from treestudio.parsing.facts import facts
from treestudio.trees import Tree

INTERPOLATION = 0.99  # λ
QUESTION_WEIGHT = 0.2  # η
_UNLIKE = 0.01  # what a fragment with no partner counts, so that one such does not make every tree equal

Contexts = dict[str, dict[str, int]]  # for each label, how often it stands under each parent


class Outline(NamedTuple):
    """A fragment as the formula sees it. A node is its path from the root and its label."""

    root: str
    nodes: frozenset[tuple[tuple[int, ...], str]]
    layers: int
    question_words: frozenset[str]


def outline(fragment: Tree) -> Outline:
    nodes: list[tuple[tuple[int, ...], Tree]] = [((), fragment)]
    for path, node in nodes:
        nodes += [((*path, child.position), child) for child in node.children]
    # The roots always correspond: how far their labels differ is the distance's business.
    named = frozenset((path, node.label if path else "") for path, node in nodes)
    asked = facts().question_words.intersection(node.label for _, node in nodes)
    return Outline(fragment.label, named, sum(len(path) + 1 for path, _ in nodes), asked)


def count_contexts(trees: Iterable[Tree], known: Contexts) -> Contexts:
    counts = {label: Counter(parents) for label, parents in known.items()}
    for tree in trees:
        for node in tree.nodes():
            if node.children:
                counts.setdefault(node.label, Counter())[node.parent.label if node.parent else ""] += 1
    return {label: dict(parents) for label, parents in counts.items()}


class Similarity:
    def __init__(self, contexts: Contexts) -> None:
        self.contexts = contexts
        self._parents = sorted({parent for parents in contexts.values() for parent in parents})
        self._distances: dict[tuple[str, str], float] = {}

    def distance(self, one: str, other: str) -> float:
        """ξ: the Kullback-Leibler distance, both ways, between two labels' distributions over parents."""
        if (one, other) not in self._distances:
            pairs = zip(self._distribution(one), self._distribution(other), strict=True)
            self._distances[one, other] = sum((p - q) * log(p / q) for p, q in pairs)
        return self._distances[one, other]

    def _distribution(self, label: str) -> list[float]:
        counts, even = self.contexts.get(label.rstrip(REST)), 1 / len(self._parents)
        if not counts:
            return [even] * len(self._parents)
        share = INTERPOLATION / sum(counts.values())
        return [share * counts.get(parent, 0) + (1 - INTERPOLATION) * even for parent in self._parents]

    def of_fragments(self, one: Outline, other: Outline) -> float:
        """Formula 1: 2A/B × (1 + θ) × e^−ξ."""
        shared = sum(len(path) + 1 for path, _ in one.nodes & other.nodes)
        theta = 0.0
        if one.question_words or other.question_words:
            theta = QUESTION_WEIGHT if one.question_words == other.question_words else -QUESTION_WEIGHT
        closeness = exp(-self.distance(one.root, other.root))
        return 2 * shared / (one.layers + other.layers) * (1 + theta) * closeness

    def of_trees(self, one: Sequence[Outline], other: Sequence[Outline]) -> float:
        """Formula 2: the product over the fragments of one tree, each with its likest in the other.

        Its n-th root is taken, or a parse would win by having fewer fragments.
        """
        if not one or not other:
            return 0.0
        likest = (max(_UNLIKE, *(self.of_fragments(x, y) for y in other)) for x in one)
        return min(1.0, exp(sum(map(log, likest)) / len(one)))
