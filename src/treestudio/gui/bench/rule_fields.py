"""The fields of one rule, read from and written to its TOML keys."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLineEdit, QMenu, QPushButton, QWidget

from treestudio.gui import theme
from treestudio.gui.bench.fields import Field, WrappingField
from treestudio.gui.bench.offers import ACTION_SEPARATOR, offer_actions, source_labels
from treestudio.gui.bench.parts import Status
from treestudio.gui.widgets import named, plain_label, plain_tip, row
from treestudio.i18n import language, tr
from treestudio.rules import RuleSet
from treestudio.workbench import complete_pattern

_PLACES = ("before", "after")


class RuleFields(QWidget):
    edited = Signal()  # by the user

    def __init__(self, rules: Callable[[], RuleSet]) -> None:
        super().__init__()
        self._rules = rules
        self._table: dict[str, Any] = {}
        self._shown: dict[str, str] = {}
        self.name = named(QLineEdit(), tr("Name"))
        self.stage = named(QComboBox(), tr("Stage"))
        self.stage.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.place = named(QComboBox(minimumContentsLength=18), tr("Order"))
        self.place.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.place.setToolTip(plain_tip(tr("Within a stage, the first rule that matches a node wins it")))
        self.on = QCheckBox(tr("On"))
        self.pattern = WrappingField(
            tr("Pattern"),
            lambda before: complete_pattern(before, rules(), source_labels(rules().source)),
            tr("Select nodes in the tree, or type a pattern"),
        )
        self.count = Status()
        self.show_button = QPushButton(tr("Show matches"))
        self.do = Field(tr("Actions"), lambda before: offer_actions(before, rules(), self.pattern.text()))
        self.do.setPlaceholderText(tr("What to do where it matches"))
        self.action_menu = QMenu(self)
        self.action_button = QPushButton(tr("Add an action"))
        self.action_button.setMenu(self.action_menu)
        self.about = named(QLineEdit(placeholderText=tr("The fact of grammar that it states")), tr("About"))
        self.tree = named(QLineEdit(placeholderText=tr("A tree (optional)")), tr("Example tree"))
        self.gives = named(QLineEdit(placeholderText=tr("Part of its output")), tr("Example output"))
        self.example_button = QPushButton(tr("Use this sentence"))
        self.example_button.setToolTip(plain_tip(tr("Make the open sentence the rule's example")))
        for line in (self.tree, self.gives):
            line.setFont(theme.code_font())
            line.setMaxLength(2**20)
        self._lay_out()
        for field in self._texts().values():
            field.textEdited.connect(self.edited)
        for signal in (self.stage.activated, self.place.activated, self.on.clicked):
            signal.connect(self.edited)
        self.stage.currentTextChanged.connect(self._offer_places)

    def _lay_out(self) -> None:
        grid = QGridLayout(self)
        grid.setVerticalSpacing(2)
        grid.setHorizontalSpacing(6)
        grid.setContentsMargins(0, 0, 0, 0)
        example = row(self.tree, plain_label(tr("gives")), self.gives)
        lines = (
            (tr("Name"), row(self.name, plain_label(tr("Stage")), self.stage, self.place), self.on),
            ("", row(self.count), None),  # above the pattern, where the list of completions cannot hide it
            (tr("Pattern"), row(self.pattern), self.show_button),
            (tr("Actions"), row(self.do), self.action_button),
            (tr("About"), row(self.about), None),
            (tr("Example"), example, self.example_button),
        )
        for number, (title, fields, tool) in enumerate(lines):
            fields.setSpacing(6)
            grid.addWidget(plain_label(title), number, 0)
            grid.addLayout(fields, number, 1, 1, 1 if tool else 2)
            if tool:
                grid.addWidget(tool, number, 2, Qt.AlignmentFlag.AlignVCenter)
        grid.setColumnStretch(1, 1)
        grid.setRowStretch(2, 1)

    def _texts(self) -> dict[str, QLineEdit | WrappingField]:
        about = "about_zh" if language() == "zh" else "about"
        fields: tuple[QLineEdit | WrappingField, ...] = (
            self.name,
            self.pattern,
            self.do,
            self.about,
            self.tree,
            self.gives,
        )
        return dict(zip(("id", "match", "do", about, "tree", "gives"), fields, strict=True))

    def show_rule(self, table: Mapping[str, Any], on: bool = True) -> None:
        self._table = dict(table)
        values = {**table, **table.get("example", {}), "do": f"{ACTION_SEPARATOR} ".join(table.get("do", ()))}
        self._shown = {key: " ".join(str(values.get(key, "")).split()) for key in self._texts()}
        for key, field in self._texts().items():
            field.setText(self._shown[key])
            if isinstance(field, QLineEdit):
                field.setCursorPosition(0)
        self.on.setChecked(on)
        self.stage.clear()
        self.stage.addItems(self._rules().stages)
        self.stage.setCurrentText(table.get("stage", ""))

    def actions_typed(self) -> list[str]:
        return [action.strip() for action in self.do.text().split(ACTION_SEPARATOR) if action.strip()]

    def table(self) -> dict[str, Any]:
        """Keys that the form does not show, and fields that were not touched, are exactly as they were."""
        table = {key: value for key, value in self._table.items() if key not in _PLACES}
        table["stage"] = self.stage.currentText()
        place, _, other = (self.place.currentData() or "").partition(" ")
        if other:
            table[place] = other
        example = dict(table.pop("example", {}))
        for key, field in self._texts().items():
            if field.text() != self._shown[key]:
                value = self.actions_typed() if key == "do" else field.text().strip()
                (example if key in ("tree", "gives") else table)[key] = value
        return table | ({"example": example} if any(example.values()) else {})

    def _offer_places(self, stage: str) -> None:
        rules, own = self._rules(), self._table.get("id")
        peers = [rule.id for rule in rules.rules if rule.stage == stage and rule.id != own]
        given = [(key, self._table[key]) for key in _PLACES if self._table.get(key) in rules.by_id]
        given = given if stage == self._table.get("stage") else []
        self.place.clear()
        self.place.addItem(tr("In its usual place") if own in rules.by_id else tr("Tried first"), "")
        for key, other in dict.fromkeys(
            [*given, *(("before", peer) for peer in peers), *(("after", p) for p in peers[-1:])]
        ):
            text = tr("Before {rule}") if key == "before" else tr("After {rule}")
            self.place.addItem(text.format(rule=other), f"{key} {other}")
        self.place.setCurrentIndex(1 if given else 0)
