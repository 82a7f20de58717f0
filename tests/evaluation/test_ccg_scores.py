from treestudio.ccg import convert
from treestudio.evaluation.ccg import CcgScores, compare_derivations
from treestudio.rules import load_rules
from treestudio.trees import parse_tree


def test_scores_are_over_the_corpus():
    rules = load_rules("ccg")
    gold, test = (
        convert(parse_tree(f"(IP (NP-SBJ (PN 他)) (VP (VV 走) (NP-{tag} (NN 半天))))"), rules).output
        for tag in ("EXT", "OBJ")
    )
    other = convert(parse_tree("(NP (NP (NN 校) (NN 门)) (NN 口))"), rules).output
    flat = convert(parse_tree("(NP (NN 校) (NN 门) (NN 口))"), rules).output
    scores = CcgScores()
    for pair in ((gold, gold), (gold, test), (other, flat)):
        scores.add(compare_derivations(*pair))
    report = scores.report()
    assert (report["matched"], report["gold"], report["f1"]) == (5, 6, 83.33)
    assert report["category_accuracy"] == round(100 * 6 / 9, 2)
    assert report["sentence_accuracy"] == 33.33
    assert (report["dependencies"]["matched"], report["dependencies"]["gold"]) == (3, 6)
    assert report["unlabelled_dependencies"]["matched"] == 4
    assert report["labels"]["NP/NP"]["recall"] == 0
