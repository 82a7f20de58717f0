"""The CCG lexicon of the open corpus, its statistics and its growth curves."""

from collections.abc import Callable
from pathlib import Path
from typing import IO

from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QComboBox, QTabWidget, QWidget

from treestudio import storage
from treestudio.ccg import Derivation
from treestudio.ccg.combinators import NAMES
from treestudio.ccg.grammar import grammar_of
from treestudio.ccg.lexicon import spelled_rule
from treestudio.ccg.tables import COLUMNS, STATISTICS, Row, write_tsv
from treestudio.errors import TreeStudioError
from treestudio.export.fonts import measure
from treestudio.gui import dialogs
from treestudio.gui.canvas import Canvas
from treestudio.gui.jobs import Jobs
from treestudio.gui.lexicon.counting import Counted, count_lexicon
from treestudio.gui.selection import Place, Selection
from treestudio.gui.table import Column, DataTable
from treestudio.gui.widgets import WhenVisible, button, column, side_by_side
from treestudio.i18n import tr, tr_later
from treestudio.layout.plot import line_chart
from treestudio.workspace import RuleBook, Workspace

_JOB = "lexicon"
_COUNTED_UNASKED = 2000  # sentences; a larger corpus waits for the button
_TABLES = {"words": tr_later("Words"), "categories": tr_later("Categories"), "rules": tr_later("Rules")}
_CURVES = {"categories": tr_later("Growth of categories"), "rules": tr_later("Growth of rules")}
_MOST_POINTS = 300


def _columns(name: str) -> list[str | Column]:
    category = Column(tr("Category"), stretch=True, labels="ccg")
    if name == "words":
        logarithm = Column("log P", "{:.3f}", tip=tr("The natural logarithm of P(category | word)"))
        return [tr("Word"), Column(tr("Tag"), labels="source"), category, tr("Count"), logarithm]
    if name == "categories":
        return [category, tr("Count"), tr("Different words")]
    return [Column(tr("Rule"), stretch=True), Column(tr("Combinator"), labels="ccg"), tr("Count")]


def _is_of(name: str, cells: tuple[object, ...], node: Derivation) -> bool:
    if name == "rules":
        return bool(node.children) and spelled_rule(node) == cells[0]
    if name == "words":
        return (node.word, node.category.text) == (cells[0], cells[2])
    return not node.children and node.category.text == cells[0]


class LexiconPanel(QWidget):
    def __init__(self, workspace: Workspace, rules: RuleBook, selection: Selection, jobs: Jobs) -> None:
        super().__init__()
        self._workspace, self._rules, self._selection, self._jobs = workspace, rules, selection, jobs
        self.counted: Counted | None = None
        self._followed: tuple[str, Row] | None = None
        self._is_outdated = False  # something has changed since the last count began
        self._marked_in = -1  # the sentence in which the followed row was last pointed out

        self.kind = QComboBox()
        self.kind.setAccessibleName(tr("What to list"))
        for name, title in _TABLES.items():
            self.kind.addItem(tr(title), name)
        self.kind.currentIndexChanged.connect(self._show_table)
        self.table = DataTable(_columns("words"), "ccg-lexicon")
        self.table.picked.connect(self._open)
        self.count_button = button(tr("Count now"), self.count)
        self.tsv_button = button(tr("TSV…"), self._export_tsv)
        self.nltk_button = button(tr("For NLTK…"), self._export_nltk)
        self.nltk_button.setToolTip(tr("Save a lexicon that nltk.ccg can load"))
        for control in (self.kind, self.count_button, self.tsv_button, self.nltk_button):
            self.table.add_control(control)

        self.statistics = DataTable(
            [Column(tr("Figure"), stretch=True), Column(tr("Value"), "{:.2f}")], searchable=False
        )
        self.statistics.export_button.hide()
        self.statistics.view.horizontalHeader().hide()
        self.charts = {name: Canvas("picture") for name in _CURVES}
        self.side = QTabWidget(documentMode=True)
        self.side.addTab(self.statistics, tr("Statistics"))
        for name, chart in self.charts.items():
            self.side.addTab(chart, tr(_CURVES[name]))
            chart.installEventFilter(self)
        column(self, side_by_side((self.table, 640), (self.side, 420)))

        outdated = WhenVisible(self, self._outdated)
        for event in (workspace.loaded, workspace.resized, workspace.changed):
            event.connect(outdated)
        rules.changed.connect(lambda target: outdated() if target != "stb" else None)
        workspace.reset.connect(self._clear)
        jobs.ended.connect(lambda key: self.count_button.setEnabled(not jobs.running(_JOB)))
        selection.analysis_changed.connect(self._point_out)
        self._clear()

    def count(self) -> None:
        sentences, converter = list(self._workspace.sentences), self._rules.converter
        self._is_outdated = False
        title = tr("Counting the CCG lexicon")
        self._jobs.start(
            _JOB, title, lambda progress: count_lexicon(sentences, converter, progress), self._show
        )
        self.count_button.setEnabled(False)

    def _outdated(self) -> None:
        if len(self._workspace.sentences) <= _COUNTED_UNASKED and not self._workspace.loading:
            self.count()
        else:
            self._is_outdated = True
            self._name_button()

    def _name_button(self) -> None:
        again = tr("Out of date: count again") if self._is_outdated else tr("Count again")
        self.count_button.setText(again if self.counted else tr("Count now"))

    def _clear(self) -> None:
        self._followed = None
        self._show(None)

    def _show(self, counted: Counted | None) -> None:
        self.counted = counted
        self._name_button()
        figures = counted.statistics if counted else {}
        self.statistics.set_rows([tr(STATISTICS[name]), value] for name, value in figures.items())
        self.table.set_empty(
            tr("Nothing to list: the lexicon comes from CTB or TCT trees, or from an AUTO file.")
            if counted
            else tr("Press “Count now” to convert the corpus and list its lexicon.")
        )
        for control in (self.tsv_button, self.nltk_button):
            control.setEnabled(bool(counted and counted.lexicon.words))
        self._show_table()
        self._draw_charts()

    def _show_table(self) -> None:
        name = self.kind.currentData()
        rows = self.counted.tables[name] if self.counted else []
        if self.table.property("listing") != name:
            self.table.setProperty("listing", name)
            self.table.set_columns(_columns(name))
        cells = [row.cells for row in rows]
        if name == "rules":
            cells = [
                (rule.replace("  ", "  +  "), f"{symbol}  {tr(NAMES[symbol])}", count)
                for rule, symbol, count in cells
            ]
        self.table.set_rows(cells, range(len(rows)))

    def _draw_charts(self) -> None:
        growth = self.counted.lexicon.growth() if self.counted else []
        growth = growth[: -1 : len(growth) // _MOST_POINTS + 1] + growth[-1:]
        for name, chart in self.charts.items():
            size = chart.maximumViewportSize()
            drawing = line_chart(
                {tr(_TABLES[name]): [(point.words, getattr(point, name)) for point in growth]},
                measure,
                x_label=tr("words in the corpus"),
                width=max(size.width() - 30, 240),
                height=max(size.height() - 30, 140),
            )
            chart.set_drawing(drawing)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._draw_charts()
        return False

    def _open(self, number: int | None) -> None:
        if number is None or self.counted is None:
            return
        name = self.kind.currentData()
        cells, tally = row = self.counted.tables[name][number]
        if tally:
            sentences = self._workspace.sentences
            indices = (index for index in tally.sentences if index < len(sentences))
            title = f"{cells[0]}  {cells[2]}" if name == "words" else cells[0]
            self._followed, self._marked_in = (name, row), -1
            self._selection.open_list(title, [Place(i, "ccg", gold=bool(sentences[i].ccg)) for i in indices])
            self._point_out()

    def _point_out(self) -> None:
        """Select the row's nodes in each of its sentences, once the derivation is there."""
        selection = self._selection
        if self._followed is None or selection.index == self._marked_in or not self.isVisible():
            return
        if derivation := selection.shown("ccg"):
            name, row = self._followed
            self._marked_in = selection.index
            if nodes := [n for n, node in enumerate(derivation.nodes()) if _is_of(name, row.cells, node)]:
                selection.open(selection.index, "ccg", nodes, selection.shows_gold("ccg"))

    def _export_tsv(self) -> None:
        name = self.kind.currentData()
        if counted := self.counted:
            path = dialogs.save_file(
                self, tr("Export as TSV"), f"ccg-{name}.tsv", tr("Tab-separated (*.tsv)")
            )
            self._write(
                path, lambda stream: write_tsv(stream, COLUMNS[name], (r.cells for r in counted.tables[name]))
            )

    def _export_nltk(self) -> None:
        if counted := self.counted:
            path = dialogs.save_file(
                self, tr("Export for nltk.ccg"), "lexicon.ccg", tr("NLTK lexicon (*.ccg)")
            )
            lines = counted.lexicon.nltk_lines(grammar_of())
            self._write(path, lambda stream: stream.writelines(line + "\n" for line in lines))

    def _write(self, path: Path | None, write: Callable[[IO[str]], None]) -> None:
        if path is None:
            return
        try:
            with storage.atomic_write(path) as stream:
                write(stream)
        except TreeStudioError as error:
            dialogs.show_error(self, error)
        else:
            self._selection.say(tr("Saved {file}").format(file=path.name))
