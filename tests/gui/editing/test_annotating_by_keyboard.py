"""Editing in the real window, where an edit is stored, converted again and can be undone."""

import random

import pytest
from PySide6.QtCore import Qt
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
