"""Making and changing a rule without writing TOML or, with the tick boxes, a pattern."""

from collections.abc import Mapping
from contextlib import suppress
from itertools import count
from typing import Any

from PySide6.QtWidgets import QWidget

from treestudio.errors import TreeStudioError
from treestudio.gui import dialogs
from treestudio.gui.bench import writing
from treestudio.gui.bench.actions import fill_action_menu, usual_stage
from treestudio.gui.bench.counting import LiveCount
from treestudio.gui.bench.desk import Desk
from treestudio.gui.bench.example import example_from, verdict
from treestudio.gui.bench.fields import Field
from treestudio.gui.bench.offers import ACTION_SEPARATOR, offer_rules
from treestudio.gui.bench.parts import Status, TargetBox, lay_out, tipped
from treestudio.gui.bench.rule_fields import RuleFields
from treestudio.gui.bench.ticks import Ticks
from treestudio.gui.drawer import Drawer
from treestudio.gui.jobs import Jobs
from treestudio.gui.selection import Selection
from treestudio.gui.widgets import WhenVisible, button, column
from treestudio.i18n import tr
from treestudio.rules import RuleSet
from treestudio.workbench.completion import pattern_names
from treestudio.workspace import Draft, Workspace


class FormPanel(QWidget):
    """What is typed stays until it is applied or given up: a click in another pane does not take it away."""

    def __init__(self, workspace: Workspace, selection: Selection, jobs: Jobs, drawer: Drawer) -> None:
        super().__init__()
        self._book, self._selection, self._desk = workspace.rules, selection, drawer.helper(Desk)
        self._target, self._kind = self._desk.target, self._desk.kind
        self._rule = ""  # the id of the rule being changed; "" for a new one
        self._touched = self._stage_chosen = False
        self.finder = Field(
            tr("Open a rule"),
            lambda before: offer_rules(before, self._rules().by_id.values()),
            tr("Open a rule…"),
        )
        self.finder.add_list_button(tr("All rules"))
        self.finder.setFixedWidth(170)
        self.new_button = button(tr("New rule"), self.start_from_selection)
        self.status = Status()
        self.remove_button = button(tr("Delete"), self._remove)
        self.text_button = tipped(tr("As text"), tr("Open this rule in the Editor"), self._edit_as_text)
        self.apply_button = button(tr("Apply"), self._apply)
        self.changes_button = button(tr("See changes"), lambda: self._desk.show("changes"))
        self.pick_button = tipped(
            tr("Pattern from the selected nodes"), tr("Ctrl+click selects several nodes"), self._pick
        )
        self.ticks, self.fields = Ticks(), RuleFields(self._rules)
        self._count = LiveCount(self.fields.count, workspace, jobs)
        left = QWidget()
        column(left, self.pick_button, self.ticks, margin=0, spacing=3)
        buttons = (self.remove_button, self.text_button, self.apply_button, self.changes_button)
        controls = (TargetBox(self._desk, tags=True), self.finder, self.new_button, self.status, *buttons)
        lay_out(self, controls, (left, 5), (self.fields, 15))
        self._show_new()
        self._connect(workspace)

    def _connect(self, workspace: Workspace) -> None:
        fields = self.fields
        follow, reload = WhenVisible(self, self._follow_selection), WhenVisible(self, self._follow_rules)
        self._selection.node_changed.connect(follow.__call__)
        self._desk.target_changed.connect(follow.__call__)
        workspace.rules.changed.connect(reload)
        workspace.loaded.connect(WhenVisible(self, self._recount))
        self.finder.completed.connect(self._open_found)
        self.finder.returnPressed.connect(self._open_found)
        self.ticks.changed.connect(self._follow_ticks)
        fields.edited.connect(self._touch)
        fields.pattern.textChanged.connect(self._recount)
        fields.stage.currentTextChanged.connect(self._recount)
        fields.do.textChanged.connect(self._follow_actions)
        fields.stage.activated.connect(lambda: setattr(self, "_stage_chosen", True))
        fields.action_menu.aboutToShow.connect(self._offer_actions)
        fields.show_button.clicked.connect(self._show_matches)
        fields.example_button.clicked.connect(self._take_example)
        for field in (fields.name, fields.pattern, fields.do, fields.about, fields.tree, fields.gives):
            field.returnPressed.connect(self._apply)

    def open_rule(self, rule: str, target: str = "") -> None:
        """In a corpus of both kinds of tree, the rule may be one for the kind that is not open."""
        if self._may_start(target):
            kinds = (self._kind, "ctb", "tct")
            self._kind = next(
                (k for k in kinds if rule in self._book.rule_set(self._target, k).by_id), self._kind
            )
            self._show_rule(rule)

    def propose(self, table: Mapping[str, Any], target: str) -> None:
        """A new rule, filled in but not yet applied."""
        if self._may_start(target):
            self._show("", table)
            self._stage_chosen = True
            self._touch()

    def start_from_selection(self) -> None:
        if self._may_start():
            self._show_new()

    def flush(self) -> None:
        self._count.flush()

    def may_leave(self) -> bool:
        if not (self._touched and self.fields.actions_typed()):
            return True
        self._desk.show("form")
        question = tr("The rule in the form has not been applied.")
        choice = dialogs.choose(self, question, "", [tr("Apply"), tr("Discard it")])
        if choice == 0:
            self._apply()
        return choice == 1 or not self._touched

    def _rules(self) -> RuleSet:
        return self._book.rule_set(self._target, self._kind)

    def _draft(self) -> Draft:
        return self._book.draft(self._target, self._kind)

    def _may_start(self, target: str = "") -> bool:
        if not self.may_leave():
            return False
        self._desk.set_target(target)
        self._target, self._kind = self._desk.target, self._desk.kind
        return True

    def _show(self, rule: str, table: Mapping[str, Any]) -> None:
        draft, self._rule = self._draft(), rule
        self._touched, self._stage_chosen = False, True
        self.ticks.forget()
        self.fields.show_rule(table, rule not in draft.rules.disabled)
        self._stage_chosen = bool(rule)
        self._show_state()
        self._recount()

    def _show_state(self) -> None:
        draft = self._draft()
        inherited = draft.base is not None and self._rule in draft.base.by_id
        self.remove_button.setText(tr("Reset") if inherited else tr("Delete"))
        self.remove_button.setVisible(writing.is_changed(draft, self._rule))
        self.text_button.setVisible(bool(self._rule))
        self.apply_button.setEnabled(self._touched)
        self.status.say("")

    def _show_rule(self, rule: str) -> None:
        if rule in self._rules().by_id:
            self._show(rule, self._rules().by_id[rule].table)
        else:
            self._show_new()

    def _show_new(self) -> None:
        names = (f"my.rule-{number}" for number in count(1))
        self._show("", {"id": next(name for name in names if name not in self._rules().by_id)})
        self._offer_ticks()

    def _follow_selection(self) -> None:
        moved = (self._desk.target, self._desk.kind) != (self._target, self._kind)
        if not self._touched and (moved or not self._rule):
            self._target, self._kind = self._desk.target, self._desk.kind
            self._show_new()
        elif moved and not (self._rule or self.fields.actions_typed()):  # a pattern suits any rule set
            self._target, self._kind = self._desk.target, self._desk.kind
            self._show("", {"id": self.fields.name.text(), "match": self.fields.pattern.text()})
            self._touch()
        elif moved:
            self._touch()

    def _follow_rules(self) -> None:
        rule = self._rules().by_id.get(self._rule)
        shown = (self.fields.table(), self.fields.on.isChecked())
        if self._touched or not self._rule:
            return
        if rule is None or (rule.table, rule.id not in self._rules().disabled) != shown:
            self._show_rule(self._rule)

    def _open_found(self) -> None:
        if (rule := self.finder.text().strip()) in self._rules().by_id:
            self.finder.clear()
            self.open_rule(rule, self._target)
        elif rule:
            self.status.say(
                tr("There is no rule “{rule}” here. Choose one from the list.").format(rule=rule), True
            )

    def _offer_ticks(self) -> bool:
        run, nodes = self._desk.run(self._target), self._desk.source_nodes()
        if run is None or not nodes:
            self.status.say(
                tr("Click a node in any pane; Ctrl+click adds more.") if run else self._desk.why_no_run()
            )
            return False
        try:
            self.ticks.offer(run, nodes)
        except TreeStudioError as error:
            self.status.say(error.cause, fault=True)
            return False
        self.fields.pattern.show_text(self.ticks.pattern())
        self.status.say(tr("Tick the conditions that matter, then add an action."))
        return True

    def _pick(self) -> None:
        if self._offer_ticks():
            self._touch()

    def _follow_ticks(self) -> None:
        self.fields.pattern.show_text(self.ticks.pattern())
        self._touch()

    def _touch(self) -> None:
        self._touched = True
        self.apply_button.setEnabled(True)
        other = self._target != self._desk.target
        text = tr("Not applied yet. This is still a rule for {view}.") if other else tr("Not applied yet.")
        self.status.say(text.format(view=self._target.upper()))

    def _as_matched(self) -> tuple[str, str, str]:
        """The pattern, and the rule set and stage that decide which marks it sees."""
        return self.fields.pattern.text(), self._target, self.fields.stage.currentText()

    def _recount(self) -> None:
        self.fields.show_button.setEnabled(bool(self.fields.pattern.text().strip()))
        self._count.count(*self._as_matched(), self._kind)

    def _edit_as_text(self) -> None:
        self._selection.edit_rule(self._rule, self._target)

    def _show_matches(self) -> None:
        self._desk.show("search").search(*self._as_matched())

    def _offer_actions(self) -> None:
        names = ["it", *pattern_names(self.fields.pattern.text())]
        nodes = {name: self.ticks.named.get(name, "") for name in names}
        fill_action_menu(self.fields.action_menu, self._rules(), nodes, self._add_action)

    def _add_action(self, action: str) -> None:
        self.fields.do.setText(f"{ACTION_SEPARATOR} ".join([*self.fields.actions_typed(), action]))
        self._touch()

    def _follow_actions(self) -> None:
        if not self._stage_chosen and (actions := self.fields.actions_typed()):
            with suppress(TreeStudioError):  # still being typed
                names = pattern_names(self.fields.pattern.text())
                self.fields.stage.setCurrentText(usual_stage(self._rules(), actions[0], names))

    def _table(self) -> dict[str, Any]:
        table = self.fields.table()
        if not table["id"]:
            raise TreeStudioError(tr("Give the rule a name."))
        if table["id"] != self._rule and table["id"] in self._rules().by_id:
            raise TreeStudioError(tr("there is already a rule “{rule}”").format(rule=table["id"]))
        if not table.get("match"):
            raise TreeStudioError(tr("The rule needs a pattern: select nodes in the tree, or type one."))
        if not table.get("do"):
            raise TreeStudioError(tr("The rule needs an action: press “Add an action”."))
        return table

    def _take_example(self) -> None:
        try:
            table = {key: value for key, value in self._table().items() if key != "example"}
            rules = writing.rules_with(self._draft(), table, self._rule)
            example = example_from(self._desk.run(self._target), rules, table["id"])
        except TreeStudioError as error:
            self.status.say(error.cause, fault=True)
            return
        for field, text in ((self.fields.tree, example.tree), (self.fields.gives, example.gives)):
            field.setText(text)
            field.setCursorPosition(0)
        self._touch()

    def _apply(self) -> None:
        try:
            table = self._table()
            writing.write_rule(
                self._book, self._target, self._kind, table, self.fields.on.isChecked(), self._rule
            )
        except TreeStudioError as error:
            self.status.say(error.cause, fault=True)
            return
        rules = self._rules()
        self._rule, self._touched, self._stage_chosen = table["id"], False, True
        self._desk.set_target(self._target)
        self.fields.show_rule(rules.by_id[self._rule].table, self._rule not in rules.disabled)
        self._show_state()
        self.status.say(*verdict(self._desk.run(self._target), rules, self._rule))
        self._selection.select_rule(self._rule, self._target)

    def _remove(self) -> None:
        question = tr("Take your changes to {rule} out of your rule file?").format(rule=self._rule)
        if dialogs.choose(self, question, "", [self.remove_button.text()]) is None:
            return
        try:
            writing.remove_rule(self._book, self._target, self._kind, self._rule)
        except TreeStudioError as error:
            self.status.say(error.cause, fault=True)
            return
        self._show_rule(self._rule)
