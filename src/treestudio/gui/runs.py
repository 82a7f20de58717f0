"""The rules on the whole corpus, in the background, kept up to date for all panels."""

from functools import partial

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QToolButton

from treestudio.errors import TreeStudioError
from treestudio.gui.jobs import Jobs, Progress
from treestudio.i18n import tr
from treestudio.pipeline import Converter
from treestudio.workbench.corpus import CorpusRun
from treestudio.workspace import Draft, Workspace

TARGETS = ("stb", "ccg")
_PAUSE_MS = 350


class Runs(QObject):
    """A target is followed once something asks for it, until the user cancels its run.

    Each has two runs of the same sentences: the `baseline`, with the rules as they were opened or last
    kept, and the `latest`. The second is made from the first, so an edit costs only what it can affect.
    """

    updated = Signal(str)

    def __init__(self, workspace: Workspace, jobs: Jobs, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._workspace, self._jobs = workspace, jobs
        self.errors: dict[str, TreeStudioError] = {}
        self._latest: dict[str, CorpusRun] = {}
        self._baseline: dict[str, CorpusRun] = {}
        self._kept: Converter | None = None
        self._kept_drafts: dict[str, Draft] = {}
        self._followed: set[str] = set()
        self._due: set[str] = set()
        self._laying_base: set[str] = set()
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._start_due)
        workspace.reset.connect(self._start_over)
        workspace.loaded.connect(self._follow_loaded)
        workspace.resized.connect(self._follow_sentences)
        workspace.changed.connect(self._follow_sentences)
        workspace.rules.changed.connect(self._follow_rules)
        jobs.cancelled.connect(self._follow_cancel)

    @property
    def busy(self) -> bool:
        return self._pause.isActive() or any(self._jobs.running(f"run {target}") for target in TARGETS)

    def latest(self, target: str = "stb") -> CorpusRun | None:
        return self._latest.get(target)

    def baseline(self, target: str = "stb") -> CorpusRun | None:
        return self._baseline.get(target) if target in self._latest else None

    def is_current(self, target: str = "stb") -> bool:
        return target in self._latest and target not in self._due

    def request(self, target: str = "stb") -> None:
        """`updated` follows, unless the run is current already."""
        if target not in self._followed:
            self._followed.add(target)
            self._due.add(target)
            self._start_due()

    def run_all(self) -> None:
        self._followed -= {target for target in TARGETS if not self._jobs.running(f"run {target}")}
        for target in TARGETS:
            self.request(target)

    def keep(self) -> None:
        """From now on, changes count from the rules as they are."""
        rules = self._workspace.rules
        self._kept, self._kept_drafts = rules.converter, rules.snapshot()
        for target in list(self._latest):
            self._baseline[target] = self._latest[target]
            self.updated.emit(target)

    def revert(self) -> None:
        self._workspace.rules.go_back_to(self._kept_drafts)

    def stop(self) -> None:
        self._pause.stop()
        self._followed.clear()

    def _start_over(self) -> None:
        self.stop()
        self._kept = None
        for table in (self._latest, self._baseline, self._due, self._laying_base, self.errors):
            table.clear()
        for target in TARGETS:
            self.updated.emit(target)

    def _follow_loaded(self) -> None:
        self.keep()
        self._follow_sentences()
        if any(sentence.stb for sentence in self._workspace.sentences):
            self.request("stb")

    def _follow_sentences(self, index: int = -1) -> None:
        if index >= 0 and self._workspace.sentences[index].stb and "stb" not in self._due:
            self._followed.add("stb")
        self._due |= self._followed | self._latest.keys()
        self._pause.start()

    def _follow_rules(self, target: str) -> None:
        if not self._workspace.loading and self._kept is not None:
            targets = {target} if target in TARGETS else {"stb", *self._latest}
            if self._workspace.rules.differs_from(self._kept_drafts):
                self._followed |= targets
            self._due |= targets
            self._pause.start()

    def _follow_cancel(self, key: str) -> None:
        target = key.removeprefix("run ")
        self._followed.discard(target)
        self._laying_base.discard(target)
        if target in TARGETS:
            self.updated.emit(target)

    def _start_due(self) -> None:
        if self._workspace.loading or self._kept is None:
            return
        # The first run is the long one, so it is never thrown away for an edit.
        for target in (self._due & self._followed) - self._laying_base:
            self._start(target, self._kept)

    def _start(self, target: str, kept: Converter) -> None:
        sentences, rules = tuple(self._workspace.sentences), self._workspace.rules
        converter, base, latest = rules.converter, self._baseline.get(target), self._latest.get(target)
        kept = kept if kept.frames is converter.frames else kept.with_frames(converter.frames)
        self._kept = kept = kept if rules.differs_from(self._kept_drafts) else converter
        if base is None:
            self._laying_base.add(target)

        def work(progress: Progress) -> tuple[CorpusRun, CorpusRun]:
            before = (base or CorpusRun(target)).updated(kept, sentences, progress, local=False)
            after = before
            if base is not None and kept is not converter:
                after = (before if latest in (None, base) else latest).updated(
                    converter, sentences, progress, local=False
                )
            _ = before.overall, after.overall  # worked out here, not on the interface thread
            return before, after

        title = tr("Converting all sentences to {view}").format(view=target.upper())
        self._jobs.start(
            f"run {target}", title, work, partial(self._done, target), partial(self._failed, target)
        )

    def _done(self, target: str, runs: tuple[CorpusRun, CorpusRun]) -> None:
        self._laying_base.discard(target)
        self._baseline[target], latest = runs
        if latest.converter is self._workspace.rules.converter and latest.sentences == tuple(
            self._workspace.sentences
        ):
            self._latest[target] = latest
            self._due.discard(target)
            self.errors.pop(target, None)
            self.updated.emit(target)
        else:
            self._latest.setdefault(target, latest)
            self._pause.start()

    def _failed(self, target: str, error: Exception) -> None:
        self._laying_base.discard(target)
        self._followed.discard(target)
        if not isinstance(error, TreeStudioError):
            raise error
        self.errors[target] = error
        self.updated.emit(target)


def score_text(runs: Runs, target: str) -> str:
    """F1 against gold, and what the changes to the rules have done to it; "" without gold."""
    latest, baseline = runs.latest(target), runs.baseline(target)
    if latest is None or latest.overall is None:
        return ""
    gain = latest.overall.f1 - baseline.overall.f1 if baseline and baseline.overall else 0.0
    change = f"  {'▲' if gain > 0 else '▼'} {abs(gain):.2f}" if abs(gain) >= 0.005 else ""
    return f"{target.upper()} F1 {latest.overall.f1:.2f}{change}"


class ScoreButton(QToolButton):
    def __init__(self, runs: Runs) -> None:
        super().__init__(autoRaise=True)
        self.setAccessibleName(tr("Score against gold"))
        self._runs = runs
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setToolTip(tr("All sentences against gold, and the effect of your changes to the rules"))
        self.setEnabled(False)
        runs.updated.connect(self._refresh)

    def _refresh(self) -> None:
        self.setText("    ".join(filter(None, (score_text(self._runs, target) for target in TARGETS))))
        self.setEnabled(bool(self.text()))
