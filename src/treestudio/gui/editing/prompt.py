"""A field that opens beside a node, with completions under it."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QEvent, QObject, QPoint, QRect, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QPalette
from PySide6.QtWidgets import QAbstractItemView, QFrame, QLineEdit, QTreeWidget, QTreeWidgetItem, QWidget

from treestudio.errors import TreeStudioError
from treestudio.gui import theme
from treestudio.gui.widgets import column, plain_label

_WIDTH_IN_LETTERS = 56
_MOST_ROWS = 9


class Choice(NamedTuple):
    text: str
    about: str = ""
    key: str = ""  # typing just this takes the choice at once


def described(text: str, explanation: str, key: str = "") -> Choice:
    """A choice with the glossary's last line on it, less the label that the line starts with."""
    return Choice(text, explanation.rpartition("\n")[2].partition(": ")[2], key)


class Question(NamedTuple):
    title: str
    text: str = ""
    complete: Callable[[str], Sequence[Choice]] | None = None
    check: Callable[[str], object] | None = None  # raises TreeStudioError as the user types
    one_letter: bool = False  # the answer is a Latin letter, which an input method would hold back


def matching(choices: Iterable[Choice], typed: str) -> list[Choice]:
    """Those that start with what was typed, in any case, an exact match first; then those described so."""
    wanted = typed.casefold()
    ranked = [
        (choice.text != typed, choice.text.casefold() != wanted, not starts, number, choice)
        for number, choice in enumerate(choices)
        if (starts := choice.text.casefold().lstrip("" if wanted[:1] == "*" else "*").startswith(wanted))
        or choice.key == typed
        or (not typed.isascii() and typed in choice.about)
    ]
    return [choice for *_, choice in sorted(ranked)]


class _LetterField(QLineEdit):
    def inputMethodQuery(self, query: Qt.InputMethodQuery, argument: object = None, /) -> Any:
        # A line edit says yes to this query even when WA_InputMethodEnabled is off.
        return False if query == Qt.InputMethodQuery.ImEnabled else super().inputMethodQuery(query)


class Prompt(QFrame):
    """A child of the window, not a pop-up: input methods do not work in pop-ups on every system."""

    closed = Signal()

    def __init__(
        self, owner: QWidget, place: QRect, question: Question, answer: Callable[[str], None]
    ) -> None:
        super().__init__(owner.window())
        self._owner, self._question, self._answer = owner, question, answer
        self._place = place.translated(owner.mapTo(owner.window(), QPoint()))
        self._open = True
        self.setObjectName("prompt")
        self.setStyleSheet(
            f"#prompt {{ background: palette(window); border: 1px solid {theme.color('accent').name()}; "
            "border-radius: 5px; }"
        )
        self.field = (_LetterField if question.one_letter else QLineEdit)(question.text)
        self.field.setAccessibleName(question.title)
        self.choices = QTreeWidget()
        self.choices.setColumnCount(2)
        self.choices.setHeaderHidden(True)
        self.choices.setRootIsDecorated(False)
        self.choices.setFrameShape(QFrame.Shape.NoFrame)
        self.choices.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.choices.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.choices.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.error = plain_label()
        self.error.setWordWrap(True)
        colours = self.error.palette()
        colours.setColor(QPalette.ColorRole.WindowText, theme.color("bad"))
        self.error.setPalette(colours)
        title = plain_label(question.title)
        title.setWordWrap(True)
        column(self, title, self.field, self.error, self.choices, spacing=4)
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("x") * _WIDTH_IN_LETTERS)

        self.field.textEdited.connect(self._typed)
        self.field.installEventFilter(self)
        self.choices.itemClicked.connect(lambda item: self._accept(item.data(0, Qt.ItemDataRole.UserRole)))
        self._offer("")
        self._above = self._place.bottom() + self.height() > owner.window().height()
        self._show_error("")
        self.show()
        self.field.selectAll()
        self.field.setFocus()

    def _offer(self, typed: str) -> Sequence[Choice]:
        choices = self._question.complete(typed) if self._question.complete else ()
        self.choices.clear()
        for choice in choices:
            shown = f"{choice.key}    {choice.text}" if choice.key not in ("", choice.text) else choice.text
            item = QTreeWidgetItem(self.choices, [shown, choice.about])
            item.setData(0, Qt.ItemDataRole.UserRole, choice.text)
        if typed and (first := self.choices.topLevelItem(0)):
            self.choices.setCurrentItem(first)
        self.choices.resizeColumnToContents(0)
        self.choices.setColumnWidth(0, self.choices.columnWidth(0) + 12)
        self.choices.setFixedHeight(max(0, self.choices.sizeHintForRow(0)) * min(len(choices), _MOST_ROWS))
        self.choices.setVisible(bool(choices))
        self.adjustSize()
        return choices

    def _typed(self, text: str) -> None:
        choices = self._offer(text.strip())
        self._show_error("")
        if taken := next((choice for choice in choices if choice.key and choice.key == text.lower()), None):
            self._accept(taken.text)
        elif self._question.check and text.strip() and not choices:
            try:
                self._question.check(text)
            except TreeStudioError as error:
                self._show_error(error.cause)

    def _show_error(self, text: str) -> None:
        self.error.setText(text)
        self.error.setVisible(bool(text))
        self.adjustSize()
        room, place = self._owner.window().rect().adjusted(4, 4, -4, -4), self._place
        x = min(place.left() - 8, room.right() - self.width())
        y = place.top() - self.height() - 4 if self._above else place.bottom() + 6
        self.move(max(room.left(), x), max(room.top(), min(y, room.bottom() - self.height())))

    def _accept(self, text: str) -> None:
        try:
            self._answer(text)
        except TreeStudioError as error:
            self._show_error(error.cause)
        else:
            self.dismiss()

    def dismiss(self) -> None:
        if self._open:
            self._open = False
            if self.window().focusWidget() is self.field:
                self._owner.setFocus()
            self.hide()
            self.closed.emit()
            self.deleteLater()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFocusEvent) and event.lostFocus():
            # An input method's candidate window, or the field's own menu, may take the focus for a while.
            if event.reason() not in (
                Qt.FocusReason.ActiveWindowFocusReason,
                Qt.FocusReason.PopupFocusReason,
            ):
                self.dismiss()
        elif isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            return self._press(event.key())
        return False

    def _press(self, key: int) -> bool:
        current = next(iter(self.choices.selectedItems()), None)
        text = current.data(0, Qt.ItemDataRole.UserRole) if current else self.field.text().strip()
        if key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._accept(text)
        elif key == Qt.Key.Key_Escape:
            self.dismiss()
        elif key == Qt.Key.Key_Tab:
            self.field.setText(text)
            self._offer(text)
        elif key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            step, count = 1 if key == Qt.Key.Key_Down else -1, self.choices.topLevelItemCount()
            row = self.choices.indexOfTopLevelItem(current) + step if current else min(0, step)
            if count and (item := self.choices.topLevelItem(row % count)):
                self.choices.setCurrentItem(item)
        else:
            return False
        return True
