"""Topic and subject: the open sentence's marks, to correct, and the ratios of sentence types."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from treestudio.analysis.text import Span
from treestudio.analysis.topics import corrections
from treestudio.analysis.topics.clauses import TYPE_NAMES, SentenceType
from treestudio.analysis.topics.marks import QuasiClause
from treestudio.analysis.topics.scheme import BUNDLED, Words
from treestudio.analysis.topics.study import Marked
from treestudio.errors import TreeStudioError
from treestudio.export.studies import ratio_chart
from treestudio.gui import dialogs
from treestudio.gui.jobs import Jobs
from treestudio.gui.selection import Selection
from treestudio.gui.studies.charts import save_chart
from treestudio.gui.studies.marking import EXTRA, Marking, file_name
from treestudio.gui.studies.notation import Notation
from treestudio.gui.studies.source import SourceBar
from treestudio.gui.table import Column, DataTable
from treestudio.gui.widgets import WhenVisible, button, column, plain_label, plain_tip, row, side_by_side
from treestudio.i18n import tr
from treestudio.storage import atomic_write
from treestudio.workspace import Workspace

_CLASSES = "studies-classes"
_Correction = Callable[[Words, Sequence[QuasiClause], Span], Sequence[QuasiClause]]


class TopicsPanel(QWidget):
    def __init__(self, workspace: Workspace, selection: Selection, jobs: Jobs) -> None:
        super().__init__()
        self._workspace, self._selection, self._jobs = workspace, selection, jobs
        self._marking: Marking | None = None
        self._marked: Marked | None = None
        self._counted = 0  # how far into the corpus the ratios reach
        methods = {
            "trees": tr("From the trees"),
            "words": tr("From words and tags"),
            "paper": tr("The paper's method alone"),
        }
        self.source = SourceBar(workspace, jobs, "topics", methods)
        self.source.add_setting(self._classes_button())
        splitter = side_by_side((self._sentence_side(), 580), (self._corpus_side(), 560))
        column(self, self.source).addWidget(splitter, 1)

        self._refresh = WhenVisible(self, self._show_sentence)
        self.source.run_requested.connect(self.run)
        self.source.cleared.connect(lambda: self._show(None))
        selection.sentence_changed.connect(self._refresh)
        workspace.changed.connect(self._follow_edit)
        workspace.resized.connect(self._follow_size)
        self._show(None)

    def _classes_button(self) -> QPushButton:
        self.classes_menu = QMenu(self)
        self.classes_menu.addAction(tr("Save a copy to edit…"), self._copy_classes)
        self.classes_menu.addAction(tr("Use a file…"), self._choose_classes)
        self.classes_menu.addAction(tr("Use the bundled ones"), lambda: self._use_classes(None))
        made = QPushButton(tr("Word classes"))
        made.setMenu(self.classes_menu)
        return made

    def _sentence_side(self) -> QWidget:
        self.notation = Notation()
        self.notation.cursorPositionChanged.connect(self._select_in_panes)
        self.core_button = button("{" + tr("Core") + "}", partial(self._correct, corrections.with_core))
        self.nominal_button = button(
            "[" + tr("Nominal") + "]", partial(self._correct, corrections.with_nominal)
        )
        self.unmark_button = button(tr("No mark"), partial(self._correct, corrections.without_marks))
        self.revert_button = button(tr("Revert"), lambda: self._store(None))
        self.revert_button.setToolTip(plain_tip(tr("Drop your corrections to this sentence.")))
        buttons = self.core_button, self.nominal_button, self.unmark_button, None, self.revert_button
        side = QWidget()
        column(side, row(plain_label(tr("Selected words:")), *buttons), self.notation, margin=0, spacing=4)
        return side

    def _corpus_side(self) -> QWidget:
        columns = [Column(tr("File"), stretch=True), Column(tr("Clauses"))]
        for kind, short in zip(SentenceType, (tr("Topic"), tr("S–P"), tr("Other")), strict=True):
            columns += [
                Column(short, tip=tr(TYPE_NAMES[kind])),
                Column(f"{short} %", tip=tr(TYPE_NAMES[kind])),
            ]
        self.ratios = DataTable(columns, "sentence-types", searchable=False)
        self.ratios.picked.connect(self._open_figure)
        self.plot_button = button(tr("Save plot…"), self._save_plot)
        self.export_button = button(tr("Export marks…"), self._export_marks)
        self.accuracy = {name: button("", partial(self._open_errors, name)) for name in ("core", "nominals")}
        for widget in self.accuracy.values():
            widget.setToolTip(
                plain_tip(tr("Agreement with the trees. Click to list the sentences that differ."))
            )
        for widget in (self.export_button, self.plot_button, *self.accuracy.values()):
            self.ratios.add_control(widget)
        return self.ratios

    def run(self) -> None:
        if snapshot := self.source.snapshot():
            work = partial(
                Marking, snapshot, self.source.method.currentData(), self._workspace.path(_CLASSES)
            )
            self.source.start(tr("Marking topics and subjects"), work, self._show)

    def _show(self, marking: Marking | None) -> None:
        self._marking = marking
        titles = {"core": tr("Core {percent:.1f}%"), "nominals": tr("Nominals {percent:.1f}%")}
        for name, widget in self.accuracy.items():
            widget.setVisible(bool(marking and marking.accuracy.clauses))
            widget.setText(titles[name].format(percent=marking.accuracy.percent(name) if marking else 0))
        self.plot_button.setEnabled(marking is not None)
        self.export_button.setEnabled(marking is not None)
        if marking:
            note = (
                tr("Scores on hover come from {treebank}.")
                if marking.from_trees
                else tr("Statistics from {treebank}.")
            )
            self.source.status.setText(note.format(treebank=marking.teacher))
            studied, self._counted = marking.snapshot.sentences, len(marking.snapshot.sentences)
            for index, (old, new) in enumerate(zip(studied, self._workspace.sentences, strict=False)):
                if old is not new and index >= marking.snapshot.first:  # edited while the job ran
                    marking.count(index, new)
        self._follow_size()
        self._refresh()

    def _follow_edit(self, index: int) -> None:
        if self._marking and self._marking.snapshot.first <= index < self._counted:
            self._marking.count(index, self._workspace.sentences[index])
            self._fill_ratios()
        if index == self._selection.index:
            self._refresh()

    def _follow_size(self) -> None:
        size = len(self._workspace.sentences)
        if self._marking:
            for index in range(size, self._counted):
                self._marking.count(index, None)
            self._counted = min(size, self._counted)
            if size > self._counted and not self._marking.snapshot.is_text:
                self.source.status.setText(tr("The corpus has changed. Press Run to count again."))
        self._fill_ratios()

    def _fill_ratios(self) -> None:
        rows, files = [], list[str | None]()
        if self._marking:
            ratios = self._marking.ratios
            files = [None, *ratios.files] if len(ratios.files) != 1 else [*ratios.files]
            for file in files:
                counts = ratios.counts(file)
                figures = (x for pair in zip(counts, ratios.percentages(file), strict=True) for x in pair)
                rows.append((tr("All files") if file is None else file_name(file), sum(counts), *figures))
        self.ratios.set_rows(rows, files)

    def _show_sentence(self) -> None:
        index, sentences, marking = self._selection.index, self._workspace.sentences, self._marking
        self._marked, candidates = None, []
        if marking and 0 <= index < len(sentences):
            try:
                self._marked = marking.mark(sentences[index], strict=True)
            except TreeStudioError as error:
                self._selection.say(str(error))
                self._marked = marking.mark(sentences[index])
        if marking and (marked := self._marked):
            candidates = [
                x for part in marked.parts for x in marking.marker.candidates(marked.words, part[:2])
            ]
        self.notation.show_marks(self._marked, candidates)
        self.notation.setPlaceholderText(tr("This sentence has no tree.") if marking else "")
        for widget in (self.core_button, self.nominal_button, self.unmark_button):
            widget.setEnabled(self._marked is not None)
        self.revert_button.setEnabled(self._marked is not None and EXTRA in sentences[index].extras)

    def _select_in_panes(self) -> None:
        if (span := self.notation.selected_words()) and (tree := self._selection.analysis.tree):
            self._selection.select("source", [token.id for token in tree.tokens()[span[0] : span[1]]])

    def _correct(self, change: _Correction) -> None:
        span = self.notation.selected_words()
        if self._marked is None or span is None:
            self._selection.say(tr("First select words in the marked sentence."))
            return
        words = self._marked.words
        try:
            self._store(corrections.stored(words, change(words, self._marked.parts, span)))
        except TreeStudioError as error:
            self._selection.say(str(error))
        else:
            self.notation.select_words(span)

    def _store(self, saved: object) -> None:
        self._workspace.set_extra(self._selection.index, EXTRA, saved, tr("Correct topic marks"))

    def _open_figure(self, file: str | None) -> None:
        if self._marking:
            clicked = self.ratios.view.currentIndex().column()
            kind = list(SentenceType)[clicked // 2 - 1] if clicked >= 2 else None
            title = tr(TYPE_NAMES[kind]) if kind else tr("All files") if file is None else file_name(file)
            self._selection.open_list(title, sorted(self._marking.ratios.sentences(file, kind)))

    def _open_errors(self, measure: str) -> None:
        if self._marking:
            self._selection.open_list(tr("Marked unlike the tree"), self._marking.accuracy.wrong[measure])

    def _save_plot(self) -> None:
        if self._marking:
            save_chart(self, "sentence-types", ratio_chart(self._marking.ratios, self.ratios.current()))

    def _export_marks(self) -> None:
        path = dialogs.save_file(self, tr("Export marks"), "topics.csv", "CSV (*.csv);;JSON (*.json)")
        if path and self._marking:
            sentences = self._workspace.sentences[self._marking.snapshot.first : self._counted]
            work, saved = (
                partial(self._marking.export, path, sentences),
                tr("Saved {file}").format(file=path.name),
            )
            self._jobs.start(
                "topics-export", tr("Exporting marks"), work, lambda _: self._selection.say(saved)
            )

    def _copy_classes(self) -> None:
        snapshot = self.source.snapshot()
        path = snapshot and dialogs.save_file(self, tr("Word classes"), "word-classes.toml", "TOML (*.toml)")
        if snapshot and path:
            text = BUNDLED[snapshot.kind].read_text("utf-8")
            try:
                with atomic_write(path) as stream:
                    stream.write(
                        text.replace("\nversion = 1\n", f'\nversion = 1\nextends = "{snapshot.kind}"\n')
                    )
            except TreeStudioError as error:
                dialogs.show_error(self, error)
            else:
                self._use_classes(path)
                self._selection.say(
                    tr("Edit {file} in a text editor, then press Run.").format(file=path.name)
                )

    def _choose_classes(self) -> None:
        if paths := dialogs.open_files(self, tr("Word classes"), "TOML (*.toml)"):
            self._use_classes(paths[0])

    def _use_classes(self, path: Path | None) -> None:
        self._workspace.set_path(_CLASSES, path)
        self.source.settings_changed()
