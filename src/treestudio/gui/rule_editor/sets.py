"""The choice of rule set, its settings, and saving it."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QComboBox, QMenu, QPushButton, QWidget

from treestudio.gui import dialogs
from treestudio.gui.saving import save_rules_as
from treestudio.gui.widgets import named, row
from treestudio.i18n import tr, tr_later
from treestudio.rules.editing import with_setting
from treestudio.workspace import Draft, Workspace
from treestudio.workspace.rulebook import bundled_for

_SLOT_TITLES = {
    "stb": "CTB → STB",
    "ccg": "CTB → CCG",
    "stb-tct": "TCT → STB",
    "ccg-tct": "TCT → CCG",
    "tags": tr_later("Function tags"),
}


class SetChooser(QWidget):
    leaving = Signal()  # time to hand in what is still being typed
    slot_changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._rules = workspace, workspace.rules
        self.slot = "stb"
        self.slots = named(QComboBox(), tr("Conversion"))
        for slot, title in _SLOT_TITLES.items():
            self.slots.addItem(tr(title), slot)
        self.set_button = named(QPushButton(), tr("Rule set"))
        self.settings_button = QPushButton(tr("Settings"))
        for button, fill in ((self.set_button, self._fill_sets), (self.settings_button, self._fill_settings)):
            menu = QMenu(button)
            menu.aboutToShow.connect(self.leaving)
            menu.aboutToShow.connect(partial(fill, menu))
            button.setMenu(menu)
        self.setLayout(row(self.slots, self.set_button, self.settings_button))
        self.slots.currentIndexChanged.connect(self._follow_slot)

    @property
    def draft(self) -> Draft:
        return self._rules.drafts[self.slot]

    def choose_slot(self, slot: str) -> None:
        self.slots.setCurrentIndex(self.slots.findData(slot))

    def set_text(self, text: str) -> None:
        target, _, kind = self.slot.partition("-")
        self._rules.set_text(target, kind, text)

    def refresh(self) -> None:
        draft = self.draft
        name = draft.path.name if draft.path else draft.extends
        if draft.is_unsaved:
            name = tr("{name}, changed").format(name=name)
        self.set_button.setText(name.replace("&", "&&"))
        self.settings_button.setEnabled(bool(draft.rules.choices))

    def save(self) -> bool:
        self.leaving.emit()
        path = self.draft.path
        if path is None:
            return self.save_as()
        if self._rules.changed_on_disk(self.slot, path):
            text = tr("another program has changed the file since it was read")
            choice = dialogs.choose(self, f"{path}: {text}", "", [tr("Save as…"), tr("Overwrite it")])
            if choice != 1:
                return choice == 0 and self.save_as()
        self._rules.save(self.slot, path)
        return True

    def save_as(self) -> bool:
        return save_rules_as(self, self._workspace, self.slot)

    def use(self, name: str) -> None:
        if self._may_drop():
            self._rules.use(self.slot, name)

    def _open(self) -> None:
        paths = dialogs.open_files(self, tr("Open a rule set"), f"{tr('Rule sets')} (*.toml)")
        if paths and self._may_drop():
            self._rules.use(self.slot, paths[0])

    def _may_drop(self) -> bool:
        if not self.draft.is_unsaved:
            return True
        choice = dialogs.choose(self, tr("Save your changes to the rules?"), "", [tr("Save"), tr("Discard")])
        return self.save() if choice == 0 else choice == 1

    def _follow_slot(self) -> None:
        self.leaving.emit()
        self.slot = self.slots.currentData()
        self.slot_changed.emit()

    def _fill_sets(self, menu: QMenu) -> None:
        menu.clear()
        for name in bundled_for(self.slot):
            action = menu.addAction(name, partial(self.use, name))
            action.setCheckable(True)
            action.setChecked(self.draft.is_plain and self.draft.extends == name)
        menu.addSeparator()
        menu.addAction(tr("Open a rule set…"), self._open)
        menu.addAction(tr("Save as…"), self.save_as)

    def _fill_settings(self, menu: QMenu) -> None:
        def choose(name: str, value: str) -> None:
            self.set_text(with_setting(self.draft.text, name, value))

        menu.clear()
        for name, values in self.draft.rules.choices.items():
            group = QActionGroup(menu)
            menu.addSeparator()
            for value in values:
                text = f"{name} = {value}".replace("&", "&&")
                action = QAction(
                    text, group, checkable=True, checked=self.draft.rules.settings[name] == value
                )
                action.triggered.connect(lambda _=False, name=name, value=value: choose(name, value))
                menu.addAction(action)
