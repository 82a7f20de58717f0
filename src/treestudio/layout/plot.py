"""Line and bar charts."""

import math
from collections.abc import Mapping, Sequence

from treestudio.layout.shapes import (
    LABEL_SIZE,
    MARGIN,
    Dot,
    Drawing,
    Line,
    Measure,
    Point,
    Rect,
    Region,
    Role,
    Shape,
    Text,
    centred,
)

_SERIES = (Role.PHRASE, Role.FUNCTION, Role.TAG, Role.TRACE, Role.WORD)
_TITLE_SIZE = 14
_LINE = 20.0
_MARKERS = 12  # on a curve, at most


def line_chart(
    series: Mapping[str, Sequence[Point]],
    measure: Measure,
    *,
    title: str = "",
    x_label: str = "",
    y_label: str = "",
    width: float = 640,
    height: float = 360,
) -> Drawing:
    """Curves on shared axes, told apart by marker as well as by colour."""
    drawing = Drawing(width, height)
    top = _key(drawing, list(series), _title(drawing, title, measure), measure)
    if y_label:
        drawing.shapes.append(_text(y_label, MARGIN, top + 12, Role.MUTED, measure))
        top += _LINE
    points = [point for curve in series.values() for point in curve]
    x_ticks = _ticks([x for x, _ in points], max(2, int(width / 110)))
    y_ticks = _ticks([y for _, y in points], max(2, int(height / 70)))
    left = MARGIN + max(measure(_number(tick), LABEL_SIZE) for tick in y_ticks) + 8
    right = width - MARGIN - measure(_number(x_ticks[-1]), LABEL_SIZE) / 2
    top, bottom = top + 10, height - MARGIN - _LINE * (2 if x_label else 1)

    def at(x: float, y: float) -> Point:
        across = (x - x_ticks[0]) / (x_ticks[-1] - x_ticks[0])
        up = (y - y_ticks[0]) / (y_ticks[-1] - y_ticks[0])
        return left + across * (right - left), bottom - up * (bottom - top)

    for tick in y_ticks:
        y, label = at(0, tick)[1], _number(tick)
        drawing.shapes.append(Line(((left, y), (right, y)), Role.EDGE if tick == y_ticks[0] else Role.GRID))
        drawing.shapes.append(_text(label, left - 8 - measure(label, LABEL_SIZE), y + 4, Role.MUTED, measure))
    for tick in x_ticks:
        x = at(tick, 0)[0]
        drawing.shapes.append(Line(((x, bottom), (x, bottom + 4)), Role.EDGE))
        drawing.shapes.append(centred(_number(tick), x, bottom + 18, LABEL_SIZE, Role.MUTED, measure))
    if x_label:
        middle = (left + right) / 2
        drawing.shapes.append(centred(x_label, middle, bottom + 37, LABEL_SIZE, Role.MUTED, measure))
    for number, curve in enumerate(series.values()):
        path = tuple(at(x, y) for x, y in curve)
        if len(path) > 1:
            drawing.shapes.append(Line(path, _SERIES[number % len(_SERIES)], 1.8))
        drawing.shapes += [_marker(number, *point) for point in path[:: -(len(path) // _MARKERS + 1)]]
    return drawing


def bar_chart(
    bars: Sequence[tuple[str, float]], measure: Measure, *, title: str = "", width: float = 640
) -> Drawing:
    """Level bars, each with its name and value. Bar n is node n."""
    drawing = Drawing(width, tiers=[list(range(len(bars)))], parents=dict.fromkeys(range(len(bars)), -1))
    y = _title(drawing, title, measure)
    left = MARGIN + max((measure(name, LABEL_SIZE) for name, _ in bars), default=0) + 8
    values = max((measure(_number(value), LABEL_SIZE) for _, value in bars), default=0) + 6
    drawing.width = max(drawing.width, left + 100 + values + MARGIN)
    scale = (drawing.width - MARGIN - values - left) / (max((abs(v) for _, v in bars), default=0) or 1)
    for number, (name, value) in enumerate(bars):
        end = left + abs(value) * scale
        corners = ((left, y + 4), (end, y + 4), (end, y + _LINE - 3), (left, y + _LINE - 3))
        drawing.shapes += [
            _text(name, left - 8 - measure(name, LABEL_SIZE), y + 15, Role.WORD, measure),
            Line(corners, Role.PHRASE if value >= 0 else Role.FUNCTION, 0.5, filled=True),
            _text(_number(value), end + 6, y + 15, Role.MUTED, measure),
        ]
        drawing.handles.append(Region(number, Rect(MARGIN - 4, y, drawing.width - MARGIN + 4, y + _LINE + 1)))
        y += _LINE + 2
    drawing.height = y + MARGIN
    return drawing


def _text(text: str, x: float, y: float, role: Role, measure: Measure, size: int = LABEL_SIZE) -> Text:
    return Text(x, y, measure(text, size), text, size, role)


def _title(drawing: Drawing, title: str, measure: Measure) -> float:
    """Gives the y below the title."""
    if not title:
        return MARGIN
    drawing.shapes.append(_text(title, MARGIN, MARGIN + 13, Role.WORD, measure, _TITLE_SIZE))
    drawing.width = max(drawing.width, measure(title, _TITLE_SIZE) + 2 * MARGIN)
    return MARGIN + _LINE + 4


def _key(drawing: Drawing, names: list[str], y: float, measure: Measure) -> float:
    """Name each curve beside its marker. Gives the y below the key."""
    x = MARGIN
    for number, name in enumerate(names):
        label = measure(name, LABEL_SIZE)
        if x > MARGIN and x + 14 + label > drawing.width - MARGIN:
            x, y = MARGIN, y + _LINE
        drawing.shapes += [_marker(number, x + 4, y + 8), _text(name, x + 14, y + 12, Role.WORD, measure)]
        x += label + 32
    return y + _LINE if names else y


def _marker(series: int, x: float, y: float) -> Shape:
    """A disc, then polygons with ever more corners."""
    role = _SERIES[series % len(_SERIES)]
    if not series:
        return Dot(x, y, 3.2, role)
    corners = 3 + (series - 1) // 2
    angles = [math.tau * (n + (series - 1) % 2 / 2) / corners for n in range(corners)]
    return Line(tuple((x + 4 * math.sin(a), y - 4 * math.cos(a)) for a in angles), role, 0.5, filled=True)


def _ticks(values: Sequence[float], count: int) -> list[float]:
    """Round numbers that take in zero and all the values."""
    low, high = min([0.0, *values]), max([0.0, *values])
    rough = ((high - low) or count) / count
    power = 10 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough)
    first = math.floor(low / step)
    return [n * step for n in range(first, max(first + 1, math.ceil(high / step)) + 1)]


def _number(value: float) -> str:
    return f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.4g}"
