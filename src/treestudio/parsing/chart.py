"""Fragment combination: the sum over every way to build a sentence from fragments, by inside and outside."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from treestudio.parsing.binarisation import bottom
from treestudio.parsing.fragments import NONE, Grammar
from treestudio.parsing.numerics import Array


class _States(NamedTuple):
    """Some states of one sentence's grammar, as parallel arrays."""

    column: Array
    symbol: Array
    label: Array
    left: Array
    right: Array
    weight: Array

    def where(self, chosen: Array) -> "_States":
        return _States(*(values[chosen] for values in self))


class _Cell(NamedTuple):
    span: tuple[int, int]
    lefts: Array  # for each way to split the span, the row of the left half
    rights: Array
    binary: _States
    binary_factor: Array
    unary: _States
    unary_factor: Array


def posteriors(
    grammar: Grammar, words: Sequence[str], tags: Sequence[str], factors: Array, roots: Array
) -> Array | None:
    """The probability of each label on each span, or None if the fragments cannot cover the sentence.

    `factors[start, end, label]` multiplies into every tree that has that label there: 0 rules it out.
    `roots` weighs each symbol as the root.
    """
    count, sites = len(words), len(grammar.symbols)
    symbols = [grammar.symbol_numbers.get(f"\t{tag}") for tag in tags]
    if None in symbols:
        return None
    lexical = [grammar.word_columns.get((f"\t{tag}", word)) for word, tag in zip(words, tags, strict=True)]
    binary, unary, renumbered = _usable(grammar, symbols, lexical)
    phrase_below = np.array([grammar.label_numbers.get(bottom(label), 0) for label in grammar.labels])
    tag_below = np.zeros_like(phrase_below)
    rows = np.full((count + 1, count + 1), NONE)
    spans = sorted(np.argwhere(factors.any(axis=2)).tolist(), key=lambda span: span[1] - span[0])
    columns = int(renumbered[-1]) + 1
    inside, alive = np.zeros((len(spans), columns)), np.zeros((len(spans), columns), bool)
    cells: list[_Cell] = []
    for start, end in spans:
        factor, row = factors[start, end].copy(), len(cells)
        below = phrase_below if end - start > 1 else tag_below
        # What lies under a chain must stay in the chart, though it may be ruled out by itself.
        needed = below[factor > 0]
        factor[needed] = np.maximum(factor[needed], 1e-9 * factor.max())
        own = inside[row]
        splits = np.flatnonzero((rows[start] != NONE) & (rows[:, end] != NONE))
        lefts, rights = rows[start, splits], rows[splits, end]
        if end - start > 1 and not len(splits):
            continue
        possible = alive[lefts].any(axis=0)[binary.left] & alive[rights].any(axis=0)[binary.right]
        here = binary.where(np.flatnonzero(possible & (factor > 0)[binary.label]))
        if end - start == 1:
            own[sites + symbols[start]] = factor[0]  # type: ignore[operator]
            if (word := lexical[start]) is not None:
                own[renumbered[word]] = factor[0] / grammar.weights[word - grammar.first_state]
        else:
            halves = inside[lefts].take(here.left, axis=1) * inside[rights].take(here.right, axis=1)
            own[here.column] = values = halves.sum(axis=0) * factor[here.label]
            own[sites : 2 * sites] = np.bincount(here.symbol, values * here.weight, sites)
        chains = unary.where(np.flatnonzero((own[unary.left] > 0) & (factors[start, end] > 0)[unary.label]))
        ratio = factor[chains.label] / factor[below[chains.label]]
        own[chains.column] = values = own[chains.left] * ratio
        own[:sites] = own[sites : 2 * sites] + np.bincount(chains.symbol, values * chains.weight, sites)
        alive[row] = own > 0
        rows[start, end] = row
        cells.append(_Cell((start, end), lefts, rights, here, factor[here.label], chains, ratio))
    if rows[0, count] == NONE or not 1e-300 < (total := inside[rows[0, count], :sites] @ roots) < 1e300:
        return None

    outside, found = np.zeros_like(inside), np.zeros_like(factors)
    outside[rows[0, count], :sites] = roots / total
    for row, cell in reversed(list(enumerate(cells))):
        own, here, chains, result = outside[row], cell.binary, cell.unary, found[cell.span]
        if own @ inside[row] < 1e-6:
            continue
        below = phrase_below if len(cell.lefts) else tag_below
        above = own[chains.column] + own[chains.symbol] * chains.weight
        shares = above * inside[row, chains.column]
        result += np.bincount(chains.label, shares, len(result))
        result -= np.bincount(below[chains.label], shares, len(result))
        own[sites : 2 * sites] += own[:sites]
        np.add.at(own, chains.left, above * cell.unary_factor)
        if not len(cell.lefts):
            result[0] = 1 - shares.sum()
            continue
        above = own[here.column] + own[sites + here.symbol] * here.weight
        result += np.bincount(here.label, above * inside[row, here.column], len(result))
        above *= cell.binary_factor
        for left, right in zip(cell.lefts.tolist(), cell.rights.tolist(), strict=True):
            np.add.at(outside[left], here.left, above * inside[right][here.right])
            np.add.at(outside[right], here.right, above * inside[left][here.left])
    clipped: Array = np.clip(found, 0, 1)
    return clipped


def _usable(
    grammar: Grammar, tags: Sequence[int | None], lexical: Sequence[int | None]
) -> tuple[_States, _States, Array]:
    """The binary and the unary states that ask for no word or tag which the sentence lacks.

    Their columns are renumbered without gaps, by the array that is returned with them.
    """
    first, sites = grammar.first_state, len(grammar.symbols)
    symbol, label, left, right = grammar.states.T.astype(np.intp)
    is_word = label == NONE
    present = np.array([not name.startswith("\t") for name in grammar.symbols])
    present[tags] = True  # type: ignore[index]
    usable = np.concatenate([present, present, ~is_word, [True]])  # the last place is that of NONE
    usable[[column for column in lexical if column is not None]] = True
    rows = np.flatnonzero(~is_word)
    while not (kept := usable[left[rows]] & usable[right[rows]]).all():
        usable[first + rows[~kept]] = False
        rows = rows[kept]
    usable[: 2 * sites] = True
    renumbered = np.cumsum(usable[:-1]) - 1
    states = _States(
        renumbered[first + rows],
        symbol[rows],
        label[rows],
        renumbered[left[rows]],
        renumbered[right[rows]],
        grammar.weights[rows],
    )
    return states.where(right[rows] != NONE), states.where(right[rows] == NONE), renumbered
