"""A log-linear choice among alternatives, each described by named features."""

from array import array
from collections.abc import Iterable, Sequence

import numpy as np

from treestudio.analysis.text import Progress

_ROUNDS = 80
_STEP = 0.2
_DROPOUT = 0.15


class Chooser:
    """Trained on whole batches by Adam, with L2 decay and dropout. The same data gives the same weights."""

    def __init__(self, decay: float) -> None:
        self._decay = decay
        self._weights: dict[str, float] = {}
        self._ids: dict[str, int] = {}
        self._features, self._sizes, self._choices = array("i"), array("i"), array("i")
        self._right = array("b")

    def add(self, alternatives: Sequence[Sequence[str]], right: int) -> None:
        """One example. Every alternative has at least one feature."""
        ids = self._ids
        if len(alternatives) > 1:
            self._choices.append(len(alternatives))
            for number, features in enumerate(alternatives):
                self._features.extend([ids.setdefault(feature, len(ids)) for feature in features])
                self._sizes.append(len(features))
                self._right.append(number == right)

    def train(self, progress: Progress) -> None:
        if not self._choices:
            return
        features, sizes, choices = (
            np.array(x, np.intp) for x in (self._features, self._sizes, self._choices)
        )
        starts, firsts, right = np.cumsum(sizes) - sizes, np.cumsum(choices) - choices, np.array(self._right)
        weights, mean, spread = np.zeros((3, len(self._ids)))
        random = np.random.default_rng(0)
        for done in range(1, _ROUNDS + 1):
            progress(done, _ROUNDS)
            kept = (random.random(len(features), np.float32) >= _DROPOUT) / (1 - _DROPOUT)
            scores = np.add.reduceat(weights[features] * kept, starts)
            odds = np.exp(scores - np.repeat(np.maximum.reduceat(scores, firsts), choices))
            errors = odds / np.repeat(np.add.reduceat(odds, firsts), choices) - right
            pull = np.bincount(features, np.repeat(errors, sizes) * kept, len(weights))
            slope = pull + self._decay * weights
            mean, spread = 0.8 * mean + 0.2 * slope, 0.99 * spread + 0.01 * slope**2
            step = _STEP * (1 - done / (_ROUNDS + 1)) * (1 - 0.99**done) ** 0.5 / (1 - 0.8**done)
            weights -= step * mean / (np.sqrt(spread) + 1e-6)
        self._weights = dict(zip(self._ids, weights.tolist(), strict=True))
        self._ids.clear()
        del self._features[:], self._sizes[:], self._choices[:], self._right[:]

    @property
    def trained(self) -> bool:
        return bool(self._weights)

    def probabilities(self, alternatives: Iterable[Sequence[str]]) -> list[float]:
        weight = self._weights.get
        scores = np.array([sum([weight(feature, 0.0) for feature in features]) for features in alternatives])
        odds = np.exp(scores - scores.max())
        return [float(x) for x in odds / odds.sum()]
