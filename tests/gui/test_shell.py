import subprocess
from pathlib import Path

import PySide6
import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QAbstractButton, QAbstractItemView, QComboBox, QLineEdit

from treestudio import i18n
from treestudio.gui import app, glossary, language, settings, theme
from treestudio.gui.help import ShortcutsDialog
from treestudio.gui.opening import TCT_SAMPLE
from treestudio.gui.panels import PANELS
from treestudio.gui.selection import Place
from treestudio.gui.shortcuts import COMMANDS
from treestudio.paths import SAMPLE_GOLD

CTRL = Qt.KeyboardModifier.ControlModifier
TREES = "(IP (NP-SBJ (PN 我)) (VP (VV 来)))\n(IP (NP-SBJ (PN 他)) (VP (XYZ 去)))\n(IP (VP (VV 走))\n"


@pytest.fixture
def file(tmp_path):
    (tmp_path / "我的 trees.mrg").write_text(TREES, encoding="utf-8")
    return tmp_path / "我的 trees.mrg"


def visible(window):
    return [pane.view for pane in window.panes.each() if pane.isVisible()]


def test_a_first_start_shows_the_sample_and_how_to_open_a_file(open_window):
    window = open_window(start=True)
    assert window.workspace.is_sample
    assert window.notices.shown["welcome"].buttons[0].text() == "Open a file…"
    assert window.drawer.height() < window.height() / 3


def test_every_panel_opens_and_the_window_still_fits_a_small_screen(window, qtbot):
    for panel in PANELS:
        assert window.drawer.show_panel(panel.id).isVisible()
    qtbot.wait(1)
    assert (window.width(), window.height()) == (1366, 768)
    assert window.minimumSizeHint().width() <= 1024


def test_panes_as_rows_and_one_maximised(window, qtbot):
    qtbot.waitUntil(window.isActiveWindow)
    qtbot.keyClick(window, Qt.Key.Key_L, CTRL)
    assert window.panes.orientation() == Qt.Orientation.Vertical
    qtbot.keyClick(window, Qt.Key.Key_M, CTRL)
    assert visible(window) == ["stb"]
    qtbot.keyClick(window, Qt.Key.Key_3, CTRL)
    assert visible(window) == ["ccg"]
    qtbot.keyClick(window, Qt.Key.Key_M, CTRL)
    assert visible(window) == ["source", "stb", "ccg"]


def test_the_overlay_and_the_arcs_stay_on_for_the_next_sentence(window, qtbot):
    window.commands["overlay"].trigger()
    window.commands["arcs"].trigger()
    qtbot.keyClick(window.panes["stb"].canvas, Qt.Key.Key_PageDown)
    assert window.selection.index == 1
    assert all(pane.canvas.options.overlay for pane in window.panes.each())
    assert window.panes["ccg"].canvas.options.dependencies


def test_tct_shows_in_all_three_panes(open_window):
    window = open_window(*TCT_SAMPLE)
    assert window.panes["source"].info.text() == "TCT"
    assert len({pane.canvas.model.text() for pane in window.panes.each()}) == 1
    assert window.drawer.show_panel("rules").sets.slot == "stb-tct"


def test_stb_and_auto_files_open_without_a_source_tree(open_window, tmp_path):
    window = open_window(SAMPLE_GOLD)
    assert visible(window) == ["stb"]
    assert window.panes["stb"].canvas.model.tag == "ju"
    (tmp_path / "a.auto").write_text("ID=1\n(<L S VV VV 来 S>)\n", encoding="utf-8")
    assert visible(open_window(tmp_path / "a.auto")) == ["ccg"]


def test_a_problem_leads_to_its_node_and_a_broken_tree_names_its_line(open_window, file, settle):
    window = open_window(file)
    panel = window.drawer.show_panel("problems")
    panel.check_all()
    settle(window)
    assert any(row[5] == "unreadable" and "trees.mrg:3" in row[4] for row in panel.table.rows)
    panel.table.view.selectRow(
        next(
            n
            for n, row in enumerate(panel.table.rows)
            if "XYZ" in row[4] and row[3] == "去" and "label" in row[5]
        )
    )
    canvas = window.panes["source"].canvas
    assert (window.selection.index, canvas.model.nodes()[canvas.selection[0]].label) == (1, "XYZ")


def test_a_list_of_places_narrows_the_sentences_until_it_is_closed(window):
    window.selection.open_list(
        "Hits", [Place(5, "source", (1,)), Place(2, "stb", (2,)), Place(5, "source", (2,))]
    )
    assert (window.selection.index, window.panes["source"].canvas.selection) == (5, (1, 2))
    window.commands["next"].trigger()
    assert (window.selection.index, window.panes["stb"].canvas.selection) == (2, (2,))
    window.sentence_list.close_list.trigger()
    assert window.sentence_list.model.rowCount() == len(window.workspace.sentences)


def test_a_dropped_file_opens_and_layout_and_position_come_back(window, open_window, file, settle):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(file))])
    none = Qt.KeyboardModifier.NoModifier
    window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, none))
    settle(window)
    window.selection.open(1)
    window.commands["rows"].trigger()
    window.drawer.show_panel("problems")
    assert window.close()
    again = open_window(start=True)
    assert (again.selection.sentence.text(), again.drawer.current.id) == ("他去", "problems")
    assert again.panes.orientation() == Qt.Orientation.Vertical
    assert settings.RECENT.get() == [[str(file)]]


def test_damaged_settings_are_passed_over(open_window):
    settings.LAYOUT.set({"geometry": 3, "drawer": None})
    settings.FONT_SIZE.set("large")
    settings.LAST_OPEN.set(["/no/such/file"])
    assert open_window(start=True).workspace.is_sample


def test_a_file_that_cannot_be_opened_is_named_and_the_corpus_stays(window, answers, tmp_path):
    window.opener.open([tmp_path / "gone.mrg"])
    assert "gone.mrg" in answers.messages[0]
    assert window.workspace.is_sample


def test_a_guessed_encoding_is_shown_and_can_be_overridden(open_window, tmp_path, settle):
    (tmp_path / "a.mrg").write_bytes("(IP (NP-SBJ (PN 我们)) (VP (VV 学习)))".encode("gbk"))
    window = open_window(tmp_path / "a.mrg")
    assert window.status.encoding.text().startswith("GB")
    assert "guessed" in window.status.encoding.text()
    next(action for action in window.status.encoding_menu.actions() if action.text() == "Big5").trigger()
    settle(window)
    assert window.status.encoding.text() == "Big5"
    assert window.selection.sentence.text() != "我们学习"


def test_switching_language_keeps_unsaved_work_and_its_undo(qtbot, monkeypatch):
    monkeypatch.setattr("sys.excepthook", None)
    studio = app.Studio()
    old = studio.window
    qtbot.waitUntil(lambda: not old.workspace.loading)
    old.selection.open(4)
    old.commands["doubtful"].trigger()
    settings.LANGUAGE.set("zh")
    old.language_chosen.emit()
    qtbot.waitUntil(lambda: studio.window is not old)
    new = studio.window
    assert i18n.language() == "zh"
    assert glossary.explain("sbj", "stb") == "sbj: 主语"
    assert (new.selection.index, new.selection.sentence.status, new.isWindowModified()) == (
        4,
        "doubtful",
        True,
    )
    new.commands["undo"].trigger()
    assert new.close()


def test_dark_theme(window):
    settings.THEME.set("dark")
    theme.apply()
    assert window.panes["stb"].canvas.grab().toImage().pixelColor(3, 3).lightness() < 60


def test_hovering_explains_labels_and_names_the_rule(window):
    assert "Subject" in glossary.explain("NP-SBJ-1", "source")
    assert "Noun" in glossary.explain("nZZZ", "source", "tct")
    assert "takes NP on its left" in "".join(map(window.panes["ccg"].canvas.explain, range(9)))
    assert "Rule " in window.panes["stb"].canvas.explain(2)


def test_no_key_has_two_commands_and_the_list_has_them_all(window):
    keys = [key for command in COMMANDS.values() for key in (*command.keys, command.plain) if key]
    keys_in_panes = {key for pane in window.panes.each() for key, _ in pane.editor.shortcuts()}
    assert len(keys) == len(set(keys) - keys_in_panes)
    listed = " ".join(
        row[1] for row in ShortcutsDialog(window, window.panes, window.drawer.groups).table.rows
    )
    assert all(key in listed for key in keys)


def test_controls_have_names_for_screen_readers(window):
    for panel in ("rules", "evaluation", "annotators", "problems"):
        window.drawer.show_panel(panel)
        for kind in (QAbstractButton, QComboBox, QLineEdit, QAbstractItemView):
            for part in window.findChildren(kind):
                if part.isVisible() and part.focusPolicy() != Qt.FocusPolicy.NoFocus:
                    assert part.accessibleName() or (kind is QAbstractButton and part.text()), part


def test_the_catalogue_translates_our_text_and_qts_own(qapp, tmp_path, monkeypatch):
    message = "<message><source>Open…</source><translation>打开…</translation></message>"
    source = f'<TS version="2.1" language="zh_CN"><context><name>treestudio</name>{message}</context></TS>'
    (tmp_path / "zh.ts").write_text(source, encoding="utf-8")
    subprocess.run([Path(PySide6.__file__).with_name("lrelease"), "-silent", tmp_path / "zh.ts"], check=True)
    monkeypatch.setattr(language, "CATALOGUE", tmp_path / "zh.qm")
    settings.LANGUAGE.set("zh")
    language.apply()
    assert (i18n.tr("Open…"), i18n.tr("Not in it")) == ("打开…", "Not in it")
    assert "取消" in qapp.translate("QPlatformTheme", "Cancel")


def test_a_tree_without_function_tags_says_that_they_were_restored(open_window, tmp_path):
    (tmp_path / "a.mrg").write_text("(IP (NP (PN 我)) (VP (VV 喝) (NP (NN 茶))))", encoding="utf-8")
    window = open_window(tmp_path / "a.mrg")
    assert "restored" in window.panes["source"].info.text()
    window.selection.select("source", [1])
    assert {"Tags", "STB"} <= {row[0] for row in window.drawer.panel("trace").table.rows}
    assert [window.selection.shown("stb").nodes()[n].tag for n in window.panes["stb"].canvas.highlight] == [
        "sbj"
    ]


def test_an_edit_during_the_check_leaves_the_problems_out_of_date(open_window, file, settle):
    window = open_window(file)
    settle(window)
    panel = window.drawer.show_panel("problems")
    panel.check_all()
    window.workspace.edit(0, "Write a note", note="later")
    settle(window)
    assert "not up to date" in panel.summary.text()
    panel.check_all()
    settle(window)
    assert "not up to date" not in panel.summary.text()
