"""What the validators find, in this sentence or in all. A click goes to the node."""

from collections.abc import Iterable
from contextlib import closing
from functools import partial

from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from treestudio.errors import TreeStudioError
from treestudio.gui.jobs import Jobs, Progress
from treestudio.gui.panels import CHECKS, resolve
from treestudio.gui.selection import Selection
from treestudio.gui.table import Column, Columns, DataTable
from treestudio.gui.widgets import ElidedLabel, WhenVisible, button, column, named
from treestudio.i18n import tr
from treestudio.pipeline import map_chunks
from treestudio.workspace import Workspace
from treestudio.workspace.checking import Finding, check_chunk, findings

_JOB = "problems"


class ProblemsPanel(QWidget):
    def __init__(self, workspace: Workspace, selection: Selection, jobs: Jobs) -> None:
        super().__init__()
        self._workspace, self._selection, self._jobs = workspace, selection, jobs
        self._found: list[Finding] = []
        self._edits = 0
        self._checked_at = -1  # `_edits` at the start of the last check of all sentences, once it is over
        columns: Columns = [
            tr("No."),
            tr("Kind"),
            tr("In"),
            tr("Words"),
            Column(tr("Problem"), stretch=True),
            tr("Check"),
        ]
        self.table = DataTable(columns, "problems")
        self.scope = named(QComboBox(), tr("Which sentences"))
        self.scope.addItems([tr("This sentence"), tr("All sentences")])
        self.again = button(tr("Check again"), self.check_all)
        self.optional = [QCheckBox(tr(check.title)) for check in CHECKS]
        self.summary = ElidedLabel()
        for control in (self.scope, self.again, *self.optional):
            self.table.add_control(control)
        self.table.add_control(self.summary, 100)
        column(self, self.table, margin=4)

        self._refresh = WhenVisible(self, self._check_sentence)
        self.scope.activated.connect(lambda: self.check_all() if self._whole else self._check_sentence())
        for box in self.optional:
            box.clicked.connect(lambda: self.check_all())
        self.table.picked.connect(self._open)
        selection.analysis_changed.connect(self._refresh.__call__)
        workspace.reset.connect(self._start_over)
        workspace.changed.connect(self._go_stale)
        workspace.resized.connect(self._go_stale)
        workspace.rules.changed.connect(self._go_stale)
        jobs.ended.connect(self._summarise)

    @property
    def _whole(self) -> bool:
        return self.scope.currentIndex() == 1

    @property
    def _file_faults(self) -> list[TreeStudioError]:
        return self._workspace.corpus.faults if self._whole else []

    def check_all(self) -> None:
        self.scope.setCurrentIndex(1)
        sentences, converter = list(self._workspace.sentences), self._workspace.rules.converter
        others = [
            resolve(c.function) for c, box in zip(CHECKS, self.optional, strict=True) if box.isChecked()
        ]

        task = partial(check_chunk, converter)

        def work(progress: Progress) -> None:
            done = 0
            with closing(map_chunks(task, enumerate(sentences), local=False)) as chunks:
                for count, found in chunks:
                    progress(done := done + count, len(sentences))
                    if found:
                        progress.send(found)
            for find in others:
                progress.send([Finding(index, problem) for index, problem in find(sentences, progress)])

        def finish(_: None) -> None:
            self._checked_at = edits

        edits, self._checked_at = self._edits, -1
        self._jobs.start(_JOB, tr("Checking"), work, finish, partial=self._add)
        self._show([])

    def _start_over(self) -> None:
        self.scope.setCurrentIndex(0)
        self._refresh()

    def _go_stale(self, *_: object) -> None:
        self._edits += 1
        self._summarise()

    def _check_sentence(self) -> None:
        selection = self._selection
        if not self._whole:
            self._jobs.cancel(_JOB)
            self._show(
                findings(selection.index, selection.sentence, selection.analysis)
                if selection.sentence
                else ()
            )

    def _show(self, found: Iterable[Finding]) -> None:
        self._found = []
        faults = self._file_faults
        self.table.set_rows(
            [(None, _kind("error"), tr("file"), "", str(f), "file") for f in faults], [None] * len(faults)
        )
        self._add(list(found))

    def _add(self, found: list[Finding]) -> None:
        self._found += found
        self.table.append_rows(map(_row, found), [[finding] for finding in found])
        self._summarise()

    def _summarise(self) -> None:
        running = self._jobs.running(_JOB)
        errors = sum(finding.problem.severity == "error" for finding in self._found)
        text = tr("Errors: {errors}. Warnings: {warnings}.").format(
            errors=errors + len(self._file_faults), warnings=len(self._found) - errors
        )
        if self._whole and self._checked_at != self._edits and not running:
            text += " " + tr("This list is not up to date.")
        self.summary.setText(text)
        self.again.setVisible(self._whole)
        self.table.set_empty(tr("Checking…") if running else tr("No problems."))

    def _open(self, payload: list[Finding] | None) -> None:
        if payload:
            index, problem, _, in_gold = payload[0]
            self._selection.open(index, problem.view, problem.node, gold=in_gold)


def _kind(severity: str) -> str:
    return "✗ " + tr("error") if severity == "error" else "△ " + tr("warning")


def _row(finding: Finding) -> tuple[object, ...]:
    problem = finding.problem
    where = tr("source") if problem.view == "source" else problem.view.upper()
    where = tr("{view} gold").format(view=where) if finding.in_gold else where
    return finding.sentence + 1, _kind(problem.severity), where, finding.words, problem.message, problem.check
