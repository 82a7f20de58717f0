"""The differences to gold as a table, in which each leads to its sentence and to the rule behind it."""

from collections.abc import Callable
from typing import NamedTuple

from treestudio.gui.bench.corpus import sentences_of
from treestudio.gui.bench.desk import Desk
from treestudio.gui.bench.results import Results
from treestudio.gui.selection import Selection
from treestudio.gui.table import Column
from treestudio.gui.widgets import button
from treestudio.i18n import tr
from treestudio.workbench import CorpusRun, Error, Marked

_CONTEXT = 20  # characters kept on each side of an error


class Found(NamedTuple):
    sentence: int
    error: Error
    context: Marked


def find_errors(run: CorpusRun, progress: Callable[[int, int], None]) -> list[Found]:
    found = []
    for number, scored in run.scores():
        progress(number, len(run.sentences))
        text = "".join(sentences_of(run)[number].text().split()) if scored.errors else ""
        for e in scored.errors:
            before, after = text[: e.start], text[e.end :]
            context = Marked(before[-_CONTEXT:], text[e.start : e.end], after[:_CONTEXT])
            found.append(Found(number, e, context))
    return found


def describe(error: Error) -> str:
    if error.kind == "missing":
        return tr("− {gold} missing").format(gold=error.gold_label)
    if error.kind == "extra":
        return tr("+ {output} extra").format(output=error.output_label)
    return tr("≠ {output} for {gold}").format(gold=error.gold_label, output=error.output_label)


class ErrorTable(Results):
    """Its two buttons are for the panel to place."""

    def __init__(self, selection: Selection, desk: Desk) -> None:
        super().__init__(["#", tr("Error"), Column(tr("Text"), stretch=True), tr("Rule")])
        self._selection, self._desk = selection, desk
        self.rule_button = button(tr("Edit its rule"), self._edit)
        self.why_button = button(tr("Why not?"), self._why)
        self.picked.connect(self._open)
        self.activated.connect(lambda: self._edit() if self.rule_button.isEnabled() else self._why())
        self._model.modelReset.connect(self._enable)
        self.view.selectionModel().selectionChanged.connect(self._enable)
        self._enable()

    def found(self) -> Found | None:
        return picked[0] if (picked := self.current()) else None

    def show_errors(self, errors: list[Found]) -> None:
        chosen = self.current()
        rows = [(f.sentence + 1, describe(f.error), f.context, f.error.rule or tr("no rule")) for f in errors]
        self.set_rows(rows, [[found] for found in errors])
        self.narrow({1: 170, 3: 150})
        if chosen:
            self.mark(chosen)

    def _enable(self) -> None:
        found = self.found()
        self.rule_button.setEnabled(bool(found and found.error.rule))
        self.why_button.setEnabled(found is not None)

    def _open(self) -> None:
        if found := self.found():
            error = found.error
            self._selection.select_rule("")
            if error.output_node is None:
                self._selection.open(found.sentence, "source", error.source)
            else:
                self._selection.open(found.sentence, self._desk.formalism, error.output_node)

    def _edit(self) -> None:
        if found := self.found():
            self._open()
            self._desk.edit_rule(found.error.rule, self._desk.formalism)

    def _why(self) -> None:
        if found := self.found():
            self._selection.open(found.sentence, "source", found.error.source)
            self._desk.show("why").ask("", self._desk.formalism)
