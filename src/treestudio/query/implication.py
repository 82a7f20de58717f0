"""Whether one pattern is plainly narrower than another, as after a condition was added."""

from treestudio.query.labels import Description
from treestudio.query.pattern import Pattern
from treestudio.query.syntax import Condition, Either, Maybe, Node, Not, Relation


def narrows(new: Pattern, old: Pattern) -> bool:
    """True only if `old` matches wherever `new` does, given the same head rules. False says nothing."""
    return not (new.last_use or old.last_use) and _node(new.root, old.root)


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
    if isinstance(new, Not) and isinstance(old, Not):
        return _all(old.conditions, new.conditions)
    if isinstance(new, Relation) and isinstance(old, Relation):
        same = (new.operator, new.number) == (old.operator, old.number)
        return (
            same and (not new.via or not old.via or _node(new.via, old.via)) and _node(new.target, old.target)
        )
    return False
