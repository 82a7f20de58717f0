"""A parsed pattern. `start` and `end` are offsets into its text."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from treestudio.errors import TreeStudioError
from treestudio.trees import Tree

if TYPE_CHECKING:
    from treestudio.query.labels import Description

# By key, then by node. Item 0 of a mark is its value. An unknown key gives an empty mapping.
Marks = Mapping[str, Mapping[Tree, tuple[Any, ...]]]


class _NoMarks(dict[str, Mapping[Tree, tuple[Any, ...]]]):
    def __missing__(self, key: str) -> Mapping[Tree, tuple[Any, ...]]:
        return {}


NO_MARKS: Marks = _NoMarks()


class PatternError(TreeStudioError):
    """A pattern that cannot be read, or that costs too much. `column` counts from the start of its text."""


class MarkTest(NamedTuple):
    key: str
    values: frozenset[str] | None  # None: any value
    negated: bool
    start: int
    end: int


class Node:
    """What one node must be: `NP{role=obj}=x`, `=x` or `~x`. Its span leaves out its conditions."""

    __slots__ = ("conditions", "description", "end", "marks", "name", "same_label", "same_node", "start")

    def __init__(self, start: int, end: int) -> None:
        self.start, self.end = start, end
        self.description: Description | None = None  # None: any label
        self.marks: tuple[MarkTest, ...] = ()
        self.name = self.same_node = self.same_label = ""
        self.conditions: list[Condition] = []


class Relation(NamedTuple):
    operator: str  # a key of relations.OPERATORS
    target: Node
    start: int
    end: int
    number: int = 0  # the 2 of <2; negative from the right
    via: Node | None = None  # the C of <+(C)


class Either(NamedTuple):
    """Alternatives, each a list of conditions that must all hold."""

    branches: list[list[Condition]]
    start: int
    end: int


class Not(NamedTuple):
    conditions: list[Condition]
    start: int
    end: int


class Maybe(NamedTuple):
    conditions: list[Condition]
    start: int
    end: int


Condition = Relation | Either | Not | Maybe


def nodes_in(condition: Condition) -> Iterator[Node]:
    """The node descriptions of a condition that can bind a name or variable: none under negation."""
    if isinstance(condition, Relation):
        yield condition.target
        inner = condition.target.conditions
    elif isinstance(condition, Either):
        inner = [part for branch in condition.branches for part in branch]
    else:
        inner = condition.conditions if isinstance(condition, Maybe) else []
    for part in inner:
        yield from nodes_in(part)
