"""Corrections to a derivation. Each gives a new derivation, rebuilt around the change.

No other word's category is touched. The steps are worked out again: as few as possible are
left underived, and then as few as possible differ from before.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from treestudio.ccg import combinators
from treestudio.ccg.category import BACKWARD, FORWARD, Category, Functor, is_modifier, with_conj
from treestudio.ccg.grammar import Grammar, grammar_of
from treestudio.ccg.model import Derivation
from treestudio.ccg.plan import modifier_of
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.rules import RuleSet

_UNDERIVED_COST, _NEW_ROOT_COST, _NEW_STEP_COST = 1000, 20, 2
_MOST_KEPT = 12  # ways of deriving one span
_MOST_SEARCHED = 12  # parts whose bracketing is searched; more simply branch to the right


class _Way(NamedTuple):
    cost: int
    node: Derivation


_Ways = dict[Category, _Way]


def set_category(
    derivation: Derivation, node_id: int, category: Category, rules: RuleSet | None = None
) -> Derivation:
    """Give a word, or a step, another category."""
    node = derivation.nodes()[node_id]
    if category.conj and not node.children:
        raise TreeStudioError(tr("only a conjunction can make a category [conj]"))
    chart = _Chart(derivation, grammar_of(rules))
    return chart.rebuilt(node, chart.insisting(node, category))


def bracket(derivation: Derivation, start: int, end: int, rules: RuleSet | None = None) -> Derivation:
    """Make one constituent of the words from `start` up to `end`. Brackets that cross it give way."""
    chart = _Chart(derivation, grammar_of(rules))
    spans = derivation.spans()
    if not 0 <= start < end <= spans[derivation][1]:
        raise TreeStudioError(tr("select the words to bracket"))
    top = [node for node in derivation.nodes() if spans[node][0] <= start and end <= spans[node][1]][-1]
    if spans[top] == (start, end):
        return derivation
    before, inside, after = [], [], []
    pending = list(top.children[::-1])
    while pending:
        node = pending.pop()
        first, last = spans[node]
        if last <= start:
            before.append(node)
        elif end <= first:
            after.append(node)
        elif start <= first and last <= end:
            inside.append(node)
        else:
            pending += node.children[::-1]
    group = chart.best_bracketing([chart.ways[node] for node in inside], None)
    parts = [*(chart.ways[node] for node in before), group, *(chart.ways[node] for node in after)]
    return chart.rebuilt(top, chart.best_bracketing(parts, top))


def suggest_categories(derivation: Derivation, node_id: int) -> list[Category]:
    """Categories with which a node would combine with its sister, the present one left out."""
    nodes = derivation.nodes()
    node = child = nodes[node_id]
    for parent in reversed(nodes[:node_id]):
        if child in parent.children:
            if len(parent.children) == 2:
                break
            child = parent
    else:
        return []
    is_first = parent.children[0] is child
    sister, result = parent.children[is_first].category, with_conj(parent.category, False)
    found: list[Category] = [result]
    if not sister.conj and not parent.category.conj:
        found = [Functor(result, FORWARD if is_first else BACKWARD, sister), modifier_of(sister, 0, is_first)]
        if isinstance(sister, Functor) and sister.slash == (BACKWARD if is_first else FORWARD):
            found.insert(0, result if is_modifier(sister) else sister.argument)
    return [category for category in dict.fromkeys(found) if category is not node.category]


class _Chart:
    """For each node, the cheapest way to each category that its words can have with its brackets."""

    def __init__(self, root: Derivation, grammar: Grammar) -> None:
        self.root, self.grammar = root, grammar
        self.parents = {child: node for node in root.nodes() for child in node.children}
        self.ways: dict[Derivation, _Ways] = {}
        for node in reversed(root.nodes()):
            self.ways[node] = self._from_children(node)

    def _from_children(self, node: Derivation) -> _Ways:
        if not node.children:
            return {node.category: _Way(0, node)}
        if len(node.children) == 2:
            return self._joined(self.ways[node.children[0]], self.ways[node.children[1]], node)
        ways: _Ways = {}
        for cost, child in self.ways[node.children[0]].values():
            _offer(ways, cost + 1, child)  # a unary step may be left out
            if (step := self._step(node.category, (child,), node)).valid:
                _offer(ways, cost, step)
        return ways

    def insisting(self, node: Derivation, category: Category) -> _Ways:
        if not node.children:
            word = Derivation(category, word=node.word, tag=node.tag, sources=node.sources)
            ways = {category: _Way(0, word)}
            # A verb that gains a slot may drop the argument, and so still fit where it did.
            if isinstance(category, Functor) and (category.result, category) in self.grammar.declared:
                _offer(ways, _NEW_STEP_COST * 3, self._step(category.result, (word,), None))
            return ways
        ways = {}
        for cost, child in self.ways[node].values():
            step = child if child.category is category else self._step(category, (child,), node)
            if step is child or step.valid:
                _offer(ways, cost + (step is not child), step)
        return ways or {category: _Way(_UNDERIVED_COST, self._step(category, tuple(node.children), node))}

    def rebuilt(self, node: Derivation, ways: _Ways) -> Derivation:
        """The whole derivation, given the new ways of deriving one node."""
        self.ways[node] = ways
        while parent := self.parents.get(node):
            self.ways[parent] = ways = self._from_children(parent)
            node = parent
        root = self.root.category
        return min(
            ways.values(), key=lambda way: way.cost + _NEW_ROOT_COST * (way.node.category is not root)
        ).node

    def best_bracketing(self, parts: list[_Ways], old: Derivation | None) -> _Ways:
        count = len(parts)
        cells = {(at, at + 1): ways for at, ways in enumerate(parts)}
        for width in range(2, count + 1):
            for first in range(count - width + 1) if count <= _MOST_SEARCHED else [count - width]:
                last, ways = first + width, dict[Category, _Way]()
                for middle in range(first + 1, last) if count <= _MOST_SEARCHED else [first + 1]:
                    joined = self._joined(
                        cells[first, middle], cells[middle, last], old if width == count else None
                    )
                    for way in joined.values():
                        _offer(ways, *way)
                cells[first, last] = ways
        return cells[0, count]

    def _joined(self, left: _Ways, right: _Ways, old: Derivation | None) -> _Ways:
        ways: _Ways = {}
        for one in left.values():
            for other in right.values():
                for extra, step in self._steps(one.node, other.node, old):
                    is_new = old is None or step.category is not old.category
                    _offer(ways, one.cost + other.cost + extra + is_new, step)
        best = sorted(ways.items(), key=lambda item: item[1].cost)[:_MOST_KEPT]
        return {category: way for category, way in best if way.cost <= best[0][1].cost + 2 * _UNDERIVED_COST}

    def _steps(
        self, left: Derivation, right: Derivation, old: Derivation | None
    ) -> Iterator[tuple[int, Derivation]]:
        results = self.grammar.results(left.category, right.category)
        for symbol, result in results:
            yield (
                int("B" in symbol and not (old and old.combinator == symbol)),
                self._step(result, (left, right), old),
            )
        # 他 + 买: the subject is raised, and composes with a verb that still seeks its object.
        verb = right.category.result if isinstance(right.category, Functor) else None
        if not results and isinstance(verb, Functor) and verb.slash == BACKWARD:
            raised = self._step(combinators.forward_raising(left.category, verb.result), (left,), None)
            composed = combinators.forward_composition(raised.category, right.category)
            if composed and raised.valid:
                yield _NEW_STEP_COST * 2, self._step(composed, (raised, right), old)
        # Failing that, the step keeps its category, so that one fault does not spoil all above it.
        for result in [old.category] if old else [with_conj(part.category, False) for part in (right, left)]:
            step = self._step(result, (left, right), old)
            was_changed = old is not None and old.combinator == combinators.TYPE_CHANGE
            if step.combinator != combinators.TYPE_CHANGE or was_changed:
                yield _UNDERIVED_COST * (not step.valid), step
            else:  # a binary type change that happens to fit is a last resort
                yield _UNDERIVED_COST + _NEW_ROOT_COST, step

    def _step(self, result: Category, children: tuple[Derivation, ...], old: Derivation | None) -> Derivation:
        categories = [child.category for child in children]
        symbol = self.grammar.name_step(result, *categories)
        if old and old.category is result and [child.category for child in old.children] == categories:
            return Derivation(result, children, symbol, old.head, sources=old.sources, rules=old.rules)
        sources = old.sources if old else ()
        return Derivation(result, children, symbol, _head(symbol, categories), sources=sources)


def _head(symbol: str, categories: list[Category]) -> int:
    """The functor, unless it is a modifier or has been raised."""
    if len(categories) == 1 or symbol in (combinators.COORDINATION, combinators.RIGHT_PUNCTUATION):
        return 0
    if symbol not in combinators.BINARY:
        return 1
    side = int(symbol[0] == "<")
    functor = categories[side]
    assert isinstance(functor, Functor)
    inner = functor.argument
    is_raised = isinstance(inner, Functor) and inner.result is functor.result and inner.slash != functor.slash
    return 1 - side if is_modifier(functor) or is_raised else side


def _offer(ways: _Ways, cost: int, node: Derivation) -> None:
    if node.category not in ways or cost < ways[node.category].cost:
        ways[node.category] = _Way(cost, node)
