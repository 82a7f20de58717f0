import pytest

from treestudio.ccg import lambda_term


@pytest.mark.parametrize(
    ("tree", "term"),
    [
        ("(IP (NP-SBJ (NN 猫)) (VP (VV 吃) (NP-OBJ (NN 鱼))) (PU 。))", "吃(鱼)(猫)"),
        ("(IP (NP-SBJ (NN 猫)) (VP (VV 吃) (AS 了) (NP-OBJ (NN 鱼))))", "了(吃(鱼))(猫)"),
        ("(IP (NP-TPC-1 (NN 书)) (NP-SBJ (PN 他)) (VP (VV 买) (NP-OBJ (-NONE- *T*-1))))", "买(书)(他)"),
        ("(IP (VP (VV 买) (NP-OBJ (NN 书))))", "买(书)(pro)"),
        ("(NP (NN 纸) (PU 、) (NN 笔) (CC 或) (NN 墨))", "∧(纸, 或(笔, 墨))"),
    ],
)
def test_the_term_of_a_sentence(derive, tree, term):
    assert lambda_term(derive(tree), 0) == term


def test_raising_and_composition_leave_a_variable_for_the_gap(derive):
    derivation = derive("(NP (CP (IP (NP-SBJ (PN 他)) (VP (VV 买))) (DEC 的)) (NP (NN 书)))")
    terms = [lambda_term(derivation, node) for node in range(5)]
    assert terms == ["的(λx.买(x)(他))(书)", "的(λx.买(x)(他))", "λx.买(x)(他)", "λf.f(他)", "他"]
