"""Which rules can match a node, told from labels alone, so that few patterns have to be run."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from treestudio.query import Pattern
from treestudio.query.relations import TO_CHILD
from treestudio.query.syntax import Not, Relation
from treestudio.trees import Tree

if TYPE_CHECKING:
    from treestudio.rules.model import Rule, RuleSet

# A file of made-up labels must not grow the caches without end.
_MOST_CACHED = 20_000

Candidates = tuple[tuple[int, "Rule"], ...]
Visit = tuple[Tree, int, Candidates]


class RuleIndex:
    """Each test that a pattern needs some child or sister to pass is one bit.

    A node offers the bits that its children's and sisters' labels pass, and a rule is worth trying
    only if all the bits it needs are on offer.
    """

    def __init__(self, rules: RuleSet) -> None:
        self._stage_count = len(rules.stages)
        self._stage_of = {stage: number for number, stage in enumerate(rules.stages)}
        self._rules = rules.rules
        self._tests: dict[Callable[[str], bool], int] = {}
        self._child_needs = {rule: self._register(rule.pattern.child_tests) for rule in rules.rules}
        self._sister_needs = {rule: self._register(rule.pattern.sister_tests) for rule in rules.rules}
        self._shift = len(self._tests)
        # On a tag, the bits for children stand for words instead: one for each rule that lists its words.
        self._word_needs = dict.fromkeys(rules.rules, 0)
        self._word_bits: dict[str, int] = {}
        for rule in rules.rules:
            if words := _listed_words(rule.pattern):
                bit = self._word_needs[rule] = 1 << sum(map(bool, self._word_needs.values())) % self._shift
                for word in words:
                    self._word_bits[word] = self._word_bits.get(word, 0) | bit
        self._root_only = {rule for rule in rules.rules if _refuses_any_parent(rule.pattern)}
        self._label_bits: dict[str, int] = {}
        self._label_rules: dict[str, list[Rule]] = {}
        self._plans: dict[tuple[str, str | None, bool], list[tuple[int, Candidates]]] = {}

    def visits(self, tree: Tree) -> list[list[Visit]]:
        """For each stage, in preorder: a node, the bits it offers, and the rules to try on it."""
        stages: list[list[Visit]] = [[] for _ in range(self._stage_count)]
        label_bits, word_bits, plans, shift = self._label_bits, self._word_bits, self._plans, self._shift

        def visit(node: Tree, parent_label: str | None, offered: int) -> None:
            children = node.children
            is_tag = not children[0].children
            key = (node.label, parent_label, is_tag)
            plan = plans.get(key)
            if plan is None:
                plan = self._plan(*key)
            if is_tag:
                if children[0].label in word_bits:
                    offered |= word_bits[children[0].label]
                for stage, candidates in plan:
                    stages[stage].append((node, offered, candidates))
                return
            below = 0
            for child in children:
                bits = label_bits.get(child.label)
                below |= self._bits(child.label) if bits is None else bits
            offered |= below
            for stage, candidates in plan:
                stages[stage].append((node, offered, candidates))
            below <<= shift
            label = node.label
            for child in children:
                if child.children:
                    visit(child, label, below)

        if tree.children:
            visit(tree, None, 0)
        return stages

    def _register(self, tests: Iterable[Callable[[str], bool]]) -> int:
        bits = 0
        for test in tests:
            bits |= self._tests.setdefault(test, 1 << len(self._tests))
        return bits

    def _bits(self, label: str) -> int:
        if len(self._label_bits) > _MOST_CACHED:
            self._label_bits.clear()
        bits = self._label_bits[label] = sum(bit for test, bit in self._tests.items() if test(label))
        return bits

    def _plan(self, label: str, parent_label: str | None, is_tag: bool) -> list[tuple[int, Candidates]]:
        if len(self._plans) > _MOST_CACHED:
            self._plans.clear()
            self._label_rules.clear()
        if label not in self._label_rules:
            self._label_rules[label] = [rule for rule in self._rules if rule.pattern.root_test(label)]
        stages: dict[int, list[tuple[int, Rule]]] = {}
        for rule in self._label_rules[label]:
            if parent_label is not None and rule in self._root_only:
                continue
            if all(parent_label is not None and test(parent_label) for test in rule.pattern.parent_tests):
                below = self._word_needs[rule] if is_tag else self._child_needs[rule]
                needs = self._sister_needs[rule] << self._shift | below
                stages.setdefault(self._stage_of[rule.stage], []).append((needs, rule))
        plan = [(stage, tuple(candidates)) for stage, candidates in stages.items()]
        self._plans[label, parent_label, is_tag] = plan
        return plan


def _listed_words(pattern: Pattern) -> frozenset[str]:
    """The words of which one must be the matched node's child, as in `VV < %modal`; empty if any may."""
    for condition in pattern.root.conditions:
        if isinstance(condition, Relation) and condition.operator in TO_CHILD:
            child = condition.target.description
            if child and not (child.regexes or child.basic or child.negated):
                return child.literals
    return frozenset()


def _refuses_any_parent(pattern: Pattern) -> bool:
    """Whether the pattern says `!> __`."""
    for condition in pattern.root.conditions:
        if isinstance(condition, Not) and len(condition.conditions) == 1:
            refused = condition.conditions[0]
            if isinstance(refused, Relation) and refused.operator == ">":
                target = refused.target
                if pattern.text[target.start : target.end] == "__" and not target.conditions:
                    return True
    return False
