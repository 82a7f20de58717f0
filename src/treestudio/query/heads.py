"""Which child heads a phrase. The choices are data: see resources/heads.toml."""

import tomllib
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.paths import RESOURCES
from treestudio.trees import EMPTY, Tree, parse_label

_REMEMBERED = 50_000


@cache
def _bundled() -> dict[str, Any]:
    return tomllib.loads((RESOURCES / "heads.toml").read_text(encoding="utf-8"))


class HeadFinder:
    """The bundled head rules, with the entries of `table` in place of theirs."""

    def __init__(self, table: Mapping[str, Sequence[str]] | None = None) -> None:
        self.table: dict[str, list[str]] = {}
        for key, entry in (table or {}).items():
            searches = [entry] if isinstance(entry, str) else entry
            if not (isinstance(searches, list | tuple) and searches and all(map(_is_search, searches))):
                message = tr('the head rule for {label} must be a list such as ["left VV VA", "right"]')
                raise TreeStudioError(message.format(label=key))
            self.table[key] = list(searches)
        self._positions: dict[tuple[str, ...], int] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return HeadFinder, (self.table,)

    def head(self, node: Tree) -> Tree | None:
        """The head child. That of a tag is its word; a word has none."""
        children = node.children
        if len(children) < 2:
            return children[0] if children else None
        labels = (node.label, *[EMPTY if _is_empty(child) else child.label for child in children])
        position = self._positions.get(labels)
        if position is None:
            if len(self._positions) > _REMEMBERED:
                self._positions.clear()
            position = self._positions[labels] = self._choose(labels[0], labels[1:])
        return children[position]

    def _choose(self, parent: str, children: Sequence[str]) -> int:
        data, label = _bundled(), parse_label(parent)
        if label.indices and label.category in data["numbered"] and label.indices[0] < len(children):
            return label.indices[0]
        table = data["heads"] | self.table
        keys = [f"{prefix}-{tag}" for prefix in (label.category, "") for tag in label.tags]
        entry = next(table[key] for key in (*keys, label.category, "*") if key in table)
        searches = [search.split() for search in entry]
        spoken = [n for n, child in enumerate(children) if child != EMPTY] or list(range(len(children)))
        words = [n for n in spoken if not _fits(children[n], data["punctuation"])] or spoken
        for side, *wanted in searches:
            for position in words if side == "left" else words[::-1]:
                if not wanted or _fits(children[position], wanted):
                    return position
        return words[0 if searches[0][0] == "left" else -1]


def _is_search(search: object) -> bool:
    return isinstance(search, str) and search.split()[:1] in (["left"], ["right"])


def _is_empty(node: Tree) -> bool:
    while len(node.children) == 1 and node.label != EMPTY:
        node = node.children[0]
    return node.label == EMPTY


def _fits(text: str, wanted: Sequence[str]) -> bool:
    label = parse_label(text)
    return any(
        item == label.category
        or (item.endswith("*") and text.startswith(item[:-1]))
        or (item.startswith("-") and item[1:] in label.tags)
        for item in wanted
    )


DEFAULT_HEADS = HeadFinder()
