import pytest

from treestudio.rules import RuleError, load_rules, parse_rules
from treestudio.rules.editing import (
    format_rule,
    new_rule_file,
    read_rule,
    with_disabled,
    with_rule,
    with_setting,
    without_rule,
)

BASE = load_rules("default")
PREDICATE = dict(BASE.by_id["component.predicate"].table)


def test_a_rule_is_read_as_it_was_written():
    for rule in BASE.rules:
        assert read_rule(format_rule(rule.table)) == rule.table


def test_a_fault_in_one_rule_points_into_its_own_text():
    with pytest.raises(RuleError) as raised:
        read_rule('[[rule]]\nid = "a"\nmatch = NN')
    assert raised.value.line == 3


def test_the_file_holds_only_what_changed_and_keeps_comments():
    text = with_rule("# 我的规则\n" + new_rule_file("default"), {**PREDICATE, "match": "VV"}, BASE)
    text = with_rule(text + "# 只要普通动词\n", {**PREDICATE, "match": "VV|VE"}, BASE)
    assert "# 我的规则" in text
    assert "# 只要普通动词" in text
    assert "make it prd" not in text
    assert parse_rules(text).by_id["component.predicate"].match == "VV|VE"


def test_a_rule_changed_back_leaves_no_entry():
    text = with_rule(new_rule_file("default"), {**PREDICATE, "match": "VV"}, BASE)
    assert "[[rule]]" not in with_rule(text, PREDICATE, BASE)
    assert "[[rule]]" not in without_rule(text, "component.predicate")


def test_rules_are_switched_off_and_on_in_a_file_that_has_tables():
    text = with_setting(
        with_rule(new_rule_file("default"), {**PREDICATE, "match": "VV"}, BASE), "words", "off"
    )
    text = with_disabled(with_disabled(text, "link.serial", True, BASE), "pattern.serial", False, BASE)
    rules = parse_rules(text)
    assert rules.disabled == BASE.disabled - {"pattern.serial"} | {"link.serial"}
    assert rules.settings["words"] == "off"
    assert "link.serial" not in parse_rules(with_disabled(text, "link.serial", False, BASE)).disabled


def test_taking_out_a_rule_keeps_the_comment_above_the_next():
    text = with_rule(new_rule_file("default"), {**PREDICATE, "match": "VV"}, BASE)
    text += '\n# 连动另议\n[[rule]]\nid = "link.serial"\nmatch = "VP"\n'
    assert "# 连动另议" in without_rule(text, "component.predicate")
