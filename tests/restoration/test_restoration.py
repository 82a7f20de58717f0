import pytest

from treestudio.errors import TreeStudioError
from treestudio.formats import read_records
from treestudio.paths import SAMPLE_TREES
from treestudio.restoration import convert, needs_restoring, stripped
from treestudio.rules import load_rules, parse_rules
from treestudio.trees import EMPTY, format_tree, parse_tree
from treestudio.trees.check import check

RULES = load_rules("function-tags")
RELATIVE = "(NP (CP (CP (IP (NP (PN 他)) (VP (VV 买))) (DEC 的))) (NP (NN 书)))"


def restore(text, rules=RULES):
    return format_tree(convert(parse_tree(text), rules).output)


def one_rule(match, action):
    rule = f'[[rule]]\nid = "mine"\nstage = "only"\nmatch = "{match}"\ndo = ["{action}"]'
    return parse_rules(f'version = 1\ntarget = "tags"\n{rule}')


@pytest.mark.parametrize("rule", RULES.rules, ids=lambda rule: rule.id)
def test_a_rule_is_described_and_its_example_holds(rule):
    conversion = convert(parse_tree(rule.example.tree), RULES)
    assert rule.about
    assert rule.about_zh
    assert rule in [firing.rule for firing in conversion.run.firings]
    assert rule.example.gives in format_tree(conversion.output)


@pytest.mark.parametrize(
    ("text", "needed"),
    [
        ("(IP (NP (PN 我)) (VP (VV 走)))", True),
        ("(IP (NP-1 (NR-SHORT 沪)) (VP (VV 走) (NP (-NONE- *T*-1))))", True),
        ("(NP (NN e-mail))", True),
        ("(IP (NP-SBJ (PN 我)) (VP (VV 走)))", False),
    ],
)
def test_only_a_tag_on_a_phrase_shows_that_a_tree_has_function_tags(text, needed):
    assert needs_restoring(parse_tree(text)) is needed


def test_stripping_leaves_categories_and_words():
    tree = parse_tree("(IP-Q (NP-SBJ (-NONE- *pro*)) (VP (VV 发) (NP-OBJ-1 (NN e-mail))))")
    assert format_tree(stripped(tree)) == "(IP (VP (VV 发) (NP (NN e-mail))))"


def test_an_object_gap_is_bound_by_an_operator():
    assert restore(RELATIVE) == (
        "(NP (CP (WHNP-1 (-NONE- *OP*)) (CP (IP (NP-SBJ (PN 他)) (VP (VV 买) (NP-OBJ (-NONE- *T*-1))))"
        " (DEC 的))) (NP (NN 书)))"
    )


def test_a_gap_that_could_be_subject_or_object_is_left_open():
    assert EMPTY not in restore("(NP (CP (CP (IP (VP (VV 买))) (DEC 的))) (NP (NN 书)))")


def test_a_new_index_avoids_those_in_the_tree():
    assert "*T*-4" in restore(RELATIVE.replace("(NP (NN", "(NP-3 (NN"))


def test_nodes_keep_their_ids_and_an_inserted_node_takes_its_parents():
    source = parse_tree(RELATIVE)
    output = convert(source, RULES).output
    assert [node.id for node in output.without_empties().nodes()] == list(range(len(source.nodes())))
    phrases = [node.parent for node in output.nodes() if node.label == EMPTY]
    assert len(phrases) == 2
    assert all(node.id == phrase.parent.id for phrase in phrases for node in phrase.nodes())
    assert format_tree(source) == RELATIVE


def test_tags_and_empty_categories_that_a_tree_has_are_kept():
    assert "(NP-TPC (PN 我))" in restore("(IP (NP-TPC (PN 我)) (VP (VV 走)))")
    assert restore("(IP (NP (-NONE- *PRO*)) (VP (VV 走)))") == "(IP (NP-SBJ (-NONE- *PRO*)) (VP (VV 走)))"


def test_restoring_twice_changes_nothing_more():
    for record in read_records(SAMPLE_TREES):
        once = restore(format_tree(stripped(record.parse())))
        assert restore(once) == once


def test_a_trace_can_be_bound_by_a_spoken_phrase():
    rules = one_rule("VV , (__ > NP=topic)", "insert NP-OBJ/*T* after it bound by topic")
    assert restore("(IP (NP (NN 书)) (VP (VV 买)))", rules) == (
        "(IP (NP-1 (NN 书)) (VP (VV 买) (NP-OBJ (-NONE- *T*-1))))"
    )


def test_an_empty_category_without_a_label_is_an_error_that_names_the_rule():
    with pytest.raises(TreeStudioError, match="rule mine"):
        restore("(IP (VP (VV 走)))", one_rule("VP", "insert *pro* before it"))


def test_real_trees_keep_their_words_and_gain_no_problems(real_data):
    for record in read_records(real_data / "ctb"):
        bare = stripped(record.parse())
        output = convert(bare, RULES).output
        assert output.words() == bare.words()
        assert len(check(output)) <= len(check(bare)), record.line
