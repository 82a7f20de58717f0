"""The line of words and tags that the user corrects, and the user's word list."""

import re
from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QMenu, QPlainTextEdit, QWidget

from treestudio.errors import TreeStudioError
from treestudio.gui import dialogs
from treestudio.gui.parsing.draft import written
from treestudio.gui.utf16 import up_to
from treestudio.gui.widgets import button, column, hint_label, plain_tip
from treestudio.i18n import tr
from treestudio.parsing import Token
from treestudio.parsing.text import read_tagged
from treestudio.storage import read_text

_LONGEST = 2**31 - 1


class WordsEdit(QLineEdit):
    corrected = Signal()
    pin_wanted = Signal()
    word_listed = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.tags: Sequence[str] = ()
        self.setMaxLength(_LONGEST)
        self.setAccessibleName(tr("Words and tags"))
        self.setPlaceholderText(tr("Words and tags appear here, to be corrected"))
        tip = tr(
            "Type a space to split a word, or delete one to join two. Change a tag, or delete it to have it "
            "chosen again. Enter parses again. Right-click for more."
        )
        self.setToolTip(plain_tip(tip))
        self.returnPressed.connect(self.corrected)

    def show_tokens(self, tokens: list[Token]) -> None:
        if written(tokens) != self.text():
            self.setText(written(tokens))
            self.setCursorPosition(0)
        self.setModified(False)

    def tokens(self) -> list[Token]:
        """研究/VV生/NN, which is left when a space is deleted, is one word with no tag yet."""
        known = "|".join(map(re.escape, sorted(self.tags, key=len, reverse=True)))
        stray = re.compile(rf"(?<=.)/(?:{known})(?![A-Za-z])|(?<=.)/$" if known else r"(?<=.)/$")
        return [
            Token(word, tag if word == old else "")
            for old, tag in read_tagged(self.text())
            if (word := stray.sub("", old))
        ]

    def selected(self) -> range:
        """The words that the selection, or else the cursor, touches."""
        start = self.selectionStart() if self.hasSelectedText() else self.cursorPosition()
        end = self.selectionEnd() if self.hasSelectedText() else start
        before, through = up_to(self.text(), start), up_to(self.text(), end)
        if not self.hasSelectedText():
            last = min(len((before + "x").split()), len(self.text().split()))
            return range(max(last - 1, 0), last)
        first = len((before + self.selectedText()[0]).split()) - (not self.selectedText()[0].isspace())
        return range(first, len(through.split()))

    def menu(self) -> QMenu:
        menu, chosen, tokens = self.createStandardContextMenu(), self.selected(), self.tokens()
        word = "".join(token.word for token in tokens[chosen.start : chosen.stop])
        if not word:
            return menu

        def replace(new: list[Token]) -> None:
            self.setText(written([*tokens[: chosen.start], *new, *tokens[chosen.stop :]]))
            self.corrected.emit()

        def keep_whole() -> None:
            self.word_listed.emit(word)
            replace([Token(word, "")])

        menu.addSeparator()
        if len(chosen) > 1:
            menu.addAction(tr("Join into one word"), lambda: replace([Token(word, "")]))
        else:
            tags = menu.addMenu(tr("Tag as"))
            tags.setStyleSheet("menu-scrollable: 1")
            for tag in self.tags:
                tags.addAction(tag.replace("&", "&&"), partial(replace, [Token(word, tag)]))
        menu.addAction(tr("Add to the word list"), keep_whole)
        if self.hasSelectedText():
            menu.addAction(tr("Pin as a bracket"), self.pin_wanted.emit)
        return menu

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if not self.hasSelectedText():
            self.setCursorPosition(self.cursorPositionAt(event.pos()))
        menu = self.menu()
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(event.globalPos())


class WordListDialog(QDialog):
    def __init__(self, parent: QWidget, words: Sequence[str]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Word list"))
        self.resize(360, 420)
        self.editor = QPlainTextEdit(tabChangesFocus=True)
        self.editor.setPlainText("\n".join(words))
        self.editor.setAccessibleName(tr("Word list"))
        self.buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        self.buttons.addButton(
            button(tr("Import…"), self.import_words), QDialogButtonBox.ButtonRole.ResetRole
        )
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        about = tr(
            "One word a line. These are always kept whole in raw text, and are saved with the project."
        )
        column(self, hint_label(about), self.editor, self.buttons, margin=12)

    def words(self) -> list[str]:
        """The first item of each line, so that a dictionary with counts or tags can be pasted."""
        return list(
            dict.fromkeys(line.split()[0] for line in self.editor.toPlainText().splitlines() if line.strip())
        )

    def import_words(self) -> None:
        try:
            for path in dialogs.open_files(self, tr("Import words")):
                self.editor.appendPlainText(read_text(path).text)
        except TreeStudioError as error:
            dialogs.show_error(self, error)
