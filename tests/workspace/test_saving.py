import errno
import os
import shutil
from pathlib import Path

import pytest

from treestudio import storage
from treestudio.errors import TreeStudioError
from treestudio.formats import read_records
from treestudio.formats.document import ChangedOnDiskError
from treestudio.rules.editing import with_disabled
from treestudio.trees import parse_tree
from treestudio.workspace.disk import SecondWindowError
from treestudio.workspace.saving import save

FIXTURE = Path(__file__).parent / "project-v1"


def drinking(word):
    return parse_tree(f"(IP (NP-SBJ (PN 我)) (VP (VV 喝) (NP-OBJ (NN {word}))) (PU 。))")


def accept(workspace, index):
    converter, tree = workspace.rules.converter, workspace.sentences[index].tree()
    workspace.edit(
        index, "Accept", stb=converter.to_stb(tree).output, ccg=converter.to_ccg(tree).output, status="done"
    )


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def project(opened, treebank, tmp_path):
    workspace = opened(treebank)
    accept(workspace, 1)
    workspace.edit(1, "Note", note="进行体")
    save(workspace, tmp_path / "项目")
    return workspace


def test_a_save_touches_only_the_edited_tree_and_undo_brings_back_the_bytes(opened, treebank):
    before, workspace = treebank.read_bytes(), opened(treebank)
    workspace.edit(0, "Edit", tree=drinking("咖啡"))
    assert not workspace.needs_project
    save(workspace)
    after = treebank.read_bytes()
    assert "咖啡".encode("gbk") in after
    assert after.split(b"<S ID=1>")[0] == before.split(b"<S ID=1>")[0]
    assert after.split(b"</S>", 1)[1] == before.split(b"</S>", 1)[1]
    workspace.undo()
    assert workspace.is_modified
    save(workspace)
    assert treebank.read_bytes() == before


def test_a_project_can_be_moved_and_other_tools_read_its_gold(project, opened, treebank, tmp_path):
    project.set_data("user-words", ["小猫"])
    project.set_path("parser-model", project.folder / "models" / "m.npz")
    project.append([drinking("水")])
    save(project)
    project.close()
    treebank.unlink()
    moved = shutil.move(tmp_path / "项目", tmp_path / "elsewhere")
    again = opened(Path(moved) / "project.toml")
    assert [(s.text(), s.stb, s.ccg, s.status, s.note) for s in again.sentences] == [
        (s.text(), s.stb, s.ccg, s.status, s.note) for s in project.sentences
    ]
    assert again.data("user-words") == ["小猫"]
    assert again.path("parser-model") == Path(moved) / "models" / "m.npz"
    assert str(tmp_path) not in (Path(moved) / "project.toml").read_text(encoding="utf-8")
    assert [record.parse().text() for record in read_records(Path(moved) / "gold")] == ["小猫正在睡觉。"] * 2


def test_saving_without_changes_changes_no_file_and_keeps_comments(project, opened):
    manifest = project.folder / "project.toml"
    manifest.write_text("# ours\n" + manifest.read_text(encoding="utf-8"), encoding="utf-8")
    before = contents(project.folder)
    save(opened(project.folder, crash=project))
    assert contents(project.folder) == before


def test_changed_rules_go_into_the_project(project, opened):
    rule = project.rules.rule_set("stb").rules[0].id
    project.rules.set_text("stb", "ctb", with_disabled(project.rules.draft("stb").text, rule, True))
    project.rules.use("tags", "function-tags")
    save(project)
    again = opened(project.folder, crash=project)
    assert not again.is_modified
    assert rule in again.rules.rule_set("stb").disabled
    assert again.rules.draft("stb").path == project.folder / "rules" / "stb.toml"


def test_gold_follows_its_sentence_when_another_program_moves_it(project, opened):
    source = project.sentences[0].source.path
    source.write_bytes("(IP (VV 来))\r\n".encode("gbk") + source.read_bytes())
    again = opened(project.folder, crash=project)
    assert [sentence.status for sentence in again.sentences] == ["new", "new", "done", "new"]
    assert not again.sentences[2].is_flagged


def test_gold_whose_sentence_is_gone_is_reported_and_kept(project, opened):
    source = project.sentences[0].source.path
    original = source.read_bytes()
    source.write_bytes("(IP (VV 来))\n(IP (VV 去))\n".encode("gbk"))
    again = opened(project.folder, crash=project)
    assert not any(sentence.has_gold for sentence in again.sentences)
    assert "小猫正在睡觉" in str(again.corpus.faults[0])
    again.edit(1, "Note", note="other")
    save(again)
    source.write_bytes(original)
    assert opened(project.folder, crash=again).sentences[1].note == "进行体"


def test_a_source_that_is_missing_stays_listed_with_its_gold(project, opened):
    before, source = contents(project.folder), project.sentences[0].source.path
    source.rename(source.with_name("away"))
    again = opened(project.folder, crash=project)
    assert again.corpus.faults[0].file == str(source)
    save(again)
    source.with_name("away").rename(source)
    assert contents(project.folder) == before


def test_the_project_that_version_1_saved_opens(opened, tmp_path):
    workspace = opened(shutil.copytree(FIXTURE, tmp_path / "copy"))
    assert not workspace.corpus.faults
    assert [(s.text(), s.status, s.note, s.is_flagged) for s in workspace.sentences] == [
        ("我喝咖啡。", "done", "", True),
        ("小猫正在睡觉。", "doubtful", "“正在”是副词吗？", False),
        ("他写信。", "new", "", False),
        ("我喝水。", "new", "", False),
    ]
    assert workspace.sentences[1].gold_stb().text() == workspace.sentences[1].gold_ccg().text()
    assert workspace.sentences[2].extras == {"example": {"a": 1}}
    assert workspace.data("user-words") == ["小猫"]
    assert "my.tea" in workspace.rules.rule_set("stb").by_id


@pytest.mark.parametrize(
    ("file", "text", "message"),
    [
        ("project.toml", "version = 2", "needs a newer TreeStudio"),
        ("project.toml", "version = 1\n[[source]\n", r"project\.toml:2: not valid TOML"),
        ("project.toml", "version = 1\nsource = 3", "needs a “path”"),
        ("project.toml", "name = 'other'", "no version"),
        ("notes/语料 一.jsonl", '{"version": 1}\n<<<<<<< HEAD\n', r"jsonl:2: this line is damaged"),
        ("notes/语料 一.jsonl", '{"version": 9}\n', "needs a newer TreeStudio"),
        ("data/x.json", "{", "not valid JSON"),
    ],
)
def test_a_damaged_project_gets_a_plain_error(project, opened, file, text, message):
    (project.folder / file).parent.mkdir(exist_ok=True)
    (project.folder / file).write_text(text, encoding="utf-8")
    with pytest.raises(TreeStudioError, match=message):
        opened(project.folder, crash=project)


def test_project_files_may_have_a_byte_order_mark_and_windows_line_ends(project, opened):
    for path in [project.folder / "project.toml", *project.folder.glob("[gn]*/*")]:
        path.write_bytes(b"\xef\xbb\xbf" + path.read_bytes().replace(b"\n", b"\r\n"))
    again = opened(project.folder, crash=project)
    assert (again.sentences[1].note, again.sentences[1].gold_ccg().text()) == ("进行体", "小猫正在睡觉。")
    again.set_path("parser-model", project.folder / "m")
    save(again)
    assert opened(project.folder, crash=again).path("parser-model")


def test_a_path_that_was_taken_away_stays_away_through_two_crashes(project, opened):
    project.set_path("parser-model", project.folder / "m")
    save(project)
    project.set_path("parser-model", None)
    once = opened(project.folder, crash=project)
    assert opened(project.folder, crash=once).path("parser-model") is None


def test_a_full_disk_leaves_the_files_and_the_work(project, monkeypatch, tmp_path):
    def no_room(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    before = contents(project.folder)
    project.edit(0, "Edit", tree=drinking("咖啡"), note="new")
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", no_room)
        for folder in (None, tmp_path / "other"):
            with pytest.raises(storage.DiskFullError):
                save(project, folder)
    assert contents(project.folder) == before
    assert project.is_modified
    save(project, tmp_path / "other")
    assert not project.is_modified


def test_a_read_only_file_can_be_saved_as_a_project(opened, treebank, tmp_path):
    workspace = opened(treebank)
    workspace.edit(0, "Edit", tree=drinking("咖啡"))
    treebank.chmod(0o444)
    with pytest.raises(storage.ReadOnlyError):
        save(workspace)
    save(workspace, tmp_path / "p")
    assert opened(tmp_path / "p", crash=workspace).sentences[0].text() == "我喝咖啡。"


def test_a_character_beyond_the_encoding_stops_the_save_until_utf8_is_chosen(project, opened):
    before = contents(project.folder)
    project.edit(0, "Edit", tree=drinking("☕"), note="emoji")
    with pytest.raises(storage.UnencodableError, match="U\\+2615"):
        save(project)
    assert contents(project.folder) == before
    save(project, utf8=True)
    assert [s.text() for s in opened(project.folder, crash=project).sentences[:2]] == [
        "我喝☕。",
        "小猫正在睡觉。",
    ]


def test_another_programs_change_is_merged_by_reading_again_or_overwritten_on_request(opened, treebank):
    workspace = opened(treebank)
    workspace.edit(0, "Edit", tree=drinking("咖啡"))
    treebank.write_bytes(treebank.read_bytes().replace("信".encode("gbk"), "诗".encode("gbk")))
    with pytest.raises(ChangedOnDiskError):
        save(workspace)
    workspace.open([treebank])
    save(workspace)
    assert [record.parse().text() for record in read_records(treebank)][::2] == ["我喝咖啡。", "他写诗。"]
    workspace.edit(0, "Edit", tree=drinking("水"))
    treebank.write_bytes(b"(IP (FW gone))")
    save(workspace, overwrite=True)
    assert len(list(read_records(treebank))) == 3


def test_changed_gold_files_are_noticed_too(project):
    notes = next(project.folder.glob("notes/*"))
    notes.write_text(notes.read_text(encoding="utf-8").replace("进行体", "theirs"), encoding="utf-8")
    project.edit(0, "Note", note="mine")
    with pytest.raises(ChangedOnDiskError, match="jsonl"):
        save(project)


def test_a_second_window_saves_only_when_the_first_has_closed(project, opened):
    second = opened(project.folder)
    second.edit(0, "Note", note="second")
    assert not project.unsaved.in_second_window
    with pytest.raises(SecondWindowError):
        save(second)
    project.close()
    save(second)
    assert not second.is_modified


def test_a_new_project_never_goes_into_a_folder_that_holds_something(project, tmp_path):
    (tmp_path / "used" / "gold").mkdir(parents=True)
    with pytest.raises(TreeStudioError, match="empty folder"):
        save(project, tmp_path / "used")
    assert (tmp_path / "used" / "gold").exists()


def test_undo_after_a_save_that_failed_halfway_still_leaves_something_to_save(project):
    before, source = contents(project.folder), project.sentences[0].source.path
    project.edit(0, "Edit", tree=drinking("咖啡"), note="new")
    source.chmod(0o444)
    with pytest.raises(storage.ReadOnlyError):
        save(project)
    project.undo()
    assert project.is_modified
    save(project)
    assert contents(project.folder) == before
