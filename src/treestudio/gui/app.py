"""Starting the application."""

import signal
import sys
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

from treestudio import __version__
from treestudio.gui import collector, input_method, language, theme
from treestudio.gui.main_window import MainWindow
from treestudio.workspace import Workspace

_SWITCH_SECONDS = 0.0003  # the longest that a busy thread keeps the interface waiting, each time it asks


class Studio:
    """Keeps the window, and builds it anew around the same work when the language changes."""

    def __init__(self, files: Sequence[str | Path] = ()) -> None:
        theme.apply()
        self.window = self._build(None)
        self.window.opener.start([Path(file) for file in files])

    def _build(self, workspace: Workspace | None) -> MainWindow:
        language.apply()
        window = MainWindow(workspace)
        window.language_chosen.connect(lambda: QTimer.singleShot(0, self._rebuild))
        window.failures.install()
        window.show()
        return window

    def _rebuild(self) -> None:
        old, index = self.window, self.window.selection.index
        if not old.drawer.may_leave():
            return
        QApplication.setQuitOnLastWindowClosed(False)
        old.hand_over()
        self.window = self._build(old.workspace)
        self.window.take_over(index)
        old.deleteLater()
        QApplication.setQuitOnLastWindowClosed(True)


def prepare() -> QApplication:
    input_method.choose_plugin()
    app = QApplication.instance() or QApplication(sys.argv[:1])
    assert isinstance(app, QApplication)
    app.setApplicationName("TreeStudio")
    app.setApplicationVersion(__version__)
    app.setDesktopFileName("treestudio")
    app.styleHints().colorSchemeChanged.connect(theme.apply, Qt.ConnectionType.QueuedConnection)
    sys.setswitchinterval(_SWITCH_SECONDS)
    collector.install()
    return app


def run(files: Sequence[str | Path] = ()) -> int:
    app = prepare()
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # unsaved work is in the recovery copy
    studio = Studio(files)
    status = app.exec()
    studio.window.jobs.shut_down()
    return status
