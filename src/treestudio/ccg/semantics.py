"""λ-terms, as in Table 2.1 of Song, Huang and Kit: each word is a constant, each combinator a function."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count
from typing import NamedTuple, TypeAlias

from treestudio.ccg import combinators
from treestudio.ccg.category import Category, Functor
from treestudio.ccg.grammar import grammar_of
from treestudio.ccg.model import Derivation
from treestudio.i18n import tr
from treestudio.rules import RuleSet


class _Constant(NamedTuple):
    """A word or a variable, with the arguments it has been given: each call may have several."""

    name: str
    calls: tuple[tuple[_Meaning, ...], ...] = ()


class _Lambda(NamedTuple):
    body: Callable[[_Meaning], _Meaning]
    letters: str = "xyz"


_Meaning: TypeAlias = _Constant | _Lambda
_UNSPOKEN = _Constant("pro")


def _call(function: _Meaning, *arguments: _Meaning) -> _Meaning:
    if isinstance(function, _Constant):
        return _Constant(function.name, (*function.calls, arguments))
    result = function.body(arguments[0])
    return _call(result, *arguments[1:]) if arguments[1:] else result


def _compose(function: _Meaning, other: _Meaning, degree: int) -> _Meaning:
    if degree == 0:
        return _call(function, other)
    return _Lambda(lambda argument: _compose(function, _call(other, argument), degree - 1))


def _drop(meaning: _Meaning, depth: int) -> _Meaning:
    if depth == 0:
        return _call(meaning, _UNSPOKEN)
    return _Lambda(lambda argument: _drop(_call(meaning, argument), depth - 1))


def _dropped_at(category: Category, result: Category) -> int | None:
    """How many arguments come before the one that `category` has and `result` lacks."""
    if not isinstance(category, Functor):
        return None
    if category.result is result:
        return 0
    if isinstance(result, Functor) and (result.slash, result.argument) == (category.slash, category.argument):
        depth = _dropped_at(category.result, result.result)
        return None if depth is None else depth + 1
    return None


def _step(node: Derivation, parts: list[_Meaning], rules: RuleSet | None) -> _Meaning:
    symbol, first, last = node.combinator, parts[0], parts[-1]
    if symbol == combinators.COORDINATION:
        return _call(last, first)
    if symbol in combinators.BINARY:
        function, other = (last, first) if symbol[0] == "<" else (first, last)
        return _compose(function, other, combinators.degree(symbol))
    if symbol == combinators.RIGHT_PUNCTUATION:
        return first
    if symbol == combinators.LEFT_PUNCTUATION:
        return last
    if node.category.conj and node.valid and len(parts) == 2:
        is_word = isinstance(first, _Constant) and first.name.isalnum()
        return _Lambda(lambda earlier: _call(first if is_word else _Constant("∧"), earlier, last))
    children = [child.category for child in node.children]
    result = node.category
    if (
        len(parts) == 1
        and node.valid
        and isinstance(result, Functor)
        and isinstance(result.argument, Functor)
    ):
        raised = result.argument.result is result.result and result.argument.argument.bare is children[0].bare
        if raised:  # type raising, or a topic
            return _Lambda(lambda function: _call(function, first), "fgh")
    if len(parts) == 1 and node.valid and (depth := _dropped_at(children[0], result)) is not None:
        return _drop(first, depth)
    change = grammar_of(rules).change(result, *children)
    return _call(_Constant(change.name if change else "?"), *parts)


def _spelled(meaning: _Meaning, taken: frozenset[str]) -> str:
    if isinstance(meaning, _Lambda):
        names = (letter + (str(round) if round else "") for round in count() for letter in meaning.letters)
        name = next(name for name in names if name not in taken)
        return f"λ{name}.{_spelled(meaning.body(_Constant(name)), taken | {name})}"
    text = meaning.name
    for arguments in meaning.calls:
        text += "(" + ", ".join([_spelled(argument, taken) for argument in arguments]) + ")"
    return text


def lambda_term(derivation: Derivation, node_id: int = 0, rules: RuleSet | None = None) -> str:
    """The reduced term of one node: `买(书)(他)`, or `λx.买(x)(他)` with the object missing."""
    top = derivation.nodes()[node_id]
    meanings: dict[Derivation, _Meaning] = {}
    try:
        for node in reversed(top.nodes()):
            parts = [meanings[child] for child in node.children]
            meanings[node] = _step(node, parts, rules) if parts else _Constant(node.word)
        return _spelled(meanings[top], frozenset(top.words()))
    except RecursionError:
        return tr("(too long to show)")
