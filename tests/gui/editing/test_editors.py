"""Real keys and clicks on a canvas whose edits come straight back to it."""

from itertools import pairwise

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QContextMenuEvent, QInputMethodEvent
from PySide6.QtWidgets import QApplication, QVBoxLayout, QWidget

from treestudio.formats.auto import parse_auto
from treestudio.formats.stb_xml import parse_sentence
from treestudio.formats.tct import format_tct, parse_tct
from treestudio.gui.canvas import Canvas
from treestudio.gui.editing import attach_editor
from treestudio.gui.editing.brackets import BracketDialog
from treestudio.gui.editing.picker import key_codes
from treestudio.trees import Tree, format_tree, parse_tree

Key, LEFT = Qt.Key, Qt.MouseButton.LeftButton
TREE = "(IP (NP-SBJ (PN 他)) (VP (ADVP (AD 也)) (VV 买) (NP-OBJ (NN 新书))))"
DIAGRAM = (
    "<ju><xj><sbj><t>明天</t><r>他</r></sbj><prd><v>要</v></prd><prd><v>看</v></prd>"
    "<obj><a>新</a><n>书</n></obj></xj></ju>"
)
PROOF = (
    r"(<T S 1 2> (<L NP NN NN 鸟 NP>) (<T S\NP 0 2> "
    r"(<L (S\NP)/NP VV VV 捉 (S\NP)/NP>) (<L NP NN NN 虫 NP>) ) )"
)


class Desk:
    def __init__(self, qtbot, view, model):
        self.qtbot, self.window, self.canvas = qtbot, QWidget(), Canvas(view)
        qtbot.addWidget(self.window)
        QVBoxLayout(self.window).addWidget(self.canvas)
        self.editor, self.steps, self.messages = attach_editor(self.canvas), [], []
        self.editor.edited.connect(self.commit)
        self.canvas.message.connect(self.messages.append)
        self.canvas.set_model(model)
        self.window.resize(700, 500)
        with qtbot.waitActive(self.window):
            self.window.show()
            self.window.activateWindow()
        self.canvas.setFocus()

    def commit(self, model, name):
        self.steps.append(name)
        self.canvas.set_model(model, keep_view=True)

    def node(self, name):
        nodes = enumerate(self.canvas.model.nodes())
        return next(n for n, node in nodes if name == (node.label if isinstance(node, Tree) else node.word))

    def click(self, name):
        self.qtbot.mouseClick(self.canvas.viewport(), LEFT, pos=self.canvas.node_center(self.node(name)))

    def press(self, *keys):
        for key in keys:
            for each in key if isinstance(key, str) else [key]:
                self.qtbot.keyClick(QApplication.focusWidget(), each)

    def shift(self, key):
        self.qtbot.keyClick(self.canvas, key, Qt.KeyboardModifier.ShiftModifier)

    def pick(self, name):
        self.press(self.canvas.jump_keys[self.node(name)].lower())

    def compose(self, text):
        """As an input method does: first the spelling, then the characters."""
        field, done = QApplication.focusWidget(), QInputMethodEvent()
        assert field.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
        QApplication.sendEvent(field, QInputMethodEvent("pinyin", []))
        done.setCommitString(text)
        QApplication.sendEvent(field, done)

    @property
    def brackets(self):
        model = self.canvas.model
        return format_tree(model if isinstance(model, Tree) else model.to_tree())


@pytest.fixture
def source(qtbot):
    return Desk(qtbot, "source", parse_tree(TREE))


@pytest.fixture
def stb(qtbot):
    return Desk(qtbot, "stb", parse_sentence(DIAGRAM))


@pytest.fixture
def ccg(qtbot):
    return Desk(qtbot, "ccg", parse_auto(PROOF))


def test_relabelling_completes_from_the_tag_set(source):
    source.click("NP-OBJ")
    source.press(Key.Key_Return, "qp-ex", Key.Key_Return)
    assert source.brackets == TREE.replace("NP-OBJ", "QP-EXT")
    assert source.canvas.hasFocus() and source.canvas.selection == (source.node("QP-EXT"),)


def test_a_function_tag_takes_three_keys_and_its_removal_too(source):
    source.click("ADVP")
    source.press("fm", Key.Key_Return)
    assert "(ADVP-MNR " in source.brackets
    source.press("f", Key.Key_Down, Key.Key_Return)
    assert source.brackets == TREE


def test_wrapping_and_unwrapping(source):
    source.click("VV")
    source.shift(Key.Key_Right)
    source.press("wv", Key.Key_Return)
    assert "(VP (VV 买) (NP-OBJ" in source.brackets
    source.press(Key.Key_Delete)
    assert (source.brackets, source.steps) == (TREE, ["Wrap", "Unwrap"])


def test_a_word_is_split_through_an_input_method_and_merged_again(source):
    assert not source.canvas.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
    source.click("新书")
    source.press("s")
    source.compose("旧　书")
    source.press(Key.Key_Return)
    assert "(NN 旧) (NN 书)" in source.brackets
    source.shift(Key.Key_S)
    assert "(NN 旧书)" in source.brackets


def test_a_new_trace_asks_for_its_antecedent(source):
    source.click("NP-OBJ")
    source.press("e3np", Key.Key_Return)
    source.pick("NP-SBJ")
    assert "(NP-SBJ-1 " in source.brackets and "(NP (-NONE- *T*-1))" in source.brackets


@pytest.mark.parametrize(("node", "moves"), [("ADVP", True), ("VV", False)])
def test_dragging_reattaches_unless_words_would_be_reordered(qtbot, source, node, moves):
    canvas, target = source.canvas, source.canvas.node_center(0)
    qtbot.mousePress(canvas.viewport(), LEFT, pos=canvas.node_center(source.node(node)))
    qtbot.mouseMove(canvas.viewport(), target)
    qtbot.mouseRelease(canvas.viewport(), LEFT, pos=target)
    assert len(canvas.model.children) == 2 + moves
    assert moves or "order of the words" in source.messages[-1]


def test_reattaching_by_keyboard_offers_only_possible_places(source):
    source.click("ADVP")
    source.press("m")
    assert set(source.canvas.jump_keys) == {0, source.node("NP-SBJ")}
    source.pick("IP")
    assert source.brackets.startswith("(IP (NP-SBJ (PN 他)) (ADVP")


def test_bracket_text_shows_errors_as_it_is_typed(qtbot, source):
    source.press("t")
    dialog = source.canvas.findChild(BracketDialog)
    dialog.text.selectAll()
    qtbot.keyClicks(dialog.text, "(NP (NN a)")
    assert "closing bracket is missing" in dialog.status.text() and not dialog.apply_button.isEnabled()
    qtbot.keyClicks(dialog.text, ")")
    assert "words or their order have changed" in dialog.status.text()
    qtbot.mouseClick(dialog.apply_button, LEFT)
    assert source.brackets == "(NP (NN a))"


def test_a_refused_label_keeps_the_field_open_and_another_sentence_closes_it(source):
    source.click("VP")
    source.press(Key.Key_F2, "V(", Key.Key_Return)
    assert "bracket" in source.editor.prompt.error.text()
    source.canvas.set_model(parse_tree("(NP (NN 茶))"))
    assert (source.editor.prompt, source.steps) == (None, [])


def test_tct_has_its_own_labels(qtbot):
    desk = Desk(qtbot, "source", parse_tct("[np-DZ 纸/n 笔/n ]"))
    desk.editor.kind = "tct"
    desk.click("np-DZ")
    desk.press("flh", Key.Key_Return)
    assert format_tct(desk.canvas.model) == "[np-LH 纸/n 笔/n ]"


@pytest.mark.parametrize(
    ("word", "key", "expected"),
    [
        ("明天", "d", "(adv (t 明天)) (sbj (r 他))"),
        ("看", ";", "(prd (v 要)) (cc-SYN *) (prd (v 看))"),
        ("新", "a", "(obj (att (a 新)) (n 书))"),
        ("看", "b", "(xj (sbj (x *)) (prd (v 看))"),
    ],
)
def test_a_correction_takes_three_keys_finding_the_word_included(stb, word, key, expected):
    stb.press("j")
    stb.pick(word)
    stb.press(key)
    assert expected in stb.brackets and len(stb.steps) == 1


def test_word_class_and_dynamic_word_take_two_keys_each(stb):
    stb.click("新")
    stb.press("kn", "w1")
    assert stb.canvas.model.nodes()[stb.canvas.selection[0]].attributes == {"mod": "n↗n"}


def test_the_context_menu_has_the_same_commands(qtbot, stb):
    point = stb.canvas.node_center(stb.node("新"))
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, stb.canvas.mapToGlobal(point))
    QApplication.sendEvent(stb.canvas.viewport(), event)
    menu = QApplication.activePopupWidget()
    qtbot.keyClick(menu, Key.Key_Down)
    qtbot.keyClick(menu, Key.Key_Right)
    submenu = QApplication.activePopupWidget()
    action = next(action for action in submenu.actions() if action.text() == "Attributive\tA")
    qtbot.mouseClick(submenu, LEFT, pos=submenu.actionGeometry(action).center())
    assert "(att (a 新))" in stb.brackets


def test_a_jump_key_is_not_taken_by_a_shortcut_of_the_window(stb):
    fired, action = [], QAction(stb.window)
    action.setShortcut("B")
    action.triggered.connect(fired.append)
    stb.window.addAction(action)
    stb.press("jb")
    assert (stb.canvas.selection, fired) == ((stb.node("他"),), [])


def test_a_disabled_editor_changes_nothing(stb):
    stb.editor.enabled = False
    stb.click("新")
    stb.press("a")
    assert stb.steps == []


def test_a_category_that_does_not_combine_is_marked(ccg):
    ccg.click("虫")
    ccg.press(Key.Key_Return, "(PP")
    assert ccg.editor.prompt.error.isVisible()
    ccg.press(")", Key.Key_Return)
    assert str(ccg.canvas.model.leaves()[-1].category) == "PP"
    assert "×" in [text.text for text in ccg.canvas.drawing.texts()]


def test_a_bracket_is_changed_with_one_key(ccg):
    ccg.click("捉")
    ccg.press("[")
    assert [child.text() for child in ccg.canvas.model.children] == ["鸟捉", "虫"]


def test_no_jump_code_starts_another():
    codes = sorted(key_codes(1500))
    assert len(set(codes)) == 1500
    assert not any(later.startswith(code) for code, later in pairwise(codes))


def test_no_key_has_two_commands(source, stb, ccg):
    for desk in (source, stb, ccg):
        keys = [key for command in desk.editor.commands() for key in command.keys.split()]
        assert len(keys) == len(set(keys))
