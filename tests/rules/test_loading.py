import pickle

import pytest

from treestudio.rules import RuleError, bundled_names, load_rules, parse_rules

HEAD = 'version = 1\nextends = "paper"\n'
NEW = HEAD + '[[rule]]\nid = "mine"\nstage = "component"\nmatch = "NN"\ndo = ["make it att"]\n'


def ids(rules, stage):
    return [rule.id for rule in rules.rules if rule.stage == stage]


def test_a_new_rule_is_tried_before_inherited_ones():
    assert ids(parse_rules(NEW), "component")[0] == "mine"


def test_a_rule_can_ask_for_its_place():
    order = ids(parse_rules(NEW + 'after = "component.subject"'), "component")
    assert order[order.index("component.subject") + 1] == "mine"


def test_an_override_changes_only_its_keys_and_keeps_its_place():
    paper = load_rules("paper")
    rules = parse_rules(HEAD + '[[rule]]\nid = "component.predicate"\nmatch = "VV"')
    assert ids(rules, "component") == ids(paper, "component")
    assert rules.by_id["component.predicate"].match == "VV"
    assert rules.by_id["component.predicate"].do == ("make it prd",)


def test_a_disabled_rule_is_known_but_not_run():
    rules = parse_rules(HEAD + 'disable = ["pattern.pivot"]')
    assert "pattern.pivot" in rules.by_id
    assert "pattern.pivot" not in ids(rules, "pattern")


def test_a_list_can_be_added_to():
    rules = parse_rules(HEAD + '[lists]\nopening = { add = ["«"], remove = ["“"] }')
    assert {"«", "（"} <= rules.lists["opening"]
    assert "“" not in rules.lists["opening"]


def test_a_setting_switches_rules():
    assert "word.measure" in ids(load_rules("default"), "word")
    assert ids(load_rules("default", {"words": "off"}), "word") == []


def test_a_path_is_taken_from_the_folder_of_the_file(tmp_path):
    (tmp_path / "基础.toml").write_text(NEW, "utf-16")
    (tmp_path / "mine.toml").write_bytes('version = 1\r\n\u3000extends = "基础.toml"\r\n'.encode("utf-8-sig"))
    assert "mine" in load_rules(tmp_path / "mine.toml").by_id


def test_a_rule_set_travels_to_a_worker_with_its_settings():
    rules = load_rules("default", {"aspect": "word"}).with_lists({"modal": ["能"]})
    copy = pickle.loads(pickle.dumps(rules))
    assert (copy.settings["aspect"], copy.lists["modal"]) == ("word", {"能"})


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ('extends = "paper"', 1, "version = 1"),
        ("version = 2", 1, "newer"),
        ("version = 1\nextends = paper", 2, "not valid TOML"),
        ("version = 1\nextends = “paper”", 2, "Chinese punctuation"),
        ('version = 1\nextends = "papr"', 2, "paper"),
        ('version = 1\nextend = "paper"', 2, "extends"),
        (HEAD + 'disable = ["pattern.pivto"]', 3, "pattern.pivot"),
        (HEAD + 'disable = "pattern.pivot"', 3, "a list"),
        (HEAD + "[[rule]]\nmatch = 'NN'", 1, "has no id"),
        (HEAD + '[settings]\nword = "on"', 4, "no setting"),
        (NEW.replace('"component"', '"compnent"'), 5, "no stage"),
        (NEW.replace('"NN"', '"NN{rol=att}"'), 6, "no action sets a mark"),
        (NEW.replace('"NN"', '"NN=it"'), 6, "matched node"),
        (NEW.replace("it att", "it attr"), 7, "is not one of"),
        (NEW.replace("it att", "noun att"), 7, "names no node"),
        (NEW.replace("make it att", "delete it"), 7, "not an action"),
        (NEW + NEW.removeprefix(HEAD), 9, "two rules"),
    ],
)
def test_a_fault_is_reported_with_its_line_and_cause(text, line, cause):
    with pytest.raises(RuleError) as raised:
        parse_rules(text)
    assert cause in raised.value.cause
    assert raised.value.line == line


def test_a_fault_in_a_pattern_is_reported_at_its_column():
    text = NEW.replace('"NN"', '"NN < < VV"')
    with pytest.raises(RuleError) as raised:
        parse_rules(text)
    error = raised.value
    assert error.rule == "mine"
    assert text.splitlines()[error.line - 1][error.column - 1 :] == '< VV"'


def test_a_rule_set_that_extends_itself_is_refused(tmp_path):
    for name, other in ("ab", "ba"):
        (tmp_path / f"{name}.toml").write_text(f'version = 1\nextends = "{other}.toml"')
    with pytest.raises(RuleError, match="extends itself"):
        load_rules(tmp_path / "a.toml")


@pytest.mark.parametrize("name", bundled_names())
def test_every_bundled_rule_is_described_in_both_languages_and_has_an_example(name):
    rules = load_rules(name).by_id.values()
    assert [r.id for r in rules if not (r.about and r.about_zh and r.example and r.example.gives)] == []


def test_every_rule_of_the_paper_cites_its_source():
    assert [rule.id for rule in load_rules("paper").rules if not rule.cites] == []


def test_full_width_spaces_are_blanks_except_in_text():
    rules = parse_rules('version\u3000=\u30001\nextends = "paper"\nabout\u3000= "甲\u3000乙"\u3000# "')
    assert rules.about == "甲\u3000乙"
