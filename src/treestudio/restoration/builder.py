"""Builds the restored tree from the marks that the rules left on a bare one.

Each node keeps its id, and an inserted node takes its parent's, so whatever is converted from the
restored tree still leads back to the tree that the user sees.
"""

import re

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.rules import Conversion, Mark, RuleSet, Run, apply_rules
from treestudio.rules.vocabulary.tags import NONE
from treestudio.trees import EMPTY, Tree, parse_label

_EMPTY_CATEGORY = re.compile(r"([^/()]+)/([^/()]+)")


def convert(tree: Tree, rules: RuleSet) -> Conversion[Tree]:
    return build(apply_rules(tree, rules))


def build(run: Run) -> Conversion[Tree]:
    return Conversion(run, _Builder(run).restored(run.tree))


def _decided(run: Run, key: str) -> dict[Tree, Mark]:
    return {node: mark for node, mark in run.marks[key].items() if mark.value != NONE}


class _Builder:
    def __init__(self, run: Run) -> None:
        self._kinds, self._functions = _decided(run, "kind"), _decided(run, "function")
        self._before, self._after = _decided(run, "before"), _decided(run, "after")
        self._operators = _decided(run, "operator")
        binders = {mark.other for mark in (*self._before.values(), *self._after.values()) if mark.other}
        self._indices = self._number(binders, run.tree) if binders else {}

    def _number(self, binders: set[Tree], tree: Tree) -> dict[Tree, int]:
        """An index for each binder: the one it has, or else one that the tree does not use yet."""
        nodes = [
            node for node in tree.nodes() if node.children or (node.parent and node.parent.label == EMPTY)
        ]
        labels = [parse_label(node.label) for node in nodes]
        last = max((index for label in labels for index in (*label.indices, label.gap_index or 0)), default=0)
        indices = {}
        for node, label in zip(nodes, labels, strict=True):
            if node not in binders:
                continue
            if label.indices and node not in self._operators:
                indices[node] = label.indices[0]
            else:
                indices[node] = last = last + 1
        return indices

    def restored(self, node: Tree) -> Tree:
        if node.is_word or node.is_tag:
            return node.copy()
        children = []
        if operator := self._operators.get(node):
            children.append(self._empty(operator, node, self._indices.get(node)))
        for child in node.children:
            if before := self._before.get(child):
                children.append(self._empty(before, node))
            children.append(self.restored(child))
            if after := self._after.get(child):
                children.append(self._empty(after, node))
        return Tree(self._label(node), children, node.id)

    def _label(self, node: Tree) -> str:
        tags = tuple(marks[node].value for marks in (self._kinds, self._functions) if node in marks)
        index = None if node in self._operators else self._indices.get(node)
        if not tags and index is None:
            return node.label
        label = parse_label(node.label)
        indices = label.indices or (() if index is None else (index,))
        return str(label._replace(tags=label.tags or tags, indices=indices))

    def _empty(self, mark: Mark, parent: Tree, index: int | None = None) -> Tree:
        parts = _EMPTY_CATEGORY.fullmatch(mark.value)
        if parts is None:
            cause = tr("rule {rule}: write the empty category “{value}” as label/word, such as NP-SBJ/*pro*")
            raise TreeStudioError(cause.format(rule=mark.rule, value=mark.value))
        label, word = parts.groups()
        if index is not None:
            label = f"{label}-{index}"
        if mark.other in self._indices:
            word = f"{word}-{self._indices[mark.other]}"
        return Tree(label, [Tree(EMPTY, [Tree(word, id=parent.id)], parent.id)], parent.id)
