"""Shapes through a QPainter: onto the screen, a PNG or a PDF."""

import re
from collections.abc import Iterable
from functools import lru_cache
from math import ceil, sqrt

from PySide6.QtCore import QBuffer, QMarginsF, QPointF, QSizeF, Qt
from PySide6.QtGui import (
    QColor,
    QImage,
    QImageWriter,
    QPageSize,
    QPainter,
    QPainterPath,
    QPdfWriter,
    QPen,
    QRawFont,
)

from treestudio.export.fonts import font, load_font
from treestudio.layout.palette import LIGHT, Palette
from treestudio.layout.shapes import DASHES, WORD_SIZE, Drawing, Line, Shape, Text

_SCREEN_DPI = 96
_PRINT_SCALE = 3.125  # 300 dots an inch
_MOST_PIXELS, _LONGEST_SIDE = 40e6, 32000
_LONGEST_PAGE = 14400  # points: what PDF readers accept
_CODE_LIST = re.compile(rb"(?<=> )\[(?:<[0-9A-F]{4}> ?)+\]")  # in a font's ToUnicode table
_CODE = re.compile(rb"<([0-9A-F]{4})>")


@lru_cache(maxsize=256)
def _pen(colour: str, weight: float = 1.0, dashed: bool = False) -> QPen:
    pen = QPen(QColor(colour), weight, c=Qt.PenCapStyle.FlatCap, j=Qt.PenJoinStyle.RoundJoin)
    if dashed:
        pen.setDashPattern([length / weight for length in DASHES])
    return pen


def paint(painter: QPainter, shapes: Iterable[Shape], palette: Palette) -> None:
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for shape in shapes:
        colour = palette.roles[shape.role]
        if isinstance(shape, Text):
            painter.setPen(_pen(colour))
            painter.setFont(font(shape.size))
            painter.drawText(QPointF(shape.x, shape.y), shape.text)
        elif isinstance(shape, Line):
            path = _path(shape)
            painter.strokePath(path, _pen(colour, shape.weight, shape.dashed))
            if shape.filled:
                painter.fillPath(path, QColor(colour))
        else:
            path = QPainterPath()
            path.addEllipse(QPointF(shape.x, shape.y), shape.radius, shape.radius)
            painter.fillPath(path, QColor(colour))


def _path(line: Line) -> QPainterPath:
    path, points = QPainterPath(), line.points
    path.moveTo(*points[0])
    if line.curved:
        for start in range(1, len(points), 3):
            path.cubicTo(*points[start], *points[start + 1], *points[start + 2])
    else:
        for point in points[1:]:
            path.lineTo(*point)
    return path


def to_image(drawing: Drawing, palette: Palette = LIGHT, scale: float = _PRINT_SCALE) -> QImage:
    """At print resolution, or less if the picture would be huge."""
    load_font()
    width, height = drawing.width, drawing.height
    scale = min(scale, sqrt(_MOST_PIXELS / (width * height)), _LONGEST_SIDE / max(width, height))
    image = QImage(ceil(width * scale), ceil(height * scale), QImage.Format.Format_RGB32)
    image.fill(QColor(palette.background))
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        paint(painter, drawing.shapes, palette)
    dots_a_metre = round(_SCREEN_DPI * scale / 0.0254)
    image.setDotsPerMeterX(dots_a_metre)
    image.setDotsPerMeterY(dots_a_metre)
    return image


def to_png(drawing: Drawing) -> bytes:
    image, buffer = to_image(drawing), QBuffer()
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def to_pdf(drawing: Drawing) -> bytes:
    """One page the size of the drawing, with the font embedded."""
    load_font()
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    scale = min(72 / _SCREEN_DPI, _LONGEST_PAGE / max(drawing.width, drawing.height))
    size = QSizeF(ceil(drawing.width * scale), ceil(drawing.height * scale))
    writer = QPdfWriter(buffer)
    writer.setCreator("TreeStudio")
    writer.setResolution(72)
    writer.setPageSize(QPageSize(size, QPageSize.Unit.Point, "", QPageSize.SizeMatchPolicy.ExactMatch))
    writer.setPageMargins(QMarginsF())
    with QPainter(writer) as painter:
        painter.scale(scale, scale)
        paint(painter, drawing.shapes, LIGHT)
    return _with_true_characters(bytes(buffer.data().data()), drawing)


def _with_true_characters(pdf: bytes, drawing: Drawing) -> bytes:
    """Mend the text that readers search and copy.

    Qt names each glyph by the lowest code point that has it, so 人 would be the radical ⼈.
    The codes are replaced by others of the same length, which leaves the file's offsets right.
    """
    face = QRawFont.fromFont(font(WORD_SIZE))
    characters = {
        c
        for text in drawing.texts()
        for c in text.text
        if ord(c) <= 0xFFFF and face.supportsCharacter(ord(c))
    }
    by_glyph = {face.glyphIndexesForString(c)[0]: c for c in sorted(characters)}

    def true_code(found: re.Match[bytes]) -> bytes:
        given = chr(int(found[1], 16))
        glyphs = face.glyphIndexesForString(given) if given.isprintable() else []
        return b"<%04X>" % ord(by_glyph.get(glyphs[0], given) if glyphs else given)

    return _CODE_LIST.sub(lambda codes: _CODE.sub(true_code, codes[0]), pdf)
