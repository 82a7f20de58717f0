import pytest
from PySide6.QtCore import QCoreApplication, QEvent
from PySide6.QtWidgets import QApplication

from treestudio.gui import dialogs, language, selection, sentence_list, settings, theme
from treestudio.gui.main_window import MainWindow
from treestudio.gui.opening import SAMPLE


@pytest.fixture(autouse=True)
def own_settings(tmp_path_factory, monkeypatch):
    """Settings and recovery copies go to a folder of the test's own, and the language is English."""
    monkeypatch.setenv("TREESTUDIO_HOME", str(tmp_path_factory.mktemp("home")))
    settings.LANGUAGE.set("en")
    yield
    settings.LANGUAGE.set("en")
    language.apply()


class Answers:
    """Stands in for the user at message boxes: `will` queues the buttons to press, by their text."""

    def __init__(self):
        self.messages, self.offered, self._queued = [], [], []

    def will(self, *buttons):
        self._queued += buttons

    def choose(self, parent, text, detail, choices):
        self.messages.append(f"{text} {detail}".strip())
        self.offered = list(choices)
        return choices.index(self._queued.pop(0)) if self._queued else None

    def show_error(self, parent, error):
        self.messages.append(str(error))


@pytest.fixture
def answers(monkeypatch):
    made = Answers()
    monkeypatch.setattr(dialogs, "choose", made.choose)
    monkeypatch.setattr(dialogs, "show_error", made.show_error)
    return made


@pytest.fixture
def settle(qtbot):
    def wait(window):
        window.drawer.flush()
        QApplication.processEvents()
        qtbot.waitUntil(lambda: not (window.jobs.busy or window.runs.busy), timeout=120_000)

    return wait


@pytest.fixture
def open_window(qtbot, answers, monkeypatch):
    """Opens a shown, active window on some files; by default on the sample."""
    for module in (selection, sentence_list):  # quick work is there at once, however busy the machine
        monkeypatch.setattr(module, "_PATIENCE", 30)
    windows = []

    def make(*paths, start=False):
        theme.apply()
        window = MainWindow()
        windows.append(window)
        window.resize(1366, 768)
        window.show()
        window.activateWindow()
        if start:
            window.opener.start(list(paths))
        else:
            window.opener.load(list(paths) or SAMPLE)
        qtbot.waitUntil(
            lambda: not (window.jobs.running("open") or window.selection.converting), timeout=60_000
        )
        return window

    yield make
    for window in windows:
        window.hand_over()
        window.workspace.close()
        window.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def window(open_window):
    return open_window()
