"""The rows of the sentence list. Only those in sight are ever read, so a whole treebank costs nothing."""

from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QObject, QSize, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from treestudio.gui import theme
from treestudio.gui.table import Index
from treestudio.gui.widgets import plain_tip
from treestudio.i18n import tr
from treestudio.workspace import Sentence, Workspace
from treestudio.workspace.sentence import STATUSES

SIGNS = {"new": "", "progress": "◐", "done": "✓", "doubtful": "?"}
_INKS = {"new": "muted", "progress": "accent", "done": "good", "doubtful": "warning"}
_ROOT = QModelIndex()


class SentenceModel(QAbstractListModel):
    def __init__(self, workspace: Workspace, parent: QObject) -> None:
        super().__init__(parent)
        self.workspace = workspace
        self.indices: list[int] | None = None  # None: all sentences
        self._rows: dict[int, int] = {}
        self._count = 0

    def show(self, indices: list[int] | None) -> None:
        self.beginResetModel()
        self.indices = indices
        self._rows = {index: at for at, index in enumerate(indices or ())}
        self._count = len(self.workspace.sentences if indices is None else indices)
        self.endResetModel()

    def follow_size(self) -> None:
        count = len(self.workspace.sentences)
        if self.indices is not None:
            if max(self.indices, default=-1) >= count:
                self.show([index for index in self.indices if index < count])
        elif count > self._count:
            self.beginInsertRows(_ROOT, self._count, count - 1)
            self._count = count
            self.endInsertRows()
        elif count < self._count:
            self.show(None)

    def index_at(self, at: int) -> int:
        return at if self.indices is None else self.indices[at]

    def row_of(self, index: int) -> int | None:
        if self.indices is None:
            return index if 0 <= index < self._count else None
        return self._rows.get(index)

    def sentence_at(self, at: int) -> Sentence | None:
        index, sentences = self.index_at(at), self.workspace.sentences
        return sentences[index] if index < len(sentences) else None

    def rowCount(self, parent: Index = _ROOT) -> int:
        return self._count

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        sentence = self.sentence_at(index.row())
        if sentence is None:
            return None
        if role == Qt.ItemDataRole.DisplayRole:
            return sentence.text()
        if role == Qt.ItemDataRole.ToolTipRole:
            flag = tr("The source tree changed after this gold was made") if sentence.is_flagged else ""
            lines = [
                sentence.text()[:400],
                tr(STATUSES[sentence.status]),
                flag,
                sentence.note,
                sentence.place,
            ]
            return plain_tip("\n".join(filter(None, lines)))
        return None


class SentenceDelegate(QStyledItemDelegate):
    def __init__(self, model: SentenceModel) -> None:
        super().__init__(model)
        self._model = model

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(100, option.fontMetrics.height() + 4)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        sentence = self._model.sentence_at(index.row())
        if sentence is None:
            return
        area, metrics = option.rect, option.fontMetrics
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(area, theme.color("tint"))
            painter.fillRect(area.x(), area.y(), 3, area.height(), theme.color("accent"))
        number_end = 8 + metrics.horizontalAdvance(str(len(self._model.workspace.sentences)))
        text_start = number_end + metrics.horizontalAdvance("口") + 8
        text = sentence.text()
        sign, ink = SIGNS[sentence.status], _INKS[sentence.status]
        if not text or sentence.is_flagged:
            sign, ink = "⚠", "bad"

        def write(words: str, colour: str, left: int, right: int, align: Qt.AlignmentFlag) -> None:
            painter.setPen(theme.color(colour))
            box = area.adjusted(left, 0, right - area.width(), 0)
            painter.drawText(box, align | Qt.AlignmentFlag.AlignVCenter, words)

        write(str(self._model.index_at(index.row()) + 1), "muted", 0, number_end, Qt.AlignmentFlag.AlignRight)
        write(sign, ink, number_end, text_start, Qt.AlignmentFlag.AlignHCenter)
        shown = ("※ " if sentence.note else "") + (text[:80] or tr("(cannot be read)"))
        shown = metrics.elidedText(shown, Qt.TextElideMode.ElideRight, area.width() - text_start - 4)
        write(shown, "text" if text else "muted", text_start, area.width(), Qt.AlignmentFlag.AlignLeft)
