"""The record of a run: which rule fired where, and what it marked."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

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


# A rule's id and the node that it won, then key, marked node and mark for each mark that it set.
# It is flat because a run makes a hundred, and most are never read.
Win = tuple[Any, ...]


@dataclass
class Run:
    """`tree` is what the patterns saw: `source` itself, or a copy with its ids and no empty categories."""

    source: Tree
    tree: Tree
    rules: RuleSet
    marks: Marks
    wins: list[Win]

    @cached_property
    def firings(self) -> list[Firing]:
        rules = self.rules.by_id
        return [
            Firing(rules[win[0]], win[1], [win[at : at + 3] for at in range(2, len(win), 3)])
            for win in self.wins
            if len(win) > 2
        ]

    @property
    def idle(self) -> list[tuple[Rule, Tree]]:
        """The wins of a node whose marks were all decided."""
        return [(self.rules.by_id[win[0]], win[1]) for win in self.wins if len(win) == 2]

    def replay(self, count: int) -> Run:
        """The run as it stood after its first `count` firings."""
        marks: Marks = defaultdict(dict)
        wins = [win for win in self.wins if len(win) > 2][:count]
        for win in wins:
            for at in range(2, len(win), 3):
                marks[win[at]][win[at + 1]] = win[at + 2]
        return Run(self.source, self.tree, self.rules, marks, wins)


Output = TypeVar("Output")


@dataclass(slots=True)
class Conversion(Generic[Output]):
    """`earlier` is the run that prepared the tree, as when function tags were restored first."""

    run: Run
    output: Output
    problems: Sequence[Problem] = ()
    earlier: Run | None = None
