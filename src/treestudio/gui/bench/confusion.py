"""Which labels of the gold come out as which, and the errors in each cell."""

from collections import Counter
from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from treestudio.gui import glossary, theme
from treestudio.gui.bench.corpus import CorpusPanel, no_gold
from treestudio.gui.bench.errors import ErrorTable, Found, find_errors
from treestudio.gui.bench.parts import TargetBox, lay_out
from treestudio.gui.drawer import Drawer
from treestudio.gui.jobs import Jobs
from treestudio.gui.runs import Runs
from treestudio.gui.selection import Selection
from treestudio.gui.widgets import named, plain_tip
from treestudio.i18n import tr
from treestudio.workbench import CorpusRun, Table, tables
from treestudio.workspace import Workspace

_MOST_LABELS = 40  # CCG has hundreds; the report has them all
_LONGEST_HEAD = 16


class ConfusionPanel(CorpusPanel):
    key = "confusions"

    def __init__(
        self, workspace: Workspace, selection: Selection, jobs: Jobs, runs: Runs, drawer: Drawer
    ) -> None:
        super().__init__(workspace, selection, jobs, runs, drawer)
        self._errors: list[Found] = []
        self.labels: list[str] = []
        self.grid = named(QTableWidget(), tr("Gold labels in rows, output labels in columns"))
        self.grid.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.grid.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.grid.setTabKeyNavigation(False)
        self.grid.verticalHeader().setMinimumSectionSize(8)
        self.grid.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.grid.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table = ErrorTable(selection, self._desk)
        buttons = (self.table.rule_button, self.table.why_button, self.export_button)
        controls = (TargetBox(self._desk), self.status, *buttons)
        lay_out(self, controls, (self.grid, 10), (self.table, 10))
        self.grid.currentCellChanged.connect(self._list)

    def show_run(self, run: CorpusRun) -> None:
        if run.overall is None:
            self._nothing(no_gold(run.target))
        else:
            self.start(tr("Listing the errors"), lambda p: find_errors(run, p), lambda e: self._fill(run, e))

    def show_nothing(self, hint: str) -> None:
        self._errors, self.labels = [], []
        self.grid.hide()
        self.table.clear(hint)

    def report(self) -> tuple[str, Callable[[], Sequence[Table]]]:
        run = self._run or CorpusRun()
        return tr("Confusions"), lambda: [_matrix(run), tables.confusion_table(run), tables.errors_table(run)]

    def _fill(self, run: CorpusRun, errors: list[Found]) -> None:
        chosen = self._cell()
        self._errors, self.labels = errors, _confused(run)
        self.grid.setVisible(bool(errors))
        self.grid.clear()
        self.grid.setRowCount(len(self.labels))
        self.grid.setColumnCount(len(self.labels))
        for number, label in enumerate(self.labels):
            self.grid.setVerticalHeaderItem(number, _head(label, tr("(extra)"), run.target))
            self.grid.setHorizontalHeaderItem(number, _head(label, tr("(missing)"), run.target))
            for other, output in enumerate(self.labels):
                if count := run.confusion[label, output]:
                    self.grid.setItem(number, other, _count(count, right=label == output))
        hint = tr("Rows are gold labels, columns are output labels. Click a number for its errors.")
        self.status.say(hint if errors else "")
        self.export_button.setEnabled(True)
        if chosen and all(label in self.labels for label in chosen):
            self.grid.setCurrentCell(*map(self.labels.index, chosen))
        self._list()

    def _cell(self) -> tuple[str, str] | None:
        gold, output = self.grid.currentRow(), self.grid.currentColumn()
        return (
            (self.labels[gold], self.labels[output])
            if 0 <= min(gold, output) <= max(gold, output) < len(self.labels)
            else None
        )

    def _list(self) -> None:
        cell = self._cell()
        self.table.set_empty(tr("No errors of this kind.") if cell else tr("The output equals the gold."))
        self.table.show_errors(
            [f for f in self._errors if cell in (None, (f.error.gold_label, f.error.output_label))]
        )


def _confused(run: CorpusRun) -> list[str]:
    """ "" for no bracket, then the labels with the most errors."""
    errors: Counter[str] = Counter()
    for (gold, output), count in run.confusion.items():
        if gold != output:
            errors.update({gold: count, output: count})
    del errors[""]
    return ["", *(label for label, _ in errors.most_common(_MOST_LABELS))]


def _matrix(run: CorpusRun) -> Table:
    labels = _confused(run)
    rows = [
        (gold or tr("(extra)"), *(run.confusion[gold, output] or None for output in labels))
        for gold in labels
    ]
    columns = [tr("Gold"), *(label or tr("(missing)") for label in labels)]
    return Table(tr("Gold labels in rows, output labels in columns"), columns, rows)


def _head(label: str, none: str, view: str) -> QTableWidgetItem:
    item = QTableWidgetItem(label[:_LONGEST_HEAD] + "…" * (len(label) > _LONGEST_HEAD) or none)
    item.setToolTip(plain_tip(glossary.explain_cell(view, label)))
    return item


def _count(count: int, right: bool) -> QTableWidgetItem:
    item = QTableWidgetItem(f"✓{count}" if right else str(count))
    item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
    item.setForeground(theme.color("muted" if right else "bad"))
    font = item.font()
    font.setBold(not right)
    item.setFont(font)
    return item
