"""Output against gold: by label, by group, and by sentence with the worst first."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtWidgets import QComboBox, QWidget

from treestudio.evaluation import Counts
from treestudio.evaluation.brackets import total
from treestudio.evaluation.stb import GROUPS, NAMES, WEIGHTS
from treestudio.gui.ccg_scores import Scores, ccg_scores
from treestudio.gui.jobs import Jobs
from treestudio.gui.runs import TARGETS, Runs
from treestudio.gui.selection import Place, Selection
from treestudio.gui.table import Column, Columns, DataTable
from treestudio.gui.table_model import LazyText
from treestudio.gui.widgets import ElidedLabel, WhenVisible, column, named, side_by_side
from treestudio.i18n import tr
from treestudio.workbench.corpus import CorpusRun
from treestudio.workspace import Workspace

_JOB = "ccg-scores"
_Row = tuple[str, tuple[str, ...], Counts]  # a name, the labels that it stands for, and their counts


class ScoresPanel(QWidget):
    def __init__(self, workspace: Workspace, selection: Selection, runs: Runs, jobs: Jobs) -> None:
        super().__init__()
        self._workspace, self._selection, self._runs, self._jobs = workspace, selection, runs, jobs
        self.target = named(QComboBox(), tr("Formalism"))
        self.target.addItems([target.upper() for target in TARGETS])
        self.summary = ElidedLabel()
        self.labels = DataTable(
            [
                Column(tr("Label"), stretch=True),
                Column("P", tip=tr("Precision: how much of the output is in the gold")),
                Column("R", tip=tr("Recall: how much of the gold is in the output")),
                "F1",
                tr("Gold"),
                tr("Output"),
            ],
            "scores",
            searchable=False,
        )
        self.labels.add_control(self.target)
        self.labels.add_control(self.summary, 100)
        columns: Columns = [tr("No."), "F1", tr("Errors"), Column(tr("Sentence"), stretch=True)]
        self.sentences = DataTable(columns, "sentence-scores", searchable=False)
        self.caption = ElidedLabel()
        self.sentences.add_control(self.caption, 100)
        column(self, side_by_side((self.labels, 550), (self.sentences, 500), handle=10), margin=4)

        refresh = WhenVisible(self, self._refresh)
        runs.updated.connect(refresh.__call__)
        self.target.currentIndexChanged.connect(self._choose_target)
        self.sentences.picked.connect(self._open)
        self.labels.activated.connect(self._list_errors)
        workspace.loaded.connect(refresh)
        self._asked = False
        workspace.reset.connect(lambda: setattr(self, "_asked", False))

    @property
    def _view(self) -> str:
        return TARGETS[self.target.currentIndex()]

    def _choose_target(self) -> None:
        self._asked = False
        self._refresh()

    def _refresh(self) -> None:
        view, sentences = self._view, self._workspace.sentences
        caveat = tr("The sample's gold is model-labelled: a check, not accuracy.")
        self.caption.setText(f"{tr('Worst first.')} {caveat * self._workspace.is_sample}")
        has_gold = any(getattr(sentence, view) for sentence in sentences)
        if has_gold and not self._asked and not self._workspace.loading:
            self._asked = True
            self._runs.request(view)
        run = self._runs.latest(view)
        self._jobs.cancel(_JOB)
        if run is None or run.overall is None:
            self.summary.setText("")
            self.labels.set_empty(self._why_no_scores(has_gold))
            self.labels.set_rows([])
            self.sentences.set_rows([])
            return
        rows = list(_rows(run))
        self.labels.explain_labels(0, view)
        self._show_labels(rows)
        if view == "ccg":
            self._jobs.start(_JOB, tr("Scoring…"), partial(ccg_scores, run), partial(self._add_ccg, rows))
        worst = sorted((score.f1, n, len(score.errors)) for n, score in run.scores() if n < len(sentences))
        self.sentences.set_rows(
            [(n + 1, f1, errors, LazyText(sentences[n])) for f1, n, errors in worst],
            [n for _, n, _ in worst],
        )
        self.sentences.mark(self._selection.index)
        text = tr("F1 {f1:.2f} on {count} sentences; {exact} wholly right")
        self.summary.setText(
            text.format(f1=run.overall.f1, count=len(worst), exact=sum(not e for *_, e in worst))
        )

    def _show_labels(self, rows: list[_Row]) -> None:
        self.labels.set_rows(
            [(name, c.precision, c.recall, c.f1, c.gold, c.test) for name, _, c in rows],
            [[row] for row in rows],
        )

    def _add_ccg(self, rows: list[_Row], scores: Scores) -> None:
        names = (tr("Word categories (accuracy)"), tr("Dependencies"), tr("Dependencies, unlabelled"))
        added: list[_Row] = [(name, (), counts) for name, counts in zip(names, scores, strict=True)]
        self._show_labels([rows[0], *added, *rows[1:]])

    def _why_no_scores(self, has_gold: bool) -> str:
        if not has_gold:
            return tr(
                "There is no gold yet. Accept a sentence with G, correct one, or use File › Import gold."
            )
        if error := self._runs.errors.get(self._view):
            return str(error)
        return tr("Scoring…") if self._runs.busy else tr("F5 runs the rules on all sentences.")

    def _open(self, index: int) -> None:
        self._selection.open(index)
        self._selection.show_gold(self._view, False)

    def _list_errors(self, payload: list[_Row]) -> None:
        (name, labels, _), run = payload[0], self._runs.latest(self._view)
        places = [
            Place(n, self._view, () if error.output_node is None else (error.output_node,))
            for n, error in (run.errors() if run else ())
            if (error.gold_label in labels or error.output_label in labels if labels else not error.scored)
        ]
        if places:
            self._selection.open_list(tr("Errors in {label}").format(label=name.strip()), places)
        else:
            self._selection.say(tr("No errors in {label}.").format(label=name.strip()))


def _rows(run: CorpusRun) -> Iterator[_Row]:
    labels = run.labels
    yield tr("All"), tuple(labels), total(labels.values())
    rest = dict(labels)
    if run.target == "stb":
        weighted = Counts()
        for label, counts in labels.items():
            weighted.add(counts, WEIGHTS.get(label, 1))
        yield tr("All, weighted"), tuple(labels), weighted
        for group, members in GROUPS.items():
            found = {label: rest.pop(label) for label in members if label in rest}
            if found:
                yield tr(NAMES[group]), members, total(found.values())
            yield from ((f"\u2003{label}  {tr(NAMES[label])}", (label,), c) for label, c in found.items())
    yield from ((label, (label,), counts) for label, counts in rest.items())
