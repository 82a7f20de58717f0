"""The three views for XeLaTeX: a tree in forest, and all that is wrapped or diagrammed in TikZ."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby

from treestudio.columns import display_width
from treestudio.layout import DEFAULT_OPTIONS, Model, Options, draw
from treestudio.layout.shapes import Drawing, Line, Role, Shape, Text, abridged
from treestudio.trees import EMPTY, Tree, parse_label

PREAMBLE = r"""% Compile with XeLaTeX. Each sentence gets a page of its own size.
\documentclass[tikz,border=4pt]{standalone}
\usepackage[scheme=plain]{ctex}
\usepackage[linguistics]{forest}
\begin{document}
"""
ENDING = "\\end{document}\n"

_POINTS = 0.65  # to a pixel: words come out at 10.4 pt
_TEXT_WIDTH = 720.0  # pixels: 16.5 cm
_LEAST_SQUEEZE = 0.8  # a sentence that nearly fits is set smaller rather than wrapped
_GREY = {Role.GRID: "black!15", Role.MUTED: "black!65", Role.EDGE: "black!75", Role.INVALID: "red!80!black"}
_ESCAPES = str.maketrans(
    {
        **{character: "\\" + character for character in "#$%&_{}"},
        **dict.fromkeys(map(chr, range(32)), " "),
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        '"': r"\textquotedbl{}",
        "'": r"\textquotesingle{}",
        "`": r"\textasciigrave{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "↗": r"\ensuremath{\nearrow}",
        "→": r"\ensuremath{\rightarrow}",
        "←": r"\ensuremath{\leftarrow}",
        "◇": r"\ensuremath{\diamond}",
        "‖": r"\ensuremath{\|}",
    }
)


def document(models: Iterable[Model], options: Options = DEFAULT_OPTIONS) -> str:
    return PREAMBLE + "".join(to_latex(model, options) for model in models) + ENDING


def to_latex(model: Model, options: Options = DEFAULT_OPTIONS) -> str:
    """One environment, to paste into a paper that loads ctex (or xeCJK) and forest."""
    drawing = draw(model, _measure, replace(options, width=None))
    if drawing.width > _TEXT_WIDTH / _LEAST_SQUEEZE:
        return to_tikz(draw(model, _measure, replace(options, width=_TEXT_WIDTH)))
    if isinstance(model, Tree) and not options.overlay:
        return _forest(model, options.folded)
    return to_tikz(drawing, min(1, _TEXT_WIDTH / drawing.width))


def _measure(text: str, size: int) -> float:
    """A little over the widths of Latin Modern and of a Chinese font, without loading either."""
    return size * sum(_em_width(character) for character in text)


def _em_width(character: str) -> float:
    if not character.isascii():
        return 1.0 if display_width(character) else 0.0
    if character in "MWm&%@":
        return 1.0
    return (
        0.8 if character.isupper() or character in "<>=+#w" else 0.4 if character in "()[]-.,:; il" else 0.56
    )


def _escape(text: str) -> str:
    return text.translate(_ESCAPES).replace("--", "-{}-")


def _forest(tree: Tree, folded: frozenset[int]) -> str:
    ids = {node: number for number, node in enumerate(tree.nodes())}
    antecedents: dict[int, int] = {}
    traces: list[tuple[int, int]] = []

    def bracket(node: Tree, depth: int) -> str:
        number, start = ids[node], f"\n{'  ' * depth}[{{{_escape(node.label)}}}"
        if indices := parse_label(node.label).indices if node.children else ():
            antecedents[indices[0]] = number
            start += f", name=n{number}"
        if node.is_tag and len(node.children) == 1:
            word, name = node.children[0].label, ""
            if node.label == EMPTY and (indices := parse_label(word).indices):
                traces.append((number + 1, indices[0]))
                name = f", name=n{number + 1}"
            return f"{start} [{{{_escape(word)}}}, tier=word{name}]]"
        if number in folded:
            return f"{start} [{{{_escape(abridged(node.text()))}}}, roof, tier=word]]"
        return start + "".join(bracket(child, depth + 1) for child in node.children) + "]"

    body = bracket(tree, 1)
    arrows = "".join(
        f"\n  \\draw[->, dashed, rounded corners] (n{trace}.south) -- ++(0,-1.5ex) -| "
        f"([xshift=-1.5ex]n{antecedents[index]}.west) -- (n{antecedents[index]}.west);"
        for trace, index in traces
        if index in antecedents
    )
    return (
        f"\\begin{{forest}}\n  for tree={{s sep=5pt, inner sep=1.5pt, l=0}}{body}{arrows}\n\\end{{forest}}\n"
    )


def to_tikz(drawing: Drawing, squeeze: float = 1.0) -> str:
    # TeX cannot measure more than 16,383 pt.
    scale = min(_POINTS * squeeze, 16000 / max(drawing.width, drawing.height))
    lines = [f"\\begin{{tikzpicture}}[x={scale:.3f}pt, y=-{scale:.3f}pt, inner sep=0pt, anchor=base]"]
    for size, shapes in groupby(sorted(_joined(drawing.shapes), key=_font_size), _font_size):
        if size:
            lines.append(f"  \\tikzset{{font=\\fontsize{{{size * scale:.1f}}}{{0}}\\selectfont}}")
        lines += [f"  {_command(shape, scale)};" for shape in shapes]
    return "\n".join(lines) + "\n\\end{tikzpicture}\n"


def _font_size(shape: Shape) -> int:
    return shape.size if isinstance(shape, Text) else 0


def _joined(shapes: list[Shape]) -> list[Shape]:
    """A category and its function tags as one text, since the colours that part them are not printed."""
    joined: list[Shape] = []
    for shape in shapes:
        last = joined[-1] if joined else None
        if (
            isinstance(shape, Text)
            and isinstance(last, Text)
            and (last.y, last.size) == (shape.y, shape.size)
            and abs(last.x + last.width - shape.x) < 0.01
        ):
            joined[-1] = last._replace(width=last.width + shape.width, text=last.text + shape.text)
        else:
            joined.append(shape)
    return joined


def _command(shape: Shape, scale: float) -> str:
    style = [_GREY[shape.role]] if shape.role in _GREY else []
    if isinstance(shape, Text):
        place = f"({shape.x + shape.width / 2:.1f},{shape.y:.1f})"
        return f"\\node{f'[{style[0]}]' if style else ''} at {place} {{{_escape(shape.text)}}}"
    if not isinstance(shape, Line):
        return f"\\fill ({shape.x:.1f},{shape.y:.1f}) circle[radius={shape.radius * scale:.2f}pt]"
    points = [f"({x:.1f},{y:.1f})" for x, y in shape.points]
    path = " -- ".join(points)
    if shape.curved:
        curves = [points[start : start + 3] for start in range(1, len(points), 3)]
        path = points[0] + "".join(" .. controls {} and {} .. {}".format(*curve) for curve in curves)
    style.append(f"line width={shape.weight * scale * 0.8:.2f}pt")
    style += ["densely dashed"] * shape.dashed + ["fill"] * shape.filled
    return f"\\draw[{', '.join(style)}] {path}"
