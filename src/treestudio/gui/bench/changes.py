"""What the edits to the rules have changed in the whole corpus; or how any two rule sets differ."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtWidgets import QTabWidget

from treestudio.gui.bench.corpus import CorpusPanel, sentences_of
from treestudio.gui.bench.effect import Effect
from treestudio.gui.bench.parts import TargetBox, lay_out, tipped
from treestudio.gui.bench.results import Results
from treestudio.gui.bench.sides import KEPT, NOW, SideBox, converter_with
from treestudio.gui.drawer import Drawer
from treestudio.gui.jobs import Jobs, Progress
from treestudio.gui.runs import Runs
from treestudio.gui.selection import Selection
from treestudio.gui.table import Column
from treestudio.gui.widgets import plain_label
from treestudio.i18n import tr
from treestudio.workbench import Changes, CorpusRun, Table, compare_runs, tables
from treestudio.workspace import Draft, Workspace


class _Compared(NamedTuple):
    old: CorpusRun
    new: CorpusRun
    changes: Changes


class ChangesPanel(CorpusPanel):
    key = "changes"

    def __init__(
        self, workspace: Workspace, selection: Selection, jobs: Jobs, runs: Runs, drawer: Drawer
    ) -> None:
        super().__init__(workspace, selection, jobs, runs, drawer)
        self._compared: _Compared | None = None
        self._reverted: dict[str, Draft] | None = None
        self.old_box, self.new_box = SideBox(tr("Before"), KEPT), SideBox(tr("After"), NOW)
        self.effect = Effect(selection)
        self.labels = Results(
            [
                Column(tr("Label"), stretch=True),
                tr("Gold"),
                tr("Before"),
                tr("After"),
                Column("F1", "{:+.2f}"),
            ]
        )
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.effect.table, tr("Sentences"))
        self.tabs.addTab(self.labels, tr("F1 by label"))
        self.keep_button = tipped(
            tr("Keep"),
            tr("Count changes from here on. The rule files are written when you save."),
            runs.keep,
        )
        self.revert_button = tipped(
            tr("Revert"), tr("Put all rule sets back as they were when last kept or opened"), self._revert
        )
        self.undo_button = tipped(tr("Undo revert"), tr("Bring the reverted edits back"), self._bring_back)
        self.undo_button.hide()
        buttons = (self.keep_button, self.revert_button, self.undo_button)
        sides = (self.old_box, plain_label("→"), self.new_box)
        controls = (TargetBox(self._desk), *sides, self.status, *buttons, self.export_button)
        lay_out(self, controls, (self.tabs, 7), (self.effect.pictures, 13))
        self._enable(False)
        for box in (self.old_box, self.new_box):
            box.chosen.connect(self._compare_again)
        for event in (workspace.rules.edited, workspace.reset):
            event.connect(self._forget_reverted)

    def show_run(self, run: CorpusRun) -> None:
        for box in (self.old_box, self.new_box):
            box.offer(run.target, list(run.rule_sets))
        known = {KEPT: self._runs.baseline(run.target) or run, NOW: run}
        sides = (self.old_box.side, self.new_box.side)

        def work(progress: Progress) -> _Compared:
            old, new = (
                known.get(side) or run.updated(converter_with(run, side), None, progress, local=False)
                for side in sides
            )
            return _Compared(old, new, compare_runs(old, new))

        self.status.say(tr("Comparing…"))
        self.start(tr("Comparing the rule sets"), work, self._show)

    def show_nothing(self, hint: str) -> None:
        self._compared = None
        self.effect.clear(hint)
        self.labels.clear(hint)
        self._enable(self._desk.formalism in self._runs.errors)

    def report(self) -> tuple[str, Callable[[], Sequence[Table]]]:
        assert self._compared
        _, new, changes = self._compared
        title = tr("Changes from “{old}” to “{new}”")
        return (
            title.format(old=self.old_box.currentText(), new=self.new_box.currentText()),
            lambda: [tables.scores_table(changes), tables.changes_table(changes, new.sentences)],
        )

    def _show(self, compared: _Compared) -> None:
        old, new, changes = compared
        self._compared = compared
        own = (self.old_box.side, self.new_box.side) == (KEPT, NOW)
        edited = own and old.converter is not new.converter
        if own and not edited:
            hint = tr("Edit a rule to see what it changes, or choose two rule sets above.")
        else:
            hint = tr("Both give the same output for every sentence.")
        self.effect.table.set_empty(hint)
        self.effect.show(changes.changed, sentences_of(new), new.target, old.converter, new.converter)
        self.labels.set_empty(tr("Scores need gold."))
        self.labels.set_rows(tables.scores_table(changes).rows)
        self.status.say(
            _summary(changes) if edited or not own else tr("No edits since the rules were last kept.")
        )
        self.export_button.setEnabled(True)
        self._enable(edited)

    def _enable(self, edited: bool) -> None:
        self.keep_button.setEnabled(edited)
        self.revert_button.setEnabled(edited)

    def _compare_again(self) -> None:
        self._seen = ()
        self._enable(False)
        self._request()

    def _revert(self) -> None:
        edits = self._workspace.rules.snapshot()
        self._runs.revert()
        self._reverted = edits
        self._enable(False)
        self.revert_button.hide()
        self.undo_button.show()

    def _bring_back(self) -> None:
        if self._reverted:
            self._workspace.rules.go_back_to(self._reverted)
        self._forget_reverted()

    def _forget_reverted(self, slot: str = "") -> None:
        self._reverted = None
        self.undo_button.hide()
        self.revert_button.show()


def _summary(changes: Changes) -> str:
    if not changes.changed:
        return tr("No sentence changes.")
    if changes.before is None or changes.after is None:
        return tr("{changed} changed. There is no gold to score them.").format(changed=len(changes.changed))
    return tr(
        "{changed} changed: {better} better, {worse} worse. F1 {before:.2f} → {after:.2f} ({gain:+.2f})"
    ).format(
        changed=len(changes.changed),
        better=len(changes.better),
        worse=len(changes.worse),
        before=changes.before.f1,
        after=changes.after.f1,
        gain=changes.gain,
    )
