import pytest
from PySide6.QtCore import Qt

from treestudio.gui import dialogs
from treestudio.rules.editing import with_rule

TREES = """(IP (NP-SBJ (PN 我)) (VP (VV 喝) (NP-OBJ (NN 茶))))
(IP (NP-SBJ (NN 小猫)) (VP (VV 睡觉)))
(IP (NP-SBJ (PN 他)) (VP (VV 写) (NP-OBJ (NN 信))))
"""


@pytest.fixture
def own(open_window, tmp_path, qtbot):
    (tmp_path / "a.mrg").write_text(TREES, encoding="utf-8")
    window = open_window(tmp_path / "a.mrg")
    qtbot.waitUntil(window.panes["stb"].canvas.hasFocus)
    return window


def tags(window):
    return [element.tag for element in window.panes["stb"].canvas.model.nodes()]


def subjects_become_independent(window):
    rule = window.selection.analysis.stb.output.nodes()[2].rules[0]
    window.rules.set_text(
        "stb", "ctb", with_rule(window.rules.draft("stb").text, {"id": rule, "do": ["make it ind"]})
    )


def test_one_key_accepts_one_goes_on_and_undo_goes_back_to_the_sentence(own, qtbot):
    qtbot.keyClicks(own.panes["stb"].canvas, "gngn")
    assert [sentence.status for sentence in own.workspace.sentences] == ["done", "done", "new"]
    assert (own.selection.index, own.sentence_list.tally.text()) == (2, "✓ 2/3")
    qtbot.keyClick(own, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert (own.selection.index, own.selection.sentence.has_gold) == (1, False)
    assert "sentence 2" in own.status.message.text()


def test_a_correction_in_the_diagram_becomes_gold_that_rules_never_change(own, qtbot):
    canvas = own.panes["stb"].canvas
    qtbot.mouseClick(
        canvas.viewport(), Qt.MouseButton.LeftButton, pos=canvas.node_center(tags(own).index("obj"))
    )
    qtbot.keyClicks(canvas, "c")
    assert "cmp" in tags(own)
    assert (own.selection.sentence.status, own.panes["stb"].gold_action.isChecked()) == ("progress", True)
    gold = own.selection.sentence.stb
    subjects_become_independent(own)
    assert own.selection.sentence.stb == gold


def test_editing_or_accepting_the_output_never_replaces_other_gold_unasked(own, qtbot, answers, settle):
    qtbot.keyClicks(own.panes["stb"].canvas, "g")
    gold = own.selection.sentence.stb
    subjects_become_independent(own)
    settle(own)
    own.panes["stb"].output_action.trigger()
    qtbot.keyClicks(own.panes["stb"].canvas, "g")
    assert "differs" in answers.messages[0]
    assert not own.selection.commit("stb", own.selection.shown("stb").copy(), "Edit")
    assert (own.selection.sentence.stb, "sbj" in tags(own)) == (gold, True)


def test_a_note_stays_with_its_sentence_and_the_list_filters(own, qtbot, settle):
    listing = own.sentence_list
    own.commands["note"].trigger()
    qtbot.keyClicks(listing.note, "long gap")
    own.commands["next"].trigger()
    own.commands["doubtful"].trigger()
    assert [(s.note, s.status) for s in own.workspace.sentences[:2]] == [
        ("long gap", "new"),
        ("", "doubtful"),
    ]
    for title, expected in (("Doubtful", [1]), ("With a note", [0]), ("To do", [0, 2])):
        listing.filter.setCurrentText(title)
        settle(own)
        assert listing.model.indices == expected
    listing.search.setText("写信")
    qtbot.waitUntil(lambda: listing.model.indices == [2])


def test_two_annotators_settle_their_differences(own, qtbot, settle, tmp_path, monkeypatch):
    qtbot.keyClicks(own.panes["stb"].canvas, "gng")
    theirs = "".join(sentence.stb for sentence in own.workspace.sentences).replace("sbj", "ind")
    (tmp_path / "theirs.xml").write_text(f"<jbw>{theirs}</jbw>", encoding="utf-8")
    monkeypatch.setattr(dialogs, "open_files", lambda *_: [tmp_path / "theirs.xml"])
    panel = own.drawer.show_panel("annotators")
    for button in (panel.open_button, panel.theirs_button, panel.mine_button):
        qtbot.mouseClick(button, Qt.MouseButton.LeftButton)
        settle(own)
    assert panel.differences.rows == []
    assert ["<ind>" in sentence.stb for sentence in own.workspace.sentences[:2]] == [True, False]
    assert ("prd", 100.0, 2, 2, 2) in panel.labels.rows


def test_exported_stb_comes_back_as_gold_in_one_step(own, settle, tmp_path, monkeypatch):
    monkeypatch.setattr(dialogs, "save_file", lambda *_: tmp_path / "out.xml")
    monkeypatch.setattr(dialogs, "open_files", lambda *_: [tmp_path / "out.xml"])
    for command in ("export", "import-gold"):
        own.commands[command].trigger()
        settle(own)
    assert own.score.text() == "STB F1 100.00"
    own.commands["undo"].trigger()
    assert not any(sentence.has_gold for sentence in own.workspace.sentences)
