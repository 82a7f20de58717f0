"""The structure preference paper's experiments on the open corpus: recall by band, and growth."""

from typing import NamedTuple

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from treestudio.analysis.spr import experiments, table
from treestudio.analysis.spr.structures import Side
from treestudio.analysis.text import Progress
from treestudio.export.studies import growth_chart
from treestudio.gui.canvas import Canvas
from treestudio.gui.jobs import Jobs
from treestudio.gui.selection import Selection
from treestudio.gui.studies.charts import save_chart
from treestudio.gui.studies.preferences import acquired, threshold_box
from treestudio.gui.studies.source import Snapshot, SourceBar, choice
from treestudio.gui.table import Column, DataTable
from treestudio.gui.widgets import button, column, side_by_side
from treestudio.i18n import tr
from treestudio.workspace import Workspace


class _Tables(NamedTuple):
    snapshot: Snapshot
    trees: table.Table
    text: table.Table


class ExperimentsPanel(QWidget):
    def __init__(self, workspace: Workspace, selection: Selection, jobs: Jobs) -> None:
        super().__init__()
        self._selection = selection
        self._tables: _Tables | None = None
        self._curves: dict[str, list[tuple[int, int]]] = {}
        self.source = SourceBar(workspace, jobs, "preference-experiments", {"tags": ""})
        self.source.scope.hide()  # the reference is the corpus's own trees
        self.threshold = threshold_box()
        self.threshold.setKeyboardTracking(False)
        self.source.add_setting(self.threshold)

        empty = tr("How many of the structures in the trees can be had from their words and tags alone?")
        self.results = DataTable([""], "preference-experiment", empty, searchable=False)
        self.shown = choice(tr("Experiment"), {"recall": tr("Recall by frequency"), "growth": tr("Growth")})
        self.results.add_control(self.shown)
        self.structures = DataTable(
            [Column(tr("Structure"), stretch=True), Column(tr("In trees")), Column(tr("Expected"), "{:.2f}")],
            "band",
            tr("Pick a band to list its structures, the missed ones first."),
        )
        self.chart = Canvas("picture")
        self.chart.set_placeholder(tr("The growth curve"))
        self.plot_button = button(
            tr("Save plot…"), lambda: save_chart(self, "growth", growth_chart(self._curves))
        )
        self.results.add_control(self.plot_button)
        splitter = side_by_side((self.results, 470), (self.structures, 300), (self.chart, 370))
        splitter.splitterMoved.connect(self._draw)
        column(self, self.source).addWidget(splitter, 1)

        self.source.run_requested.connect(self.run)
        self.source.cleared.connect(lambda: self._show(None))
        self.shown.activated.connect(self._fill)
        self.threshold.valueChanged.connect(lambda: self._show(self._tables))
        self.results.picked.connect(self._open_result)
        self.structures.picked.connect(self._open_relation)
        self._show(None)

    def run(self) -> None:
        if not (snapshot := self.source.snapshot()):
            return

        def work(progress: Progress) -> tuple[_Tables, str]:
            trees = table.from_trees(snapshot.trees, lambda *_: progress(0, 1))
            text, note = acquired(snapshot, progress)
            return _Tables(snapshot, trees, text), note

        def done(result: tuple[_Tables, str]) -> None:
            self._show(result[0])
            self.source.status.setText(result[1])

        self.source.start(tr("Parsing the words and tags"), work, done)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._draw()

    def _show(self, tables: _Tables | None) -> None:
        self._tables, self._curves = tables, {}
        if tables:
            tables.text.threshold = self.threshold.value()
            self._curves[tr("from trees")] = experiments.growth(tables.trees)
            self._curves[tr("from words and tags")] = experiments.growth(tables.text)
        self.plot_button.setEnabled(tables is not None)
        self._fill()
        self._draw()

    def _draw(self) -> None:
        if self._curves:
            size = self.chart.maximumViewportSize()
            self.chart.set_drawing(
                growth_chart(self._curves, max(300, size.width()), max(160, size.height()))
            )
        else:
            self.chart.set_model(None)

    def _fill(self) -> None:
        self.structures.set_rows([])
        if self.shown.currentData() == "growth":
            self.results.set_columns([tr("Sentences"), tr("From the trees"), tr("From words and tags")])
            if self._curves:
                trees, text = (dict(curve) for curve in self._curves.values())
                self.results.set_rows([(read, trees[read], text[read]) for read in trees], range(len(trees)))
            return
        paper = tr("Zhou and Huang's figure, on their own corpus.")
        self.results.set_columns(
            [
                Column(tr("Band"), stretch=True, tip=tr("TF is a structure's frequency in the trees.")),
                Column(tr("In trees")),
                Column(tr("Recall"), "{:.2f}"),
                Column(tr("Paper"), "{:.2f}", tip=paper),
                Column("μ = 0", "{:.2f}", tip=tr("Recall without a threshold.")),
                Column(tr("Paper, μ = 0"), "{:.2f}", tip=paper),
            ]
        )
        bands = experiments.recall(self._tables.trees, self._tables.text) if self._tables else []
        rows = [(x.name, x.size, x.recall, x.paper, x.recall_at_all, x.paper_at_all) for x in bands]
        self.results.set_rows(rows, bands)

    def _open_result(self, result: experiments.Band | int) -> None:
        if self._tables is None:
            return
        snapshot, trees, text = self._tables
        if isinstance(result, int):
            numbers = [number for number in range(trees.sentences) if number % table.SAMPLES <= result]
            self._selection.open_list(tr("Growth curve"), snapshot.indices(numbers))
            return
        relations = table.select(result.missed) + table.select(result.found)
        expected = (text.candidates.get(relation.structure) for relation in relations)
        rows = [
            (str(x.structure), x.total, float(y.total if y else 0))
            for x, y in zip(relations, expected, strict=True)
        ]
        self.structures.set_rows(rows, relations)

    def _open_relation(self, relation: table.Relation) -> None:
        if self._tables:
            indices = self._tables.snapshot.indices(relation.sentences(*Side))
            self._selection.open_list(str(relation.structure), indices)
