"""A sentence that cannot be read, as text to put right."""

from typing import Any

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QWidget

from treestudio.errors import TreeStudioError
from treestudio.formats import KINDS
from treestudio.gui.rule_editor.code import CodeEdit
from treestudio.gui.widgets import column, hint_label, named
from treestudio.i18n import tr
from treestudio.workspace import Sentence


class MendDialog(QDialog):
    def __init__(self, parent: QWidget, sentence: Sentence) -> None:
        super().__init__(parent)
        self._kind = KINDS[sentence.kind]
        self.model: Any = None
        self.setWindowTitle(tr("Mend the text"))
        self.resize(760, 420)
        self.text = named(CodeEdit(coloured=False), tr("Mend the text"))
        self.text.setPlainText(sentence.raw.encode(errors="replace").decode())
        self.message = hint_label()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.apply_button = buttons.addButton(tr("Apply"), QDialogButtonBox.ButtonRole.AcceptRole)
        column(self, self.text, self.message, buttons, margin=12)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.text.textChanged.connect(self._read)
        self._read()

    def _read(self) -> None:
        try:
            self.model = self._kind.parse(self.text.toPlainText())
        except TreeStudioError as error:
            self.model = None
            self.text.mark_error(error.line, error.column)
            self.message.setText(f"✗ {error.cause}")
        else:
            self.text.mark_error()
            self.message.setText(f"✓ {self.model.text()[:120]}")
        self.apply_button.setEnabled(self.model is not None)
