"""The three panes, as columns or as rows, with one of them active and perhaps maximised."""

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtWidgets import QSplitter

from treestudio.gui import theme
from treestudio.gui.pane import Pane
from treestudio.gui.selection import VIEWS, Selection

_SHARES = [3000, 3200, 3800]  # a derivation is the widest of the three


class Panes(QSplitter):
    maximised_changed = Signal(bool)
    active_changed = Signal()

    def __init__(self, selection: Selection) -> None:
        super().__init__(handleWidth=1, childrenCollapsible=False)
        self.setObjectName("flush")
        self._selection = selection
        self._panes = {view: Pane(view, selection) for view in VIEWS}
        self.active = self._panes["stb"]
        self.target = "stb"  # of STB and CCG, the one that was active last
        self.maximised = False
        for pane in self._panes.values():
            self.addWidget(pane)
            pane.canvas.installEventFilter(self)
            pane.maximise_requested.connect(lambda pane=pane: self._toggle(pane))
        self.active.set_active(True)
        self._share_out()
        self.follow_font()
        selection.sentence_changed.connect(self._arrange)

    def __getitem__(self, view: str) -> Pane:
        return self._panes[view]

    def each(self) -> list[Pane]:
        return list(self._panes.values())

    def activate(self, view: str) -> None:
        self._set_active(self._panes[view])
        self.active.setFocus()

    def activate_next(self) -> None:
        possible = self._possible()
        after = (
            possible.index(self.active) + 1 if self.active.canvas.hasFocus() else possible.index(self.active)
        )
        self.activate(possible[after % len(possible)].view)

    def set_rows(self, rows: bool) -> None:
        self.setOrientation(Qt.Orientation.Vertical if rows else Qt.Orientation.Horizontal)
        self._share_out()

    def _share_out(self) -> None:
        self.setSizes(_SHARES)

    def set_maximised(self, maximised: bool) -> None:
        if maximised != self.maximised:
            self.maximised = maximised
            self._arrange()
            self.maximised_changed.emit(maximised)

    def set_overlay(self, on: bool) -> None:
        for pane in self._panes.values():
            pane.set_overlay(on)

    def set_wrap(self, on: bool) -> None:
        for pane in self._panes.values():
            pane.canvas.set_options(wrap=on)

    def follow_font(self) -> None:
        for pane in self._panes.values():
            pane.canvas.set_font_size(theme.font_size())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn:
            self._set_active(next(pane for pane in self._panes.values() if pane.canvas is watched))
        return False

    def _toggle(self, pane: Pane) -> None:
        self.activate(pane.view)
        self.set_maximised(not self.maximised)

    def _set_active(self, pane: Pane) -> None:
        if pane is not self.active and pane in self._possible():
            self.active.set_active(False)
            pane.set_active(True)
            self.active = pane
            self.target = self.target if pane.view == "source" else pane.view
            self._arrange()
            self.active_changed.emit()

    def _possible(self) -> list[Pane]:
        """A sentence from an STB or AUTO file has only its own view."""
        sentence = self._selection.sentence
        return self.each() if sentence is None or sentence.view == "source" else [self._panes[sentence.view]]

    def _arrange(self) -> None:
        possible = self._possible()
        if self.active not in possible:
            self.activate(possible[0].view)
        for pane in self._panes.values():
            pane.setVisible(pane is self.active if self.maximised else pane in possible)
            pane.maximise_action.setChecked(self.maximised)
