"""Which parser is in use: the statement of it, and the menu that trains or picks another."""

from pathlib import Path

from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from treestudio.gui import dialogs
from treestudio.gui.jobs import Jobs
from treestudio.gui.parsing.stored import MODEL, USER_WORDS, user_words
from treestudio.gui.parsing.training import Trained, TrainingDialog, train_model
from treestudio.gui.parsing.words import WordListDialog
from treestudio.gui.selection import Selection
from treestudio.gui.widgets import button, column, plain_label, row
from treestudio.i18n import tr
from treestudio.parsing import load_model
from treestudio.parsing.model_file import SUFFIX
from treestudio.workspace import Workspace


class Chooser(QWidget):
    def __init__(self, workspace: Workspace, selection: Selection, jobs: Jobs) -> None:
        super().__init__()
        self._workspace, self._selection, self._jobs = workspace, selection, jobs
        self.statement = plain_label()
        self.statement.setWordWrap(True)
        self.menu = QMenu(self)
        self.menu.addAction(tr("Train a parser…"), self.train)
        self.menu.addAction(tr("Use a model file…"), self.open_model)
        self.menu.addAction(tr("Use the bundled sample"), lambda: workspace.set_path(MODEL, None))
        menu_button = QPushButton(tr("Parser"))
        menu_button.setMenu(self.menu)
        self.words_button = button(tr("Word list…"), self.edit_words)
        column(self, self.statement, row(menu_button, self.words_button), margin=0)
        self.describe()

    @property
    def model(self) -> Path | None:
        return self._workspace.path(MODEL)

    @property
    def user_words(self) -> list[str]:
        return user_words(self._workspace)

    def describe(self, done: int = 0) -> None:
        if self.model:
            text = tr("Model: {name}.").format(name=self.model.name)
        else:
            text = tr("Drafts from the bundled sample are rough. Train on your treebank for better ones.")
        if done:
            text += " " + tr("Done sentences in use: {count:,}.").format(count=done)
        self.statement.setText(text)

    def add_word(self, word: str) -> None:
        self._workspace.set_data(USER_WORDS, list(dict.fromkeys([*self.user_words, word])))

    def edit_words(self) -> None:
        dialog = WordListDialog(self, self.user_words)
        dialog.accepted.connect(lambda: self._workspace.set_data(USER_WORDS, dialog.words() or None))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def open_model(self) -> None:
        if paths := dialogs.open_files(self, tr("Use a model file"), f"{_filter()};;{tr('All files')} (*)"):
            self._use(paths[0])

    def _use(self, path: Path) -> None:
        """Only once it has proved readable."""
        title = tr("Reading the parser model")
        self._jobs.start(
            MODEL, title, lambda _: load_model(path), lambda _: self._workspace.set_path(MODEL, path)
        )

    def train(self) -> None:
        dialog = TrainingDialog(self, self._workspace.sentences)
        dialog.accepted.connect(lambda: self._start_training(dialog))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _start_training(self, dialog: TrainingDialog) -> None:
        files, sentences = dialog.choice()
        name = str((self._workspace.folder or Path()) / f"parser{SUFFIX}")
        if path := dialogs.save_file(self, tr("Save the parser model"), name, _filter()):
            self._jobs.start(
                "train",
                tr("Training the parser"),
                lambda progress: train_model(files, sentences, path, progress),
                lambda trained: self._trained(trained, path),
            )

    def _trained(self, trained: Trained, path: Path) -> None:
        self._workspace.set_path(MODEL, None)  # so that a model trained again under its old name is news too
        self._workspace.set_path(MODEL, path)
        message = tr("The parser has learnt from {count:,} sentences, and is now in use.").format(
            count=trained.size
        )
        self._selection.say(message)
        dialogs.show_left_out(self, message, trained.faults)


def _filter() -> str:
    return tr("Parser models (*{suffix})").format(suffix=SUFFIX)
