"""Overlapping structures, and their instances in one tree (the paper's section 2)."""

from collections.abc import Container, Iterator
from enum import IntEnum
from typing import NamedTuple

from treestudio.trees import Tree

Labels = tuple[str, ...]


class Side(IntEnum):
    """Which neighbour the overlapping constituent combines with first."""

    LEFT = 0
    RIGHT = 1


class Structure(NamedTuple):
    """`d v n` overlapping at 1: `v` can end `d v` or begin `v n`."""

    labels: Labels
    overlap: int

    def __str__(self) -> str:
        return " ".join("^" * (place == self.overlap) + label for place, label in enumerate(self.labels))

    def part(self, side: Side) -> Labels:
        return self.labels[: self.overlap + 1] if side is Side.LEFT else self.labels[self.overlap :]

    def licensed_by(self, rules: Container[Labels]) -> bool:
        """Whether both groupings are right-hand sides of rules, as definition 4 asks."""
        return self.labels[: self.overlap + 1] in rules and self.labels[self.overlap :] in rules

    def bracketed(self, side: Side) -> str:
        return group(self.labels, self.overlap, side)


def group(parts: Labels, overlap: int, side: Side) -> str:
    """`[d v] n` or `d [v n]`."""
    if side is Side.LEFT:
        return f"[{' '.join(parts[: overlap + 1])}] {' '.join(parts[overlap + 1 :])}"
    return f"{' '.join(parts[:overlap])} [{' '.join(parts[overlap:])}]"


class Instance(NamedTuple):
    structure: Structure
    side: Side
    tight: bool  # whether the whole structure is one constituent
    phrase: Tree  # the constituent that was formed first
    others: tuple[Tree, ...]  # the rest of the structure

    def parts(self) -> tuple[Tree, ...]:
        inner = tuple(self.phrase.children)
        return inner + self.others if self.side is Side.LEFT else self.others + inner

    def bracketed(self) -> str:
        return group(tuple(part.text() for part in self.parts()), self.structure.overlap, self.side)


def branching(tree: Tree) -> dict[Tree, Labels]:
    """Each phrase that has two or more children, with their categories. Empty categories are left out."""
    spoken = tree.without_empties()
    return {
        node: tuple([child.category for child in node.children])
        for node in (spoken.nodes() if spoken else ())
        if len(node.children) > 1
    }


def instances(phrases: dict[Tree, Labels]) -> Iterator[Instance]:
    """Every candidate instance among the `branching` phrases of a tree, licensed or not."""
    for phrase, labels in phrases.items():
        children = phrase.children
        if inner := phrases.get(children[0]):
            structure = Structure(inner + labels[1:], len(inner) - 1)
            yield Instance(structure, Side.LEFT, True, children[0], tuple(children[1:]))
        if inner := phrases.get(children[-1]):
            structure = Structure(labels[:-1] + inner, len(labels) - 1)
            yield Instance(structure, Side.RIGHT, True, children[-1], tuple(children[:-1]))
        for before in _neighbours(phrase, -1):
            if not (before.parent is phrase.parent and before.position == 0):
                yield Instance(Structure((before.category, *labels), 1), Side.RIGHT, False, phrase, (before,))
        for after in _neighbours(phrase, 1):
            if not (phrase.parent and after is phrase.parent.children[-1]):
                structure = Structure((*labels, after.category), len(labels) - 1)
                yield Instance(structure, Side.LEFT, False, phrase, (after,))


def _neighbours(node: Tree, step: int) -> Iterator[Tree]:
    """The constituents of every size that touch `node` on its left (-1) or right (1)."""
    while node.parent and not 0 <= node.position + step < len(node.parent.children):
        node = node.parent
    if node.parent:
        node = node.parent.children[node.position + step]
        while node.children:
            yield node
            node = node.children[0 if step > 0 else -1]
