"""One sentence of the open corpus, with all that the user has added to it."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from treestudio.ccg import Derivation
from treestudio.errors import TreeStudioError
from treestudio.formats import KINDS, SOURCE_KINDS, Record
from treestudio.formats.auto import format_derivation
from treestudio.formats.document import Document
from treestudio.formats.stb_writer import format_sentence
from treestudio.i18n import tr, tr_later
from treestudio.stb import Element
from treestudio.storage import Encoding
from treestudio.trees import Tree, format_tree

STATUSES = {
    "new": tr_later("New"),
    "progress": tr_later("In progress"),
    "done": tr_later("Done"),
    "doubtful": tr_later("Doubtful"),
}
GOLD = ("stb", "ccg")
ANNOTATION = ("stb", "ccg", "basis", "status", "note", "extras")  # the fields that a project keeps

_NOTHING: dict[str, Any] = {}


@dataclass(eq=False)
class Source:
    """A file of sentences. Those that were added in the window have no `document`, and at first no `path`."""

    kind: str
    path: Path | None = None
    name: str = ""  # within a project
    document: Document | None = None
    written: Mapping[int, str] = field(default_factory=dict, repr=False)  # the edits that are on disk

    def __reduce__(self) -> tuple[Any, ...]:
        return Source, (self.kind, self.path, self.name)

    @property
    def encoding(self) -> Encoding | None:
        return self.document.encoding if self.document else None


@dataclass(frozen=True, slots=True)
class Sentence:
    """All text, and parsed on demand, so that a whole treebank fits in memory.

    `number` is the place in its file, from 1. `edited` stands in for the file's text. `stb` and `ccg` are
    the gold, and `basis` tells, for each of the two, which source tree it was made for.
    """

    source: Source
    number: int
    record: Record
    edited: str = ""
    stb: str = ""
    ccg: str = ""
    basis: Mapping[str, str] = field(default_factory=lambda: _NOTHING)
    status: str = "new"
    note: str = ""
    extras: Mapping[str, Any] = field(default_factory=lambda: _NOTHING)

    @property
    def kind(self) -> str:
        return self.record.kind

    @property
    def view(self) -> str:
        """The pane that shows what the file holds."""
        return "source" if self.kind in SOURCE_KINDS else self.kind

    @property
    def file(self) -> str:
        return str(self.source.path or "")

    @property
    def line(self) -> int:
        return self.record.line

    @property
    def id(self) -> str:
        return self.record.id

    @property
    def raw(self) -> str:
        return self.edited or self.record.raw

    @property
    def place(self) -> str:
        if self.source.document is None or self.source.path is None:
            return tr("added sentence")
        return tr("{file}, line {line}").format(file=self.source.path.name, line=self.line)

    @property
    def has_gold(self) -> bool:
        return bool(self.stb or self.ccg) or self.view != "source"

    @property
    def is_annotated(self) -> bool:
        return bool(self.stb or self.ccg or self.note or self.extras) or self.status != "new"

    @property
    def is_to_do(self) -> bool:
        return self.status in ("new", "progress")

    @property
    def is_flagged(self) -> bool:
        return any(map(self.is_outdated, self.basis))

    def is_outdated(self, view: str) -> bool:
        """Whether the source tree has changed since this gold was made or accepted."""
        return view in self.basis and self.basis[view] != self.fingerprint()

    def based_on_its_tree(self, views: Iterable[str]) -> Sentence:
        renewed = {view: self.fingerprint() for view in views if getattr(self, view)}
        return replace(self, basis={**self.basis, **renewed}) if renewed else self

    def parse(self) -> Any:
        """What the file holds: a `Tree`, an `Element` or a `Derivation`. Raises with file and line."""
        return KINDS[self.kind].parse(self.edited) if self.edited else self.record.parse()

    def tree(self) -> Tree | None:
        tree: Tree | None = _parsed(self.kind, self.raw) if self.kind in SOURCE_KINDS else None
        return tree

    def gold_stb(self) -> Element | None:
        gold: Element | None = _parsed("stb", self.raw if self.kind == "stb" else self.stb)
        return gold

    def gold_ccg(self) -> Derivation | None:
        gold: Derivation | None = _parsed("ccg", self.raw if self.kind == "ccg" else self.ccg)
        return gold

    def gold(self, view: str) -> Element | Derivation | None:
        return self.gold_stb() if view == "stb" else self.gold_ccg()

    def check_gold(self, view: str) -> None:
        """Gold that cannot be read must not pass for no gold."""
        if getattr(self, view) and self.gold(view) is None:
            message = tr(
                "This sentence's {view} gold is damaged. Mend it in the project's file, or discard it."
            )
            raise TreeStudioError(message.format(view=view.upper()))

    def text(self) -> str:
        """The words, or "" if the sentence cannot be read."""
        return text_of(self.kind, self.raw)

    def mentions(self, words: str) -> bool:
        if not words or words in self.note:
            return True
        raw = self.raw
        return all(letter in raw for letter in words if letter.isalnum()) and words in self.text()

    def fingerprint(self) -> str:
        return _fingerprint(self.kind, self.raw)


def gold_text(model: Element | Derivation, number: int = 0) -> str:
    """Gold as a project's files have it."""
    if isinstance(model, Element):
        return format_sentence(model, str(number)).lstrip()
    return format_derivation(model)


def trees(
    sentences: Sequence[Sentence], progress: Callable[[int, int], None] | None = None
) -> Iterator[tuple[int, Sentence, Tree]]:
    """Each source tree that can be read, with its index and its sentence."""
    for index, sentence in enumerate(sentences):
        if progress:
            progress(index, len(sentences))
        if (tree := sentence.tree()) is not None:
            yield index, sentence, tree


def _parsed(kind: str, text: str) -> Any:
    try:
        return KINDS[kind].parse(text) if text else None
    except TreeStudioError:
        return None


@lru_cache(maxsize=1024)
def text_of(kind: str, raw: str) -> str:
    model = _parsed(kind, raw)
    return "" if model is None else str(model.text())


@lru_cache(maxsize=1024)
def _fingerprint(kind: str, raw: str) -> str:
    tree = _parsed(kind, raw) if kind in SOURCE_KINDS else None
    text = raw if tree is None else format_tree(tree)
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:12]
