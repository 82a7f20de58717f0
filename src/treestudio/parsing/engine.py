"""What a parsing engine must do, and what it is given and gives back.

An engine sees only tagged words and bare trees. Text, words, tags, files and the notation of each
kind of treebank are dealt with around it. To add one, implement `Engine` and list it in `ENGINES`.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, ClassVar, Literal, NamedTuple, Protocol, Self

from treestudio.parsing.progress import Tick
from treestudio.trees import Tree

Data = dict[str, Any]  # JSON values and NumPy arrays, nested in dictionaries
Origin = Literal["exact", "template", "pattern", "fragments", "pieces"]


class Token(NamedTuple):
    word: str
    tag: str


class Pin(NamedTuple):
    """A bracket that the parse must have, from word `start` up to word `end`. With no label, any will do."""

    start: int
    end: int
    label: str = ""

    def crosses(self, other: Pin) -> bool:
        return (
            self.start < other.start < self.end < other.end or other.start < self.start < other.end < self.end
        )


class Parse(NamedTuple):
    tree: Tree
    score: float  # from 0 to 1: the engine's own guess at the share of the brackets that are right
    origin: Origin = "fragments"
    pattern: str = ""  # the question pattern that it follows


class Fragment(NamedTuple):
    """A piece of a parse, over the words from `start` to `end`, and how often the treebank has it."""

    text: str
    start: int
    end: int
    occurrences: int


class Similar(NamedTuple):
    """A sentence of the treebank: how many tags it shares with the input, and how like the parse it is."""

    tree: Tree
    shared_tags: int
    similarity: float


class Evidence(NamedTuple):
    fragments: list[Fragment]
    similar: list[Similar]


class Engine(Protocol):
    name: ClassVar[str]
    longest: ClassVar[int]  # the most words that `parse` takes

    @classmethod
    def train(cls, trees: Sequence[Tree], kind: str, tick: Tick) -> Self: ...

    def extended(self, trees: Sequence[Tree], tick: Tick) -> Self:
        """An engine that also knows these trees. This one stays as it is."""

    def knows(self, tree: Tree) -> bool:
        """Whether this tree is the last that it was taught for these words and tags."""

    def parse(self, tokens: Sequence[Token], pins: Sequence[Pin], count: int) -> list[Parse]:
        """From one to `count` parses, best first. Tags are the treebank's, and no pins cross."""

    def explain(self, tree: Tree) -> Evidence: ...

    def to_data(self) -> Data: ...

    @classmethod
    def from_data(cls, data: Data) -> Self: ...


def tokens_of(tree: Tree) -> list[Token]:
    return [Token(token.children[0].label, token.label) for token in tree.tokens()]


def brackets_of(tree: Tree) -> list[Pin]:
    """Every phrase, in preorder."""
    spans = tree.spans()
    return [Pin(*spans[node], node.label) for node in tree.nodes() if node.children and not node.is_tag]


def build_tree(tokens: Sequence[Token], brackets: Sequence[Pin]) -> Tree:
    """The tree of brackets that do not cross and include a root. Of two on one span, the first is outer."""
    built: dict[int, tuple[Tree, int]] = {  # by start: the widest subtree so far, and its end
        place: (Tree(tag, [Tree(word)]), place + 1) for place, (word, tag) in enumerate(tokens)
    }
    inner_first = brackets[::-1]
    for start, end, label in sorted(inner_first, key=lambda bracket: bracket.end - bracket.start):
        children, place = [], start
        while place < end:
            child, place = built.pop(place)
            children.append(child)
        built[start] = (Tree(label, children), end)
    return built[0][0].numbered()
