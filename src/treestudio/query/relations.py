"""Tregex's operators: from a node, the nodes that each one leads to, nearest first."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

from treestudio.i18n import tr_later
from treestudio.trees import Tree

Head = Callable[[Tree], Tree | None]
Test = Callable[[str], bool]


def ancestors(node: Tree) -> list[Tree]:
    found = []
    while node.parent:
        node = node.parent
        found.append(node)
    return found


def edge_below(node: Tree, side: int) -> list[Tree]:
    found = []
    while node.children:
        node = node.children[side]
        found.append(node)
    return found


def edge_above(node: Tree, side: int) -> list[Tree]:
    found = []
    while node.parent and node.parent.children[side] is node:
        node = node.parent
        found.append(node)
    return found


def unary_below(node: Tree) -> list[Tree]:
    found = []
    while len(node.children) == 1:
        node = node.children[0]
        found.append(node)
    return found


def unary_above(node: Tree) -> list[Tree]:
    found = []
    while node.parent and len(node.parent.children) == 1:
        node = node.parent
        found.append(node)
    return found


def leaves(node: Tree) -> list[Tree]:
    return [below for below in node.nodes()[1:] if not below.children]


def nth(nodes: Sequence[Tree], number: int) -> Tree | None:
    return nodes[number - (number > 0)] if abs(number) <= len(nodes) else None


def beyond(node: Tree, step: int) -> list[Tree]:
    """All that comes after the node (step 1) or before it (step -1)."""
    found: list[Tree] = []
    while node.parent:
        for sister in node.parent.children[node.position :: step][1:]:
            found += sister.nodes()[::step]
        node = node.parent
    return found


def adjacent(node: Tree, step: int) -> list[Tree]:
    while node.parent:
        if 0 <= node.position + step < len(node.parent.children):
            sister = node.parent.children[node.position + step]
            return [sister, *edge_below(sister, 0 if step > 0 else -1)]
        node = node.parent
    return []


def chain_below(node: Tree, test: Test) -> list[Tree]:
    found, stack = [], list(node.children[::-1])
    while stack:
        node = stack.pop()
        found.append(node)
        if node.children and test(node.label):
            stack += node.children[::-1]
    return found


def chain_above(node: Tree, test: Test) -> list[Tree]:
    found = []
    while node.parent:
        node = node.parent
        found.append(node)
        if not test(node.label):
            break
    return found


def chain_beside(node: Tree, step: int, test: Test) -> list[Tree]:
    found = adjacent(node, step)
    seen = set(found)
    for link in found:
        if test(link.label):
            fresh = [other for other in adjacent(link, step) if other not in seen]
            seen.update(fresh)
            found += fresh
    return found


def heads_below(node: Tree, head: Head) -> list[Tree]:
    found = []
    while child := head(node):
        node = child
        found.append(node)
    return found


def heads_above(node: Tree, head: Head) -> list[Tree]:
    found = []
    while node.parent and head(node.parent) is node:
        node = node.parent
        found.append(node)
    return found


def whole_tree(node: Tree) -> list[Tree]:
    while node.parent:
        node = node.parent
    return node.nodes()


HELPERS: dict[str, Any] = {
    function.__name__: function
    for function in (
        *(ancestors, edge_below, edge_above, unary_below, unary_above, leaves, nth, beyond, adjacent),
        *(chain_below, chain_above, chain_beside, heads_below, heads_above, whole_tree, len),
    )
}


class Operator(NamedTuple):
    """`code` is a Python expression in the node `{n}`, the number `{i}` and the label test `{via}`.

    With `breadth` 0 it gives a node or None. Otherwise it gives a sequence, which is short (1) or
    can be as long as the sentence (2).
    """

    code: str
    breadth: int
    about: str


def _parent_if(test: str) -> str:
    return f"{{n}}.parent if {{n}}.parent and {test} else None"


OPERATORS = {
    "<": Operator("{n}.children", 1, tr_later("a child {label}")),
    ">": Operator("{n}.parent", 0, tr_later("a parent {label}")),
    "<<": Operator("{n}.nodes()[1:]", 2, tr_later("a descendant {label}")),
    ">>": Operator("ancestors({n})", 1, tr_later("an ancestor {label}")),
    "<,": Operator("{n}.children[0] if {n}.children else None", 0, tr_later("a first child {label}")),
    ">,": Operator("None if {n}.position else {n}.parent", 0, tr_later("to be the first child of {label}")),
    "<-": Operator("{n}.children[-1] if {n}.children else None", 0, tr_later("a last child {label}")),
    ">-": Operator(
        _parent_if("{n}.parent.children[-1] is {n}"), 0, tr_later("to be the last child of {label}")
    ),
    "<i": Operator("nth({n}.children, {i})", 0, tr_later("as child number {i} {label}")),
    ">i": Operator(
        _parent_if("nth({n}.parent.children, {i}) is {n}"), 0, tr_later("to be child number {i} of {label}")
    ),
    "<:": Operator(
        "{n}.children[0] if len({n}.children) == 1 else None", 0, tr_later("an only child {label}")
    ),
    ">:": Operator(
        _parent_if("len({n}.parent.children) == 1"), 0, tr_later("to be the only child of {label}")
    ),
    "<<,": Operator("edge_below({n}, 0)", 1, tr_later("on its left edge {label}")),
    ">>,": Operator("edge_above({n}, 0)", 1, tr_later("to be on the left edge of {label}")),
    "<<-": Operator("edge_below({n}, -1)", 1, tr_later("on its right edge {label}")),
    ">>-": Operator("edge_above({n}, -1)", 1, tr_later("to be on the right edge of {label}")),
    "<<:": Operator("unary_below({n})", 1, tr_later("a descendant, through only children, {label}")),
    ">>:": Operator("unary_above({n})", 1, tr_later("an ancestor, through only children, {label}")),
    "<<<": Operator("leaves({n})", 2, tr_later("a word {label}")),
    "<<<i": Operator("nth(leaves({n}), {i})", 0, tr_later("as word number {i} {label}")),
    "..": Operator("beyond({n}, 1)", 2, tr_later("somewhere after it {label}")),
    ",,": Operator("beyond({n}, -1)", 2, tr_later("somewhere before it {label}")),
    ".": Operator("adjacent({n}, 1)", 1, tr_later("directly after it {label}")),
    ",": Operator("adjacent({n}, -1)", 1, tr_later("directly before it {label}")),
    "$": Operator(
        "[*{n}.parent.children[:{n}.position], *{n}.parent.children[{n}.position + 1:]]"
        " if {n}.parent else ()",
        2,
        tr_later("a sister {label}"),
    ),
    "$++": Operator(
        "{n}.parent.children[{n}.position + 1:] if {n}.parent else ()", 2, tr_later("a later sister {label}")
    ),
    "$--": Operator(
        "{n}.parent.children[{n}.position - 1::-1] if {n}.parent and {n}.position else ()",
        2,
        tr_later("an earlier sister {label}"),
    ),
    "$+": Operator(
        "{n}.parent.children[{n}.position + 1] if {n}.parent and {n}.parent.children[-1] is not {n}"
        " else None",
        0,
        tr_later("a right sister {label}"),
    ),
    "$-": Operator(
        "{n}.parent.children[{n}.position - 1] if {n}.position and {n}.parent else None",
        0,
        tr_later("a left sister {label}"),
    ),
    "<+": Operator("chain_below({n}, {via})", 2, tr_later("a descendant, through {via}, {label}")),
    ">+": Operator("chain_above({n}, {via})", 1, tr_later("an ancestor, through {via}, {label}")),
    ".+": Operator("chain_beside({n}, 1, {via})", 2, tr_later("after it, across {via}, {label}")),
    ",+": Operator("chain_beside({n}, -1, {via})", 2, tr_later("before it, across {via}, {label}")),
    "<#": Operator("head({n})", 0, tr_later("a head child {label}")),
    ">#": Operator(_parent_if("head({n}.parent) is {n}"), 0, tr_later("to be the head child of {label}")),
    "<<#": Operator("heads_below({n}, head)", 1, tr_later("down its head chain {label}")),
    ">>#": Operator("heads_above({n}, head)", 1, tr_later("to be on the head chain of {label}")),
    "==": Operator("{n}", 0, tr_later("to be {label}")),
    "<=": Operator("({n}, *{n}.children)", 1, tr_later("to be, or to have as a child, {label}")),
    ":": Operator("whole_tree({n})", 2, tr_later("anywhere in the tree {label}")),
    "<...": Operator("{n} if len({n}.children) == {i} else None", 0, tr_later("exactly {i} children")),
}

TO_PARENT = frozenset((">", ">,", ">-", ">i", ">:", ">#"))
TO_CHILD = frozenset(("<", "<,", "<-", "<i", "<:", "<#"))
TO_SISTER = frozenset(("$", "$++", "$--", "$+", "$-"))

ALIASES = {"<`": "<-", ">`": ">-", "<<`": "<<-", ">>`": ">>-"}
ALIASES |= {"$..": "$++", "$,,": "$--", "$.": "$+", "$,": "$-"}


@cache
def _function(operator: str) -> Any:
    code = OPERATORS[operator].code.format(n="n", i="i", via="via")
    return eval(f"lambda n, i, via, head: {code}", dict(HELPERS))


def related(operator: str, node: Tree, number: int, via: Test, head: Head) -> Sequence[Tree]:
    """What compiled code would try for this operator, for callers that walk a pattern themselves."""
    found = _function(operator)(node, number, via, head)
    return [found] if isinstance(found, Tree) else found or ()
