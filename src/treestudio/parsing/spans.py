"""How likely each span is to bear each label, judged from the whole sentence.

Fragments know the shapes of phrases but little of the words around them. This small network (after
Stern, Andreas and Klein, "A Minimal Span-Based Neural Constituency Parser") knows the reverse. It
says which spans the chart need not try, and weighs the others.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from treestudio.parsing.binarisation import Step, labelled_spans, steps_of
from treestudio.parsing.dictionary import folded, word_class
from treestudio.parsing.lstm import bilstm
from treestudio.parsing.numerics import Array, batches, softmax, sum_by_row
from treestudio.parsing.progress import Tick

NO_SPAN = "\t"  # the label, always number 0, of a span that is not in the tree
EMBEDDING, STATE, HIDDEN, LAYERS = 64, 64, 128, 2
BATCH_WORDS = 300
RATE = 0.006
DROPOUT = 0.1
FEATURE_DROPOUT = [0.03, 0.3, 0.3, 0.3, 0.2, 0.2]
NEGATIVES = 2  # spans outside the tree that are sampled for each word
_WIDTHS = np.array([1, 2, 3, 4, 5, 7, 10, 15, 25])
_UNKNOWN, _START, _END = range(3)


def _features(word: str, tag: str) -> list[str]:
    word = folded(word)
    return [
        f"t{tag}",
        f"w{tag} {word}",
        f"f{word[0]}",
        f"l{word[-1]}",
        f"d{tag} {word_class(word)}",
        f"n{tag} {min(len(word), 4)}",
    ]


class _Example(NamedTuple):
    features: Array
    starts: Array
    ends: Array
    labels: Array
    chance: Array  # of each span being sampled, up to a factor


@dataclass
class SpanScorer:
    features: dict[str, int]
    labels: list[str]
    weights: dict[str, Array]

    @staticmethod
    def untrained(trees: Sequence[Step]) -> SpanScorer:
        tags = (step for tree in trees for step in steps_of(tree) if not step.children)
        seen = Counter(feature for step in tags for feature in _features(step.word, step.symbol[1:]))
        kept = [feature for feature, count in seen.most_common(12000) if count > 2 or feature[0] == "t"]
        used = Counter(label for tree in trees for label in labelled_spans(tree).values())
        # A rare chain of categories is not worth a column; a rare category is.
        labels = [NO_SPAN, ""] + [x for x, count in used.items() if x and (count > 2 or " " not in x[1:])]
        random = np.random.default_rng(0)
        weights = {
            name: (random.standard_normal(shape) * _spread(name, shape)).astype(np.float32)
            for name, shape in shapes(len(kept), len(labels)).items()
        }
        weights["label_bias"][0] = 4
        for layer in range(LAYERS):
            weights[f"bias{layer}"][..., :STATE] = 0.5  # start out remembering
        return SpanScorer({feature: n for n, feature in enumerate(kept, 3)}, labels, weights)

    def is_sound(self) -> bool:
        return {name: w.shape for name, w in self.weights.items()} == shapes(
            len(self.features), len(self.labels)
        )

    def probabilities(self, words: Sequence[str], tags: Sequence[str]) -> Array:
        """Indexed by start, end and label."""
        count = len(words)
        starts, ends = np.triu_indices(count + 1, 1)
        features = self._encode(words, tags)[:, None]
        scores, _ = self._run(features, np.array([count + 2]), starts[None], ends[None], None)
        table = np.zeros((count + 1, count + 1, len(self.labels)))
        table[starts, ends] = softmax(scores[0].astype(np.float64))
        return table

    def trained(self, trees: Sequence[Step], epochs: int, tick: Tick, rate: float = 1.0) -> SpanScorer:
        """A copy that has learnt from the trees, by Adam with a rate that falls to nothing."""
        scorer = SpanScorer(self.features, self.labels, {name: w.copy() for name, w in self.weights.items()})
        random = np.random.default_rng(1)
        lengths = [tree.end + 2 for tree in trees]
        words = min(BATCH_WORDS, max(40, sum(lengths) // 30))
        plan = [batch for _ in range(epochs) for batch in batches(lengths, words, random)]
        numbers = {label: number for number, label in enumerate(self.labels)}
        examples: dict[int, _Example] = {}
        means = {name: np.zeros_like(w) for name, w in self.weights.items()}
        squares = {name: np.zeros_like(w) for name, w in self.weights.items()}
        for done, batch in enumerate(plan):
            tick(done / len(plan))
            examples.update({n: self._example(trees[n], numbers) for n in batch if n not in examples})
            rows, gradients = scorer._gradients([examples[n] for n in batch], random)
            schedule = min((done + 1) / 30, 1, 1.5 * (1 - done / len(plan)))
            step = RATE * rate * schedule * (1 - 0.98 ** (done + 1)) ** 0.5
            for name, gradient in gradients.items():
                part = rows if name == "embedding" else slice(None)
                means[name][part] = mean = 0.8 * means[name][part] + 0.2 * gradient
                squares[name][part] = square = 0.98 * squares[name][part] + 0.02 * gradient * gradient
                scorer.weights[name][part] -= step * mean / (np.sqrt(square) + 1e-6)
        return scorer

    def _encode(self, words: Sequence[str], tags: Sequence[str]) -> Array:
        rows = [
            [self.features.get(f, _UNKNOWN) for f in _features(*t)] for t in zip(words, tags, strict=True)
        ]
        padding = [_UNKNOWN] * (len(FEATURE_DROPOUT) - 1)
        return np.array([[_START, *padding], *rows, [_END, *padding]])

    def _example(self, tree: Step, numbers: dict[str, int]) -> _Example:
        tokens = [step for step in steps_of(tree) if not step.children]
        table = np.zeros((tree.end + 1, tree.end + 1), np.int16)
        for span, label in labelled_spans(tree).items():
            table[span] = numbers.get(label) or numbers.get(label.rpartition(" ")[2], 1)
        starts, ends = np.triu_indices(tree.end + 1, 1)
        # The spans worth learning to refuse begin and end where long phrases do.
        widths = (table > 0) * (np.arange(tree.end + 1) - np.arange(tree.end + 1)[:, None])
        edges = np.minimum(widths.max(axis=1), 6)[starts] * np.minimum(widths.max(axis=0), 6)[ends]
        chance = (2 + edges) / np.sqrt(ends - starts)
        features = self._encode([t.word for t in tokens], [t.symbol[1:] for t in tokens])
        return _Example(
            features, starts.astype(np.int16), ends.astype(np.int16), table[starts, ends], chance.astype("f2")
        )

    def _gradients(
        self, batch: list[_Example], random: np.random.Generator
    ) -> tuple[Array, dict[str, Array]]:
        lengths = np.array([len(example.features) for example in batch])
        features = np.zeros((lengths.max(), len(batch), len(FEATURE_DROPOUT)), np.intp)
        room = (2 + NEGATIVES) * lengths.max()
        starts, ends, labels = np.zeros((3, len(batch), room), np.intp)
        importance = np.zeros((len(batch), room), np.float32)
        for row, example in enumerate(batch):
            features[: lengths[row], row] = example.features
            chance = example.chance.astype(np.float32)
            chance = np.minimum(chance * (NEGATIVES * lengths[row] / chance.sum()), 1)
            chance[example.labels > 0] = 1
            chosen = np.flatnonzero(random.random(len(chance)) < chance)[:room]
            for target, source in ((starts, example.starts), (ends, example.ends), (labels, example.labels)):
                target[row, : len(chosen)] = source[chosen]
            importance[row, : len(chosen)] = 1 / chance[chosen]
        features[random.random(features.shape) < np.array(FEATURE_DROPOUT)] = _UNKNOWN
        scores, backward = self._run(features, lengths, starts, ends, random)
        errors = softmax(np.maximum(scores, scores.max(axis=-1, keepdims=True) - 30))  # no slow subnormals
        errors[np.arange(len(batch))[:, None], np.arange(room), labels] -= 1
        errors *= importance[..., None] / BATCH_WORDS
        return backward(errors)

    def _run(
        self, features: Array, lengths: Array, starts: Array, ends: Array, random: np.random.Generator | None
    ) -> tuple[Array, Callable[[Array], tuple[Array, dict[str, Array]]]]:
        """Scores by sentence, span and label; and the way back from their errors to the weights."""
        weights = self.weights

        def dropout(values: Array) -> Array | float:
            if random is None:
                return 1.0
            kept = np.asarray(random.random(values.shape, np.float32) > DROPOUT)
            return kept.astype(np.float32) / (1 - DROPOUT)

        values = weights["embedding"][features].sum(axis=2)
        masks, layers = [dropout(values)], []
        for n in range(LAYERS):
            values, layer = bilstm(
                values * masks[-1], lengths, weights[f"entry{n}"], weights[f"loop{n}"], weights[f"bias{n}"]
            )
            masks.append(dropout(values))
            layers.append(layer)
        values = (values * masks[-1]).transpose(1, 0, 2)
        gaps = np.concatenate([values[:, :-1], values[:, 1:]], axis=2)  # the words on both sides of each gap
        flat, rows = gaps.reshape(-1, 4 * STATE), np.arange(len(gaps))[:, None]
        widths = np.searchsorted(_WIDTHS, ends - starts)
        hidden = (flat @ weights["start"]).reshape(len(gaps), -1, HIDDEN)[rows, starts]
        hidden += (flat @ weights["end"]).reshape(len(gaps), -1, HIDDEN)[rows, ends]
        hidden += weights["width"][widths]
        hidden = np.maximum(hidden, 0, out=hidden).reshape(-1, HIDDEN)

        def backward(errors: Array) -> tuple[Array, dict[str, Array]]:
            errors = errors.reshape(len(hidden), -1)
            found = {"label": hidden.T @ errors, "label_bias": errors.sum(axis=0)}
            d_hidden = errors @ weights["label"].T
            d_hidden *= hidden > 0
            d_hidden = d_hidden.reshape(len(gaps), -1, HIDDEN)
            d_start, d_end = (_gather(x, gaps.shape[1], d_hidden).reshape(-1, HIDDEN) for x in (starts, ends))
            found["width"] = _gather(widths, len(_WIDTHS) + 1, d_hidden).sum(axis=0)
            found["start"], found["end"] = flat.T @ d_start, flat.T @ d_end
            d_gaps = (d_start @ weights["start"].T + d_end @ weights["end"].T).reshape(gaps.shape)
            d_values = np.zeros((*features.shape[:2], 2 * STATE), gaps.dtype)
            d_values[:-1] = d_gaps[..., : 2 * STATE].transpose(1, 0, 2)
            d_values[1:] += d_gaps[..., 2 * STATE :].transpose(1, 0, 2)
            for n in reversed(range(LAYERS)):
                d_values, *own = layers[n](d_values * masks[n + 1])
                found.update(zip((f"entry{n}", f"loop{n}", f"bias{n}"), own, strict=True))
            d_values = np.repeat((d_values * masks[0]).reshape(-1, EMBEDDING), features.shape[2], axis=0)
            used, found["embedding"] = sum_by_row(features.ravel(), d_values)
            found["embedding"][used == _UNKNOWN] = 0
            return used, found

        return (hidden @ weights["label"] + weights["label_bias"]).reshape(*starts.shape, -1), backward


def shapes(features: int, labels: int) -> dict[str, tuple[int, ...]]:
    found: dict[str, tuple[int, ...]] = {
        "embedding": (features + 3, EMBEDDING),
        "start": (4 * STATE, HIDDEN),
        "end": (4 * STATE, HIDDEN),
        "width": (len(_WIDTHS) + 1, HIDDEN),
        "label": (HIDDEN, labels),
        "label_bias": (labels,),
    }
    for layer in range(LAYERS):
        found[f"entry{layer}"] = (2, 2 * STATE if layer else EMBEDDING, 4 * STATE)
        found[f"loop{layer}"] = (2, STATE, 4 * STATE)
        found[f"bias{layer}"] = (2, 1, 4 * STATE)
    return found


def _spread(name: str, shape: tuple[int, ...]) -> float:
    if "bias" in name:
        return 0
    return 0.05 if name in ("embedding", "width") else float(0.7 * shape[-2] ** -0.5)


def _gather(places: Array, count: int, values: Array) -> Array:
    """For each sentence, the sum of the `values` that belong to each of `count` places."""
    sums: Array = (places[:, None, :] == np.arange(count)[:, None]).astype(values.dtype) @ values
    return sums
