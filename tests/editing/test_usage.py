from treestudio.editing.usage import Usage
from treestudio.trees import parse_tree


def test_labels_seen_in_the_same_place_come_first_and_lose_their_indices():
    tree, usage = parse_tree("(IP (NP-SBJ-1 (PN 他)) (VP (VV 在) (PP (P 在) (NP (NN 家)))) (PU 。))"), Usage()
    usage.learn(tree)
    assert usage.likely(tree.children[0].children)[0] == "NP-SBJ"
    assert usage.likely(parse_tree("(AD 在)").children) == ["VV", "P", "PN", "NN"]
