"""What a rule set declares beside its rules: punctuation, type changes and co-indexing."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

from treestudio.ccg import combinators
from treestudio.ccg.category import CONJUNCTION, Category, parse_category, with_conj
from treestudio.ccg.combinators import fits
from treestudio.ccg.model import UNDERIVED
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.rules import RuleSet, load_rules

BUNDLED = ("ccg", "ccg-tct")
_INDEX = re.compile(r"_[A-Za-z0-9]+(:[BU])?")
_MOST_CACHED = 50_000


def without_indices(text: str) -> Category:
    return parse_category(_INDEX.sub("", text))


class TypeChange(NamedTuple):
    """`indexed` is the declaration's own text for each child and then for the result."""

    name: str
    children: tuple[Category, ...]
    result: Category
    indexed: tuple[str, ...]


class Coindexing(NamedTuple):
    """How the arguments of a lexical category are shared, for these tags and words, or for any.

    A tag may end in `*`. With `adjunct` false, the entry is not for a word that heads an adjunct.
    """

    category: Category
    indexed: str
    tags: tuple[str, ...]
    words: tuple[str, ...]
    adjunct: bool


class Grammar:
    def __init__(self, rule_sets: Sequence[RuleSet]) -> None:
        def listed(name: str) -> frozenset[Category]:
            return frozenset(parse_category(c) for rules in rule_sets for c in rules.lists.get(name, ()))

        def entries(name: str) -> Iterator[tuple[str, Any]]:
            return (entry for rules in rule_sets for entry in rules.tables.get(name, {}).items())

        self.punctuation = listed("punctuation_categories")
        self.joining = listed("joining_categories")
        self.changes = [change for entry in entries("type_changes") for change in _type_changes(*entry)]
        self.changes += [
            change._replace(children=(mark, change.children[1]))
            for change in self.changes
            if len(change.children) == 2 and change.children[0] is CONJUNCTION
            for mark in self.joining
        ]
        self.coindexings = [one for entry in entries("coindexing") for one in _coindexings(*entry)]
        self.declared = frozenset((change.result, *change.children) for change in self.changes)
        self.symbols: dict[tuple[Category, ...], str] = {}  # the steps that `name_step` has named

    def name_step(self, *step: Category) -> str:
        """The symbol of the rule that allows a step, given as its result and then its children."""
        symbol = self.symbols.get(step)
        if symbol is None:
            if len(self.symbols) > _MOST_CACHED:
                self.symbols.clear()
            symbol = self._standard(*step) or (combinators.TYPE_CHANGE if self.change(*step) else UNDERIVED)
            self.symbols[step] = symbol
        return symbol

    def change(self, result: Category, *children: Category) -> TypeChange | None:
        """The declared type change that allows a step."""
        fitting = [
            change
            for change in self.changes
            if len(change.children) == len(children)
            and fits(change.result, result)
            and all(map(fits, change.children, children))
        ]
        exact = (change for change in fitting if change.children == children)
        return next(exact, fitting[0] if fitting else None)

    def results(self, left: Category, right: Category) -> list[tuple[str, Category]]:
        """Each standard rule that joins the two, with its result."""
        results = list(combinators.combinations(left, right))
        if right in self.punctuation:
            results.append((combinators.RIGHT_PUNCTUATION, left))
        if left in self.punctuation:
            results.append((combinators.LEFT_PUNCTUATION, right))
        if (left is CONJUNCTION or left in self.joining) and not right.conj:
            results.append((combinators.CONJOINING, with_conj(right)))
        return results

    def _standard(self, result: Category, *children: Category) -> str | None:
        if len(children) == 1:
            return combinators.raising(children[0], result)
        return next((symbol for symbol, found in self.results(*children) if fits(found, result)), None)


def _type_changes(name: str, lines: Any) -> Iterator[TypeChange]:
    for line in lines if isinstance(lines, list) else [lines]:
        *children, arrow, result = ["", "", *str(line).split()]
        children = [child for child in children if child]
        if arrow not in ("→", "->") or len(children) not in (1, 2):
            message = tr("type change {name}: write “X → Y” or “X Y → Z”, not “{text}”")
            raise TreeStudioError(message.format(name=name, text=line))
        categories = tuple(_declared(name, child) for child in children)
        yield TypeChange(name, categories, _declared(name, result), (*children, result))


def _coindexings(name: str, entry: Any) -> Iterator[Coindexing]:
    if not isinstance(entry, dict) or not isinstance(entry.get("categories"), list):
        raise TreeStudioError(tr("co-indexing {name}: give a list of “categories”").format(name=name))
    tags, words = (tuple(str(entry.get(key, "")).split()) for key in ("tags", "words"))
    for text in map(str, entry["categories"]):
        yield Coindexing(_declared(name, text), text, tags, words, entry.get("adjunct") is not False)


def _declared(name: str, text: str) -> Category:
    try:
        return without_indices(text)
    except TreeStudioError as error:
        raise TreeStudioError(f"{name}: {error.cause}") from None


@cache
def bundled_sets() -> tuple[RuleSet, ...]:
    return tuple(map(load_rules, BUNDLED))


@lru_cache(maxsize=8)
def grammar_of(rules: RuleSet | None = None) -> Grammar:
    """With no rule set, as for a file from elsewhere: all that either bundled set allows."""
    return Grammar(bundled_sets() if rules is None else [rules])
