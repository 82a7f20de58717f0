import ast
from pathlib import Path

from treestudio.ccg import check, checker
from treestudio.formats.auto import parse_auto
from treestudio.rules import parse_rules


def test_a_fault_names_its_node_and_words():
    derivation = parse_auto(
        r"(<T S[dcl] 1 2> (<L NP NN NN 猫 NP>) "
        r"(<T S[dcl]\NP 0 2> (<L (S[dcl]\NP)/PP VV VV 吃 X>) (<L NP NN NN 鱼 NP>) ) )"
    )
    (problem,) = check(derivation)
    assert (problem.check, problem.node) == ("ccg-underived", 2)
    assert "吃鱼" in problem.message


def test_a_leaked_label_and_conj_on_a_word_are_found():
    derivation = parse_auto("(<T FLR 0 2> (<L FLR IJ IJ 嗯 FLR>) (<L FLR[conj] IJ IJ 啊 FLR[conj]>) )")
    assert [problem.check for problem in check(derivation)] == ["ccg-unknown-atom", "ccg-conj-on-word"]


def test_only_declared_type_changes_pass(derive, ctb):
    derivation = derive("(IP (VP (VV 下雨)))")
    without = parse_rules('version = 1\nextends = "ccg"\n[tables.type_changes]\nsubject-drop = []')
    assert check(derivation, ctb) == []
    assert [problem.node for problem in check(derivation, without)] == [0]


def test_the_checker_runs_none_of_the_builders_code():
    module = ast.parse(Path(checker.__file__).read_text(encoding="utf-8"))
    imported = [node.module for node in module.body if isinstance(node, ast.ImportFrom)]
    assert "treestudio.errors" in imported
    assert not [name for name in imported if name.startswith("treestudio.ccg")]
