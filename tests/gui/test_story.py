"""The main job, with real clicks and keys."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QTextCursor

from treestudio.gui import dialogs
from treestudio.rules import load_rules

LEFT = Qt.MouseButton.LeftButton


def test_from_a_node_to_its_rule_to_a_new_score(window, qtbot, settle, monkeypatch, tmp_path):
    source, diagram, derivation = (window.panes[view].canvas for view in ("source", "stb", "ccg"))
    rows = window.sentence_list.view
    qtbot.mouseClick(rows.viewport(), LEFT, pos=rows.visualRect(rows.model().index(1, 0)).center())
    settle(window)
    assert source.model.text() == diagram.model.text() == derivation.model.text() == "妹妹喜欢音乐。"
    assert window.panes["stb"].info.text() == "F1 100.0"
    score = window.runs.latest("stb").overall.f1

    subject = [element.tag for element in diagram.model.nodes()].index("sbj")
    qtbot.mouseClick(diagram.viewport(), LEFT, pos=diagram.node_center(subject))
    assert "NP-SBJ" in {source.model.nodes()[node].label for node in source.highlight}
    assert {derivation.model.nodes()[node].text() for node in derivation.highlight} == {"妹妹"}
    assert "妹妹" in window.panes["ccg"].footer.text()

    trace, rule = window.drawer.panel("trace").table, diagram.model.nodes()[subject].rules[0]
    assert trace.rows[0][1] == rule
    cell = trace.view.visualRect(trace.view.model().index(0, 1)).center()
    qtbot.mouseClick(trace.view.viewport(), LEFT, pos=cell)
    assert subject in diagram.highlight
    qtbot.mouseDClick(trace.view.viewport(), LEFT, pos=cell)

    panel = window.drawer.panel("rules")
    assert panel.isVisible()
    panel.editor.moveCursor(QTextCursor.MoveOperation.Start)
    assert panel.editor.find("make it sbj")
    qtbot.keyClicks(panel.editor, "make it in")
    qtbot.waitUntil(lambda: panel.message.text().startswith("✗"))
    assert panel.editor.extraSelections()[0].cursor.selectedText().startswith("do = ")
    assert diagram.model.nodes()[subject].tag == "sbj"

    qtbot.keyClicks(panel.editor, "d")
    qtbot.waitUntil(lambda: "ind" in [element.tag for element in diagram.model.nodes()])
    settle(window)
    assert window.panes["stb"].info.text() != "F1 100.0"
    assert window.runs.latest("stb").overall.f1 < score
    assert "▼" in window.score.text()

    monkeypatch.setattr(dialogs, "save_file", lambda *_: tmp_path / "mine.toml")
    qtbot.mouseClick(panel.save_button, LEFT)
    saved = (tmp_path / "mine.toml").read_text(encoding="utf-8")
    assert "match" not in saved
    assert "make it ind" in load_rules(tmp_path / "mine.toml").by_id[rule].do
    assert not window.isWindowModified()

    qtbot.mouseClick(window.score, LEFT)
    worst = window.drawer.panel("evaluation").sentences
    assert [row[1] for row in worst.rows] == sorted(row[1] for row in worst.rows)
    qtbot.mouseClick(
        worst.view.viewport(), LEFT, pos=worst.view.visualRect(worst.view.model().index(0, 3)).center()
    )
    assert diagram.model.text() == str(worst.rows[0][3])


def test_a_click_in_any_pane_lights_up_the_other_two(window, qtbot):
    window.selection.open(1)
    for pane in window.panes.each():
        nodes = pane.canvas.model.nodes()
        node = next(
            number for number, node in enumerate(nodes) if node.text() == "音乐" or node.text() == "音乐。"
        )
        qtbot.mouseClick(pane.canvas.viewport(), LEFT, pos=pane.canvas.node_center(node))
        for other in window.panes.each():
            assert bool(other.canvas.selection) == (other is pane)
            lit = [other.canvas.model.nodes()[n].text() for n in other.canvas.highlight]
            assert other is pane or any("音乐" in text for text in lit)
