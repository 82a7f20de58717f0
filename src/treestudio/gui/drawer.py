"""The one dock that holds all panels: a row of groups, and beside it the panels of the current group."""

import inspect
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from PySide6.QtCore import QEvent, QObject, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDockWidget, QFrame, QMainWindow, QScrollArea, QStackedWidget, QTabBar, QWidget

from treestudio.gui import glossary, theme
from treestudio.gui.canvas import Canvas
from treestudio.gui.icons import icon
from treestudio.gui.panels import GROUPS, HELPERS, PANELS, Panel, resolve
from treestudio.gui.shortcuts import group_key
from treestudio.gui.widgets import column, named, row, styled, tool_button
from treestudio.i18n import tr

T = TypeVar("T")

_LEAST, _LOW, _USUAL, _HIGH = 0.15, 0.27, 0.44, 0.8  # shares of the window's height
_MOST_UNASKED = 0.6
_LEAST_LINES = 6


class _Stack(QStackedWidget):
    def minimumSizeHint(self) -> QSize:
        return QSize(0, 0)


class Drawer(QDockWidget):
    folded_changed = Signal(bool)

    def __init__(self, window: QMainWindow, services: Mapping[str, object]) -> None:
        super().__init__(tr("Panels"), window)
        self.setObjectName("drawer")
        self.setFeatures(QDockWidget.DockWidgetFeature.DockWidgetFloatable)
        self.setTitleBarWidget(QWidget())
        self._window = window
        self._services = {**services, "drawer": self}
        self._built: dict[str, tuple[QWidget, QScrollArea]] = {}
        self._groups = [group for group in GROUPS if any(panel.group == group for panel in PANELS)]
        self._last_in: dict[str, str] = {}
        self._shares = {True: _LOW, False: _USUAL}  # for the trace, which is low, and for all the others
        self.current = PANELS[0]
        self.folded = False
        self._whole = 1  # the window's height, when ours was last set

        self.group_tabs = self._tabs("groups", tr("Panels"), self._choose_group)
        for number, group in enumerate(self._groups):
            self.group_tabs.addTab(tr(GROUPS[group]))
            self.group_tabs.setTabToolTip(number, group_key(number + 1))
        self.member_tabs = self._tabs("members", tr("Panels of this group"), self._choose_member)
        self._enlarge = self._tool("maximise", tr("Enlarge the panel"), self._set_enlarged, checkable=True)
        self._float = self._tool("float", tr("Show in a window of its own"), self._set_floating, True)
        self._fold = self._tool("down", tr("Fold or unfold"), lambda: self.set_folded(not self.folded))
        self._divider = QFrame(frameShape=QFrame.Shape.VLine, frameShadow=QFrame.Shadow.Plain)
        self._divider.setForegroundRole(self.palette().ColorRole.Mid)
        self._divider.setFixedHeight(16)
        self._bar = styled(QFrame(), "header")
        tools = [tool_button(action) for action in (self._float, self._enlarge, self._fold)]
        self._bar.setLayout(row(self.group_tabs, self._divider, self.member_tabs, None, *tools))
        self._stack = _Stack()
        body = QWidget()
        column(body, self._bar, self._stack, margin=0, spacing=0).setStretch(1, 1)
        self.setWidget(body)
        self.topLevelChanged.connect(self._float.setChecked)
        self._helpers = [self._make(name) for name in HELPERS]

    def dock_in(self, area: QMainWindow) -> None:
        self._window = area
        area.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self)
        area.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show:  # only now is the height of the window known
            self.restore_height()
        elif event.type() == QEvent.Type.Resize and self._whole != self._window.height():
            QTimer.singleShot(0, self, self.restore_height)
        elif event.type() == QEvent.Type.MouseButtonRelease:  # the user has dragged our edge
            self._remember_height()
        return False

    def flush(self) -> None:
        """Let panels hand in what was typed a moment ago."""
        for widget, _ in self._built.values():
            getattr(widget, "flush", lambda: None)()

    def may_leave(self) -> bool:
        """Let panels ask about work of theirs that would be lost with the window."""
        return all(getattr(widget, "may_leave", lambda: True)() for widget, _ in list(self._built.values()))

    def follow_font(self) -> None:
        for canvas in self.findChildren(Canvas):
            canvas.set_font_size(theme.font_size())
        if self.folded:
            self.setMaximumHeight(self._bar.sizeHint().height())
        self.restore_height()

    @property
    def groups(self) -> list[str]:
        return self._groups

    def panel(self, id: str) -> Any:
        """The panel's widget, built if need be."""
        if id not in self._built:
            widget = self._make(_find(id).widget)
            widget.setAccessibleName(tr(_find(id).title))
            for canvas in widget.findChildren(Canvas):
                _equip(canvas, tr(_find(id).title))
            holder = QScrollArea(widgetResizable=True)
            holder.setFrameShape(QFrame.Shape.NoFrame)
            holder.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            holder.setWidget(widget)
            self._built[id] = (widget, holder)
            self._stack.addWidget(holder)
        return self._built[id][0]

    def helper(self, kind: type[T]) -> T:
        return next(helper for helper in self._helpers if isinstance(helper, kind))

    def _make(self, name: str) -> Any:
        kind = resolve(name)
        needs = [need for need in inspect.signature(kind.__init__).parameters if need in self._services]
        return kind(**{need: self._services[need] for need in needs})

    def show_panel(self, id: str) -> Any:
        widget = self.panel(id)
        was_low = self._is_low
        self._remember_height()
        self.current = _find(id)
        self._last_in[self.current.group] = id
        self._stack.setCurrentWidget(self._built[id][1])
        self._show_tabs()
        if self.folded:
            self.set_folded(False)
        elif was_low != self._is_low or self.height() < self._needed():
            self.restore_height()
        return widget

    def show_group(self, group: str) -> None:
        self.show_panel(self._last_in.get(group) or _members(group)[0].id)

    def enter_group(self, group: str) -> None:
        """By keyboard: show the group, or its next panel if it is shown, and move the focus there."""
        if group == self.current.group and not self.folded and self.isAncestorOf(self.window().focusWidget()):
            members = _members(group)
            self.show_panel(members[(members.index(self.current) + 1) % len(members)].id)
        else:
            self.show_group(group)
        widget = self.panel(self.current.id)
        parts = [part for part in widget.findChildren(QWidget) if part.isVisible() and part.isEnabled()]
        focusable = (part for part in parts if part.focusPolicy() & Qt.FocusPolicy.TabFocus)
        (widget.focusProxy() or next(focusable, widget)).setFocus()

    def set_folded(self, folded: bool) -> None:
        if folded == self.folded:
            return
        self._remember_height()
        self._float.setChecked(False)
        self.folded = folded
        self._stack.setVisible(not folded)
        self.setMaximumHeight(self._bar.sizeHint().height() if folded else 2**24 - 1)
        self._fold.setIcon(icon("up" if folded else "down"))
        self.restore_height()
        self.folded_changed.emit(folded)

    @property
    def enlarged(self) -> bool:
        return self._enlarge.isChecked()

    def enlarge(self, on: bool) -> None:
        self._remember_height()
        self._enlarge.setChecked(on)

    def restore_height(self) -> None:
        self._whole = self._window.height()
        if self.isFloating():
            return
        height = round(self._whole * (_HIGH if self.enlarged else self._shares[self._is_low]))
        height = max(height, min(self._needed(), round(self._whole * _MOST_UNASKED)))
        self._window.resizeDocks([self], [height], Qt.Orientation.Vertical)

    def _needed(self) -> int:
        """The height at which the panel has no scroll bar of its own, whatever the text size."""
        built = self._built.get(self.current.id)
        least = built[0].minimumSizeHint().height() if built else 0
        return self._bar.sizeHint().height() + max(least, _LEAST_LINES * self.fontMetrics().height())

    def state(self) -> dict[str, Any]:
        self._remember_height()
        return {"panel": self.current.id, "folded": self.folded, "shares": list(self._shares.values())}

    def restore(self, state: Mapping[str, Any]) -> None:
        known = any(panel.id == state.get("panel") for panel in PANELS)
        self.show_panel(state["panel"] if known else PANELS[0].id)
        self.set_folded(bool(state.get("folded")))
        self._shares.update(zip((True, False), map(float, state.get("shares", ())), strict=False))
        self.restore_height()

    @property
    def _is_low(self) -> bool:
        return self.current.id == "trace"

    def _remember_height(self) -> None:
        settled = self.isVisible() and self._whole == self._window.height()
        if settled and not (self.folded or self.isFloating() or self._enlarge.isChecked()):
            self._shares[self._is_low] = min(max(self.height() / self._whole, _LEAST), _HIGH)

    def _show_tabs(self) -> None:
        members = _members(self.current.group)
        for tabs in (self.group_tabs, self.member_tabs):
            tabs.blockSignals(True)
        self.group_tabs.setCurrentIndex(self._groups.index(self.current.group))
        titles = [tr(panel.title) for panel in members]
        if titles != [self.member_tabs.tabText(number) for number in range(self.member_tabs.count())]:
            while self.member_tabs.count():
                self.member_tabs.removeTab(0)
            for title in titles:
                self.member_tabs.addTab(title)
        self.member_tabs.setCurrentIndex(members.index(self.current))
        for part in (self.member_tabs, self._divider):
            part.setVisible(len(members) > 1)
        for tabs in (self.group_tabs, self.member_tabs):
            tabs.blockSignals(False)

    def _choose_group(self, number: int) -> None:
        self.show_group(self._groups[number])

    def _choose_member(self, number: int) -> None:
        self.show_panel(_members(self.current.group)[number].id)

    def _set_enlarged(self, enlarged: bool) -> None:
        self.set_folded(False)
        self.restore_height()

    def _set_floating(self, floating: bool) -> None:
        if floating:
            self._stack.show()
            self.setMaximumHeight(2**24 - 1)
            self.folded = False
        self.setTitleBarWidget(None if floating else QWidget())  # type: ignore[arg-type]
        self.setFloating(floating)
        if floating:
            self.resize(1100, 560)
        else:
            self.restore_height()

    def _tabs(self, style: str, name: str, chosen: Callable[[int], None]) -> QTabBar:
        tabs = named(styled(QTabBar(drawBase=False, expanding=False), style), name)
        tabs.tabBarClicked.connect(lambda number: self.set_folded(False))
        tabs.currentChanged.connect(lambda number: chosen(number) if self._built else None)
        return tabs

    def _tool(self, picture: str, text: str, slot: Callable[..., None], checkable: bool = False) -> QAction:
        action = QAction(icon(picture), text, self, checkable=checkable)
        (action.toggled if checkable else action.triggered).connect(slot)
        return action


def _equip(canvas: Canvas, name: str) -> None:
    """Every drawing in a panel has a name, explains its labels and has the user's text size."""
    canvas.setAccessibleName(canvas.accessibleName() or name)
    canvas.explain = canvas.explain or (lambda node: glossary.explain_in(canvas.model, node))
    canvas.set_font_size(theme.font_size())


def _find(id: str) -> Panel:
    return {panel.id: panel for panel in PANELS}[id]


def _members(group: str) -> list[Panel]:
    return [panel for panel in PANELS if panel.group == group]
