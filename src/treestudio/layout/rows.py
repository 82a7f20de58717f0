"""Where to break a long sentence into rows, and how they stand on the page."""

import unicodedata
from collections.abc import Sequence
from itertools import accumulate

from treestudio.layout.shapes import MARGIN, Drawing, Line, Role

ROW_COST = 6.0
_ROW_GAP = 22.0


def stack_rows(drawing: Drawing, rows: Sequence[tuple[Drawing, float, float]]) -> Drawing:
    """Put the rows, each with the y of its top and bottom, one under another, with a faint line between."""
    y = MARGIN
    drawing.width = max(row.width for row, _, _ in rows) + 2 * MARGIN
    for number, (row, top, bottom) in enumerate(rows):
        if number:
            rule = ((MARGIN, y - _ROW_GAP / 2), (drawing.width - MARGIN, y - _ROW_GAP / 2))
            drawing.shapes.append(Line(rule, Role.GRID))
        drawing.add(row, MARGIN, y - top)
        y += bottom - top + _ROW_GAP
    drawing.height = y - _ROW_GAP + MARGIN
    return drawing


def stranding_cost(word: str) -> float:
    """What it costs to start a row with this word: much, if it is punctuation that closes or parts."""
    return 8.0 if len(word) == 1 and unicodedata.category(word) in ("Po", "Pe", "Pf") else 0.0


def break_rows(widths: Sequence[float], costs: Sequence[float], limit: float | None) -> list[range]:
    """Rows of items that fit `limit`, cutting as little structure as can be.

    `costs[i]` is the price of a break before item i, such as the number of phrases that it cuts.
    An item wider than the limit gets a row of its own.
    """
    edges = [0.0, *accumulate(widths)]
    if limit is None or edges[-1] <= limit:
        return [range(len(widths))]
    best = [(0.0, 0)]
    for end in range(1, len(edges)):
        choices: list[tuple[float, int]] = []
        for start in range(end - 1, -1, -1):
            slack = 1 - (edges[end] - edges[start]) / limit
            if slack < 0 and choices:
                break
            choices.append((best[start][0] + ROW_COST + (costs[start] if start else 0) + 8 * slack**2, start))
        best.append(min(choices))
    rows, end = [], len(widths)
    while end:
        rows.append(range(best[end][1], end))
        end = best[end][1]
    return rows[::-1]
