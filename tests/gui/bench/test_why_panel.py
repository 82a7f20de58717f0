import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox

from treestudio.gui.opening import TCT_SAMPLE
from treestudio.layout import Difference


def rule(id, match, do="make it obj", stage="component"):
    return f"[[rule]]\nid = '{id}'\nstage = '{stage}'\nmatch = '{match}'\ndo = ['{do}']\n"


@pytest.mark.parametrize(("target", "do"), [("stb", "make it obj"), ("ccg", "make it head")])
def test_the_failed_condition_is_marked_in_the_pattern_and_in_the_tree(user, target, do):
    user.write(rule("mine", "VV $+ IP", do, user.window.rules.rule_set(target).stages[-1]), target)
    verb = user.click_node("VV")
    why = user.panel("why")
    user.choose(why.findChild(QComboBox), f"{target.upper()} rules")
    user.enter(why.rule, "mine")
    assert "IP" in why.detail.message.text()
    assert "found NP-OBJ" in why.detail.message.text()
    assert "IP</u>" in why.detail.pattern.text()
    source = user.window.panes["source"].canvas
    assert source.marks[verb] == Difference.FAILED
    user.panel("trace")
    assert not source.marks


def test_the_rule_that_won_is_one_click_away(user):
    user.write(rule("first", "NP-OBJ") + rule("second", "NP-OBJ"))
    user.click_node("NP-OBJ")
    why = user.panel("why")
    user.enter(why.rule, "second")
    assert why.table.rows[0][-1] == "another rule won"
    user.press(why.other_button)
    assert (why.table.rows[0][0], why.table.rows[0][-1]) == ("first", "✓ fired")


def test_a_rule_that_is_off_says_so_even_with_no_node(user):
    user.write("disable = ['mine']\n" + rule("mine", "NP-OBJ"))
    why = user.panel("why")
    user.type(why.rule, "min")
    user.key(why.rule, Qt.Key_Tab)
    assert "switched off" in why.detail.message.text()


def test_the_menu_of_a_component_lists_the_near_misses_of_its_source(user):
    user.write(rule("nearly", "NP-OBJ > VP $- VV < NN < JJ"))
    user.window.selection.open(
        0, "stb", [n.tag for n in user.window.selection.shown("stb").nodes()].index("obj")
    )
    why = user.from_node_menu("Why not? Rules that nearly matched", "stb")
    user.click_row(why.table, "nearly")
    assert "JJ" in why.detail.message.text()
    assert user.press(why.edit_button).fields.name.text() == "nearly"


def test_an_unknown_rule_and_markup_in_a_pattern_stay_plain(user):
    user.write(rule("mine", "NP-OBJ < /<b>x/"))
    user.click_node("NP-OBJ")
    why = user.panel("why")
    user.enter(why.rule, "nosuch")
    assert not why.table.rows
    assert "no rule “nosuch”" in why.table.view.empty
    user.enter(why.rule, "mine")
    assert "&lt;b&gt;x" in why.detail.pattern.text()


def test_tct_trees_are_explained_by_the_tct_rules(use):
    user = use(*TCT_SAMPLE)
    firing = user.window.selection.analysis.stb.run.firings[-1]
    user.window.selection.select("source", [firing.node.id])
    why = user.panel("why")
    user.enter(why.rule, firing.rule.id)
    assert why.table.rows[0][-1] == "✓ fired"
