"""A table of results, whose cells can hold a highlighted part of a sentence or a coloured verdict."""

from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QStyle, QStyleOptionViewItem

from treestudio.gui import theme
from treestudio.gui.table import Column, DataTable, Index, PlainCells
from treestudio.workbench import Marked

_MARGIN = 4
_CENTRED = Qt.AlignmentFlag.AlignVCenter
_MOST_CHARACTERS = 200  # more than any cell can show on one side of the marked part


class Toned(str):
    """A text in one of the theme's colours. It must say the same without the colour."""

    tone: str

    def __new__(cls, text: str, tone: str) -> "Toned":
        made = super().__new__(cls, text)
        made.tone = tone
        return made


class Results(DataTable):
    """Its panel exports it, as part of a report."""

    def __init__(self, columns: Sequence[str | Column], empty: str = "", searchable: bool = False) -> None:
        super().__init__(columns, empty=empty, searchable=searchable)
        self.export_button.hide()
        self.view.setItemDelegate(_Cells(self))

    @property
    def payloads(self) -> list[Any]:
        """Of the rows that are shown, in their order."""
        return [payload for _, payload in self._model.shown]

    def cell(self, index: Index) -> object:
        return self._model.shown[index.row()][0][index.column()]

    def clear(self, hint: str) -> None:
        self.set_empty(hint)
        self.set_rows([])

    def narrow(self, widths: Mapping[int, int]) -> None:
        """Keep these columns to at most these widths, to leave room for the sentence."""
        header = self.view.horizontalHeader()
        for number, width in widths.items():
            header.resizeSection(number, min(width, header.sectionSize(number)))

    def mark(self, payload: Any) -> None:
        super().mark(payload)
        for index in self.view.selectionModel().selectedRows():
            self.view.doItemsLayout()
            self.view.scrollTo(index)

    def pick_row(self, number: int = 0) -> None:
        self.view.selectRow(number)
        self._just_picked = False


class _Cells(PlainCells):
    def __init__(self, table: Results) -> None:
        super().__init__(table)
        self._table = table

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        cell = self._table.cell(index)
        if not isinstance(cell, Marked):
            super().paint(painter, option, index)
            return
        view = self._table.view
        view.style().drawControl(QStyle.ControlElement.CE_ItemViewItem, option, painter, view)
        area, metrics = option.rect.adjusted(_MARGIN, 0, -_MARGIN, 0), option.fontMetrics
        width, Elide = metrics.horizontalAdvance, Qt.TextElideMode
        part = metrics.elidedText(
            cell.part[:_MOST_CHARACTERS] or "∅", Elide.ElideRight, area.width() * 4 // 5
        )
        before, after = cell.before[-_MOST_CHARACTERS:], cell.after[:_MOST_CHARACTERS]
        room = area.width() - width(part) - _MARGIN
        before = metrics.elidedText(before, Elide.ElideLeft, max(room // 2, room - width(after)))
        after = metrics.elidedText(after, Elide.ElideRight, room - width(before))
        marked = QRect(area.left() + width(before), area.top() + 1, width(part) + _MARGIN, area.height() - 2)
        painter.save()
        painter.fillRect(marked, theme.color("caution"))
        painter.fillRect(marked.adjusted(0, marked.height() - 2, 0, 0), theme.color("warning"))
        painter.setPen(theme.color("text"))
        painter.drawText(area, _CENTRED, before)
        painter.drawText(marked, Qt.AlignmentFlag.AlignCenter, part)
        painter.drawText(area.adjusted(marked.right() + 1 - area.left(), 0, 0, 0), _CENTRED, after)
        painter.restore()
