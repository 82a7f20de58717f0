"""Each way that saving can fail has a message and a way out."""

import errno
import os
import sys

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from treestudio.gui import dialogs
from treestudio.gui.mending import MendDialog
from treestudio.trees import parse_tree

TREES = "(IP (NP-SBJ (PN 我们)) (VP (VV 学习)))\n(IP (NP-SBJ (PN 他们)) (VP (VV 工作)))\n"
ELSEWHERE = "Save as another project…"


@pytest.fixture
def file(tmp_path, monkeypatch):
    monkeypatch.setattr(dialogs, "save_file", lambda *_: tmp_path / "project")
    (tmp_path / "a.mrg").write_bytes(TREES.encode("gbk"))
    return tmp_path / "a.mrg"


@pytest.fixture
def edited(open_window, file):
    window = open_window(file)
    window.selection.commit("source", parse_tree("(IP (NP-SBJ (PN 我们)) (VP (VV 休息)))"), "Edit")
    assert window.isWindowModified()
    return window


def test_closing_asks_and_cancel_keeps_the_window(edited, answers, file):
    assert not edited.close()
    answers.will("Save")
    assert edited.close()
    assert "休息" in file.read_text(encoding="gbk")


def test_gold_is_saved_as_a_project_and_the_original_stays(edited, answers, file):
    edited.commands["accept"].trigger()
    answers.will("Save as project…")
    assert edited.saver.save()
    assert file.read_text(encoding="gbk") == TREES
    assert "休息" in (file.parent / "project" / "gold" / "a.xml").read_text(encoding="utf-8")
    assert edited.windowTitle().startswith("project")


def test_the_bundled_sample_is_never_written_to(window, answers):
    window.selection.commit("source", parse_tree("(IP (VV 来))"), "Edit")
    assert not window.saver.save()
    assert answers.offered == ["Save as project…"]


def test_unsaved_edits_come_back_after_a_crash_and_can_be_discarded(
    edited, open_window, file, answers, settle
):
    edited.workspace.unsaved.close()
    again = open_window(file)
    assert again.panes["stb"].canvas.model.text() == "我们休息"
    answers.will("Discard")
    again.notices.shown["recovered"].buttons[0].click()
    settle(again)
    assert (again.selection.sentence.text(), again.isWindowModified()) == ("我们学习", False)


def test_a_failed_save_takes_away_the_word_of_an_earlier_one(edited, file):
    assert edited.saver.save()
    edited.commands["undo"].trigger()
    edited.selection.say("Saved.")
    file.chmod(0o444)
    assert not edited.saver.save()
    assert "Saved" not in edited.status.message.text()


def test_read_only(edited, answers, file):
    file.chmod(0o444)
    answers.will(ELSEWHERE)
    assert edited.saver.save()
    assert "read-only" in answers.messages[0]


def test_full_disk(edited, answers, monkeypatch, file):
    def once_full(descriptor, sync=os.fsync):
        if not answers.messages:
            raise OSError(errno.ENOSPC, "No space left on device")
        sync(descriptor)

    monkeypatch.setattr(os, "fsync", once_full)
    answers.will("Try again")
    assert edited.saver.save()
    assert "disk is full" in answers.messages[0]
    assert "休息" in file.read_text(encoding="gbk")


def test_changed_by_another_program(edited, answers, file, settle):
    file.write_bytes(TREES.replace("工作", "唱歌").encode("gbk"))
    answers.will("Read it again, and keep my edits")
    assert not edited.saver.save()
    settle(edited)
    assert edited.saver.save()
    assert file.read_text(encoding="gbk") == TREES.replace("工作", "唱歌").replace("学习", "休息")


def test_a_character_that_the_encoding_cannot_hold(edited, answers, file):
    edited.selection.commit("source", parse_tree("(IP (EM 😀))"), "Edit")
    answers.will("Save as UTF-8")
    assert edited.saver.save()
    assert "U+1F600" in answers.messages[0]
    assert "他们" in file.read_text(encoding="utf-8")
    assert edited.status.encoding.text().startswith("UTF-8")


def test_a_second_window(edited, open_window, file, answers):
    second = open_window(file)
    assert "second" in second.notices.shown
    assert second.selection.sentence.text() == "我们学习"
    second.selection.commit("source", parse_tree("(IP (VV 来))"), "Edit")
    answers.will(ELSEWHERE)
    assert second.saver.save()
    assert "another window" in answers.messages[0]
    assert edited.saver.save()


def test_an_unexpected_error_shows_details_to_copy_and_keeps_the_work(edited, qtbot, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    edited.failures.install()
    sys.excepthook(ZeroDivisionError, ZeroDivisionError("<b>oops</b>"), None)
    qtbot.waitUntil(lambda: edited.failures.dialog is not None)
    edited.failures.dialog.copy_button.click()
    assert "ZeroDivisionError: <b>oops</b>" in QApplication.clipboard().text()
    assert edited.workspace.is_modified
    assert edited.workspace.unsaved.is_kept


def test_coming_back_to_the_window_shows_another_programs_change(edited, file, settle):
    file.write_bytes(TREES.replace("工作", "唱歌跳舞").encode("gbk"))
    edited.watcher.look()
    edited.notices.shown["changed"].buttons[0].click()
    settle(edited)
    assert [sentence.text() for sentence in edited.workspace.sentences] == ["我们休息", "他们唱歌跳舞"]


def test_a_broken_tree_is_mended_as_text_and_saved(open_window, file, qtbot):
    file.write_text(TREES.replace("学习)))", "学习))"), encoding="utf-8")
    window = open_window(file)
    qtbot.waitUntil(lambda: "unreadable" in window.notices.shown)
    assert "a.mrg, line 1" in window.notices.shown["unreadable"].label.text()
    window.panes["source"].mend_button.click()
    dialog = window.findChild(MendDialog)
    assert not dialog.apply_button.isEnabled()
    qtbot.keyClick(dialog.text, Qt.Key.Key_End, Qt.KeyboardModifier.ControlModifier)
    qtbot.keyClicks(dialog.text, ")")
    dialog.apply_button.click()
    assert window.saver.save()
    assert file.read_text(encoding="utf-8") == TREES


def test_an_edit_that_was_undone_does_not_hide_another_programs_change(edited, file, settle):
    edited.commands["undo"].trigger()
    file.write_bytes(TREES.replace("(VV 学习)", "(VA 学习)").encode("gbk"))
    edited.opener.reload()
    settle(edited)
    assert "(VA 学习)" in edited.workspace.sentences[0].raw
    assert not edited.isWindowModified()


def test_a_note_that_is_being_typed_survives_a_crash(edited, open_window, file, qtbot):
    qtbot.keyClicks(edited.sentence_list.note, "half a thou")
    edited.workspace.unsaved.close()
    assert open_window(file).selection.sentence.note == "half a thou"
