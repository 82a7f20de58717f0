"""Predicate–argument dependencies, found by unifying co-indexed categories as in Hockenmaier's CCGbank.

Each part of a category carries a variable, which comes to hold the words that head it. An argument slot of
a word depends on whatever its variable holds once the whole derivation has been unified.
"""

from __future__ import annotations

import re
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from treestudio.ccg import combinators
from treestudio.ccg.category import Atom, Category, Functor, is_modifier, with_conj
from treestudio.ccg.grammar import Grammar, grammar_of, without_indices
from treestudio.ccg.model import Derivation
from treestudio.errors import TreeStudioError
from treestudio.rules import RuleSet

_SELF = "self"  # the index of whatever the word itself heads


class Dependency(NamedTuple):
    """Word `argument` fills `slot` of word `functor`. `long_range` is "", "B" (bounded) or "U"."""

    argument: int
    functor: int
    category: Category
    slot: int
    long_range: str = ""


class _Slot:
    __slots__ = ("category", "long_range", "number", "variable", "word")

    def __init__(self, word: int, category: Category, number: int, variable: _Variable) -> None:
        self.word, self.category, self.number, self.variable = word, category, number, variable
        self.long_range = ""


class _Variable:
    """`conjuncts` are the variables of a coordination, whose heads are all this one's too."""

    __slots__ = ("conjuncts", "same", "slots", "words")

    def __init__(self, *words: int) -> None:
        self.words = list(words)
        self.conjuncts: list[_Variable] = []
        self.slots: list[_Slot] = []
        self.same: _Variable | None = None

    def find(self) -> _Variable:
        variable = self
        while variable.same:
            variable = variable.same
        return variable

    def heads(self) -> list[int]:
        seen, pending = set(), [self]
        while pending:
            if (variable := pending.pop().find()) not in seen:
                seen.add(variable)
                pending += variable.conjuncts
        return sorted({word for variable in seen for word in variable.words})


class _Term(NamedTuple):
    """A category with variables. An atom has no parts."""

    variable: _Variable
    long_range: str = ""
    result: _Term | None = None
    argument: _Term | None = None


# The same with an index in place of each variable: (index, long range, result, argument).
_Shape: TypeAlias = "tuple[str, str, _Shape | None, _Shape | None]"
_PART = re.compile(r"[()/\\]|_[A-Za-z0-9]+(?::[BU])?|[^()/\\_]+")


@lru_cache(maxsize=4096)
def _written_shape(text: str) -> _Shape:
    """The shape of `(S\\NP_y)/(S\\NP_y:B)`. A part without an index has the index ""."""
    levels: list[list[_Shape]] = [[]]
    for token in _PART.findall(text.removesuffix("[conj]")):
        if token == "(":
            levels.append([])
        elif token[0] == "_":
            index, _, long_range = token[1:].partition(":")
            levels[-1][-1] = (index, long_range, *levels[-1][-1][2:])
        elif token == ")":
            inner = _folded(levels.pop())
            levels[-1].append(inner)
        elif token not in "/\\" and token[0] != "[":
            levels[-1].append(("", "", None, None))
    return _folded(levels[0])


def _folded(parts: list[_Shape]) -> _Shape:
    shape = parts[0]
    for argument in parts[1:]:
        shape = ("", "", shape, argument)
    return shape


@lru_cache(maxsize=4096)
def _plain_shape(category: Category, path: str = "") -> _Shape:
    """With nothing declared, only a modifier shares: its result is its argument."""
    if isinstance(category, Atom):
        return ("", "", None, None)
    if is_modifier(category):
        shared = _indexed_throughout(category.argument, path + "m")
        return ("", "", shared, shared)
    return ("", "", _plain_shape(category.result, path + "r"), _plain_shape(category.argument, path + "a"))


def _indexed_throughout(category: Category, path: str, index: str = "") -> _Shape:
    """Each argument has an index of its own, its path. A result has its functor's, but for a modifier's."""
    index = index or path
    if isinstance(category, Atom):
        return (index, "", None, None)
    result = _indexed_throughout(category.result, path + "r", "" if is_modifier(category) else index)
    return (index, "", result, _indexed_throughout(category.argument, path + "a"))


def _term(shape: _Shape, head: _Variable, named: dict[str, _Variable]) -> _Term:
    """A part without an index is headed as the functor that it is the result of."""
    index, long_range, result, argument = shape
    if index:
        head = named.get(index) or named.setdefault(index, _Variable())
    if result is None or argument is None:
        return _Term(head, long_range)
    return _Term(head, long_range, _term(result, head, named), _term(argument, _Variable(), named))


def _unify(one: _Term | None, other: _Term | None) -> None:
    if one is None or other is None:
        return
    kept, merged = one.variable.find(), other.variable.find()
    if kept is not merged:
        for long_range, variable in ((one.long_range, merged), (other.long_range, kept)):
            for slot in variable.slots if long_range else ():
                slot.long_range = max(slot.long_range, long_range)
        merged.same = kept
        kept.words += merged.words
        kept.conjuncts += merged.conjuncts
        kept.slots += merged.slots
    _unify(one.result, other.result)
    _unify(one.argument, other.argument)


def _coordinated(one: _Term, other: _Term) -> _Term:
    """The conjuncts share their arguments, and the whole has the heads of both."""
    _unify(one.argument, other.argument)
    variable = one.variable
    if variable.find() is not other.variable.find():
        variable = _Variable()
        variable.conjuncts = [one.variable, other.variable]
    result = _coordinated(one.result, other.result) if one.result and other.result else one.result
    return _Term(variable, one.long_range, result, one.argument)


def _composed(functor: _Term, other: _Term, degree: int, head: _Variable) -> _Term:
    if degree == 0 or other.result is None:
        _unify(functor.argument, other)
        return functor.result or functor
    return _Term(head, "", _composed(functor, other.result, degree - 1, head), other.argument)


@lru_cache(maxsize=16384)
def _lexical_shape(
    grammar: Grammar, category: Category, tag: str, word: str, indexed: str, adjunct: bool
) -> _Shape:
    try:
        if indexed and without_indices(indexed).bare is category.bare:
            return _written_shape(indexed)
    except (TreeStudioError, IndexError):
        pass  # another tool's notation: go by the declarations
    for entry in grammar.coindexings:
        if (
            entry.category.bare is category.bare
            and _as_specific(category, entry.category)
            and (not entry.tags or any(fnmatchcase(tag.partition("-")[0], one) for one in entry.tags))
            and (entry.adjunct or not adjunct)
            and (not entry.words or word in entry.words)
        ):
            return _written_shape(entry.indexed)
    return _plain_shape(category)


def _as_specific(category: Category, pattern: Category) -> bool:
    """Whether `category` has every feature that `pattern` has: an adverb is not a modal."""
    if isinstance(category, Functor) and isinstance(pattern, Functor):
        return _as_specific(category.result, pattern.result) and _as_specific(
            category.argument, pattern.argument
        )
    return category is pattern or pattern is pattern.bare


def _word(grammar: Grammar, leaf: Derivation, position: int, adjunct: bool, slots: list[_Slot]) -> _Term:
    head = _Variable(position)
    shape = _lexical_shape(grammar, leaf.category, leaf.tag, leaf.word, leaf.indexed, adjunct)
    whole = term = _term(shape, head, {_SELF: head})
    spine = []
    while term.result and term.argument:
        spine.append((term.variable, term.argument.variable))
        term = term.result
    for number, (owner, argument) in enumerate(reversed(spine), 1):
        if owner is head:  # the other slots are those of the phrase that the word modifies
            slots.append(_Slot(position, leaf.category, number, argument))
            argument.slots.append(slots[-1])
    return whole


def _step(grammar: Grammar, node: Derivation, parts: list[_Term]) -> _Term:
    symbol, first, last = node.combinator, parts[0], parts[-1]
    if symbol in combinators.BINARY and symbol != combinators.COORDINATION:
        side = symbol[0] == "<"
        functor, other = parts[side], parts[not side]
        degree = combinators.degree(symbol)
        result = functor.result or functor
        modifies = functor.argument is not None and result.variable.find() is functor.argument.variable.find()
        return _composed(functor, other, degree, other.variable if modifies else result.variable)
    if symbol == combinators.COORDINATION:
        return _coordinated(first, last)
    if symbol == combinators.RIGHT_PUNCTUATION:
        return first
    if symbol in (combinators.LEFT_PUNCTUATION, combinators.CONJOINING):
        return last
    category = with_conj(node.category, False)
    is_raising = symbol in (combinators.FORWARD_RAISING, combinators.BACKWARD_RAISING)
    if is_raising and isinstance(category, Functor):
        target = _term(_indexed_throughout(category.result, "t"), _Variable(), {})
        return _Term(first.variable, "", target, _Term(target.variable, "", target, first))
    head = parts[min(node.head, len(parts) - 1)].variable
    children = [child.category for child in node.children]
    change = grammar.change(node.category, *children) if node.valid else None
    if change and change.children == (change.result, change.result):
        return _coordinated(first, last)
    if change is None or not any("_" in text for text in change.indexed):
        return _term(_plain_shape(category), head, {})
    named: dict[str, _Variable] = {}
    for text, part in zip(change.indexed, parts, strict=False):
        _unify(_term(_written_shape(text), _Variable(), named), part)
    return _term(_written_shape(change.indexed[-1]), head, named)


def _adjuncts(nodes: list[Derivation]) -> set[Derivation]:
    """The modifiers that are not heads, and all that heads them."""
    found = set()
    for node in nodes:
        if len(node.children) == 2:
            head, other = node.children[node.head], node.children[1 - node.head]
            if node in found:
                found.add(head)
            functor = node.children[node.combinator[0] == "<"]
            modifies = other is functor and is_modifier(other.category)
            if (node in found) if other.category.conj else modifies:
                found.add(other)
    return found


def dependencies(derivation: Derivation, rules: RuleSet | None = None) -> list[Dependency]:
    """Sorted by functor, slot and argument. Words count from 0, and slots outward from the result, from 1."""
    grammar, nodes = grammar_of(rules), derivation.nodes()
    slots: list[_Slot] = []
    leaves = (node for node in nodes if not node.children)
    adjuncts = _adjuncts(nodes)
    terms = {
        leaf: _word(grammar, leaf, position, leaf in adjuncts, slots) for position, leaf in enumerate(leaves)
    }
    for node in reversed(nodes):
        if node.children:
            terms[node] = _step(grammar, node, [terms[child] for child in node.children])
    return [
        Dependency(word, slot.word, slot.category, slot.number, slot.long_range)
        for slot in slots
        for word in slot.variable.heads()
        if word != slot.word
    ]
