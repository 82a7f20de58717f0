"""A sentence of the sentence-pattern treebank, element for element as its XML has it."""

from __future__ import annotations

from treestudio.rules.vocabulary.stb import (
    COMPONENTS,
    LINKS,
    MODIFIERS,
    RELATIONS,
    SLOTS,
    TRUNK,
    WORD_CLASSES,
)
from treestudio.trees import Tree
from treestudio.trees.walk import preorder

__all__ = ["COMPONENTS", "LINKS", "MODIFIERS", "RELATIONS", "SLOTS", "TRUNK", "WORD_CLASSES", "Element"]

_WORD_TAGS = frozenset(WORD_CLASSES)


class Element:
    """A sentence (`ju`), clause, component, slot, link or word. Its id is its position in `nodes()`.

    `sources` holds the ids of the source nodes that it came from, and `rules` the ids of the rules
    that made it, the deciding rule first. Both are empty in a sentence that was read from a file.
    """

    __slots__ = ("attributes", "children", "rules", "sources", "tag", "word")

    def __init__(
        self,
        tag: str,
        children: list[Element] | None = None,
        word: str = "",
        attributes: dict[str, str] | None = None,
        sources: tuple[int, ...] = (),
        rules: tuple[str, ...] = (),
    ) -> None:
        self.tag = tag
        self.children = [] if children is None else children
        self.word = word
        self.attributes = {} if attributes is None else attributes
        self.sources = sources
        self.rules = rules

    def __repr__(self) -> str:
        return f"<Element {self.label} {self.text()}>"

    @property
    def is_word(self) -> bool:
        """True also of a dynamic word, which holds words, and of the omitted element `<x/>`."""
        return self.tag in _WORD_TAGS

    @property
    def link(self) -> str | None:
        """The function of a link (COO, SER, …); None for a clause connective and all else."""
        return self.attributes.get("fun") if self.tag == "cc" else None

    @property
    def label(self) -> str:
        return f"cc-{self.link}" if self.link else self.tag

    def nodes(self) -> list[Element]:
        """Every element in preorder."""
        return preorder(self)

    def words(self) -> list[str]:
        return [element.word for element in self.nodes() if element.word]

    def text(self) -> str:
        return "".join(self.words())

    def copy(self) -> Element:
        children = [child.copy() for child in self.children]
        return Element(self.tag, children, self.word, dict(self.attributes), self.sources, self.rules)

    def to_tree(self) -> Tree:
        """For Tregex and bracket notation. Each node's id is that of its element."""
        ids = {element: number for number, element in enumerate(self.nodes())}

        def build(element: Element) -> Tree:
            children = [build(child) for child in element.children]
            return Tree(element.label, children or [Tree(element.word or "*", id=ids[element])], ids[element])

        return build(self)
