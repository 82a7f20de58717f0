"""A drawing as SVG, in which words stay text."""

import re
from html import escape

from treestudio.layout.palette import LIGHT, Palette
from treestudio.layout.shapes import DASHES, Drawing, Line, Shape, Text

_FONTS = (
    "'Noto Sans SC', 'Noto Sans CJK SC', 'Source Han Sans SC', 'PingFang SC', 'Microsoft YaHei', sans-serif"
)
_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def to_svg(drawing: Drawing, palette: Palette = LIGHT) -> str:
    width, height = f"{drawing.width:.0f}", f"{drawing.height:.0f}"
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="{_FONTS}" text-anchor="middle" '
        'stroke-linejoin="round" xml:lang="zh">',
        f'<rect width="{width}" height="{height}" fill="{palette.background}"/>',
        *(_element(shape, palette.roles[shape.role]) for shape in drawing.shapes),
        "</svg>\n",
    ]
    return "\n".join(lines)


def _element(shape: Shape, colour: str) -> str:
    if isinstance(shape, Text):
        # Centred, so that it stays in its place when the reader has another font.
        place = f'x="{shape.x + shape.width / 2:.1f}" y="{shape.y:.1f}"'
        text = escape(_NOT_IN_XML.sub("\ufffd", shape.text), quote=False)
        return f'<text {place} font-size="{shape.size}" fill="{colour}">{text}</text>'
    if isinstance(shape, Line):
        first, *rest = (f"{x:.1f},{y:.1f}" for x, y in shape.points)
        path = f"M{first}{'C' if shape.curved else 'L'}{' '.join(rest)}"
        fill = colour if shape.filled else "none"
        dashes = f' stroke-dasharray="{DASHES[0]} {DASHES[1]}"' if shape.dashed else ""
        return f'<path d="{path}" fill="{fill}" stroke="{colour}" stroke-width="{shape.weight:g}"{dashes}/>'
    return f'<circle cx="{shape.x:.1f}" cy="{shape.y:.1f}" r="{shape.radius:g}" fill="{colour}"/>'
