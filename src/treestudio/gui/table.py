"""A table that sorts, filters and exports."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QHeaderView,
    QLineEdit,
    QTableView,
    QWidget,
)

from treestudio import storage
from treestudio.errors import TreeStudioError
from treestudio.gui import dialogs
from treestudio.gui.table_model import Column, Columns, Index, PlainCells, Row, Rows
from treestudio.gui.widgets import button, column, paint_hint, row
from treestudio.i18n import tr

__all__ = ["Column", "Columns", "DataTable", "Index", "PlainCells", "Row", "TableView"]

_ROWS_MEASURED, _LONGEST_MEASURED = 60, 6


class TableView(QTableView):
    """Whole rows, close together, with a hint in place of an empty grid."""

    entered_row = Signal()

    def __init__(self, empty: str = "") -> None:
        super().__init__()
        self.empty = empty
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setShowGrid(False)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)  # scrolling paints only new rows
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(8)
        self._fit_rows()
        self.doubleClicked.connect(self.entered_row)

    def _fit_rows(self) -> None:
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange:
            self._fit_rows()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentIndex().isValid():
            self.entered_row.emit()
        elif event.text().isalnum():  # Qt would search every row for the letter
            event.ignore()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as ground:
            ground.fillRect(event.rect(), self.palette().base())
        super().paintEvent(event)
        if not self.model().rowCount():
            paint_hint(self, self.empty, 16)


class DataTable(QWidget):
    """Each row has a payload, which the signals carry: the row itself, unless one is given."""

    picked = Signal(object)
    activated = Signal(object)

    def __init__(
        self, columns: Columns, name: str = "table", empty: str = "", searchable: bool = True
    ) -> None:
        super().__init__()
        self._name = name
        self._model = Rows([Column(c) if isinstance(c, str) else c for c in columns], self)
        self._just_picked = False
        self.view = TableView(empty)
        self.view.setModel(self._model)
        self.view.setItemDelegate(PlainCells(self))
        self.view.setAlternatingRowColors(True)
        self._name_view()
        self.view.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.view.setSortingEnabled(True)
        self.view.selectionModel().selectionChanged.connect(self._pick)
        self.view.clicked.connect(self._click)
        self.view.entered_row.connect(self._activate)

        self.filter = QLineEdit(self, placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.filter.setAccessibleName(tr("Filter"))
        self.filter.setMaximumWidth(180)
        self.filter.textChanged.connect(self._set_filter)
        self.filter.setVisible(searchable)
        self.export_button = button(tr("Export…"), self._ask_export)
        self.export_button.setEnabled(False)
        self._controls = row(None, self.filter, self.export_button)
        column(self, self._controls, self.view, margin=0, spacing=4)
        self._fit_columns()

    @property
    def rows(self) -> list[Row]:
        """As they are shown: filtered and sorted."""
        return [entry[0] for entry in self._model.shown]

    def add_control(self, widget: QWidget, stretch: int = 0) -> None:
        self._controls.insertWidget(self._controls.count() - 3, widget, stretch)

    def set_empty(self, text: str) -> None:
        self.view.empty = text
        self.view.viewport().update()

    def set_columns(self, columns: Columns) -> None:
        self._model.columns = [Column(c) if isinstance(c, str) else c for c in columns]
        self._model.order = (-1, False)
        self._name_view()
        self.set_rows([])

    def explain_labels(self, number: int, view: str) -> None:
        self._model.columns[number] = self._model.columns[number]._replace(labels=view)

    def _name_view(self) -> None:
        self.view.setAccessibleName(", ".join(c.title for c in self._model.columns) or tr("Results"))

    def set_rows(self, rows: Iterable[Row], payloads: Iterable[Any] | None = None) -> None:
        self._model.entries = _entries(rows, payloads)
        self._model.arrange()
        self._fit_columns()
        self.export_button.setEnabled(bool(self._model.entries))

    def append_rows(self, rows: Iterable[Row], payloads: Iterable[Any] | None = None) -> None:
        were_few = len(self._model.entries) < _ROWS_MEASURED
        self._model.extend(_entries(rows, payloads))
        if were_few:
            self._fit_columns()
        self.export_button.setEnabled(bool(self._model.entries))

    def current(self) -> Any:
        chosen = self.view.selectionModel().selectedRows()
        return self._model.shown[chosen[0].row()][1] if chosen else None

    def mark(self, payload: Any) -> None:
        """Select the row of this payload, without a signal."""
        found = next((n for n, entry in enumerate(self._model.shown) if entry[1] == payload), None)
        self.blockSignals(True)
        if found is None:
            self.view.clearSelection()
        else:
            self.view.selectRow(found)
        self.blockSignals(False)
        self._just_picked = False

    def export(self, path: Path) -> None:
        titles = [c.title for c in self._model.columns]
        with storage.atomic_write(path) as stream:
            if path.suffix.lower() == ".json":
                records = [dict(zip(titles, cells, strict=False)) for cells in self.rows]
                json.dump(records, stream, ensure_ascii=False, indent=1, default=str)
            else:
                stream.write("\ufeff")  # without it, Excel reads Chinese in the locale's encoding
                storage.write_csv(stream, [titles, *self.rows])

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self._fit_columns()

    def _ask_export(self) -> None:
        path = dialogs.save_file(self, tr("Export table"), f"{self._name}.csv", "CSV (*.csv);;JSON (*.json)")
        if path is not None:
            try:
                self.export(path)
            except (TreeStudioError, OSError) as error:
                dialogs.show_error(self, error)

    def _set_filter(self, text: str) -> None:
        self._model.wanted = text.casefold()
        self._model.arrange()

    def _pick(self) -> None:
        if self.view.selectionModel().hasSelection():
            self._just_picked = True
            self.picked.emit(self.current())

    def _activate(self) -> None:
        """Tab puts the cursor on a row without selecting it."""
        if not self.view.selectionModel().hasSelection():
            self.view.selectRow(self.view.currentIndex().row())
        if self.view.selectionModel().hasSelection():
            self.activated.emit(self.current())

    def _click(self) -> None:
        """A click on the row that is already selected picks it again."""
        if not self._just_picked:
            self._pick()
        self._just_picked = False

    def _fit_columns(self) -> None:
        # Qt's own fitting asks the model for every role of a thousand rows.
        model, header, width = self._model, self.view.horizontalHeader(), self.fontMetrics().horizontalAdvance
        sample = model.shown[:_ROWS_MEASURED]
        for number, spec in enumerate(model.columns):
            mode = QHeaderView.ResizeMode.Stretch if spec.stretch else QHeaderView.ResizeMode.Interactive
            header.setSectionResizeMode(number, mode)
            if not spec.stretch:
                texts = sorted({model.text(cells[number], number)[:60] for cells, _ in sample}, key=_length)
                widths = [width(text) + 20 for text in texts[-_LONGEST_MEASURED:]]
                header.resizeSection(number, min(spec.widest, max([width(spec.title) + 26, *widths])))
        header.setStretchLastSection(not any(spec.stretch for spec in model.columns))


def _length(text: str) -> int:
    """A Chinese character counts as two letters."""
    return len(text) + len(text.encode("utf-8", "replace"))


def _entries(rows: Iterable[Row], payloads: Iterable[Any] | None) -> list[tuple[Row, Any]]:
    return [(cells, cells) for cells in rows] if payloads is None else list(zip(rows, payloads, strict=True))
