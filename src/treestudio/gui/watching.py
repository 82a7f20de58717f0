"""Noticing, when the window comes to the front, what other programs did to the open files."""

from collections.abc import Callable
from contextlib import suppress

from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QWidget

from treestudio.errors import TreeStudioError
from treestudio.gui.notices import Notices
from treestudio.i18n import tr
from treestudio.workspace import Workspace


class Watcher(QObject):
    def __init__(
        self, window: QWidget, workspace: Workspace, notices: Notices, reload: Callable[[], None]
    ) -> None:
        super().__init__(window)
        self._workspace, self._notices, self._reload = workspace, notices, reload
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.WindowActivate:
            self.look()
        return False

    def look(self) -> None:
        """A rule file is simply read again, so that rules can be written in any editor."""
        workspace, rules = self._workspace, self._workspace.rules
        if workspace.loading:
            return
        for slot, draft in rules.drafts.items():
            with suppress(TreeStudioError):  # it may be in the middle of being written
                if draft.path and not draft.is_unsaved and rules.changed_on_disk(slot, draft.path):
                    rules.read_again(slot)
        documents = (source.document for source in workspace.corpus.sources)
        changed = next((d.path for d in documents if d and d.changed_on_disk() and d.path.exists()), None)
        if changed is None or (workspace.is_modified and not workspace.unsaved.is_kept):
            self._notices.remove("changed")
        elif "changed" not in self._notices.shown:
            text = tr("Another program has changed {file}.").format(file=changed.name)
            self._notices.post(
                "changed", text, (tr("Read it again, and keep my edits"), self._reload), warning=True
            )
