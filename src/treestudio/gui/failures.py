"""What happens to an error that nothing else dealt with."""

import sys
import traceback
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from treestudio.errors import Cancelled, TreeStudioError
from treestudio.gui import dialogs
from treestudio.workspace import Workspace


class Failures(QObject):
    _raised = Signal(object)

    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window, self._workspace = window, workspace
        self.dialog: dialogs.UnexpectedErrorDialog | None = None
        self._seen: set[str] = set()
        # Queued, as the error may come from another thread, or from the middle of painting.
        self._raised.connect(self.show, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self._hook

    def show(self, error: BaseException) -> None:
        if isinstance(error, TreeStudioError):
            dialogs.show_error(self._window, error)
            return
        details = "".join(traceback.format_exception(error))
        if details not in self._seen and not (self.dialog and self.dialog.isVisible()):
            self._seen.add(details)  # an error in painting would bring the dialog back for ever
            self.dialog = dialogs.UnexpectedErrorDialog(self._window, error, self._workspace.unsaved.is_kept)
            self.dialog.open()

    def _hook(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        if not isinstance(error, Cancelled):
            self._raised.emit(error)
