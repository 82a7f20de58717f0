"""Every difference to gold, and the open sentence's gold beside its output."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QCheckBox

from treestudio.gui.bench.corpus import CorpusPanel, no_gold
from treestudio.gui.bench.errors import ErrorTable, Found, find_errors
from treestudio.gui.bench.parts import PaneMarks, TargetBox, lay_out
from treestudio.gui.bench.pictures import Pair
from treestudio.gui.drawer import Drawer
from treestudio.gui.jobs import Jobs
from treestudio.gui.panes import Panes
from treestudio.gui.runs import Runs
from treestudio.gui.selection import Selection
from treestudio.gui.widgets import WhenVisible
from treestudio.i18n import tr
from treestudio.layout import Difference
from treestudio.workbench import CorpusRun, Table, score, tables
from treestudio.workspace import Workspace


class GoldPanel(CorpusPanel):
    key = "errors"

    def __init__(
        self, workspace: Workspace, selection: Selection, jobs: Jobs, runs: Runs, drawer: Drawer, panes: Panes
    ) -> None:
        super().__init__(workspace, selection, jobs, runs, drawer)
        self._errors: list[Found] = []
        self._marks = PaneMarks(self, panes)
        self.only_this = QCheckBox(tr("Only this sentence"))
        self.table = ErrorTable(selection, self._desk)
        self.pair = Pair(tr("Gold"), tr("Output"))
        buttons = (self.table.rule_button, self.table.why_button, self.export_button)
        controls = (TargetBox(self._desk), self.only_this, self.status, *buttons)
        lay_out(self, controls, (self.table, 9), (self.pair, 12))

        draw = WhenVisible(self, self._draw)
        for signal in (selection.analysis_changed, self._desk.target_changed):
            signal.connect(draw.__call__)
        selection.sentence_changed.connect(self._follow_sentence)
        self.only_this.toggled.connect(self._list)
        self.table.picked.connect(self._look)

    def show_run(self, run: CorpusRun) -> None:
        if run.overall is None:
            self._nothing(no_gold(run.target))
        else:
            self.start(
                tr("Listing the errors"), lambda progress: find_errors(run, progress), self._show_errors
            )

    def show_nothing(self, hint: str) -> None:
        self._errors = []
        self.table.clear(hint)

    def report(self) -> tuple[str, Callable[[], Sequence[Table]]]:
        run = self._run or CorpusRun()
        return tr("Differences to gold"), lambda: [tables.confusion_table(run), tables.errors_table(run)]

    def _show_errors(self, errors: list[Found]) -> None:
        self._errors = errors
        self.status.say(
            tr("Errors: {errors}. Sentences with errors: {wrong} of {all} with gold.").format(
                errors=len(errors),
                wrong=len({found.sentence for found in errors}),
                all=sum(1 for _ in self._run.scores()) if self._run else 0,
            )
        )
        self.export_button.setEnabled(True)
        self._list()

    def _list(self) -> None:
        index, only = self._selection.index, self.only_this.isChecked()
        if self._run is not None:
            self.table.set_empty(
                tr("No errors in this sentence.") if only else tr("The output equals the gold.")
            )
        self.table.show_errors([found for found in self._errors if not only or found.sentence == index])

    def _follow_sentence(self) -> None:
        found = self.table.found()
        if self.only_this.isChecked():
            self._list()
        elif found and found.sentence != self._selection.index:
            self.table.mark(None)

    def _draw(self) -> None:
        view, analysis = self._desk.formalism, self._selection.analysis
        gold, conversion = analysis.gold(view), analysis.conversion(view)
        self.pair.left.caption.setText(tr("Gold"))
        self.pair.right.caption.setText(tr("Output"))
        if gold is None or conversion is None:
            self._marks.clear()
            self.pair.clear(tr("This sentence has no gold.") if conversion else tr("There is no output."))
            return
        scored = score(conversion, gold)
        in_gold = {e.gold_node: Difference(e.kind) for e in scored.errors if e.gold_node is not None}
        in_output = {e.output_node: Difference(e.kind) for e in scored.errors if e.output_node is not None}
        self.pair.left.show_model(gold, in_gold)
        self.pair.right.show_model(conversion.output, in_output)
        if scored.errors:
            self.pair.left.caption.setText(tr("Gold (− missing, ≠ other label)"))
            self.pair.right.caption.setText(tr("Output (+ extra), F1 {f1:.1f}").format(f1=scored.f1))
        else:
            self.pair.right.caption.setText(tr("Output: no errors"))
        self._marks.show(view, in_gold if self._selection.shows_gold(view) else in_output)
        self._look()

    def _look(self) -> None:
        found = self.table.found()
        if found is None or found.sentence != self._selection.index:
            self.pair.look_at()
            return
        error = found.error
        self.pair.look_at((error.start, error.end))
        for side, node in ((self.pair.left, error.gold_node), (self.pair.right, error.output_node)):
            side.canvas.set_highlight([node] if node in side.canvas.marks else [], reveal=False)
