"""Training a parser from the window."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QRadioButton, QWidget

from treestudio.errors import TreeStudioError
from treestudio.gui import dialogs
from treestudio.gui.parsing.supply import model_of
from treestudio.gui.widgets import ElidedLabel, button, column, hint_label, row
from treestudio.i18n import tr
from treestudio.parsing import Parser, Treebank, read_treebank, write_model
from treestudio.parsing.progress import Progress
from treestudio.parsing.treebanks import KINDS
from treestudio.storage import atomic_write
from treestudio.workspace import Sentence


class Trained(NamedTuple):
    size: int
    faults: list[TreeStudioError]


def train_model(
    files: Sequence[Path], sentences: Sequence[Sentence], path: Path, progress: Progress
) -> Trained:
    """From the files or, without any, from the sentences that are of the same kind as the first."""
    faults: list[TreeStudioError] = []
    if files:
        treebank = read_treebank(files, report=faults.append, progress=progress)
    else:
        treebank = Treebank(sentences[0].kind, [])
        for sentence in sentences:
            progress(0, len(sentences))
            if model := model_of(sentence, treebank.kind):
                treebank.sentences.append(model)
            else:
                cause = tr("not a readable {kind} sentence").format(kind=treebank.kind.upper())
                faults.append(TreeStudioError(cause, sentence.file, sentence.line))
    if faults and not treebank.sentences:
        raise faults[0]
    with atomic_write(path, "wb") as stream:  # opened first, so that a wrong path costs no training
        parser = Parser.train(treebank, progress)
        write_model(parser, stream)
    return Trained(parser.size, faults)


class TrainingDialog(QDialog):
    """Asks what to learn from."""

    def __init__(self, parent: QWidget, sentences: Sequence[Sentence]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Train a parser"))
        self.setMinimumWidth(480)
        self._all = [sentence for sentence in sentences if sentence.kind in KINDS]
        self._done = [sentence for sentence in self._all if sentence.status == "done"]
        self._files: list[Path] = []
        self.from_corpus = QRadioButton(tr("All open sentences ({count:,})").format(count=len(self._all)))
        self.from_done = QRadioButton(
            tr("The sentences marked done ({count:,})").format(count=len(self._done))
        )
        self.from_files = QRadioButton(tr("CTB, TCT or STB files"))
        self.from_corpus.setEnabled(bool(self._all))
        self.from_done.setEnabled(bool(self._done))
        self.files_button = button(tr("Choose files…"), self._choose_files)
        self.folder_button = button(tr("Choose a folder…"), self._choose_folder)
        self._names = ElidedLabel()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.train_button = buttons.addButton(
            tr("Train and save as…"), QDialogButtonBox.ButtonRole.AcceptRole
        )
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        about = tr(
            "The parser learns its words, tags and grammar from the trees that you give it. A thousand trees "
            "take about half a minute, and you can go on working meanwhile."
        )
        files = row(self.from_files, None, self.files_button, self.folder_button)
        column(
            self, hint_label(about), self.from_corpus, self.from_done, files, self._names, buttons, margin=12
        )
        self.train_button.setDefault(True)
        self.from_files.toggled.connect(self._update)
        (self.from_corpus if self._all else self.from_files).setChecked(True)

    def choice(self) -> tuple[list[Path], list[Sentence]]:
        if self.from_files.isChecked():
            return self._files, []
        return [], self._done if self.from_done.isChecked() else self._all

    def _choose_files(self) -> None:
        self._take(dialogs.open_files(self, tr("Treebank files to learn from")))

    def _choose_folder(self) -> None:
        folder = dialogs.open_folder(self, tr("Treebank folder to learn from"))
        self._take([folder] if folder else [])

    def _take(self, files: list[Path]) -> None:
        if files:
            self._files = files
            self._names.setText(", ".join(file.name for file in files))
            self.from_files.setChecked(True)
            self._update()

    def _update(self) -> None:
        self.train_button.setEnabled(any(self.choice()))
