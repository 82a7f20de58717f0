"""New rules proposed from the differences to gold, each with a preview of what it would do."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter

from treestudio.errors import TreeStudioError
from treestudio.gui.bench.corpus import CorpusPanel, no_gold, sentences_of
from treestudio.gui.bench.effect import Effect
from treestudio.gui.bench.parts import TargetBox, lay_out, tipped
from treestudio.gui.bench.results import Results
from treestudio.gui.bench.writing import write_rule
from treestudio.gui.drawer import Drawer
from treestudio.gui.jobs import Jobs
from treestudio.gui.runs import Runs
from treestudio.gui.selection import Selection
from treestudio.gui.table import Column
from treestudio.gui.widgets import button
from treestudio.i18n import tr
from treestudio.pipeline import Converter
from treestudio.workbench import CorpusRun, Suggestion, Table, suggest, tables
from treestudio.workspace import Workspace


class SuggestPanel(CorpusPanel):
    key = "suggestions"

    def __init__(
        self, workspace: Workspace, selection: Selection, jobs: Jobs, runs: Runs, drawer: Drawer
    ) -> None:
        super().__init__(workspace, selection, jobs, runs, drawer)
        self._found: list[Suggestion] = []
        self._go_on = False  # each is measured alone, so after one is added the others are found anew
        self.suggest_button = button(tr("Suggest rules"), self._suggest)
        self.add_button = tipped(tr("Add this rule"), tr("Revert, in Changes, takes it out again"), self._add)
        self.form_button = button(tr("Edit in the form"), self._edit)
        self.table = Results(
            [
                Column(tr("Mends"), tip=tr("Errors that the rule would mend")),
                Column(tr("Causes"), tip=tr("Errors that the rule would cause")),
                Column(tr("Pattern"), stretch=True),
                tr("Action"),
            ]
        )
        self.effect = Effect(selection)
        lists = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        lists.addWidget(self.table)
        lists.addWidget(self.effect.table)
        lists.setSizes([6000, 4000])
        buttons = (self.add_button, self.form_button, self.export_button)
        controls = (TargetBox(self._desk), self.suggest_button, self.status, *buttons)
        lay_out(self, controls, (lists, 9), (self.effect.pictures, 11))
        self.table.picked.connect(self._preview)
        jobs.ended.connect(self._follow_end)
        self.show_nothing("")

    def show_run(self, run: CorpusRun) -> None:
        self.status.say("")
        if run.overall is None:
            self.show_nothing(no_gold(run.target))
        elif next(run.errors(), None) is None:
            self.show_nothing(tr("The output equals the gold: there is nothing to mend."))
        else:
            self.show_nothing(
                tr("Press “Suggest rules” to look for rules that mend the differences to gold.")
            )
            self.suggest_button.setEnabled(True)
            if self._go_on:
                self._suggest()
        self._go_on = False

    def show_nothing(self, hint: str) -> None:
        self._found = []
        self.table.clear(hint)
        self.effect.clear("")
        self.effect.table.hide()
        for control in (self.suggest_button, self.add_button, self.form_button, self.export_button):
            control.setEnabled(False)

    def show_outdated(self) -> None:
        self.show_nothing(tr("Updating…"))

    def report(self) -> tuple[str, Callable[[], Sequence[Table]]]:
        found = self._found
        return tr("Suggested rules"), lambda: [tables.suggestions_table(found)]

    def _suggest(self) -> None:
        if run := self._run:
            self.status.say("")
            self.show_nothing(tr("Trying rules on the sentences with gold…"))
            self.start(tr("Looking for rules"), lambda progress: suggest(run, progress=progress), self._show)

    def _follow_end(self, key: str) -> None:
        if key == self.key:
            self.suggest_button.setEnabled(self._runs.is_current(self._desk.formalism))
            if not self._seen:
                self.table.set_empty("")

    def _show(self, found: list[Suggestion]) -> None:
        self._found = found
        rows = [(s.mended, s.caused, s.table["match"], "; ".join(s.table["do"])) for s in found]
        self.table.set_empty(tr("No rule was found that mends more than it breaks."))
        self.table.set_rows(rows, range(len(found)))
        self.effect.table.setVisible(bool(found))
        if found:
            self.export_button.setEnabled(True)
            self.table.pick_row()

    def _chosen(self) -> Suggestion | None:
        number = self.table.current()
        return None if number is None else self._found[number]

    def _preview(self) -> None:
        chosen, run = self._chosen(), self._run
        if chosen is None or run is None:
            return
        old = run.converter
        new = Converter([*old.given.values(), chosen.rules], frames=old.frames)
        self.effect.show(chosen.changes, sentences_of(run), run.target, old, new)
        text = tr("F1 {gain:+.2f}. Add it only if it states a fact of grammar.")
        self.status.say(text.format(gain=chosen.gain))
        self.add_button.setEnabled(True)
        self.form_button.setEnabled(True)

    def _add(self) -> None:
        if chosen := self._chosen():
            try:
                write_rule(self._workspace.rules, chosen.rules.target, chosen.kind, chosen.table)
            except TreeStudioError as error:
                self.status.say(error.cause, fault=True)
                return
            self._go_on = True
            self._selection.say(tr("Added the rule {rule}.").format(rule=chosen.table["id"]))

    def _edit(self) -> None:
        if chosen := self._chosen():
            if chosen.changes:
                self._selection.open(self.effect.table.current() or chosen.changes[0].sentence)
            self._desk.show("form").propose(chosen.table, chosen.rules.target)
