"""Which rules can match a node, told from labels alone, so that few patterns have to be run.

A set of rules is an integer with a bit for each way in which a rule can match. Each label knows which
rules it lets through when it is a node's own, its parent's, a sister's or a child's. A few bitwise
operations for each node thus make these tests for all rules at once.
"""

from __future__ import annotations

from collections import defaultdict
from functools import lru_cache
from typing import TYPE_CHECKING

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.query.labels import Description
from treestudio.rules.compiler import Attempt, compile_rule
from treestudio.rules.needs import Labels, Place, ways
from treestudio.trees import Tree

if TYPE_CHECKING:
    from treestudio.rules.model import Rule, RuleSet

# A file of made-up labels must not grow the tables without end.
_MOST_KEPT = 20_000

Plan = tuple[tuple[Attempt, ...], ...]  # for each stage, the rules to try on a node


def in_rule(rule: str, error: TreeStudioError) -> TreeStudioError:
    return TreeStudioError(tr("rule {rule}: {cause}").format(rule=rule, cause=error.cause))


class _Passes:
    """The rules that one label lets through, by its `Place`. `alone` is for a node without sisters."""

    __slots__ = (
        "alone",
        "child",
        "earlier",
        "later",
        "left",
        "only_child",
        "own",
        "parent",
        "right",
        "sister",
    )

    def __init__(self, by_place: list[int]) -> None:
        self.own, self.parent, self.left, self.right, self.earlier, self.later = by_place[: Place.CHILD]
        self.child, self.sister = by_place[Place.CHILD :]
        self.alone = self.only_child = 0


class RuleIndex:
    def __init__(self, rules: RuleSet) -> None:
        self._ways = [(rule, needs) for rule in rules.rules for needs in ways(rule.pattern)]
        self._stages = {stage: number for number, stage in enumerate(rules.stages)}
        self._all = (1 << len(self._ways)) - 1
        # For each test, the rules that a label stops by failing it, and by passing it: all places in a row.
        self._stops: defaultdict[Labels, list[int]] = defaultdict(lambda: [0, 0])
        self._no_sister = self._one_child = self._several_children = self._any_word = self._all
        words: defaultdict[str, int] = defaultdict(int)
        for number, (_, needs) in enumerate(self._ways):
            bit = 1 << number
            for passing, tests in enumerate((needs.wanted, needs.refused)):
                for place, labels in tests:
                    self._stops[labels][passing] |= bit << place * len(self._ways)
            self._no_sister ^= bit * needs.sister
            self._one_child ^= bit * needs.several_children
            self._several_children ^= bit * needs.one_child
            if listed := _listed(dict(needs.wanted).get(Place.CHILD, ())):
                self._any_word ^= bit
                for word in listed:
                    words[word] |= bit
        self._any_word &= self._one_child
        self._words = {word: bits & self._one_child | self._any_word for word, bits in words.items()}
        self._descriptions = {one: None for labels in self._stops for one in labels if one}
        vacant = self._vacant = self._passes(set())
        self._no_sister &= vacant.left & vacant.right & vacant.earlier & vacant.later
        self._labels = dict[str, _Passes]()
        self._plans = lru_cache(maxsize=_MOST_KEPT)(self._plan)

    def plans(self, tree: Tree) -> tuple[list[Tree], list[Plan]]:
        """Each phrase and tag in preorder, and what to try on each."""
        nodes, found = self._walk(tree)
        return nodes, list(map(self._plans, found))

    def candidates(self, tree: Tree) -> dict[Tree, list[Rule]]:
        """Each phrase and tag in preorder, with the rules that may match it."""
        return {node: self._members(bits) for node, bits in zip(*self._walk(tree), strict=True)}

    def _walk(self, tree: Tree) -> tuple[list[Tree], list[int]]:
        nodes: list[Tree] = []
        found: list[int] = []
        if tree.children:
            own = self._labels.get(tree.label) or self._label(tree.label)
            self._visit(tree, own, own.alone & self._vacant.parent, nodes, found)
        return nodes, found

    def _visit(self, node: Tree, own: _Passes, bits: int, nodes: list[Tree], found: list[int]) -> None:
        """`bits` are the rules that all but the node's children have let through."""
        labels, children = self._labels, node.children
        nodes.append(node)
        while len(children) == 1:
            node = children[0]
            children = node.children
            if not children:
                found.append(bits & self._words.get(node.label, self._any_word))
                return
            passes = labels.get(node.label) or self._label(node.label)
            found.append(bits & passes.only_child)
            own, bits = passes, passes.alone & own.parent
            nodes.append(node)
        if not children[0].children:
            found.append(bits)
            return

        vacant, pending = self._vacant, []
        right, later, below, beside = vacant.right, vacant.later, 0, 0
        for child in reversed(children):
            passes = labels.get(child.label) or self._label(child.label)
            pending.append((child, passes, passes.own & right & later))
            right = passes.right
            later |= passes.later
            below |= passes.child
            beside |= passes.sister
        found.append(bits & below & self._several_children)
        left, earlier, parent = vacant.left, vacant.earlier, own.parent & beside
        for child, passes, bits in reversed(pending):
            if child.children:
                self._visit(child, passes, bits & parent & left & earlier, nodes, found)
            left = passes.left
            earlier |= passes.earlier

    def _label(self, label: str) -> _Passes:
        passed: set[Description | None] = {None}
        try:
            for description in self._descriptions:
                if description.test(label):
                    passed.add(description)
        except TreeStudioError as error:
            raise in_rule(self._owner(description).id, error) from None
        if len(self._labels) > _MOST_KEPT:
            self._labels.clear()
        passes = self._passes(passed)
        passes.alone = passes.own & self._no_sister
        passes.only_child = passes.child & self._one_child
        self._labels[label] = passes
        return passes

    def _passes(self, passed: set[Description | None]) -> _Passes:
        stopped = 0
        for labels, stops in self._stops.items():
            stopped |= stops[not passed.isdisjoint(labels)]
        return _Passes([~(stopped >> place * len(self._ways)) & self._all for place in Place])

    def _owner(self, description: Description) -> Rule:
        return next(
            rule
            for rule, needs in self._ways
            if any(description in labels for _, labels in needs.wanted + needs.refused)
        )

    def _members(self, bits: int) -> list[Rule]:
        found: dict[Rule, None] = {}
        while bits:
            lowest = bits & -bits
            found[self._ways[lowest.bit_length() - 1][0]] = None
            bits ^= lowest
        return list(found)

    def _plan(self, bits: int) -> Plan:
        stages: list[list[Attempt]] = [[] for _ in self._stages]
        for rule in self._members(bits):
            stage = self._stages[rule.stage]
            try:
                stages[stage].append(compile_rule(rule.id, rule.pattern, rule.steps, stage))
            except TreeStudioError as error:
                raise in_rule(rule.id, error) from None
        return tuple(map(tuple, stages))


def _listed(labels: Labels) -> frozenset[str]:
    """All the words that pass, if they are given as a list, as in `VV < %modal`; else none."""
    lists = [one.literals for one in labels if one and not (one.regexes or one.basic or one.negated)]
    return frozenset[str]().union(*lists) if len(lists) == len(labels) else frozenset()
