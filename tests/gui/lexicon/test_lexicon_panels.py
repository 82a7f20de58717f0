import pytest
from nltk.ccg import lexicon
from PySide6.QtCore import Qt

from treestudio.gui import dialogs

TREES = """\
(IP (NP-SBJ (PN 我)) (VP (VV 淘) (NP-OBJ (NN 画))))
(NP (CP (IP (NP-SBJ (PN 他)) (VP (VV 淘))) (DEC 的)) (NP (NN 书)))
(IP (NP-SBJ (NN 孩子)) (VP (VV 睡)))
"""
LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def window(open_window, settle, tmp_path):
    path = tmp_path / "trees.mrg"
    path.write_text(TREES, encoding="utf-8")
    window = open_window(path)
    settle(window)
    return window


@pytest.fixture
def show(window, settle):
    def show(name):
        panel = window.drawer.show_panel(name)
        settle(window)
        return panel

    return show


def click_row(qtbot, table, first_cell):
    index = table.view.model().index([row[0] for row in table.rows].index(first_cell), 0)
    table.view.scrollTo(index)
    qtbot.mouseClick(table.view.viewport(), LEFT, pos=table.view.visualRect(index).center())


def has_gap(window, settle):
    window.selection.open(1)
    settle(window)
    return str(window.selection.shown("ccg").leaves()[1].category) == r"(S[dcl]\NP)/NP"


def test_a_row_leads_to_its_word_in_each_of_its_sentences(window, show, settle, qtbot):
    panel = show("lexicon")
    assert panel.table.rows[0] == ("淘", "VV", r"(S[dcl]\NP)/NP", 2, 0.0)
    assert ["coverage (%)", 100.0] in panel.statistics.rows
    selection = window.selection
    click_row(qtbot, panel.table, "淘")
    for index in (0, 1):
        if index:
            selection.open(index)
        settle(window)
        assert (selection.index, selection.view) == (index, "ccg")
        assert selection.shown("ccg").nodes()[selection.node].word == "淘"


def test_a_rule_leads_to_its_step(window, show, settle, qtbot):
    panel = show("lexicon")
    qtbot.keyClick(panel.kind, Qt.Key.Key_End)
    click_row(qtbot, panel.table, r"NP → S[dcl]/(S[dcl]\NP)")
    settle(window)
    assert window.selection.index == 1
    assert window.selection.shown("ccg").nodes()[window.selection.node].combinator == ">T"


def test_the_lexicon_exports_as_tsv_and_for_nltk(show, qtbot, monkeypatch, tmp_path):
    panel = show("lexicon")
    monkeypatch.setattr(dialogs, "save_file", lambda parent, title, name, filter: tmp_path / name)
    qtbot.mouseClick(panel.tsv_button, LEFT)
    qtbot.mouseClick(panel.nltk_button, LEFT)
    assert "淘\tVV\t(S[dcl]\\NP)/NP\t2\t0.0" in (tmp_path / "ccg-words.tsv").read_text(encoding="utf-8")
    assert lexicon.fromstring((tmp_path / "lexicon.ccg").read_text(encoding="utf-8")).categories("睡")


def test_frames_are_counted_on_opening_and_change_nothing_in_the_project(window, settle):
    assert has_gap(window, settle)
    assert window.workspace.data("verb-frames") is None


def test_a_choice_changes_the_derivation_until_it_is_withdrawn(window, show, settle, qtbot):
    panel = show("frames")
    click_row(qtbot, panel.table, "淘")
    assert panel.boxes["transitive"].isChecked()
    qtbot.keyClick(panel.boxes["transitive"], Qt.Key.Key_Space)
    assert not has_gap(window, settle)
    assert panel.table.rows[0] == ["淘", 2, 1, 0, 0, "none of these", "my choice"]
    assert window.workspace.data("verb-frames")["frames"]["choices"] == {"淘": {"transitive": False}}
    qtbot.mouseClick(panel.reset_button, LEFT)
    assert has_gap(window, settle)


def test_frames_can_be_saved_switched_off_and_loaded(window, show, settle, qtbot, monkeypatch, tmp_path):
    panel, path = show("frames"), tmp_path / "frames.toml"
    monkeypatch.setattr(dialogs, "save_file", lambda *_: path)
    monkeypatch.setattr(dialogs, "open_files", lambda *_: [path])
    qtbot.mouseClick(panel.save_button, LEFT)
    qtbot.keyClick(panel.source, Qt.Key.Key_End)
    assert not has_gap(window, settle) and not panel.table.rows
    qtbot.keyClick(panel.source, Qt.Key.Key_Up)
    assert not has_gap(window, settle)
    qtbot.mouseClick(panel.load_button, LEFT)
    assert has_gap(window, settle)


def test_a_file_that_holds_no_frames_is_refused(show, qtbot, monkeypatch, tmp_path, answers):
    monkeypatch.setattr(dialogs, "open_files", lambda *_: [tmp_path / "trees.mrg"])
    qtbot.mouseClick(show("frames").load_button, LEFT)
    assert "not a file of verb frames" in answers.messages[0]


def test_an_edit_during_the_count_leaves_a_large_lexicon_out_of_date(window, show, settle, monkeypatch):
    monkeypatch.setattr("treestudio.gui.lexicon.panel._COUNTED_UNASKED", 0)
    panel = show("lexicon")
    panel.count()
    window.workspace.edit(0, "Accept", ccg=window.selection.shown("ccg"))
    settle(window)
    assert panel.count_button.text() == "Out of date: count again"
    panel.count()
    settle(window)
    assert panel.count_button.text() == "Count again"
