"""A pattern for the nodes that the user picked, with options that loosen or tighten it."""

import re
from collections.abc import Collection, Iterable
from itertools import pairwise
from typing import NamedTuple

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.query import HeadFinder, name_node
from treestudio.query.heads import DEFAULT_HEADS
from treestudio.query.parser import LITERAL
from treestudio.query.relations import ancestors, heads_below
from treestudio.trees import Tree, parse_label

MOST_NODES = 12
_DEEPEST_PATH = 4  # a longer way down to a picked node is written as <<


class Option(NamedTuple):
    """A tick box. Ticking one only ever narrows the pattern, and the picked nodes always match."""

    key: str
    text: str
    node: int
    default: bool


def quote(label: str) -> str:
    """The description that matches exactly this label or word."""
    return label if LITERAL.fullmatch(label) and "RB-" not in label else f"/^{_escape(label)}$/"


def describe_category(label: str) -> str:
    return "@" + quote(parse_label(label).category)


def describe_tagged(label: str, category: bool = True) -> str:
    """Matches the label's function tags, whatever else it carries."""
    parsed = parse_label(label)
    start = f"^{_escape(parsed.category)}(?=-)" if category else ""
    if len(parsed.tags) == 1:
        start = f"^{_escape(parsed.category)}-(.*-)?" if category else "-"
        return f"/{start}{_escape(parsed.tags[0])}/"
    return f"/{start}{''.join(f'(?=.*-{_escape(tag)})' for tag in parsed.tags)}/"


def _escape(text: str) -> str:
    return re.sub(r"[\\/.^$*+?()\[\]{}|]", r"\\\g<0>", text)


class PatternDraft:
    """The pattern starts at the lowest node that covers all picked ones. A picked word stands for its tag."""

    def __init__(self, tree: Tree, node_ids: Iterable[int], heads: HeadFinder | None = None) -> None:
        ids = set(node_ids)
        chosen = [node for node in tree.nodes() if node.id in ids]
        self._words = {node.parent for node in chosen if node.is_word}
        self._picked = list(dict.fromkeys(n.parent if n.is_word and n.parent else n for n in chosen))
        if not 0 < len(self._picked) <= MOST_NODES:
            raise TreeStudioError(tr("select between 1 and {limit} nodes").format(limit=MOST_NODES))
        self._head = (heads or DEFAULT_HEADS).head
        lines = [[node, *ancestors(node)] for node in self._picked]
        self.root = next(node for node in lines[0] if all(node in line for line in lines))
        self._below: dict[Tree, list[Tree]] = {}
        for line in lines:
            path = line[: line.index(self.root) + 1][::-1]
            kept = [n for depth, n in enumerate(path) if depth < _DEEPEST_PATH or n is path[-1]]
            for upper, lower in pairwise(kept):
                if lower not in self._below.setdefault(upper, []):
                    self._below[upper].append(lower)
        others = [node for node in self._picked if node is not self.root]
        self._names = dict(zip(others, "abcdefghjklm", strict=False))
        self.names = {"it": self.root.id} | {name: node.id for node, name in self._names.items()}
        self.options: list[Option] = []
        self._conditions: dict[Tree, list[tuple[str, str]]] = {}
        self._offer(self.root)

    def pattern(self, ticked: Collection[str] | None = None) -> str:
        """The pattern with the options of these keys; without any given, with the default ones."""
        keys = {option.key for option in self.options if option.default} if ticked is None else ticked
        return self._write(self.root, keys)

    def _add(self, node: Tree, kind: str, text: str, default: bool, condition: str = "") -> None:
        key = f"{node.id}.{kind}"
        self.options.append(Option(key, f"{name_node(node)}: {text}", node.id, default))
        if condition:
            self._conditions.setdefault(node, []).append((key, condition))

    def _offer(self, node: Tree) -> None:
        label, picked = parse_label(node.label), node in self._picked
        self._add(node, "category", tr("is {label}").format(label=label.category), True)
        if label.tags:
            self._add(node, "tags", tr("has the tag {tags}").format(tags="-".join(label.tags)), picked)
        if picked:
            self._offer_inside(node)
        if picked or node is self.root:
            self._offer_around(node)
        below = self._below.get(node, [])
        for number, lower in enumerate(below):
            before = below[number - 1] if number else None
            if before and before.parent is lower.parent is node:
                other = name_node(before)
                self._add(lower, "order", tr("comes after {node}").format(node=other), True)
                if before.position + 1 == lower.position:
                    self._add(lower, "next", tr("comes directly after {node}").format(node=other), True)
            self._offer(lower)

    def _offer_inside(self, node: Tree) -> None:
        if node.is_word:
            return
        word = heads_below(node, self._head)[-1].label
        if node.is_tag:
            self._add(node, "word", tr("is this word"), node in self._words, f"< {quote(word)}")
            return
        self._add(node, "word", tr("has the head word {word}").format(word=word), False, f"<<# {quote(word)}")
        if len(node.children) <= MOST_NODES:
            labels = " ".join(child.category for child in node.children)
            children = " ; ".join(describe_category(child.label) for child in node.children)
            text = tr("consists of {labels}").format(labels=labels)
            self._add(node, "children", text, False, f"<... {{ {children} }}")

    def _offer_around(self, node: Tree) -> None:
        parent = node.parent
        if parent is None:
            self._add(node, "parent", tr("is the root"), False, "!> __")
            return
        if node is self.root:
            text = tr("is a child of {label}").format(label=parent.category)
            self._add(node, "parent", text, len(self._picked) == 1, f"> {describe_category(parent.label)}")
        for kind, operator, position, beside, edge in (
            ("left", "$-", node.position - 1, tr("follows {label}"), tr("is the first child")),
            ("right", "$+", node.position + 1, tr("precedes {label}"), tr("is the last child")),
        ):
            if not 0 <= position < len(parent.children):
                self._add(node, kind, edge, False, f"!{operator} __")
            elif (sister := parent.children[position]) not in self._below.get(parent, ()):
                condition = f"{operator} {describe_category(sister.label)}"
                self._add(node, kind, beside.format(label=sister.category), False, condition)

    def _write(self, node: Tree, ticked: Collection[str], following: str = "") -> str:
        category = f"{node.id}.category" in ticked
        text = describe_category(node.label) if category else "__"
        if f"{node.id}.tags" in ticked:
            text = describe_tagged(node.label, category)
        parts = [text + (f"={self._names[node]}" if node in self._names else "")]
        parts += [condition for key, condition in self._conditions.get(node, ()) if key in ticked]
        chains, chain = [], ""
        for lower in reversed(self._below.get(node, [])):
            written = self._write(lower, ticked, chain)
            written = f"({written})" if " " in written else written
            if f"{lower.id}.next" in ticked:
                chain = f"$+ {written}"
            elif f"{lower.id}.order" in ticked:
                chain = f"$++ {written}"
            else:
                chains.append(f"{'<' if lower.parent is node else '<<'} {written}")
                chain = ""
        return " ".join([*parts, *chains[::-1], following]).strip()
