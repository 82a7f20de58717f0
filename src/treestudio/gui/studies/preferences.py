"""Structure preference relations, with left- and right-combining examples side by side."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QCheckBox, QDoubleSpinBox, QLineEdit, QWidget

from treestudio.analysis.spr import acquire, table
from treestudio.analysis.spr.examples import Example, examples
from treestudio.analysis.spr.grammar import read_grammar
from treestudio.analysis.spr.structures import Side
from treestudio.analysis.text import Progress
from treestudio.gui.jobs import Jobs
from treestudio.gui.selection import Place, Selection
from treestudio.gui.studies.source import Snapshot, SourceBar, choice
from treestudio.gui.table import Column, DataTable
from treestudio.gui.widgets import ElidedLabel, column, plain_tip, side_by_side
from treestudio.i18n import tr
from treestudio.workspace import Workspace

_EXAMPLES = 200  # a side; the sentence list has them all
_EXAMPLES_JOB = "preference-examples"


def threshold_box() -> QDoubleSpinBox:
    box = QDoubleSpinBox(minimum=0, maximum=99, singleStep=0.25, value=acquire.THRESHOLD, prefix="μ = ")
    box.setAccessibleName(tr("Threshold"))
    box.setToolTip(plain_tip(tr("Structures that are expected less often than this are left out.")))
    return box


def acquired(snapshot: Snapshot, progress: Progress) -> tuple[table.Table, str]:
    """The table from words and tags, and where its grammar came from."""
    training = snapshot.training(progress)
    grammar = read_grammar(training.trees, lambda *_: progress(0, 1))
    found = acquire.from_text(snapshot.tokens, grammar, progress=progress)
    note = tr("Grammar from {treebank}.").format(treebank=training)
    if found.fragmented:
        note += " " + tr("Sentences parsed only in fragments: {count}.").format(count=len(found.fragmented))
    return found.table, note


class PreferencesPanel(QWidget):
    def __init__(self, workspace: Workspace, selection: Selection, jobs: Jobs) -> None:
        super().__init__()
        self._selection, self._jobs = selection, jobs
        self._counted: tuple[Snapshot, table.Table, str] | None = None
        self._edited = False  # since the last count began
        methods = {"trees": tr("From the trees"), "tags": tr("From words and tags")}
        self.source = SourceBar(workspace, jobs, "preferences", methods)
        self.threshold = threshold_box()
        self.unlicensed = QCheckBox(tr("All candidates"))
        about = tr("Also list structures whose other grouping occurs nowhere in the corpus.")
        self.unlicensed.setToolTip(plain_tip(about))
        self.source.add_setting(self.threshold, self.unlicensed)

        self.relations = DataTable(self._columns(), "structure-preferences", searchable=False)
        self.order = choice(
            tr("Order"), {"frequency": tr("Most frequent"), "ambiguity": tr("Most ambiguous")}
        )
        self.labels = QLineEdit(placeholderText=tr("Labels, such as NP ^VV"), clearButtonEnabled=True)
        self.labels.setAccessibleName(tr("Labels"))
        self.relations.add_control(self.order)
        self.relations.add_control(self.labels, 1)
        self.examples: dict[Side, DataTable] = {}
        self._titles = {side: ElidedLabel() for side in Side}
        for side in Side:
            shown = self.examples[side] = DataTable([""], f"{side.name.lower()}-examples", searchable=False)
            shown.add_control(self._titles[side], 1)
            shown.picked.connect(self._open_example)
        splitter = side_by_side((self.relations, 500), *((shown, 320) for shown in self.examples.values()))
        column(self, self.source).addWidget(splitter, 1)

        self.source.run_requested.connect(self.run)
        self.source.cleared.connect(self._clear)
        for signal in (self.order.activated, self.labels.textChanged, self.threshold.valueChanged):
            signal.connect(self._fill)
        self.unlicensed.toggled.connect(self._fill)
        self.relations.picked.connect(self._open_relation)
        workspace.changed.connect(self._note_edit)
        workspace.resized.connect(self._note_edit)
        self._clear()

    @staticmethod
    def _columns() -> list[Column]:
        return [
            Column(
                tr("Structure"),
                stretch=True,
                tip=tr("^ marks the constituent that could go with either side."),
            ),
            Column("LF", tip=tr("How often it combines with its left neighbour first.")),
            Column("RF", tip=tr("How often it combines with its right neighbour first.")),
            Column("LP", "{:.2f}", tip=tr("LF as a share of all instances.")),
            Column("RP", "{:.2f}", tip=tr("RF as a share of all instances.")),
            Column(tr("Tight"), tip=tr("Instances in which the whole structure is one constituent.")),
            Column(tr("Loose"), tip=tr("Instances in which it is not.")),
        ]

    def run(self) -> None:
        if not (snapshot := self.source.snapshot()):
            return
        from_trees, self._edited = self.source.from_trees, False

        def work(progress: Progress) -> tuple[table.Table, str]:
            return (
                (table.from_trees(snapshot.trees, progress), "")
                if from_trees
                else acquired(snapshot, progress)
            )

        def done(result: tuple[table.Table, str]) -> None:
            self._counted = (snapshot, *result)
            self._fill()
            if self._edited:
                self._note_edit()

        self.source.start(tr("Counting overlapping structures"), work, done)

    def _clear(self) -> None:
        self._counted = None
        for widget in (self.threshold, self.source.teacher, self.source.teacher_label):
            widget.setVisible(not self.source.from_trees)
        self.unlicensed.setVisible(self.source.from_trees)
        self.relations.set_empty(tr("Where a constituent could join either neighbour, which does it prefer?"))
        self.relations.set_rows([])
        self._show_examples(None, [[], []])

    def _note_edit(self, *_: object) -> None:
        self._edited = True
        if self._counted and not self._jobs.running("preferences"):
            self.source.status.setText(tr("The corpus has changed. Press Run to count again."))

    def _fill(self) -> None:
        if self._counted is None:
            return
        _, counted, note = self._counted
        threshold = self.threshold.value() if note else 0
        relations = counted.relations(self.unlicensed.isChecked(), threshold)
        chosen = table.select(relations, self.order.currentData(), self.labels.text().split())
        self.relations.set_rows([(str(x.structure), *x.figures()) for x in chosen], chosen)
        self.relations.set_empty(tr("No structure found."))
        self._show_examples(None, [[], []])
        summary = tr("{count} structures in {sentences} sentences.")
        self.source.status.setText(f"{summary.format(count=len(chosen), sentences=counted.sentences)} {note}")

    def _open_relation(self, relation: table.Relation) -> None:
        """A click on LF or LP lists the sentences of the left side, on RF or RP those of the right."""
        if self._counted is None:
            return
        snapshot, _, note = self._counted
        clicked = self.relations.view.currentIndex().column()
        sides = [Side((clicked - 1) % 2)] if 1 <= clicked <= 4 else list(Side)
        tokens = snapshot.tokens if note else None

        def work(progress: Progress) -> list[list[Example]]:
            return [examples(relation, side, snapshot.trees, tokens, _EXAMPLES, progress) for side in Side]

        self._jobs.start(
            _EXAMPLES_JOB, tr("Finding examples"), work, partial(self._list, relation, sides, clicked)
        )

    def _list(
        self, relation: table.Relation, sides: Sequence[Side], clicked: int, found: list[list[Example]]
    ) -> None:
        if self._counted is None:
            return
        snapshot, _, note = self._counted
        self._show_examples(relation, found)
        tight = {5: True, 6: False}.get(clicked)
        weights = relation.sentences(*sides, tight=tight)
        numbers = sorted(weights, key=lambda number: -weights[number]) if note else list(weights)
        places = [Place(index) for index in snapshot.indices(numbers)]
        shown = (
            x for side in sides for x in found[side] if x.sentence in weights and tight in (None, x.tight)
        )
        places += [Place(snapshot.first + x.sentence, nodes=x.nodes) for x in shown]
        title = relation.structure.bracketed(sides[0]) if len(sides) == 1 else str(relation.structure)
        self._selection.open_list(title, places)

    def _show_examples(self, relation: table.Relation | None, found: list[list[Example]]) -> None:
        self._jobs.cancel(_EXAMPLES_JOB)
        kinds = {True: tr("tight"), False: tr("loose")}
        second = Column(tr("Kind")) if self.source.from_trees else Column(tr("Expected"), "{:.2f}")
        for side, title in zip(Side, (tr("Left-combining"), tr("Right-combining")), strict=True):
            self._titles[side].setText(relation.structure.bracketed(side) if relation else "")
            shown = self.examples[side]
            shown.set_columns([Column(title, stretch=True), second])
            shown.set_empty(tr("Never grouped this way.") if relation else tr("Pick a structure."))
            rows = [(x.text, x.weight if x.tight is None else kinds[x.tight]) for x in found[side]]
            shown.set_rows(rows, found[side])

    def _open_example(self, example: Example) -> None:
        if self._counted:
            self._selection.open(self._counted[0].first + example.sentence, "source", example.nodes)
