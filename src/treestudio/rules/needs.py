"""What a pattern asks of the labels around its node, and what is left to test once they are known."""

from collections.abc import Iterator
from copy import copy
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from treestudio.query import Pattern
from treestudio.query.labels import Description
from treestudio.query.relations import TO_CHILD, TO_PARENT, TO_SISTER
from treestudio.query.syntax import Condition, Either, Node, Not, Relation


class Place(IntEnum):
    """Where a label stands, seen from the matched node. The first four hold one node at most."""

    OWN = 0
    PARENT = 1
    LEFT = 2
    RIGHT = 3
    EARLIER = 4
    LATER = 5
    CHILD = 6
    SISTER = 7  # or the node itself


_EXACTLY = {"==": Place.OWN, ">": Place.PARENT, "$-": Place.LEFT, "$+": Place.RIGHT}
_SOMEWHERE = {"$--": Place.EARLIER, "$++": Place.LATER}
_LEADING_TO = {
    Place.OWN: {"=="},
    Place.PARENT: TO_PARENT,
    Place.LEFT: {"$-"},
    Place.RIGHT: {"$+"},
    Place.EARLIER: {"$--", "$-"},
    Place.LATER: {"$++", "$+"},
    Place.CHILD: TO_CHILD,
    Place.SISTER: TO_SISTER,
}
_COUNTING = {("$", 0), ("<i", 2)}  # `$ __` and `<2 __` say no more than `sister` and `several_children`
_MOST_WAYS = 4
_VACANT = {">,": [Place.LEFT], ">-": [Place.RIGHT], ">:": [Place.LEFT, Place.RIGHT]}

Labels = tuple[Description | None, ...]  # alternatives; None is any label


class Needs(NamedTuple):
    """Wherever all these hold, `rest` matches just as the whole pattern does."""

    wanted: list[tuple[Place, Labels]]  # at most one for a place that can hold several nodes
    refused: list[tuple[Place, Labels]]
    sister: bool
    one_child: bool
    several_children: bool
    rest: Node


def rest_of(pattern: Pattern) -> Node:
    """What is left to test on a node that has one of the pattern's `ways`."""
    return _needs(pattern.root).rest


@lru_cache(maxsize=4096)
def ways(pattern: Pattern) -> list[Needs]:
    """A match needs one of these. `[> UCP | !> __]` has two, as its branches ask about different things."""
    root = pattern.root
    either = next((condition for condition in root.conditions if isinstance(condition, Either)), None)
    if either is None or len(either.branches) > _MOST_WAYS:
        return [_needs(root)]
    found = []
    for branch in either.branches:
        node = copy(root)
        node.conditions = root.conditions + branch
        found.append(_needs(node))
    return found


def _needs(root: Node) -> Needs:
    wanted: list[tuple[Place, Labels]] = [(Place.OWN, (root.description,))]
    refused: list[tuple[Place, Labels]] = []
    rest = _unlabelled(root)
    rest.conditions = []
    relations = [condition for condition in root.conditions if isinstance(condition, Relation)]
    for condition in root.conditions:
        if isinstance(condition, Not):
            only, *others = condition.conditions
            if not others and isinstance(only, Relation) and _is_plain(only):
                if only.operator in _EXACTLY:
                    refused.append((_EXACTLY[only.operator], (only.target.description,)))
                    continue
                if only.operator == "<":  # the index can only tell that not all children are refused
                    refused.append((Place.CHILD, (only.target.description,)))
        elif isinstance(condition, Relation):
            operator, target = condition.operator, condition.target
            refused += [(place, (None,)) for place in _VACANT.get(operator, ())]
            if operator in _EXACTLY:
                wanted.append((_EXACTLY[operator], (target.description,)))
                if not _is_plain(condition):
                    rest.conditions.append(condition._replace(target=_unlabelled(target)))
                continue
            if operator in _SOMEWHERE and _SOMEWHERE[operator] not in dict(wanted) and target.description:
                wanted.append((_SOMEWHERE[operator], (target.description,)))
                if _is_plain(condition):
                    continue
            elif (
                (operator, abs(condition.number)) in _COUNTING
                and _is_plain(condition)
                and not target.description
            ):
                continue
        rest.conditions.append(condition)
    for place in Place:
        found = sorted(_wanted_at(place, root.conditions), key=lambda labels: None in labels)
        if place <= Place.RIGHT:
            wanted += [(place, labels) for labels in found]
        elif found and place not in dict(wanted):
            wanted.append((place, found[0]))
    return Needs(
        wanted,
        refused,
        any(relation.operator in TO_SISTER for relation in relations),
        any(relation.operator in ("<:", "<<:") for relation in relations),
        any(relation.operator == "<i" and abs(relation.number) > 1 for relation in relations),
        rest,
    )


def _wanted_at(place: Place, conditions: list[Condition]) -> Iterator[Labels]:
    for condition in conditions:
        if isinstance(condition, Relation):
            if condition.operator in _LEADING_TO[place]:
                yield (condition.target.description,)
            if condition.operator == "==":
                yield from _wanted_at(place, condition.target.conditions)
        elif isinstance(condition, Either):
            branches = [next(_wanted_at(place, branch), ()) for branch in condition.branches]
            if all(branches):
                yield tuple(label for labels in branches for label in labels)


def _is_plain(relation: Relation) -> bool:
    """Whether the label of its target decides it."""
    node = relation.target
    binds = node.name or (node.description and node.description.variables)
    return not (binds or node.conditions or node.marks or node.same_node or node.same_label)


def _unlabelled(node: Node) -> Node:
    node = copy(node)
    if node.description and not node.description.variables:
        node.description = None
    return node
