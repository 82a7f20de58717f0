"""A log-linear choice among alternatives, each described by named features."""

from array import array
from collections import defaultdict
from collections.abc import Collection, Sequence
from itertools import count, repeat

import numpy as np

from treestudio.analysis.text import Progress

_ROUNDS = 80
_STEP = 0.2
_WORD_DECAY = 0.5  # a feature that names a Chinese word is rare, and would hardly count under the full decay

# Groups of features. Alternatives can share a group, such as that of an edge, which is then summed once.
Alternative = Sequence[list[str]]


class Chooser:
    """Trained on whole batches by Adam, with L2 decay and dropout. The same data gives the same weights."""

    def __init__(self, decay: float, dropout: float) -> None:
        self._decay, self._dropout = decay, dropout
        self._weights: dict[str, float] = {}
        self._ids = defaultdict[str, int](count().__next__)
        # The features of each group, the groups of each alternative, and the alternatives of each example.
        self._features, self._sizes = array("i"), array("i")
        self._groups, self._widths = array("i"), array("i")
        self._right, self._choices = array("b"), array("i")

    def add(self, alternatives: Sequence[Alternative], right: int) -> None:
        """One example. No alternative and no group is empty."""
        if len(alternatives) < 2:
            return
        ids, numbers = self._ids, dict[int, int]()
        self._choices.append(len(alternatives))
        for number, groups in enumerate(alternatives):
            for group in groups:
                if id(group) not in numbers:
                    numbers[id(group)] = len(self._sizes)
                    self._features.extend(map(ids.__getitem__, group))
                    self._sizes.append(len(group))
                self._groups.append(numbers[id(group)])
            self._widths.append(len(groups))
            self._right.append(number == right)

    def train(self, progress: Progress) -> None:
        if not self._choices:
            return
        stored = (self._features, self._sizes, self._groups, self._widths, self._right, self._choices)
        features, sizes, groups, widths, right, choices = (np.array(x, np.intp) for x in stored)
        starts, entries, firsts = (np.cumsum(x) - x for x in (sizes, widths, choices))
        weights, mean, spread = np.zeros((3, len(self._ids)))
        decay = self._decay * np.array([1 if feature.isascii() else _WORD_DECAY for feature in self._ids])
        random = np.random.default_rng(0)
        for done in range(1, _ROUNDS + 1):
            progress(done, _ROUNDS)
            kept = (random.random(len(features), np.float32) >= self._dropout) / (1 - self._dropout)
            scores = np.add.reduceat(np.add.reduceat(weights[features] * kept, starts)[groups], entries)
            odds = np.exp(scores - np.repeat(np.maximum.reduceat(scores, firsts), choices))
            errors = odds / np.repeat(np.add.reduceat(odds, firsts), choices) - right
            shares = np.bincount(groups, np.repeat(errors, widths))
            pull = np.bincount(features, np.repeat(shares, sizes) * kept, len(weights))
            slope = pull + decay * weights
            mean, spread = 0.8 * mean + 0.2 * slope, 0.99 * spread + 0.01 * slope**2
            step = _STEP * (1 - done / (_ROUNDS + 1)) * (1 - 0.99**done) ** 0.5 / (1 - 0.8**done)
            weights -= step * mean / (np.sqrt(spread) + 1e-6)
        self._weights = dict(zip(self._ids, weights.tolist(), strict=True))
        self._ids.clear()
        for column in stored:
            del column[:]

    @property
    def trained(self) -> bool:
        return bool(self._weights)

    def scores(self, alternatives: Collection[Alternative]) -> list[float]:
        weight = self._weights.get
        groups = {id(group): group for alternative in alternatives for group in alternative}
        sums = {key: sum(map(weight, group, repeat(0.0))) for key, group in groups.items()}
        return [sum([sums[id(group)] for group in alternative]) for alternative in alternatives]

    def probabilities(self, alternatives: Collection[Alternative]) -> list[float]:
        scores = np.array(self.scores(alternatives))
        odds = np.exp(scores - scores.max())
        return [float(x) for x in odds / odds.sum()]
