"""A drawing that scrolls and zooms."""

from math import ceil

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, Qt
from PySide6.QtGui import QColor, QNativeGestureEvent, QPainter, QPaintEvent, QPalette, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QWidget

from treestudio.export.painting import paint
from treestudio.gui.canvas.emphasis import to_qt
from treestudio.layout import Drawing, Role
from treestudio.layout.palette import DARK, LIGHT, Palette
from treestudio.layout.shapes import Rect

_ZOOM_STEP, _LEAST_ZOOM, _MOST_ZOOM = 1.15, 0.1, 5.0
_NORMAL_POINTS = 10.0
_INDENT = 20


class Surface(QAbstractScrollArea):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.drawing = Drawing()
        self.zoom = 1.0
        self._font_scale = 1.0
        self._squeeze = 1.0  # a little less than 1 where that saves wrapping
        self._placeholder = ""
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        for bar in (self.horizontalScrollBar(), self.verticalScrollBar()):
            bar.setSingleStep(24)

    @property
    def scale(self) -> float:
        return self.zoom * self._font_scale * self._squeeze

    @property
    def colours(self) -> Palette:
        return DARK if self.palette().color(QPalette.ColorRole.Base).lightness() < 128 else LIGHT

    def set_placeholder(self, text: str) -> None:
        self._placeholder = text
        self.viewport().update()

    def set_font_size(self, points: float) -> None:
        """Scale with the size of the window's font."""
        self._font_scale = points / _NORMAL_POINTS
        self.refresh()

    def set_zoom(self, zoom: float, about: QPointF | None = None) -> None:
        """Zoom, keeping in place what lies at `about`, a point of the viewport."""
        about = about or QPointF()
        x, y = self.to_drawing(about)
        before = self.drawing
        self.zoom = max(_LEAST_ZOOM, min(_MOST_ZOOM, zoom))
        self.refresh()
        if before.width and before.height:  # wrapping may have changed the drawing's shape
            x, y = x * self.drawing.width / before.width, y * self.drawing.height / before.height
        self.horizontalScrollBar().setValue(round(x * self.scale - about.x()))
        self.verticalScrollBar().setValue(round(y * self.scale - about.y()))

    def zoom_in(self) -> None:
        self.set_zoom(self.zoom * _ZOOM_STEP)

    def zoom_out(self) -> None:
        self.set_zoom(self.zoom / _ZOOM_STEP)

    def reset_zoom(self) -> None:
        self.set_zoom(1.0)

    def fit(self) -> None:
        """The greatest zoom, up to double, at which the whole drawing shows."""
        room = self.maximumViewportSize()
        low, high = _LEAST_ZOOM, 2.0
        for _ in range(8):
            zoom = (low * high) ** 0.5
            scale = self.scale * zoom / self.zoom
            drawing = self._drawing_at(scale)
            fits = drawing.width * scale <= room.width() and drawing.height * scale <= room.height()
            low, high = (zoom, high) if fits else (low, zoom)
        self.set_zoom(low)

    def refresh(self) -> None:
        self.drawing = self._drawing_at(self.scale)
        self._update_bars()
        self.viewport().update()

    def _drawing_at(self, scale: float) -> Drawing:
        return self.drawing

    def _update_bars(self) -> None:
        size = self.viewport().size()
        for bar, length, room in (
            (self.horizontalScrollBar(), self.drawing.width, size.width()),
            (self.verticalScrollBar(), self.drawing.height, size.height()),
        ):
            bar.setPageStep(room)
            bar.setRange(0, max(0, int(length * self.scale) - room))

    def _origin(self) -> QPoint:
        """Where the drawing's corner is: at the left, so that an edit leaves the words in place."""
        spare = max(0, self.viewport().width() - ceil(self.drawing.width * self.scale))
        return QPoint(
            min(spare // 2, _INDENT) - self.horizontalScrollBar().value(), -self.verticalScrollBar().value()
        )

    def to_drawing(self, point: QPointF | QPoint) -> tuple[float, float]:
        origin = self._origin()
        return (point.x() - origin.x()) / self.scale, (point.y() - origin.y()) / self.scale

    def to_viewport(self, rect: Rect) -> QRect:
        return to_qt(Rect(*(edge * self.scale for edge in rect))).toRect().translated(self._origin())

    def scroll_to(self, rect: Rect) -> None:
        """Scroll as little as will bring `rect` into view; of one too large, its top left."""
        left, top, right, bottom = (edge * self.scale for edge in rect)
        for bar, start, end in (
            (self.horizontalScrollBar(), left, right),
            (self.verticalScrollBar(), top, bottom),
        ):
            bar.setValue(round(min(max(bar.value(), end - bar.pageStep()), start)))

    def pan(self, by: QPoint) -> None:
        self.horizontalScrollBar().setValue(self.horizontalScrollBar().value() - by.x())
        self.verticalScrollBar().setValue(self.verticalScrollBar().value() - by.y())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), QColor(self.colours.background))
            if not self.drawing.shapes:
                painter.setPen(QColor(self.colours.roles[Role.MUTED]))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.viewport().rect().adjusted(24, 8, -24, -8), flags, self._placeholder)
                return
            painter.translate(self._origin())
            painter.scale(self.scale, self.scale)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            area = event.rect()
            self._paint(painter, Rect(*self.to_drawing(area.topLeft()), *self.to_drawing(area.bottomRight())))

    def _paint(self, painter: QPainter, area: Rect) -> None:
        area = area.grown(6, 6)
        paint(painter, (shape for shape in self.drawing.shapes if shape.bounds.overlaps(area)), self.colours)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.set_zoom(self.zoom * _ZOOM_STEP ** (event.angleDelta().y() / 120), event.position())
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier or not self.verticalScrollBar().maximum():
            self.pan(QPoint((event.angleDelta().x() or event.angleDelta().y()) // 2, 0))
        else:
            super().wheelEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if (
            isinstance(event, QNativeGestureEvent)
            and event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture
        ):
            self.set_zoom(self.zoom * (1 + event.value()), event.position())
            return True
        return super().viewportEvent(event)
