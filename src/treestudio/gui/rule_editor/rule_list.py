"""The rules of one set, in the order they are tried, each with a box that switches it off."""

from collections.abc import Collection

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem, QWidget

from treestudio.gui import theme
from treestudio.gui.widgets import column, named, plain_tip
from treestudio.i18n import tr
from treestudio.rules import RuleSet

_ID, _SEARCHED = Qt.ItemDataRole.UserRole, Qt.ItemDataRole.UserRole + 1


class RuleList(QWidget):
    chosen = Signal(str)
    switched = Signal(str, bool)

    def __init__(self) -> None:
        super().__init__()
        self.filter = QLineEdit(placeholderText=tr("Find a rule"), clearButtonEnabled=True)
        self.filter.setAccessibleName(tr("Find a rule"))
        self.view = named(QListWidget(), tr("Rules"))
        self.view.setUniformItemSizes(True)
        self.view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        column(self, self.filter, self.view, margin=0, spacing=4)
        self._items: dict[str, QListWidgetItem] = {}
        self._states: dict[str, tuple[object, ...]] = {}
        self.filter.textChanged.connect(self._apply_filter)
        self.view.currentItemChanged.connect(lambda item: self.chosen.emit(item.data(_ID)) if item else None)
        self.view.itemChanged.connect(
            lambda item: self.switched.emit(item.data(_ID), item.checkState() == Qt.CheckState.Checked)
        )

    def show_rules(self, rules: RuleSet, own: Collection[str], current: str) -> None:
        """A rule that the user's file adds or changes is marked *."""
        self.view.blockSignals(True)
        if list(self._items) != list(rules.by_id):
            self.view.clear()
            self._items = {id: QListWidgetItem(self.view) for id in rules.by_id}
            self._states.clear()
        in_force = {rule.id for rule in rules.rules}
        for id, rule in rules.by_id.items():
            state = (id in own, id in in_force, id in rules.disabled, rule.description, rule.match)
            if self._states.get(id) != state:
                self._states[id], item = state, self._items[id]
                item.setText(f"{id} *" if id in own else id)
                item.setData(_ID, id)
                item.setData(_SEARCHED, f"{id} {rule.about} {rule.about_zh} {rule.match}".casefold())
                item.setToolTip(plain_tip(rule.description))
                item.setData(
                    Qt.ItemDataRole.ForegroundRole, None if id in in_force else theme.color("disabled")
                )
                item.setCheckState(Qt.CheckState.Unchecked if id in rules.disabled else Qt.CheckState.Checked)
        if self.filter.text():
            self._apply_filter()
        if current in self._items:
            self.view.setCurrentItem(self._items[current])
        else:
            self.view.setCurrentRow(-1)
        self.view.blockSignals(False)

    def _apply_filter(self) -> None:
        wanted = self.filter.text().casefold()
        for item in self._items.values():
            item.setHidden(wanted not in item.data(_SEARCHED))
