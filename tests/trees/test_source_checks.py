import pytest

from treestudio.formats.tct import parse_tct
from treestudio.trees import parse_tree
from treestudio.trees.check import check


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("(IP=4 (FLR (IJ 嗯)) (NP-SBJ-1 (NR-SHORT 京)) (VP (VV 来) (NP (-NONE- *T*-1))))", []),
        ("(IP (NP-SBJ-1 (PN 我)) (VP (VV 来)))", []),
        ("(XP (NN 书))", [("unknown-label", 0)]),
        ("(NP-SUBJ (NNS 书) (NN 本))", [("unknown-label", 0), ("unknown-label", 1)]),
        ("(NP (-NONE- *t*))", [("unknown-label", 1)]),
        ("(NP (-NONE- *T*-1))", [("dangling-index", 1)]),
        ("(NP (-NONE- *T*))", [("dangling-index", 1)]),
        ("(IP (NP-SBJ-1 (-NONE- *pro*)) (VP (VV 来)))", [("dangling-index", 1)]),
        ("(PP (NP (NN 家)))", [("missing-head", 0)]),
        ("(VP (VV 买) (VP (VP (NP-OBJ (NN 书))) (CC 和) (VP (NP-OBJ (NN 笔)))))", []),
        ("(VP (NP-PRD (NT 星期一)))", []),
        ("[dj-ZW 我/rN [vp-0 来/v ，/， ] ]", []),
        ("[np-2 学校/n 图书馆/n ]", [("missing-head", 0)]),
        ("[np-QQ 学校/N ]", [("unknown-label", 0), ("unknown-label", 1)]),
    ],
)
def test_findings(text, expected):
    problems = check(parse_tct(text), "tct") if text[0] == "[" else check(parse_tree(text))
    assert [(problem.check, problem.node) for problem in problems] == expected
    assert all(problem.severity == "warning" for problem in problems)
