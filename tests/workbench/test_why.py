import pytest

from treestudio.errors import TreeStudioError
from treestudio.rules import apply_rules, load_rules, parse_rules
from treestudio.trees import parse_tree
from treestudio.workbench import after_steps, check_examples, near_misses, steps, why_in_sentence, why_not
from treestudio.workbench.targets import brackets, build


@pytest.mark.parametrize(
    ("rule", "node", "verdict", "other", "words"),
    [
        ("subject", 1, "fired", "", "make it sbj"),
        ("verb", 10, "fired", "", "VV “请”"),
        ("agent", 1, "lost", "subject", "comes earlier"),
        ("noun", 10, "blocked", "verb", "role=obj"),
        ("adverb", 5, "off", "", "would match here"),
        ("subject", 12, "failed", "", "PN “他” is not /-SBJ/"),
    ],
)
def test_verdicts(small, tree, rule, node, verdict, other, words):
    answer = why_not(apply_rules(tree, small), rule, node)
    assert (answer.verdict, answer.other_rule) == (verdict, other)
    assert words in answer.message


@pytest.mark.parametrize("picked", [4, 10])
def test_the_failed_condition_is_marked_in_pattern_and_tree(small, tree, picked):
    answer = why_not(apply_rules(tree, small), "pivot", picked)
    assert answer.message.endswith("needs a right sister IP; found VP")
    assert small.by_id["pivot"].match[slice(*answer.span)] == "$+ IP"
    assert (answer.node, answer.at, answer.found) == (4, 10, (13,))


def test_a_mark_that_a_later_stage_replaced(small):
    answer = why_not(apply_rules(parse_tree("(VP (NP (NN 饭)) (VV 吃))"), small), "verb", 4)
    assert (answer.verdict, answer.other_rule) == ("replaced", "serial")


def test_near_misses(small, tree):
    assert [answer.rule for answer in near_misses(apply_rules(tree, small), 4)] == ["pivot"]


def test_an_unknown_rule_is_named(small, tree):
    with pytest.raises(TreeStudioError, match="pivot"):
        why_not(apply_rules(tree, small), "pivto", 0)


@pytest.mark.parametrize("name", ["default", "ccg"])
def test_answers_and_steps_agree_with_the_engine(sample, name):
    rules = load_rules(name)
    for sentence in sample[3:40:12]:
        run = apply_rules(sentence.parse(), rules)
        won = {(f.rule.id, f.node.id) for f in run.firings} | {(rule.id, node.id) for rule, node in run.idle}
        answers = [answer for rule in rules.rules for answer in why_in_sentence(run, rule.id)]
        assert {(a.rule, a.node) for a in answers if a.verdict in ("fired", "blocked", "replaced")} == won
        outputs = [after_steps(run, count).output for count in range(len(steps(run)) + 1)]
        assert all(output.text() == run.source.text() for output in outputs)
        assert brackets(outputs[0]) != brackets(outputs[-1]) == brackets(build(run).output)


def test_a_step_says_what_it_marked(small, tree):
    step = steps(apply_rules(tree, small))[1]
    assert step == ("component", "verb", 8, (8, 10), "VV “请” gets role=prd; NP-OBJ “他” gets role=obj")


@pytest.mark.parametrize(
    ("example", "status", "words"),
    [
        ('tree = "(IP (NP-SBJ (PN 我)))", gives = "(sbj"', "passed", ""),
        ('tree = "(IP (NP-SBJ (PN 我)))", gives = "(obj"', "failed", "does not hold"),
        ('tree = "(IP (NP (PN 我)))", gives = "我"', "failed", "does not fire"),
        ('tree = "(IP", gives = "我"', "failed", "cannot be converted"),
    ],
)
def test_examples(small_text, example, status, words):
    rules = parse_rules(small_text.replace('id = "subject",', f'id = "subject", example = {{ {example} }},'))
    first, second, *_ = check_examples(rules)
    assert (first.status, second.status) == (status, "no example")
    assert words in first.message
