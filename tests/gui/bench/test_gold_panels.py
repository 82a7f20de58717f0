"""Gold beside output, Confusions, Blame and Suggest."""

import pytest
from PySide6.QtCore import Qt

from treestudio.layout import Difference


def rule(id, match, do):
    return f"[[rule]]\nid = '{id}'\nstage = 'component'\nmatch = '{match}'\ndo = ['{do}']\n"


@pytest.fixture
def spoilt(user):
    """The gold is the bundled rules' output, and a rule of the user's then mislabels three adverbials."""
    user.accept_all()
    user.write(rule("bad", "ADVP", "make it ind") + rule("late", "ADVP < AD", "make it att"))
    user.wait()
    return user


@pytest.mark.parametrize("id", ["gold", "confusion", "suggest"])
def test_without_gold_a_panel_says_how_to_get_some(user, id):
    assert "Import gold" in user.panel(id).table.view.empty


def test_an_error_is_marked_on_both_sides_and_leads_to_its_rule(spoilt):
    gold = spoilt.panel("gold")
    assert [(row[0], row[1], row[2].part, row[3]) for row in gold.table.rows] == [
        (2, "≠ ind for adv", "常常", "bad"),
        (3, "≠ ind for adv", "很", "bad"),
        (4, "≠ ind for adv", "已经", "bad"),
    ]
    spoilt.click_row(gold.table, 3)
    for canvas in (gold.pair.left.canvas, gold.pair.right.canvas, spoilt.window.panes["stb"].canvas):
        [(node, mark)] = canvas.marks.items()
        assert (canvas.model.nodes()[node].text(), mark) == ("很", Difference.MISLABELLED)
    spoilt.key(gold.only_this, Qt.Key_Space)
    assert len(gold.table.rows) == 1
    assert spoilt.press(gold.table.rule_button).fields.name.text() == "bad"


def test_ccg_errors_are_marked_in_the_derivations(user):
    user.accept_all("ccg")
    stage = user.window.rules.rule_set("ccg").stages[-1]
    user.write(rule("bad", "NP-OBJ", "give it category PP").replace("component", stage), "ccg")
    user.window.panes["ccg"].canvas.choose([0])
    gold = user.panel("gold")
    user.click_row(gold.table, 2)
    assert gold.pair.left.canvas.view == "ccg"
    assert Difference.MISLABELLED in gold.pair.right.canvas.marks.values()


def test_a_cell_of_the_confusion_table_lists_its_errors(spoilt, save_as):
    panel = spoilt.panel("confusion")
    adv, ind = panel.labels.index("adv"), panel.labels.index("ind")
    assert panel.grid.item(adv, ind).text() == "3"
    spoilt.click_cell(panel.grid, ind, adv)
    assert not panel.table.rows
    spoilt.click_cell(panel.grid, adv, ind)
    assert [row[0] for row in panel.table.rows] == [2, 3, 4]
    report = save_as("report.csv")
    spoilt.press(panel.export_button)
    assert "adv,ind,3,bad" in report.read_text(encoding="utf-8")


def test_blame_puts_the_worst_rule_first_and_shows_up_silent_ones(spoilt, save_as):
    blame = spoilt.panel("blame")
    assert blame.table.rows[0] == ("bad", "component", "fires", 3, 3, 100.0)
    spoilt.click_row(blame.examples, 3)
    assert (spoilt.window.selection.index, spoilt.window.selection.rule) == (2, "bad")
    spoilt.choose(blame.shown_box, "Never firing")
    assert {row[2] for row in blame.table.rows} == {"⚠ always shadowed", "○ never fires"}
    spoilt.click_row(blame.table, "late")
    assert blame.about.text() == "It matches, but loses to bad"
    report = save_as("blame.html")
    spoilt.press(blame.export_button)
    assert "<td>late</td>" in report.read_text(encoding="utf-8")


def test_a_suggestion_is_previewed_and_mends_the_errors(spoilt):
    panel = spoilt.panel("suggest")
    spoilt.press(panel.suggest_button)
    assert panel.table.rows[0][:2] == (3, 0)
    assert [row[1] for row in panel.effect.table.rows] == ["▲ better"] * 3
    after = panel.effect.pictures.right.canvas
    assert "adv" in [after.model.nodes()[node].tag for node in after.marks]
    spoilt.press(panel.add_button)
    assert spoilt.window.runs.latest().overall.f1 == 100
    assert "nothing to mend" in panel.table.view.empty


def test_suggestions_go_when_the_rules_change(spoilt):
    panel = spoilt.panel("suggest")
    spoilt.press(panel.suggest_button)
    assert spoilt.press(panel.form_button).fields.do.text() == "make it adv"
    spoilt.panel("suggest")
    spoilt.write(rule("bad", "ADVP", "make it att"))
    assert not panel.table.rows
    assert not panel.add_button.isEnabled()
