"""Clears a sentence that the corpus index could not, for much less than it costs to convert it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

from treestudio.query import NO_MARKS, HeadFinder, PatternError
from treestudio.query.compiler import Compiler
from treestudio.query.heads import DEFAULT_HEADS
from treestudio.query.implication import without_marks
from treestudio.query.syntax import Marks, Node
from treestudio.rules import RuleSet, Run
from treestudio.rules.engine import as_rules_see, follow
from treestudio.trees import Tree

_MOST_SEARCHES = 8  # more would cost as much as the rules themselves


class Gain(NamedTuple):
    """After an edit, `rule` may win nodes that it did not. Each of them fits one of `parts`."""

    rule: str
    stage: int
    parts: list[Node]
    last_use: dict[str, int]  # of its pattern


class Screen:
    """For sentences whose run stays as it was unless one of these rules gains a node."""

    def __init__(self, gains: list[Gain], heads: HeadFinder | None = None) -> None:
        self._gains, self._heads = gains, heads
        self._ids = {gain.rule for gain in gains}
        self._stages = 1 + max((gain.stage for gain in gains), default=0)

    def __reduce__(self) -> tuple[Any, ...]:
        return Screen, (self._gains, self._heads)

    def run(self, tree: Tree, rules: RuleSet) -> Run | None:
        """The run of the new rules, or None as soon as it is known to equal the old one."""
        working = as_rules_see(tree, rules)
        with suppress(PatternError):  # if the rule itself runs away, the engine names it
            if self._searches is not None and not any(find(working, NO_MARKS) for find in self._searches):
                return None
        run = Run(tree, working, rules, defaultdict(dict), [])
        nodes, plans = rules.index.plans(working)
        follow(run, nodes, plans, slice(self._stages))
        if self._ids.isdisjoint([win[0] for win in run.wins]):
            return None
        return follow(run, nodes, plans, slice(self._stages, None))

    @cached_property
    def _searches(self) -> list[Callable[[Tree, Marks], list[Tree]]] | None:
        """Between them they find every node that can be gained, whatever the marks."""
        parts = [(gain.last_use, without_marks(part)) for gain in self._gains for part in gain.parts]
        if len(parts) <= _MOST_SEARCHES and all(part for _, part in parts):
            with suppress(PatternError):
                head = (self._heads or DEFAULT_HEADS).head
                return [Compiler(last_use, head).finder(part) for last_use, part in parts if part]
        return None
