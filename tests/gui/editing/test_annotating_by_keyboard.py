"""Editing in the real window, where an edit is stored, converted again and can be undone."""

import random

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QInputMethodQueryEvent, QKeyEvent
from PySide6.QtWidgets import QApplication

from treestudio.trees import format_tree

Key, Modifier = Qt.Key, Qt.KeyboardModifier
TREE = "(IP (NP-SBJ (NT 明天)) (VP (ADVP (AD 也)) (VP (VV 下) (NP-OBJ (NN 雨)))) (PU 。))"


@pytest.fixture
def desk(open_window, tmp_path, qtbot):
    (tmp_path / "one.mrg").write_text(TREE, encoding="utf-8")
    window = open_window(tmp_path / "one.mrg")
    qtbot.waitUntil(window.isActiveWindow)
    return window


def press(qtbot, *keys):
    for key in keys:
        key, modifier = key if isinstance(key, tuple) else (key, Modifier.NoModifier)
        qtbot.keyClick(QApplication.focusWidget(), key, modifier)


def components(window):
    return [part.tag for part in window.panes["stb"].canvas.model.children[0].children if part.text()]


def test_three_keys_correct_the_diagram_and_one_undoes_it(desk, qtbot):
    press(qtbot, (Key.Key_2, Modifier.ControlModifier), "j", "a", "d")
    assert components(desk) == ["adv", "adv", "prd", "obj"]
    assert desk.selection.sentence.gold_stb().children[0].children[0].tag == "adv"
    press(qtbot, (Key.Key_Z, Modifier.ControlModifier))
    assert components(desk) == ["sbj", "adv", "prd", "obj"]


def test_the_diagram_follows_an_edit_of_the_source_tree(desk, qtbot):
    press(qtbot, (Key.Key_1, Modifier.ControlModifier), "j", "b", Key.Key_Return, *"np-tm", Key.Key_Return)
    assert format_tree(desk.selection.sentence.tree()) == TREE.replace("SBJ", "TMP")
    qtbot.waitUntil(lambda: not desk.selection.converting)
    assert components(desk)[0] == "adv"


@pytest.mark.parametrize("view", ["source", "stb", "ccg"])
def test_keys_pressed_at_random_break_nothing_and_move_no_word(desk, qtbot, view):
    rng, pane = random.Random(view), desk.panes[view]
    desk.panes.activate(view)
    arrows = [Key.Key_Left, Key.Key_Right, Key.Key_Up, Key.Key_Down]
    keys = [
        *arrows * 2,
        (Key.Key_Right, Modifier.ShiftModifier),
        Key.Key_Delete,
        Key.Key_Space,
        *"mwbeaopcx13,/[]",
    ]
    for _ in range(120):
        press(qtbot, rng.choice(keys))
        for _ in range(2):
            if pane.editor.prompt:
                press(qtbot, Key.Key_Down, Key.Key_Return)
        if pane.editor.prompt:
            press(qtbot, Key.Key_Escape)
        assert pane.canvas.model.text() == "明天也下雨。"
    assert desk.selection.sentence.has_gold or format_tree(desk.selection.sentence.tree()) != TREE


def test_with_nothing_selected_a_key_asks_for_its_word_and_lets_it_go(desk, qtbot):
    canvas = desk.panes["stb"].canvas
    press(qtbot, (Key.Key_2, Modifier.ControlModifier), "d", "a")
    assert (components(desk), canvas.selection) == (["adv", "adv", "prd", "obj"], ())
    press(qtbot, "k", "b")
    query = QInputMethodQueryEvent(Qt.InputMethodQuery.ImEnabled)
    QApplication.sendEvent(QApplication.focusWidget(), query)
    assert query.value(Qt.InputMethodQuery.ImEnabled) is False
    press(qtbot, "c")
    assert [element.tag for element in canvas.model.nodes() if element.word == "也"] == ["c"]
    press(qtbot, "k", "b", Key.Key_Escape)
    assert (canvas.selection, len(desk.workspace.history.done)) == ((), 2)


def test_a_key_that_is_held_down_or_is_a_shortcut_picks_no_word(desk, qtbot):
    canvas = desk.panes["stb"].canvas
    press(qtbot, (Key.Key_2, Modifier.ControlModifier), "d")
    for modifier, repeated in ((Modifier.NoModifier, True), (Modifier.AltModifier, False)):
        QApplication.sendEvent(canvas, QKeyEvent(QKeyEvent.Type.KeyPress, Key.Key_D, modifier, "d", repeated))
    assert canvas.jump_keys
    assert not desk.workspace.history.done


def test_shift_picks_the_first_of_several_words(desk, qtbot):
    press(qtbot, (Key.Key_2, Modifier.ControlModifier), "i", (Key.Key_A, Modifier.ShiftModifier), "b")
    assert components(desk) == ["ind", "prd", "obj"]


def test_a_word_is_split_by_number_and_a_part_is_picked_by_its_own_key(desk, qtbot):
    canvas = desk.panes["stb"].canvas
    press(qtbot, (Key.Key_2, Modifier.ControlModifier), *"ta1", *"wa1")
    assert canvas.model.words()[:2] == ["明", "天"]
    press(qtbot, *"kea")
    assert [e.attributes["mod"] for e in canvas.model.nodes() if "mod" in e.attributes] == ["a↗t"]


def test_three_keys_give_a_word_a_tag_that_was_seen(desk, qtbot):
    press(qtbot, (Key.Key_1, Modifier.ControlModifier), *"kb1")
    assert format_tree(desk.selection.sentence.tree()) == TREE.replace("(AD 也)", "(NT 也)")


def test_three_keys_bracket_two_words_of_a_derivation(desk, qtbot):
    press(qtbot, (Key.Key_3, Modifier.ControlModifier), *"wbc")
    assert "也下" in [step.text() for step in desk.selection.sentence.gold_ccg().nodes()]
