import pytest

from treestudio.errors import TreeStudioError
from treestudio.query import HeadFinder
from treestudio.trees import parse_tree


@pytest.mark.parametrize(
    ("tree", "head"),
    [
        ("(IP (NP-SBJ (PN 我)) (VP (VV 来)) (PU 。))", "来"),
        ("(VP (ADVP (AD 不)) (VP (VV 买) (NP-OBJ (NN 书))))", "买书"),
        ("(NP-0 (NN 学校) (NN 图书馆))", "图书馆"),
        ("(NP (CP (VA 红) (DEC 的)) (NP (-NONE- *pro*)))", "红的"),
        ("(PP (P 在) (NP (NN 家)))", "在"),
        ("(XP (NN 甲) (NN 乙) (PU ，))", "乙"),
        ("(np-0 (n 学校) (n 图书馆))", "学校"),
        ("(np-7 (n 学校) (n 图书馆))", "图书馆"),
        ("(vp-ZZ (v 笑着) (v 说))", "说"),
        ("(vp-PO (v 喜欢) (v 游泳))", "喜欢"),
        ("(vp (vM 能) (v 来))", "来"),
    ],
)
def test_head_child(tree, head):
    assert HeadFinder().head(parse_tree(tree)).text() == head


def test_a_table_replaces_only_its_own_entries():
    heads = HeadFinder({"PP": ["right NP"]})
    assert heads.head(parse_tree("(PP (P 在) (NP (NN 家)))")).label == "NP"
    assert heads.head(parse_tree("(VP (VV 回) (NP (NN 家)))")).label == "VV"


@pytest.mark.parametrize("entry", [["up NP"], [], 3, [3]])
def test_a_malformed_entry_is_refused(entry):
    with pytest.raises(TreeStudioError, match="head rule for PP"):
        HeadFinder({"PP": entry})
