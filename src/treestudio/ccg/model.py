"""The derivation: a binary tree of categories."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from treestudio.ccg.category import Category, in_square_brackets
from treestudio.trees import Tree
from treestudio.trees.walk import preorder

UNDERIVED = "?"


class Derivation:
    """A word with its lexical category, or a step with one or two children.

    A finished derivation is never changed; an edit makes a new one. A node's id is its position in the
    root's `nodes()`. `combinator` is "" on a word and `UNDERIVED` on a step that no rule allows.
    `head` is the position of the head child. `indexed` is a word's category with co-indices, if its file
    gave one.
    """

    __slots__ = ("category", "children", "combinator", "head", "indexed", "rules", "sources", "tag", "word")

    def __init__(
        self,
        category: Category,
        children: Sequence[Derivation] = (),
        combinator: str = "",
        head: int = 0,
        word: str = "",
        tag: str = "",
        sources: tuple[int, ...] = (),
        rules: tuple[str, ...] = (),
        indexed: str = "",
    ) -> None:
        self.category = category
        self.children = children
        self.combinator = combinator
        self.head = head
        self.word = word
        self.tag = tag
        self.sources = sources
        self.rules = rules
        self.indexed = indexed

    def __repr__(self) -> str:
        return f"<Derivation {self.category} {' '.join(self.words())}>"

    def __reduce__(self) -> tuple[Any, ...]:
        # Flat, because a long sentence nests deeper than pickle can follow.
        rows = [
            (len(n.children), n.category, n.combinator, n.head, n.word, n.tag, n.sources, n.rules, n.indexed)
            for n in self.nodes()
        ]
        return _from_rows, (rows,)

    @property
    def valid(self) -> bool:
        """Whether this one step follows from its children."""
        return self.combinator != UNDERIVED

    def nodes(self) -> list[Derivation]:
        """Every node in preorder."""
        return preorder(self)

    def leaves(self) -> list[Derivation]:
        return [node for node in self.nodes() if not node.children]

    def words(self) -> list[str]:
        return [leaf.word for leaf in self.leaves()]

    def text(self) -> str:
        return "".join(self.words())

    def spans(self) -> dict[Derivation, tuple[int, int]]:
        """Each node's start and end, counted in words."""
        spans = {leaf: (start, start + 1) for start, leaf in enumerate(self.leaves())}
        for node in reversed(self.nodes()):
            if node.children:
                spans[node] = (spans[node.children[0]][0], spans[node.children[-1]][1])
        return spans

    def to_tree(self) -> Tree:
        """The same shape with categories for labels, as in `([S\\NP]/NP 买)`."""
        made: dict[Derivation, Tree] = {}
        for node in reversed(self.nodes()):
            children = [made[child] for child in node.children] or [Tree(node.word)]
            made[node] = Tree(in_square_brackets(node.category), children)
        return made[self].numbered()


def _from_rows(rows: list[tuple[Any, ...]]) -> Derivation:
    stack: list[Derivation] = []
    for count, category, *rest in reversed(rows):
        stack.append(Derivation(category, tuple(stack.pop() for _ in range(count)), *rest))
    return stack[0]
