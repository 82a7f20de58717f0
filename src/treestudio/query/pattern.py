"""A compiled pattern."""

from collections.abc import Callable, Collection, Iterator, Mapping
from functools import cached_property
from operator import attrgetter
from types import MappingProxyType
from typing import Any, Protocol

from treestudio.query.compiler import Compiler, any_label
from treestudio.query.heads import DEFAULT_HEADS, HeadFinder
from treestudio.query.parser import Parser
from treestudio.query.relations import TO_CHILD, Test
from treestudio.query.syntax import NO_MARKS, Condition, Either, Marks, Node, Relation
from treestudio.trees import Tree

_SHALLOW = 5  # a level takes three loops at most, and Python nests twenty
_REMEMBERED = 4096
_ID = attrgetter("id")


class Matcher(Protocol):
    def __call__(self, node: Tree, marks: Marks = ..., /) -> dict[str, Tree] | None: ...


class Pattern:
    """A parsed pattern. Its code is generated when it is first matched.

    `root_test` and `child_tests` are necessary conditions on labels.
    """

    def __init__(self, text: str, lists: Mapping[str, Collection[str]], heads: HeadFinder) -> None:
        parser = Parser(text, lists)
        self.text, self.heads = text, heads
        self.root = parser.parse()
        self.names = tuple(parser.names)
        self.mark_keys = frozenset(parser.mark_keys)
        self.list_names = frozenset(parser.list_names)
        self.lists = {name: frozenset(lists[name]) for name in parser.list_names}
        self.uses_heads = any("#" in operator for operator in parser.operators)
        self.last_use = parser.last_use
        if parser.deepest > _SHALLOW or (parser.last_use and parser.relations > _SHALLOW):
            self.match  # noqa: B018 - nesting that Python refuses is an error now, not at first use

    def __repr__(self) -> str:
        return f"<Pattern {self.text}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Pattern, (self.text, self.lists, self.heads)

    @cached_property
    def match(self) -> Matcher:
        """`match(node, marks)`: the named nodes of the first way of matching, or None."""
        matcher: Matcher = Compiler(self.last_use, self.heads.head).matcher(self.root)
        return matcher

    @cached_property
    def _find(self) -> Callable[[Tree, Marks], list[Tree]]:
        return Compiler(self.last_use, self.heads.head).finder(self.root)

    def find(self, tree: Tree, marks: Marks = NO_MARKS) -> list[Tree]:
        """The nodes that match, each once, in preorder."""
        found = self._find(tree, marks)
        if len(found) > 1:
            if tree.id < 0:
                return list(filter(set(found).__contains__, tree.nodes()))
            found.sort(key=_ID)
        return found

    @cached_property
    def root_test(self) -> Test:
        return _label_test(self.root) or any_label

    @cached_property
    def child_tests(self) -> tuple[Test, ...]:
        """Each holds of some child."""
        return tuple(_needed(self.root.conditions, TO_CHILD))


# A rule set is put together again at each keystroke, with all but one of its patterns unchanged.
_compiled: dict[str, Pattern] = {}


def compile_pattern(
    text: str, lists: Mapping[str, Collection[str]] = MappingProxyType({}), heads: HeadFinder | None = None
) -> Pattern:
    """Raises PatternError, with the column of the fault. `lists` gives `%name` its items."""
    heads = heads or DEFAULT_HEADS
    known = _compiled.get(text)
    if (
        known
        and all(name in lists and items == frozenset(lists[name]) for name, items in known.lists.items())
        and (not known.uses_heads or known.heads.table == heads.table)
    ):
        return known
    if len(_compiled) > _REMEMBERED:
        _compiled.clear()
    pattern = _compiled[text] = Pattern(text, lists, heads)
    return pattern


def _label_test(node: Node) -> Test | None:
    if node.description:
        return node.description.test
    return next(_needed(node.conditions, ("==",)), None)


def _needed(conditions: list[Condition], operators: Collection[str]) -> Iterator[Test]:
    for condition in conditions:
        if isinstance(condition, Relation):
            if condition.operator in operators:
                if test := _label_test(condition.target):
                    yield test
            elif condition.operator == "==":
                yield from _needed(condition.target.conditions, operators)
        elif isinstance(condition, Either):
            tests = [
                test for branch in condition.branches if (test := next(_needed(branch, operators), None))
            ]
            if len(tests) == len(condition.branches):
                yield _any_of(tests)


def _any_of(tests: list[Test]) -> Test:
    return lambda label: any(test(label) for test in tests)
