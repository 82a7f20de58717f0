"""A text field for rule files, with TOML and Tregex coloured and an error marked where it is."""

import re

from PySide6.QtCore import QEvent
from PySide6.QtGui import QSyntaxHighlighter, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit

from treestudio.gui import theme
from treestudio.gui.utf16 import units
from treestudio.i18n import tr

_TOML = re.compile(
    r"""(?P<string>'''|\"\"\"|"(?:\\.|[^"\\])*"?|'[^']*'?)|(?P<muted>\#.*)"""
    r"""|(?P<keyword>^\s*\[\[?[\w. -]+\]\]?)|(?P<accent>[\w-]+(?=\s*=))"""
)
_TREGEX = re.compile(
    r"(?P<string>/(?:\\.|[^/\\])*/|%[\w-]+)|(?P<warning>\{[^}]*\})|(?P<accent>=[\w-]+)"
    r"|(?P<keyword>[<>$.,][<>$.,+#:\d-]*|[!?&|@])"
)
_LONG_QUOTES = ("'''", '"""')
_IN_PATTERN = 2  # added to a line's state, which is otherwise the kind of long quote that it ends within


class _Highlighter(QSyntaxHighlighter):
    def highlightBlock(self, text: str) -> None:
        state, at = self.previousBlockState(), 0
        while at <= len(text):
            if state >= 0:
                end = text.find(_LONG_QUOTES[state % _IN_PATTERN], at)
                self._string(text, at, len(text) if end < 0 else end, state >= _IN_PATTERN)
                if end < 0:
                    break
                state, at = -1, end + 3
            found = _TOML.search(text, at)
            if found is None:
                break
            at, is_pattern = found.end(), text.lstrip().startswith("match")
            if found[0] in _LONG_QUOTES:
                state = _LONG_QUOTES.index(found[0]) + _IN_PATTERN * is_pattern
            elif found.lastgroup == "string":
                self._string(text, *found.span(), is_pattern)
            else:
                self._colour(text, *found.span(), str(found.lastgroup))
        self.setCurrentBlockState(state)

    def _string(self, text: str, start: int, end: int, is_pattern: bool) -> None:
        if not is_pattern:
            self._colour(text, start, end, "string")
            return
        for found in _TREGEX.finditer(text, start, end):
            self._colour(text, *found.span(), str(found.lastgroup))

    def _colour(self, text: str, start: int, end: int, name: str) -> None:
        self.setFormat(units(text[:start]), units(text[start:end]), theme.color(name))


class CodeEdit(QPlainTextEdit):
    def __init__(self, coloured: bool = True) -> None:
        super().__init__()
        self._highlighter = _Highlighter(self)
        if coloured:
            self._highlighter.setDocument(self.document())
        self.setAccessibleName(tr("Rule text"))
        self.setTabChangesFocus(True)
        self.setFont(theme.code_font())

    def show_text(self, text: str) -> None:
        """Put other text in, which does not count as typing."""
        if text != self.toPlainText():
            self.blockSignals(True)
            self.setPlainText(text)
            self.blockSignals(False)

    def cursor_at(self, line: int, column: int = 1) -> QTextCursor:
        block = self.document().findBlockByNumber(min(max(line, 1), self.blockCount()) - 1)
        cursor = QTextCursor(block)
        cursor.setPosition(block.position() + units(block.text()[: max(column, 1) - 1]))
        return cursor

    def mark_error(self, line: int = 0, column: int = 0) -> None:
        """Tint the line and underline it from the column on. Line 0 takes the mark away."""
        if not line:
            self.setExtraSelections([])
            return
        tint, wave = QTextEdit.ExtraSelection(), QTextEdit.ExtraSelection()
        whole, rest = self.cursor_at(line), self.cursor_at(line, column)
        if rest.atBlockEnd() and not rest.atBlockStart():
            rest.movePosition(QTextCursor.MoveOperation.PreviousCharacter)
        for cursor in (whole, rest):
            cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, QTextCursor.MoveMode.KeepAnchor)
        tint.cursor, wave.cursor = whole, rest
        tint.format.setBackground(theme.color("caution"))
        wave.format.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
        wave.format.setUnderlineColor(theme.color("bad"))
        self.setExtraSelections([tint, wave])

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.StyleChange and hasattr(self, "_highlighter"):
            self.setFont(theme.code_font())
            self.blockSignals(True)
            self._highlighter.rehighlight()
            self.blockSignals(False)
