"""The three views as plain text, aligned by display width for a fixed-width font."""

import unicodedata
from itertools import accumulate

from treestudio.ccg import Derivation
from treestudio.formats.stb_linear import format_linear
from treestudio.layout import DEFAULT_OPTIONS, Model, Options
from treestudio.layout.ccg import category_text
from treestudio.layout.shapes import abridged
from treestudio.stb.model import Element
from treestudio.trees import Tree

_GAP = 2


def display_width(text: str) -> int:
    """Columns in a terminal: two for a Chinese character, none for a combining mark."""
    return sum(
        0 if unicodedata.category(c) in ("Mn", "Me", "Cf") else 1 + (unicodedata.east_asian_width(c) in "WF")
        for c in text
    )


def to_text(model: Model, options: Options = DEFAULT_OPTIONS) -> str:
    if isinstance(model, Element):
        return format_linear(model) + "\n"
    lines = _tree(model, options) if isinstance(model, Tree) else _proof(model, options)
    return "".join(line.rstrip() + "\n" for line in lines)


def _centred(text: str, width: int) -> str:
    spare = width - display_width(text)
    return " " * (spare // 2) + text + " " * (spare - spare // 2)


def _tree(tree: Tree, options: Options) -> list[str]:
    # Branches are ASCII: box-drawing characters are wide in some Chinese fonts and narrow in others.
    folded = {node for number, node in enumerate(tree.nodes()) if number in options.folded}

    def block(node: Tree) -> tuple[list[str], int]:
        """Lines of one width, and the column of the top label's middle."""
        if node.is_word or node in folded or (node.is_tag and len(node.children) == 1):
            word = abridged(node.text()) if node in folded else node.nodes()[-1].label
            width = max(display_width(node.label), display_width(word)) + _GAP
            return [_centred(node.label, width), _centred(word, width)], (width - 1) // 2
        blocks = [block(child) for child in node.children]
        height = max(len(lines) for lines, _ in blocks)
        edges = [0, *accumulate(display_width(lines[0]) for lines, _ in blocks)]
        tops = [edge + top for edge, (_, top) in zip(edges, blocks, strict=False)]
        columns = [
            [(" " * top + "|").ljust(display_width(lines[0]))] * (height - len(lines)) + lines
            for lines, top in blocks
        ]
        middle = (tops[0] + tops[-1]) // 2
        branch = "".join("+" if x in (*tops, middle) else "-" for x in range(tops[0], tops[-1] + 1))
        body = [" " * tops[0] + (branch if len(tops) > 1 else "|"), *map("".join, zip(*columns, strict=True))]
        start = middle - (display_width(node.label) - 1) // 2
        indent = max(0, 1 - start)
        lines = [" " * (start + indent) + node.label + " ", *(" " * indent + line for line in body)]
        width = max(map(display_width, lines))
        return [line + " " * (width - display_width(line)) for line in lines], middle + indent

    return block(tree)[0]


def _proof(derivation: Derivation, options: Options) -> list[str]:
    folded = {id(node) for number, node in enumerate(derivation.nodes()) if number in options.folded}

    def block(node: Derivation) -> list[str]:
        category, symbol = category_text(node.category, options.square_brackets), ""
        if not node.children or id(node) in folded:
            lines = [abridged(node.text()) if node.children else node.word]
        else:
            symbol = node.combinator if node.valid else "?"
            blocks = [block(child) for child in node.children]
            height = max(map(len, blocks))
            columns = [lines + [" " * display_width(lines[0])] * (height - len(lines)) for lines in blocks]
            lines = [(" " * _GAP).join(parts) for parts in zip(*columns, strict=True)]
        width = max(display_width(lines[0]), display_width(category), len(symbol) + 2)
        return [_centred(line, width) for line in (*lines, symbol.rjust(width, "-"), category)]

    return block(derivation)
