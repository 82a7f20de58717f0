"""A linear-chain conditional random field: it labels characters to segment, and words to tag."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from zlib import crc32

import numpy as np

from treestudio.parsing.numerics import Array, batches, sum_by_row
from treestudio.parsing.progress import Tick

NEVER = -1e6
MOST_FEATURES = 200_000
RATE = 0.22
DROPOUT = 0.25
EPOCHS = 3
BELIEF = 4.0
NEGLIGIBLE = 0.15  # a feature with no greater weight is dropped

Lesson = tuple[Array, Sequence[str]]  # the keys of a sentence's features, and its labels


def keys_of(features: Sequence[Sequence[str]]) -> Array:
    """Each place has the same number of features. A feature is kept as its checksum, seeded by its column."""
    return np.array(
        [[crc32(text.encode("utf-8", "replace"), n) for n, text in enumerate(row)] for row in features],
        np.uint32,
    )


@dataclass
class Labeller:
    labels: list[str]
    keys: Array  # sorted
    weights: Array  # by key and label, with a last row of zeros for unknown features
    transitions: Array

    @staticmethod
    def empty(labels: Sequence[str] = ()) -> Labeller:
        size = len(labels)
        return Labeller([*labels], np.zeros(1, "u4"), np.zeros((2, size), "f4"), np.zeros((size, size), "f4"))

    def is_sound(self) -> bool:
        size = len(self.labels)
        shapes = (self.keys.ndim, self.weights.shape, self.transitions.shape)
        return shapes == (1, (len(self.keys) + 1, size), (size, size)) and size * len(self.keys) > 0

    def best(self, keys: Array, leaning: Array, follows: Array | None = None) -> list[str]:
        """The likeliest labels, with `leaning` added to the scores, and by which label `follows` which."""
        scores = self.weights[self._rows(keys)].sum(axis=1, dtype=float) + leaning
        moves = self.transitions if follows is None else np.where(follows, self.transitions, NEVER)
        total, back = scores[0], []
        for row in scores[1:]:
            ways = total[:, None] + moves
            back.append(ways.argmax(axis=0))
            total = ways.max(axis=0) + row
        path = [total.argmax()]
        for before in reversed(back):
            path.append(before[path[-1]])
        return [self.labels[number] for number in reversed(path)]

    def trained(self, lessons: Sequence[Lesson], tick: Tick, telling: int | None = None) -> Labeller:
        """A copy that has also learnt these, by AdaGrad.

        A new feature in the column `telling` is believed from its first example.
        """
        model = self._grown(lessons)
        numbers = {label: number for number, label in enumerate(model.labels)}
        encoded = [(model._rows(keys), [numbers[label] for label in labels]) for keys, labels in lessons]
        if telling is not None:
            for (keys, _), (rows, labels) in zip(lessons, encoded, strict=True):
                new = (self._rows(keys[:, telling]) == len(self.keys)) & (rows[:, telling] < len(model.keys))
                model.weights[rows[new, telling], np.array(labels)[new]] = BELIEF
        random, lengths = np.random.default_rng(0), [len(labels) for _, labels in lessons]
        words = min(400, sum(lengths) // 40)
        epochs = EPOCHS if sum(lengths) > 15000 else 2 * EPOCHS
        plan = [batch for _ in range(epochs) for batch in batches(lengths, words, random)]
        # What has been learnt before moves less readily than what is new.
        squares, move_squares = 0.02 + 20 * model.weights**2, 0.02 + 20 * model.transitions**2
        for done, batch in enumerate(plan):
            tick(done / len(plan))
            rows, gradient, moves = model._gradient([encoded[number] for number in batch], random)
            squares[rows] = square = squares[rows] + gradient**2
            model.weights[rows] -= RATE * gradient / np.sqrt(square)
            model.weights[-1] = 0
            move_squares += moves**2
            model.transitions -= RATE * moves / np.sqrt(move_squares)
        kept = np.abs(model.weights[:-1]).max(axis=1) >= NEGLIGIBLE
        kept[0] = True
        return Labeller(
            model.labels, model.keys[kept], model.weights[np.append(kept, True)], model.transitions
        )

    def _rows(self, keys: Array) -> Array:
        rows = np.searchsorted(self.keys, keys) % len(self.keys)
        return np.where(self.keys[rows] == keys, rows, len(self.keys)).astype(np.int32)

    def _grown(self, lessons: Sequence[Lesson]) -> Labeller:
        seen, counts = np.unique(np.concatenate([keys.ravel() for keys, _ in lessons]), return_counts=True)
        keys = np.union1d(self.keys, seen[np.argsort(-counts, kind="stable")[:MOST_FEATURES]])
        labels = list(dict.fromkeys([*self.labels, *(label for _, row in lessons for label in row)]))
        weights = np.zeros((len(keys) + 1, len(labels)), np.float32)
        weights[np.searchsorted(keys, self.keys), : len(self.labels)] = self.weights[:-1]
        return Labeller(labels, keys, weights, np.pad(self.transitions, (0, len(labels) - len(self.labels))))

    def _gradient(
        self, batch: list[tuple[Array, list[int]]], random: np.random.Generator
    ) -> tuple[Array, Array, Array]:
        longest = max(len(labels) for _, labels in batch)
        rows = np.full((longest, len(batch), batch[0][0].shape[1]), len(self.keys))
        gold = np.zeros((longest, len(batch), len(self.labels)))
        for column, (features, labels) in enumerate(batch):
            rows[: len(labels), column] = features
            gold[np.arange(len(labels)), column, labels] = 1
        real = gold.sum(axis=2) > 0
        rows[random.random(rows.shape) < DROPOUT] = len(self.keys)
        scores = self.weights[rows].sum(axis=2).astype(float) / (1 - DROPOUT)
        emitted, moves = (
            np.exp(scores - scores.max(axis=2, keepdims=True)),
            np.exp(self.transitions, dtype=float),
        )
        forward, backward = emitted.copy(), np.ones_like(emitted)
        for time in range(longest):
            if time:
                forward[time] *= forward[time - 1] @ moves
            forward[time] /= forward[time].sum(axis=1, keepdims=True)
        for time in range(longest - 1, 0, -1):
            ahead = (backward[time] * emitted[time]) @ moves.T
            backward[time - 1] = np.where(real[time, :, None], ahead / ahead.sum(axis=1, keepdims=True), 1)
        errors = forward * backward
        errors = (errors / errors.sum(axis=2, keepdims=True) - gold)[real]
        before, after = forward[:-1][real[1:]], (backward * emitted)[1:][real[1:]]
        expected = moves * (before.T @ (after / ((before @ moves) * after).sum(axis=1, keepdims=True)))
        used, gradient = sum_by_row(rows[real].ravel(), np.repeat(errors, rows.shape[2], axis=0))
        return used, gradient, expected - gold[:-1][real[1:]].T @ gold[1:][real[1:]]
