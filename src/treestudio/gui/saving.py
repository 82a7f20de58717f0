"""Saving, and a way out of each thing that can go wrong with it."""

from pathlib import Path

from PySide6.QtCore import QEventLoop, QObject, Qt, Signal
from PySide6.QtWidgets import QProgressDialog, QWidget

from treestudio import storage
from treestudio.errors import Cancelled, TreeStudioError
from treestudio.formats.document import ChangedOnDiskError
from treestudio.gui import dialogs
from treestudio.gui.jobs import Jobs
from treestudio.gui.selection import Selection
from treestudio.i18n import tr
from treestudio.workspace import Workspace
from treestudio.workspace.disk import SecondWindowError
from treestudio.workspace.saving import Save

_JOB = "save"
_PATIENCE = 0.08  # seconds before a dialog says that saving is under way


class Saver(QObject):
    starting = Signal()  # time to hand in what is still being typed
    saved = Signal()
    reload_requested = Signal()

    def __init__(self, window: QWidget, workspace: Workspace, selection: Selection, jobs: Jobs) -> None:
        super().__init__(window)
        self._window, self._workspace, self._selection, self._jobs = window, workspace, selection, jobs

    def may_leave(self) -> bool:
        """Whether the work is saved, or the user has agreed to lose it."""
        self.starting.emit()
        if self._workspace.loading or not self._workspace.is_modified:
            return True
        choice = dialogs.choose(self._window, tr("Save your changes?"), "", [tr("Save"), tr("Discard")])
        return self.save() if choice == 0 else choice == 1

    def save(self) -> bool:
        self.starting.emit()
        workspace = self._workspace
        if workspace.needs_project:
            text = tr("Gold, notes and added sentences are kept in a project.")
            detail = tr(
                "A project is a folder with a copy of your treebank files. The originals stay as they are."
            )
            agreed = dialogs.choose(self._window, text, detail, [tr("Save as project…")]) == 0
            return agreed and self.save_as_project()
        for slot, draft in workspace.rules.drafts.items():
            homeless = workspace.folder is None and draft.is_unsaved and draft.path is None
            if homeless and not save_rules_as(self._window, workspace, slot):
                return False
        return self._attempt()

    def save_as_project(self) -> bool:
        self.starting.emit()
        opened = self._workspace.corpus.opened
        name = f"{opened[0].stem}-project" if opened else "project"
        folder = dialogs.save_file(self._window, tr("Name the new project folder"), name)
        return folder is not None and self._attempt(folder)

    def _attempt(self, folder: Path | None = None, overwrite: bool = False, utf8: bool = False) -> bool:
        elsewhere = tr("Save as another project…")
        self._selection.say("")  # an earlier “Saved.” must not stand beside a failure
        try:
            self._run(Save(self._workspace, folder, overwrite, utf8))
        except Cancelled:
            return False
        except ChangedOnDiskError as error:
            can_merge = self._workspace.unsaved.is_kept
            choices = [tr("Read it again, and keep my edits")] * can_merge + [tr("Overwrite it"), elsewhere]
            choice = self._ask(error, choices)
            if choice == tr("Overwrite it"):
                return self._attempt(folder, True, utf8)
            if choice not in (None, elsewhere):
                self.reload_requested.emit()
        except storage.UnencodableError as error:
            choice = self._ask(error, [tr("Save as UTF-8")])
            if choice:
                return self._attempt(folder, overwrite, True)
        except (SecondWindowError, storage.SaveError) as error:
            choice = self._ask(error, [elsewhere, tr("Try again")])
            if choice == tr("Try again"):
                return self._attempt(folder, overwrite, utf8)
        except TreeStudioError as error:
            dialogs.show_error(self._window, error)
            return False
        else:
            self._selection.say(tr("Saved."))
            self.saved.emit()
            return True
        return choice == elsewhere and self.save_as_project()

    def _ask(self, error: TreeStudioError, choices: list[str]) -> str | None:
        choice = dialogs.choose(self._window, tr("Not saved. Your work is still here."), str(error), choices)
        return None if choice is None else choices[choice]

    def _run(self, attempt: Save) -> None:
        """The window keeps painting, but takes no edits until the save is over."""
        outcome: list[Exception | None] = []
        self._jobs.start(_JOB, tr("Saving"), attempt.write, outcome.append, outcome.append)
        if not self._jobs.wait(_JOB, _PATIENCE):
            dialog, loop = QProgressDialog(tr("Saving"), tr("Cancel"), 0, 0, self._window), QEventLoop()
            dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
            dialog.canceled.connect(lambda: self._jobs.cancel(_JOB))
            self._jobs.ended.connect(loop.quit)
            dialog.show()
            while self._jobs.running(_JOB):
                loop.exec()
            self._jobs.ended.disconnect(loop.quit)
            dialog.hide()
            dialog.deleteLater()
        if outcome != [None]:
            raise (outcome[0] if outcome else None) or Cancelled()
        attempt.finish()


def save_rules_as(parent: QWidget, workspace: Workspace, slot: str) -> bool:
    filter = f"{tr('Rule sets')} (*.toml)"
    path = dialogs.save_file(parent, tr("Save your rule set"), f"my-{slot}-rules.toml", filter)
    if path is None:
        return False
    try:
        workspace.rules.save(slot, path)
    except TreeStudioError as error:
        dialogs.show_error(parent, error)
        return False
    return True
