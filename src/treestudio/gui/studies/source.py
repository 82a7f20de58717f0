"""The row that every study starts with: what to study, what to learn from, and Run or Cancel."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QWidget

from treestudio.analysis import corpus
from treestudio.analysis.text import Progress, Token, tokens_of
from treestudio.errors import TreeStudioError
from treestudio.formats import SOURCE_KINDS, read_records
from treestudio.gui import dialogs
from treestudio.gui.jobs import Jobs
from treestudio.gui.parsing.stored import MODEL, user_words
from treestudio.gui.studies.text_file import parse_file
from treestudio.gui.widgets import ElidedLabel, WhenVisible, button, plain_label, plain_tip, row
from treestudio.i18n import tr
from treestudio.trees import Tree
from treestudio.workspace import Sentence, Workspace

_TREEBANK = "studies-treebank"
_QUICK = 5000  # sentences that are studied from their trees without being asked


def choice(name: str, items: dict[str, str]) -> QComboBox:
    box = QComboBox()
    box.setAccessibleName(name)
    box.setToolTip(plain_tip(name))
    for key, title in items.items():
        box.addItem(title, key)
    return box


class Snapshot(NamedTuple):
    """What a job studies: the sentences from `first` on. Its results number them from 0."""

    sentences: Sequence[Sentence]
    first: int
    is_text: bool
    kind: str
    learn_from: str | Path  # "sample", "corpus" or a treebank

    def tree(self, sentence: Sentence) -> Tree | None:
        return sentence.tree() if sentence.kind == self.kind else None

    @property
    def trees(self) -> Sequence[Tree | None]:
        return corpus.Lazy(self.sentences[self.first :], self.tree)

    @property
    def tokens(self) -> Sequence[list[Token]]:
        return corpus.Lazy(self.trees, lambda tree: tokens_of(tree) if tree else [])

    def indices(self, numbers: Iterable[int]) -> list[int]:
        return [self.first + number for number in numbers]

    def training(self, progress: Progress) -> corpus.Training:
        if self.learn_from == "sample":
            return corpus.bundled(self.kind)
        if self.learn_from == "corpus":
            name = tr("the open corpus") if self.first else tr("these same sentences")
            return corpus.Training(
                name, self.kind, corpus.Lazy(self.sentences[: self.first or None], self.tree)
            )
        records = []
        for record in read_records(self.learn_from):
            progress(0, 1)
            records.append(record)
        found = corpus.training(Path(self.learn_from).name, records)
        found.check_fits(self.kind)
        return found


class SourceBar(QWidget):
    """`methods` are the ways to study; "trees" among them is the one that needs no statistics."""

    run_requested = Signal()
    cleared = Signal()

    def __init__(self, workspace: Workspace, jobs: Jobs, key: str, methods: dict[str, str]) -> None:
        super().__init__()
        self._workspace, self._jobs, self._key = workspace, jobs, key
        self._title: str | None = None
        self._text: range | None = None
        self._chosen = {"scope": 0, "teacher": 0}
        self.scope = choice(tr("What to study"), {"corpus": tr("Open corpus"), "ask": tr("Text file…")})
        self.method = choice(tr("How to study it"), methods)
        teachers = {"sample": tr("Bundled sample"), "corpus": tr("Open corpus"), "ask": tr("Treebank file…")}
        self.teacher = choice(tr("The trees that the statistics come from"), teachers)
        self.teacher_label = plain_label(tr("Learn from"))
        self.run_button = button(tr("Run"), self._toggle)
        self.status = ElidedLabel(tr("Press Run."))
        self._row = row(self.scope, self.method, self.teacher_label, self.teacher, self.run_button)
        self._row.addWidget(self.status, 1)
        self.setLayout(self._row)
        if len(methods) == 1:
            self.method.hide()
        self.scope.activated.connect(self._choose_scope)
        self.teacher.activated.connect(self._choose_teacher)
        self.method.activated.connect(self.settings_changed)
        jobs.changed.connect(self._show_state)
        self._run_if_quick = WhenVisible(self, self._quick_run)
        workspace.reset.connect(self._start_over)
        workspace.loaded.connect(self._run_if_quick)
        workspace.resized.connect(self._check_text)
        self._recall_treebank()

    @property
    def from_trees(self) -> bool:
        return bool(self.method.currentData() == "trees")

    def add_setting(self, *widgets: QWidget) -> None:
        for widget in widgets:
            self._row.insertWidget(self._row.indexOf(self.run_button), widget)

    def snapshot(self) -> Snapshot | None:
        """None, with the reason shown, if there is nothing to study."""
        span = self.scope.currentData() == "text" and self._text
        sentences = self._workspace.sentences[: span.stop if span else None]
        first = span.start if span else 0
        kind = next((x.kind for x in sentences[first:] if x.kind in SOURCE_KINDS), None)
        if self._workspace.loading or kind is None:
            waiting = tr("The corpus is still being read.")
            self.status.setText(waiting if self._workspace.loading else tr("Open CTB or TCT trees to study."))
            return None
        teacher = self.teacher.currentData()
        if teacher == "file":
            teacher = self._workspace.path(_TREEBANK) or "sample"
        return Snapshot(sentences, first, bool(span), kind, teacher)

    def start(self, title: str, work: Callable[[Progress], Any], done: Callable[[Any], object]) -> None:
        self._title = title
        self.status.setText(title)
        self._jobs.start(self._key, title, work, done, self._fail)

    def _fail(self, error: Exception) -> None:
        self.status.setText(str(error))
        self._jobs.unhandled.emit(error)

    def settings_changed(self) -> None:
        self._jobs.cancel(self._key)
        self.cleared.emit()
        self.status.setText(tr("Press Run."))
        self._run_if_quick()

    def _quick_run(self) -> None:
        if self.from_trees and len(self._workspace.sentences) <= _QUICK and not self._jobs.running(self._key):
            self.run_requested.emit()

    def _toggle(self) -> None:
        if self._jobs.running(self._key):
            self._jobs.cancel(self._key)
        else:
            self.run_requested.emit()

    def _show_state(self) -> None:
        running = self._jobs.running(self._key)
        self.run_button.setText(tr("Cancel") if running else tr("Run"))
        if not running and self.status.text() == self._title:  # no result has taken the title's place
            self.status.setText(tr("Cancelled."))

    def _start_over(self) -> None:
        self._text = None
        self._check_text()
        self._recall_treebank()
        self.settings_changed()

    def _check_text(self) -> None:
        """Undo takes the sentences of a text file out of the corpus again."""
        gone = self._text is None or self._text.stop > len(self._workspace.sentences)
        if gone and (place := self.scope.findData("text")) >= 0:
            self.scope.setCurrentIndex(0)
            self.scope.removeItem(place)
            self._text, self._chosen["scope"] = None, 0
            self.settings_changed()

    def _recall_treebank(self) -> None:
        if path := self._workspace.path(_TREEBANK):
            self._chosen["teacher"] = _offer(self.teacher, "file", path.name)
        elif (place := self.teacher.findData("file")) >= 0:
            self.teacher.removeItem(place)
            self.teacher.setCurrentIndex(0)
            self._chosen["teacher"] = 0

    def _choose_teacher(self) -> None:
        if self.teacher.currentData() == "ask":
            self.teacher.setCurrentIndex(self._chosen["teacher"])
            if not (paths := dialogs.open_files(self, tr("Treebank to learn from"))):
                return
            self._workspace.set_path(_TREEBANK, paths[0])
            self._recall_treebank()
        self._chosen["teacher"] = self.teacher.currentIndex()
        self.settings_changed()

    def _choose_scope(self) -> None:
        if self.scope.currentData() != "ask":
            self._chosen["scope"] = self.scope.currentIndex()
            self.settings_changed()
            return
        self.scope.setCurrentIndex(self._chosen["scope"])
        if paths := dialogs.open_files(self, tr("Text to study")):
            model, words = self._workspace.path(MODEL), user_words(self._workspace)
            self.start(
                tr("Reading {file}").format(file=paths[0].name),
                lambda progress: parse_file(paths[0], model, words, progress),
                lambda parsed: self._add_text(paths[0], *parsed),
            )

    def _add_text(self, path: Path, kind: str, trees: list[Tree]) -> None:
        try:
            self._text = self._workspace.append(trees, kind, tr("Add the sentences of a text"))
        except TreeStudioError as error:
            self._fail(error)
            return
        self._chosen["scope"] = _offer(self.scope, "text", path.name)
        if self.from_trees:
            self.method.setCurrentIndex(1)
        self.cleared.emit()
        self.run_requested.emit()


def _offer(box: QComboBox, key: str, name: str) -> int:
    """Choose a file's entry, which stands just before the last."""
    if box.findData(key) < 0:
        box.insertItem(box.count() - 1, name, key)
    place = box.findData(key)
    box.setItemText(place, name)
    box.setCurrentIndex(place)
    return place
