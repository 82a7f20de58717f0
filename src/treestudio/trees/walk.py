"""The order that gives nodes their ids, in source trees, STB sentences and derivations alike."""

from collections.abc import Sequence
from typing import Protocol, Self, TypeVar


class _Branching(Protocol):
    @property
    def children(self) -> Sequence[Self]: ...


Node = TypeVar("Node", bound=_Branching)


def preorder(root: Node) -> list[Node]:
    found, stack = [], [root]
    while stack:
        node = stack.pop()
        found.append(node)
        if node.children:
            stack += node.children[::-1]
    return found
