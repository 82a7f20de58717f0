"""A tree, diagram or derivation on screen, with a selection."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QPoint, QRect, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QHelpEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QResizeEvent,
)
from PySide6.QtWidgets import QMenu, QToolTip, QWidget

from treestudio.export.fonts import measure
from treestudio.gui.canvas import emphasis, exporting, navigation
from treestudio.gui.canvas.pointer import Pointer
from treestudio.gui.canvas.surface import Surface
from treestudio.gui.widgets import plain_tip
from treestudio.i18n import tr
from treestudio.layout import Difference, Drawing, Model, Options, draw
from treestudio.layout.shapes import WORD_SIZE, Rect

_NARROWEST_ROW = 300.0
# A sentence that nearly fits is drawn smaller rather than wrapped. One that wraps is drawn a little smaller.
# The sizes are few, because Qt renders every glyph anew for each.
_SQUEEZES, _WRAPPED_SQUEEZE = (1.0, 0.92, 0.86, 0.8), 0.92


class Canvas(Surface):
    """Nodes are named by their preorder position in `model`."""

    selection_changed = Signal(tuple)  # by the user
    activated = Signal(int)
    replaced = Signal()  # something else is shown
    dropped = Signal(int)  # the selection was dragged onto this node
    menu_requested = Signal(QMenu)
    message = Signal(str)

    def __init__(self, view: str = "picture", parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.view = view
        self.model: Model | None = None
        self.options = Options()
        self.wrap = True
        self.selection: tuple[int, ...] = ()
        self.highlight: frozenset[int] = frozenset()
        self.marks: dict[int, Difference] = {}
        self.jump_keys: Mapping[int, str] = {}
        self.explain: Callable[[int], str] | None = None
        self.can_drop: Callable[[int], bool] | None = None
        self._pointer = Pointer(self)
        self._came_from = -1
        self._laid_out: Options | None = None
        self._one_row: Drawing | None = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        # With the input method off here, single-key commands arrive even while it is set to Chinese.
        self.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, False)
        self.viewport().setMouseTracking(True)

    # What is shown

    def set_model(self, model: Model | None, keep_view: bool = False) -> None:
        """`keep_view` keeps the scrolling, and the folds and selection if there are as many nodes."""
        alike = keep_view and model and self.model and len(model.nodes()) == len(self.model.nodes())
        if not alike:
            self.selection, self.options = (), replace(self.options, folded=frozenset())
        self.model = model
        self._replace_drawing(Drawing(), keep_view)

    def set_drawing(self, drawing: Drawing) -> None:
        self.model, self.selection = None, ()
        self._replace_drawing(drawing, keep_view=False)

    def _replace_drawing(self, drawing: Drawing, keep_view: bool) -> None:
        self.drawing, self._laid_out, self._one_row = drawing, None, None
        self.highlight, self.marks, self.jump_keys = frozenset(), {}, {}
        self._pointer.reset()
        self.refresh()
        self.setAccessibleDescription(self.model.text() if self.model else "")
        if not keep_view:
            self.scroll_to(Rect(0, 0, 0, 0))
        self.replaced.emit()

    def set_options(self, **changes: Any) -> None:
        """`wrap`, or any field of `Options`."""
        self.wrap = changes.pop("wrap", self.wrap)
        if (options := replace(self.options, **changes)) != self.options:
            self.options, self._one_row = options, None
        self.refresh()

    @property
    def _room(self) -> int:
        # Room for a scroll bar is always left, or its coming and going would wrap the rows anew.
        return self.contentsRect().width() - self.verticalScrollBar().sizeHint().width() - 1

    def options_at(self, scale: float) -> Options:
        """Those that the model is laid out with at this scale."""
        room = max(_NARROWEST_ROW, self._room / scale)
        fits = self._one_row is not None and self._one_row.width <= room + 0.5
        return replace(self.options, width=room if self.wrap and not fits else None)

    def _drawing_at(self, scale: float) -> Drawing:
        options = self.options_at(scale)
        if self.model is None or options == self._laid_out:
            return self.drawing
        return (
            self._one_row if self._one_row and options.width is None else draw(self.model, measure, options)
        )

    def _squeeze_for(self, model: Model) -> float:
        room = self._room / self._font_scale
        lines = model.children if self.view == "stb" else [model]  # each clause has its own
        longest = max((line.text() for line in lines), key=len, default="")
        if not self.options.folded and measure(longest, WORD_SIZE) * _SQUEEZES[-1] > room:
            return _WRAPPED_SQUEEZE  # with no need to lay out the one row
        self._one_row = self._one_row or draw(model, measure, self.options)
        needed = room / self._one_row.width
        return next((squeeze for squeeze in _SQUEEZES if squeeze <= needed), _WRAPPED_SQUEEZE)

    def refresh(self) -> None:
        self._squeeze = self._squeeze_for(self.model) if self.model and self.wrap else 1.0
        self.drawing, self._laid_out = self._drawing_at(self.scale), self.options_at(self.scale)
        super().refresh()

    def toggle_fold(self, node: int | None = None) -> None:
        """Fold or unfold a node: by default the selected one, or the phrase that a selected word is in."""
        if self.model is None or (node is None and not self.selection):
            return
        for member in navigation.lineage(self.drawing, self.selection[-1] if node is None else node):
            if member in self.options.folded or not navigation.tier_of(self.drawing, member):
                self.set_options(folded=self.options.folded ^ {member})
                self.choose([member])
                return

    def unfold_all(self) -> None:
        self.set_options(folded=frozenset())

    # Selection and marks

    def select(self, nodes: Iterable[int], reveal: bool = True) -> None:
        self.selection = tuple(self._shown(nodes))
        if reveal and self.selection:
            self.reveal(self.selection[-1])
        self.viewport().update()

    def choose(self, nodes: Iterable[int], reveal: bool = True) -> None:
        """Select on the user's behalf, and say so."""
        self.select(nodes, reveal)
        self.selection_changed.emit(self.selection)

    def set_highlight(self, nodes: Iterable[int], reveal: bool = True) -> None:
        self.highlight = frozenset(nodes)
        if reveal and self.highlight:
            self.reveal(min(self.highlight))
        self.viewport().update()

    def set_marks(self, marks: Mapping[int, Difference | str]) -> None:
        self.marks = {node: Difference(mark) for node, mark in marks.items()}
        self.viewport().update()

    def _stand_in(self, node: int) -> int | None:
        """The node, or the fold that hides it: ids are in preorder, so that is the last one before it."""
        if node in self.drawing.parents:
            return node
        return max((n for n in self.options.folded if n < node and n in self.drawing.parents), default=None)

    def _shown(self, nodes: Iterable[int]) -> list[int]:
        return [node for node in dict.fromkeys(map(self._stand_in, nodes)) if node is not None]

    def _place(self, node: int) -> Rect | None:
        shown = self._stand_in(node)
        return None if shown is None else self.drawing.place_of(shown)

    def reveal(self, node: int) -> None:
        """Scroll to a node and, if there is room, to its words too."""
        if place := self._place(node):
            words = next((rect for owner, rect in self.drawing.spans if owner == node), place)
            self.scroll_to(words.grown(24, 12))
            self.scroll_to(place.grown(24, 12))

    def node_rect(self, node: int) -> QRect:
        """The node's label or word, in the viewport."""
        return self.to_viewport(self._place(node) or Rect(0, 0, 0, 0))

    def node_center(self, node: int) -> QPoint:
        return self.node_rect(node).center()

    def node_at(self, point: QPoint) -> int | None:
        return self.drawing.node_at(*self.to_drawing(point))

    def _paint(self, painter: QPainter, area: Rect) -> None:
        drawing, colours, pointer = self.drawing, self.colours, self._pointer
        highlight = set(self._shown(self.highlight))
        emphasis.paint_behind(painter, drawing, colours, self.selection, highlight, pointer.hovered)
        super()._paint(painter, area)
        if self.marks:
            marks = {shown: mark for node, mark in self.marks.items() for shown in self._shown([node])}
            emphasis.paint_marks(painter, drawing, colours, marks, whole=self.view == "stb")
        for node, rect in drawing.handles if pointer.target is not None else ():
            if node == pointer.target:
                emphasis.box(painter, rect.grown(3, 3), line=colours.selection, style=Qt.PenStyle.DashLine)
        emphasis.paint_keys(painter, drawing, colours, self.jump_keys, self.view, 1 / min(1, self.scale))

    # Events

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.refresh()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pointer.press(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._pointer.move(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._pointer.release(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        node = self.node_at(event.position().toPoint())
        if node is None or event.button() != Qt.MouseButton.LeftButton:
            return
        if node in self.options.folded:
            self.toggle_fold(node)
        else:
            self.choose([node], reveal=False)
            self.activated.emit(node)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            text = self._explanation(self.node_at(event.pos()))
            QToolTip.showText(event.globalPos(), text and plain_tip(text), self.viewport())
            return True
        if event.type() == QEvent.Type.Leave and self._pointer.hovered is not None:
            self._pointer.hovered = None
            self.viewport().update()
        return super().viewportEvent(event)

    def _explanation(self, node: int | None) -> str:
        if node is None:
            return ""
        mark = tr(emphasis.DIFFERENCES[self.marks[node]][2]) if node in self.marks else ""
        return "\n".join(filter(None, (mark, self.explain(node) if self.explain else "")))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        held = event.modifiers() & ~(Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.KeypadModifier)
        commands: dict[int, Callable[[], None]] = {
            Qt.Key.Key_Plus: self.zoom_in,
            Qt.Key.Key_Equal: self.zoom_in,
            Qt.Key.Key_Minus: self.zoom_out,
            Qt.Key.Key_0: self.reset_zoom,
            Qt.Key.Key_Asterisk: self.fit,
            Qt.Key.Key_Space: self.toggle_fold,
        }
        if event.matches(QKeySequence.StandardKey.Copy):
            exporting.copy(self, ".png")
        elif event.key() == Qt.Key.Key_F10 and event.modifiers() == Qt.KeyboardModifier.ShiftModifier:
            self._open_menu(self._selection_point())
        elif held:
            event.ignore()
        elif event.key() in commands:
            commands[event.key()]()
        elif event.key() == Qt.Key.Key_Escape and self.selection:
            self._pointer.reset()
            self.choose([])
        elif (node := self._destination(event.key())) is None:
            event.ignore()
        elif self.selection and event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.choose(navigation.between(self.drawing, self.selection[0], node))
        else:
            self.choose([node])

    def _destination(self, key: int) -> int | None:
        drawing, Key = self.drawing, Qt.Key
        keys = (Key.Key_Left, Key.Key_Right, Key.Key_Up, Key.Key_Down, Key.Key_Home, Key.Key_End)
        if key not in keys or not drawing.tiers or not drawing.tiers[0]:
            return None
        words = drawing.tiers[0]
        if not self.selection:
            return (
                words[-1] if key in (Key.Key_Left, Key.Key_End) else min(self._shown(self.highlight) or words)
            )
        node = self.selection[-1]
        if key in (Key.Key_Home, Key.Key_End):
            row = navigation.tier_of(drawing, node) or navigation.children(drawing, drawing.parents[node])
            return row[0 if key == Key.Key_Home else -1]
        if key in (Key.Key_Left, Key.Key_Right):
            return navigation.beside(drawing, node, -1 if key == Key.Key_Left else 1)
        if (key == Key.Key_Up) == (self.view == "ccg"):  # a proof has its root at the bottom
            return navigation.below(drawing, node, self._came_from)
        if node not in navigation.lineage(drawing, self._came_from):
            self._came_from = node
        return node if drawing.parents[node] < 0 else drawing.parents[node]

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if event.reason() != QContextMenuEvent.Reason.Mouse:
            self._open_menu(self._selection_point())
            return
        node = self.node_at(event.pos())
        if node is not None and node not in self.selection:
            self.choose([node], reveal=False)
        self._open_menu(event.pos())

    def _selection_point(self) -> QPoint:
        return self.node_center(self.selection[-1]) if self.selection else self.viewport().rect().center()

    def _open_menu(self, point: QPoint) -> None:
        if not self.drawing.shapes:
            return
        menu = QMenu(self)
        menu.aboutToHide.connect(menu.deleteLater)
        self.menu_requested.emit(menu)
        menu.addSeparator()
        view = menu.addMenu(tr("View"))
        for text, key, command, enabled in (
            (tr("Fold or unfold"), tr("Space"), self.toggle_fold, bool(self.model and self.selection)),
            (tr("Unfold all"), "", self.unfold_all, bool(self.options.folded)),
            (tr("Zoom in"), "+", self.zoom_in, True),
            (tr("Zoom out"), "-", self.zoom_out, True),
            (tr("Actual size"), "0", self.reset_zoom, True),
            (tr("Fit"), "*", self.fit, True),
        ):
            view.addAction(f"{text}\t{key}", partial(command)).setEnabled(enabled)
        for submenu in exporting.export_menu(lambda: self, menu):
            menu.addMenu(submenu)
        menu.popup(self.viewport().mapToGlobal(point))
