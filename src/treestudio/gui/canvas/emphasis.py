"""Selection, highlight and difference marks, painted with a drawing. Each has its own outline."""

from collections.abc import Collection, Mapping

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from treestudio.export.fonts import font
from treestudio.gui.canvas.navigation import word_of
from treestudio.i18n import tr_later
from treestudio.layout import Difference, Drawing
from treestudio.layout.palette import Palette
from treestudio.layout.shapes import Rect

DIFFERENCES = {
    Difference.MISSING: ("−", Qt.PenStyle.DashLine, tr_later("Missing: only the gold has this")),
    Difference.EXTRA: ("+", Qt.PenStyle.SolidLine, tr_later("Extra: the gold does not have this")),
    Difference.MISLABELLED: (
        "≠",
        Qt.PenStyle.DashDotLine,
        tr_later("Mislabelled: the gold has another label"),
    ),
    Difference.CHANGED: ("Δ", Qt.PenStyle.DotLine, tr_later("Changed")),
    Difference.FAILED: ("!", Qt.PenStyle.SolidLine, tr_later("The condition fails here")),
}
_CORNER = 4.0
_BADGE = 5.5


def to_qt(rect: Rect) -> QRectF:
    return QRectF(rect.left, rect.top, rect.right - rect.left, rect.bottom - rect.top)


def box(
    painter: QPainter, rect: Rect, fill: str = "", line: str = "", style: Qt.PenStyle = Qt.PenStyle.SolidLine
) -> None:
    painter.setPen(QPen(QColor(line), 1.3, style) if line else Qt.PenStyle.NoPen)
    painter.setBrush(QColor(fill) if fill else Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(to_qt(rect), _CORNER, _CORNER)


def paint_behind(
    painter: QPainter,
    drawing: Drawing,
    palette: Palette,
    selection: Collection[int],
    highlight: Collection[int],
    hovered: int | None,
) -> None:
    for nodes, fill in ((highlight, palette.highlight_span), (selection, palette.selection_span)):
        for node, rect in drawing.spans if nodes else ():
            if node in nodes:
                box(painter, rect, fill)
    for node, rect in drawing.handles:
        if node in selection:
            box(painter, rect, palette.selection_fill, palette.selection)
        elif node in highlight:
            box(painter, rect, palette.highlight_fill, palette.highlight, Qt.PenStyle.DotLine)
        elif node == hovered:
            box(painter, rect, palette.selection_span)


def paint_marks(
    painter: QPainter, drawing: Drawing, palette: Palette, marks: Mapping[int, Difference], whole: bool
) -> None:
    """An outline and a badge: round all that a node holds if `whole`, or else round its label."""
    spanned = {node for node, _ in drawing.spans} if whole else set()
    regions = [*(drawing.spans if whole else ()), *(r for r in drawing.handles if r.node not in spanned)]
    badges: list[Rect] = []
    for node, rect in regions:
        if node not in marks:
            continue
        sign, style, _ = DIFFERENCES[marks[node]]
        colour = palette.differences[marks[node]]
        box(painter, rect, line=colour, style=style)
        badge = Rect(rect.right, rect.top, rect.right, rect.top).grown(_BADGE, _BADGE)
        while any(badge.overlaps(other) for other in badges):
            badge = badge.moved(-_BADGE, 0)
        badges.append(badge)
        painter.setBrush(QColor(colour))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.drawEllipse(to_qt(badge))
        _sign(painter, badge, sign, palette.background, 10)


def paint_keys(
    painter: QPainter, drawing: Drawing, palette: Palette, keys: Mapping[int, str], view: str, size: float
) -> None:
    """The key that leads to each node, as a flag that leaves its word or label legible."""
    for node, key in keys.items():
        if place := drawing.place_of(node):
            half = (2.5 + 4 * len(key)) * size
            x, y = (place.left + place.right) / 2, place.top - 3
            if view == "source" and node in drawing.tiers[0]:
                y = place.bottom + 31  # under the word
            elif view == "source":
                x, y = place.left + 3 - half, place.top + 3
            elif view == "stb" and node in drawing.tiers[0]:
                y = place.bottom - 29  # over the word class
            elif view == "stb" and word_of(drawing, node) is not None:
                y = place.bottom + 9  # a part of a dynamic word: under the line
            elif view == "stb":
                y = place.top + 7
            flag = Rect(x, y, x, y).grown(half, 7 * size)
            box(painter, flag, palette.selection)
            _sign(painter, flag, key, palette.background, round(12 * size))


def _sign(painter: QPainter, rect: Rect, text: str, colour: str, size: int) -> None:
    painter.setPen(QColor(colour))
    painter.setFont(font(size))
    area = to_qt(rect.grown(8, 8)).translated(QPointF(0, -0.7))
    painter.drawText(area, Qt.AlignmentFlag.AlignCenter, text)
