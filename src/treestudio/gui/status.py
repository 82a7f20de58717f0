"""The status bar: a message or the keys of the pane, the work in hand with its Cancel, and the encoding."""

from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QAction, QPalette
from PySide6.QtWidgets import QMenu, QProgressBar, QStatusBar, QToolButton, QWidget

from treestudio.gui.jobs import Jobs
from treestudio.gui.selection import Selection
from treestudio.gui.widgets import ElidedLabel, named, plain_label, row, styled, tool_button
from treestudio.i18n import tr

ENCODINGS = {"UTF-8": "utf-8", "GBK": "gbk", "GB18030": "gb18030", "Big5": "big5", "UTF-16": "utf-16"}
_MESSAGE_MS = 7000
_QUIET_MS = 300  # work that is over sooner is never shown


class StatusBar(QStatusBar):
    encoding_chosen = Signal(str)

    def __init__(self, selection: Selection, jobs: Jobs) -> None:
        super().__init__(sizeGripEnabled=False)
        self._selection, self._jobs = selection, jobs
        self._hint = ""
        self.message = ElidedLabel()
        self.message.setContentsMargins(6, 0, 0, 0)
        self.job_title = plain_label()
        self.progress = named(styled(QProgressBar(textVisible=False), "thin"), tr("Progress"))
        self.progress.setFixedWidth(120)
        cancel = QAction(tr("Cancel"), self)
        cancel.triggered.connect(self._cancel)
        self.cancel_button = tool_button(cancel)
        self._work = QWidget()
        self._work.setLayout(row(self.job_title, self.progress, self.cancel_button))
        self.place = plain_label()
        self.place.setMaximumWidth(320)
        self.place.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self.encoding = QToolButton(autoRaise=True, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self.encoding.setAccessibleName(tr("Encoding"))
        self.encoding.setToolTip(tr("The file's encoding. If the words look wrong, choose another."))
        self.encoding.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.encoding_menu = QMenu(tr("Read again in the encoding"), self)
        for label, name in ENCODINGS.items():
            self.encoding_menu.addAction(label, partial(self.encoding_chosen.emit, name))
        self.encoding.setMenu(self.encoding_menu)
        self.addWidget(self.message, 1)
        for part in (self._work, self.place, self.encoding):
            self.addPermanentWidget(part)
        self._work.hide()

        self._expiry = QTimer(self, singleShot=True, interval=_MESSAGE_MS)
        self._expiry.timeout.connect(self._show_hint)
        self._delay = QTimer(self, singleShot=True, interval=_QUIET_MS)
        self._delay.timeout.connect(self._show_work)
        selection.said.connect(self.say)
        selection.sentence_changed.connect(self.show_place)
        jobs.changed.connect(self._follow_jobs)

    def say(self, text: str) -> None:
        self.message.setForegroundRole(QPalette.ColorRole.WindowText)
        self.message.setText(text)
        self._expiry.start()
        if not text:
            self._expiry.stop()
            self._show_hint()

    def set_hint(self, text: str) -> None:
        self._hint = text
        if not self._expiry.isActive():
            self._show_hint()

    def show_place(self) -> None:
        sentence = self._selection.sentence
        self.place.setText(sentence.place if sentence else "")
        encoding = sentence.source.encoding if sentence else None
        self.encoding.setVisible(encoding is not None)
        self.encoding_menu.setEnabled(encoding is not None)
        if encoding is not None:
            text = tr("{encoding} (guessed)") if encoding.guessed else "{encoding}"
            self.encoding.setText(text.format(encoding=encoding.label))

    def _show_hint(self) -> None:
        self.message.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self.message.setText(self._hint)

    def _follow_jobs(self) -> None:
        if not self._jobs.busy:
            self._delay.stop()
            self._work.hide()
        elif self._work.isVisible():
            self._show_work()
        elif not self._delay.isActive():
            self._delay.start()

    def _show_work(self) -> None:
        if job := self._jobs.latest:
            done, total = job.counts
            self.job_title.setText(f"{job.title} {done:,}" if done and not total else job.title)
            self.progress.setRange(0, 1000 if total else 0)
            self.progress.setValue(min(1000, 1000 * done // total) if total else 0)
            self._work.show()

    def _cancel(self) -> None:
        if job := self._jobs.latest:
            self._jobs.cancel(job.key)
            self.say(tr("Cancelled: {work}").format(work=job.title))
