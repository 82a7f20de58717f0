import json

import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QHelpEvent, QTextCursor
from PySide6.QtWidgets import QApplication, QToolTip

from treestudio.analysis.spr.structures import Side
from treestudio.gui import dialogs
from treestudio.gui.studies import source
from treestudio.trees import parse_tree

LEFT = "[vp [vp 不/d 看/v ] 报/n ]\n"
RIGHT = "[vp 不/d [vp 看/v 书/n ] ]\n"
TOPIC = "[dj-ZW 大象/n [dj-ZW 鼻子/n 长/a ] ]\n"
SERIAL = "[dj-ZW 他/r [vp-LW 带头/v 飞/v ] ]\n"
BUTTON = Qt.MouseButton.LeftButton


@pytest.fixture
def window(open_window, tmp_path):
    (tmp_path / "trees.tct").write_text(SERIAL + RIGHT + LEFT + RIGHT + TOPIC, "utf-8")
    return open_window(tmp_path / "trees.tct")


@pytest.fixture
def show(window, settle):
    def panel(name):
        shown = window.drawer.show_panel(name)
        settle(window)
        return shown

    return panel


@pytest.fixture
def click(qtbot, window, settle):
    """Clicks a button, or a cell of a table, and waits for the work that it starts."""

    def press(widget, *cell):
        if cell:
            place = widget.view.visualRect(widget.view.model().index(*cell)).center()
            qtbot.mouseClick(widget.view.viewport(), BUTTON, pos=place)
        else:
            qtbot.mouseClick(widget, BUTTON)
        settle(window)

    return press


@pytest.fixture
def listed(window):
    lists = []
    window.selection.list_opened.connect(lambda _, places: lists.append([place.index for place in places]))
    return lists


def choose(box, key):
    box.setCurrentIndex(box.findData(key))
    box.activated.emit(box.currentIndex())


def test_a_relation_shows_both_sides_and_leads_to_its_sentences(window, show, click, listed):
    panel = show("spr")
    assert panel.relations.rows == [("d ^v n", 1, 2, 0.3333, 0.6667, 3, 0)]
    click(panel.relations, 0, 0)
    assert [panel.examples[side].rows[0][0] for side in Side] == ["[不 看] 报", "不 [看 书]"]
    click(panel.relations, 0, 2)
    assert listed == [[1, 2, 3], [1, 3]]
    click(panel.examples[Side.LEFT], 0, 0)
    assert window.selection.index == 2
    assert window.selection.analysis.tree.nodes()[window.selection.node].text() == "不看"


def test_relations_are_filtered_by_label(show, click, qtbot):
    panel = show("spr")
    panel.unlicensed.setChecked(True)
    qtbot.keyClicks(panel.labels, "a")
    assert [row[0] for row in panel.relations.rows] == ["n ^n a"]


def test_the_study_from_tags_names_its_grammar_and_can_be_cancelled(window, show, click, qtbot):
    panel = show("spr")
    choose(panel.source.method, "tags")
    choose(panel.source.teacher, "corpus")
    panel.source.run_button.click()
    assert panel.source.run_button.text() == "Cancel"
    panel.source.run_button.click()
    assert (panel.source.status.text(), panel.relations.rows) == ("Cancelled.", [])
    click(panel.source.run_button)
    assert "these same sentences (5 sentences)" in panel.source.status.text()
    assert sum(panel.relations.rows[0][1:3]) == pytest.approx(3, abs=0.01)


def test_recall_leads_to_structures_and_sentences_and_growth_is_saved(
    show, click, listed, tmp_path, monkeypatch
):
    panel = show("recall")
    choose(panel.source.teacher, "corpus")
    click(panel.source.run_button)
    assert panel.results.rows[1][:3] == ("1 < TF ≤ 10", 1, 1)
    click(panel.results, 1, 0)
    click(panel.structures, 0, 0)
    assert listed == [[1, 2, 3]]
    choose(panel.shown, "growth")
    assert panel.results.rows[-1][:2] == (5, 1)
    monkeypatch.setattr(dialogs, "save_file", lambda *_: tmp_path / "growth.svg")
    click(panel.plot_button)
    assert "from words and tags" in (tmp_path / "growth.svg").read_text("utf-8")


def test_a_ratio_leads_to_its_sentences_in_the_papers_notation(show, click, listed):
    panel = show("topics")
    assert panel.ratios.rows == [("trees.tct", 5, 1, 20, 1, 20, 3, 60)]
    click(panel.ratios, 0, 2)
    assert listed == [[4]]
    assert panel.notation.toPlainText() == "SSP0: [大象] [鼻子] {长}  Topic"


def middle_of(notation, word):
    cursor = QTextCursor(notation.document())
    cursor.setPosition(notation.places[word][0])
    return notation.cursorRect(cursor).center() + QPoint(4, 0)


def test_a_candidate_shows_its_score_on_hover(show):
    notation = show("topics").notation
    place, viewport = middle_of(notation, 2), notation.viewport()
    QApplication.sendEvent(viewport, QHelpEvent(QEvent.Type.ToolTip, place, viewport.mapToGlobal(place)))
    assert "飞/v<br>HF(V) × HF(L2, L1, V) × HF(V, R1, R2)<br>= 0." in QToolTip.text()


def test_a_correction_is_undone_exported_and_saved_with_the_project(
    window, show, click, qtbot, tmp_path, monkeypatch, open_window, settle
):
    panel = show("topics")
    qtbot.mouseClick(panel.notation.viewport(), BUTTON, pos=middle_of(panel.notation, 2))
    assert window.selection.analysis.tree.nodes()[window.selection.node].text() == "飞"
    click(panel.core_button)
    corrected = "SP0: [他] 带头 {飞}  Subject–predicate · corrected"
    assert panel.notation.toPlainText() == corrected
    panel.notation.select_words((0, 1))
    click(panel.unmark_button)
    assert panel.ratios.rows[0][4] == 0
    window.workspace.undo()
    assert (panel.notation.toPlainText(), panel.ratios.rows[0][4]) == (corrected, 1)

    monkeypatch.setattr(dialogs, "save_file", lambda *_: tmp_path / "marks.json")
    click(panel.export_button)
    assert json.loads((tmp_path / "marks.json").read_text("utf-8"))[0]["clauses"][0]["core"] == "飞"

    monkeypatch.setattr(dialogs, "save_file", lambda *_: tmp_path / "project")
    assert window.saver.save_as_project()
    window.workspace.close()
    reopened = open_window(tmp_path / "project")
    panel = reopened.drawer.show_panel("topics")
    settle(reopened)
    assert panel.notation.toPlainText() == corrected
    click(panel.revert_button)
    assert "{带头}" in panel.notation.toPlainText()


def test_marks_from_tags_are_scored_against_the_trees(show, click, listed, tmp_path, monkeypatch):
    other_head = SERIAL.replace("vp-LW", "vp-1")
    (tmp_path / "other.tct").write_text((other_head + RIGHT + TOPIC) * 3, "utf-8")
    monkeypatch.setattr(dialogs, "open_files", lambda *_: [tmp_path / "other.tct"])
    panel = show("topics")
    choose(panel.source.method, "words")
    choose(panel.source.teacher, "ask")
    click(panel.source.run_button)
    assert panel.source.status.text() == "Statistics from other.tct (9 sentences)."
    assert panel.accuracy["core"].text() == "Core 80.0%"
    click(panel.accuracy["core"])
    assert listed == [[0]]


def test_edited_word_classes_change_the_marks(show, click, tmp_path, monkeypatch):
    panel, path = show("topics"), tmp_path / "classes.toml"
    monkeypatch.setattr(dialogs, "save_file", lambda *_: path)
    panel.classes_menu.actions()[0].trigger()
    show("topics")
    path.write_text(path.read_text("utf-8").replace('"!vN"', '"!带头/v"'), "utf-8")
    click(panel.source.run_button)
    assert "带头 {飞}" in panel.notation.toPlainText()


def test_a_text_file_is_studied_on_its_own_until_undone(window, show, settle, tmp_path, monkeypatch):
    tree = parse_tree("(dj (r 她) (v 笑))")
    monkeypatch.setattr(source, "parse_file", lambda *_: ("tct", [tree]))
    monkeypatch.setattr(dialogs, "open_files", lambda *_: [tmp_path / "story.txt"])
    panel = show("topics")
    choose(panel.source.scope, "ask")
    settle(window)
    assert (panel.source.scope.currentText(), panel.ratios.rows[0][:2]) == (
        "story.txt",
        ("added sentences", 1),
    )
    window.workspace.undo()
    assert (panel.source.scope.currentText(), panel.ratios.rows) == ("Open corpus", [])


def test_an_edit_during_the_count_is_pointed_out(window, show, settle, click):
    panel = show("spr")
    panel.run()
    window.workspace.append([window.workspace.sentences[0].tree()], "tct")
    settle(window)
    assert "has changed" in panel.source.status.text()
    click(panel.source.run_button)
    assert "in 6 sentences" in panel.source.status.text()
