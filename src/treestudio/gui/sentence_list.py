"""The list of sentences, with its filters, the progress of annotation, and the status and note of one."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QModelIndex, Qt, QTimer
from PySide6.QtGui import QAction, QPalette
from PySide6.QtWidgets import QComboBox, QFrame, QLineEdit, QProgressBar, QWidget

from treestudio.gui.icons import icon
from treestudio.gui.jobs import Jobs, Progress
from treestudio.gui.selection import Place, Selection
from treestudio.gui.sentence_rows import SIGNS, SentenceDelegate, SentenceModel
from treestudio.gui.table import TableView
from treestudio.gui.widgets import ElidedLabel, column, named, plain_tip, row, styled, tool_button
from treestudio.i18n import tr, tr_later
from treestudio.workspace import Sentence, Workspace
from treestudio.workspace.sentence import STATUSES

_JOB = "filter"
_PATIENCE = 0.03  # seconds to wait for the filter, so that a short list changes at once
_FILTERS: dict[str, Callable[[Sentence], bool]] = {
    tr_later("All"): lambda sentence: True,
    tr_later("To do"): lambda sentence: sentence.is_to_do,
    **{title: (lambda sentence, s=status: sentence.status == s) for status, title in STATUSES.items()},
    tr_later("With gold"): lambda sentence: sentence.has_gold,
    tr_later("With a note"): lambda sentence: bool(sentence.note),
    tr_later("Source changed"): lambda sentence: sentence.is_flagged,
}


class SentenceList(QWidget):
    def __init__(self, workspace: Workspace, selection: Selection, jobs: Jobs) -> None:
        super().__init__()
        self._workspace, self._selection, self._jobs = workspace, selection, jobs
        self._places: dict[int, Place] | None = None
        self._noted = -1  # the sentence that the note field belongs to

        self.search = QLineEdit(placeholderText=tr("Find words"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Find words"))
        self.filter = named(QComboBox(), tr("Show sentences"))
        self.filter.addItems([tr(title) for title in _FILTERS])
        self.filter.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.filter.setMinimumContentsLength(4)
        self.filter.view().setMinimumWidth(self.filter.view().sizeHintForColumn(0) + 24)
        top = QWidget()
        column(top, row(self.search, self.filter))

        self.list_title = ElidedLabel()
        self.close_list = QAction(icon("close"), tr("Show all sentences"), self)
        self._banner = styled(QFrame(), "notice")
        self._banner.hide()
        self._banner.setLayout(row(self.list_title, tool_button(self.close_list)))
        self._banner.setContentsMargins(8, 1, 2, 1)

        self.model = SentenceModel(workspace, self)
        self.view = TableView(tr("No sentences to show."))
        self.view.setObjectName("flush")
        self.view.setAccessibleName(tr("Sentences"))
        self.view.setModel(self.model)
        self.view.setItemDelegate(SentenceDelegate(self.model))
        self.view.horizontalHeader().hide()
        self.view.horizontalHeader().setStretchLastSection(True)
        self.view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

        self.status = named(QComboBox(), tr("Status"))
        for status, title in STATUSES.items():
            self.status.addItem(f"{SIGNS[status]} {tr(title)}".strip(), status)
        self.note = named(QLineEdit(placeholderText=tr("Note")), tr("Note"))
        self.progress = named(styled(QProgressBar(textVisible=False), "thin"), tr("Progress"))
        self.tally = ElidedLabel()
        self.tally.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.tally.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        bottom = QWidget()
        column(bottom, row(self.status, self.tally), self.note, self.progress, spacing=4)
        column(self, top, self._banner, self.view, bottom, margin=0, spacing=0)

        self._typing = QTimer(self, singleShot=True, interval=150)
        self._typing.timeout.connect(self._refilter)
        self.search.textChanged.connect(lambda: self._typing.start())
        self.search.returnPressed.connect(self._open_first)
        self.filter.currentIndexChanged.connect(self._refilter)
        self.close_list.triggered.connect(lambda: self._show_places("", None))
        self.view.selectionModel().currentRowChanged.connect(self._open_row)
        self.status.activated.connect(lambda: self.set_status(self.status.currentData()))
        self.note.editingFinished.connect(self.store_note)
        self.note.textEdited.connect(lambda text: workspace.keep_typed_note(self._noted, text.strip()))
        workspace.reset.connect(self._start_over)
        workspace.resized.connect(self._follow_size)
        workspace.loaded.connect(self._follow_size)
        workspace.loaded.connect(lambda: self._follow_edit(selection.index))
        workspace.changed.connect(self._follow_edit)
        selection.sentence_changed.connect(self._follow_selection)
        selection.list_opened.connect(self._show_places)

    def step(self, by: int) -> None:
        """Go to the sentence so many rows on. One that the filter has left behind goes to its neighbour."""
        at = self.model.row_of(self._selection.index)
        if at is None:
            later = [n for n, index in enumerate(self.model.indices or ()) if index > self._selection.index]
            at = (later[0] if later else self.model.rowCount()) - (by > 0)
        if 0 <= at + by < self.model.rowCount():
            self._open(self.model.index_at(at + by))

    def next_to_do(self) -> None:
        sentences, count = self._workspace.sentences, self.model.rowCount()
        at = self.model.row_of(self._selection.index)
        start = -1 if at is None else at
        following = (self.model.index_at((start + by) % count) for by in range(1, count + (at is None)))
        found = next((index for index in following if sentences[index].is_to_do), None)
        if found is None:
            self._selection.say(tr("No other sentence in the list is left to do."))
        else:
            self._open(found)

    def set_status(self, status: str) -> None:
        if self._selection.sentence is not None:
            self._workspace.edit(self._selection.index, tr("Change the status"), status=status)

    def store_note(self) -> None:
        if self.note.isModified() and 0 <= self._noted < len(self._workspace.sentences):
            self.note.setModified(False)
            self._workspace.edit(self._noted, tr("Write a note"), note=self.note.text().strip())

    def _open(self, index: int) -> None:
        self._selection.open(*(self._places or {}).get(index, Place(index)))

    def _open_row(self, current: QModelIndex) -> None:
        if current.isValid() and self.model.index_at(current.row()) != self._selection.index:
            self._open(self.model.index_at(current.row()))

    def _open_first(self) -> None:
        self._refilter()
        if self.model.rowCount():
            self._open(self.model.index_at(0))
            self.view.setFocus()

    def _show_places(self, title: str, places: Iterable[Place] | None) -> None:
        self._places = None if places is None else {place.index: place for place in places}
        self.list_title.setText(f"{title} ({len(self._places or ())})")
        self._banner.setVisible(places is not None)
        if places is not None:
            self._clear_filters()
        self._refilter()

    def _clear_filters(self) -> None:
        for field in (self.search, self.filter):
            field.blockSignals(True)
        self.search.clear()
        self.filter.setCurrentIndex(0)
        for field in (self.search, self.filter):
            field.blockSignals(False)

    def _refilter(self) -> None:
        self._typing.stop()
        wanted, sentences = "".join(self.search.text().split()), list(self._workspace.sentences)
        listed = None if self._places is None else [index for index in self._places if index < len(sentences)]
        if not wanted and not self.filter.currentIndex():
            self._jobs.cancel(_JOB)
            self._show_rows(listed)
            return
        passes = list(_FILTERS.values())[self.filter.currentIndex()]

        def work(progress: Progress) -> list[int]:
            found = []
            for done, index in enumerate(range(len(sentences)) if listed is None else listed):
                progress(done, len(sentences))
                if passes(sentences[index]) and sentences[index].mentions(wanted):
                    found.append(index)
            return found

        self._jobs.start(_JOB, tr("Filtering"), work, self._show_rows)
        self._jobs.wait(_JOB, _PATIENCE)

    def _show_rows(self, indices: list[int] | None) -> None:
        self.model.show(indices and [index for index in indices if index < len(self._workspace.sentences)])
        self._mark_current()

    def _start_over(self) -> None:
        self._noted = -1
        self._clear_filters()
        self._show_places("", None)
        self._follow_selection()

    def _follow_size(self) -> None:
        self.model.follow_size()
        if self.model.indices is not None and not self._workspace.loading:
            self._refilter()
        if not self.view.currentIndex().isValid():
            self._mark_current()
        self._show_progress()

    def _follow_edit(self, index: int) -> None:
        self.view.viewport().update()
        self._show_progress()
        if index == self._selection.index:
            self._show_marks()

    def _follow_selection(self) -> None:
        self.store_note()
        self._mark_current()
        self._show_marks()
        self._show_progress()

    def _mark_current(self) -> None:
        at = self.model.row_of(self._selection.index)
        if at is None:
            self.view.clearSelection()
        else:
            self.view.setCurrentIndex(self.model.index(at, 0))

    def _show_marks(self) -> None:
        sentence, self._noted = self._selection.sentence, self._selection.index
        for field in (self.status, self.note):
            field.setEnabled(sentence is not None and not self._workspace.loading)
        self.status.setCurrentIndex(self.status.findData(sentence.status if sentence else "new"))
        if not self.note.isModified():
            self.note.setText(sentence.note if sentence else "")
            self.note.setCursorPosition(0)
            self.note.setToolTip(plain_tip(self.note.text()))

    def _show_progress(self) -> None:
        done, total = self._workspace.done_count, len(self._workspace.sentences)
        self.progress.setRange(0, max(total, 1))
        self.progress.setValue(done)
        self.tally.setText(f"✓ {done}/{total}")
        self.tally.setToolTip(tr("{done} of {total} done").format(done=done, total=total))
