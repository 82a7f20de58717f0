"""Each rule's record on the corpus: how often it fired, how often wrongly, and where."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QLineEdit, QWidget

from treestudio.gui.bench.corpus import CorpusPanel, sentences_of
from treestudio.gui.bench.parts import TargetBox, choice, lay_out, tipped
from treestudio.gui.bench.results import Results, Toned
from treestudio.gui.drawer import Drawer
from treestudio.gui.jobs import Jobs
from treestudio.gui.runs import Runs
from treestudio.gui.selection import Selection
from treestudio.gui.table import Column
from treestudio.gui.widgets import ElidedLabel, button, column, named
from treestudio.i18n import tr
from treestudio.workbench import CorpusRun, RuleRecord, Table, blame, tables
from treestudio.workspace import Workspace

_SIGNS = {
    "fires": ("", "muted"),
    "shadowed": ("⚠ ", "bad"),
    "never": ("○ ", "warning"),
    "off": ("– ", "muted"),
}
_SHOWN: dict[str, Callable[[RuleRecord], bool]] = {
    "all": lambda record: True,
    "wrong": lambda record: record.wrong > 0,
    "silent": lambda record: record.status in ("never", "shadowed"),
}


class BlamePanel(CorpusPanel):
    key = "blame"

    def __init__(
        self, workspace: Workspace, selection: Selection, jobs: Jobs, runs: Runs, drawer: Drawer
    ) -> None:
        super().__init__(workspace, selection, jobs, runs, drawer)
        self._records: dict[str, RuleRecord] = {}
        kinds = [(tr("All rules"), "all"), (tr("With errors"), "wrong"), (tr("Never firing"), "silent")]
        self.shown_box = choice(tr("Rules to show"), kinds, self._list)
        self.filter = named(QLineEdit(placeholderText=tr("Filter"), clearButtonEnabled=True), tr("Filter"))
        self.filter.setFixedWidth(130)
        self.table = Results(
            [
                Column(tr("Rule"), stretch=True),
                tr("Stage"),
                tr("Status"),
                tr("Fired"),
                Column(tr("Wrong"), tip=tr("Nodes where it led to a difference to gold")),
                Column(tr("Wrong %"), tip=tr("Of its firings in sentences with gold")),
            ]
        )
        self.about = ElidedLabel()
        self.examples = Results(["#", tr("Result"), Column(tr("Example"), stretch=True)])
        self.edit_button = button(tr("Edit rule"), self._edit)
        self.list_button = tipped(
            tr("List sentences"),
            tr("Show only the sentences where it fired in the sentence list"),
            self._open_list,
        )
        right = QWidget()
        column(right, self.about, self.examples, margin=0, spacing=2)
        buttons = (self.edit_button, self.list_button, self.export_button)
        controls = (TargetBox(self._desk), self.shown_box, self.filter, self.status, *buttons)
        lay_out(self, controls, (self.table, 12), (right, 8))
        self.filter.textChanged.connect(self._list)
        self.table.picked.connect(self._show_examples)
        self.table.activated.connect(self._edit)
        self.examples.picked.connect(self._open)
        self._show_examples()

    def show_run(self, run: CorpusRun) -> None:
        self.status.say(tr("Counting…"))
        self.start(
            tr("Counting the rules' firings"), lambda progress: blame(run, progress, local=False), self._show
        )

    def show_nothing(self, hint: str) -> None:
        self._records = {}
        self.table.clear(hint)
        self._show_examples()

    def report(self) -> tuple[str, Callable[[], Sequence[Table]]]:
        records = [self._records[key] for key in self.table.payloads]
        return tr("Rules and their errors"), lambda: [tables.blame_table(records)]

    def _show(self, records: list[RuleRecord]) -> None:
        ranked = sorted(
            records, key=lambda record: (-record.wrong, record.status != "shadowed", -record.fired)
        )
        self._records = {record.rule: record for record in ranked}
        text = tr("{wrong} with errors, {shadowed} always shadowed, {never} never firing")
        statuses = [record.status for record in records]
        wrong = sum(record.wrong > 0 for record in records)
        self.status.say(
            text.format(wrong=wrong, shadowed=statuses.count("shadowed"), never=statuses.count("never"))
        )
        self.table.set_empty(tr("No such rules."))
        self.export_button.setEnabled(True)
        self._list()

    def _list(self) -> None:
        wanted, text = _SHOWN[self.shown_box.currentData()], self.filter.text().strip().casefold()
        chosen = self.table.current()
        records = [
            r for r in self._records.values() if wanted(r) and text in f"{r.rule} {r.stage}".casefold()
        ]
        self.table.set_rows(map(_row, records), [record.rule for record in records])
        if shown := self.table.payloads:
            self.table.mark(chosen if chosen in shown else shown[0])
        self._show_examples()

    def _show_examples(self) -> None:
        record, run = self._records.get(self.table.current()), self._run
        self.edit_button.setEnabled(record is not None)
        self.list_button.setEnabled(bool(record and record.fired))
        if record is None or run is None:
            self.about.setText("")
            self.examples.clear("")
            return
        if record.shadowed_by and record.status == "shadowed":
            self.about.setText(
                tr("It matches, but loses to {rules}").format(rules=", ".join(record.shadowed_by))
            )
        else:
            rules = (own.by_id[record.rule] for own in run.rule_sets.values() if record.rule in own.by_id)
            self.about.setText(next((rule.description for rule in rules), ""))
        usual = Toned(tr("fired") if record.fired else tr("shadowed"), "muted")
        results = dict.fromkeys(record.wrong_examples, Toned(tr("≠ wrong"), "bad"))
        results |= {number: usual for number in record.examples if number not in results}
        sentences = sentences_of(run)
        self.examples.set_empty(
            tr("The rule is switched off.")
            if record.status == "off"
            else tr("It matches nothing in these sentences.")
        )
        self.examples.set_rows(
            [(n + 1, result, sentences[n].text()) for n, result in results.items()], results
        )

    def _open(self, number: int) -> None:
        self._selection.open(number)
        self._selection.select_rule(self.table.current() or "", self._desk.formalism)

    def _edit(self) -> None:
        if rule := self.table.current():
            self._desk.edit_rule(rule, self._desk.formalism)

    def _open_list(self) -> None:
        if (rule := self.table.current()) and self._run:
            self._selection.open_list(tr("Where {rule} fired").format(rule=rule), self._run.fired_in(rule))
            self._selection.select_rule(rule, self._desk.formalism)


def _row(record: RuleRecord) -> tuple[object, ...]:
    sign, tone = _SIGNS[record.status]
    judged = (record.wrong, min(100.0, 100 * record.wrong / record.judged)) if record.judged else (None, None)
    return (
        record.rule,
        record.stage,
        Toned(sign + tr(tables.STATUSES[record.status]), tone),
        record.fired,
        *judged,
    )
