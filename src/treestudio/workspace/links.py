"""Which nodes of one view answer to a node of another.

Output knows its source nodes. Gold does not, and is linked through the characters that a node covers.
"""

from collections.abc import Iterable
from functools import cached_property

from treestudio.ccg import Derivation
from treestudio.trees import Tree
from treestudio.workbench.targets import Model, Span, spans

__all__ = ["Model", "Nodes", "Span", "counterparts"]


class Nodes:
    """A tree, diagram or derivation, with what linking needs to know of each node, by id."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.all: list[Model] = list(model.nodes())

    @cached_property
    def spans(self) -> list[Span]:
        return list(spans(self.model).values())

    def label(self, number: int) -> str:
        node = self.all[number]
        return node.category.text if isinstance(node, Derivation) else node.label

    def sources(self, number: int) -> tuple[int, ...]:
        node = self.all[number]
        if isinstance(node, Tree):
            return (number,) if node.children else (number - 1, number)  # a word goes with its tag
        return node.sources

    def rules(self, number: int) -> tuple[str, ...]:
        node = self.all[number]
        return () if isinstance(node, Tree) else node.rules

    def made_by(self, rule: str) -> set[int]:
        return {number for number in range(len(self.all)) if rule in self.rules(number)}

    def covering(self, span: Span) -> set[int]:
        """The nodes over just these characters; else the largest within them; else the least around them."""
        start, end = span
        if start == end:
            return set()
        if same := {number for number, other in enumerate(self.spans) if other == span}:
            return same
        inside, reached = set(), start
        for number, (left, right) in enumerate(self.spans):
            if reached <= left < right <= end:
                inside.add(number)
                reached = right
        around = [number for number, (left, right) in enumerate(self.spans) if left <= start and end <= right]
        return inside or set(around[-1:])


def counterparts(origin: Nodes, chosen: Iterable[int], other: Nodes) -> set[int]:
    found: set[int] = set()
    for number in chosen:
        sources = set(origin.sources(number))
        if isinstance(other.model, Tree):
            linked = {source for source in sources if 0 <= source < len(other.all)}
        else:
            linked = {n for n in range(len(other.all)) if not sources.isdisjoint(other.sources(n))}
        found |= linked or other.covering(origin.spans[number])
    return found
