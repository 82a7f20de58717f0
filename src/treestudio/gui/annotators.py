"""Your gold against another annotator's: agreement by label, and a side to pick for each difference."""

from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QTabWidget, QWidget

from treestudio.gui import dialogs
from treestudio.gui.canvas import Canvas
from treestudio.gui.jobs import Jobs, Progress
from treestudio.gui.selection import Selection
from treestudio.gui.table import Column, Columns, DataTable
from treestudio.gui.transfer import gold_filter
from treestudio.gui.widgets import ElidedLabel, WhenVisible, button, column, row, side_by_side
from treestudio.i18n import tr
from treestudio.workspace import Workspace, gold
from treestudio.workspace.annotators import Agreement, Disagreement, agreement, is_settled, settle

_JOB = "annotators"


class AnnotatorsPanel(QWidget):
    def __init__(self, workspace: Workspace, selection: Selection, jobs: Jobs) -> None:
        super().__init__()
        self._workspace, self._selection, self._jobs = workspace, selection, jobs
        self._other: gold.Paired | None = None
        self._row = 0
        self.open_button = button(tr("Open the other gold…"), self._ask)
        self.mine_button = button(tr("Keep mine"), lambda: self._settle(theirs=False))
        self.theirs_button = button(tr("Take theirs"), lambda: self._settle(theirs=True))
        self.summary = ElidedLabel()
        columns: Columns = [tr("No."), tr("Mine"), tr("Theirs"), Column(tr("Words"), stretch=True)]
        self.differences = DataTable(columns, "differences", searchable=False)
        columns = [tr("Label"), tr("Agreement"), tr("Both"), tr("Mine"), tr("Theirs")]
        self.labels = DataTable(columns, "agreement", searchable=False)
        self.theirs = {view: Canvas(view) for view in ("stb", "ccg")}
        self._tabs = QTabWidget(documentMode=True)
        self._tabs.addTab(self.theirs["stb"], tr("Their STB"))
        self._tabs.addTab(self.theirs["ccg"], tr("Their CCG"))
        self._tabs.addTab(self.labels, tr("Agreement by label"))
        for control in (self.open_button, self.mine_button, self.theirs_button):
            self.differences.add_control(control)
        halves = side_by_side((self.differences, 520), (self._tabs, 560), handle=10)
        column(self, halves, row(self.summary), margin=4, spacing=2).setStretch(0, 1)

        self.differences.picked.connect(self._open)
        workspace.changed.connect(WhenVisible(self, self._compare))
        workspace.reset.connect(self._start_over)
        self._start_over()

    def compare_with(self, paths: list[Path]) -> None:
        sentences = list(self._workspace.sentences)

        def paired(other: gold.Paired) -> None:
            self._other, self._row = other, 0
            self._compare()

        self._jobs.start(
            _JOB, tr("Reading"), lambda p: gold.pair(sentences, gold.read_gold(paths), p), paired
        )

    def _ask(self) -> None:
        if paths := dialogs.open_files(self, tr("Open the other annotator's gold"), gold_filter()):
            self.compare_with(paths)

    def _start_over(self) -> None:
        self._other = None
        self.differences.set_empty(
            tr("Open another annotator's STB XML, AUTO or project to compare it with your gold.")
        )
        self.differences.set_rows([])
        self.labels.set_rows([])
        self.summary.setText("")
        self._show_theirs(None)

    def _compare(self) -> None:
        other, sentences = self._other, list(self._workspace.sentences)
        if other is None:
            return

        def work(progress: Progress) -> Agreement:
            return agreement(sentences, other, progress)

        self._jobs.start(_JOB, tr("Comparing"), work, self._show)

    def _show(self, found: Agreement) -> None:
        sentences = self._workspace.sentences
        open_ = [d for d in found.differing if not is_settled(sentences[d.sentence], d)]
        self.differences.set_rows([(d.sentence + 1, *d.labels, d.words) for d in open_], [[d] for d in open_])
        self.differences.set_empty(
            tr("No differences are left.") if found.compared else tr("No sentence has gold on both sides.")
        )
        self.labels.set_rows([(label, c.f1, c.matched, c.gold, c.test) for label, c in found.labels.items()])
        text = tr(
            "Agreement (F1) {f1:.1f} on {count} sentences. Differences left: {left}. "
            "Their sentences with no partner: {alone}."
        )
        alone = len(self._other.faults) + len(self._other.records) - found.compared if self._other else 0
        self.summary.setText(
            text.format(f1=found.overall.f1, count=found.compared, left=len(open_), alone=alone)
        )
        self._show_theirs(None)
        if open_ and self._row >= 0:
            self.differences.view.selectRow(min(self._row, len(open_) - 1))
        self._row = -1  # an edit in a pane must not move the selection

    def _open(self, payload: list[Disagreement]) -> None:
        difference = payload[0]
        mine = difference.difference.gold
        self._selection.open(difference.sentence, difference.view, mine and mine.node, gold=True)
        self._show_theirs(difference)

    def _show_theirs(self, difference: Disagreement | None) -> None:
        for view, canvas in self.theirs.items():
            canvas.set_placeholder(tr("Pick a difference to see the other annotator's version."))
            canvas.set_model(difference.theirs if difference and difference.view == view else None)
        for choice in (self.mine_button, self.theirs_button):
            choice.setEnabled(difference is not None)
        if difference is not None:
            canvas, theirs = self.theirs[difference.view], difference.difference.test
            canvas.select([theirs.node] if theirs else [])
            if self._tabs.currentWidget() is not self.labels:
                self._tabs.setCurrentWidget(canvas)

    def _settle(self, theirs: bool) -> None:
        payload: Any = self.differences.current()
        if payload and not self._jobs.running(_JOB):
            self._row = self.differences.view.currentIndex().row()
            settle(self._workspace, payload[0], theirs)
