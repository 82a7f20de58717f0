"""The legend: each sign of the drawings in a small example, made by the layouts themselves."""

from collections.abc import Sequence

from treestudio.ccg import UNDERIVED, Derivation, parse_category
from treestudio.i18n import tr, tr_later
from treestudio.layout.ccg import draw_ccg
from treestudio.layout.shapes import (
    LABEL_SIZE,
    MARGIN,
    Drawing,
    Line,
    Measure,
    Options,
    Rect,
    Region,
    Role,
    Text,
)
from treestudio.layout.source import draw_source
from treestudio.layout.stb import draw_stb
from treestudio.stb.model import Element
from treestudio.trees import Tree, parse_tree

_WIDTH = 860.0
_GAP = 22.0
_DIAGRAMS = {
    tr_later("Components: the trunk stands on the thick line, and modifiers hang under it"): [
        (
            tr_later(
                "Independent element (dashed), attributive (slanted stem), subject (double bar), adverbial, "
                "predicate, complement, object (single bar)"
            ),
            "(ind (n 独立语)) (sbj (att (n 定语)) (n 主语)) (adv (n 状语)) "
            "(prd (n 谓语)) (cmp (n 补语)) (obj (n 宾语))",
        ),
        (tr_later("A clause as a component"), "(sbj (r 他)) (prd (sbj (n 头)) (prd (a 疼)))"),
        (tr_later("An omitted element"), "(sbj (x *)) (prd (v 请进))"),
        (tr_later("Several clauses"), "(sbj (n 风)) (prd (v 停))) (xj (sbj (n 雨)) (prd (v 住))"),
    ],
    tr_later("Function-word slots: a mark under the line"): [
        (tr_later("Preposition (pp)"), "(pp (p 从)) (n 南方)"),
        (tr_later("Localizer (ff)"), "(n 桌子) (ff (f 上))"),
        (tr_later("Conjunction (cc)"), "(cc (c 但是))"),
        (tr_later("Particle on a nominal (un)"), "(n 笔墨) (un (u 等))"),
        (tr_later("Particle on a predicate (uv)"), "(prd (v 走)) (uv (u 吧))"),
    ],
    tr_later("Links"): [
        (tr_later("Coordination (COO)"), "(n 纸) (cc-COO (c 和)) (n 笔)"),
        (tr_later("Apposition (APP)"), "(n 诗人) (cc-APP *) (n 李白)"),
        (tr_later("Joined predicates (UNI)"), "(prd (a 聪明)) (cc-UNI *) (prd (a 能干))"),
        (tr_later("Serial verbs (SER)"), "(prd (v 出门)) (cc-SER *) (prd (v 散步))"),
        (tr_later("Pivot (PVT)"), "(prd (v 请)) (obj (r 他)) (cc-PVT *) (prd (v 来))"),
        (tr_later("Modal or copula and verb (SYN)"), "(prd (v 会)) (cc-SYN *) (prd (v 游泳))"),
    ],
}
_TRACE = "(IP (NP-TPC-1 (NN 茶)) (NP-SBJ (PN 我)) (VP (VV 喝) (NP-OBJ (-NONE- *T*-1))))"
_FOLD = "(IP (NP-SBJ (PN 我) (NN 妹妹)) (VP (VV 来)))"


def draw_legend(measure: Measure, differences: Sequence[str]) -> Drawing:
    """`differences` are captions for the last row: caption n has node n beside it, ready to be marked."""
    drawing = Drawing(_WIDTH, MARGIN, parents=dict.fromkeys(range(len(differences)), -1), tiers=[[]])
    bare = Options(word_classes=False)
    for heading, examples in _DIAGRAMS.items():
        figures = [
            (tr(caption), draw_stb(_element(parse_tree(f"(ju (xj {brackets}))")), measure, bare))
            for caption, brackets in examples
        ]
        _section(drawing, tr(heading), figures, measure)
    figures = [
        (tr("A trace and its antecedent"), draw_source(parse_tree(_TRACE), measure)),
        (tr("A folded phrase"), draw_source(parse_tree(_FOLD), measure, Options(folded=frozenset({1})))),
        (tr("Combinator; dependency"), draw_ccg(_step("S\\NP", "<"), measure, Options(dependencies=True))),
        (tr("A step that does not combine"), draw_ccg(_step("S/NP", UNDERIVED), measure)),
    ]
    _section(drawing, tr("Source tree and CCG derivation"), figures, measure)
    drawing.handles, drawing.spans = [], []  # the examples' nodes have the same numbers as the marked ones
    figures = [
        (caption, Drawing(70, 44, handles=[Region(node, Rect(MARGIN, MARGIN, 58, 34))]))
        for node, caption in enumerate(differences)
    ]
    _section(drawing, tr("Differences"), figures, measure)
    return drawing


def _element(tree: Tree) -> Element:
    tag, _, link = tree.label.partition("-")
    element = Element(tag, attributes={"fun": link} if link else None)
    if tree.is_tag:
        element.word = tree.children[0].label.strip("*")
    else:
        element.children = [_element(child) for child in tree.children]
    return element


def _step(verb: str, combinator: str) -> Derivation:
    words = Derivation(parse_category("NP"), word="鸟"), Derivation(parse_category(verb), word="飞")
    return Derivation(parse_category("S"), words, combinator=combinator, head=1)


def _section(
    drawing: Drawing, heading: str, figures: Sequence[tuple[str, Drawing]], measure: Measure
) -> None:
    y = drawing.height + 16
    drawing.shapes.append(Text(MARGIN, y, measure(heading, 14), heading, 14, Role.WORD))
    drawing.shapes.append(Line(((MARGIN, y + 8), (_WIDTH - MARGIN, y + 8)), Role.GRID))
    x, y, bottom = 0.0, y + 14, y
    for caption, figure in figures:
        label = Text(MARGIN, 16, measure(caption, LABEL_SIZE), caption, LABEL_SIZE, Role.MUTED)
        width = max(figure.width, label.width + 2 * MARGIN)
        if x and x + width > _WIDTH:
            x, y = 0.0, bottom
        drawing.shapes.append(label.moved(x, y))
        drawing.add(figure, x, y + 16)
        drawing.width = max(drawing.width, x + width)
        x, bottom = x + width + _GAP, max(bottom, y + 16 + figure.height)
    drawing.height = bottom + 6
