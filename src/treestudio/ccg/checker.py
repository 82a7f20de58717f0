"""Confirms each step of a derivation from the spelling of its categories alone.

It shares no code with the builder, and so reads categories and states the rules for itself: each rule is a
schema, matched against the step. It trusts neither `combinator` nor `valid`.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from treestudio.errors import Problem
from treestudio.i18n import tr
from treestudio.rules import RuleSet, load_rules

if TYPE_CHECKING:
    from treestudio.ccg.model import Derivation

CHECK_NAMES = (
    "ccg-underived",
    "ccg-conj-on-word",
    "ccg-open-conjunct",
    "ccg-unknown-atom",
    "ccg-no-category",
)

# An atom is (name, feature); a functor is (result, slash, argument); X[conj] is (X,).
Term = tuple[Any, ...]

_SCHEMAS = r"""
    X/Y Y X
    Y X\Y X
    X/Y Y/Z X/Z
    Y\Z X\Y X\Z
    X/Y Y\Z X\Z
    Y/Z X\Y X/Z
    X/Y (Y/Z)/W (X/Z)/W
    (Y/Z)/W X\Y (X/Z)/W
    X T/(T\X)
    X T\(T/X)
    X X[conj] X
"""
_TOKEN = re.compile(r"[()/\\]|[^()/\\]+")


@lru_cache(maxsize=8192)
def _read(text: str) -> Term:
    if text.endswith("[conj]"):
        return (_read(text[:-6]),)
    levels: list[list[Any]] = [[]]
    for token in _TOKEN.findall(text):
        if token == "(":
            levels.append([])
            continue
        name, _, feature = token.partition("[")
        item = levels.pop()[0] if token == ")" else token if token in "/\\" else (name, feature.rstrip("]"))
        levels[-1].append(item)
        if len(levels[-1]) == 3:
            levels[-1][:] = [tuple(levels[-1])]
    term: Term = levels[0][0]
    return term


def _agree(one: Term, other: Term) -> bool:
    """The same category, but for features that one of them leaves open."""
    if len(one) != len(other):
        return False
    if len(one) == 2:
        return bool(one[0] == other[0] and (one[1] == other[1] or not one[1] or not other[1]))
    if len(one) == 1:
        return _agree(one[0], other[0])
    return bool(one[1] == other[1] and _agree(one[0], other[0]) and _agree(one[2], other[2]))


def _bind(schema: Term, term: Term, bound: dict[str, list[Term]]) -> bool:
    if len(schema) == 2:
        values = bound.setdefault(schema[0], [])
        values.append(term)
        return len(term) != 1 and all(_agree(term, value) for value in values)
    if len(schema) != len(term) or (len(term) == 3 and schema[1] != term[1]):
        return False
    return _bind(schema[0], term[0], bound) and _bind(schema[-1], term[-1], bound)


def _atoms(term: Term) -> Iterator[tuple[str, str]]:
    if len(term) == 2:
        yield term
    else:
        for part in term[::2]:
            yield from _atoms(part)


def _keeps_features(bound: dict[str, list[Term]], step: list[Term]) -> bool:
    """X/X with no features may not turn S[dcl] into S[q]: the head's feature must survive."""
    for functor in step[:-1]:
        is_modifier = len(functor) == 3 and functor[0] == functor[2]
        if is_modifier and not any(feature for _, feature in _atoms(functor)) and "Y" in bound:
            given = [term for term in bound["Y"] if term != functor[2]]
            if functor[0] in bound["X"] and functor[2] in bound["Y"] and given:
                return _agree(given[0], bound["X"][-1])
    return True


class _Checker:
    def __init__(self, rule_sets: list[RuleSet]) -> None:
        def listed(name: str) -> set[str]:
            return {item for rules in rule_sets for item in rules.lists.get(name, ())}

        self.atoms = listed("atoms") | listed("punctuation_categories")
        self.punctuation = listed("punctuation_categories")
        self.conjunctions = listed("joining_categories") | {"conj"}
        self.schemas = [[_read(part) for part in line.split()] for line in _SCHEMAS.strip().splitlines()]
        self.declared = [
            [_read(part) for part in re.sub(r"_[A-Za-z0-9]+(:[BU])?|→|->", "", line).split()]
            for rules in rule_sets
            for lines in rules.tables.get("type_changes", {}).values()
            for line in (lines if isinstance(lines, list) else [lines])
        ]
        self.allows = lru_cache(maxsize=16384)(self._allows)
        self.strangers = lru_cache(maxsize=4096)(self._strangers)

    def _strangers(self, category: str) -> list[str]:
        return sorted({name for name, _ in _atoms(_read(category))} - self.atoms) if self.atoms else []

    def _allows(self, *texts: str) -> bool:
        """`texts` are the children's categories, and then the result."""
        step = [_read(text) for text in texts]
        for schema in self.schemas:
            bound: dict[str, list[Term]] = {}
            if (
                len(schema) == len(step)
                and all(_bind(*pair, bound) for pair in zip(schema, step, strict=True))
                and _keeps_features(bound, step)
            ):
                return True
        if len(step) == 3:
            left, right, result = step
            if texts[0] in self.punctuation and _agree(right, result):
                return True
            if texts[1] in self.punctuation and _agree(left, result):
                return True
            if texts[0] in self.conjunctions and len(right) != 1 and _agree((right,), result):
                return True
            if texts[0] in self.conjunctions:
                step[0] = _read("conj")
        return any(len(rule) == len(step) and all(map(_agree, rule, step)) for rule in self.declared)


@lru_cache(maxsize=8)
def _checker(rules: RuleSet | None) -> _Checker:
    return _Checker([load_rules("ccg"), load_rules("ccg-tct")] if rules is None else [rules])


def check(derivation: Derivation, rules: RuleSet | None = None) -> list[Problem]:
    """Every fault, each at its node. With no rule set, what either bundled set declares is allowed."""
    checker, problems = _checker(rules), []
    for number, node in enumerate(derivation.nodes()):
        category = str(node.category)
        if node.children:
            children = [str(child.category) for child in node.children]
            if len(children) > 2 or not checker.allows(*children, category):
                message = tr("no rule derives {result} from {children}, at “{text}”")
                message = message.format(result=category, children="  ".join(children), text=node.text())
                problems.append(Problem("ccg-underived", message, "ccg", number))
        elif category.endswith("[conj]"):
            message = tr("the word “{word}” cannot have the category {category}")
            message = message.format(word=node.word, category=category)
            problems.append(Problem("ccg-conj-on-word", message, "ccg", number))
        elif strangers := checker.strangers(category):
            message = tr("the category of “{word}” has an unknown atom: {atoms}")
            message = message.format(word=node.word, atoms=", ".join(strangers))
            problems.append(Problem("ccg-unknown-atom", message, "ccg", number, "warning"))
    if derivation.children and str(derivation.category).endswith("[conj]"):
        problems.append(Problem("ccg-open-conjunct", tr("the first conjunct is missing"), "ccg", 0))
    return problems
