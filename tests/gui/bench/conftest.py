import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication, QMenu

from treestudio.gui import dialogs, runs
from treestudio.gui.bench.actions import GAP

TREES = """\
(IP (NP-SBJ (PN 我)) (VP (VV 喜欢) (NP-OBJ (NN 音乐))) (PU 。))
(IP (NP-SBJ (NN 弟弟)) (VP (ADVP (AD 常常)) (VP (VV 画) (NP-OBJ (NN 小猫)))) (PU 。))
(IP (NP-SBJ (NN 天气)) (VP (ADVP (AD 很)) (VP (VA 好))) (PU 。))
(IP (NP-SBJ (NN <b>客人)) (VP (ADVP (AD 已经)) (VP (VV 走) (AS 了))) (PU 。))
"""


class User:
    """Works the window with the mouse and the keyboard."""

    def __init__(self, window, qtbot, settle):
        self.window, self._qtbot, self._settle = window, qtbot, settle

    def wait(self):
        self._settle(self.window)

    def panel(self, id):
        panel = self.window.drawer.show_panel(id)
        self.wait()
        return panel

    def shown(self):
        return self.window.drawer.panel(self.window.drawer.current.id)

    def press(self, button):
        assert button.isVisible()
        assert button.isEnabled()
        self._qtbot.mouseClick(button, Qt.LeftButton)
        self.wait()
        return self.shown()

    def key(self, field, key, modifier=Qt.NoModifier):
        self._qtbot.keyClick(QApplication.activePopupWidget() or field, key, modifier)

    def type(self, field, text):
        field.setFocus()
        for character in text:
            self.key(field, character)

    def enter(self, field, text):
        field.selectAll()
        self.type(field, text)
        self.key(field, Qt.Key_Return)
        self.wait()

    def choose(self, box, text):
        wanted = box.findText(text)
        assert wanted >= 0
        box.showPopup()
        box.view().setCurrentIndex(box.model().index(wanted, 0))
        self._qtbot.keyClick(box.view(), Qt.Key_Return)
        self.wait()

    def click_cell(self, view, row, column=0):
        index = view.model().index(row, column)
        view.scrollTo(index)
        self._qtbot.mouseClick(view.viewport(), Qt.LeftButton, pos=view.visualRect(index).center())
        self.wait()

    def click_row(self, table, first_cell):
        self.click_cell(table.view, [row[0] for row in table.rows].index(first_cell))

    def click_node(self, label, view="source", modifier=Qt.NoModifier):
        numbered, canvas = self.window.selection.numbered(view), self.window.panes[view].canvas
        node = next(n for n in range(len(numbered.all)) if numbered.label(n) == label)
        canvas.reveal(node)
        self._qtbot.mouseClick(canvas.viewport(), Qt.LeftButton, modifier, canvas.node_center(node))
        assert node in self.window.selection.nodes
        self.wait()
        return node

    def from_node_menu(self, text, view="source"):
        canvas = self.window.panes[view].canvas
        point = canvas.node_center(canvas.selection[-1])
        event = QContextMenuEvent(QContextMenuEvent.Mouse, point, canvas.viewport().mapToGlobal(point))
        QApplication.sendEvent(canvas.viewport(), event)
        return self._walk(next(menu for menu in canvas.findChildren(QMenu) if menu.isVisible()), [text])

    def from_menu(self, menu, *texts):
        menu.popup(self.window.pos())
        return self._walk(menu, texts)

    def _walk(self, menu, texts):
        for text in texts:
            action = next(a for a in menu.actions() if a.text().partition(GAP)[0] == text)
            menu.setActiveAction(action)
            self._qtbot.keyClick(menu, Qt.Key_Return)
            menu = action.menu()
        self.wait()
        return self.shown()

    def tick(self, ticks, text):
        ticks.setCurrentItem(next(box for box in ticks.boxes.values() if box.text(0) == text))
        self._qtbot.keyClick(ticks, Qt.Key_Space)
        self.wait()

    def write(self, text, target="stb"):
        """Put these lines after the head of the user's rule file."""
        extends = self.window.rules.draft(target).extends
        self.window.rules.set_text(target, "ctb", f'version = 1\nextends = "{extends}"\n{text}')
        assert self.window.rules.draft(target).error is None

    def accept_all(self, target="stb"):
        workspace = self.window.workspace
        for index, sentence in enumerate(list(workspace.sentences)):
            output = workspace.rules.converter.convert(sentence.tree(), target, sentence.kind).output
            workspace.edit(index, "Accept", status="new", **{target: output})
        self.wait()


@pytest.fixture
def use(open_window, qtbot, settle, monkeypatch):
    monkeypatch.setattr(runs, "_PAUSE_MS", 0)

    def make(*paths):
        user = User(open_window(*paths), qtbot, settle)
        user.wait()
        return user

    return make


@pytest.fixture
def user(use, tmp_path):
    """At a window on four short trees, without gold."""
    (tmp_path / "trees.mrg").write_text(TREES, encoding="utf-8")
    return use(tmp_path / "trees.mrg")


@pytest.fixture
def save_as(monkeypatch, tmp_path):
    def name(file):
        monkeypatch.setattr(dialogs, "save_file", lambda *_: tmp_path / file)
        return tmp_path / file

    return name
