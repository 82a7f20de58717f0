"""The binarised sentence, and how each kind of step hands categories down to its parts.

A plan is made bottom-up and knows no categories but those of complements. `derive` then works top-down:
it is told the category that its place needs, and decides what each of its parts must be.

Two more things travel down with that category. `slots` counts its outer arguments that are the head's own
complements, which a modifier composes across. `gapped` says that its outermost argument is a gap.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from treestudio.ccg.category import (
    BACKWARD,
    CONJUNCTION,
    FORWARD,
    Atom,
    Category,
    Functor,
    is_modifier,
    with_conj,
)
from treestudio.ccg.combinators import backward_raising, forward_raising
from treestudio.ccg.grammar import Grammar
from treestudio.ccg.model import Derivation
from treestudio.trees import Tree

_functor = lru_cache(maxsize=8192)(Functor)  # finds a known category without a call in Python


class Gap(NamedTuple):
    category: Category
    filler: Tree


class Plan:
    """`own` is the category it has as a complement. `gap` is one inside it that can still be passed up.

    `changes` is the category to build it in, if it may be type-changed. `role` and `node` say what it is
    in the phrase being planned, and `why` is the rule that said so.
    """

    __slots__ = ("changes", "gap", "node", "own", "role", "rules", "sources", "why")
    own: Category | None
    changes: Category | None
    gap: Gap | None
    node: Tree
    role: str
    why: str
    sources: tuple[int, ...]
    rules: tuple[str, ...]

    def derive(self, grammar: Grammar, wanted: Category, slots: int = 0, gapped: bool = False) -> Derivation:
        raise NotImplementedError

    def unary(self, grammar: Grammar, result: Category, child: Derivation) -> Derivation:
        symbol = grammar.name_step(result, child.category)
        return Derivation(result, (child,), symbol, 0, "", "", self.sources, self.rules)

    def binary(
        self, grammar: Grammar, result: Category, left: Derivation, right: Derivation, head: int
    ) -> Derivation:
        symbol = grammar.name_step(result, left.category, right.category)
        return Derivation(result, (left, right), symbol, head, "", "", self.sources, self.rules)


class Word(Plan):
    __slots__ = ("tag", "word")

    def __init__(self, word: str, tag: str, sources: tuple[int, ...]) -> None:
        self.word, self.tag, self.sources, self.rules = word, tag, sources, ()
        self.own = self.changes = self.gap = None

    def derive(self, grammar: Grammar, wanted: Category, slots: int = 0, gapped: bool = False) -> Derivation:
        return Derivation(wanted, (), "", 0, self.word, self.tag, self.sources, self.rules)


class Pair(Plan):
    """A head and one dependent. `side` is the head's position: 0 if it comes first."""

    __slots__ = ("head", "other", "side")

    def __init__(self, head: Plan, other: Plan, side: int, phrase: Tree) -> None:
        self.head, self.other, self.side = head, other, side
        self.own, self.gap, self.changes = head.own, head.gap, None
        self.sources, self.rules = (phrase.id,), (other.why,) if other.why else ()

    def join(self, grammar: Grammar, result: Category, head: Derivation, other: Derivation) -> Derivation:
        left, right = children = (other, head) if self.side else (head, other)
        step = (result, left.category, right.category)
        symbol = grammar.symbols.get(step) or grammar.name_step(*step)
        return Derivation(result, children, symbol, self.side, "", "", self.sources, self.rules)


class Complement(Pair):
    """R → R/C C, or R → C R\\C. A gap passes out of the head, or of a complement on the right."""

    __slots__ = ()

    def derive(self, grammar: Grammar, wanted: Category, slots: int = 0, gapped: bool = False) -> Derivation:
        own, slash = self.other.own, BACKWARD if self.side else FORWARD
        assert own is not None
        if not gapped:
            head = self.head.derive(grammar, _functor(wanted, slash, own), slots + 1)
            return self.join(grammar, wanted, head, self.other.derive(grammar, own))
        assert isinstance(wanted, Functor)
        result, gap = wanted.result, wanted.argument
        if self.head.gap is None:  # 打算 [买 _]
            head = self.head.derive(grammar, Functor(result, slash, own), slots)
            return self.join(
                grammar, wanted, head, self.other.derive(grammar, Functor(own, FORWARD, gap), 1, True)
            )
        # 他 [买 _]: the complement is raised, and composes with the head.
        head = self.head.derive(grammar, Functor(Functor(result, slash, own), FORWARD, gap), slots + 1, True)
        raised = (forward_raising if self.side else backward_raising)(own, result)
        other = self.other.unary(grammar, raised, self.other.derive(grammar, own))
        other.rules = self.rules
        return self.join(grammar, wanted, head, other)


@lru_cache(maxsize=8192)
def modifier_of(head: Category, slots: int, before: bool) -> Functor:
    """The smallest featureless modifier that reaches `head`, by composition if need be.

    So 不 is (S\\NP)/(S\\NP) whatever its verb takes. A third level of modifiers would double in size
    again; it composes with the second instead.
    """
    core = head
    for degree in range(1 if before else 2):
        if not isinstance(core, Functor):
            break
        if degree >= slots and not (
            is_modifier(core.result) if is_modifier(core) else isinstance(core.argument, Atom)
        ):
            break
        if core.slash == FORWARD:
            core = core.result
            continue
        if degree == 0 and isinstance(core.result, Functor):  # the subject's slot stays: S\NP, not S
            core = core.result
        break
    return Functor(core.bare, FORWARD if before else BACKWARD, core.bare)


class Adjunct(Pair):
    """R → R/R R, or R → R R\\R."""

    __slots__ = ()

    def derive(self, grammar: Grammar, wanted: Category, slots: int = 0, gapped: bool = False) -> Derivation:
        modifier, own = modifier_of(wanted, slots, self.side == 1), self.other.changes
        if own is not None and (modifier, own) not in grammar.declared and isinstance(wanted, Functor):
            # A clause that can only become S/S still modifies S\NP, by crossed composition.
            wider = Functor(wanted.result.bare, modifier.slash, wanted.result.bare)
            if (wider, own) in grammar.declared:
                modifier = wider
        head = self.head.derive(grammar, wanted, slots, gapped)
        return self.join(grammar, wanted, head, self.other.derive(grammar, modifier))


class Punctuation(Pair):
    """R → R p, or R → p R."""

    __slots__ = ()

    def derive(self, grammar: Grammar, wanted: Category, slots: int = 0, gapped: bool = False) -> Derivation:
        assert self.other.own is not None
        head = self.head.derive(grammar, wanted, slots, gapped)
        return self.join(grammar, wanted, head, self.other.derive(grammar, self.other.own))


class Topic(Adjunct):
    """书 [他买 _]: the topic becomes S/(S/NP). Where that is not declared, it is a plain adjunct."""

    __slots__ = ()

    def derive(self, grammar: Grammar, wanted: Category, slots: int = 0, gapped: bool = False) -> Derivation:
        assert self.head.gap is not None
        gap = self.head.gap.category
        topic = Functor(wanted.bare, FORWARD, Functor(wanted.bare, FORWARD, gap))
        if (topic, gap) not in grammar.declared:
            return super().derive(grammar, wanted, slots)
        head = self.head.derive(grammar, Functor(wanted, FORWARD, gap), slots + 1, True)
        other = self.other.unary(grammar, topic, self.other.derive(grammar, gap))
        other.rules = self.rules
        return self.join(grammar, wanted, head, other)


class SharedComplement(Pair):
    """[买 _ 和 卖 _] 书"""

    __slots__ = ()

    def derive(self, grammar: Grammar, wanted: Category, slots: int = 0, gapped: bool = False) -> Derivation:
        assert self.head.gap is not None
        gap = self.head.gap.category
        head = self.head.derive(grammar, Functor(wanted, FORWARD, gap), slots + 1, True)
        return self.join(grammar, wanted, head, self.other.derive(grammar, gap))


class Coordination(Pair):
    """R → R R[conj]. `link` is the conjunction, or the punctuation that stands for one."""

    __slots__ = ("link",)

    def __init__(self, first: Plan, link: Plan | None, rest: Plan, phrase: Tree, why: str) -> None:
        rest.why = why
        super().__init__(first, rest, 0, phrase)
        self.link, self.changes = link, first.changes
        if first.gap != rest.gap:  # extraction must be across the board
            self.gap = None

    def derive(self, grammar: Grammar, wanted: Category, slots: int = 0, gapped: bool = False) -> Derivation:
        if self.link is None:
            if (wanted, wanted, wanted) not in grammar.declared:
                first = self.head.derive(grammar, modifier_of(wanted, slots, True))
                return self.binary(
                    grammar, wanted, first, self.other.derive(grammar, wanted, slots, gapped), 1
                )
            first = self.head.derive(grammar, wanted, slots, gapped)
            return self.binary(grammar, wanted, first, self.other.derive(grammar, wanted, slots, gapped), 0)
        own, marked = self.link.own, with_conj(wanted)
        link = self.link.derive(grammar, own if own in grammar.joining and own else CONJUNCTION)
        unlike = self.other.changes
        if unlike is not None and not gapped and (marked, link.category, unlike) in grammar.declared:
            rest = self.other.derive(grammar, unlike)
        else:
            rest = self.other.derive(grammar, wanted, slots, gapped)
        first = self.head.derive(grammar, wanted, slots, gapped)
        conjoined = self.binary(grammar, marked, link, rest, 1)
        conjoined.sources = self.sources[:1]
        return self.binary(grammar, wanted, first, conjoined, 0)


class Cluster(Plan):
    """书 三本 without its verb: each argument is raised, and they compose. It is wanted as R\\((R/B)/A)."""

    __slots__ = ("arguments",)

    def __init__(self, arguments: list[Plan], phrase: Tree, rule: str) -> None:
        self.arguments, self.sources, self.rules = arguments, (phrase.id,), (rule,)
        self.own = self.changes = self.gap = None

    def derive(self, grammar: Grammar, wanted: Category, slots: int = 0, gapped: bool = False) -> Derivation:
        assert isinstance(wanted, Functor)
        verb, cluster = wanted.argument, None
        for argument in self.arguments:
            assert isinstance(verb, Functor)
            raised = self.unary(
                grammar, Functor(verb.result, BACKWARD, verb), argument.derive(grammar, verb.argument)
            )
            verb = verb.result
            so_far = Functor(verb, BACKWARD, wanted.argument)
            cluster = raised if cluster is None else self.binary(grammar, so_far, cluster, raised, 0)
        assert cluster is not None
        return cluster


class SharedVerb(Pair):
    """买 [书 三本 和 笔 两支]. `categories` are those of one cluster's arguments."""

    __slots__ = ("categories",)
    categories: list[Category]

    def derive(self, grammar: Grammar, wanted: Category, slots: int = 0, gapped: bool = False) -> Derivation:
        verb = wanted
        for category in reversed(self.categories):
            verb = Functor(verb, FORWARD, category)
        head = self.head.derive(grammar, verb, slots + len(self.categories))
        return self.join(grammar, wanted, head, self.other.derive(grammar, Functor(wanted, BACKWARD, verb)))


class Wrapper(Plan):
    """A plan with something done to it."""

    __slots__ = ("category", "inner")

    def __init__(self, inner: Plan, category: Category, node: Tree, rule: str) -> None:
        self.inner, self.category, self.sources, self.rules = inner, category, (node.id,), (rule,)
        self.own, self.gap, self.changes = inner.own, inner.gap, None

    def unchanged(self, derivation: Derivation) -> Derivation:
        """No step was needed, so the inner plan's step also stands for this one's nodes."""
        derivation.sources = tuple(dict.fromkeys(derivation.sources + self.sources))
        derivation.rules = tuple(dict.fromkeys(derivation.rules + self.rules))
        return derivation


class Change(Wrapper):
    """Built in its own category and type-changed, or else built as wanted."""

    __slots__ = ()

    def derive(self, grammar: Grammar, wanted: Category, slots: int = 0, gapped: bool = False) -> Derivation:
        if gapped or (wanted, self.category) not in grammar.declared:
            return self.unchanged(self.inner.derive(grammar, wanted, slots, gapped))
        return self.unary(grammar, wanted, self.inner.derive(grammar, self.category))


class Fixed(Wrapper):
    """Built in one category come what may. The step from it to the one wanted may be underived."""

    __slots__ = ()

    def derive(self, grammar: Grammar, wanted: Category, slots: int = 0, gapped: bool = False) -> Derivation:
        inner = self.inner.derive(grammar, self.category)
        return self.unchanged(inner) if wanted is self.category else self.unary(grammar, wanted, inner)


class GappedClause(Wrapper):
    """The top of a gap's path: S/NP for 他买 _."""

    __slots__ = ()

    def derive(self, grammar: Grammar, wanted: Category, slots: int = 0, gapped: bool = False) -> Derivation:
        is_bound = wanted is self.category
        return self.unchanged(self.inner.derive(grammar, wanted, 1 if is_bound else slots, is_bound))


class Missing(Wrapper):
    """A head whose next argument is not there. Unless that is a gap with a filler, it is dropped.

    Where no such drop is declared, as when the place wants the slot left open, the head has no slot for it.
    """

    __slots__ = ("is_gap", "slash")
    slash: str
    is_gap: bool

    def derive(self, grammar: Grammar, wanted: Category, slots: int = 0, gapped: bool = False) -> Derivation:
        if gapped and self.is_gap:
            head = self.inner.derive(grammar, wanted, slots)
            head.rules = self.rules[:1] + head.rules
            return self.unchanged(head)
        if gapped and isinstance(wanted, Functor):
            full = Functor(Functor(wanted.result, self.slash, self.category), FORWARD, wanted.argument)
        else:
            full = Functor(wanted, self.slash, self.category)
        if (wanted, full) not in grammar.declared:
            self.rules = self.rules[1:]
            return self.unchanged(self.inner.derive(grammar, wanted, slots, gapped))
        return self.unary(grammar, wanted, self.inner.derive(grammar, full, slots + 1, gapped))
