import pytest

from treestudio.rules import RuleError, load_rules
from treestudio.rules.editing import new_rule_file
from treestudio.workspace import RuleBook
from treestudio.workspace.rule_text import put_rule, show_rule

BASE = load_rules("paper")
FIRST, SECOND = (rule.id for rule in BASE.rules[:2])
EMPTY = new_rule_file("paper")


def changed(text, rule):
    return show_rule(text, rule, BASE).replace(f'stage = "{BASE.by_id[rule].stage}"', 'stage = "other"')


def test_every_bundled_rule_shown_and_put_back_is_no_change():
    for rule in BASE.by_id:
        assert put_rule(EMPTY, rule, show_rule(EMPTY, rule, BASE), BASE) == (EMPTY, rule)


def test_the_file_holds_only_what_differs_with_the_comments_typed():
    edited = "# why\n" + changed(EMPTY, FIRST).replace('"other"', '"other"  # later')
    text, _ = put_rule(EMPTY, FIRST, edited, BASE)
    assert text == f'{EMPTY}\n[[rule]]\n# why\nid = "{FIRST}"\nstage = "other"  # later\n'
    again = show_rule(text, FIRST, BASE)
    assert "# why" in again
    assert "match = " in again
    assert put_rule(text, FIRST, again, BASE)[0] == text


def test_the_rest_of_the_file_stays_as_it_was():
    rest = f'\n# about the second\n[[rule]]\nid = "{SECOND}"\nabout = "mine"\n'
    rest += '\n[lists]\nmine = "甲 乙"  # ours\n'
    text = f'{EMPTY}\n[[rule]]\nid = "{FIRST}"\nabout = "x"\n{rest}'
    assert put_rule(text, FIRST, changed(text, FIRST), BASE)[0].endswith(f'about = "x"\n{rest}')
    restored = put_rule(text, FIRST, show_rule(EMPTY, FIRST, BASE), BASE)[0]
    assert restored == EMPTY + rest


def test_typing_another_rules_id_does_not_replace_that_rule():
    with pytest.raises(RuleError, match="already a rule"):
        put_rule(EMPTY, FIRST, show_rule(EMPTY, FIRST, BASE).replace(FIRST, SECOND), BASE)


def test_a_broken_text_is_kept_and_the_last_good_rules_stay():
    book = RuleBook()
    book.set_text("stb", "ctb", EMPTY)
    good = book.converter
    book.set_text("stb", "ctb", EMPTY + "disable = [")
    assert book.converter is good
    assert book.draft("stb").error.line == 3
    book.set_text("stb", "ctb", new_rule_file("ccg"))
    assert "cannot be used here" in book.draft("stb").error.cause


def test_a_rule_file_saved_elsewhere_still_finds_the_one_it_extends(tmp_path):
    (tmp_path / "base.toml").write_text(EMPTY, encoding="utf-8")
    (tmp_path / "mine.toml").write_text(new_rule_file("base.toml"), encoding="utf-8")
    (tmp_path / "sub").mkdir()
    book = RuleBook()
    book.use("stb", tmp_path / "mine.toml")
    book.save("stb", tmp_path / "sub" / "copy.toml")
    assert FIRST in load_rules(tmp_path / "sub" / "copy.toml").by_id
    with pytest.raises(RuleError, match="cannot replace"):
        book.save("stb", tmp_path / "base.toml")
