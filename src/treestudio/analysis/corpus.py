"""Treebanks as the studies read them: one tree at a time, so that only their text stays in memory."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, TypeVar, overload

from treestudio.errors import TreeStudioError
from treestudio.formats import SOURCE_KINDS, Record, read_records
from treestudio.i18n import tr
from treestudio.paths import SAMPLE_TCT, sample_files
from treestudio.trees import Tree

_Item = TypeVar("_Item")


class Lazy(Sequence[_Item]):
    """`items`, each passed through `make` whenever it is asked for."""

    def __init__(self, items: Sequence[Any], make: Callable[[Any], _Item]) -> None:
        self._items, self._make = items, make

    def __len__(self) -> int:
        return len(self._items)

    @overload
    def __getitem__(self, index: int) -> _Item: ...
    @overload
    def __getitem__(self, index: slice) -> Lazy[_Item]: ...
    def __getitem__(self, index: int | slice) -> _Item | Lazy[_Item]:
        if isinstance(index, slice):
            return Lazy(self._items[index], self._make)
        return self._make(self._items[index])


class Training(NamedTuple):
    """The trees that a study's statistics come from, and a name to tell the user."""

    name: str
    kind: str
    trees: Sequence[Tree | None]

    def __str__(self) -> str:
        return tr("{name} ({count} sentences)").format(name=self.name, count=len(self.trees))

    def check_fits(self, kind: str) -> None:
        if kind != self.kind:
            cause = tr("the text has {text} tags, but the treebank to learn from has {treebank} tags")
            raise TreeStudioError(cause.format(text=kind.upper(), treebank=self.kind.upper()), self.name)


def training(
    name: str, records: Iterable[Record], report: Callable[[TreeStudioError], None] | None = None
) -> Training:
    """A tree that cannot be read goes to `report`, once, and is left out."""
    kept, reported = list(records), set[Record]()
    kinds = {record.kind for record in kept}
    if len(kinds) != 1 or not kinds <= set(SOURCE_KINDS):
        raise TreeStudioError(
            tr("the treebank to learn from must hold CTB trees or TCT trees, not both"), name
        )

    def parse(record: Record) -> Tree | None:
        try:
            tree: Tree = record.parse()
        except TreeStudioError as error:
            if report and record not in reported:
                reported.add(record)
                report(error)
            return None
        return tree

    return Training(name, kinds.pop(), Lazy(kept, parse))


def bundled(kind: str) -> Training:
    paths = [SAMPLE_TCT] if kind == "tct" else sample_files()
    return training(tr("the bundled sample"), read_records(paths, kind, "utf-8"))
