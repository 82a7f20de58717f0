"""The base of the panels that show something of the rules' run on the whole corpus."""

from collections.abc import Callable, Sequence
from typing import Any, cast

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from treestudio.errors import TreeStudioError
from treestudio.gui.bench.desk import Desk
from treestudio.gui.bench.parts import Status, export_report, tipped
from treestudio.gui.drawer import Drawer
from treestudio.gui.jobs import Jobs, Progress
from treestudio.gui.runs import Runs
from treestudio.gui.selection import Selection
from treestudio.gui.widgets import WhenVisible
from treestudio.i18n import tr
from treestudio.workbench import CorpusRun, Table
from treestudio.workspace import Sentence, Workspace


class CorpusPanel(QWidget):
    """`show_run` only ever gets the run of the rules and sentences as they are now.

    Work on an older run is dropped as soon as either changes.
    """

    key = ""  # of its job, and the name of its report's file

    def __init__(
        self, workspace: Workspace, selection: Selection, jobs: Jobs, runs: Runs, drawer: Drawer
    ) -> None:
        super().__init__()
        self._workspace, self._selection, self._jobs, self._runs = workspace, selection, jobs, runs
        self._desk = drawer.helper(Desk)
        self._run: CorpusRun | None = None
        self._seen: tuple[object, ...] = ()
        self._target = ""
        self.status = Status()
        self.export_button = tipped(tr("Export…"), tr("A report, as one web page or as CSV"), self._export)
        self.export_button.setEnabled(False)
        self._refresh = WhenVisible(self, self._follow)
        runs.updated.connect(self._refresh.__call__)
        self._desk.target_changed.connect(self._request)
        jobs.cancelled.connect(self._follow_cancel)
        workspace.loaded.connect(self._request)
        for event in (workspace.rules.changed, workspace.changed, workspace.resized):
            event.connect(self._refresh)

    def show_run(self, run: CorpusRun) -> None:
        raise NotImplementedError

    def show_nothing(self, hint: str) -> None:
        raise NotImplementedError

    def show_outdated(self) -> None:
        self.status.say(tr("Updating…"))

    def report(self) -> tuple[str, Callable[[], Sequence[Table]]]:
        """Its title, and a function for another thread that gives its tables."""
        raise NotImplementedError

    def start(self, title: str, work: Callable[[Progress], Any], done: Callable[[Any], object]) -> None:
        self.export_button.setEnabled(False)
        self._jobs.start(self.key, title, work, done, self._failed)

    def showEvent(self, event: QShowEvent) -> None:
        self._request()

    def _request(self) -> None:
        if self.isVisible():
            self._runs.request(self._desk.formalism)
        self._refresh()

    def _follow(self) -> None:
        target, runs = self._desk.formalism, self._runs
        run = runs.latest(target) if runs.is_current(target) else None
        seen = (run, runs.baseline(target))
        if run is not None and seen == self._seen:
            return
        self._jobs.cancel(self.key)
        self._seen = seen
        if run is not None:
            self._run, self._target = run, target
            self.show_run(run)
        elif target in runs.errors and not runs.busy:
            self._nothing(str(runs.errors[target]))
        elif not self._workspace.sentences and not self._workspace.loading:
            self._nothing(tr("Open a treebank to see its rules at work."))
        elif not (runs.busy or self._workspace.loading):
            self._nothing(tr("Stopped. Press F5 to run the rules on all sentences."))
        elif self._run is None or target != self._target or runs.latest(target) is None:
            self._nothing(tr("Converting all sentences…"))
        else:
            self.export_button.setEnabled(False)
            self.show_outdated()

    def _nothing(self, hint: str) -> None:
        self._run = None
        self.status.say("")
        self.export_button.setEnabled(False)
        self.show_nothing(hint)

    def _follow_cancel(self, key: str) -> None:
        if key == self.key:
            self._seen = ()
            self.status.say(tr("Stopped."))

    def _failed(self, error: Exception) -> None:
        if not isinstance(error, TreeStudioError):
            raise error
        self.show_nothing(str(error))
        self.status.say(str(error), fault=True)

    def _export(self) -> None:
        export_report(self, self._jobs, self._selection, self.key, *self.report())


def sentences_of(run: CorpusRun) -> Sequence[Sentence]:
    """In the window, a run's sentences are always the workspace's."""
    return cast(Sequence[Sentence], run.sentences)


def no_gold(target: str) -> str:
    text = tr(
        "No sentence has {view} gold yet. Accept a right output as gold with G, or use File › Import gold."
    )
    return text.format(view=target.upper())
