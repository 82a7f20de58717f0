"""A source tree as bracket text, checked and drawn as it is typed."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPlainTextEdit, QSplitter, QTextEdit, QWidget

from treestudio.errors import TreeStudioError
from treestudio.formats import KINDS
from treestudio.gui import theme
from treestudio.gui.canvas import Canvas
from treestudio.gui.utf16 import units
from treestudio.gui.widgets import column, plain_label
from treestudio.i18n import tr
from treestudio.trees import Tree, format_tree
from treestudio.trees.brackets import format_indented
from treestudio.trees.check import check


class BracketDialog(QDialog):
    applied = Signal(object)

    def __init__(self, tree: Tree, kind: str, parent: QWidget) -> None:
        super().__init__(parent)
        self._original, self._kind = tree, kind
        self._tree: Tree | None = None
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Edit the brackets"))
        self.text = QPlainTextEdit(format_indented(tree, 56) if kind == "ctb" else KINDS[kind].format(tree))
        self.text.setFont(theme.code_font())
        self.text.setTabChangesFocus(True)
        self.text.setAccessibleName(tr("Bracket text"))
        self.preview = Canvas("source")
        self.preview.setAccessibleName(tr("Preview"))
        self.status = plain_label()
        self.status.setWordWrap(True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.apply_button = buttons.addButton(tr("Apply"), QDialogButtonBox.ButtonRole.AcceptRole)
        halves = QSplitter()
        halves.addWidget(self.text)
        halves.addWidget(self.preview)
        halves.setSizes([480, 560])
        column(self, halves, self.status, buttons).setStretch(0, 1)
        self.resize(1060, 560)

        buttons.accepted.connect(self._apply)
        buttons.rejected.connect(self.reject)
        QShortcut(QKeySequence("Ctrl+Return"), self).activated.connect(self._apply)
        self.text.textChanged.connect(self._read)
        self._read()
        self.text.setFocus()

    def _read(self) -> None:
        try:
            tree = self._tree = KINDS[self._kind].parse(self.text.toPlainText())
        except TreeStudioError as error:
            self._tree = None
            message = tr("Line {line}, column {column}: {cause}")
            self.status.setText(
                "⚠ " + message.format(line=error.line, column=error.column, cause=error.cause)
            )
            self.text.setExtraSelections([self._underline(error.line, error.column)])
            self.apply_button.setEnabled(False)
            return
        self.text.setExtraSelections([])
        self.preview.set_model(tree, keep_view=True)
        same_words = tree.text() == self._original.text()
        notes = [problem.message for problem in check(tree, self._kind)[:2]]
        if not same_words:
            notes.insert(
                0, tr("The words or their order have changed: {text}").format(text=tree.text()[:120])
            )
        self.status.setText("\n".join(f"⚠ {note}" for note in notes) or tr("Ctrl+Enter applies the change."))
        self.apply_button.setText(tr("Apply") if same_words else tr("Apply, changing the words"))
        self.apply_button.setEnabled(True)

    def _underline(self, line: int, column: int) -> QTextEdit.ExtraSelection:
        block = self.text.document().findBlockByNumber(max(0, line - 1))
        cursor = QTextCursor(block)
        before = block.text()[: max(0, column - 1)]
        cursor.setPosition(block.position() + units(before))
        cursor.movePosition(QTextCursor.MoveOperation.NextCharacter, QTextCursor.MoveMode.KeepAnchor)
        look = QTextCharFormat()
        look.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
        look.setBackground(theme.color("bad"))
        look.setForeground(theme.color("base"))
        mark = QTextEdit.ExtraSelection()
        mark.cursor, mark.format = cursor, look
        return mark

    def _apply(self) -> None:
        tree = self._tree
        if tree is not None:
            self.accept()
            if format_tree(tree) != format_tree(self._original):
                self.applied.emit(tree)
