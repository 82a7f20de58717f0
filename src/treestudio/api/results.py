"""What the public functions return. These wrap the internal models, which are free to change."""

from __future__ import annotations

from os import PathLike
from pathlib import Path
from typing import Any

from treestudio import export
from treestudio.errors import TreeStudioError
from treestudio.export.svg import to_svg
from treestudio.formats import KINDS, records_in
from treestudio.i18n import tr
from treestudio.rules import Conversion
from treestudio.trees import Tree, format_tree

_NOTEBOOK_WIDTH = 900


class Sentence:
    """One analysis of one sentence. `str()` gives it in its own notation, and Jupyter draws it."""

    def __init__(self, text: str) -> None:
        """Read one sentence from CTB or TCT brackets, STB XML or AUTO."""
        records = list(records_in(text))
        if len(records) != 1:
            raise TreeStudioError(tr("expected one sentence, found {count}").format(count=len(records)))
        self._set(records[0].parse(), records[0].kind, records[0].id, None)

    @classmethod
    def from_nltk(cls, tree: Any) -> Sentence:
        """A CTB tree from an `nltk.Tree`."""
        return cls(format_tree(Tree.from_nltk(tree)))

    @classmethod
    def _of(cls, model: Any, kind: str, id: str, conversion: Conversion[Any] | None = None) -> Sentence:
        sentence = cls.__new__(cls)
        sentence._set(model, kind, id, conversion)
        return sentence

    def _set(self, model: Any, kind: str, id: str, conversion: Conversion[Any] | None) -> None:
        self._model, self._kind, self._id = model, kind, id
        runs = (conversion.earlier, conversion.run) if conversion else ()
        self._rules = [firing.rule.id for run in runs if run for firing in run.firings]

    @property
    def kind(self) -> str:
        """One of "ctb", "tct", "stb" and "ccg"."""
        return self._kind

    @property
    def id(self) -> str:
        return self._id

    @property
    def words(self) -> list[str]:
        return list(self._model.words())

    @property
    def text(self) -> str:
        return "".join(self.words)

    @property
    def rules(self) -> list[str]:
        """The ids of the rules that fired to make this sentence, in order. Empty if it was read."""
        return list(self._rules)

    def to_nltk(self) -> Any:
        return self._tree().to_nltk()

    def save_picture(self, path: str | PathLike[str]) -> None:
        """Draw to a file that ends in .svg, .png, .pdf, .tex or .txt."""
        export.save(self._model, Path(path))

    def _tree(self) -> Tree:
        return self._model if isinstance(self._model, Tree) else self._model.to_tree()

    def _repr_svg_(self) -> str:
        return _svg(self._model)

    def __str__(self) -> str:
        return KINDS[self._kind].format(self._model).strip()

    def __repr__(self) -> str:
        return f"<Sentence {self._kind} {self.text}>"


class Match:
    """A node that a pattern matched. `str()` gives its brackets, and Jupyter draws it."""

    def __init__(self, sentence: Sentence, node: Tree) -> None:
        self._sentence, self._node = sentence, node

    @property
    def sentence(self) -> Sentence:
        return self._sentence

    @property
    def label(self) -> str:
        return self._node.label

    @property
    def text(self) -> str:
        if self._sentence.kind == "stb":  # as a tree, an empty link has a star for its word
            return str(self._sentence._model.nodes()[self._node.id].text())
        return self._node.text()

    def _repr_svg_(self) -> str:
        return _svg(self._node.copy().numbered())

    def __str__(self) -> str:
        return format_tree(self._node)

    def __repr__(self) -> str:
        return f"<Match {self.label} {self.text}>"


def _svg(model: Any) -> str:
    return to_svg(export.picture(model, width=_NOTEBOOK_WIDTH))
