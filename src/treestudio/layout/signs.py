"""The sentence diagram's bars, slot marks and links, drawn as lines so that they need no font."""

from treestudio.layout.shapes import Dot, Line, Point, Role, Shape

BAR_WEIGHT = 1.6
SUBJECT_BAR, OBJECT_BAR = 32.0, 24.0
MARK_DEPTH = 15.0


def _stroke(role: Role, *points: Point, weight: float = 1.2) -> Line:
    return Line(points, role, weight)


def _dots(y: float) -> list[Shape]:
    return [Dot(x, y, 1.4, Role.SLOT) for x in (-4.5, 0, 4.5)]


def bar(x: float, height: float, role: Role, slant: float = 0) -> Line:
    return _stroke(role, (x - slant, 0), (x + slant, -height), weight=BAR_WEIGHT)


def stand(x: float, height: float, role: Role) -> list[Shape]:
    """What a lifted clause rests on."""
    return [
        _stroke(role, (x, -height), (x, -6), weight=BAR_WEIGHT),
        _stroke(role, (x - 6, 0), (x, -6), (x + 6, 0), weight=BAR_WEIGHT),
    ]


# By `Element.label`, centred on x = 0.
UNDER_THE_LINE: dict[str, list[Shape]] = {
    "pp": [_stroke(Role.SLOT, (-4, 13), (0, 5.5), (4, 13))],
    "ff": [_stroke(Role.SLOT, (-3.7, 5.6), (3.7, 5.6), (3.7, 13), (-3.7, 13), (-3.7, 5.6))],
    "un": [_stroke(Role.SLOT, (-4.3, 13), (0, 5.5), (4.3, 13), (-4.3, 13))],
    "uv": [_stroke(Role.SLOT, (-4.3, 5.5), (0, 13), (4.3, 5.5), (-4.3, 5.5))],
    "cc": _dots(8),
    "cc-COO": _dots(8),
    "cc-coo": _dots(8),
    "cc-uni": _dots(8),
    "cc-APP": [_stroke(Role.SLOT, (-5, y), (5, y), weight=1.4) for y in (6.5, 10.5)],
}
ON_THE_LINE: dict[str, list[Shape]] = {
    "cc-UNI": _dots(-8),
    "cc-SER": [bar(0, OBJECT_BAR, Role.SLOT, 3.5)],
    "cc-PVT": [bar(x, OBJECT_BAR, Role.SLOT, 3.5) for x in (-2.2, 2.2)],
    "cc-SYN": [Dot(0, y, 1.9, Role.SLOT) for y in (-17, -9)],
}
