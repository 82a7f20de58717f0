"""Questions and messages. Everything modal that the window asks goes through here."""

import platform
import re
import traceback
from collections.abc import Sequence
from pathlib import Path

from PySide6 import __version__ as qt_version
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QApplication,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QMessageBox,
    QPlainTextEdit,
    QWidget,
)

from treestudio import __version__
from treestudio.errors import TreeStudioError
from treestudio.gui import settings
from treestudio.gui.widgets import button, column, plain_label
from treestudio.i18n import tr

_FAULTS_SHOWN = 8


def open_files(parent: QWidget, title: str, filter: str = "") -> list[Path]:
    names, _ = QFileDialog.getOpenFileNames(parent, title, settings.FOLDER.get(), filter)
    if names:
        settings.FOLDER.set(str(Path(names[0]).parent))
    return [Path(name) for name in names]


def open_folder(parent: QWidget, title: str) -> Path | None:
    name = QFileDialog.getExistingDirectory(parent, title, settings.FOLDER.get())
    return Path(name) if name else None


def save_file(parent: QWidget, title: str, name: str, filter: str = "") -> Path | None:
    """The file to write, with the suffix of the type that was chosen."""
    dialog = QFileDialog(parent, title, settings.FOLDER.get(), filter)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.selectFile(name)

    def follow(chosen: str) -> None:
        suffix = re.search(r"\*\.(\w+)", chosen)
        dialog.setDefaultSuffix(suffix[1] if suffix else "")

    follow(filter)
    dialog.filterSelected.connect(follow)
    if not dialog.exec():
        return None
    path = Path(dialog.selectedFiles()[0])
    settings.FOLDER.set(str(path.parent))
    return path


def choose(parent: QWidget, text: str, detail: str, choices: Sequence[str]) -> int | None:
    """Which of the choices the user took, or None for Cancel. The first is the default."""
    box = _message(parent, QMessageBox.Icon.Warning, f"{text}\n\n{detail}".strip())
    buttons = [box.addButton(choice, QMessageBox.ButtonRole.AcceptRole) for choice in choices]
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.setDefaultButton(buttons[0])
    box.exec()
    return next((number for number, made in enumerate(buttons) if made is box.clickedButton()), None)


def show_error(parent: QWidget, error: Exception | str) -> None:
    if isinstance(error, OSError):
        error = TreeStudioError(error.strerror or str(error), str(error.filename or ""))
    _message(parent, QMessageBox.Icon.Warning, str(error)).exec()


def show_left_out(parent: QWidget, text: str, faults: Sequence[TreeStudioError]) -> None:
    """After work that passed over some sentences, if it did."""
    if faults:
        left_out = tr("Left out: {count}").format(count=len(faults))
        show_error(parent, "\n".join([text, "", left_out, *map(str, faults[:_FAULTS_SHOWN])]))


def _message(parent: QWidget, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, "TreeStudio", text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box


class UnexpectedErrorDialog(QDialog):
    def __init__(self, parent: QWidget, error: BaseException, work_is_kept: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Unexpected error"))
        self.resize(680, 400)
        if work_is_kept:
            advice = tr("Your unsaved work is still here, and a recovery copy is on disk. You can carry on.")
        else:
            advice = tr("Your unsaved work is still here, but there is no recovery copy: save it now.")
        message = plain_label(tr("TreeStudio met an error of its own.") + " " + advice)
        message.setWordWrap(True)
        system = f"TreeStudio {__version__}, Python {platform.python_version()}, Qt {qt_version}"
        self.details = QPlainTextEdit(readOnly=True)
        self.details.setAccessibleName(tr("Details"))
        self.details.setPlainText(
            f"{system}, {platform.platform()}\n\n{''.join(traceback.format_exception(error))}"
        )
        self.copy_button = button(
            tr("Copy details"), lambda: QApplication.clipboard().setText(self.details.toPlainText())
        )
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.addButton(self.copy_button, QDialogButtonBox.ButtonRole.ActionRole)
        buttons.rejected.connect(self.reject)
        column(self, message, self.details, buttons, margin=12, spacing=10)
