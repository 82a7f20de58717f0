"""The expected frequency of each overlapping structure in a forest (the paper's section 3.2)."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple, TypeVar

from treestudio.analysis.spr.forest import Forest, Node
from treestudio.analysis.spr.structures import Labels, Side, Structure

Expected = dict[tuple[Structure, Side, bool], float]  # the flag tells tight from loose
_Key = TypeVar("_Key")


class _Edge(NamedTuple):
    """What is expected along one edge of a constituent, from its top down to a word."""

    labels: dict[str, float]
    rules: dict[Labels, float]


def exact(forest: Forest) -> Expected:
    """The mean over all parses, weighed by their probability, of what section 2 finds in each.

    Two constituents that touch lie on the facing edges of two sisters, and given those sisters, what is
    inside one does not depend on what is inside the other.
    """
    own = _own_rules(forest, lambda total: 1 / total)
    found = _tight(forest, own)
    left_edges, right_edges = _edges(forest, 0), _edges(forest, -1)
    # Sisters are gathered by the one that gives rules, so that its rules are multiplied out only once.
    after: dict[Node, dict[str, float]] = defaultdict(dict)
    before: dict[Node, dict[str, float]] = defaultdict(dict)
    for (first, second), weight in _sisters(forest, slice(None)).items():
        if first in forest.chains and second in forest.chains:
            _add(after[first], left_edges[second].labels, weight)
            _add(before[second], right_edges[first].labels, weight)
    for side, neighbours, edges in ((Side.LEFT, after, right_edges), (Side.RIGHT, before, left_edges)):
        pairs: dict[Labels, dict[str, float]] = defaultdict(dict)
        for node, labels in neighbours.items():
            for rule, weight in edges[node].rules.items():
                _add(pairs[rule], labels, weight)
        _loose(found, forest, own, pairs, side)
    return found


def product(forest: Forest) -> Expected:
    """The paper's estimate: the product of the two constituents' own expected frequencies."""
    own = _own_rules(forest, lambda total: 1)
    found = _tight(forest, own)
    for side, edge in ((Side.LEFT, 1), (Side.RIGHT, 0)):
        neighbours: dict[int, dict[str, float]] = defaultdict(dict)
        for node, chains in forest.chains.items():
            for chain, weight in chains:
                for label in chain:
                    _add(neighbours[node[:2][1 - edge]], {label: 1}, weight)
        pairs: dict[Labels, dict[str, float]] = defaultdict(dict)
        for node, branches in forest.branches.items():
            for branch in branches:
                _add(pairs[branch.labels], neighbours[node[:2][edge]], branch.expected)
        _loose(found, forest, own, pairs, side)
    return found


def _add(total: dict[_Key, float], values: dict[_Key, float], factor: float) -> None:
    for key, value in values.items():
        total[key] = total.get(key, 0) + value * factor


def _shares(weights: Iterable[float]) -> Iterator[float]:
    listed = list(weights)
    total = sum(listed)
    return (weight / total for weight in listed)


def _own_rules(forest: Forest, scale: Callable[[float], float]) -> dict[Node, dict[Labels, float]]:
    """The rules by which each child branches at once, with no single child between."""
    own: dict[Node, dict[Labels, float]] = defaultdict(dict)
    for node, chains in forest.chains.items():
        direct = sum(weight for chain, weight in chains if len(chain) == 1)
        direct *= scale(sum(weight for _, weight in chains))
        branches = forest.branches.get(node, ()) if direct else ()
        for branch, share in zip(branches, _shares(b.expected for b in branches), strict=True):
            own[node][branch.labels] = own[node].get(branch.labels, 0) + direct * share
    return own


def _tight(forest: Forest, own: dict[Node, dict[Labels, float]]) -> Expected:
    found: Expected = defaultdict(float)
    firsts: dict[Labels, dict[Labels, float]] = defaultdict(dict)
    lasts: dict[Labels, dict[Labels, float]] = defaultdict(dict)
    for branches in forest.branches.values():
        for labels, children, weight in branches:
            _add(firsts[labels[1:]], own[children[0]], weight)
            _add(lasts[labels[:-1]], own[children[-1]], weight)
    for rest, rules in firsts.items():
        for inner, weight in rules.items():
            found[Structure(inner + rest, len(inner) - 1), Side.LEFT, True] += weight
    for rest, rules in lasts.items():
        for inner, weight in rules.items():
            found[Structure(rest + inner, len(rest)), Side.RIGHT, True] += weight
    return found


def _sisters(forest: Forest, among: slice) -> dict[tuple[Node, Node], float]:
    pairs: dict[tuple[Node, Node], float] = defaultdict(float)
    for branches in forest.branches.values():
        for _, children, weight in branches:
            row = children[among]
            for place in range(1, len(row)):
                pairs[row[place - 1], row[place]] += weight
    return pairs


def _loose(
    found: Expected,
    forest: Forest,
    own: dict[Node, dict[Labels, float]],
    pairs: dict[Labels, dict[str, float]],
    side: Side,
) -> None:
    """Record each rule with its neighbour, unless the two end (left) or begin (right) a phrase."""
    for sisters, weight in _sisters(forest, slice(-2, None) if side is Side.LEFT else slice(2)).items():
        phrase, neighbour = sisters if side is Side.LEFT else sisters[::-1]
        for rule, share in own[phrase].items() if neighbour in forest.chains else ():
            pairs[rule][neighbour[2]] = pairs[rule].get(neighbour[2], 0) - weight * share
    for rule, labels in pairs.items():
        for label, weight in labels.items():
            if weight > 1e-12:  # less is what rounding leaves of the subtraction
                if side is Side.LEFT:
                    found[Structure((*rule, label), len(rule) - 1), side, False] = weight
                else:
                    found[Structure((label, *rule), 1), side, False] = weight


def _edges(forest: Forest, child: int) -> dict[Node, _Edge]:
    """Each constituent's left (0) or right (-1) edge, given that the constituent is in the parse."""
    edges: dict[Node, _Edge] = {}
    feet: dict[Node, _Edge] = {}

    def below(foot: Node) -> _Edge:
        if foot not in feet:
            edge = feet[foot] = _Edge({}, {})
            branches = forest.branches.get(foot, ())
            outermost: dict[Node, float] = defaultdict(float)
            for branch, share in zip(branches, _shares(b.expected for b in branches), strict=True):
                edge.rules[branch.labels] = edge.rules.get(branch.labels, 0) + share
                outermost[branch.children[child]] += share
            for node, share in outermost.items():
                if node in edges:
                    _add(edge.labels, edges[node].labels, share)
                    _add(edge.rules, edges[node].rules, share)
        return feet[foot]

    for node in sorted(forest.chains, key=lambda node: node[1] - node[0]):
        edge, chains = _Edge({}, {}), forest.chains[node]
        for (chain, _), share in zip(chains, _shares(weight for _, weight in chains), strict=True):
            for label in chain:
                edge.labels[label] = edge.labels.get(label, 0) + share
            rest = below((node[0], node[1], chain[-1]))
            _add(edge.labels, rest.labels, share)
            _add(edge.rules, rest.rules, share)
        edges[node] = edge
    return edges
