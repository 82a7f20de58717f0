import errno
import subprocess
import sys
import time

import pytest

from treestudio.formats import read_records
from treestudio.trees import parse_tree
from treestudio.workspace import Workspace
from treestudio.workspace.journal import Journal
from treestudio.workspace.saving import save

# Edits two sentences and saves, for ever, and reports each edit once it is made.
ANNOTATOR = """
import os, sys
from itertools import count
from pathlib import Path
from treestudio.trees import parse_tree
from treestudio.workspace import Workspace
from treestudio.workspace.saving import save

workspace = Workspace(Path(sys.argv[1]))
workspace.open([Path(sys.argv[2])])
replace, replaced = os.replace, count(1)

def die_or_replace(*names):
    if next(replaced) == int(sys.argv[3]):
        os._exit(9)
    replace(*names)

os.replace = die_or_replace
for step in count(1):
    tree = parse_tree(f"(IP (NP-SBJ (PN 我)) (VP (VV 喝) (NP-OBJ (CD {step}) (NN 茶))) (PU 。))")
    workspace.edit(0, "Edit", tree=tree, note=str(step))
    print(step, flush=True)
    if step % 2:
        save(workspace)
"""


@pytest.fixture
def project(opened, treebank, tmp_path):
    workspace = opened(treebank)
    workspace.edit(2, "Note", note="kept")
    save(workspace, tmp_path / "project")
    workspace.close()
    return workspace.folder


def annotator(project, dies_at=0):
    arguments = [project.parent / "recovery", project, str(dies_at)]
    return subprocess.Popen(
        [sys.executable, "-X", "utf8", "-c", ANNOTATOR, *arguments], stdout=subprocess.PIPE
    )


def assert_nothing_lost(opened, project, reported):
    assert len([record.parse() for record in read_records(project / "sources")]) == 3
    workspace = opened(project)
    first, last = workspace.sentences[0], int(reported.split()[-1])
    assert int(first.note) in (last, last + 1)  # the kill may fall between an edit and its report
    assert first.text() == f"我喝{first.note}茶。"
    assert (len(workspace.sentences), workspace.sentences[2].note) == (3, "kept")
    assert not workspace.corpus.faults


@pytest.mark.parametrize("delay", [0, 0.013, 0.05])
def test_a_process_killed_at_any_moment_loses_nothing(opened, project, delay):
    with annotator(project) as process:
        reported = process.stdout.readline()
        time.sleep(delay)
        process.kill()
        reported += process.stdout.read()
    assert_nothing_lost(opened, project, reported)


@pytest.mark.parametrize("files_written", [0, 1, 3])
def test_a_process_that_dies_between_the_files_of_a_save_loses_nothing(opened, project, files_written):
    with annotator(project, files_written + 1) as process:
        reported = process.stdout.read()
    assert process.returncode == 9
    assert_nothing_lost(opened, project, reported)


def test_all_kinds_of_unsaved_work_come_back_also_after_a_second_crash(opened, treebank):
    workspace = opened(treebank)
    workspace.append([parse_tree("(IP (VV 来))")])
    workspace.edit(3, "Note", note="added")
    workspace.set_extra(1, "topics", [1, 2], "Mark")
    workspace.set_data("user-words", ["小猫"])
    workspace.rules.set_text("stb", "ctb", 'version = 1\nextends = "paper"\n# half a thought\n[[rule')
    for _ in range(2):
        workspace = opened(treebank, crash=workspace)
        assert (workspace.sentences[3].text(), workspace.sentences[3].note) == ("来", "added")
        assert workspace.sentences[1].extras == {"topics": [1, 2]}
        assert workspace.data("user-words") == ["小猫"]
        assert "half a thought" in workspace.rules.draft("stb").text


def test_undone_saved_and_discarded_work_does_not_come_back(opened, treebank):
    workspace = opened(treebank)
    workspace.append([parse_tree("(IP (VV 来))")])
    workspace.edit(0, "Note", note="undone")
    workspace.undo()
    workspace.undo()
    workspace = opened(treebank, crash=workspace)
    assert not workspace.is_modified
    workspace.edit(0, "Note", note="discarded")
    workspace.discard()
    assert not opened(treebank, crash=workspace).is_modified


def test_a_torn_line_costs_only_itself(opened, treebank, tmp_path):
    workspace = opened(treebank)
    workspace.edit(0, "Note", note="before")
    with next(tmp_path.glob("recovery/*.jsonl")).open("ab") as journal:
        journal.write(b'\n{"key": "sentence 1", "no')
    workspace.edit(2, "Note", note="after")
    assert [sentence.note for sentence in opened(treebank, crash=workspace).sentences] == [
        "before",
        "",
        "after",
    ]


def test_an_edited_sentence_that_left_its_file_comes_back_as_an_added_one(opened, treebank):
    workspace = opened(treebank)
    workspace.edit(2, "Note", note="mine")
    treebank.write_text("(IP (VV 来))", encoding="utf-8")
    again = opened(treebank, crash=workspace)
    assert [(sentence.text(), sentence.note) for sentence in again.sentences] == [
        ("来", ""),
        ("他写信。", "mine"),
    ]


def test_editing_goes_on_without_a_recovery_folder(treebank):
    workspace, warnings = Workspace(treebank / "not a folder"), []
    workspace.unsaved.failed.connect(warnings.append)
    workspace.open([treebank])
    workspace.edit(0, "Note", note="still works")
    assert (len(warnings), workspace.unsaved.is_kept, workspace.is_modified) == (1, False, True)


def test_edits_come_back_by_whichever_path_the_file_is_opened(opened, treebank, tmp_path):
    (tmp_path / "below").mkdir()
    workspace = opened(tmp_path / "below" / ".." / treebank.name)
    workspace.edit(1, "Note", note="记")
    assert [sentence.note for sentence in opened(treebank, crash=workspace).sentences] == ["", "记", ""]


def test_a_note_that_is_being_typed_comes_back(opened, treebank):
    workspace = opened(treebank)
    for typed in ("还", "还没写完"):
        workspace.keep_typed_note(1, typed)
    assert not workspace.history.done
    assert opened(treebank, crash=workspace).sentences[1].note == "还没写完"


def test_the_recovery_copy_catches_up_when_there_is_room_again(opened, treebank, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    workspace = opened(treebank)
    with monkeypatch.context() as patch:
        patch.setattr(Journal, "write", full)
        workspace.edit(0, "Note", note="一")
    assert not workspace.unsaved.is_kept
    workspace.edit(1, "Note", note="二")
    assert workspace.unsaved.is_kept
    assert [sentence.note for sentence in opened(treebank, crash=workspace).sentences] == ["一", "二", ""]


def test_reading_again_keeps_each_windows_own_edits_and_its_turn(opened, treebank):
    first, second = opened(treebank), opened(treebank)
    first.edit(0, "Note", note="first")
    second.edit(0, "Note", note="second")
    first.open([treebank])
    assert not first.unsaved.in_second_window
    first.unsaved.close()
    second.open([treebank])
    assert second.sentences[0].note == "second"
