"""A stretch of a sentence diagram along one baseline, and how a long one is cut into rows."""

from __future__ import annotations

from bisect import bisect
from dataclasses import dataclass, field
from itertools import pairwise

from treestudio.layout.rows import break_rows
from treestudio.layout.shapes import Drawing, Line, Rect, Region

_RUN_ON = 12.0  # the dashes that show a line carrying on in another row


@dataclass
class Strip(Drawing):
    """Shapes from x = 0 to `width`, round a baseline at y = 0. Left to right is the order of the words."""

    above: float = 0.0
    below: float = 0.0
    breaks: list[tuple[float, float]] = field(default_factory=list)  # where it may be cut, and the cost
    foothold: float | None = None  # where a stand can hold it up: under its first predicate
    pieces: list[tuple[Drawing, float, float]] = field(default_factory=list)

    def place(self, other: Drawing, x: float, y: float) -> None:
        """Like `add`, but the shapes are moved only once, when the whole is cut into rows."""
        self.pieces.append((other, x, y))

    def _gather(self) -> None:
        waiting, self.pieces = self.pieces[::-1], []
        while waiting:
            piece, x, y = waiting.pop()
            if piece.shapes or piece.handles or piece.spans:
                self.add(piece, x, y)
            if isinstance(piece, Strip):
                waiting += [(inner, x + dx, y + dy) for inner, dx, dy in reversed(piece.pieces)]

    def append(self, other: Strip, y: float = 0.0, cost: float = 1.0) -> None:
        """Continue with another strip, whose baseline lies `y` lower. Cutting that costs `cost` more."""
        self.place(other, self.width, y)
        self.breaks += [(self.width + x, inner + cost) for x, inner in other.breaks]
        if self.foothold is None and other.foothold is not None and not y:
            self.foothold = self.width + other.foothold
        self.above, self.below = max(self.above, other.above - y), max(self.below, other.below + y)
        self.width += other.width

    def allow_break(self, cost: float = 0.0) -> None:
        if self.width:
            self.breaks.append((self.width, cost))

    def widened(self, width: float) -> Strip:
        """The same, in the middle of at least `width`."""
        if width <= self.width:
            return self
        wider = Strip(width=(width - self.width) / 2)
        wider.append(self, cost=0)
        wider.width = width
        return wider

    def rows(self, limit: float | None) -> list[Strip]:
        self._gather()
        if limit is None or self.width <= limit:
            return [self]
        places = sorted({x for x, _ in self.breaks})
        covered = {
            x
            for text in self.texts()
            for x in places[bisect(places, text.x + 0.01) : bisect(places, text.x + text.width - 0.01)]
        }
        costs = {0.0: 0.0}
        for x, cost in sorted(self.breaks):
            if x < self.width and x not in covered:
                costs.setdefault(x, cost)
        edges = [*costs, self.width]
        widths = [right - left for left, right in pairwise(edges)]
        rows = break_rows(widths, list(costs.values()), limit - 2 * _RUN_ON)
        return self._cut([edges[row.start] for row in rows] + [self.width])

    def _cut(self, edges: list[float]) -> list[Strip]:
        """The stretches between the edges, each moved to start at x = 0."""
        parts = [Drawing() for _ in edges[1:]]

        def row_at(x: float) -> int:
            return min(max(bisect(edges, x) - 1, 0), len(parts) - 1)

        for shape in self.shapes:
            left, top, right, bottom = shape.bounds
            if isinstance(shape, Line) and top == bottom:
                for row in range(row_at(left), row_at(right) + 1):
                    parts[row].shapes += _clipped(shape, edges[row], edges[row + 1])
            else:
                parts[row_at((left + right) / 2)].shapes.append(shape)
        tops = [min(shape.bounds.top for shape in part.shapes) for part in parts]
        bottoms = [max(shape.bounds.bottom for shape in part.shapes) for part in parts]
        for regions, into in (
            (self.handles, [p.handles for p in parts]),
            (self.spans, [p.spans for p in parts]),
        ):
            for node, rect in regions:
                for row in range(row_at(rect.left), row_at(rect.right) + 1):
                    inside = rect.within(Rect(edges[row], tops[row] - 3, edges[row + 1], bottoms[row] + 3))
                    if inside.right - inside.left > 2.5:
                        into[row].append(Region(node, inside))
        rows = []
        for part, (left, right), top, bottom in zip(parts, pairwise(edges), tops, bottoms, strict=True):
            indent = _RUN_ON if left else 0.0
            width = indent + right - left + (_RUN_ON if right < self.width else 0)
            rows.append(Strip(width=width, above=-top, below=bottom))
            rows[-1].add(part, indent - left, 0)
        return rows


def _clipped(line: Line, left: float, right: float) -> list[Line]:
    """The part of a level line that lies in a row, with dashes at each end where it carries on."""
    start, y, end, _ = line.bounds
    if min(end, right) - max(start, left) < 0.01:
        return []
    parts = [line._replace(points=((max(start, left), y), (min(end, right), y)))]
    if start < left - 0.01:
        parts.append(Line(((left - _RUN_ON, y), (left, y)), line.role, 1, dashed=True))
    if end > right + 0.01:
        parts.append(Line(((right + _RUN_ON, y), (right, y)), line.role, 1, dashed=True))
    return parts
