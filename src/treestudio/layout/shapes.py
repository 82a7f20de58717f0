"""Plain shapes: what every layout gives, and what the screen and every export take.

Lengths are pixels at 100% zoom, with y growing downwards.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import chain
from typing import NamedTuple

Measure = Callable[[str, int], float]
"""The width of a text at a font size."""

Point = tuple[float, float]

WORD_SIZE, LABEL_SIZE, SMALL_SIZE = 16, 12, 10
ASCENT, DESCENT = 0.88, 0.2  # of the font size: the ink of a Chinese character, and of a descender
MARGIN = 12.0
DASHES = (3.5, 2.5)  # drawn, left out


class Role(StrEnum):
    """What a shape means. A palette turns it into a colour."""

    WORD = "word"
    MUTED = "muted"
    EDGE = "edge"
    GRID = "grid"
    PHRASE = "phrase"
    FUNCTION = "function"
    TAG = "tag"
    TRACE = "trace"
    TRUNK = "trunk"
    ATTRIBUTIVE = "attributive"
    ADVERBIAL = "adverbial"
    COMPLEMENT = "complement"
    SLOT = "slot"
    RULE = "rule"
    INVALID = "invalid"


class Difference(StrEnum):
    """How a node differs from gold, from an earlier result, or from what a pattern asks for."""

    MISSING = "missing"
    EXTRA = "extra"
    MISLABELLED = "mislabelled"
    CHANGED = "changed"
    FAILED = "failed"


_new = tuple.__new__  # twice as fast as a named tuple's constructor, for what a layout does most


class Rect(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def area(self) -> float:
        return (self.right - self.left) * (self.bottom - self.top)

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom

    def overlaps(self, other: Rect) -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom

    def within(self, other: Rect) -> Rect:
        left, top = max(self.left, other.left), max(self.top, other.top)
        return Rect(left, top, min(self.right, other.right), min(self.bottom, other.bottom))

    def grown(self, x: float, y: float) -> Rect:
        return Rect(self.left - x, self.top - y, self.right + x, self.bottom + y)

    def moved(self, x: float, y: float) -> Rect:
        left, top, right, bottom = self
        return _new(Rect, (left + x, top + y, right + x, bottom + y))


class Text(NamedTuple):
    """One line of text, starting at `x` on the baseline `y`."""

    x: float
    y: float
    width: float
    text: str
    size: int
    role: Role

    @property
    def bounds(self) -> Rect:
        x, y, width, _, size, _ = self
        return _new(Rect, (x, y - ASCENT * size, x + width, y + DESCENT * size))

    def moved(self, x: float, y: float) -> Text:
        old_x, old_y, width, text, size, role = self
        return _new(Text, (old_x + x, old_y + y, width, text, size, role))


class Line(NamedTuple):
    """Straight segments or, if `curved`, cubic Béziers: a start, then three points for each."""

    points: tuple[Point, ...]
    role: Role
    weight: float = 1.0
    dashed: bool = False
    curved: bool = False
    filled: bool = False

    @property
    def bounds(self) -> Rect:
        xs, ys = zip(*self.points, strict=True)
        return _new(Rect, (min(xs), min(ys), max(xs), max(ys)))

    def moved(self, x: float, y: float) -> Line:
        points = tuple([(px + x, py + y) for px, py in self.points])
        return _new(Line, (points, *self[1:]))


class Dot(NamedTuple):
    x: float
    y: float
    radius: float
    role: Role

    @property
    def bounds(self) -> Rect:
        return Rect(self.x - self.radius, self.y - self.radius, self.x + self.radius, self.y + self.radius)

    def moved(self, x: float, y: float) -> Dot:
        return Dot(self.x + x, self.y + y, self.radius, self.role)


Shape = Text | Line | Dot


class Region(NamedTuple):
    """Where a node is. A node that is wrapped over several rows has several."""

    node: int
    rect: Rect

    def moved(self, x: float, y: float) -> Region:
        node, (left, top, right, bottom) = self
        return _new(Region, (node, _new(Rect, (left + x, top + y, right + x, bottom + y))))


@dataclass
class Drawing:
    """Shapes, and where each node lies among them.

    A node's `handles` are its own label or word; its `spans` cover all the words that it holds. Its
    `extras` answer to the pointer as handles do, but are never marked.
    `parents` lists the nodes on show, in preorder, with -1 for the root's parent. Each of `tiers` is
    a row of nodes to step along with the arrow keys; the first is the words.
    """

    width: float = 0.0
    height: float = 0.0
    shapes: list[Shape] = field(default_factory=list)
    handles: list[Region] = field(default_factory=list)
    spans: list[Region] = field(default_factory=list)
    extras: list[Region] = field(default_factory=list)
    parents: dict[int, int] = field(default_factory=dict)
    tiers: list[list[int]] = field(default_factory=list)

    def texts(self) -> list[Text]:
        return [shape for shape in self.shapes if isinstance(shape, Text)]

    def node_at(self, x: float, y: float) -> int | None:
        """The node whose handle is there, or else the smallest that spans the point."""
        for regions in (self.handles, self.extras, self.spans):
            if found := [region for region in regions if region.rect.holds(x, y)]:
                return min(found, key=lambda region: (region.rect.area, -region.node)).node
        return None

    def place_of(self, node: int) -> Rect | None:
        """The node's first handle; for a node that has none, its first span."""
        return next((rect for owner, rect in chain(self.handles, self.spans) if owner == node), None)

    def add(self, other: Drawing, x: float, y: float) -> None:
        """Put in another drawing, with its origin at (x, y)."""
        if other.extras:
            self.extras += [region.moved(x, y) for region in other.extras]
        self.shapes += [shape.moved(x, y) for shape in other.shapes]
        self.handles += [region.moved(x, y) for region in other.handles]
        self.spans += [region.moved(x, y) for region in other.spans]


@dataclass(frozen=True)
class Options:
    width: float | None = None  # wrap into rows of this width
    folded: frozenset[int] = frozenset()
    overlay: Mapping[int, str] | None = None  # a note on each node: the rule that made it
    dependencies: bool = False  # CCG
    square_brackets: bool = False  # CCG, in Song's notation for TCT
    word_classes: bool = True  # STB: word classes and the names of components


DEFAULT_OPTIONS = Options()


def centred(text: str, x: float, y: float, size: int, role: Role, measure: Measure) -> Text:
    width = measure(text, size)
    return Text(x - width / 2, y, width, text, size, role)


def abridged(text: str, length: int = 9) -> str:
    """The start and end of a folded node's words."""
    return text if len(text) <= length else f"{text[: length - 4]}…{text[-3:]}"
