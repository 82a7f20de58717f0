"""A CCG derivation as a proof: words on top, and a line with its combinator under each step.

A long sentence wraps into rows, each with the steps that lie wholly within it. As soon as a phrase is
complete, a further row combines its parts, whose words it repeats in short.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from itertools import accumulate

from treestudio.ccg import Category, Derivation, dependencies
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

_GAP = 9.0
_STEP = 25.0
_NOTE = 12.0
_FIRST_LINE = 8.0  # the words stand on y = 0
INVALID_MARK = "×"


@dataclass(eq=False)
class _Step:
    id: int
    node: Derivation
    category: str
    parent: _Step | None
    depth: int
    start: int  # in words
    end: int
    children: list[_Step] = field(default_factory=list)


def category_text(category: Category, square_brackets: bool = False) -> str:
    text = str(category)
    return text.replace("(", "[").replace(")", "]") if square_brackets else text


def combinator_text(node: Derivation) -> str:
    return node.combinator if node.valid else f"{INVALID_MARK} {node.combinator}".strip(" ?")


def draw_ccg(derivation: Derivation, measure: Measure, options: Options = DEFAULT_OPTIONS) -> Drawing:
    return _ProofLayout(derivation, measure, options).draw()


class _ProofLayout:
    def __init__(self, derivation: Derivation, measure: Measure, options: Options) -> None:
        self.measure, self.options = measure, options
        self.notes = options.overlay or {}
        self.drawing = Drawing(tiers=[[]])
        self.leaves: list[_Step] = []
        self.drawn: set[_Step] = set()
        self.root = self._survey(derivation)
        self.words = derivation.words()
        self.dependencies = dependencies(derivation) if options.dependencies else []

    def _survey(self, derivation: Derivation) -> _Step:
        """Without recursion, since a long sentence nests as deep as it is long."""
        ids = {node: number for number, node in enumerate(derivation.nodes())}
        spans, steps = derivation.spans(), []
        waiting: list[tuple[Derivation, _Step | None]] = [(derivation, None)]
        while waiting:
            node, parent = waiting.pop()
            category = category_text(node.category, self.options.square_brackets)
            step = _Step(ids[node], node, category, parent, parent.depth + 1 if parent else 0, *spans[node])
            steps.append(step)
            self.drawing.parents[step.id] = parent.id if parent else -1
            if parent:
                parent.children.append(step)
            if node.children and step.id not in self.options.folded:
                waiting += [(child, step) for child in reversed(node.children)]
            else:
                self.leaves.append(step)
                self.drawing.tiers[0].append(step.id)
        return steps[0]

    def draw(self) -> Drawing:
        limit = self.options.width and self.options.width - 2 * MARGIN
        items, rows = self.leaves, []
        for columns in break_rows(self._widths(items), self._costs(items), limit):
            rows.append(self._row(items[columns.start : columns.stop]))
            for phrase in self._completed(items[columns.stop - 1].end):
                while phrase not in self.drawn:
                    rows.append(self._row(self._next_premises(phrase, limit)))
        placed = [(row, min(text.bounds.top for text in row.texts()), row.height) for row in rows]
        return stack_rows(self.drawing, placed)

    def _premises(self, step: _Step) -> list[_Step]:
        """The finished results that a step still has to combine."""
        premises, waiting = [], [step]
        while waiting:
            if (step := waiting.pop()) in self.drawn:
                premises.append(step)
            else:
                waiting += step.children[::-1]
        return premises

    def _completed(self, end: int) -> list[_Step]:
        """The largest phrases within the first `end` words. One that lacks a single step can wait."""
        found, waiting = [], [self.root]
        while waiting:
            step = waiting.pop()
            if step.end > end:
                waiting += [child for child in reversed(step.children) if child.start < end]
            elif step is self.root or len(self._premises(step)) > 2:
                found.append(step)
        return found

    def _next_premises(self, phrase: _Step, limit: float | None) -> list[_Step]:
        """Those of the phrase's first unfinished step, and of as many steps after it as fit a row."""
        step = phrase
        while unfinished := [child for child in step.children if child not in self.drawn]:
            step = unfinished[0]
        while step is not phrase and step.parent:
            if limit and sum(self._widths(self._premises(step.parent))) > limit:
                break
            step = step.parent
        return self._premises(step)

    @staticmethod
    def _costs(items: list[_Step]) -> list[float]:
        """A break costs less where it parts two large constituents than where it strands a word."""
        costs = []
        for item in items:
            step = item
            while step.parent and step.parent.start == step.start:
                step = step.parent
            joint = step.parent or step
            costs.append(joint.depth * 0.5 + 12 / (joint.end - joint.start) + stranding_cost(item.node.word))
        return costs

    def _steps(self, items: list[_Step]) -> list[tuple[_Step, int, int]]:
        """The steps that lie wholly over `items`, premises first, with their first and last item."""
        reach = {item: (column, column) for column, item in enumerate(items)}
        steps = []
        for step in items:
            while (parent := step.parent) and all(child in reach for child in parent.children):
                if parent in reach:
                    break
                reach[parent] = (reach[parent.children[0]][0], reach[parent.children[-1]][1])
                steps.append((parent, *reach[parent]))
                step = parent
        return steps

    def _word(self, item: _Step) -> tuple[str, int, Role]:
        text = "".join(self.words[item.start : item.end])
        if item in self.drawn:
            return abridged(text, 7), LABEL_SIZE, Role.MUTED
        return abridged(text) if item.node.children else text, WORD_SIZE, Role.WORD

    def _own_width(self, step: _Step) -> float:
        note = self.measure(self.notes.get(step.id, ""), SMALL_SIZE)
        return max(self.measure(step.category, LABEL_SIZE), note, 16) + _GAP

    def _widths(self, items: list[_Step]) -> list[float]:
        widths = [max(self._own_width(item), self.measure(*self._word(item)[:2]) + _GAP) for item in items]
        for step, first, last in self._steps(items):
            needed = max(self._own_width(step), self.measure(combinator_text(step.node), SMALL_SIZE) + 28)
            lacking = needed - sum(widths[first : last + 1])
            for column in range(first, last + 1) if lacking > 0 else ():
                widths[column] += lacking / (last + 1 - first)
        return widths

    def _row(self, items: list[_Step]) -> Drawing:
        edges = [0.0, *accumulate(self._widths(items))]
        row = Drawing(width=edges[-1])
        height = _STEP + (_NOTE if self.notes else 0)
        lines = {}  # the y of the line above each category
        for column, item in enumerate(items):
            left, right = edges[column : column + 2]
            text, size, role = self._word(item)
            row.shapes.append(centred(text, (left + right) / 2, 0, size, role, self.measure))
            lines[item] = _FIRST_LINE
            self._conclude(item, left, right, _FIRST_LINE, row, is_step=False)
        if self.dependencies and items[0] not in self.drawn:
            self._arcs(items, edges, row)
        for step, first, last in self._steps(items):
            lines[step] = max(lines[child] for child in step.children) + height
            self._conclude(step, edges[first], edges[last + 1], lines[step], row, is_step=True)
        self.drawn.update(lines)
        row.height = max(lines.values()) + height - 4
        return row

    def _conclude(
        self, step: _Step, left: float, right: float, y: float, row: Drawing, is_step: bool
    ) -> None:
        """Draw the line at `y` and the category under it."""
        start, end, middle = left + _GAP / 2, right - _GAP / 2, (left + right) / 2
        invalid = is_step and not step.node.valid
        if is_step:
            symbol = combinator_text(step.node)
            width = self.measure(symbol, SMALL_SIZE)
            role = Role.INVALID if invalid else Role.FUNCTION
            if symbol:
                row.shapes.append(Text(end - width, y + 3, width, symbol, SMALL_SIZE, role))
                row.extras.append(Region(step.id, Rect(end - width - 3, y - 7, end + 3, y + 6)))
            points = ((start, y), (end - width - 2, y))
            row.shapes.append(Line(points, role if invalid else Role.EDGE, 1.6 if invalid else 1, invalid))
        else:
            abbreviated = bool(step.node.children) or step in self.drawn
            row.shapes.append(Line(((start, y), (end, y)), Role.EDGE, 1, dashed=abbreviated))
        role = Role.INVALID if invalid else Role.PHRASE if step.node.children else Role.TAG
        category = centred(step.category, middle, y + 16, LABEL_SIZE, role, self.measure)
        row.shapes.append(category)
        row.handles.append(Region(step.id, Rect(category.x - 4, y + 3, 2 * middle - category.x + 4, y + 21)))
        row.spans.append(Region(step.id, Rect(left + 2, -17, right - 2, 6)))
        if step not in self.drawn and (note := self.notes.get(step.id)):
            row.shapes.append(centred(note, middle, y + 17 + _NOTE, SMALL_SIZE, Role.RULE, self.measure))

    def _arcs(self, items: list[_Step], edges: list[float], row: Drawing) -> None:
        """An arrow from each functor to its argument, labelled with the slot; dashed if long-range."""
        column_of = {word: n for n, item in enumerate(items) for word in range(item.start, item.end)}
        feet: Counter[tuple[int, bool]] = Counter()

        def foot(word: int, other: int) -> float | None:
            if word not in column_of:
                return None
            column, rightwards = column_of[word], other > word
            left, right = edges[column : column + 2]
            # Shorter arcs come first and stand further out, so that arcs from one word nest.
            offset = max(2.0, min(14.0, (right - left) / 2 - 8) - 4 * feet[column, rightwards])
            feet[column, rightwards] += 1
            return (left + right) / 2 + (offset if rightwards else -offset)

        arcs = []
        for dependency in sorted(self.dependencies, key=lambda d: abs(d.functor - d.argument)):
            functor, argument = dependency.functor, dependency.argument
            if column_of.get(functor) == column_of.get(argument):
                continue
            start, end = foot(functor, argument), foot(argument, functor)
            other = self.words[argument] if end is None else self.words[functor] if start is None else ""
            label = f"{dependency.slot} {abridged(other, 6)}".strip()
            arcs.append(Arc(start, end, label, argument > functor, bool(dependency.long_range)))
        row.add(Drawing(shapes=draw_arcs(arcs, -1, self.measure)[0]), 0, -18)
        row.width = max(row.width, *(text.x + text.width for text in row.texts()))
