import pytest
from PySide6.QtCore import Qt

from treestudio.gui import selection
from treestudio.gui.runs import score_text


@pytest.fixture
def panel(window):
    return window.drawer.show_panel("rules")


def write(panel, text):
    panel.editor.setPlainText(text)
    panel.flush()


@pytest.mark.parametrize(("slot", "target"), [("stb", "stb"), ("ccg", "ccg"), ("tags", "tags")])
def test_a_rule_of_any_set_is_switched_off_by_its_box(window, panel, slot, target):
    panel.sets.choose_slot(slot)
    panel.list.view.item(0).setCheckState(Qt.CheckState.Unchecked)
    assert panel.rule in window.rules.rule_set(target).disabled
    panel.list.view.item(0).setCheckState(Qt.CheckState.Checked)
    assert not window.isWindowModified()


def test_another_set_changes_the_score_and_can_be_reverted(window, panel, settle):
    settle(window)
    before = score_text(window.runs, "stb")
    panel.sets.use("paper")
    settle(window)
    assert "▼" in score_text(window.runs, "stb")
    window.runs.revert()
    settle(window)
    assert (score_text(window.runs, "stb"), panel.sets.set_button.text()) == (before, "default")


def test_a_setting_goes_into_the_users_file(window, panel):
    menu = panel.sets.settings_button.menu()
    menu.aboutToShow.emit()
    other = next(action for action in menu.actions() if action.isCheckable() and not action.isChecked())
    other.trigger()
    name, value = other.text().split(" = ")
    assert window.rules.rule_set("stb").settings[name] == value


def test_a_new_rule_can_be_renamed_and_deleted(window, panel):
    panel.new_button.click()
    write(panel, panel.editor.toPlainText().replace("my.rule-1", "mine") + "\n# 我的规则")
    assert "mine" in window.rules.rule_set("stb").by_id
    assert "my.rule-1" not in window.rules.draft("stb").text
    assert "# 我的规则" in window.rules.draft("stb").text
    panel.reset_button.click()
    assert window.rules.draft("stb").is_plain


def test_broken_toml_is_marked_on_its_line(window, panel):
    panel.whole_file.setChecked(True)
    write(panel, 'version = 1\nextends = "default"\ndisable = oops\n')
    assert panel.editor.extraSelections()[0].cursor.selectedText() == "disable = oops"
    assert window.panes["stb"].canvas.model is not None


def test_a_runaway_rule_is_named_and_the_last_good_diagram_stays(open_window, tmp_path, settle, monkeypatch):
    (tmp_path / "a.mrg").write_text(f"(IP (NP-SBJ (NN {'a' * 60}!)) (VP (VV 来)))", encoding="utf-8")
    window = open_window(tmp_path / "a.mrg")
    panel, diagram = window.drawer.show_panel("rules"), window.panes["stb"].canvas.model
    monkeypatch.setattr(selection, "_PATIENCE", 0)
    write(panel, "[[rule]]\nid = 'runaway'\nstage = 'note'\nmatch = '__ < /^(a|aa)+$/'\ndo = ['note it x']")
    assert window.selection.converting
    settle(window)
    assert "rule runaway" in panel.message.text()
    assert window.panes["stb"].canvas.model is diagram


def test_a_rule_file_changed_in_another_editor_is_read_again(window, panel, tmp_path):
    (tmp_path / "mine.toml").write_text('version = 1\nextends = "default"\n', encoding="utf-8")
    window.rules.use("stb", tmp_path / "mine.toml")
    (tmp_path / "mine.toml").write_text('version = 1\nextends = "paper"\n', encoding="utf-8")
    window.watcher.look()
    assert (window.rules.draft("stb").extends, window.isWindowModified()) == ("paper", False)
