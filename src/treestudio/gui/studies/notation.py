"""One sentence in the paper's notation, with each candidate's score on hover."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QFontMetrics, QHelpEvent, QTextBlockFormat, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QTextEdit, QToolTip

from treestudio.analysis.text import Span
from treestudio.analysis.topics.clauses import TYPE_NAMES, Clause, decorations
from treestudio.analysis.topics.marks import Candidate
from treestudio.analysis.topics.study import Marked
from treestudio.gui import theme
from treestudio.gui.widgets import plain_tip
from treestudio.i18n import tr


class Notation(QTextEdit):
    def __init__(self) -> None:
        super().__init__(readOnly=True, tabChangesFocus=True)
        flags = Qt.TextInteractionFlag
        self.setTextInteractionFlags(flags.TextSelectableByMouse | flags.TextSelectableByKeyboard)
        self.setAccessibleName(tr("Topic and subject marks"))
        self.places: list[Span] = []  # of each word, in the document

    def show_marks(self, marked: Marked | None, candidates: Sequence[Candidate] = ()) -> None:
        self.blockSignals(True)
        self.clear()
        self.places = []
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 1.25)
        self.document().setDefaultFont(font)
        cursor, block = QTextCursor(self.document()), QTextBlockFormat()
        block.setLeftMargin(indent := QFontMetrics(font).horizontalAdvance("SSP00: "))
        block.setTextIndent(-indent)
        block.setBottomMargin(3)
        cursor.setBlockFormat(block)
        scores = {candidate.position: candidate for candidate in candidates}
        for clause in marked.clauses if marked else ():
            if clause.start:
                cursor.insertBlock()
            if marked:
                self._write(cursor, marked, clause, scores)
        self.moveCursor(QTextCursor.MoveOperation.Start)
        self.blockSignals(False)

    def _write(
        self, cursor: QTextCursor, marked: Marked, clause: Clause, scores: dict[int, Candidate]
    ) -> None:
        muted = _style("muted")
        letters = tr("S: one nominal. SS: several. P: a core predicate.")
        number = tr("0: a simple sentence. 1, 2…: the place among the clauses of a complex one.")
        muted.setToolTip(plain_tip(f"{letters}\n{number}"))
        cursor.insertText(f"{clause.label}: ", muted)
        for position, (before, after) in enumerate(decorations(marked.words, clause), clause.start):
            word, is_core = marked.words[position], position == clause.core
            in_nominal = any(start <= position < end for start, end in clause.nominals)
            style = _style("accent" if is_core else "good" if in_nominal else None)
            cursor.insertText(before, style)
            inner = QTextCharFormat(style)
            inner.setToolTip(plain_tip(f"{word.text}/{word.tag}" + _scores(scores.get(position))))
            if position in scores:
                inner.setUnderlineStyle(QTextCharFormat.UnderlineStyle.DotLine)
            start = cursor.position()
            cursor.insertText(word.text, inner)
            self.places.append((start, cursor.position()))
            cursor.insertText(after, style)
        notes = [tr(TYPE_NAMES[clause.type])]
        if clause.subordinate:
            notes = [tr("counted with the next clause")]
        if any(part.corrected for part in marked.parts if clause.start <= part.start < clause.end):
            notes.append(tr("corrected"))
        cursor.insertText("  " + " · ".join(notes), _style("muted"))

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            place = event.pos()
            place.setY(place.y() + self.verticalScrollBar().value())
            tip = self.document().documentLayout().formatAt(place).toCharFormat().toolTip()
            QToolTip.showText(event.globalPos(), tip, self.viewport())
            return True
        return super().viewportEvent(event)

    def selected_words(self) -> Span | None:
        """The words that the selection touches, or the word at the cursor."""
        cursor = self.textCursor()
        first, last = cursor.selectionStart(), cursor.selectionEnd()
        touched = [
            n for n, (start, end) in enumerate(self.places) if start < max(last, first + 1) and end > first
        ]
        touched = touched or [n for n, (_, end) in enumerate(self.places) if end == first]
        return (touched[0], touched[-1] + 1) if touched else None

    def select_words(self, span: Span) -> None:
        cursor = self.textCursor()
        cursor.setPosition(self.places[span[0]][0])
        cursor.setPosition(self.places[span[1] - 1][1], QTextCursor.MoveMode.KeepAnchor)
        self.setTextCursor(cursor)


def _style(color: str | None) -> QTextCharFormat:
    style = QTextCharFormat()
    if color:
        style.setForeground(theme.color(color))
    return style


def _scores(candidate: Candidate | None) -> str:
    if candidate is None:
        return ""
    text = "\nHF(V) × HF(L2, L1, V) × HF(V, R1, R2)\n= {:.2f} × {:.2f} × {:.2f} = {:.3f}"
    text = text.format(*candidate.frequencies, candidate.score)
    if candidate.probability is not None:
        chance = tr("Chance of being the core, with word features: {chance:.2f}")
        text += "\n" + chance.format(chance=candidate.probability)
    return text
