import pickle
from collections import defaultdict

import pytest

from treestudio.query import HeadFinder, PatternError, compile_pattern
from treestudio.trees import Tree, parse_tree

TREE = parse_tree(
    "(IP (NP-SBJ-1 (PN 我)) (VP (ADVP (AD 也)) (VP (VV 想) (IP-OBJ (NP-SBJ (-NONE- *PRO*-1))"
    " (VP (VV 买) (NP-OBJ (NN 书) (NN 报)))))) (PU -LRB-))"
)
LISTS = {"modal": ["想", "能"], "verb": ["VV", "VA"]}


def hits(text):
    pattern = compile_pattern(text, LISTS)
    assert pattern.find(TREE) == [node for node in TREE.nodes() if pattern.match(node) is not None]
    return " ".join(node.label for node in pattern.find(TREE))


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("@NP", "NP-SBJ-1 NP-SBJ NP-OBJ"),
        ("NP", ""),
        ("/SBJ/|PU", "NP-SBJ-1 NP-SBJ PU"),
        ("!@NP|VP > IP", "PU"),
        ("!__", ""),
        ("@-NONE-", "-NONE-"),
        ("__ < -LRB-", "PU"),
        ("__ < /^-[LR]RB-$|LRB/", "PU"),
        (r"__ < /^\p{Han}$/ > @NP", "PN NN NN"),
        ("%modal", "想"),
        ("@%verb|AD < !%modal", "AD VV"),
        ("__ <` PU", "IP"),
        ("__ >-2 IP", "VP"),
        ("__ <<: 我", "NP-SBJ-1 PN"),
        ("__ >>: ADVP", "AD 也"),
        ("@NP <<< 报", "NP-OBJ"),
        ("报 <<< 报", ""),
        ("__ <<<2 也", "IP"),
        ("@NP <<<-2 书", "NP-OBJ"),
        ("IP <+(VP) VV", "IP"),
        ("IP <+(VP) NN", ""),
        ("/^[买想]$/ >+(!@IP) IP", "想"),
        ("VV .+(NN) PU", "VV"),
        ("PU ,+(NN) VV", "PU"),
        ("PU ,+(PN) VV", ""),
        ("__ ># IP", "VP"),
        ("__ <<# 买", "IP-OBJ VP VV"),
        ("__ >># NP-OBJ", "NN 报"),
        ("@NP == /OBJ/", "NP-OBJ"),
        ("__ <= PN", "NP-SBJ-1 PN"),
        ("PU : 书", "PU"),
        ("PU : 笔", ""),
        ("__ <... { NN ; NN < 报 }", "NP-OBJ"),
        ("__ <... { NN }", ""),
        ("__=a $+ ~a", "NN"),
        ("@IP < __=a < (=a < ADVP)", "IP"),
        (r"/-(\d)$/#1%i .. /^\*.*-(\d)$/#1%i", "NP-SBJ-1"),
        ("/^(.)P$/#1%x < /^(.)[VD]$/#1%x", "VP VP"),
        ("__ < PN | < AD $ PU", "NP-SBJ-1"),
        ("__ [< PN | < AD] $ VP", "NP-SBJ-1 ADVP"),
        ("@NP ![< PN | < NN]", "NP-SBJ"),
        ("@NP (< PN | < NN) & !$ PU", "NP-OBJ"),
        ("PN < 我 | NN < 书", "PN NN"),
        ("__ < (PN < 我 | NN < 书)", "NP-SBJ-1 NP-OBJ"),
        ("(@NP < NN) $ VV", "NP-OBJ"),
        ("ADVP ?< NN", "ADVP"),
        ("IP [< VP=a | < PU=a] < (=a <: __)", "IP"),
    ],
)
def test_pattern_finds(text, labels):
    assert hits(text) == labels


def test_names_come_from_the_first_way_of_matching():
    found = compile_pattern("IP=top [< NN=x | < @NP=x | < VP=y] ?< CC=z ?<- PU=end").match(TREE)
    assert {name: node.label for name, node in found.items()} == {"top": "IP", "x": "NP-SBJ-1", "end": "PU"}


def test_a_name_from_a_branch_that_failed_is_absent():
    assert compile_pattern("IP [< VP=a < NN | < PU]").match(TREE) == {}


@pytest.mark.parametrize(
    ("text", "count"),
    [("{role}", 1), ("{!role}", 2), ("{role=sbj|obj}", 1), ("{role=obj}", 0), ("{role!=sbj}{!link}=x", 2)],
)
def test_mark_tests(text, count):
    marks = defaultdict(dict, role={TREE.children[0]: ("sbj", "some.rule")})
    assert len(compile_pattern("@NP" + text).find(TREE, marks)) == count


def test_a_mark_test_takes_a_list():
    marks = defaultdict(dict, role={TREE.children[0]: ("sbj",)})
    pattern = compile_pattern("@NP{role=%trunk|ind}", {"trunk": ["sbj", "obj"]})
    assert (pattern.find(TREE, marks), pattern.list_names) == ([TREE.children[0]], {"trunk"})


@pytest.mark.parametrize(
    ("text", "column", "cause"),
    [
        ("", 1, "expected a label"),
        ("NP <", 5, "expected a label"),
        ("NP VP", 4, "expected an operator"),
        ("NP < (VP < VV", 6, "never closed"),
        ("NP < VP)", 8, "closes nothing"),
        ("NP < /a", 6, "never closed"),
        ("NP < /a(/", 9, "not valid"),
        ("CD < 12", 6, "digit"),
        ("NP <0 NN", 4, "from 1"),
        ("NP !< NN=x", 10, "under !"),
        ("NP=x < NN=x", 11, "twice"),
        ("NP [< NN=x | < NR=x] < NT=x", 27, "twice"),
        ("NP < =x < NN=x", 6, "before it is declared"),
        ("NP !?< NN", 5, "not both"),
        ("NP <+(VP < VV) NN", 7, "only a label"),
        ("VV < %modl", 6, "modal, verb"),
        ("NP{role=}", 3, "mark test"),
        ("/a/#1%x", 4, "no group 1"),
        ("/(a{1000}){1000}/", 2, "too many"),
        ("(" * 500, 31, "too deeply"),
        ("A " + "< (A " * 25 + ")" * 25, 1, "too deeply"),
        ("A" + " < A" * 500, 1603, "more than 400"),
        ("A" * 30_000, 1, "longer than"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_an_error_points_at_its_column(text, column, cause):
    with pytest.raises(PatternError, match=cause) as error:
        compile_pattern(text, LISTS)
    assert error.value.column == column


def test_a_runaway_regular_expression_is_stopped(monkeypatch):
    monkeypatch.setattr("treestudio.query.labels.REGEX_SECONDS", 0.02)
    with pytest.raises(PatternError, match="takes too long"):
        compile_pattern("/^(a|aa|a?)+$/").match(Tree("a" * 39 + "b"))


def test_a_runaway_pattern_is_stopped(monkeypatch):
    monkeypatch.setattr("treestudio.query.compiler.MAX_STEPS", 10_000)
    with pytest.raises(PatternError, match="too many combinations"):
        compile_pattern("__ .. (__ ,, (__ .. (__ ,, (__ .. X))))").find(TREE)


def test_a_long_chain_of_relations_does_not_backtrack():
    assert hits("IP" + " << __" * 300 + " << X") == ""


def test_pattern_text_never_becomes_code():
    word = "'\"+exit\\"
    assert compile_pattern(f"{word}=class").match(Tree(word)).keys() == {"class"}


def test_a_pattern_keeps_its_lists_and_heads_when_pickled():
    pattern = compile_pattern("VP <# ADVP << %modal", LISTS, HeadFinder({"VP": ["left"]}))
    assert pattern.find(TREE) == pickle.loads(pickle.dumps(pattern)).find(TREE) == [TREE.children[1]]


def test_a_tree_without_ids_is_searched_in_preorder():
    tree = Tree("A", [Tree("B", [Tree("C")]), Tree("D")])
    assert compile_pattern("__").find(tree) == tree.nodes()
