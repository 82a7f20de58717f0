import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from treestudio import stb
from treestudio.formats import read_records
from treestudio.formats.tct import parse_tct
from treestudio.paths import SAMPLE_TCT, SAMPLE_TRAINING, SAMPLE_TREES
from treestudio.rules import load_rules
from treestudio.trees import Tree, format_tree, parse_tree

RULES = {name: load_rules(name) for name in ("paper", "default", "tct")}


def brackets(text, **given_settings):
    sentence = stb.convert(parse_tree(text), RULES["default"].with_settings(given_settings)).output
    return " ".join(format_tree(clause.to_tree()) for clause in sentence.children)


def trees(phrases, tags):
    words = st.sampled_from(["书", "的", "，", "、", "“", "是", "把", "得", "但", "*pro*"])
    leaves = st.builds(lambda tag, word: (tag, [(word, [])]), st.sampled_from(tags.split()), words)
    shapes = st.recursive(
        leaves,
        lambda below: st.tuples(st.sampled_from(phrases.split()), st.lists(below, min_size=1, max_size=4)),
    )

    def build(shape):
        return Tree(shape[0], [build(child) for child in shape[1]])

    return shapes.map(lambda shape: build(shape).numbered())


CTB = trees(
    "IP CP VP VP NP NP-SBJ NP-OBJ IP-OBJ NP-TPC NP-APP PP DNP ADVP VRD UCP FRAG PRN QP-EXT XX",
    "NN VV VA VC VE PU PU CC AD DEC DER BA LB P AS SP -NONE- ZZ",
)
TCT = trees("zj fj dj vp vp-PO ap np np-DZ pp dlc xx", "n v a d p c u w r m q f")


@settings(max_examples=300)
@given(st.one_of(st.tuples(st.sampled_from(["paper", "default"]), CTB), st.tuples(st.just("tct"), TCT)))
def test_any_tree_keeps_every_word_in_order_with_scp_right(case):
    name, tree = case
    sentence = stb.convert(tree, RULES[name]).output
    assert sentence.words() == tree.words()
    assert not {problem.check for problem in stb.check(sentence, tree)} & {"stb-scope", "stb-words"}


@pytest.mark.parametrize(
    ("name", "files"), [("default", [SAMPLE_TREES, SAMPLE_TRAINING]), ("tct", [SAMPLE_TCT])]
)
def test_the_samples_convert_validly_and_every_element_names_its_origin(name, files):
    for record in read_records(files):
        tree = record.parse()
        sentence = stb.convert(tree, RULES[name]).output
        assert [p for p in stb.check(sentence, tree) if p.severity == "error"] == [], tree
        for element in sentence.nodes():
            assert element.sources, (tree, element)
            assert element.rules, (tree, element)
            assert set(element.rules) <= RULES[name].by_id.keys()


def test_empty_categories_make_no_difference():
    for record in read_records(SAMPLE_TREES):
        full = record.parse()
        stripped = parse_tree(format_tree(full.without_empties()))
        one, other = (stb.convert(tree, RULES["default"]).output.to_tree() for tree in (full, stripped))
        assert format_tree(one) == format_tree(other)


def test_where_the_aspect_marker_goes_is_a_setting():
    tree = "(IP (NP-SBJ (PN 我)) (VP (VV 买) (AS 了) (NP-OBJ (NN 票))))"
    assert brackets(tree) == "(xj (sbj (r 我)) (prd (v 买)) (uv (u 了)) (obj (n 票)))"
    assert brackets(tree, aspect="word") == "(xj (sbj (r 我)) (prd (v (v 买) (u 了))) (obj (n 票)))"


def test_the_word_level_can_be_switched_off():
    tree = "(NP (NN 交通) (NN 规则))"
    assert brackets(tree) == "(xj (n (n 交通) (n 规则)))"
    assert brackets(tree, words="off") == "(xj (n 交通) (n 规则))"


def test_mod_gives_each_part_its_class_and_length():
    tree = parse_tree("(NP (QP (CD 十二) (CLP (M 个))) (ADJP (JJ 新)) (NP (NN 车站)))")
    sentence = stb.convert(tree, RULES["default"]).output
    found = [(e.tag, e.attributes["mod"]) for e in sentence.nodes() if "mod" in e.attributes]
    assert found == [("m", "m2-q"), ("n", "a↗n2")]


def test_punctuation_goes_with_the_deepest_component_beside_it():
    tree = "(IP (PU “) (NP-SBJ (PN 他)) (VP (VV 住) (PP (P 在) (LCP (NP (NN 山)) (LC 上)))) (PU 。) (PU ”))"
    expected = "(xj (sbj (w “) (r 他)) (prd (v 住)) (cmp (pp (p 在)) (n 山) (ff (f 上) (w 。) (w ”))))"
    assert brackets(tree) == expected


def test_a_comma_inside_a_relative_clause_ends_no_clause():
    tree = "(NP (CP (IP (VP (VP (VV 吃苦)) (PU ，) (VP (VV 耐劳)))) (DEC 的)) (NP (NN 人)))"
    assert brackets(tree) == "(xj (att (prd (v 吃苦) (w ，)) (cc-UNI *) (prd (v 耐劳)) (uu (u 的))) (n 人))"


def test_two_adjectives_in_a_compound_take_no_link():
    assert brackets("(IP (NP-SBJ (NN 屋)) (VP (VCD (VA 干净) (VA 明亮))))").endswith(
        "(prd (a (a 干净) (a 明亮))))"
    )


def test_a_clause_after_the_disposal_marker_is_no_serial_verb():
    tree = "(VP (BA 把) (IP-OBJ (IP-SBJ (VP (VV 读书))) (VP (VV 当作) (NP-OBJ (NN 乐趣)))))"
    assert "(adv (pp (p 把)) (prd (v 读书))) (prd (v 当作))" in brackets(tree)


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        ("[dj-1 我/r [vp-0 劝/v 他/r 去/v ] ]", "(obj (r 他)) (cc-PVT *) (prd (v 去))"),
        ("[vp-0-1 上街/v [vp-0 买/v 菜/n ] ]", "(prd (v 上街)) (cc-SER *) (prd (v 买))"),
        ("[vp-1 想/v [vp-0 买/v 书/n ] ]", "(prd (v 想)) (obj (prd (v 买))"),
        ("[vp-SB 跑/v [ap-AD 得/uJDD 快/a ] ]", "(prd (v 跑)) (cmp (uu (u 得)) (a 快))"),
        ("[dj 他/r [fj [vp 开/v 门/n ] ，/w [vp 进/v 屋/n ] ] ]", "(sbj (r 他)) (prd (v 开))"),
        ("[vp-CD 看/v 一/m 看/v ]", "(prd (v (v 看) (m 一) (v 看)))"),
        ("[vp-AD [vp-PO 是/vC [vp-ZZ 昨天/t 来/v ] ] 的/y ]", "(prd (v 是)) (cc-SYN *) (adv (t 昨天))"),
    ],
)
def test_tct_constructions(tree, expected):
    assert expected in format_tree(stb.convert(parse_tct(tree), RULES["tct"]).output.to_tree())


def test_a_predicative_de_clause_makes_a_compound_predicate():
    tree = "(VP (VC 是) (CP-PRD (IP (VP (NP-TMP (NT 昨天)) (VP (VV 来)))) (DEC 的)))"
    assert brackets(tree).endswith("(prd (v 是)) (cc-SYN *) (adv (t 昨天)) (prd (v 来)) (uv (u 的)))")


def test_a_conjunction_after_a_noun_joins_nominals_not_attributives():
    tree = "(NP (DNP (NP (PN 我)) (DEG 的)) (NN 书) (CC 和) (DNP (NP (PN 你)) (DEG 的)) (NP (NN 笔)))"
    assert "(n 书) (cc-COO (c 和)) (att (r 你)" in brackets(tree)
