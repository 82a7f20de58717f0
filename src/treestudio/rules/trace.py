"""The record of a run: which rule fired where, and what it marked."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

from treestudio.errors import Problem
from treestudio.trees import Tree

if TYPE_CHECKING:
    from treestudio.rules.model import Rule, RuleSet


class Mark(NamedTuple):
    value: str
    rule: str
    other: Tree | None = None
    stage: int = 0


Marks = defaultdict[str, dict[Tree, Mark]]


class Firing(NamedTuple):
    """`rule` won `node`, and set these marks: each is (key, marked node, mark)."""

    rule: Rule
    node: Tree
    marks: Sequence[tuple[str, Tree, Mark]]


@dataclass(slots=True)
class Run:
    """`tree` is what the patterns saw: `source` itself, or a copy with its ids and no empty categories."""

    source: Tree
    tree: Tree
    rules: RuleSet
    marks: Marks
    firings: list[Firing]
    idle: list[tuple[Rule, Tree]] = field(default_factory=list)  # won a node whose marks were all decided

    def replay(self, count: int) -> Run:
        """The run as it stood after its first `count` firings."""
        marks: Marks = defaultdict(dict)
        for firing in self.firings[:count]:
            for key, node, mark in firing.marks:
                marks[key][node] = mark
        return Run(self.source, self.tree, self.rules, marks, self.firings[:count])


Output = TypeVar("Output")


@dataclass(slots=True)
class Conversion(Generic[Output]):
    """`earlier` is the run that prepared the tree, as when function tags were restored first."""

    run: Run
    output: Output
    problems: Sequence[Problem] = ()
    earlier: Run | None = None
