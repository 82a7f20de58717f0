"""The rows of a table: filtered, sorted and painted."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import (
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from treestudio.gui import glossary, theme
from treestudio.gui.widgets import plain_tip
from treestudio.workspace import Sentence

Index = QModelIndex | QPersistentModelIndex
Row = Sequence[Any]

_ROOT = QModelIndex()
_Role = Qt.ItemDataRole
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


class Column(NamedTuple):
    title: str
    format: str = "{:.1f}"  # of fractions
    stretch: bool = False
    tip: str = ""
    widest: int = 380  # pixels
    labels: str = ""  # the view whose labels the cells hold, for a hover to explain


Columns = Sequence[str | Column]


class LazyText:
    """A cell with a sentence's words, which are read only if its row is shown."""

    def __init__(self, sentence: Sentence) -> None:
        self._sentence = sentence

    def __str__(self) -> str:
        return self._sentence.text()


class Rows(QAbstractTableModel):
    def __init__(self, columns: list[Column], parent: QWidget) -> None:
        super().__init__(parent)
        self.columns = columns
        self.entries: list[tuple[Row, Any]] = []
        self.shown: list[tuple[Row, Any]] = []
        self.wanted = ""
        self.order = (-1, False)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.shown)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.columns)

    def text(self, value: Any, number: int) -> str:
        if isinstance(value, float):
            return self.columns[number].format.format(value)
        return "" if value is None else str(value)

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.DisplayRole:
            return self.text(self.shown[index.row()][0][index.column()], index.column())
        if role == _Role.TextAlignmentRole:
            return _RIGHT if isinstance(self.shown[index.row()][0][index.column()], int | float) else None
        if role == _Role.ToolTipRole:
            value = self.shown[index.row()][0][index.column()]
            if (view := self.columns[index.column()].labels) and (
                meaning := glossary.explain_cell(view, str(value))
            ):
                return plain_tip(meaning)
            return plain_tip(value) if isinstance(value, str) and len(value) > 12 else None
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return None
        if role == _Role.DisplayRole:
            return self.columns[section].title
        if role == _Role.TextAlignmentRole:
            return _RIGHT if self.entries and isinstance(self.entries[0][0][section], int | float) else _LEFT
        return plain_tip(self.columns[section].tip) or None if role == _Role.ToolTipRole else None

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self.order = (column, order == Qt.SortOrder.DescendingOrder)
        self.arrange()

    def passing(self, entries: list[tuple[Row, Any]]) -> list[tuple[Row, Any]]:
        if not self.wanted:
            return list(entries)
        return [entry for entry in entries if self.wanted in "\t".join(map(str, entry[0])).casefold()]

    def arrange(self) -> None:
        number, descending = self.order

        def key(entry: tuple[Row, Any]) -> tuple[int, Any]:
            value = entry[0][number]
            return (1, value) if isinstance(value, int | float) else (2, str(value)) if value else (0, "")

        self.beginResetModel()
        self.shown = self.passing(self.entries)
        if number >= 0:
            self.shown.sort(key=key, reverse=descending)
        self.endResetModel()

    def extend(self, entries: list[tuple[Row, Any]]) -> None:
        self.entries += entries
        if self.order[0] >= 0:
            self.arrange()
        elif passing := self.passing(entries):
            self.beginInsertRows(_ROOT, len(self.shown), len(self.shown) + len(passing) - 1)
            self.shown += passing
            self.endInsertRows()


class PlainCells(QStyledItemDelegate):
    """Text, in its `tone` if it has one. Qt's own delegate is slower: it asks the model for seven roles."""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, theme.color("tint"))
        model = index.model()
        assert isinstance(model, Rows)
        value, area = model.shown[index.row()][0][index.column()], option.rect.adjusted(6, 0, -6, 0)
        text = model.text(value, index.column())[: area.width() // 3].replace("\n", " ")
        painter.setPen(theme.color(getattr(value, "tone", "text")))
        painter.drawText(
            area,
            _RIGHT if isinstance(value, int | float) else _LEFT,
            option.fontMetrics.elidedText(text, Qt.TextElideMode.ElideRight, area.width()),
        )
