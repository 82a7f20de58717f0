"""The three views as plain text, aligned by display width for a fixed-width font."""

from itertools import accumulate

from treestudio.ccg import Derivation
from treestudio.columns import display_width
from treestudio.errors import TreeStudioError
from treestudio.formats.stb_linear import format_linear
from treestudio.i18n import tr
from treestudio.layout import DEFAULT_OPTIONS, Model, Options
from treestudio.layout.ccg import category_text
from treestudio.layout.shapes import abridged
from treestudio.stb.model import Element
from treestudio.trees import Tree

_GAP = 2
_MOST_PROOF_WORDS = 600  # the text grows with the square of the length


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

    def block(node: Tree) -> tuple[list[str], int, int]:
        """Lines, the width of each, and the column of the top label's middle."""
        label = display_width(node.label)
        if node.is_word or node in folded or (node.is_tag and len(node.children) == 1):
            word = abridged(node.text()) if node in folded else node.nodes()[-1].label
            width = max(label, display_width(word)) + _GAP
            return [_centred(node.label, width), _centred(word, width)], width, (width - 1) // 2
        blocks = [block(child) for child in node.children]
        height = max(len(lines) for lines, _, _ in blocks)
        *edges, inner = 0, *accumulate(width for _, width, _ in blocks)
        tops = [edge + top for edge, (_, _, top) in zip(edges, blocks, strict=True)]
        columns = [
            [(" " * top + "|").ljust(width)] * (height - len(lines)) + lines for lines, width, top in blocks
        ]
        middle = (tops[0] + tops[-1]) // 2
        joints = {*tops, middle}
        branch = "".join("+" if x in joints else "-" for x in range(tops[0], tops[-1] + 1))
        body = [(" " * tops[0] + (branch if len(tops) > 1 else "|")).ljust(inner)]
        body += map("".join, zip(*columns, strict=True))
        start = middle - (label - 1) // 2
        indent = max(0, 1 - start)
        width = indent + max(inner, start + label + 1)
        heading = " " * (indent + start) + node.label + " " * (width - indent - start - label)
        return (
            [heading, *(" " * indent + line + " " * (width - indent - inner) for line in body)],
            width,
            middle + indent,
        )

    return block(tree)[0]


def _proof(derivation: Derivation, options: Options) -> list[str]:
    if len(derivation.words()) > _MOST_PROOF_WORDS:
        message = tr("a derivation of more than {limit} words is too large to lay out as text")
        raise TreeStudioError(message.format(limit=_MOST_PROOF_WORDS))
    blocks: dict[Derivation, tuple[list[str], int]] = {}  # lines, and the width of each
    for number, node in reversed(list(enumerate(derivation.nodes()))):
        category, symbol = category_text(node.category, options.square_brackets), ""
        if not node.children or number in options.folded:
            lines = [abridged(node.text()) if node.children else node.word]
            inner = display_width(lines[0])
        else:
            symbol = node.combinator
            parts = [blocks.pop(child) for child in node.children]
            height = max(len(lines) for lines, _ in parts)
            columns = [lines + [" " * width] * (height - len(lines)) for lines, width in parts]
            lines = [(" " * _GAP).join(cells) for cells in zip(*columns, strict=True)]
            inner = sum(width + _GAP for _, width in parts) - _GAP
        width = max(inner, display_width(category), len(symbol) + 2)
        left = " " * ((width - inner) // 2)
        lines = [left + line + " " * (width - inner - len(left)) for line in lines]
        blocks[node] = [*lines, symbol.rjust(width, "-"), _centred(category, width)], width
    return blocks[derivation][0]
