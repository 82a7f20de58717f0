"""The phrase-structure tree, for CTB and TCT alike."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from treestudio.trees.label import parse_label
from treestudio.trees.walk import preorder

EMPTY = "-NONE-"


class Tree:
    """A phrase, a tag or a word: as in Tregex, a word is a node without children.

    A finished tree is never changed; an edit makes a new one. Nodes compare and hash by identity.
    `id` is the node's preorder position in the tree that the user sees. A working copy keeps the ids
    of its original, which is how output leads back to the source.
    """

    __slots__ = ("children", "id", "label", "parent", "position")

    def __init__(self, label: str, children: Sequence[Tree] = (), id: int = -1) -> None:
        self.label = label
        self.children = children
        self.id = id
        self.parent: Tree | None = None
        self.position = 0  # among its sisters
        for position, child in enumerate(children):
            child.parent = self
            child.position = position

    def __repr__(self) -> str:
        return f"<Tree {self.label} {' '.join(self.words())}>"

    @property
    def category(self) -> str:
        return parse_label(self.label).category

    @property
    def is_word(self) -> bool:
        return not self.children

    @property
    def is_tag(self) -> bool:
        """Whether this is a part-of-speech node, directly above a word."""
        return bool(self.children) and not self.children[0].children

    def nodes(self) -> list[Tree]:
        """Every node in preorder, words included. On a numbered root, `nodes()[n].id == n`."""
        return preorder(self)

    def numbered(self) -> Tree:
        """Give ids to a tree that was just put together, and return it."""
        for number, node in enumerate(self.nodes()):
            node.id = number
        return self

    def tokens(self) -> list[Tree]:
        """The part-of-speech nodes of the spoken words: empty categories are left out."""
        return [node for node in self.nodes() if node.is_tag and node.label != EMPTY]

    def words(self) -> list[str]:
        return [token.children[0].label for token in self.tokens()] if self.children else [self.label]

    def text(self) -> str:
        return "".join(self.words())

    def spans(self) -> dict[Tree, tuple[int, int]]:
        """Each node's start and end, counted in spoken words. An empty category has no width."""
        spans: dict[Tree, tuple[int, int]] = {}
        nodes, count = self.nodes(), 0
        for node in nodes:
            if not node.children:
                width = node.parent is None or node.parent.label != EMPTY
                spans[node] = (count, count + width)
                count += width
        for node in reversed(nodes):
            if node.children:
                spans[node] = (spans[node.children[0]][0], spans[node.children[-1]][1])
        return spans

    def copy(self) -> Tree:
        """A separate tree with the same ids."""
        return Tree(self.label, [child.copy() for child in self.children], self.id)

    def without_empties(self) -> Tree | None:
        """A copy with the same ids, less empty categories and phrases that held nothing else."""
        if self.label == EMPTY and self.children:
            return None
        copy = Tree.__new__(Tree)  # every tree with a trace is copied, and `__init__` would loop again
        kept: list[Tree] = []
        for child in self.children:
            if part := child.without_empties():
                part.parent, part.position = copy, len(kept)
                kept.append(part)
        copy.label, copy.children, copy.id, copy.parent, copy.position = self.label, kept, self.id, None, 0
        return copy if kept or not self.children else None

    def to_nltk(self) -> Any:
        import nltk

        return nltk.Tree(self.label, [c.to_nltk() if c.children else c.label for c in self.children])

    @staticmethod
    def from_nltk(tree: Any) -> Tree:
        def build(node: Any) -> Tree:
            return Tree(node) if isinstance(node, str) else Tree(node.label(), [build(c) for c in node])

        return build(tree).numbered()
