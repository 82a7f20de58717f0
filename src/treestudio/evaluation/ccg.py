"""Scores derivations against gold: brackets, lexical categories, whole sentences and dependencies."""

from __future__ import annotations

from collections import Counter, defaultdict
from itertools import accumulate
from typing import Any, NamedTuple

from treestudio.ccg import Derivation, dependencies
from treestudio.evaluation.brackets import (
    Bracket,
    Comparison,
    Counts,
    compare_brackets,
    report_by_size,
    width,
)
from treestudio.rules import RuleSet


class CcgPair(NamedTuple):
    """A bracket is a step's category and span. Spans count characters, so the words need not be the same."""

    brackets: Comparison
    categories: Comparison
    dependencies: Counts
    unlabelled: Counts

    @property
    def f1(self) -> float:
        return self.brackets.f1

    @property
    def is_exact(self) -> bool:
        return not any(part.missing or part.extra for part in (self.brackets, self.categories))


class _Parts(NamedTuple):
    steps: list[Bracket]
    words: list[Bracket]
    dependencies: Counter[tuple[Any, ...]]  # functor, argument, category, slot


def _parts(derivation: Derivation, rules: RuleSet | None) -> _Parts:
    offsets = [0, *accumulate(map(width, derivation.words()))]
    spans, steps, words = derivation.spans(), list[Bracket](), list[Bracket]()
    for number, node in enumerate(derivation.nodes()):
        start, end = spans[node]
        (steps if node.children else words).append(
            Bracket(node.category.text, offsets[start], offsets[end], number)
        )
    found = Counter(
        (words[one.functor][1:3], words[one.argument][1:3], one.category, one.slot)
        for one in dependencies(derivation, rules)
    )
    return _Parts(steps, words, found)


def _overlap(gold: Counter[Any], test: Counter[Any]) -> Counts:
    return Counts((gold & test).total(), gold.total(), test.total())


def compare_derivations(gold: Derivation, test: Derivation, rules: RuleSet | None = None) -> CcgPair:
    """A labelled dependency must also have the functor's category and slot right."""
    one, other = _parts(gold, rules), _parts(test, rules)
    return CcgPair(
        compare_brackets(one.steps, other.steps),
        compare_brackets(one.words, other.words),
        _overlap(one.dependencies, other.dependencies),
        _overlap(*(Counter(key[:2] for key in side.dependencies.elements()) for side in (one, other))),
    )


class CcgScores:
    def __init__(self) -> None:
        self.sentences = self.exact = 0
        self.overall, self.categories = Counts(), Counts()
        self.dependencies, self.unlabelled = Counts(), Counts()
        self.labels: defaultdict[str, Counts] = defaultdict(Counts)

    def add(self, pair: CcgPair) -> None:
        self.sentences += 1
        self.exact += pair.is_exact
        self.overall.add(pair.brackets.counts)
        self.categories.add(pair.categories.counts)
        self.dependencies.add(pair.dependencies)
        self.unlabelled.add(pair.unlabelled)
        pair.brackets.count_into(self.labels)

    def report(self) -> dict[str, Any]:
        return self.overall.report() | {
            "sentences": self.sentences,
            "category_accuracy": round(self.categories.recall, 2),
            "sentence_accuracy": round(100 * self.exact / max(self.sentences, 1), 2),
            "dependencies": self.dependencies.report(),
            "unlabelled_dependencies": self.unlabelled.report(),
            "labels": report_by_size(self.labels),
        }
