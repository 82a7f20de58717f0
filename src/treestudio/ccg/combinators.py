"""The combinatory rules. Each takes categories and gives the result, or None."""

from collections.abc import Callable
from functools import lru_cache

from treestudio.ccg.category import BACKWARD, FORWARD, Atom, Category, Functor, with_conj
from treestudio.i18n import tr_later

FORWARD_RAISING, BACKWARD_RAISING = ">T", "<T"
CONJOINING, COORDINATION = "conj", "&"
LEFT_PUNCTUATION, RIGHT_PUNCTUATION = "lp", "rp"
TYPE_CHANGE = "tc"

NAMES = {
    ">": tr_later("forward application"),
    "<": tr_later("backward application"),
    ">B": tr_later("forward composition"),
    "<B": tr_later("backward composition"),
    ">Bx": tr_later("forward crossed composition"),
    "<Bx": tr_later("backward crossed composition"),
    ">B2": tr_later("forward composition of degree 2"),
    "<Bx2": tr_later("backward crossed composition of degree 2"),
    FORWARD_RAISING: tr_later("forward type raising"),
    BACKWARD_RAISING: tr_later("backward type raising"),
    CONJOINING: tr_later("conjunction"),
    COORDINATION: tr_later("coordination"),
    LEFT_PUNCTUATION: tr_later("punctuation on the left"),
    RIGHT_PUNCTUATION: tr_later("punctuation on the right"),
    TYPE_CHANGE: tr_later("type change"),
    "?": tr_later("no rule allows this step"),
}


def unify(sought: Category, found: Category, features: dict[str, str]) -> bool:
    """Whether `found` will do for `sought`. An atom with no feature takes any, noted in `features`."""
    if sought.bare is not found.bare or sought.conj != found.conj:
        return False
    if isinstance(sought, Functor) and isinstance(found, Functor):
        return unify(sought.result, found.result, features) and unify(
            sought.argument, found.argument, features
        )
    assert isinstance(sought, Atom) and isinstance(found, Atom)
    if not sought.feature and found.feature:
        features.setdefault(sought.name, found.feature)
    return not sought.feature or not found.feature or sought.feature == found.feature


def fits(one: Category, other: Category) -> bool:
    return one is other or unify(one, other, {})


def _with_features(category: Category, features: dict[str, str]) -> Category:
    if isinstance(category, Atom):
        return category if category.feature else Atom(category.name, features.get(category.name, ""))
    result, argument = _with_features(category.result, features), _with_features(category.argument, features)
    return Functor(result, category.slash, argument)


def _apply(functor: Category, slash: str, argument: Category) -> Category | None:
    features: dict[str, str] = {}
    if not isinstance(functor, Functor) or functor.slash != slash or functor.conj:
        return None
    if not unify(functor.argument, argument, features):
        return None
    if functor.result is functor.argument is functor.result.bare:
        return argument  # a modifier hands on its head's features
    # T/(T\X) and T/(T/X) do so too; any other functor says for itself what it gives.
    raised = isinstance(functor.argument, Functor) and functor.argument.result is functor.result
    return _with_features(functor.result, features) if raised else functor.result


def _compose(functor: Category, slash: str, other: Category, passed: tuple[str, ...]) -> Category | None:
    """Apply `functor` to `other` less its outer arguments, whose slashes are `passed`, and put them back."""
    if not passed:
        return _apply(functor, slash, other)
    if not isinstance(other, Functor) or other.slash != passed[0] or other.conj:
        return None
    result = _compose(functor, slash, other.result, passed[1:])
    return None if result is None else Functor(result, other.slash, other.argument)


def forward_application(left: Category, right: Category) -> Category | None:
    """X/Y  Y  ⇒  X"""
    return _apply(left, FORWARD, right)


def backward_application(left: Category, right: Category) -> Category | None:
    """Y  X\\Y  ⇒  X"""
    return _apply(right, BACKWARD, left)


def forward_composition(left: Category, right: Category) -> Category | None:
    """X/Y  Y/Z  ⇒  X/Z"""
    return _compose(left, FORWARD, right, (FORWARD,))


def backward_composition(left: Category, right: Category) -> Category | None:
    """Y\\Z  X\\Y  ⇒  X\\Z"""
    return _compose(right, BACKWARD, left, (BACKWARD,))


def forward_crossed_composition(left: Category, right: Category) -> Category | None:
    """X/Y  Y\\Z  ⇒  X\\Z"""
    return _compose(left, FORWARD, right, (BACKWARD,))


def backward_crossed_composition(left: Category, right: Category) -> Category | None:
    """Y/Z  X\\Y  ⇒  X/Z"""
    return _compose(right, BACKWARD, left, (FORWARD,))


def forward_composition_2(left: Category, right: Category) -> Category | None:
    """X/Y  (Y/Z)/W  ⇒  (X/Z)/W"""
    return _compose(left, FORWARD, right, (FORWARD, FORWARD))


def backward_crossed_composition_2(left: Category, right: Category) -> Category | None:
    """(Y/Z)/W  X\\Y  ⇒  (X/Z)/W"""
    return _compose(right, BACKWARD, left, (FORWARD, FORWARD))


def coordination(left: Category, right: Category) -> Category | None:
    """X  X[conj]  ⇒  X"""
    return left if right.conj and not left.conj and fits(left, with_conj(right, False)) else None


def forward_raising(category: Category, target: Category) -> Functor:
    """X  ⇒  T/(T\\X)"""
    return Functor(target, FORWARD, Functor(target, BACKWARD, category))


def backward_raising(category: Category, target: Category) -> Functor:
    """X  ⇒  T\\(T/X)"""
    return Functor(target, BACKWARD, Functor(target, FORWARD, category))


BINARY: dict[str, Callable[[Category, Category], Category | None]] = {
    ">": forward_application,
    "<": backward_application,
    COORDINATION: coordination,
    ">B": forward_composition,
    "<B": backward_composition,
    "<Bx": backward_crossed_composition,
    ">Bx": forward_crossed_composition,
    "<Bx2": backward_crossed_composition_2,
    ">B2": forward_composition_2,
}


@lru_cache(maxsize=16384)
def combinations(left: Category, right: Category) -> tuple[tuple[str, Category], ...]:
    """Each combinator that joins the two, with its result, the plainest first."""
    results = ((symbol, combinator(left, right)) for symbol, combinator in BINARY.items())
    return tuple((symbol, result) for symbol, result in results if result is not None)


def degree(symbol: str) -> int:
    """How many arguments a combinator passes on: 0 for application."""
    return 2 if symbol[-1] == "2" else int("B" in symbol)


def raising(category: Category, result: Category) -> str | None:
    """The symbol of the type raising that takes `category` to `result`."""
    if isinstance(result, Functor) and not category.conj:
        if fits(forward_raising(category, result.result), result):
            return FORWARD_RAISING
        if fits(backward_raising(category, result.result), result):
            return BACKWARD_RAISING
    return None
