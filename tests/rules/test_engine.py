from treestudio.rules import apply_rules, parse_rules
from treestudio.trees import format_tree, parse_tree

TREE = "(IP (NP-SBJ (-NONE- *pro*)) (VP (VV 买) (NP-OBJ (NN 书))))"


def rule_set(*rules, top=""):
    entries = (
        f"[[rule]]\nid = '{id}'\nstage = '{stage}'\nmatch = '{match}'\ndo = ['{do}']\n"
        for id, stage, match, do in rules
    )
    return parse_rules(f"version = 1\n{top}\n" + "".join(entries))


def fired(rules):
    return [(firing.rule.id, firing.node.label) for firing in apply_rules(parse_tree(TREE), rules).firings]


def roles(run):
    return {node.label: mark.value for node, mark in run.marks["role"].items()}


def test_the_first_matching_rule_wins_a_node():
    rules = rule_set(("object", "a", "NP-OBJ", "make it obj"), ("any", "a", "@NP", "make it sbj"))
    assert fired(rules) == [("any", "NP-SBJ"), ("object", "NP-OBJ")]


def test_a_mark_stands_for_its_stage():
    rules = rule_set(("parent", "a", "VP < VV=verb", "make verb adv"), ("verb", "a", "VV", "make it prd"))
    run = apply_rules(parse_tree(TREE), rules)
    assert roles(run) == {"VV": "adv"}
    assert [rule.id for rule, _ in run.idle] == ["verb"]


def test_a_later_stage_sees_and_replaces_marks():
    rules = rule_set(("first", "a", "VV", "make it adv"), ("second", "b", "__{role=adv}", "make it prd"))
    run = apply_rules(parse_tree(TREE), rules)
    assert roles(run) == {"VV": "prd"}
    assert roles(run.replay(1)) == {"VV": "adv"}


def test_a_bottom_up_stage_passes_notes_upwards():
    rules = (("noun", "a", "NN", "note it nominal"), ("above", "a", "__ < __{nominal}", "note it nominal"))
    assert fired(rule_set(*rules)) == [("noun", "NN")]
    labels = [label for _, label in fired(rule_set(*rules, top="bottom_up = ['a']"))]
    assert labels == ["NN", "NP-OBJ", "VP", "IP"]


def test_a_rule_that_feeds_itself_still_fires_once_a_node():
    assert len(fired(rule_set(("loop", "a", "__ [!== __{seen} | == __{seen}]", "note it seen")))) == 7


def test_empty_categories_are_dropped_on_request_and_the_input_is_untouched():
    tree = parse_tree(TREE)
    run = apply_rules(tree, rule_set(("any", "a", "@NP", "make it obj"), top="empty_categories = 'drop'"))
    assert [tree.nodes()[firing.node.id].label for firing in run.firings] == ["NP-OBJ"]
    assert format_tree(tree) == TREE


def test_an_action_on_an_optional_node_that_is_absent_is_skipped():
    assert fired(rule_set(("aspect", "a", "VV ?$+ AS=marker", "make marker uv"))) == []
