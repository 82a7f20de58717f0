"""Categories: atoms and functors, in the notation of AUTO files.

Categories are interned, so that two are equal only if they are the same object. They never change.
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any, TypeAlias

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr

FORWARD, BACKWARD = "/", "\\"
CONJ = "[conj]"
MAX_LENGTH = 2000  # characters; real categories have under 100
MAX_MARKS = 300  # slashes and opening brackets


class Atom:
    """`NP` or `S[dcl]`. `conj` marks a conjunct that has taken its conjunction: `NP[conj]`."""

    __slots__ = ("bare", "conj", "feature", "name", "text")
    name: str
    feature: str
    conj: bool
    text: str
    bare: Category  # without features

    def __new__(cls, name: str, feature: str = "", conj: bool = False) -> Atom:
        atom = _ATOMS.get((name, feature, conj))
        if atom is None:
            atom = super().__new__(cls)
            atom.name, atom.feature, atom.conj = name, feature, conj
            atom.text = name + (f"[{feature}]" if feature else "") + (CONJ if conj else "")
            atom.bare = Atom(name) if feature or conj else atom
            atom = _ATOMS.setdefault((name, feature, conj), atom)
        return atom

    def __str__(self) -> str:
        return self.text

    __repr__ = __str__

    def __reduce__(self) -> tuple[Any, ...]:
        return Atom, (self.name, self.feature, self.conj)


class Functor:
    """`result/argument` seeks its argument on the right, `result\\argument` on the left."""

    __slots__ = ("argument", "bare", "conj", "result", "slash", "text")
    result: Category
    slash: str
    argument: Category
    conj: bool
    text: str
    bare: Category

    def __new__(cls, result: Category, slash: str, argument: Category, conj: bool = False) -> Functor:
        functor = _FUNCTORS.get((result, slash, argument, conj))
        if functor is None:
            functor = super().__new__(cls)
            functor.result, functor.slash, functor.argument, functor.conj = result, slash, argument, conj
            functor.text = _grouped(result) + slash + _grouped(argument) + (CONJ if conj else "")
            _refuse_if_long(functor.text)
            is_bare = not conj and result.bare is result and argument.bare is argument
            functor.bare = functor if is_bare else Functor(result.bare, slash, argument.bare)
            functor = _FUNCTORS.setdefault((result, slash, argument, conj), functor)
        return functor

    def __str__(self) -> str:
        return self.text

    __repr__ = __str__

    def __reduce__(self) -> tuple[Any, ...]:
        return Functor, (self.result, self.slash, self.argument, self.conj)


Category: TypeAlias = Atom | Functor

_ATOMS: dict[tuple[str, str, bool], Atom] = {}
_FUNCTORS: dict[tuple[Category, str, Category, bool], Functor] = {}

CONJUNCTION = Atom("conj")


def _grouped(category: Category) -> str:
    return f"({category.text})" if isinstance(category, Functor) else category.text


def _refuse_if_long(text: str) -> None:
    if len(text) > MAX_LENGTH or sum(map(text.count, "([/\\")) > MAX_MARKS:
        raise TreeStudioError(tr("the category {category} is too long").format(category=text[-40:]))


def in_square_brackets(category: Category) -> str:
    """As Song, Huang and Kit write it. It can then stand as a label in a bracketed tree."""
    return category.text.replace("(", "[").replace(")", "]")


def with_conj(category: Category, conj: bool = True) -> Category:
    """X as X[conj], or back."""
    if isinstance(category, Atom):
        return Atom(category.name, category.feature, conj)
    return Functor(category.result, category.slash, category.argument, conj)


def is_modifier(category: Category) -> bool:
    """X/X or X\\X with no features: an adverb is one, a modal verb is not."""
    return isinstance(category, Functor) and category.result is category.argument is category.result.bare


def atoms(category: Category) -> list[Atom]:
    if isinstance(category, Atom):
        return [category]
    return atoms(category.result) + atoms(category.argument)


_ATOM = re.compile(r"([^\s/\\()\[\]<>_~]+)(?:\[([A-Za-z]+)\])?")
_CLOSING = {"(": ")", "[": "]"}


@lru_cache(maxsize=8192)
def parse_category(text: str) -> Category:
    """Read `(S[dcl]\\NP)/NP`, or `[S\\NP]/NP` as Song, Huang and Kit write it.

    Slashes group to the left. A final `[conj]` belongs to the whole. Tse's `~SB` suffix is passed over.
    """
    body = re.sub(r"~\w+", "", text.strip())
    conj = body.endswith(CONJ)
    body = body.removesuffix(CONJ)
    _refuse_if_long(body)

    def fault(at: int) -> TreeStudioError:
        message = tr("{category} is not a category: see character {position}")
        return TreeStudioError(message.format(category=text or '""', position=at + 1))

    def part(at: int) -> tuple[Category, int]:
        if closing := _CLOSING.get(body[at : at + 1]):
            inner, at = whole(at + 1)
            if body[at : at + 1] != closing:
                raise fault(at)
            return inner, at + 1
        found = _ATOM.match(body, at)
        if found is None or found[2] == "conj":
            raise fault(at)
        return Atom(found[1], found[2] or ""), found.end()

    def whole(at: int) -> tuple[Category, int]:
        category, at = part(at)
        while (slash := body[at : at + 1]) in (FORWARD, BACKWARD):
            argument, at = part(at + 1)
            category = Functor(category, slash, argument)
        return category, at

    category, end = whole(0)
    if end < len(body):
        raise fault(end)
    return with_conj(category) if conj else category
