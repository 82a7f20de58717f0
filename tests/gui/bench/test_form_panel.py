import pytest
from PySide6.QtCore import Qt

from treestudio.gui.bench.parts import TargetBox
from treestudio.gui.opening import TCT_SAMPLE


def own_text(user, target="stb", kind="ctb"):
    return user.window.rules.draft(target, kind).text


def test_a_rule_for_two_nodes_is_made_without_typing(user):
    user.click_node("VV")
    user.click_node("NP-OBJ", modifier=Qt.ControlModifier)
    form = user.from_node_menu("Make a rule for this…")
    assert form.fields.count.text() == "Matches: 2. Sentences: 2."
    user.tick(form.ticks, "has the head word 音乐")
    assert form.fields.count.text() == "Matches: 1. Sentences: 1."
    user.from_menu(form.fields.action_menu, "make …", "make b …", "make b cmp")
    assert form.fields.stage.currentText() == "component"
    user.press(form.fields.example_button)
    assert form.fields.gives.text().startswith("(cmp (n 音乐)")
    user.press(form.apply_button)
    assert form.status.text() == "✓ Applied. It fires in this sentence."
    assert "cmp" in [node.tag for node in user.window.panes["stb"].canvas.model.nodes()]
    assert len(user.press(form.fields.show_button).table.rows) == 1


def test_labels_operators_and_actions_are_completed(user):
    fields = user.panel("form").fields
    user.type(fields.pattern, "ADV")
    assert fields.pattern.list.offered[0].about
    user.key(fields.pattern, Qt.Key_Tab)
    user.type(fields.pattern, " $")
    assert "$+" in [offer.text for offer in fields.pattern.list.offered]
    user.type(fields.pattern, "+ VP")
    user.key(fields.pattern, Qt.Key_Escape)
    user.type(fields.do, "ma")
    for key in (Qt.Key_Tab, Qt.Key_Down, Qt.Key_Return, Qt.Key_Space, Qt.Key_I, Qt.Key_Tab):
        user.key(fields.do, key)
    assert (fields.pattern.text(), fields.do.text()) == ("ADVP $+ VP", "make it ind")


@pytest.mark.parametrize(
    ("pattern", "action", "cause"),
    [
        ("VP < (", "make it obj", "⚠"),
        ("VP", "make x obj", "names no node “x”"),
        ("VP", "", "needs an action"),
    ],
)
def test_a_broken_rule_is_explained_and_never_written(user, pattern, action, cause):
    before, form = own_text(user), user.panel("form")
    user.enter(form.fields.do, action)
    user.enter(form.fields.pattern, pattern)
    assert cause in form.status.text()
    assert (own_text(user), form.fields.pattern.text()) == (before, pattern)


def test_an_inherited_rule_keeps_only_its_changes_and_can_be_reset(user, answers):
    user.write("# my comment\n")
    form = user.panel("form")
    user.enter(form.finder, "link.apposition")
    user.enter(form.fields.about, "Mine")
    assert own_text(user).endswith('# my comment\n\n[[rule]]\nid = "link.apposition"\nabout = "Mine"\n')
    user.key(form.fields.on, Qt.Key_Space)
    user.press(form.apply_button)
    assert "link.apposition" in user.window.rules.rule_set("stb").disabled
    answers.will("Reset")
    user.press(form.remove_button)
    assert "link.apposition" not in own_text(user)
    assert "# my comment" in own_text(user)
    assert form.fields.on.isChecked()


@pytest.mark.parametrize("target", ["stb", "ccg", "tags"])
def test_the_form_gives_back_every_bundled_rule_as_it_was(user, target):
    form = user.panel("form")
    for rule in user.window.rules.rule_set(target).by_id.values():
        form.open_rule(rule.id, target)
        assert form.fields.table() == rule.table


def test_a_rule_is_renamed_but_never_over_another(user):
    user.click_node("NP-OBJ")
    form = user.panel("form")
    user.enter(form.fields.do, "make it cmp")
    user.enter(form.fields.name, "link.apposition")
    assert "already a rule" in form.status.text()
    user.enter(form.fields.name, "my.object")
    assert own_text(user).count("[[rule]]") == 1
    assert "my.object" in own_text(user)


def test_what_was_typed_survives_a_click_elsewhere(user, answers):
    user.click_node("NP-OBJ")
    form = user.panel("form")
    pattern = form.fields.pattern.text()
    user.from_menu(form.fields.action_menu, "make …", "make it cmp")
    user.click_node("VV")
    user.window.panes["ccg"].canvas.choose([0])
    user.press(form.new_button)
    assert answers.offered == ["Apply", "Discard it"]
    assert form.fields.pattern.text() == pattern
    user.press(form.apply_button)
    assert "make it cmp" in own_text(user)


def test_the_count_of_an_older_pattern_is_dropped(user):
    form = user.panel("form")
    user.type(form.fields.pattern, "NN")
    form.flush()
    user.type(form.fields.pattern, " > NP-OBJ")
    assert form.fields.count.text() == "Counting…"
    user.wait()
    assert form.fields.count.text() == "Matches: 2. Sentences: 2."


def test_a_ccg_rule_for_a_tct_tree_goes_into_the_tct_file(use):
    user = use(*TCT_SAMPLE)
    user.window.panes["ccg"].canvas.choose([1])
    form = user.panel("form")
    user.from_menu(form.fields.action_menu, "make …", "make it adjunct")
    user.press(form.apply_button)
    assert "make it adjunct" in own_text(user, "ccg", "tct")
    assert "[[rule]]" not in own_text(user, "ccg", "ctb")


def test_a_function_tag_rule_is_made_and_explained_on_a_bare_tree(use, tmp_path):
    (tmp_path / "bare.mrg").write_text("(IP (NP (PN 我)) (VP (VV 喜欢) (NP (NN 音乐))))", encoding="utf-8")
    user = use(tmp_path / "bare.mrg")
    user.click_node("NP")
    form = user.panel("form")
    user.choose(form.findChild(TargetBox), "Function tags")
    user.enter(form.fields.do, "tag it TPC")
    assert form.status.text() == "✓ Applied. It fires in this sentence."
    why = user.from_node_menu("Why not my.rule-1?")
    assert why.table.rows[0][-1] == "✓ fired"


def test_the_count_sees_the_marks_that_the_rule_sees(user):
    user.write("[[rule]]\nid = 'mine'\nstage = 'component'\nmatch = 'NP-OBJ{!role}'\ndo = ['make it cmp']")
    form = user.panel("form")
    user.enter(form.finder, "mine")
    assert form.fields.count.text() == "Matches: 2. Sentences: 2."
    user.choose(form.fields.stage, "word")
    assert form.fields.count.text() == "Matches: 0. Sentences: 0."
