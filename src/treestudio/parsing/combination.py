"""One sentence's chart: the span network prunes and weighs it, fragments fill it, and pins bind it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from treestudio.parsing.binarisation import bottom, categories, is_part
from treestudio.parsing.chart import posteriors
from treestudio.parsing.decoding import Brackets, backbone, best_brackets, likeliest
from treestudio.parsing.engine import Pin, Token
from treestudio.parsing.fragments import Grammar
from treestudio.parsing.numerics import Array
from treestudio.parsing.spans import SpanScorer
from treestudio.parsing.text import enclosures

PRUNE = 3e-4  # a label that the network finds less likely than this is not tried
NETWORK_POWER = 0.15  # the power of the network's odds, as a factor within the chart
FRAGMENT_SHARE = 0.7  # of the final probability of a label; the network has the rest
HALF_ENCLOSED = 0.1  # the odds of a phrase that holds only one of a pair of quotes or brackets
SPANS_PER_WORD = 12
_RARE = 0.02  # the share of a category's probability that goes to a chain which the network does not know


class Combiner:
    def __init__(
        self, grammar: Grammar, scorer: SpanScorer, joins: set[tuple[str, str, str]], roots: dict[str, int]
    ) -> None:
        self.grammar, self.scorer, self.joins, self.roots = grammar, scorer, joins, roots
        labels = grammar.labels
        self.brackets = Brackets(labels)
        numbers = {label: number for number, label in enumerate(scorer.labels)}
        self._columns = [numbers.get(label) or numbers.get(bottom(label), 1) for label in labels]
        self._shares = np.array([1 if label in numbers else _RARE for label in labels])
        self._root_weights = np.array([roots.get(symbol, 0.01) for symbol in grammar.symbols])
        self._whole = self.brackets.matrix.any(axis=1)
        self._part = np.array([is_part(label) for label in labels])
        self._root = np.array([any(top in roots for top in categories(label)[:1]) for label in labels])

    def allowed(self, count: int, pins: Sequence[Pin]) -> Array:
        """Which labels may stand on which span."""
        starts, ends = np.arange(count + 1)[:, None], np.arange(count + 1)
        widths = (ends - starts)[..., None]
        allowed: Array = (widths == 1) & ~self._part | (widths > 1) & (self._whole | self._part)
        # A binary tree in which no span crosses a pin has the pin's span.
        for start, end, label in pins:
            allowed[:start, start + 1 : end] = allowed[start + 1 : end, end + 1 :] = False
            allowed[start, end] &= self._whole
            if (wanted := allowed[start, end] & self.brackets.holding(label)).any():
                allowed[start, end] = wanted
        named_root = any(pin.label and pin[:2] == (0, count) for pin in pins)
        allowed[0, count] &= self._root if self._root.any() and not named_root else self._whole
        return allowed

    def chart(self, tokens: Sequence[Token], pins: Sequence[Pin]) -> Chart:
        words, tags, count = [t.word for t in tokens], [t.tag for t in tokens], len(tokens)
        allowed = self.allowed(count, pins)
        scored = self.scorer.probabilities(words, tags)
        network, absent = (scored[..., self._columns] * self._shares + 1e-20) * allowed, scored[..., :1]
        odds, places = np.ones_like(network), np.arange(count + 1)
        for pair in enclosures(words):
            opening, closing = ((places[:, None] <= place) & (place < places) for place in pair)
            odds[(opening != closing)[..., None] & self._whole] = HALF_ENCLOSED
        network *= odds
        for span in {(0, count), *((place, place + 1) for place in range(count)), *(pin[:2] for pin in pins)}:
            network[span] /= network[span].sum()
            absent[span] = 1
        mass = network.sum(axis=2)
        tried = (network > PRUNE) & likeliest(mass, PRUNE, SPANS_PER_WORD)[..., None]
        with np.errstate(divide="ignore"):
            for span in backbone(np.log(mass)):
                tried[span] |= network[span] > 0.003 * mass[span]
        factors = np.zeros_like(network)
        factors[tried] = (network / np.maximum(absent, 1e-3))[tried] ** NETWORK_POWER * odds[tried]
        combined = posteriors(self.grammar, words, tags, factors, self._root_weights)
        # The network alone stands in when no combination of fragments covers the sentence.
        table = network if combined is None else FRAGMENT_SHARE * combined + (1 - FRAGMENT_SHARE) * network
        return Chart(self, tags, pins, table, table @ self.brackets.matrix)


@dataclass
class Chart:
    combiner: Combiner
    tags: Sequence[str]
    pins: Sequence[Pin]
    labels: Array  # the probability of each label on each span
    chances: Array  # and of each bracket

    def chance(self, bracket: Pin) -> float:
        column = self.combiner.brackets.columns.get((bracket.label, 0))
        return 0.0 if column is None else float(self.chances[bracket.start, bracket.end, column])

    def score(self, brackets: Sequence[Pin]) -> float:
        return self.combiner.brackets.expected_f1(self.chances, brackets)

    def best(self, count: int, more_pins: Sequence[Pin] = ()) -> list[list[Pin]]:
        combiner = self.combiner
        allowed = combiner.allowed(len(self.tags), [*self.pins, *more_pins])
        trees = best_brackets(self.labels, allowed, combiner.brackets, self.tags, combiner.joins, count)
        return [_with_labels(brackets, self.pins) for brackets in trees]


def _with_labels(brackets: list[Pin], pins: Sequence[Pin]) -> list[Pin]:
    """A pinned label that the treebank lacks takes the place of the one that the parser chose."""
    for pin in pins:
        if pin.label and pin not in brackets:
            chosen = [bracket for bracket in brackets if bracket[:2] == pin[:2] and bracket not in pins]
            if chosen:
                brackets[brackets.index(chosen[0])] = pin
            else:
                brackets.insert(0, pin)
    return brackets
