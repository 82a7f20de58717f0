"""Editing rules as text. Whatever is typed goes into the user's own file, which holds only their changes."""

from collections.abc import Collection
from itertools import count

from PySide6.QtCore import QTimer
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QCheckBox, QSplitter, QWidget

from treestudio.errors import TreeStudioError
from treestudio.gui import theme
from treestudio.gui.rule_editor.code import CodeEdit
from treestudio.gui.rule_editor.rule_list import RuleList
from treestudio.gui.rule_editor.sets import SetChooser
from treestudio.gui.runs import Runs, score_text
from treestudio.gui.selection import Selection
from treestudio.gui.widgets import WhenVisible, button, column, hint_label, row
from treestudio.i18n import tr
from treestudio.rules.editing import own_rules, with_disabled, with_rule, without_rule
from treestudio.workbench.changes import compare_runs
from treestudio.workspace import Workspace
from treestudio.workspace.rule_text import put_rule, show_rule
from treestudio.workspace.rulebook import slot_of

_PAUSE_MS = 250


class RulesPanel(QWidget):
    def __init__(self, workspace: Workspace, selection: Selection, runs: Runs) -> None:
        super().__init__()
        self._workspace, self._selection, self._runs = workspace, selection, runs
        self.rule = ""
        self._text_shown: str | None = None  # the user's file, as of what the editor shows
        self._fault: TreeStudioError | None = None  # in a rule's text that could not go into the file
        self._effect = ""
        self._is_own = False
        self.sets, self.list, self.editor = SetChooser(workspace), RuleList(), CodeEdit()
        self.whole_file = QCheckBox(tr("Whole file"))
        self.whole_file.setToolTip(tr("Your own rule file, with its word lists and tables"))
        self.new_button = button(tr("New rule"), self._add_rule)
        self.reset_button = button(tr("Reset rule"), self._reset_rule)
        self.save_button = button(tr("Save rule set"), self.sets.save)
        self.message = hint_label()
        self.message.setAccessibleName(tr("Result"))
        right = QWidget()
        column(right, self.editor, self.message, margin=0, spacing=3).setStretch(0, 1)
        halves = QSplitter(childrenCollapsible=False, handleWidth=6)
        halves.addWidget(self.list)
        halves.addWidget(right)
        halves.setStretchFactor(1, 1)
        halves.setSizes([250, 800])
        controls = row(self.sets, None, self.whole_file, self.new_button, self.reset_button, self.save_button)
        column(self, controls, halves, margin=4, spacing=4).setStretch(1, 1)
        self.setFocusProxy(self.editor)

        self._typing = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._typing.timeout.connect(self._apply)
        self._refresh = WhenVisible(self, self._show)
        self.editor.textChanged.connect(self._typing.start)
        self.whole_file.pressed.connect(self.flush)
        self.whole_file.toggled.connect(self._show_anew)
        self.sets.leaving.connect(self.flush)
        self.sets.slot_changed.connect(self._show_anew)
        self.list.chosen.connect(self._choose)
        self.list.switched.connect(self._switch)
        workspace.rules.edited.connect(self._refresh)
        workspace.loaded.connect(self._follow_kind)
        selection.analysis_changed.connect(self._show_result)
        runs.updated.connect(self._follow_run)
        self._follow_kind()

    @property
    def _target(self) -> str:
        return self.sets.slot.partition("-")[0]

    def open_rule(self, rule: str, target: str = "") -> None:
        sentence, rules = self._selection.sentence, self._workspace.rules
        kind = sentence.kind if sentence else "ctb"
        targets = [target, self._target, "stb", "ccg", "tags"]
        found = next((t for t in targets if t and rule in rules.draft(t, kind).rules.by_id), None)
        if found is not None:
            self.sets.choose_slot(slot_of(found, kind))
            self.list.filter.clear()
            self._choose(rule)
            self.editor.setFocus()

    def flush(self) -> None:
        if self._typing.isActive():
            self._apply()

    def _follow_kind(self) -> None:
        if sentence := self._selection.sentence:
            self.sets.choose_slot(slot_of(self._target, sentence.kind))

    def _choose(self, rule: str) -> None:
        self.flush()
        self.rule = rule
        self._selection.select_rule(rule, self._target)
        self._show_anew()
        line = next(
            (n for n, t in enumerate(self.editor.toPlainText().split("\n"), 1) if self._is_start(t)), 1
        )
        self.editor.setTextCursor(self.editor.cursor_at(line, 10_000))

    def _is_start(self, line: str) -> bool:
        return f'"{self.rule}"' in line if self.whole_file.isChecked() else line.startswith("match")

    def _apply(self) -> None:
        self._typing.stop()
        draft, text = self.sets.draft, self.editor.toPlainText()
        self._fault = None
        if not self.whole_file.isChecked():
            try:
                text, self.rule = put_rule(draft.text, self.rule, text, draft.base)
            except TreeStudioError as error:
                self._fault = error
                self._show_result()
                return
        self._text_shown = text
        if self._target != "tags" and text != draft.text:
            self._selection.show_gold(self._target, False)
        self.sets.set_text(text)
        self._show_result()

    def _switch(self, rule: str, on: bool) -> None:
        self.flush()
        self.sets.set_text(with_disabled(self.sets.draft.text, rule, not on, self.sets.draft.base))

    def _add_rule(self) -> None:
        """It starts as a copy of the current rule, which is tried after it."""
        self.flush()
        rules = self.sets.draft.rules
        model = rules.by_id.get(self.rule) or next(iter(rules.by_id.values()), None)
        id = next(name for number in count(1) if (name := f"my.rule-{number}") not in rules.by_id)
        table = {key: model.table[key] if model else "" for key in ("stage", "match", "do")}
        self.sets.set_text(with_rule(self.sets.draft.text, {"id": id, "about": "", **table}))
        self._choose(id)
        self.editor.setFocus()

    def _reset_rule(self) -> None:
        self._typing.stop()
        self.sets.set_text(without_rule(self.sets.draft.text, self.rule))
        self._show_anew()

    def _show_anew(self) -> None:
        self._text_shown = self._fault = None
        self._follow_run(self._target)
        self._show()

    def _show(self) -> None:
        draft = self.sets.draft
        own: Collection[str] = ()
        try:
            own = own_rules(draft.text)
        except TreeStudioError:  # only the whole file can be mended
            self.whole_file.setChecked(True)
        if self.rule not in draft.rules.by_id and self.rule not in own:
            self.rule = next(iter(draft.rules.by_id), "")
            self._text_shown = self._text_shown if self.whole_file.isChecked() else None
        inherited = draft.base is not None and self.rule in draft.base.by_id
        if not (inherited or self.rule in own):  # it stands in an included file
            self.whole_file.setChecked(True)
        if draft.text != self._text_shown:
            self._text_shown, self._fault = draft.text, None
            whole = self.whole_file.isChecked()
            self.editor.show_text(
                draft.text if whole else show_rule(draft.text, self.rule, draft.base).rstrip()
            )
        self.sets.refresh()
        self.list.show_rules(draft.rules, own, self.rule)
        self.reset_button.setText(tr("Reset rule") if inherited else tr("Delete rule"))
        self.save_button.setEnabled(draft.is_unsaved)
        self._is_own = self.rule in own
        self._show_result()

    def _follow_run(self, target: str) -> None:
        if target == self._target:
            latest, baseline = self._runs.latest(target), self._runs.baseline(target)
            self._effect = ""
            if latest and baseline and latest is not baseline and self._runs.is_current(target):
                text = tr("Your changes alter {count} of {total} sentences.")
                changed = len(compare_runs(baseline, latest).changed)
                effect = text.format(count=changed, total=len(latest.outcomes))
                self._effect = f"{effect} {score_text(self._runs, target)}"
            self._show_result()

    def _show_result(self) -> None:
        draft, analysis = self.sets.draft, self._selection.analysis
        fault = self._fault or draft.error
        failure = fault or analysis.errors.get(self._target) or self._runs.errors.get(self._target)
        self.editor.mark_error(*(self._place(fault) if fault else ()))
        self.reset_button.setEnabled(self._is_own or self._fault is not None)
        if failure:
            cause = failure.cause if fault else str(failure)
            text = tr("✗ {cause}. The last good result stays on screen.").format(cause=cause.rstrip("."))
        else:
            runs = [run for run in analysis.runs() if run.rules.target == self._target]
            fired = sum(firing.rule.id == self.rule for run in runs for firing in run.firings)
            times = tr("Times that this rule fires in this sentence: {count}.").format(count=fired)
            text = f"✓ {times} {self._effect}"
        self.message.setText(text)
        palette = QPalette()
        if failure:
            palette.setColor(QPalette.ColorRole.PlaceholderText, theme.color("bad"))
        self.message.setPalette(palette)

    def _place(self, error: TreeStudioError) -> tuple[int, int]:
        """Where an error in the user's file is in the editor, which may show only one rule of it."""
        if error is self._fault or self.whole_file.isChecked():
            return error.line, error.column
        lines, shown = self.sets.draft.text.split("\n"), self.editor.toPlainText().split("\n")
        if (
            getattr(error, "rule", "") == self.rule
            and 0 < error.line <= len(lines)
            and lines[error.line - 1] in shown
        ):
            return shown.index(lines[error.line - 1]) + 1, error.column
        return 0, 0
