"""Inside and outside probabilities of every constituent that a tag sequence can have."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.lib.stride_tricks import as_strided

from treestudio.analysis.spr.grammar import Counts, Floats, Grammar, Indices

_WORD = 20.0  # each word's inside weight: it cancels in every expectation and keeps products from underflow
_FRAGMENT = 1e-3  # the cost of each fragment, when a sentence has no whole parse


class Chart:
    """Arrays are indexed by width, start and symbol; all spans of one width are computed at once.

    `inside` holds the trie's states, of which the first are whole constituents (tops of chains), and
    `foot` the constituents at the foot of a chain. Outside probabilities are divided by the sentence's
    probability, so inside times outside is an expected frequency.
    """

    def __init__(self, grammar: Grammar, tags: Sequence[str]) -> None:
        self.grammar, self.length = grammar, len(tags)
        self.symbols = symbols = len(grammar.symbols)
        size = (self.length + 1, self.length + 1)
        self.foot, self.foot_outside = np.zeros((*size, symbols)), np.zeros((*size, symbols))
        for start, symbol in enumerate(map(grammar.known, tags)):
            if symbol is not None:
                self.foot[1, start, symbol] = _WORD
        self._restrict()
        states = symbols + len(self.step_from)
        self.inside, self.outside = np.zeros((*size, states)), np.zeros((*size, states))
        left, right = self._fill_inside()
        self.roots = self.inside[self.length, 0, :symbols] * grammar.probability.roots
        self.complete = bool(self.roots.sum() > 0)
        if self.complete:
            self.log_probability = float(np.log(self.roots.sum()) - self.length * np.log(_WORD))
            self.outside[self.length, 0, :symbols] = grammar.probability.roots / self.roots.sum()
            self.roots /= self.roots.sum()
        else:
            self.log_probability = -np.inf
            self._join_fragments()
        self._fill_outside(left, right)

    def _restrict(self) -> None:
        """Keep the steps and rules whose tags occur in this sentence, in order, with room for the rest.

        Steps over a phrase come first, up to `self.wide`: a step over a tag has only one place to split.
        """
        grammar, symbols, length = self.grammar, self.symbols, self.length
        # ends[p, s]: the earliest end of symbol s if it starts at p or later.
        ends = np.full((length + 2, symbols), length + 1)
        for start in reversed(range(length)):
            ends[start] = np.where(grammar.is_phrase | (self.foot[1, start] > 0), start + 1, ends[start + 1])
        earliest = np.concatenate([ends[0], grammar.step_from])
        for first, last in pairwise(grammar.levels):
            steps = slice(first, last)
            earliest[symbols:][steps] = ends[earliest[grammar.step_from[steps]], grammar.step_over[steps]]
        possible = earliest <= length
        over_phrase = grammar.is_phrase[grammar.step_over]
        wide, narrow = (np.flatnonzero(possible[symbols:] & kind) for kind in (over_phrase, ~over_phrase))
        kept, self.wide = np.concatenate([wide, narrow]), len(wide)
        renumbered = np.arange(len(possible))
        renumbered[symbols + kept] = symbols + np.arange(len(kept))
        self.step_from, self.step_over = renumbered[grammar.step_from[kept]], grammar.step_over[kept]
        self.rules = np.flatnonzero(possible[grammar.rule_state])
        self.rule_state = renumbered[grammar.rule_state[self.rules]]
        self.rule_parent = grammar.rule_parent[self.rules]
        self.rule_probability = grammar.probability.rules[self.rules]

    def _fill_inside(self) -> tuple[Floats, Floats]:
        """Also returns the two factors of each wide step: the state it leaves and the symbol it reads."""
        grammar, length, symbols, wide = self.grammar, self.length, self.symbols, self.wide
        left, right = np.zeros((2, length + 1, length + 1, wide))
        right_by_end, tags = _by_end(right), self._tags()
        for width in range(1, length + 1):
            spans = length - width + 1
            inside, foot = self.inside[width, :spans], self.foot[width, :spans]
            if width > 1:
                factors = left[1:width, :spans], right_by_end[width - 1 : 0 : -1, width:]
                inside[:, symbols : symbols + wide] = np.einsum("kit,kit->it", *factors)
                shorter = self.inside[width - 1, :spans].take(self.step_from[wide:], 1)
                inside[:, symbols + wide :] = shorter * tags[width - 1 :]
                finished = inside.take(self.rule_state, 1) * self.rule_probability
                foot[:] = _sums(finished, self.rule_parent, symbols)
            chains = foot.take(grammar.chain_foot, 1) * grammar.probability.chains
            inside[:, :symbols] = _sums(chains, grammar.chain_top, symbols)
            left[width, :spans] = inside.take(self.step_from[:wide], 1)
            right[width, :spans] = inside.take(self.step_over[:wide], 1)
        return left, right

    def _tags(self) -> Floats:
        """For each word, the weight of each step over a tag."""
        return np.asarray(self.foot[1, : self.length].take(self.step_over[self.wide :], 1), float)

    def _join_fragments(self) -> None:
        """Take the sentence as a row of constituents, the fewer the better."""
        length = self.length
        cost = self.grammar.share * _FRAGMENT
        weight = (self.inside[:, :, : self.symbols] * cost).sum(axis=2)
        weight[1, weight[1] == 0] = 1  # a word that the grammar does not know is passed over
        before, after = np.ones(length + 1), np.ones(length + 1)
        for end in range(1, length + 1):
            starts = np.arange(end)
            before[end] = (before[starts] * weight[end - starts, starts]).sum()
            after[length - end] = (weight[1 : end + 1, length - end] * after[length - end + 1 :]).sum()
        for width in range(1, length + 1) if before[length] > 0 else ():
            around = before[: length - width + 1] * after[width:] / before[length]
            self.outside[width, : len(around), : self.symbols] = np.outer(around, cost)

    def _fill_outside(self, left: Floats, right: Floats) -> None:
        grammar, length, symbols, wide = self.grammar, self.length, self.symbols, self.wide
        states, tags = self.inside.shape[2], self._tags()
        by_start = self.outside[:, :, symbols : symbols + wide]
        by_end, left_by_end = _by_end(by_start), _by_end(left)
        before_tag = np.zeros(tags.shape)
        for width in range(length, 0, -1):
            spans = length - width + 1
            outside = self.outside[width, :spans]
            as_left = np.einsum("kit,kit->it", by_start[width + 1 :, :spans], right[1:spans, width:])
            as_right = np.einsum("kit,kit->it", by_end[width + 1 :, width:], left_by_end[1:spans, :spans])
            outside += _sums(as_left, self.step_from[:wide], states)
            outside[:, :symbols] += _sums(as_right, self.step_over[:wide], symbols)
            if width < length:
                longer = self.outside[width + 1, : spans - 1, symbols + wide :]
                outside[:-1] += _sums(longer * tags[width:], self.step_from[wide:], states)
                before_tag[width:] += longer * self.inside[width, : spans - 1].take(self.step_from[wide:], 1)
            if width == 1:
                outside[:, :symbols] += _sums(before_tag, self.step_over[wide:], symbols)
            chains = outside.take(grammar.chain_top, 1) * grammar.probability.chains
            foot = self.foot_outside[width, :spans] = _sums(chains, grammar.chain_foot, symbols)
            outside += _sums(foot.take(self.rule_parent, 1) * self.rule_probability, self.rule_state, states)

    def rule_frequencies(self) -> Floats:
        """E(A → λ) by width, start and position in `self.rules`."""
        expected = np.zeros((self.length + 1, self.length + 1, len(self.rules)))
        for width in range(2, self.length + 1):
            spans = width, slice(self.length - width + 1)
            outside = self.foot_outside[spans][:, self.rule_parent] * self.rule_probability
            expected[spans] = outside * self.inside[spans][:, self.rule_state]
        return expected

    def chain_frequencies(self) -> Floats:
        """The same for the grammar's chains."""
        grammar = self.grammar
        expected = self.outside[:, :, grammar.chain_top] * grammar.probability.chains
        return np.asarray(expected * self.foot[:, :, grammar.chain_foot])

    def counts(self) -> Counts:
        rules = np.zeros(len(self.grammar.rules))
        rules[self.rules] = self.rule_frequencies().sum(axis=(0, 1))
        return Counts(rules, self.chain_frequencies().sum(axis=(0, 1)), self.roots)


def _by_end(by_start: Floats) -> Floats:
    """A view indexed by width and end. A span that would start before the sentence reads as unused cells."""
    width, start, item = by_start.strides
    return as_strided(by_start, by_start.shape, (width - start, start, item), writeable=False)


def _sums(values: Floats, groups: Indices, size: int) -> Floats:
    """Add up the columns of `values` that share a group."""
    rows = len(values)
    flat = (np.arange(rows)[:, None] * size + groups).ravel()
    return np.asarray(np.bincount(flat, values.ravel(), rows * size).reshape(rows, size), float)
