import pytest

from treestudio.ccg import UNDERIVED, Derivation, parse_category
from treestudio.formats.auto import parse_auto
from treestudio.formats.stb_xml import parse_sentence
from treestudio.layout import Options, Role, draw
from treestudio.layout.legend import draw_legend
from treestudio.layout.palette import DARK, LIGHT
from treestudio.layout.plot import bar_chart, line_chart
from treestudio.layout.rows import break_rows
from treestudio.layout.shapes import Dot, Line
from treestudio.trees import parse_tree

PROOF = (
    r"(<T S 1 2> (<L NP NN NN 鸟 NP>) (<T S\NP 0 2> "
    r"(<L (S\NP)/NP VV VV 捉 (S\NP)/NP>) (<L NP NN NN 虫 NP>) ) )"
)


def measure(text, size):
    return sum(size * (0.6 if character.isascii() else 1) for character in text)


def texts(drawing):
    return {text.text: text for text in drawing.texts()}


def lines(drawing, role):
    return [shape for shape in drawing.shapes if isinstance(shape, Line) and shape.role is role]


def diagram(xml):
    return draw(parse_sentence(f"<ju><xj>{xml}</xj></ju>"), measure, Options(word_classes=False))


def test_a_trace_points_at_the_words_of_its_antecedent():
    tree = parse_tree("(IP (NP-TPC-1 (NN 茶)) (VP (VV 喝) (NP-OBJ (-NONE- *T*-1))))")
    drawing = draw(tree, measure)
    (arrowhead,) = [line for line in lines(drawing, Role.TRACE) if line.filled]
    word = texts(drawing)["茶"].bounds
    assert word.left < arrowhead.points[0][0] < word.right
    assert "*T*-1" in texts(drawing)


def test_a_folded_phrase_shows_its_words_and_hides_its_nodes():
    tree = parse_tree("(IP (NP (PN 我) (NN 妹妹)) (VP (VV 来)))")
    drawing = draw(tree, measure, Options(folded=frozenset({1})))
    assert set(texts(drawing)) == {"IP", "NP", "我妹妹", "VP", "VV", "来"}
    assert list(drawing.parents) == [0, 1, 6, 7, 8]


def test_the_trunk_stands_on_the_line_and_modifiers_hang_under_it():
    drawing = diagram(
        "<sbj><att><a>小</a></att><n>猫</n></sbj><adv><d>也</d></adv><prd><v>吃</v></prd>"
        "<cmp><a>光</a></cmp><obj><n>鱼</n></obj>"
    )
    word, trunk = texts(drawing), lines(drawing, Role.TRUNK)
    baseline = max(trunk, key=lambda line: line.weight).bounds.top
    assert [text for text in word if word[text].y < baseline] == ["猫", "吃", "鱼"]
    first, second, single = sorted(line.bounds for line in trunk if line.bounds.top < baseline)
    assert word["猫"].x < first.left < second.left < word["也"].x < word["光"].x < single.left < word["鱼"].x
    assert first.top == second.top < single.top
    roles = (Role.ATTRIBUTIVE, Role.ADVERBIAL, Role.COMPLEMENT)
    slanted, adverbial, complement = (
        max(lines(drawing, role), key=lambda line: line.bounds.bottom - line.bounds.top).bounds
        for role in roles
    )
    assert word["小"].x < slanted.left < slanted.right
    assert word["也"].x < adverbial.left == adverbial.right
    assert complement.left == complement.right < word["光"].x


def test_a_clause_in_the_trunk_is_lifted_clear_of_the_line():
    word = texts(
        diagram("<sbj><r>他</r></sbj><prd><sbj><n>头</n></sbj><adv><d>很</d></adv><prd><a>疼</a></prd></prd>")
    )
    assert word["头"].y < word["很"].y < word["他"].y


@pytest.mark.parametrize(("link", "dots", "above"), [("COO", 3, False), ("UNI", 3, True), ("SYN", 2, True)])
def test_a_link_has_its_sign_on_its_side_of_the_line(link, dots, above):
    drawing = diagram(f'<prd><v>唱</v></prd><cc fun="{link}"/><prd><v>跳</v></prd>')
    baseline = lines(drawing, Role.TRUNK)[0].bounds.top
    assert [shape.y < baseline for shape in drawing.shapes if isinstance(shape, Dot)] == [above] * dots


def test_text_outside_word_elements_is_still_drawn():
    assert {"甲", "乙"} <= set(texts(diagram("甲<other>乙</other>")))


def test_a_proof_runs_down_from_the_words():
    word = texts(draw(parse_auto(PROOF), measure))
    assert word["捉"].y < word["(S\\NP)/NP"].y < word[">"].y < word["S\\NP"].y < word["<"].y < word["S"].y


def test_square_brackets_and_arcs_on_request():
    drawing = draw(parse_auto(PROOF), measure, Options(square_brackets=True, dependencies=True))
    word = texts(drawing)
    assert "[S\\NP]/NP" in word
    assert word["鸟"].x < word["1"].x < word["捉"].x < word["2"].x < word["虫"].x


def test_a_step_that_does_not_combine_is_marked_by_more_than_colour():
    words = [Derivation(parse_category("NP"), word=word) for word in "鸟虫"]
    drawing = draw(Derivation(parse_category("S"), words, UNDERIVED), measure)
    assert "×" in texts(drawing)
    assert [line.dashed for line in lines(drawing, Role.INVALID)] == [True]


def test_a_derivation_deeper_than_the_stack_is_drawn():
    noun, modifier = parse_category("NP"), parse_category("NP/NP")
    derivation = Derivation(noun, word="书")
    for _ in range(1100):
        derivation = Derivation(noun, [Derivation(modifier, word="新"), derivation], ">")
    assert len(draw(derivation, measure, Options(width=2000)).tiers[0]) == 1101


def test_rows_break_where_least_is_cut():
    assert break_rows([10] * 6, [0, 5, 1, 5, 5, 5], 45) == [range(2), range(2, 6)]
    assert break_rows([100, 10], [0, 0], 45) == [range(1), range(1, 2)]


def test_bars_are_in_proportion_and_can_be_picked():
    drawing = bar_chart([("NP", 30), ("S", 10)], measure)
    long, short = (line.bounds for line in lines(drawing, Role.PHRASE))
    assert long.area == pytest.approx(3 * short.area)
    assert drawing.node_at(short.left + 1, short.top + 1) == 1


@pytest.mark.parametrize("curve", [[], [(0, 0)], [(1, -2.5), (130000, 763)]])
def test_a_line_chart_holds_any_curve(curve):
    drawing = line_chart({"all": curve}, measure, title="Growth", x_label="Words", y_label="Categories")
    assert all(0 <= s.bounds.left <= s.bounds.right <= drawing.width for s in drawing.shapes)
    assert all(0 <= s.bounds.top <= s.bounds.bottom <= drawing.height for s in drawing.shapes)


def test_the_legend_shows_every_component():
    assert {"主语", "谓语", "宾语", "定语", "状语", "补语", "独立语"} <= set(
        texts(draw_legend(measure, ["Extra"]))
    )


@pytest.mark.parametrize("palette", [LIGHT, DARK])
def test_text_has_enough_contrast(palette):
    def luminance(colour):
        parts = [int(colour[start : start + 2], 16) / 255 for start in (1, 3, 5)]
        linear = [p / 12.92 if p <= 0.04045 else ((p + 0.055) / 1.055) ** 2.4 for p in parts]
        return sum(weight * part for weight, part in zip((0.2126, 0.7152, 0.0722), linear, strict=True))

    for role in set(Role) - {Role.EDGE, Role.GRID}:
        dark, light = sorted(map(luminance, (palette.roles[role], palette.background)))
        assert (light + 0.05) / (dark + 0.05) >= 4.5, role


def test_a_wrapped_proof_finishes_a_clause_before_it_starts_the_next():
    second = PROOF.replace("鸟", "猫").replace("捉", "抓").replace("虫", "鼠")
    drawing = draw(parse_auto(f"(<T S 0 2> {PROOF} {second} )"), measure, Options(width=90))
    conclusions = [text.y for text in drawing.texts() if text.text == "S"]
    assert min(conclusions) < texts(drawing)["鼠"].y
    assert {node for node, _ in drawing.handles} == set(drawing.parents)
