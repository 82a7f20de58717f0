from treestudio.evaluation import TreeScores, compare_trees
from treestudio.formats.tct import parse_tct
from treestudio.trees import parse_tree


def score(gold, test, **options):
    parse, kind = (parse_tct, "tct") if gold[0] == "[" else (parse_tree, "ctb")
    scores = TreeScores()
    scores.add(compare_trees(parse(gold), parse(test), kind, **options))
    return scores.report()


def test_wrappers_function_tags_and_empty_categories_do_not_count():
    report = score("( (IP-HLN (NP-SBJ (-NONE- *pro*)) (VP=1 (VV 来))))", "(ROOT (IP (VP (VV 来))))")
    assert (report["f1"], report["gold"], report["exact_match"]) == (100, 2, 100)


def test_crossing_brackets_and_tags():
    report = score(
        "(IP (NP (NN 学校) (NN 食堂)) (VP (VV 开门)))", "(IP (NP (NN 学校)) (VP (VV 食堂) (VP (VV 开门))))"
    )
    assert (report["precision"], report["recall"]) == (50, 66.67)
    assert (report["average_crossing"], report["tagging_accuracy"]) == (1, 66.67)


def test_a_repeated_bracket_must_be_matched_twice():
    assert score("(NP (NP (NN 书)))", "(NP (NN 书))")["recall"] == 50


def test_punctuation_counts_unless_left_out():
    gold, test = "(IP (VP (VV 来)) (PU 。))", "(IP (VP (VV 来) (NN 。)))"
    assert (score(gold, test)["f1"], score(gold, test, punctuation=False)["f1"]) == (50, 100)


def test_another_segmentation_is_still_scored():
    report = score("(NP (NN 图书馆))", "(NP (NN 图书) (NN 馆))")
    assert (report["f1"], report["words"]["f1"]) == (100, 0)


def test_without_partial_and_complete_heads():
    gold = "[dj-1 [np-0-2 猫/n 和/c 狗/n ] [vp-0 [vp-0 吃/v 完/v ] [np-1 小/a 鱼/n ] ] ]"
    heads = score(gold, gold.replace("np-0-2", "np-2").replace("np-1", "np-0"))["heads"]
    assert [heads[name]["f1"] for name in ("without", "partial", "complete")] == [100, 80, 60]
