import pickle

import pytest

from treestudio.ccg import check, convert
from treestudio.errors import TreeStudioError
from treestudio.formats.tct import parse_tct
from treestudio.rules import load_rules, parse_rules
from treestudio.trees import format_tree, parse_tree

CAT_EATS_FISH = "(IP (NP-SBJ (NN 猫)) (VP (VV 吃) (NP-OBJ (NN 鱼))) (PU 。))"


def extended(*lines):
    return parse_rules("\n".join(["version = 1", 'extends = "ccg"', *lines]))


def rule(stage, match, action):
    return f"[[rule]]\nid = 'mine'\nstage = '{stage}'\nmatch = '{match}'\ndo = ['{action}']"


def categories(derivation):
    return {leaf.word: str(leaf.category) for leaf in derivation.leaves()}


@pytest.mark.parametrize("name", ["ccg", "ccg-tct"])
def test_every_rule_fires_on_its_example_and_gives_a_valid_derivation(name):
    bundled = load_rules(name)
    for one in bundled.by_id.values():
        rules = bundled.with_settings(dict([one.when.split("=")])) if one.when else bundled
        conversion = convert((parse_tree if name == "ccg" else parse_tct)(one.example.tree), rules)
        assert one.about and one.about_zh
        assert one.id in {firing.rule.id for firing in conversion.run.firings}
        assert one.example.gives in format_tree(conversion.output.to_tree()), one.id
        assert not check(conversion.output, rules) and not conversion.problems, one.id


def test_each_node_names_its_source_and_its_rule(ctb):
    tree = parse_tree(CAT_EATS_FISH)
    derivation = convert(tree, ctb).output
    labels = [node.label for node in tree.nodes()]
    found = [(node.text(), {labels[id] for id in node.sources}, node.rules[0]) for node in derivation.nodes()]
    assert found == [
        ("猫吃鱼。", {"IP"}, "punctuation.stop"),
        ("猫吃鱼", {"IP"}, "complement.subject"),
        ("猫", {"NP-SBJ", "NN", "猫"}, "complement.subject"),
        ("吃鱼", {"VP"}, "complement.object"),
        ("吃", {"VV", "吃"}, "head.verb"),
        ("鱼", {"NP-OBJ", "NN", "鱼"}, "complement.object"),
        ("。", {"PU", "。"}, "punctuation.stop"),
    ]


def test_a_users_rule_turns_a_complement_into_an_adjunct(derive):
    rules = extended(rule("role", "NP-OBJ", "make it adjunct"))
    assert categories(derive(CAT_EATS_FISH, rules))["鱼"] == r"(S\NP)\(S\NP)"


def test_a_step_that_cannot_be_derived_is_named_and_the_rest_is_built():
    rules = extended(rule("gap", "VV", "fix it as PP"))
    conversion = convert(parse_tree(CAT_EATS_FISH), rules)
    (problem,) = conversion.problems
    assert [node.valid for node in conversion.output.nodes()].count(False) == 1
    assert conversion.output.nodes()[problem.node].text() == "吃"
    assert [found.node for found in check(conversion.output, rules)] == [problem.node]


def test_an_undeclared_type_change_is_not_used(derive):
    rules = extended("[tables.type_changes]", "subject-drop = []")
    assert categories(derive("(IP (VP (VV 下雨)))", rules)) == {"下雨": "S[dcl]"}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (rule("category", "@NP", "give it category S/"), "rule mine: S/ is not a category"),
        ("[tables.type_changes]\nmine = ['NP S/S']", "type change mine"),
        ("[tables.coindexing]\nmine = 3", "co-indexing mine"),
    ],
)
def test_a_faulty_declaration_is_named(derive, text, cause):
    with pytest.raises(TreeStudioError, match=cause):
        derive(CAT_EATS_FISH, extended(text))


def test_modifiers_do_not_vary_with_valency(derive):
    found = categories(derive("(VP (ADVP (AD 还)) (VP (VV 送) (AS 了) (NP-IO (PN 我)) (NP-OBJ (NN 书))))"))
    assert (found["还"], found["了"]) == (r"(S\NP)/(S\NP)", r"(S\NP)\(S\NP)")


def test_modifiers_of_modifiers_stop_growing(derive):
    found = categories(derive("(NP (NP (NP (NP (NN 甲) (NN 乙)) (NN 丙)) (NN 丁)) (NN 戊))"))
    assert found["甲"] == found["乙"] == found["丙"] == "(NP/NP)/(NP/NP)"


def test_a_gap_in_only_one_conjunct_is_not_extracted(derive):
    derivation = derive(
        "(NP (CP (IP (NP-SBJ (PN 他)) (VP (VP (VV 买) (NP-OBJ (-NONE- *T*-1))) (CC 并) (VP (VV 离开))))"
        " (DEC 的)) (NP (NN 书)))"
    )
    assert categories(derivation)["的"] == r"(NP/NP)\S[dcl]"


def test_a_very_long_flat_phrase_converts_and_pickles(derive):
    derivation = derive("(NP " + "(NN 书) (PU 、) " * 1200 + "(NN 笔))")
    assert check(derivation) == []
    assert len(pickle.loads(pickle.dumps(derivation)).words()) == 2401


def test_a_verb_with_hundreds_of_complements_is_refused(derive):
    with pytest.raises(TreeStudioError, match="too long"):
        derive("(VP (VV 给) " + "(NP (NN 书)) " * 300 + ")")


def test_a_tree_of_punctuation_alone_has_a_derivation(derive):
    assert check(derive("(IP (PU —) (PU 。))")) == []


def test_a_tree_with_no_spoken_word_is_an_error(derive):
    with pytest.raises(TreeStudioError, match="no spoken word"):
        derive("(IP (NP (-NONE- *pro*)))")
