"""Text fields with a list of completions: one of a single line, and one that wraps a long pattern."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QMimeData, QModelIndex, QObject, Qt, Signal
from PySide6.QtGui import QAction, QKeyEvent, QStandardItem, QStandardItemModel, QTextCursor
from PySide6.QtWidgets import QCompleter, QLineEdit, QPlainTextEdit, QTreeView

from treestudio.gui import theme
from treestudio.gui.icons import icon
from treestudio.gui.utf16 import units, up_to
from treestudio.workbench import Completion

_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_GOES_ON = ("operator", "action", "keyword")  # after these, more must follow
_WIDEST_LIST = 620

Offers = Callable[[str], list[Completion]]


class Field(QLineEdit):
    """`offers` gets the text before the cursor."""

    completed = Signal()

    def __init__(self, name: str, offers: Offers, placeholder: str = "") -> None:
        super().__init__(placeholderText=placeholder, maxLength=2**20)
        self.setAccessibleName(name)
        self.setMinimumHeight(self.sizeHint().height())  # Chinese is taller than the code font
        self.setFont(theme.code_font())
        self.list = OfferList(self, offers)

    def add_list_button(self, text: str) -> None:
        action = QAction(icon("down"), text, self)
        action.triggered.connect(lambda: self.list.open(""))
        self.addAction(action, QLineEdit.ActionPosition.TrailingPosition)

    def show_text(self, text: str) -> None:
        self.setText(text)
        self.setCursorPosition(0)

    def point_at(self, column: int) -> None:
        """Select the character at a column, counted from 1."""
        at = min(max(column, 1), len(self.text())) - 1
        self.setSelection(units(self.text()[:at]), units(self.text()[at : at + 1]))

    def put(self, text: str, start: int, end: int) -> None:
        self.setSelection(start, end - start)
        self.insert(text)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down:
            self.list.open()
        else:
            super().keyPressEvent(event)
        if event.key() in _ENTER:
            event.accept()


class WrappingField(QPlainTextEdit):
    """Used like a `Field`, whose names it shares."""

    completed = Signal()
    textEdited = Signal()
    returnPressed = Signal()

    def __init__(self, name: str, offers: Offers, placeholder: str = "") -> None:
        super().__init__(placeholderText=placeholder, tabChangesFocus=True)
        self.setAccessibleName(name)
        self.setFont(theme.code_font())
        self.document().setDocumentMargin(2)
        self.setMinimumHeight(2 * self.fontMetrics().lineSpacing() + 8)
        self.setSizePolicy(self.sizePolicy().horizontalPolicy(), self.sizePolicy().Policy.Ignored)
        self.list = OfferList(self, offers)
        self._typed = True
        self.textChanged.connect(lambda: self.textEdited.emit() if self._typed else None)

    def text(self) -> str:
        return self.toPlainText()

    def setText(self, text: str) -> None:
        if text != self.text():
            self._typed = False
            self.setPlainText(text)
            self._typed = True

    show_text = setText

    def cursorPosition(self) -> int:
        return self.textCursor().position()

    def put(self, text: str, start: int, end: int) -> None:
        cursor = self.textCursor()
        cursor.setPosition(start)
        cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
        cursor.insertText(text)

    def insertFromMimeData(self, source: QMimeData) -> None:
        self.insertPlainText(source.text().strip("\r\n"))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        on_last_line = not self.textCursor().movePosition(QTextCursor.MoveOperation.Down)
        if event.key() in _ENTER:
            self.returnPressed.emit()
        elif event.key() == Qt.Key.Key_Down and on_last_line:
            self.list.open()
        else:
            super().keyPressEvent(event)


class OfferList(QObject):
    """Opens while typing. Tab takes the first offer; Enter takes one only after it was chosen."""

    def __init__(self, field: Field | WrappingField, offers: Offers) -> None:
        super().__init__(field)
        self._field, self._offers = field, offers
        self.offered: list[Completion] = []
        self._model = QStandardItemModel(self)
        self.popup = QTreeView(headerHidden=True, rootIsDecorated=False, uniformRowHeights=True)
        self.popup.setAllColumnsShowFocus(True)
        self.popup.setStyleSheet("QTreeView { border: 1px solid palette(placeholder-text); }")
        self._completer = QCompleter(self._model, self)
        self._completer.setPopup(self.popup)
        self._completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self._completer.setMaxVisibleItems(8)
        self._completer.setWidget(field)
        self.popup.clicked.connect(lambda index: self._take(index.row()))
        self.popup.installEventFilter(self)
        field.textEdited.connect(self._follow_typing)

    def open(self, before: str | None = None) -> None:
        field = self._field
        if before is None:
            before = up_to(field.text(), field.cursorPosition())
        self.offered = self._offers(before)
        if all(offer.text == before[offer.start :] for offer in self.offered):
            self.popup.hide()
            return
        self._model.clear()
        for offer in self.offered:
            about = QStandardItem(offer.about.replace("\n", "; "))
            about.setForeground(theme.color("muted"))
            self._model.appendRow([QStandardItem(offer.text), about])
        width = self.popup.fontMetrics().horizontalAdvance
        first = max(width(offer.text) for offer in self.offered) + 24
        place = field.cursorRect()
        place.setWidth(min(_WIDEST_LIST, first + max(width(offer.about) for offer in self.offered) + 40))
        place.setTop(0)
        place.setBottom(field.height() - 1)
        field.setFocus()
        self._completer.complete(place)
        self.popup.setColumnWidth(0, first)
        self.popup.setCurrentIndex(QModelIndex())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        chosen = self.popup.currentIndex().row()
        if event.key() == Qt.Key.Key_Tab or (event.key() in _ENTER and chosen >= 0):
            self._take(max(chosen, 0))
            return True
        if event.key() in (*_ENTER, Qt.Key.Key_Escape):
            self.popup.hide()
            if event.key() in _ENTER:
                self._field.returnPressed.emit()
            return True
        return False

    def _follow_typing(self) -> None:
        if self._field.text().strip():
            self.open()
        else:
            self.popup.hide()

    def _take(self, number: int) -> None:
        field, offer = self._field, self.offered[number]
        end = units(field.text()) if offer.kind == "rule" else field.cursorPosition()
        field.put(offer.text + " " * (offer.kind in _GOES_ON), units(field.text()[: offer.start]), end)
        if offer.kind not in _GOES_ON:
            self.popup.hide()
        field.completed.emit()
