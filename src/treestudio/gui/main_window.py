"""The main window, which only wires the parts together."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QIcon, QKeyEvent
from PySide6.QtWidgets import QLineEdit, QMainWindow, QSplitter, QWidget

from treestudio.gui import menus, settings, shortcuts
from treestudio.gui.annotating import Annotator
from treestudio.gui.drawer import Drawer
from treestudio.gui.failures import Failures
from treestudio.gui.jobs import Jobs
from treestudio.gui.notices import Notices
from treestudio.gui.opening import Opener, title_of
from treestudio.gui.panes import Panes
from treestudio.gui.runs import Runs, ScoreButton
from treestudio.gui.saving import Saver
from treestudio.gui.selection import Selection
from treestudio.gui.sentence_list import SentenceList
from treestudio.gui.status import StatusBar
from treestudio.gui.watching import Watcher
from treestudio.gui.widgets import column, styled
from treestudio.i18n import tr
from treestudio.paths import RESOURCES
from treestudio.workspace import Workspace

_REMEMBERED_SWITCHES = ("rows", "arcs", "square", "classes", "wrap", "list")
_LIST_WIDTH, _LEAST_ROW = 220, 200


class MainWindow(QMainWindow):
    language_chosen = Signal()

    def __init__(self, workspace: Workspace | None = None) -> None:
        super().__init__()
        self.workspace = workspace = workspace or Workspace(settings.home() / "recovery")
        self.rules = workspace.rules
        self._listeners = [(event, len(event)) for event in workspace.events()]
        self._handed_over = self._folded_for_rows = False
        self.jobs = jobs = Jobs(self)
        self.selection = selection = Selection(workspace, jobs, self)
        self.runs = Runs(workspace, jobs, self)
        self.failures = Failures(self, workspace)

        self.notices = Notices()
        self.panes = Panes(selection)
        self.sentence_list = SentenceList(workspace, selection, jobs)
        self.status = StatusBar(selection, jobs)
        services = ("workspace", "rules", "selection", "jobs", "runs", "panes")
        self.drawer = Drawer(self, {name: getattr(self, name) for name in services})
        self.annotator = Annotator(self, workspace, selection, self.panes)
        self.saver = Saver(self, workspace, selection, jobs)
        self.opener = Opener(self, workspace, selection, jobs, self.notices, self.saver.may_leave)
        self.watcher = Watcher(self, workspace, self.notices, self.opener.reload)
        self.score = ScoreButton(self.runs)
        self.commands = menus.make_actions(self)
        menus.make_menus(self, self.commands)
        self._lay_out()
        self._connect()
        self._restore_layout()
        self._show_state()

    def _lay_out(self) -> None:
        self.setWindowIcon(QIcon(str(RESOURCES / "icons" / "treestudio.svg")))
        self.setAcceptDrops(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.addToolBar(menus.make_tool_bar(self, self.commands, self.score))
        self.setStatusBar(self.status)
        self._work_area = QMainWindow(self)
        self._work_area.setWindowFlags(Qt.WindowType.Widget)
        self._work_area.setCentralWidget(self.panes)
        self.drawer.dock_in(self._work_area)
        self._splitter = styled(QSplitter(handleWidth=1, childrenCollapsible=False), "flush")
        self._splitter.addWidget(self.sentence_list)
        self._splitter.addWidget(self._work_area)
        self._splitter.setStretchFactor(1, 1)
        centre = QWidget()
        column(centre, self.notices, self._splitter, margin=0, spacing=0).setStretch(1, 1)
        self.setCentralWidget(centre)

    def _connect(self) -> None:
        self.workspace.state_changed.connect(self._show_state)
        self.jobs.unhandled.connect(self.failures.show)
        self.selection.rule_requested.connect(self._edit_rule)
        self.selection.node_changed.connect(self._show_hint)
        self.panes.active_changed.connect(self._show_hint)
        self.status.encoding_chosen.connect(self.opener.use_encoding)
        self.opener.problems_requested.connect(lambda: self.drawer.show_panel("problems").check_all())
        self.saver.starting.connect(self.sentence_list.store_note)
        self.saver.starting.connect(self.drawer.flush)
        self.saver.saved.connect(self.opener.remember_files)
        self.saver.saved.connect(self.status.show_place)
        self.saver.saved.connect(lambda: self.notices.remove("recovered"))
        self.saver.reload_requested.connect(self.opener.reload)
        self.commands["rows"].triggered.connect(self._make_room)
        self.commands["overlay"].triggered.connect(self._offer_room)
        self.score.clicked.connect(lambda: self.drawer.show_panel("evaluation"))
        self.sentence_list.view.entered_row.connect(self._focus_pane)
        self.sentence_list.note.returnPressed.connect(self._focus_pane)

    def focus_in_list(self, field: QLineEdit) -> None:
        self.commands["list"].setChecked(True)
        field.setFocus()
        field.selectAll()

    def hand_over(self) -> None:
        """Close, but leave the workspace, with its unsaved work and its undo history, to another window."""
        self.saver.starting.emit()
        self._handed_over = True
        self.close()

    def take_over(self, index: int) -> None:
        if self.workspace.loading:
            self.opener.reload()
            return
        for event in (self.workspace.reset, self.workspace.resized, self.workspace.loaded):
            event.emit()
        self.selection.open(index)

    def _make_room(self, rows: bool) -> None:
        """On a small screen, three rows need the room of the trace."""
        if rows and self.drawer.current.id == "trace" and self.panes.height() < 3 * _LEAST_ROW:
            self._folded_for_rows = not self.drawer.folded
            self.drawer.set_folded(True)
        elif not rows and self._folded_for_rows:
            self._folded_for_rows = False
            self.drawer.set_folded(False)

    def _offer_room(self, overlay: bool) -> None:
        if overlay and self.panes.active.width() < self.panes.width() / 2:
            self.status.say(tr("Rule names need room: Ctrl+M maximises a pane, Ctrl+L makes rows."))

    def _focus_pane(self) -> None:
        self.panes.active.setFocus()

    def _edit_rule(self, rule: str, target: str) -> None:
        self.drawer.show_panel("rules").open_rule(rule, target)

    def _show_hint(self) -> None:
        self.status.set_hint(self.panes.active.editor.hint())

    def _show_state(self) -> None:
        workspace, history = self.workspace, self.workspace.history
        name = title_of(workspace.corpus.opened).replace("[*]", "[*][*]")
        self.setWindowTitle(f"{name}[*] — TreeStudio" if name else "TreeStudio[*]")
        self.setWindowModified(workspace.is_modified)
        for command, steps, text, bare in (
            ("undo", history.done, tr("Undo: {action}"), tr("Undo")),
            ("redo", history.undone, tr("Redo: {action}"), tr("Redo")),
        ):
            self.commands[command].setEnabled(bool(steps))
            self.commands[command].setText(
                text.format(action=steps[-1].label.replace("&", "&&")) if steps else bare
            )

    def _restore_layout(self) -> None:
        layout = settings.LAYOUT.get()
        self.resize(self.screen().availableSize().boundedTo(QSize(1600, 1000)))
        self._splitter.setSizes([_LIST_WIDTH, self.width() - _LIST_WIDTH])
        try:
            self.restoreGeometry(QByteArray.fromHex(layout["geometry"].encode()))
            for name in _REMEMBERED_SWITCHES:
                self.commands[name].setChecked(layout["switches"][name])
            for splitter, sizes in zip((self._splitter, self.panes), layout["sizes"], strict=True):
                if all(sizes):
                    splitter.setSizes(sizes)
            self.drawer.restore(layout["drawer"])
        except (KeyError, TypeError, ValueError, AttributeError):  # a first start, or damaged settings
            self.drawer.restore({})
        self._focus_pane()

    def _save_layout(self) -> None:
        layout = {
            "geometry": bytes(self.saveGeometry().data()).hex(),
            "switches": {name: self.commands[name].isChecked() for name in _REMEMBERED_SWITCHES},
            "sizes": [self._splitter.sizes(), self.panes.sizes()],
            "drawer": self.drawer.state(),
        }
        settings.LAYOUT.set(layout)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._handed_over and not (self.drawer.may_leave() and self.saver.may_leave()):
            event.ignore()
            return
        self._save_layout()
        self.opener.remember_place()
        self.runs.stop()
        self.jobs.shut_down()
        for workspace_event, count in self._listeners:
            workspace_event.keep_first(count)
        if not self._handed_over:
            self.workspace.discard()
            self.workspace.close()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.selection.select_rule("")
            self._focus_pane()
        elif (command := shortcuts.plain_command(event)) and self.focusWidget() in self._plain_key_places():
            self.commands[command].trigger()

    def _plain_key_places(self) -> list[QWidget]:
        return [self.sentence_list.view, *(pane.canvas for pane in self.panes.each())]

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        event.acceptProposedAction()
        self.opener.open([Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()])
