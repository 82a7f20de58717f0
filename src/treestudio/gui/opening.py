"""Opening files and projects, in the background, and remembering where the user was."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMenu, QWidget

from treestudio.errors import TreeStudioError
from treestudio.gui import collector, dialogs, settings
from treestudio.gui.jobs import Jobs, Progress
from treestudio.gui.notices import Notices
from treestudio.gui.selection import Selection
from treestudio.i18n import tr
from treestudio.paths import SAMPLE_GOLD, SAMPLE_TCT, SAMPLE_TCT_GOLD, SAMPLE_TREES
from treestudio.workspace import Sentence, Workspace
from treestudio.workspace.checking import unreadable
from treestudio.workspace.loading import Corpus
from treestudio.workspace.recovery import Recovered

SAMPLE = [SAMPLE_TREES, SAMPLE_GOLD]
TCT_SAMPLE = [SAMPLE_TCT, SAMPLE_TCT_GOLD]
_JOB = "open"
_RECENT = 10


class Opener(QObject):
    problems_requested = Signal()

    def __init__(
        self,
        window: QWidget,
        workspace: Workspace,
        selection: Selection,
        jobs: Jobs,
        notices: Notices,
        may_leave: Callable[[], bool],
    ) -> None:
        super().__init__(window)
        self._window, self._workspace, self._selection = window, workspace, selection
        self._jobs, self._notices, self._may_leave = jobs, notices, may_leave
        self._position = 0  # the sentence to show as soon as it has been read
        jobs.ended.connect(self._notice_stop)
        workspace.unsaved.failed.connect(self._warn_of_no_recovery)

    def start(self, files: Sequence[Path]) -> None:
        """The files given; else those that were open last time; else the sample."""
        last = [Path(name) for name in settings.LAST_OPEN.get()]
        for slot, choice in settings.RULES.get().items():
            try:
                self._workspace.rules.use(slot, Path(choice) if Path(choice).is_absolute() else choice)
            except (TreeStudioError, KeyError) as error:
                self._selection.say(str(error))
        self.load(files or (last if last and all(path.exists() for path in last) else SAMPLE))
        if not self._workspace.corpus.opened:
            self.load(SAMPLE)

    def ask_for_files(self) -> None:
        kinds = "*.mrg *.fid *.nw *.mz *.bn *.parse *.tct *.txt *.xml *.auto project.toml"
        filter = f"{tr('All files')} (*);;{tr('Treebanks and projects')} ({kinds})"
        self.open(dialogs.open_files(self._window, tr("Open treebank files"), filter))

    def ask_for_folder(self) -> None:
        folder = dialogs.open_folder(self._window, tr("Open a project, or a folder of treebank files"))
        self.open([folder] if folder else [])

    def open(self, paths: Sequence[Path]) -> None:
        if paths and self._may_leave():
            self.load(paths, discard=True)

    def reload(self) -> None:
        """Unsaved edits come back from the recovery copy."""
        self._workspace.renew_recovery_copy()
        self.load(self._workspace.corpus.opened)

    def use_encoding(self, name: str) -> None:
        """For the current sentence's file, and all others whose encoding was guessed to be the same."""
        sentence = self._selection.sentence
        if sentence is not None and self._may_leave():
            used = sentence.source.encoding
            alike = [
                s for s in self._workspace.corpus.sources if s.encoding == used and used and used.guessed
            ]
            chosen = {str(source.path): name for source in (sentence.source, *alike)}
            self.load(self._workspace.corpus.opened, chosen, discard=True)

    def load(
        self, paths: Sequence[Path], encodings: dict[str, str] | None = None, discard: bool = False
    ) -> None:
        """What is open stays open until the first of the new sentences has been read."""
        workspace = self._workspace
        self.remember_place()
        try:
            corpus = Corpus.at(paths, settings.ENCODINGS.get() | (encodings or {}))
            reading = corpus.start_reading()
        except TreeStudioError as error:
            self._failed(error)
            return
        self._jobs.cancel_all()
        self._notices.clear()
        if discard:
            workspace.discard()
        workspace.begin(corpus)
        collector.release()
        self._position = settings.POSITIONS.get().get(_key(corpus.opened), 0)

        def work(progress: Progress) -> Recovered:
            corpus.read(reading, progress, progress.send)
            return workspace.unsaved.recover(corpus, lambda: progress(0, 0))

        self._jobs.start(_JOB, tr("Reading"), work, self._finish, self._failed, self._receive)

    def remember_place(self) -> None:
        corpus = self._workspace.corpus
        if corpus.opened and not self._workspace.loading:
            positions = settings.POSITIONS.get()
            positions.pop(_key(corpus.opened), None)
            kept = list(positions.items())[-5 * _RECENT :]
            settings.POSITIONS.set(dict([*kept, (_key(corpus.opened), self._selection.index)]))
            if corpus.folder is None:
                settings.RULES.set(
                    {slot: str(choice) for slot, choice in self._workspace.rules.choices().items()}
                )

    def remember_files(self) -> None:
        corpus = self._workspace.corpus
        names = [str(path) for path in corpus.opened]
        settings.LAST_OPEN.set(names)
        settings.ENCODINGS.set(dict(list(corpus.encodings.items())[-5000:]))
        if not self._workspace.is_sample:
            settings.RECENT.set(
                [names, *(other for other in settings.RECENT.get() if other != names)][:_RECENT]
            )
            settings.WELCOMED.set(True)
            settings.FOLDER.set(str(corpus.opened[0].parent))

    def fill_recent(self, menu: QMenu) -> None:
        menu.clear()
        for names in settings.RECENT.get():
            paths = [Path(name) for name in names]
            text = f"{title_of(paths)}  —  {paths[0].parent}".replace("&", "&&")
            menu.addAction(text, partial(self.open, paths))
        if menu.isEmpty():
            menu.addAction(tr("Nothing yet")).setEnabled(False)

    def _receive(self, sentences: list[Sentence]) -> None:
        self._workspace.receive(sentences)
        if 0 < self._position < len(self._workspace.sentences):
            if self._selection.index == 0:
                self._selection.open(self._position)
            self._position = 0

    def _finish(self, recovered: Recovered) -> None:
        workspace, notices = self._workspace, self._notices
        if workspace.finish(recovered):
            text = tr("Work that was not saved has been restored.")
            if workspace.history.done:
                self._selection.open(max(change.position for change in workspace.history.done[0].changes))
            notices.post("recovered", text, (tr("Discard it"), self._discard_recovered))
        self.remember_files()
        if not workspace.is_sample:
            self._look_for_unreadable()
        if workspace.is_sample and not settings.WELCOMED.get():
            text = tr(
                "This is a model-labelled sample. Click any node to see its counterparts and its rule. "
                "To work on your own CTB, TCT, STB or AUTO file, open it or drop it here."
            )
            notices.post("welcome", text, (tr("Open a file…"), self.ask_for_files))
        if workspace.unsaved.in_second_window and not workspace.is_sample:
            text = tr(
                "Another window has this open. To save here, close that window or save as another project."
            )
            notices.post("second", text, warning=True)
        if faults := workspace.corpus.faults:
            first = TreeStudioError(faults[0].cause, Path(faults[0].file).name, faults[0].line)
            text = str(first) if len(faults) == 1 else tr("{first} (and {count} more)")
            text = text if len(faults) == 1 else text.format(first=first, count=len(faults) - 1)
            notices.post("faults", text, (tr("Show problems"), self.problems_requested.emit), warning=True)

    def _look_for_unreadable(self) -> None:
        """Sentences are parsed only when they are shown, so a broken one could go unnoticed for long."""
        sentences = list(self._workspace.sentences)

        def report(found: list[int]) -> None:
            if found:
                text = tr("Sentences that cannot be read: {count}. The first is at {place}.")
                text = text.format(count=len(found), place=sentences[found[0]].place)
                show = partial(self._selection.open_list, tr("Cannot be read"), found)
                self._notices.post("unreadable", text, (tr("Show them"), show), warning=True)

        self._jobs.start("unreadable", tr("Checking"), partial(unreadable, sentences), report)

    def _discard_recovered(self) -> None:
        question = tr("Go back to what was last saved?")
        if dialogs.choose(self._window, question, tr("All unsaved work will be lost."), [tr("Discard")]) == 0:
            self.load(self._workspace.corpus.opened, discard=True)

    def _failed(self, error: Exception) -> None:
        if not isinstance(error, TreeStudioError):
            raise error
        dialogs.show_error(self._window, error)

    def _notice_stop(self, key: str) -> None:
        if key == _JOB and self._workspace.loading:
            text = tr("Reading stopped before the end. You can look at these sentences, but not change them.")
            self._notices.post("stopped", text, (tr("Read again"), self.reload), warning=True)

    def _warn_of_no_recovery(self, error: Exception) -> None:
        text = tr("No recovery copy can be kept, so save often. {reason}").format(reason=error)
        self._notices.post("no-recovery", text, warning=True)


def title_of(paths: Sequence[Path]) -> str:
    if list(paths) in (SAMPLE, TCT_SAMPLE):
        return tr("Sample")
    return ", ".join(path.name for path in paths[:2]) + (", …" if len(paths) > 2 else "")


def _key(paths: Sequence[Path]) -> str:
    return "\n".join(str(path) for path in paths[:3])
