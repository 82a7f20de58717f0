"""The treebank's own sentences: exact matches, and the pre-selection of similar ones."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from treestudio.parsing.engine import Token, tokens_of
from treestudio.parsing.numerics import Array
from treestudio.parsing.questions import Cut, Position, patterns, question_position
from treestudio.trees import Tree, format_tree, parse_tree

SHORTLIST = 40
MOST_QUESTIONS, LONGEST_QUESTION = 600, 25  # that patterns are drawn from


class Neighbour(NamedTuple):
    number: int
    shared_tags: int
    unmatched: int  # the paper's p(S, F, W): the tags of the shorter sentence that the other lacks


class Memory:
    """Trees are kept as text, and words and tags as rows, so that a model loads quickly."""

    def __init__(self, trees: list[str], words: list[str], tags: list[str]) -> None:
        if not len(trees) == len(words) == len(tags) > 0:
            raise ValueError
        self.trees, self.words, self.tags = trees, words, tags

    @staticmethod
    def of(trees: Sequence[Tree], earlier: Memory | None = None) -> Memory:
        tokens = [tokens_of(tree) for tree in trees]
        rows = (
            [f"(. {format_tree(tree)})" for tree in trees],
            [" ".join(token.word for token in row) for row in tokens],
            [" ".join(token.tag for token in row) for row in tokens],
        )
        if earlier is None:
            return Memory(*rows)
        return Memory(earlier.trees + rows[0], earlier.words + rows[1], earlier.tags + rows[2])

    def __len__(self) -> int:
        return len(self.trees)

    def tree(self, number: int) -> Tree:
        # Stored under a node of its own, since the reader takes a root such as S for a wrapper.
        return parse_tree(self.trees[number]).children[0].copy().numbered()

    def exact(self, tokens: Sequence[Token]) -> int | None:
        """The latest sentence with the same words and tags."""
        return self._by_tokens.get((" ".join(t.word for t in tokens), " ".join(t.tag for t in tokens)))

    def neighbours(self, tokens: Sequence[Token], count: int) -> list[Neighbour]:
        """The likest sentences, by the tags that they share in order and then by their words.

        A question is compared only with questions that have their question word in the same place.
        """
        words, tags = [token.word for token in tokens], [token.tag for token in tokens]
        columns, bags = self._bags
        bag = np.bincount([columns[tag] for tag in tags if tag in columns], minlength=len(columns))
        # No sentence shares more tags in order than it shares at all, so most need no closer look.
        distance = np.maximum(bags.sum(axis=1), len(tags)) - np.minimum(bags, bag).sum(axis=1)
        position = question_position(words)
        pool = np.array((position and self._questions.get(position)) or range(len(self)))[::-1]
        masks: dict[str, int] = {}
        for place, tag in enumerate(tags):
            masks[tag] = masks.get(tag, 0) | 1 << place
        ranked: dict[str, tuple[tuple[int, int, int], Neighbour]] = {}
        wanted = set(words)
        for number in pool[np.argsort(distance[pool], kind="stable")[:SHORTLIST]].tolist():
            other = self.tags[number].split(" ")
            shared = _common_length(masks, len(tags), other)
            neighbour = Neighbour(number, shared, min(len(tags), len(other)) - shared)
            # By p alone every very short sentence would come first, so the longer one's rest counts too.
            rest = max(len(tags), len(other)) - shared
            key = (rest, -len(wanted.intersection(self.words[number].split(" "))), -number)
            ranked.setdefault(self.words[number], (key, neighbour))
        return [neighbour for _, neighbour in sorted(ranked.values())[:count] if neighbour.shared_tags]

    @cached_property
    def patterns(self) -> list[Cut]:
        numbers = sorted(number for group in self._questions.values() for number in group)
        short = {self.words[n]: n for n in numbers if self.words[n].count(" ") < LONGEST_QUESTION}
        return patterns(map(self.tree, list(short.values())[-MOST_QUESTIONS:]))

    @cached_property
    def _by_tokens(self) -> dict[tuple[str, str], int]:
        return {row: number for number, row in enumerate(zip(self.words, self.tags, strict=True))}

    @cached_property
    def _questions(self) -> dict[Position, list[int]]:
        found: dict[Position, list[int]] = {}
        for number, row in enumerate(self.words):
            if position := question_position(row.split(" ")):
                found.setdefault(position, []).append(number)
        return found

    @cached_property
    def _bags(self) -> tuple[dict[str, int], Array]:
        columns: dict[str, int] = {}
        rows = [[columns.setdefault(tag, len(columns)) for tag in row.split(" ")] for row in self.tags]
        bags = np.zeros((len(rows), len(columns)), np.int16)
        for bag, row in zip(bags, rows, strict=True):
            bag[:] = np.bincount(row, minlength=len(columns))
        return columns, bags


def _common_length(masks: dict[str, int], length: int, other: Iterable[str]) -> int:
    """Of the longest common subsequence, a row of the table at a time in the bits of one number."""
    row = everything = (1 << length) - 1
    for tag in other:
        hits = row & masks.get(tag, 0)
        row = ((row + hits) | (row - hits)) & everything
    return length - row.bit_count()
