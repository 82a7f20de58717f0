import pytest
from PySide6.QtCore import Qt

from treestudio.gui import dialogs
from treestudio.gui.parsing import supply
from treestudio.gui.parsing.training import TrainingDialog
from treestudio.gui.parsing.words import WordListDialog
from treestudio.parsing import Parser, Pin, Treebank, brackets_of, read_treebank
from treestudio.paths import SAMPLE_GOLD, SAMPLE_TREES

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture(scope="module")
def small_parser():
    return Parser.train(Treebank("ctb", read_treebank(SAMPLE_TREES).sentences[:20]))


@pytest.fixture
def panel(window, small_parser, monkeypatch):
    monkeypatch.setattr(supply, "bundled_parser", lambda progress: small_parser)
    return window.drawer.show_panel("parse")


@pytest.fixture
def click(window, settle, qtbot):
    def press(widget):
        qtbot.mouseClick(widget, LEFT)
        settle(window)

    return press


@pytest.fixture
def parse(panel, click):
    def run(text):
        panel.text.setPlainText(text)
        click(panel.parse_button)

    return run


def test_pasted_text_becomes_sentences_with_all_three_analyses(window, panel, parse, click):
    assert "rough" in panel.chooser.statement.text()
    before = len(window.workspace.sentences)
    parse("我喜欢书。你去哪儿？他来了。")
    assert panel.words.text() == "我/PN 喜欢/VV 书/NN 。/PU"
    assert window.drawer.enlarged
    assert panel.results.fragments.rows
    assert panel.results.similar.rows
    click(panel.add_button)
    assert {window.selection.shown(view).text() for view in ("source", "stb", "ccg")} == {"我喜欢书。"}
    assert panel.results.canvas.model.text() == "你去哪儿？"
    click(panel.add_all_button)
    assert [s.text() for s in window.workspace.sentences[before:]] == ["我喜欢书。", "你去哪儿？", "他来了。"]
    assert not panel.add_all_button.isEnabled()
    assert not window.drawer.enlarged


def test_ctrl_enter_parses(window, panel, settle, qtbot):
    panel.text.setPlainText("我喜欢书。")
    panel.text.setFocus()
    qtbot.waitUntil(panel.text.hasFocus)
    qtbot.keyClick(panel.text, Qt.Key.Key_Return, Qt.KeyboardModifier.ControlModifier)
    settle(window)
    assert panel.results.canvas.model.text() == "我喜欢书。"


def test_the_chosen_parse_is_the_one_that_is_added(window, panel, parse, click, qtbot):
    parse("小王在家看哥哥的书。")
    view = panel.results.parses.view
    qtbot.mouseClick(view.viewport(), LEFT, pos=view.visualRect(view.model().index(1, 0)).center())
    click(panel.add_button)
    assert brackets_of(window.workspace.sentences[-1].tree()) == brackets_of(
        panel.draft.result.parses[1].tree
    )


def test_deleting_a_space_joins_two_words_and_typed_tags_stay(window, panel, parse, settle, qtbot):
    parse("我/PN 喜欢/VV 书/NN 包/VV")
    panel.words.setText("我/NR 喜欢/VV 书/NN包/VV")
    qtbot.keyClick(panel.words, Qt.Key.Key_Return)
    settle(window)
    tree = panel.results.canvas.model
    assert (tree.words(), tree.tokens()[0].label) == (["我", "喜欢", "书包"], "NR")


def test_words_are_pinned_and_unpinned(window, panel, parse, click, settle):
    parse("𠀀/PN 喜欢/VV 书/NN")
    panel.words.setSelection(1 + 1, 6)
    panel.pins.propose("NP")
    click(panel.pins.pin_button)
    assert Pin(0, 2, "NP") in brackets_of(panel.results.canvas.model)
    assert list(panel.results.canvas.options.overlay.values()) == ["pinned"]
    panel.pins.unpin_menu.actions()[0].trigger()
    settle(window)
    assert Pin(0, 2, "NP") not in brackets_of(panel.results.canvas.model)


def test_a_phrase_in_the_tree_is_pinned_with_its_label(panel, parse, click, qtbot):
    parse("我喜欢书。")
    canvas = panel.results.canvas
    phrase = next(node for node in canvas.model.nodes() if node.label == "VP")
    qtbot.mouseClick(canvas.viewport(), LEFT, pos=canvas.node_center(phrase.id))
    click(panel.pins.pin_button)
    assert panel.draft.pins == [Pin(1, 4, "VP")]


def test_the_word_list_changes_the_words(window, panel, parse, click):
    parse("我喜欢书。")
    click(panel.chooser.words_button)
    dialog = panel.findChild(WordListDialog)
    dialog.editor.setPlainText("喜欢书\n")
    click(dialog.buttons.button(dialog.buttons.StandardButton.Ok))
    assert window.workspace.data("user-words") == ["喜欢书"]
    assert panel.results.canvas.model.words() == ["我", "喜欢书", "。"]


def test_a_sentence_is_used_while_it_is_marked_done(window, panel, parse, click):
    parse("我喜/NR 欢书/VV")
    click(panel.add_button)
    window.workspace.edit(len(window.workspace.sentences) - 1, "Done", status="done")
    parse("我喜欢书")
    assert panel.words.text() == "我喜/NR 欢书/VV"
    assert "Done sentences in use: 1" in panel.chooser.statement.text()
    window.workspace.undo()
    parse("我喜欢书")
    assert panel.words.text().startswith("我/PN")


def test_a_trained_model_is_saved_and_used(window, panel, parse, click, tmp_path, monkeypatch, answers):
    (tmp_path / "trees").write_text("[dj 我/r [vp 读/v 书/n ] ]\n[dj 坏/a 了 ]\n", "utf-8")
    monkeypatch.setattr(dialogs, "open_files", lambda *_: [tmp_path / "trees"])
    monkeypatch.setattr(dialogs, "save_file", lambda *_: tmp_path / "mine.tsmodel")
    panel.train()
    dialog = panel.findChild(TrainingDialog)
    click(dialog.files_button)
    click(dialog.train_button)
    assert "trees:2" in answers.messages[0]
    assert panel.chooser.statement.text() == "Model: mine.tsmodel."
    parse("我读书")
    click(panel.add_button)
    assert window.workspace.sentences[-1].raw == "[dj 我/r [vp 读/v 书/n ] ]"


def test_a_parser_of_stb_gives_a_diagram(window, panel, parse, click, monkeypatch):
    parser = Parser.train(Treebank("stb", read_treebank(SAMPLE_GOLD).sentences[:8]))
    monkeypatch.setattr(supply, "bundled_parser", lambda progress: parser)
    parse("我喜欢书。")
    assert panel.results.canvas.view == "stb"
    click(panel.add_button)
    assert window.workspace.sentences[-1].gold_stb().text() == "我喜欢书。"


def test_a_damaged_model_is_refused_and_the_old_one_stays(
    window, panel, settle, tmp_path, monkeypatch, answers
):
    (tmp_path / "bad").write_bytes(b"PK")
    monkeypatch.setattr(dialogs, "open_files", lambda *_: [tmp_path / "bad"])
    panel.chooser.open_model()
    settle(window)
    assert "damaged" in answers.messages[0]
    assert panel.chooser.model is None


@pytest.mark.parametrize("then", ["go back", "add all"])
def test_a_correction_outlasts_a_quick_move_to_another_sentence(
    window, panel, parse, click, settle, qtbot, then
):
    parse("我/PN 喜欢/VV 书/NN\n他/PN 来/VV")
    panel.words.setText("我/NR 喜欢/VV 书/NN")
    qtbot.keyClick(panel.words, Qt.Key.Key_Return)
    panel.sentences.setCurrentIndex(1)
    settle(window)
    if then == "go back":
        panel.sentences.setCurrentIndex(0)
        settle(window)
        tree = panel.results.canvas.model
    else:
        click(panel.add_all_button)
        tree = window.workspace.sentences[-2].tree()
    assert tree.tokens()[0].label == "NR"
