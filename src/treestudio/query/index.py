"""Which trees of a corpus a pattern could match, told without reading them again.

The index lists the trees that hold each local tree: a label with the labels of its children. The parts
of a pattern that stay inside one local tree are matched against these, and the rest is assumed to hold.
"""

from array import array
from collections.abc import Callable, Collection, Iterable
from sys import intern
from threading import Lock

from treestudio.query.compiler import Compiler
from treestudio.query.heads import DEFAULT_HEADS
from treestudio.query.labels import describe
from treestudio.query.pattern import Pattern
from treestudio.query.relations import TO_CHILD, TO_PARENT, TO_SISTER
from treestudio.query.syntax import Condition, Either, MarkTest, Node, Not, Relation
from treestudio.trees import Tree

LocalTree = tuple[str, ...]
Numbers = set[int] | None  # None: any tree
MarkFilter = Callable[[MarkTest], Numbers]

_WITHOUT_HEADS = {"<#": "<", ">#": ">"}


def local_trees(tree: Tree) -> set[LocalTree]:
    found, pending = set[LocalTree](), [tree]
    for node in pending:
        children = node.children
        if len(children) == 1:
            found.add((node.label, children[0].label))
        elif children:
            found.add((node.label, *[child.label for child in children]))
        pending += children
    return found


class CorpusIndex:
    """It only grows: a tree that changed is added again, and an answer may name too many, never too few."""

    def __init__(self) -> None:
        self._lock = Lock()
        self._size = 0
        self._holders: dict[LocalTree, array[int]] = {}
        self._as_parent: dict[str, list[LocalTree]] = {}
        self._as_child: dict[str, list[LocalTree]] = {}

    def add(self, holders: Iterable[tuple[LocalTree, list[int]]]) -> None:
        """Take in local trees, each with the rising numbers of the trees that hold it."""
        with self._lock:
            for local, numbers in holders:
                if local not in self._holders:
                    local = tuple(map(intern, local))
                    self._holders[local] = array("I")
                    self._as_parent.setdefault(local[0], []).append(local)
                    for label in set(local[1:]):
                        self._as_child.setdefault(label, []).append(local)
                self._holders[local].extend(numbers)
                self._size = max(self._size, numbers[-1] + 1)

    def could_match(self, pattern: Pattern | Node, marked: MarkFilter = lambda test: None) -> Numbers:
        """`marked` names the trees in which some node could pass a mark test."""
        with self._lock:
            return self._node(pattern if isinstance(pattern, Node) else pattern.root, marked)

    def holding(self, labels: Collection[str]) -> Numbers:
        """The trees with one of these as a word, a label or a label's category."""
        trees: Numbers = set()
        for basic in (False, True):
            node = Node(0, 0)
            node.description = describe(frozenset(labels), (), basic, False, ())
            with self._lock:
                trees = union([trees, self._node(node, lambda test: None)])
        return trees

    def _node(self, node: Node, marked: MarkFilter) -> Numbers:
        needs = [marked(test) for test in node.marks if not test.negated]
        operators = {condition.operator for condition in node.conditions if isinstance(condition, Relation)}
        if operators & TO_CHILD:
            needs.append(self._fitting(_local_part(node, True), True))
        if operators & (TO_PARENT | TO_SISTER):
            needs.append(self._fitting(_local_part(node, False), False))
        elif node.description and not operators & TO_CHILD:
            locals_ = self._labelled(node, self._as_parent) | self._labelled(node, self._as_child)
            needs.append(self._trees(locals_))
        return intersection([*needs, self._conditions(node.conditions, marked)])

    def _conditions(self, conditions: list[Condition], marked: MarkFilter) -> Numbers:
        needs = []
        for condition in conditions:
            if isinstance(condition, Relation):
                needs.append(self._node(condition.target, marked))
            elif isinstance(condition, Either):
                needs.append(union([self._conditions(branch, marked) for branch in condition.branches]))
        return intersection(needs)

    def _labelled(self, node: Node, table: dict[str, list[LocalTree]]) -> set[LocalTree]:
        wanted = node.description
        labels: Iterable[str] = table
        if wanted and not (wanted.regexes or wanted.basic or wanted.negated):
            labels = wanted.literals & table.keys()
        elif wanted:
            labels = filter(wanted.test, table)
        return {local for label in labels for local in table[label]}

    def _fitting(self, node: Node, as_parent: bool) -> Numbers:
        own, other = (self._as_parent, self._as_child) if as_parent else (self._as_child, self._as_parent)
        relations = [c for c in node.conditions if isinstance(c, Relation) and c.target.description]
        choices = [
            self._labelled(relation.target, own if relation.operator in TO_SISTER else other)
            for relation in relations
            if relation.operator != "=="
        ]
        if node.description or not choices:
            choices.append(self._labelled(node, own))
        match = Compiler({}, DEFAULT_HEADS.head).matcher(node)
        fitting = []
        for local in set.intersection(*choices):
            tree = Tree(local[0], [Tree(label) for label in local[1:]])
            if any(match(anchor) is not None for anchor in ([tree] if as_parent else tree.children)):
                fitting.append(local)
        return self._trees(fitting)

    def _trees(self, locals_: Iterable[LocalTree]) -> Numbers:
        holders = [self._holders[local] for local in locals_]
        if sum(map(len, holders)) > 3 * self._size + 1000:  # too common to rule much out
            return None
        return set[int]().union(*holders)


def union(parts: list[Numbers]) -> Numbers:
    known = [part for part in parts if part is not None]
    return set[int]().union(*known) if len(known) == len(parts) else None


def intersection(parts: list[Numbers]) -> Numbers:
    known = [part for part in parts if part is not None]
    return set.intersection(*known) if known else None


def _local_part(node: Node, is_parent: bool) -> Node:
    """A weaker description, which looks only at the local tree where the node is the parent, or a child."""
    part = Node(node.start, node.end)
    if wanted := node.description:
        part.description = describe(wanted.literals, wanted.regexes, wanted.basic, wanted.negated, ())
    part.conditions = _local_conditions(node.conditions, is_parent)
    return part


def _local_conditions(conditions: list[Condition], is_parent: bool) -> list[Condition]:
    local = TO_CHILD if is_parent else TO_PARENT | TO_SISTER
    kept: list[Condition] = []
    for condition in conditions:
        if isinstance(condition, Relation) and (condition.operator in local or condition.operator == "=="):
            operator = _WITHOUT_HEADS.get(condition.operator, condition.operator)
            above = is_parent if operator == "==" else operator in TO_PARENT
            kept.append(condition._replace(operator=operator, target=_local_part(condition.target, above)))
        elif isinstance(condition, Either):
            branches = [_local_conditions(branch, is_parent) for branch in condition.branches]
            if all(branches):
                kept.append(condition._replace(branches=branches))
        elif isinstance(condition, Not) and all(_is_exact(part, local) for part in condition.conditions):
            kept.append(condition)
    return kept


def _is_exact(condition: Condition, local: frozenset[str]) -> bool:
    """Whether the local tree alone decides it, so that its negation is decided too."""
    if not isinstance(condition, Relation) or condition.operator not in local - _WITHOUT_HEADS.keys():
        return False
    node = condition.target
    variables = node.description and node.description.variables
    return not (node.conditions or node.marks or node.same_node or node.same_label or variables)
