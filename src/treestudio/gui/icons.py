"""Line icons, drawn in the theme's text colour at whatever size and density is asked for."""

from PySide6.QtCore import QByteArray, QPoint, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QIcon, QIconEngine, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

from treestudio.gui import theme

_PATHS = {  # on a grid of 16 by 16
    "open": "M1.5 13V3h4.5l1.5 2H13v2M1.5 13l2-6H15l-2 6z",
    "save": "M2.5 2.5h9l2 2v9h-11zM5 2.5V6h5V2.5M5 13.5V9.5h6v4",
    "undo": "M5.5 3L2.5 6l3 3M2.5 6H10a3.5 3.5 0 010 7H7",
    "redo": "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 000 7h3",
    "up": "M3.5 10.5L8 6l4.5 4.5",
    "down": "M3.5 6L8 10.5 12.5 6",
    "accept": "M2.5 8.5L6 12l7.5-8",
    "next": "M2.5 8H11M7.5 4.5L11 8l-3.5 3.5M13.5 3.5v9",
    "rows": "M2 2.5h12v11H2zM2 6.2h12M2 9.8h12",
    "overlay": "M2 2.5h6l6 6L8.5 14 2 7.5zM5 5.4v.2",
    "arcs": "M2 13C2 2 13 2 13 12.5M11 10.5l2 2.5 2-2.5M5 13c0-5 4.5-5 4.5 0",
    "fit": "M2 5.5V2.5h3M11 2.5h3v3M14 10.5v3h-3M5 13.5H2v-3M5.5 6h5v4h-5z",
    "maximise": "M9.5 2.5h4v4M13.5 2.5L9.5 6.5M6.5 13.5h-4v-4M2.5 13.5l4-4",
    "more": "M3 8h.6M7.7 8h.6M12.4 8h.6",
    "close": "M4 4l8 8M12 4l-8 8",
    "float": "M2 6h9v7H2zM5 6V3h9v7h-3",
    "run": "M4.5 3l8 5-8 5z",
}


class _Engine(QIconEngine):
    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name

    def clone(self) -> QIconEngine:
        return _Engine(self._name)

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        ink = "disabled" if mode == QIcon.Mode.Disabled else "text"
        svg = (
            f'<svg viewBox="0 0 16 16"><path d="{_PATHS[self._name]}" fill="none" stroke-width="1.3" '
            f'stroke="{theme.color(ink).name()}" stroke-linecap="round" stroke-linejoin="round"/></svg>'
        )
        QSvgRenderer(QByteArray(svg.encode())).render(painter, QRectF(rect))

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        pixmap = QPixmap(size)
        pixmap.fill(Qt.GlobalColor.transparent)
        painter = QPainter(pixmap)
        self.paint(painter, QRect(QPoint(), size), mode, state)
        painter.end()
        return pixmap


def icon(name: str) -> QIcon:
    return QIcon(_Engine(name))
