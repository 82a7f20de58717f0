"""Searching the corpus by pattern, text or rule, with results as they are found."""

import time
from collections.abc import Sequence
from contextlib import closing
from typing import NamedTuple

from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from treestudio import storage
from treestudio.errors import TreeStudioError
from treestudio.gui import dialogs
from treestudio.gui.bench.counting import describe_fault, sharing
from treestudio.gui.bench.desk import Desk
from treestudio.gui.bench.fields import Field
from treestudio.gui.bench.offers import explained, offer_rules, source_labels
from treestudio.gui.bench.parts import Status, choice, export_report, tipped, write_file
from treestudio.gui.bench.results import Results
from treestudio.gui.drawer import Drawer
from treestudio.gui.jobs import Jobs, Progress
from treestudio.gui.selection import Place, Selection
from treestudio.gui.table import Column
from treestudio.gui.widgets import button, column, row
from treestudio.i18n import tr, tr_later
from treestudio.query import PatternError
from treestudio.rules import actions_for
from treestudio.workbench import (
    Completion,
    Hit,
    PatternDraft,
    Query,
    complete_pattern,
    format_sentence,
    search,
    tables,
)
from treestudio.workspace import Sentence, Workspace

MOST_HITS = 100_000
_JOB = "search"
_SEND_EVERY = 0.15  # seconds


class _Scope(NamedTuple):
    title: str
    scope: str
    example: str
    gold: bool = False


_SCOPES = {
    "source": _Scope(
        tr_later("Source trees"), "source", tr_later("A Tregex pattern, such as VP < (VV $+ @NP)")
    ),
    "stb": _Scope(tr_later("STB diagrams"), "stb", tr_later("A Tregex pattern, such as obj < att")),
    "ccg": _Scope(tr_later("CCG derivations"), "ccg", tr_later("A Tregex pattern, such as NP < conj")),
    "stb-gold": _Scope(tr_later("STB gold"), "stb", tr_later("A Tregex pattern, such as obj < att"), True),
    "ccg-gold": _Scope(tr_later("CCG gold"), "ccg", tr_later("A Tregex pattern, such as NP < conj"), True),
    "text": _Scope(tr_later("Text"), "text", tr_later("Characters or words")),
    "rule": _Scope(tr_later("Rule fired"), "rule", tr_later("The name of a rule")),
}


class SearchPanel(QWidget):
    def __init__(self, workspace: Workspace, selection: Selection, jobs: Jobs, drawer: Drawer) -> None:
        super().__init__()
        self._workspace, self._selection, self._jobs = workspace, selection, jobs
        self._desk = drawer.helper(Desk)
        self._query, self._target, self._stage = Query(""), "", ""
        self._sentences: Sequence[Sentence] = ()
        self._hits: list[Hit] = []
        self._holders: set[int] = set()
        scopes = [(tr(scope.title), key) for key, scope in _SCOPES.items()]
        self.scope_box = choice(tr("Search in"), scopes, self._follow_scope)
        self.field = Field(tr("Search for"), self._offers)
        self.search_button = button(
            tr("Search"), lambda: jobs.cancel(_JOB) if jobs.running(_JOB) else self._start()
        )
        self.list_button = tipped(
            tr("List sentences"), tr("Show only these in the sentence list"), self._list
        )
        self.export_menu = QMenu(self)
        self.export_menu.addAction(tr("Table, as a web page or CSV…"), self._export_table)
        self.export_menu.addAction(tr("The matched parts of the trees…"), lambda: self._export_trees(False))
        self.export_menu.addAction(tr("The whole sentences' trees…"), lambda: self._export_trees(True))
        self.export_button = QPushButton(tr("Export"))
        self.export_button.setMenu(self.export_menu)
        self.status = Status()
        self.table = Results(
            ["#", tr("Match"), Column(tr("Text"), stretch=True), Column(tr("Tree"), stretch=True)]
        )
        top = row(self.scope_box, self.field, self.search_button, self.list_button, self.export_button)
        top.setSpacing(6)
        column(self, top, self.table, self.status, margin=4, spacing=3)
        self.setFocusProxy(self.field)

        self.field.returnPressed.connect(self._start)
        self.field.completed.connect(lambda: self._start() if self._scope().scope == "rule" else None)
        self.table.picked.connect(lambda number: selection.open(*self._place(self._hits[number])))
        jobs.ended.connect(self._enable)
        jobs.cancelled.connect(lambda key: self._show_count(tr("Stopped.")) if key == _JOB else None)
        workspace.reset.connect(self._clear)
        workspace.rules.changed.connect(self._follow_rules)
        self._follow_scope()
        self._clear()

    def search(self, pattern: str, target: str = "", stage: str = "") -> None:
        """In the source trees. With `target` and `stage`, as a rule there sees them."""
        self.scope_box.setCurrentIndex(self.scope_box.findData("source"))
        self._follow_scope()
        self._target, self._stage = target, stage
        self.field.show_text(pattern)
        self._start()

    def search_like_selection(self) -> None:
        if tree := self._selection.analysis.tree:
            try:
                self.search(PatternDraft(tree, self._desk.source_nodes()).pattern())
            except TreeStudioError as error:
                self.status.say(error.cause, fault=True)

    def _scope(self) -> _Scope:
        return _SCOPES[self.scope_box.currentData()]

    def _follow_scope(self) -> None:
        self._target = self._stage = ""
        self.field.setPlaceholderText(tr(self._scope().example))
        self.field.setFocus()

    def _offers(self, before: str) -> list[Completion]:
        scope, book, kind = self._scope().scope, self._workspace.rules, self._desk.kind
        if scope == "text":
            return []
        if scope == "rule":
            sets = [book.rule_set(target, kind) for target in ("stb", "ccg", "tags")]
            return offer_rules(before, {rule.id: rule for own in sets[::-1] for rule in own.rules}.values())
        if scope == "source":
            return complete_pattern(
                before, book.rule_set(self._target or self._desk.target, kind), source_labels(kind)
            )
        numbered = self._selection.numbered(scope)
        labels = [numbered.label(n) for n in range(len(numbered.all))] if numbered else []
        if scope == "stb":
            kept = ("role", "class", "link")
            labels += [
                value
                for a in actions_for(scope)
                if a.mark in kept
                for value in a.values or ()
                if value != "none"
            ]
        return complete_pattern(before, book.rule_set(scope, kind), explained(sorted(set(labels)), scope))

    def _clear(self) -> None:
        self._hits, self._holders = [], set()
        self.table.clear(tr("Type what to look for and press Enter. The Down key lists what can come next."))
        self.status.say("")
        self._enable()

    def _start(self) -> None:
        text, scope = self.field.text(), self._scope()
        self._jobs.cancel(_JOB)
        self._clear()
        if not text.strip():
            return
        target = self._target or (self._desk.target if any(sign in text for sign in "%{") else "")
        self._query = query = Query(
            text.strip() if scope.scope == "rule" else text,
            scope.scope,
            target if scope.scope == "source" else "",
            scope.gold,
            stage=self._stage,
        )
        self._sentences = sentences = list(self._workspace.sentences)
        converter = self._workspace.rules.converter

        def work(progress: Progress) -> list[TreeStudioError]:
            faults: list[TreeStudioError] = []
            batch = _Batch(progress)
            how = sharing(query, len(sentences))
            with closing(search(sentences, query, converter, batch.tick, faults.append, *how)) as hits:
                for _, hit in zip(range(MOST_HITS), hits, strict=False):
                    batch.hits.append(hit)
            batch.send()
            return faults

        self.table.set_empty(tr("Searching…"))
        self._jobs.start(_JOB, tr("Searching"), work, self._done, self._failed, self._receive)
        self._enable()

    def _receive(self, hits: list[Hit]) -> None:
        start = len(self._hits)
        self._hits += hits
        self._holders.update(hit.sentence for hit in hits)
        rows = [(hit.sentence + 1, hit.label, hit.context, hit.subtree) for hit in hits]
        self.table.append_rows(rows, range(start, len(self._hits)))
        self.table.narrow({1: 200})
        self._show_count(tr("Searching…"))

    def _done(self, faults: list[TreeStudioError]) -> None:
        notes = []
        if self._query.target:
            notes.append(
                tr("The trees are searched as the {view} rules see them.").format(
                    view=self._query.target.upper()
                )
            )
        if len(self._hits) == MOST_HITS:
            notes.append(tr("The window stops here; “treestudio search” finds them all."))
        if faults:
            notes.append(
                tr("Sentences skipped: {count}, first {error}").format(count=len(faults), error=faults[0])
            )
        if self._workspace.loading:
            notes.append(tr("The files are still being read: search again for the rest."))
        self._show_count(" ".join(notes))
        self.table.set_empty(tr("Nothing was found."))

    def _failed(self, error: Exception) -> None:
        if not isinstance(error, TreeStudioError):
            raise error
        self.table.set_empty(describe_fault(error))
        self.status.say(describe_fault(error), fault=True)
        if isinstance(error, PatternError) and not error.file and self.field.text() == self._query.text:
            self.field.point_at(error.column)

    def _show_count(self, note: str) -> None:
        text = tr("Matches: {nodes}. Sentences: {sentences}.")
        self.status.say(f"{text.format(nodes=len(self._hits), sentences=len(self._holders))} {note}".strip())
        self.table.set_empty(note)

    def _follow_rules(self, target: str) -> None:
        query = self._query
        converted = (
            query.scope == "rule" or query.target or (query.scope in ("stb", "ccg") and not query.gold)
        )
        if converted and (self._hits or self._jobs.running(_JOB)):
            self._jobs.cancel(_JOB)
            self._show_count(tr("The rules have changed since: search again."))

    def _enable(self) -> None:
        running = self._jobs.running(_JOB)
        self.search_button.setText(tr("Stop") if running else tr("Search"))
        for control in (self.list_button, self.export_button):
            control.setEnabled(bool(self._hits) and not running)

    def _place(self, hit: Hit) -> Place:
        return Place(
            hit.sentence, hit.view, [node for node in hit.nodes[::-1] if node >= 0], self._query.gold
        )

    def _shown(self) -> list[Hit]:
        return [self._hits[number] for number in self.table.payloads]

    def _list(self) -> None:
        self._selection.open_list(self._query.text, map(self._place, self._shown()))

    def _export_table(self) -> None:
        hits, title = self._shown(), tr("Search for {query}").format(query=self._query.text)
        export_report(self, self._jobs, self._selection, "matches", title, lambda: [tables.hits_table(hits)])

    def _export_trees(self, whole: bool) -> None:
        path = dialogs.save_file(self, tr("Export trees"), "matches.txt", f"{tr('Text')} (*.txt *.mrg *.tct)")
        if path is None:
            return
        hits, sentences = self._shown(), self._sentences

        def work(progress: Progress) -> None:
            with storage.atomic_write(path) as stream:
                for done, hit in enumerate({hit.sentence: hit for hit in hits}.values() if whole else hits):
                    progress(done, len(hits))
                    stream.write(f"{format_sentence(sentences[hit.sentence]) if whole else hit.subtree}\n")

        write_file(self, self._jobs, self._selection, path, work)


class _Batch:
    """Hands hits to the window a few times a second, so that a rare one is not kept waiting for the next."""

    def __init__(self, progress: Progress) -> None:
        self._progress, self._sent = progress, 0.0
        self.hits: list[Hit] = []

    def tick(self, done: int, total: int) -> None:
        self._progress(done, total)
        if self.hits and time.monotonic() - self._sent > _SEND_EVERY:
            self.send()

    def send(self) -> None:
        hits, self.hits, self._sent = self.hits, [], time.monotonic()
        self._progress.send(hits)
