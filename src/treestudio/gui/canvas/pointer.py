"""What the mouse does on a canvas: select, sweep over words, drag a node, pan."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication

from treestudio.gui.canvas import navigation

if TYPE_CHECKING:
    from treestudio.gui.canvas.canvas import Canvas

_EDGE = 16  # dragging this near the edge scrolls


class Pointer:
    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self._gesture: Literal["", "pan", "sweep", "drag"] = ""
        self._moving = False
        self._start = QPoint()
        self._pressed: int | None = None
        self.hovered: int | None = None
        self.target: int | None = None  # where the dragged nodes would be dropped

    def reset(self) -> None:
        self._gesture, self._moving, self.hovered, self.target = "", False, None, None
        self._canvas.viewport().unsetCursor()
        self._canvas.viewport().update()

    def press(self, event: QMouseEvent) -> None:
        canvas, self._start = self._canvas, event.position().toPoint()
        node = self._pressed = canvas.node_at(self._start)
        self._gesture, self._moving = "", False
        if event.button() == Qt.MouseButton.MiddleButton:
            self._gesture = "pan"
        elif event.button() != Qt.MouseButton.LeftButton:
            return
        elif node is not None and event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            others = [other for other in canvas.selection if other != node]
            canvas.choose(others if node in canvas.selection else [*others, node], reveal=False)
        elif node is not None and event.modifiers() & Qt.KeyboardModifier.ShiftModifier and canvas.selection:
            canvas.choose(navigation.between(canvas.drawing, canvas.selection[0], node), reveal=False)
        elif node is None or not self._has_hold_of(node):
            self._gesture = "pan"
        else:
            fresh_word = node not in canvas.selection and self._is_word(node)
            self._gesture = "sweep" if fresh_word else "drag" if canvas.can_drop else "pan"
            if node not in canvas.selection:
                canvas.choose([node], reveal=False)

    def _is_word(self, node: int) -> bool:
        return navigation.word_of(self._canvas.drawing, node) is not None

    def _has_hold_of(self, node: int) -> bool:
        """On a label or a word, not just in the space that a component covers."""
        drawing, point = self._canvas.drawing, self._canvas.to_drawing(self._start)
        return node in drawing.tiers[0] or any(rect.holds(*point) for _, rect in drawing.handles)

    def move(self, event: QMouseEvent) -> None:
        canvas, point = self._canvas, event.position().toPoint()
        node = canvas.node_at(point)
        if not self._gesture:
            if node != self.hovered:
                self.hovered = node
                canvas.viewport().update()
            return
        self._moving = (
            self._moving or (point - self._start).manhattanLength() >= QApplication.startDragDistance()
        )
        if not self._moving:
            return
        if self._gesture == "pan":
            canvas.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
            canvas.pan(point - self._start)
            self._start = point
            return
        self._scroll_at_edge(point)
        if self._gesture == "sweep":
            if self._pressed is not None and node is not None and self._is_word(node):
                canvas.choose(navigation.between(canvas.drawing, self._pressed, node), reveal=False)
            return
        self.target = node if node is not None and canvas.can_drop and canvas.can_drop(node) else None
        shape = Qt.CursorShape.ForbiddenCursor if self.target is None else Qt.CursorShape.DragMoveCursor
        canvas.viewport().setCursor(shape)
        canvas.viewport().update()

    def _scroll_at_edge(self, point: QPoint) -> None:
        inner = self._canvas.viewport().rect().adjusted(_EDGE, _EDGE, -_EDGE, -_EDGE)
        x, y = (
            min(max(point.x(), inner.left()), inner.right()),
            min(max(point.y(), inner.top()), inner.bottom()),
        )
        self._canvas.pan(QPoint(x, y) - point)

    def release(self, event: QMouseEvent) -> None:
        canvas, gesture, moved = self._canvas, self._gesture, self._moving
        landing = canvas.node_at(event.position().toPoint())
        self.reset()
        if gesture == "drag" and moved:
            if landing is not None and landing not in canvas.selection:
                canvas.dropped.emit(landing)
        elif gesture and not moved and event.button() == Qt.MouseButton.LeftButton:
            canvas.choose([] if self._pressed is None else [self._pressed], reveal=False)
