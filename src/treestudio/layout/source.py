"""The source tree, with its words along one line and traces linked to their antecedents.

A long sentence wraps like a musical score: each row shows the part of the tree over its own words, and
repeats in grey the phrases that carry on from the row before.
"""

from __future__ import annotations

from dataclasses import dataclass, field

from treestudio.layout.arcs import Arc, draw_arcs
from treestudio.layout.rows import break_rows, stack_rows, stranding_cost
from treestudio.layout.shapes import (
    DEFAULT_OPTIONS,
    LABEL_SIZE,
    MARGIN,
    SMALL_SIZE,
    WORD_SIZE,
    Drawing,
    Line,
    Measure,
    Options,
    Rect,
    Region,
    Role,
    Text,
    abridged,
    centred,
)
from treestudio.trees import EMPTY, Tree, parse_label

_GAP = 10.0
_LEVEL = 31.0
_TAG_Y = -22.0  # the words stand on y = 0
_NOTE = 12.0
_MORE = "…"


@dataclass(eq=False)
class _Node:
    """A node on show. It covers the columns from `start` up to `end`; a column holds one word."""

    tree: Tree
    start: int
    end: int = 0
    children: list[_Node] = field(default_factory=list)
    word: str = ""  # under a tag, or a folded phrase
    width: float = 0.0  # of its own texts


def draw_source(tree: Tree, measure: Measure, options: Options = DEFAULT_OPTIONS) -> Drawing:
    return _SourceLayout(tree, measure, options).draw()


class _SourceLayout:
    def __init__(self, tree: Tree, measure: Measure, options: Options) -> None:
        self.measure, self.options = measure, options
        self.notes = options.overlay or {}
        self.ids = {node: number for number, node in enumerate(tree.nodes())}
        self.drawing = Drawing(tiers=[[], []])
        self.nodes: list[_Node] = []
        self.widths: list[float] = []
        self.depths: list[float] = []  # how many phrases a break before each column would cut
        self.root = self._survey(tree, -1, 0)
        self.links = self._coindexed()

    def _survey(self, tree: Tree, parent: int, cut: int, depth: int = 0) -> _Node:
        number = self.ids[tree]
        node = _Node(tree, len(self.widths))
        self.nodes.append(node)
        self.drawing.parents[number] = parent
        note = self.notes.get(number, "")
        node.width = max(self.measure(tree.label, LABEL_SIZE), self.measure(note, SMALL_SIZE)) + _GAP
        if self._is_tag(tree) or not tree.children or number in self.options.folded:
            node.word = tree.children[0].label if self._is_tag(tree) else abridged(tree.text()) or _MORE
            node.width = max(node.width, self.measure(node.word, self._word_size(tree)) + _GAP)
            self.widths.append(node.width)
            self.depths.append(cut + stranding_cost(node.word))
            self.drawing.tiers[0].append(number)
            if self._is_tag(tree):
                self.drawing.parents[number + 1] = number
                self.drawing.tiers[1].append(number + 1)
        else:
            for position, child in enumerate(tree.children):
                node.children.append(self._survey(child, number, depth + 1 if position else cut, depth + 1))
            lacking = node.width - sum(self.widths[node.start :])
            if lacking > 0:
                share = lacking / (len(self.widths) - node.start)
                self.widths[node.start :] = [width + share for width in self.widths[node.start :]]
        node.end = len(self.widths)
        return node

    @staticmethod
    def _is_tag(tree: Tree) -> bool:
        return tree.is_tag and len(tree.children) == 1

    @staticmethod
    def _word_size(tree: Tree) -> int:
        return LABEL_SIZE if tree.label == EMPTY else WORD_SIZE

    def _coindexed(self) -> list[tuple[_Node, _Node, int]]:
        """Each trace with its antecedent and their index."""
        antecedents = {i: node for node in self.nodes for i in parse_label(node.tree.label).indices}
        return [
            (node, antecedents[index], index)
            for node in self.nodes
            if node.tree.label == EMPTY
            for index in parse_label(node.word).indices
            if index in antecedents
        ]

    def draw(self) -> Drawing:
        room = self.options.width and self.options.width - 2 * MARGIN
        limit = room
        for _ in range(3):  # a phrase that is cut may need more room than its words
            rows = [self._row(columns) for columns in break_rows(self.widths, self.depths, limit)]
            excess = max(row.width for row in rows) - room if room else 0
            if not limit or excess <= 0 or max(self.widths) > limit - excess:
                break
            limit -= excess + _GAP
        placed = []
        for row in rows:
            bounds = [shape.bounds for shape in row.shapes]
            placed.append((row, min(rect.top for rect in bounds), max(rect.bottom for rect in bounds)))
        return stack_rows(self.drawing, placed)

    def _row(self, columns: range) -> Drawing:
        row = Drawing()
        top = self.root
        while len(inside := self._inside(top, columns)) == 1 and max(top.start, inside[0].start) < columns[0]:
            top = inside[0]
        extents: dict[_Node, tuple[float, float]] = {}
        self._place(top, columns, 0.0, row, extents)
        self._link(columns, row, extents)
        row.width = max(extents[top][1], *(text.x + text.width for text in row.texts()))
        return row

    @staticmethod
    def _inside(node: _Node, columns: range) -> list[_Node]:
        return [child for child in node.children if child.start < columns.stop and child.end > columns.start]

    def _room(self, node: _Node, columns: range) -> float:
        if node.start >= columns.start and node.end <= columns.stop:
            return sum(self.widths[node.start : node.end])
        marks = (node.start < columns.start) + (node.end > columns.stop)
        own = node.width + marks * self.measure(_MORE, SMALL_SIZE)
        return max(own, sum(self._room(child, columns) for child in self._inside(node, columns)))

    def _place(
        self,
        node: _Node,
        columns: range,
        left: float,
        row: Drawing,
        extents: dict[_Node, tuple[float, float]],
    ) -> tuple[float, float]:
        """Draw a subtree from `left` on. Gives the middle and baseline of its label."""
        room = self._room(node, columns)
        extents[node] = (left, left + room)
        note_room = _NOTE if self.notes else 0.0
        if node.children:
            children = self._inside(node, columns)
            rooms = [self._room(child, columns) for child in children]
            edge, tops = left + (room - sum(rooms)) / 2, []
            for child, child_room in zip(children, rooms, strict=True):
                tops.append(self._place(child, columns, edge, row, extents))
                edge += child_room
            half = min(room, node.width + 2 * _GAP) / 2
            x = min(max((tops[0][0] + tops[-1][0]) / 2, left + half), left + room - half)
            if len(tops) == 1 and node.start >= columns.start and node.end <= columns.stop:
                x = min(max(tops[0][0], left + node.width / 2), left + room - node.width / 2)
            fan = min(top for _, top in tops)
            # A wide fan needs more height, or its lines run together.
            steep = min(12.0, (tops[-1][0] - tops[0][0]) / 30) if len(tops) > 1 else -5.0
            y = fan - _LEVEL - note_room - steep
            for child_x, child_y in tops:
                points = ((x, y + 4 + note_room), (child_x, fan - 13), (child_x, child_y - 13))
                row.shapes.append(Line(points if child_y > fan else points[:2], Role.EDGE))
        else:
            x, y = left + room / 2, self._word(node, left + room / 2, row) - note_room
        self._label(node, columns, x, y, row)
        row.spans.append(Region(self.ids[node.tree], Rect(left + 2, -17, left + room - 2, 6)))
        return x, y

    def _word(self, node: _Node, x: float, row: Drawing) -> float:
        """Draw a word, or a triangle over folded words. Gives the baseline of the label above."""
        role = Role.TRACE if node.tree.label == EMPTY else Role.WORD
        word = centred(node.word, x, 0, self._word_size(node.tree), role, self.measure)
        row.shapes.append(word)
        if self._is_tag(node.tree):
            row.handles.append(Region(self.ids[node.tree] + 1, Rect(word.x - 3, -17, 2 * x - word.x + 3, 6)))
            return _TAG_Y
        corners = ((x, -34.0), (word.x, -19.0), (word.x + word.width, -19.0), (x, -34.0))
        row.shapes.append(Line(corners, Role.EDGE))
        return -38.0

    def _label(self, node: _Node, columns: range, x: float, y: float, row: Drawing) -> None:
        tree, number = node.tree, self.ids[node.tree]
        repeated = node.start < columns.start
        role = Role.PHRASE if not self._is_tag(tree) else Role.MUTED if tree.label == EMPTY else Role.TAG
        parts = [
            (_MORE if repeated else "", SMALL_SIZE, Role.MUTED),
            (tree.category, LABEL_SIZE, Role.MUTED if repeated else role),
            (tree.label[len(tree.category) :], LABEL_SIZE, Role.MUTED if repeated else Role.FUNCTION),
            (_MORE if node.end > columns.stop else "", SMALL_SIZE, Role.MUTED),
        ]
        widths = [self.measure(text, size) for text, size, _ in parts]
        left = edge = x - sum(widths) / 2
        for (text, size, role), width in zip(parts, widths, strict=True):
            if text:
                row.shapes.append(Text(edge, y, width, text, size, role))
            edge += width
        row.handles.append(Region(number, Rect(left - 4, y - 13, edge + 4, y + 4)))
        if note := self.notes.get(number):
            row.shapes.append(centred(note, x, y + _NOTE + 1, SMALL_SIZE, Role.RULE, self.measure))

    def _link(self, columns: range, row: Drawing, extents: dict[_Node, tuple[float, float]]) -> None:
        arcs, below = [], Drawing()
        for trace, antecedent, index in self.links:
            start = sum(extents[trace]) / 2 if trace in extents else None
            end = None
            if antecedent.start in columns:
                left, right = extents[antecedent]
                end = (left + right) / 2
                brace = ((left + 4, -3.0), (left + 4, 0.0), (right - 4, 0.0), (right - 4, -3.0))
                below.shapes.append(Line(brace, Role.TRACE))
            if start is not None or end is not None:
                arcs.append(Arc(start, end, str(index), antecedent.start > trace.start, dashed=True))
        below.shapes += draw_arcs(arcs, 1, self.measure)[0]
        row.add(below, 0, 10)
