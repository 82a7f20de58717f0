"""One-line fields for a pattern, for actions and for a rule's id, each with completion."""

from collections.abc import Callable, Iterable
from functools import cache

from PySide6.QtCore import QEvent, QModelIndex, Qt, Signal
from PySide6.QtGui import QAction, QKeyEvent, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QCompleter, QLineEdit, QTreeView

from treestudio.gui import glossary, theme
from treestudio.gui.icons import icon
from treestudio.i18n import language, tr
from treestudio.rules import Rule, RuleSet
from treestudio.trees.tagsets import tag_set
from treestudio.workbench import Completion, complete_action

ACTION_SEPARATOR = ";"
_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_WIDEST_LIST = 620

Offers = Callable[[str], list[Completion]]


class Field(QLineEdit):
    """`offers` gets the text before the cursor. The list opens while typing, or with the Down key."""

    completed = Signal()

    def __init__(self, name: str, offers: Offers, placeholder: str = "") -> None:
        super().__init__(accessibleName=name, placeholderText=placeholder)
        self.setFont(theme.code_font())
        self.setMaxLength(2**20)
        self._offers = offers
        self.offered: list[Completion] = []
        self._model = QStandardItemModel(self)
        self.popup = QTreeView(headerHidden=True, rootIsDecorated=False, uniformRowHeights=True)
        self.popup.setAllColumnsShowFocus(True)
        self._completer = QCompleter(self._model, self)
        self._completer.setPopup(self.popup)
        self._completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self._completer.setMaxVisibleItems(9)
        self._completer.setWidget(self)
        self._completer.activated[QModelIndex].connect(self._take)  # type: ignore[index]
        self.textEdited.connect(self._offer_while_typing)

    def add_list_button(self, text: str) -> None:
        action = QAction(icon("down"), text, self)
        action.triggered.connect(lambda: (self.setFocus(), self.offer("")))
        self.addAction(action, QLineEdit.ActionPosition.TrailingPosition)

    def show_text(self, text: str) -> None:
        self.setText(text)
        self.setCursorPosition(0)

    def point_at(self, column: int) -> None:
        """Select the character at a column, counted from 1."""
        at = min(max(column, 1), len(self.text())) - 1
        self.setSelection(_units(self.text()[:at]), _units(self.text()[at : at + 1]))

    def offer(self, before: str | None = None) -> None:
        before = self._before() if before is None else before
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
        place = self.cursorRect()
        place.setWidth(min(_WIDEST_LIST, first + max(width(offer.about) for offer in self.offered) + 40))
        place.moveBottom(self.height() - 1)
        self._completer.complete(place)
        self.popup.setColumnWidth(0, first)
        self.popup.setCurrentIndex(QModelIndex())  # Enter takes an offer only once one is chosen

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and self.popup.isVisible():
            chosen = self.popup.currentIndex()
            if event.key() == Qt.Key.Key_Tab or (event.key() in _ENTER and chosen.isValid()):
                self._take(chosen if chosen.isValid() else self._model.index(0, 0))
                event.accept()
                return True
            if event.key() in (*_ENTER, Qt.Key.Key_Escape):
                self.popup.hide()
                if event.key() == Qt.Key.Key_Escape:
                    event.accept()
                    return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down and not self.popup.isVisible():
            self.offer()
        else:
            super().keyPressEvent(event)
        if event.key() in _ENTER:
            event.accept()

    def _before(self) -> str:
        return (
            self.text()
            .encode("utf-16-le", "replace")[: 2 * self.cursorPosition()]
            .decode("utf-16-le", "replace")
        )

    def _offer_while_typing(self) -> None:
        if self.text().strip():
            self.offer()
        else:
            self.popup.hide()

    def _take(self, index: QModelIndex) -> None:
        offer, end = self.offered[index.row()], self.cursorPosition()
        self.popup.hide()
        start = _units(self.text()[: offer.start])
        if offer.kind == "rule":
            self.selectAll()
        elif end > start:
            self.setSelection(start, end - start)
        self.insert(offer.text + " " * (offer.kind in ("operator", "action", "keyword")))
        if offer.kind not in ("operator", "action", "keyword"):
            self.popup.hide()
        self.completed.emit()


def _units(text: str) -> int:
    """Qt counts in UTF-16, where a rare character takes two places."""
    return len(text.encode("utf-16-le", "replace")) // 2


def source_labels(kind: str) -> dict[str, str]:
    """The labels of a kind of tree, each with its meaning."""
    return _source_labels(kind, language())


@cache
def _source_labels(kind: str, _language: str) -> dict[str, str]:
    tags = tag_set(kind)
    return explained((*tags.phrases, *tags.tags), "source", kind)


def explained(labels: Iterable[str], view: str, kind: str = "ctb") -> dict[str, str]:
    return {label: glossary.explain(label, view, kind).removeprefix(f"{label}: ") for label in labels}


def offer_rules(before: str, rules: Iterable[Rule]) -> list[Completion]:
    """Rules whose id holds the text, then those whose description does."""
    wanted = before.strip().casefold()
    found = [rule for rule in rules if wanted in f"{rule.id}\n{rule.description}".casefold()]
    found.sort(key=lambda rule: (wanted not in rule.id.casefold(), rule.id))
    return [Completion(rule.id, "rule", rule.description, 0) for rule in found]


def offer_actions(before: str, rules: RuleSet, pattern: str) -> list[Completion]:
    """For the last of the actions in the text."""
    start = before.rfind(ACTION_SEPARATOR) + 1
    offers = complete_action(before[start:], rules, pattern)
    meanings = explained((offer.text for offer in offers if offer.kind == "value"), rules.target)
    meanings["it"] = tr("the node where the pattern starts")
    return [o._replace(start=start + o.start, about=o.about or meanings.get(o.text, "")) for o in offers]
