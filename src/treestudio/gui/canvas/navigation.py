"""Where the arrow keys lead in a drawing, and what lies between two nodes."""

from treestudio.layout import Drawing


def children(drawing: Drawing, node: int) -> list[int]:
    return [child for child, parent in drawing.parents.items() if parent == node]


def lineage(drawing: Drawing, node: int) -> list[int]:
    """The node, its parent, and so on up to the root."""
    nodes = []
    while node in drawing.parents:
        nodes.append(node)
        node = drawing.parents[node]
    return nodes


def tier_of(drawing: Drawing, node: int) -> list[int]:
    return next((tier for tier in drawing.tiers if node in tier), [])


def beside(drawing: Drawing, node: int, step: int) -> int:
    """The next word (`step` 1) or the one before (-1); from a phrase, the nearest phrase on that side."""
    for member in lineage(drawing, node):
        tier = tier_of(drawing, member)
        row = tier or children(drawing, drawing.parents[member])
        if 0 <= (position := row.index(member) + step) < len(row):
            return row[position]
        if tier:
            break
    return node


def word_of(drawing: Drawing, node: int) -> int | None:
    """The word that a node is, or is a part of."""
    return next((member for member in lineage(drawing, node) if member in drawing.tiers[-1]), None)


def below(drawing: Drawing, node: int, came_from: int) -> int:
    """The child on the way back to `came_from`, or else the first."""
    choices = children(drawing, node)
    return next(
        (child for child in lineage(drawing, came_from) if child in choices), min(choices, default=node)
    )


def between(drawing: Drawing, anchor: int, end: int) -> tuple[int, ...]:
    """A run of words or of sisters, in order from the anchor to the end."""
    anchors, ends = lineage(drawing, anchor), lineage(drawing, end)
    for row in drawing.tiers[::-1]:
        words = [node for node in row if (node in anchors) != (node in ends)]
        if len(words) == 2:
            anchor, end = sorted(words, key=lambda word: word in ends)
            break
    else:
        if anchor in ends or end in anchors:
            return (end,)
        anchor = [node for node in anchors if node not in ends][-1]
        end = [node for node in ends if node not in anchors][-1]
        row = children(drawing, drawing.parents[anchor])
    first, last = row.index(anchor), row.index(end)
    return tuple(row[first : last + 1] if first <= last else row[last : first + 1][::-1])
