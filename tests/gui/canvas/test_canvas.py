import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QColor, QHelpEvent, QPalette
from PySide6.QtWidgets import QApplication, QToolTip

from treestudio.gui import dialogs
from treestudio.gui.canvas import Canvas, LegendDialog, export_menu
from treestudio.layout import Difference
from treestudio.layout.palette import DARK
from treestudio.trees import parse_tree

Key, Modifier, LEFT = Qt.Key, Qt.KeyboardModifier, Qt.MouseButton.LeftButton
# IP 0, NP 1, PN 2, 我 3, VP 4, VV 5, 喝 6, NP 7, NN 8, 茶 9
TREE = "(IP (NP (PN 我)) (VP (VV 喝) (NP (NN 茶))))"
LONG = f"(IP {TREE * 34})"


@pytest.fixture
def canvas(qtbot):
    canvas = Canvas("source")
    qtbot.addWidget(canvas)
    canvas.resize(500, 300)
    canvas.set_model(parse_tree(TREE))
    with qtbot.waitExposed(canvas):
        canvas.show()
    return canvas


def click(qtbot, canvas, node, modifier=Modifier.NoModifier):
    qtbot.mouseClick(canvas.viewport(), LEFT, modifier, canvas.node_center(node))


def drag(qtbot, canvas, start, end):
    qtbot.mousePress(canvas.viewport(), LEFT, pos=start)
    qtbot.mouseMove(canvas.viewport(), end)
    qtbot.mouseRelease(canvas.viewport(), LEFT, pos=end)


def test_clicks_select_one_node_or_several(qtbot, canvas):
    told = []
    canvas.selection_changed.connect(told.append)
    click(qtbot, canvas, 4)
    click(qtbot, canvas, 1, Modifier.ControlModifier)
    assert canvas.selection == told[-1] == (4, 1)
    click(qtbot, canvas, 3)
    click(qtbot, canvas, 9, Modifier.ShiftModifier)
    assert canvas.selection == (3, 6, 9)
    qtbot.mouseClick(canvas.viewport(), LEFT, pos=QPoint(2, 2))
    assert told[-1] == ()


def test_sweeping_selects_words(qtbot, canvas):
    drag(qtbot, canvas, canvas.node_center(9), canvas.node_center(6))
    assert canvas.selection == (9, 6)


def test_arrows_walk_the_tree_and_find_the_way_back_down(qtbot, canvas):
    visited = []
    for key in (Key.Key_Right, Key.Key_End, Key.Key_Up, Key.Key_Up, Key.Key_Down, Key.Key_Left):
        qtbot.keyClick(canvas, key)
        visited += canvas.selection
    assert visited == [2, 8, 7, 4, 7, 5]
    qtbot.keyClick(canvas, Key.Key_Left, Modifier.ShiftModifier)
    assert canvas.selection == (5, 2)


def test_a_fold_stands_in_for_what_it_hides(qtbot, canvas):
    click(qtbot, canvas, 4)
    qtbot.keyClick(canvas, Key.Key_Space)
    assert "喝茶" in [text.text for text in canvas.drawing.texts()]
    canvas.select([9])
    assert canvas.selection == (4,)
    qtbot.mouseDClick(canvas.viewport(), LEFT, pos=canvas.node_center(4))
    assert 9 in canvas.drawing.parents


def test_a_long_sentence_wraps_scrolls_and_fits(qtbot, canvas):
    canvas.set_model(parse_tree(LONG))
    qtbot.keyClick(canvas, Key.Key_Plus)
    assert canvas.zoom > 1 and canvas.horizontalScrollBar().maximum() == 0
    drag(qtbot, canvas, QPoint(2, 200), QPoint(2, 50))
    assert canvas.verticalScrollBar().value() == 150
    qtbot.keyClick(canvas, Key.Key_End)
    assert canvas.viewport().rect().contains(canvas.node_center(canvas.selection[0]))
    qtbot.keyClick(canvas, Key.Key_Asterisk)
    qtbot.waitUntil(
        lambda: canvas.verticalScrollBar().maximum() == canvas.horizontalScrollBar().maximum() == 0
    )


def test_every_kind_of_emphasis_looks_different_even_in_grey(canvas):
    def look():
        image = canvas.viewport().grab().toImage()
        grey = image.convertToFormat(image.Format.Format_Grayscale8)
        return bytes(grey.constBits())

    looks = {look()}
    for mark in Difference:
        canvas.set_marks({4: mark})
        looks.add(look())
    canvas.set_marks({})
    canvas.set_highlight([4])
    looks.add(look())
    canvas.select([4])
    assert len(looks | {look()}) == len(Difference) + 3


def test_the_canvas_follows_a_dark_palette(canvas):
    canvas.setPalette(QPalette(QColor("#202020")))
    assert canvas.viewport().grab().toImage().pixelColor(1, 1).name() == DARK.background


def test_hovering_explains_in_plain_text(canvas):
    canvas.explain = lambda node: f"<b>node {node}"
    point = canvas.node_center(4)
    QApplication.sendEvent(
        canvas.viewport(), QHelpEvent(QEvent.Type.ToolTip, point, canvas.mapToGlobal(point))
    )
    assert "&lt;b&gt;node 4" in QToolTip.text()
    QToolTip.hideText()


def test_copying_and_exporting_in_every_format(canvas, tmp_path, monkeypatch):
    monkeypatch.setattr(dialogs, "save_file", lambda *_: tmp_path / "树")
    copy, save = export_menu(lambda: canvas, canvas)
    copied = []
    for action in copy.actions():
        action.trigger()
        data = QApplication.clipboard().mimeData()
        copied.append("茶" in data.text() or data.hasImage() or data.hasFormat("application/pdf"))
    QApplication.clipboard().clear()
    assert copied == [True] * 5
    for action in save.actions():
        action.trigger()
    assert sorted(path.name for path in tmp_path.iterdir()) == [
        f"树.{s}" for s in ("pdf", "png", "svg", "tex", "txt")
    ]


def test_the_legend_shows_every_difference_mark(qtbot):
    dialog = LegendDialog()
    qtbot.addWidget(dialog)
    marked = [dialog.canvas.marks.get(node) for node, _ in dialog.canvas.drawing.handles]
    assert (len(marked), set(marked)) == (len(Difference), set(Difference))
