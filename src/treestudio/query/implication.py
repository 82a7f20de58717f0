"""How an edited pattern relates to the old one: whether it is narrower, or what it may newly match."""

from copy import copy
from typing import Any

from treestudio.query.labels import Description, describe
from treestudio.query.pattern import Pattern
from treestudio.query.syntax import Condition, Either, Maybe, Node, Not, Relation, nodes_in

_MOST_PARTS = 8


def additions(new: Pattern, old: Pattern) -> list[Node]:
    """Descriptions of which one fits wherever `new` matches and `old` does not, and as little else as may be.

    After `VV < 请` became `VV < 请|叫`, that is `VV < 叫`. There are none if `new` is plainly narrower.
    Both patterns must have the same head rules.
    """
    olds, parts = _alternatives(old.root), list[Node]()
    for one in _alternatives(new.root):
        if new.last_use or old.last_use:  # a part that reads a name means nothing by itself
            parts += [] if any(_extends(one, other) for other in olds) else [one]
        else:
            fewest = min((_beyond(one, other) for other in olds), key=len)
            parts += fewest
    return parts if len(parts) <= _MOST_PARTS else [new.root]


def without_marks(node: Node) -> Node | None:
    """A description that tests no mark, and fits wherever `node` does with any marks. None: there is none."""
    conditions = _unmarked(node.conditions)
    return None if conditions is None else _with(node, marks=(), conditions=conditions)


def _unmarked(conditions: list[Condition]) -> list[Condition] | None:
    kept: list[Condition] = []
    for condition in conditions:
        if not _tests_marks(condition):
            kept.append(condition)
        elif isinstance(condition, Relation):
            if not (target := without_marks(condition.target)):
                return None
            kept.append(condition._replace(target=target))
        elif isinstance(condition, Either):
            branches = [branch for given in condition.branches if (branch := _unmarked(given))]
            if len(branches) == len(condition.branches):
                kept.append(condition._replace(branches=branches))
            elif _binds(condition):
                return None
        elif _binds(condition):
            return None
    return kept


def _tests_marks(condition: Condition) -> bool:
    if isinstance(condition, Relation):
        return bool(condition.target.marks) or any(map(_tests_marks, condition.target.conditions))
    branches = condition.branches if isinstance(condition, Either) else [condition.conditions]
    return any(_tests_marks(part) for branch in branches for part in branch)


def _binds(condition: Condition) -> bool:
    return any(node.name or (node.description and node.description.variables) for node in nodes_in(condition))


def _with(node: Node, **changes: Any) -> Node:
    node = copy(node)
    for name, value in changes.items():
        setattr(node, name, value)
    return node


def _alternatives(root: Node) -> list[Node]:
    """The two sides of `A < B | C < D`."""
    only = root.conditions[0] if len(root.conditions) == 1 else None
    if isinstance(only, Either) and not (root.description or root.marks or root.name):
        parts = [part for branch in only.branches for part in branch]
        sides = [part.target for part in parts if isinstance(part, Relation) and part.operator == "=="]
        if len(sides) == len(parts) == len(only.branches):
            return sides
    return [root]


def _extends(new: Node, old: Node) -> bool:
    """Whether `new` is `old` word for word, with further conditions that bind nothing or come last."""
    wanted = [_shape(condition) for condition in old.conditions]
    for condition in new.conditions:
        if wanted and _shape(condition) == wanted[0]:
            del wanted[0]
        elif wanted and _binds(condition):
            return False
    return not wanted and _shape(_with(new, conditions=[])) == _shape(_with(old, conditions=[]))


def _shape(part: Any) -> Any:
    """Equal for parts that say the same, wherever they stand in their texts."""
    if isinstance(part, Description):
        return (
            part.literals,
            [regex.source for regex in part.regexes],
            part.basic,
            part.negated,
            part.variables,
        )
    if isinstance(part, Node):
        names, marks = (part.name, part.same_node, part.same_label), [test[:3] for test in part.marks]
        return _shape(part.description), marks, names, _shape(part.conditions)
    if isinstance(part, Relation):
        return part.operator, part.number, _shape(part.via), _shape(part.target)
    if isinstance(part, Either | Not | Maybe):
        return type(part), _shape(part[0])
    return None if part is None else [_shape(item) for item in part]


def _beyond(new: Node, old: Node) -> list[Node]:
    """For each thing that `old` asks and `new` does not ensure: `new`, with that thing failing."""
    parts = []
    if old.description and not _label(new.description, old.description):
        parts.append(_other_label(new, old.description))
    given = {test[:3] for test in new.marks}
    for test in old.marks:
        if test[:3] not in given:
            parts.append(_with(new, marks=(*new.marks, test._replace(negated=not test.negated))))
    for wanted in old.conditions:
        if not _all(new.conditions, [wanted]):
            parts += (_with(new, conditions=conditions) for conditions in _failing(new.conditions, wanted))
    return parts


def _other_label(new: Node, old: Description) -> Node:
    mine = new.description
    if mine and not (mine.regexes or mine.negated or old.negated) and mine.basic == old.basic:
        return _with(new, description=describe(mine.literals - old.literals, (), mine.basic, False, ()))
    refused = _with(
        Node(0, 0), description=describe(old.literals, old.regexes, old.basic, not old.negated, ())
    )
    return _with(new, conditions=[Relation("==", refused, 0, 0), *new.conditions])


def _failing(given: list[Condition], wanted: Condition) -> list[list[Condition]]:
    """Ways in which all of `given` can hold and `wanted` not."""
    if isinstance(wanted, Not):
        return [[*given, *wanted.conditions]]
    failed = Not([wanted], 0, 0)
    for at, mine in enumerate(given):
        ways: list[Condition] = []
        if isinstance(mine, Either):
            branches = [branch for branch in mine.branches if not _implies(Either([branch], 0, 0), wanted)]
            ways = [mine._replace(branches=branches)] if 0 < len(branches) < len(mine.branches) else []
        elif isinstance(mine, Relation) and isinstance(wanted, Relation) and _same_way(mine, wanted):
            ways = [mine._replace(target=target) for target in _beyond(mine.target, wanted.target)]
        if len(ways) == 1:
            return [[*given[:at], *ways, *given[at + 1 :], failed]]
    return [[*given, failed]]


def _node(new: Node, old: Node) -> bool:
    return (
        _label(new.description, old.description)
        and {test[:3] for test in old.marks} <= {test[:3] for test in new.marks}
        and _all(new.conditions, old.conditions)
    )


def _label(new: Description | None, old: Description | None) -> bool:
    if old is None or new is None:
        return old is None
    if (new.basic, new.negated) != (old.basic, old.negated):
        return False
    few, many = (old, new) if new.negated else (new, old)
    sources = {regex.source for regex in many.regexes}
    return few.literals <= many.literals and all(regex.source in sources for regex in few.regexes)


def _all(new: list[Condition], old: list[Condition]) -> bool:
    return all(isinstance(wanted, Maybe) or any(_implies(given, wanted) for given in new) for wanted in old)


def _implies(new: Condition, old: Condition) -> bool:
    if isinstance(old, Either):
        branches: list[list[Condition]] = new.branches if isinstance(new, Either) else [[new]]
        return all(any(_all(branch, wanted) for wanted in old.branches) for branch in branches)
    if isinstance(new, Either):
        return all(_all(branch, [old]) for branch in new.branches)
    if isinstance(new, Not) and isinstance(old, Not):
        return _all(old.conditions, new.conditions)
    if isinstance(new, Relation) and isinstance(old, Relation):
        return _same_way(new, old) and _node(new.target, old.target)
    return False


def _same_way(new: Relation, old: Relation) -> bool:
    same = (new.operator, new.number) == (old.operator, old.number)
    return same and (not new.via or not old.via or _node(new.via, old.via))
