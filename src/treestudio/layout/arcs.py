"""Arrows between words, in lanes over or under a row: co-indices and dependencies."""

from collections.abc import Iterable
from typing import NamedTuple

from treestudio.layout.shapes import SMALL_SIZE, Line, Measure, Point, Role, Shape, centred

LANE = 13.0
_FIRST_LANE = 15.0
_CORNER = 6.0
_STUB = 12.0


class Arc(NamedTuple):
    """From one x to another. An end that lies in another row is None, and the label should name it."""

    start: float | None
    end: float | None
    label: str
    rightwards: bool
    dashed: bool = False


def arrowhead(x: float, y: float, direction: int, role: Role) -> Line:
    """With its tip at (x, y), and its base above (`direction` -1) or below (1)."""
    return Line(((x, y), (x - 2.6, y + 6 * direction), (x + 2.6, y + 6 * direction)), role, 0.5, filled=True)


def draw_arcs(arcs: Iterable[Arc], direction: int, measure: Measure) -> tuple[list[Shape], float]:
    """Arcs that leave y = 0 upwards (`direction` -1) or downwards (1), and the room that they take."""
    shapes: list[Shape] = []
    taken: list[tuple[float, float, int]] = []
    placed = [(arc, *_reach(arc, measure(arc.label, SMALL_SIZE))) for arc in arcs]
    # Arcs to other rows go outermost, where no line crosses their longer labels.
    placed.sort(key=lambda item: (None in (item[0].start, item[0].end), item[2] - item[1]))
    for arc, left, right, middle in placed:
        half = measure(arc.label, SMALL_SIZE) / 2 + 2
        low, high = min(left, middle - half), max(right, middle + half)
        lane = max((lane + 1 for start, end, lane in taken if start < high and low < end), default=0)
        taken.append((low, high, lane))
        y = direction * (_FIRST_LANE + lane * LANE)
        for foot in (arc.start, arc.end):
            if foot is not None:
                side = 1 if foot < middle else -1
                shapes.append(Line(_leg(foot, middle - side * half, y), Role.TRACE, 1, arc.dashed, True))
        if arc.end is not None:
            shapes.append(arrowhead(arc.end, 0, direction, Role.TRACE))
        shapes.append(centred(arc.label, middle, y + 3.5, SMALL_SIZE, Role.TRACE, measure))
    return shapes, max((_FIRST_LANE + lane * LANE + 7 for _, _, lane in taken), default=0.0)


def _reach(arc: Arc, label_width: float) -> tuple[float, float, float]:
    """The left and right ends of an arc, and the middle of its label."""
    feet = [x for x in (arc.start, arc.end) if x is not None]
    if len(feet) == 2:
        return min(feet), max(feet), sum(feet) / 2
    foot, length = feet[0], _STUB + label_width
    if (arc.end is None) == arc.rightwards or foot < length:
        return foot, foot + length, foot + _STUB + label_width / 2
    return foot - length, foot, foot - _STUB - label_width / 2


def _leg(foot: float, x: float, y: float) -> tuple[Point, ...]:
    """From (foot, 0) round a corner to (x, y)."""
    bend = foot + max(-_CORNER, min(_CORNER, x - foot))
    knee = y - _CORNER if y > 0 else y + _CORNER
    up = ((foot, 0.0), (foot, 0.0), (foot, knee), (foot, knee))
    return (*up, (foot, y), (foot, y), (bend, y), (bend, y), (x, y), (x, y))
